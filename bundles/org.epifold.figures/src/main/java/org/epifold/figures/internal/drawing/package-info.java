/** Pictures as lists of shapes and typeset text, the same on a screen and in every file format. */
@NullMarked
package org.epifold.figures.internal.drawing;

import org.jspecify.annotations.NullMarked;
