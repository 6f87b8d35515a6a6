package org.epifold.language.internal.expand;

import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.CompartmentDeclaration;
import org.epifold.language.internal.tree.Quantity;

/** Counts what the expansion makes against the {@link Limits}, and checks for cancellation along the way. */
final class Budget {
    private final SyntaxTree tree;
    private final Progress progress;
    private double elements;
    private double compartments;
    private int terms;
    private int depth;

    Budget(SyntaxTree tree, Progress progress) {
        this.tree = tree;
        this.progress = progress;
    }

    /** Before an index is made. */
    void members(double count, EObject place) {
        if (count > Limits.COMPARTMENTS) {
            throw refusal("This index would have " + figure(count) + " members", Limits.COMPARTMENTS, place);
        }
        terms((int) count, place);
    }

    /** Before the elements of a declaration are made. */
    void elements(double count, Quantity declaration) {
        elements += count;
        compartments += declaration instanceof CompartmentDeclaration ? count : 0;
        String lead = "With " + declaration.getName().getText() + " the model would have ";
        if (compartments > Limits.COMPARTMENTS) {
            throw refusal(lead + figure(compartments) + " compartments", Limits.COMPARTMENTS, declaration.getName());
        } else if (elements > Limits.ELEMENTS) {
            throw refusal(
                    lead + figure(elements) + " parameters, compartments and lets",
                    Limits.ELEMENTS,
                    declaration.getName());
        }
    }

    /** Before so much text is made or read; eight characters count as a term. */
    void characters(double count, EObject place) {
        terms((int) Math.min(Limits.TERMS + 1, count / 8), place);
    }

    void terms(int count, EObject place) {
        terms += count;
        if (terms % 1024 < count) {
            progress.check();
        }
        if (terms > Limits.TERMS) {
            throw tree.fault(
                    Fault.TOO_LARGE,
                    "Written out, the model would have more than the limit of " + Limits.count(Limits.TERMS)
                            + " terms. Use smaller indices, or name with let a sum that a loop repeats.",
                    Bindings.statementOf(place));
        }
    }

    /** Goes down so many levels of an expression, or of definitions that are needed at once. */
    void descend(int levels, EObject place) {
        depth += levels;
        if (depth > Limits.DEPTH) {
            throw tree.fault(
                    Fault.TOO_LARGE,
                    "Written out, this is nested deeper than the limit of " + Limits.DEPTH
                            + " levels. Name its parts with let.",
                    place);
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    int depth() {
        return depth;
    }

    private static String figure(double count) {
        return count < 1e15 ? Limits.count((long) count) : Numerals.format(count, 3);
    }

    private Fault refusal(String what, int limit, EObject place) {
        return tree.fault(Fault.TOO_LARGE, what + ", but the limit is " + Limits.count(limit) + ".", place);
    }
}
