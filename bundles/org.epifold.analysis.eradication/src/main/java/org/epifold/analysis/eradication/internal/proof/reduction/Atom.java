package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.List;
import org.epifold.numerics.tape.Elementary;

/** A factor that is not multiplied out. An {@link Algebra} makes each once, so they are compared by identity. */
final class Atom implements Comparable<Atom> {
    /** What it is. The first three are leaves. */
    enum Kind {
        CONTROL,
        COMPARTMENT,
        UNKNOWN,
        SUM,
        FUNCTION,
        POWER,
        MAX,
        POSITIVE,
        SELECT
    }

    /**
     * All that makes two atoms the same.
     *
     * @param index of the compartment or the unknown, or the ordinal of the function
     */
    record Key(Kind kind, int index, List<Formula> operands) {}

    final Kind kind;
    final int index;
    final List<Formula> operands;

    /** Whether it depends on a compartment or an unknown. */
    final boolean varies;

    final int depth;
    private final int number;

    Atom(Key key, int number) {
        this.number = number;
        kind = key.kind();
        index = key.index();
        operands = key.operands();
        varies = kind == Kind.COMPARTMENT
                || kind == Kind.UNKNOWN
                || operands.stream().anyMatch(Formula::varies);
        depth = operands.stream()
                .flatMap(operand -> operand.terms().keySet().stream())
                .flatMap(monomial -> monomial.powers().keySet().stream())
                .mapToInt(atom -> atom.depth + 1)
                .max()
                .orElse(0);
    }

    boolean is(Elementary function) {
        return kind == Kind.FUNCTION && index == function.ordinal();
    }

    @Override
    public int compareTo(Atom other) {
        return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number * 0x9E3779B1;
    }
}
