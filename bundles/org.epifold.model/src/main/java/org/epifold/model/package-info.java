/** The flat model graph, which is all that analyses see of a model. */
@NullMarked
package org.epifold.model;

import org.jspecify.annotations.NullMarked;
