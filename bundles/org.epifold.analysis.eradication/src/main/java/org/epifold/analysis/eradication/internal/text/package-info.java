/** The findings of {@code analyse} with their words, its verdicts and its JSON. */
@NullMarked
package org.epifold.analysis.eradication.internal.text;

import org.jspecify.annotations.NullMarked;
