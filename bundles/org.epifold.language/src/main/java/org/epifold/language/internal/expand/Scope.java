package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Spelling;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Term;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * What the variables and arguments stand for at one point of the expansion.
 *
 * @param variable the innermost one, or null in the outermost scope
 * @param meaning a {@link Member}, an {@link Argument} or an {@link AgeVariable}
 * @param call where the function that is being inlined was called from outside all functions, or null
 */
record Scope(
        @Nullable Name variable,
        Object meaning,
        @Nullable Scope outer,
        @Nullable SourceRange call) {
    static final Scope EMPTY = inCall(null);

    /** What a function was given; it is expanded anew at each use, since a tree cannot be shared. */
    record Argument(Term term, Scope scope) {}

    static Scope inCall(@Nullable SourceRange call) {
        return new Scope(null, "", null, call);
    }

    Scope with(@Nullable Name name, Object value) {
        return name == null ? this : new Scope(name, value, this, call);
    }

    @Nullable
    Object find(Name name) {
        Scope scope = this;
        while (scope != null && scope.variable != name) {
            scope = scope.outer;
        }
        return scope == null ? null : scope.meaning;
    }

    /** " when k is 10", or nothing outside loops. */
    String when() {
        List<String> values = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.variable != null && scope.meaning instanceof Member member) {
                values.add(0, scope.variable.getText() + " is " + member.label());
            }
        }
        return values.isEmpty() ? "" : " when " + Spelling.list(values);
    }
}
