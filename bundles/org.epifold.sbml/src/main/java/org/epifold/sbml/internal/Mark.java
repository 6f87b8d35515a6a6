package org.epifold.sbml.internal;

import java.util.Map;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an SBML element beyond what JSBML keeps: its place, and what SBML itself cannot say.
 *
 * @param facts the attributes of its annotation in Epifold's namespace
 */
record Mark(SourceRange place, Map<String, String> facts) {
    static final String NAMESPACE = "http://epifold.org/sbml/1";

    /** Stands among the facts for the address by which another tool says what a placeholder function means. */
    static final String DEFINITION = "definition";

    /** Stands among the facts for the quantity whose start value COPASI copies into this parameter. */
    static final String COPY_OF = "parent";

    @Nullable
    String get(String fact) {
        return facts.get(fact);
    }

    boolean has(String fact, String value) {
        return value.equals(facts.get(fact));
    }
}
