/** The steps of the build that turn jars into the command line, the product, a p2 repository and archives. */
@NullMarked
package org.epifold.packaging;

import org.jspecify.annotations.NullMarked;
