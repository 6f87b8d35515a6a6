/** The report for a co-author, as one HTML page or one LaTeX file. */
@NullMarked
package org.epifold.figures.internal.report;

import org.jspecify.annotations.NullMarked;
