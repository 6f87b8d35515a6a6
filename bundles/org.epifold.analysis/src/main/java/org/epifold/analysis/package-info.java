/** What an analysis, an exporter and a result are: the interfaces that a plug-in implements. */
@NullMarked
package org.epifold.analysis;

import org.jspecify.annotations.NullMarked;
