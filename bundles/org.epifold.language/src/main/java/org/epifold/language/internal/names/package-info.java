/** What each name in the syntax tree refers to, and the faults that show before anything is expanded. */
@NullMarked
package org.epifold.language.internal.names;

import org.jspecify.annotations.NullMarked;
