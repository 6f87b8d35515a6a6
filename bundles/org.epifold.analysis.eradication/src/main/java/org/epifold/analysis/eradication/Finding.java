package org.epifold.analysis.eradication;

import java.util.List;

/**
 * Something that an analysis has to say beside its figures. Each kind of finding is a type that holds the facts, and
 * makes its words from them. A program decides by the type and the evidence, since the words may change.
 */
public interface Finding {
    /** For a reader. */
    String text();

    default Evidence evidence() {
        return Evidence.NUMERICAL;
    }

    /** The words of those that have one role, such as {@code Gap.class}, in order and without repeats. */
    static List<String> texts(List<? extends Finding> findings, Class<? extends Finding> role) {
        return findings.stream()
                .filter(role::isInstance)
                .map(Finding::text)
                .distinct()
                .toList();
    }

    /** What a reader needs in order to use the figures, in sentences. */
    interface Note extends Finding {}

    /** What could not be finished, in sentences. It makes a result incomplete. */
    interface Gap extends Finding {}

    /** A way in which equilibria were sought, in a phrase. Its evidence is that for there being no others. */
    interface Method extends Finding {}

    /** Why a branch of equilibria goes no further, in a clause that follows "where". */
    interface End extends Finding {}
}
