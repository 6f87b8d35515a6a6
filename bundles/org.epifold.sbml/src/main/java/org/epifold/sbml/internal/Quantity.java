package org.epifold.sbml.internal;

import java.util.Objects;
import org.epifold.model.Compartment;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBase;

/** Something with an id and a value, and all that the file says about how that value is set. */
final class Quantity {
    final SBase element;
    final Mark mark;

    @Nullable
    Rule assignmentRule;

    @Nullable
    Rule rateRule;

    @Nullable
    InitialAssignment initialAssignment;

    boolean eventTarget;

    /** Whether its value can change in a simulation; null until that is known. */
    @Nullable
    Boolean varies;

    /** Whether it becomes a {@code let} for its assignment rule; null until that is known. */
    @Nullable
    Boolean let;

    /** What its id means in the graph; null if it has been replaced by its value. */
    @Nullable
    Symbol symbol;

    /** The state behind a concentration whose compartment changes in size. */
    @Nullable
    Compartment amount;

    Quantity(SBase element, Mark mark) {
        this.element = element;
        this.mark = mark;
    }

    String id() {
        return element.getId();
    }

    /** What gives its value at the start, if a formula does. */
    @Nullable
    MathContainer formula() {
        return initialAssignment != null ? initialAssignment : assignmentRule;
    }

    boolean hasRule() {
        return assignmentRule != null || rateRule != null;
    }

    /** The symbol that reactions and events change. */
    Symbol state() {
        return Objects.requireNonNull(amount != null ? amount : symbol);
    }
}
