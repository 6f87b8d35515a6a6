/** Tables of numbers as spreadsheets save them. */
@NullMarked
package org.epifold.language.internal.table;

import org.jspecify.annotations.NullMarked;
