/** The findings and the errors of periodic models, in words. */
@NullMarked
package org.epifold.analysis.periodic.internal.text;

import org.jspecify.annotations.NullMarked;
