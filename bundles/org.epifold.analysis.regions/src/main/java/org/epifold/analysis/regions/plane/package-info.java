/** What a figure over two parameters needs beside the curves. For our own bundles. */
@NullMarked
package org.epifold.analysis.regions.plane;

import org.jspecify.annotations.NullMarked;
