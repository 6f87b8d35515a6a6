/** Parameters and the effort from a cross-sectional survey, generalising eqs. 6 and 7 of Safan et al. (2006). */
@NullMarked
package org.epifold.analysis.dynamics.internal.survey;

import org.jspecify.annotations.NullMarked;
