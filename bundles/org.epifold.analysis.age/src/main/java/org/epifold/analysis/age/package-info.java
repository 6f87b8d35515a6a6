/** The profiles by age and the course through time of an age-structured model. For our own bundles. */
@NullMarked
package org.epifold.analysis.age;

import org.jspecify.annotations.NullMarked;
