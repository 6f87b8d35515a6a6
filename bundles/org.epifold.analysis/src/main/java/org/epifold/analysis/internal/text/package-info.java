/** Numbers, names and files as people read and write them. */
@NullMarked
package org.epifold.analysis.internal.text;

import org.jspecify.annotations.NullMarked;
