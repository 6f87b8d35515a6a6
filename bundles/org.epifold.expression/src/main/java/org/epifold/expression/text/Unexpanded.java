package org.epifold.expression.text;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.epifold.model.Expression;
import org.epifold.model.ModelPackage;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * A part of a formula that the graph has no node for, such as what the modeller wrote before it was expanded. It is
 * only there to be printed: it has no value, and is never in a model.
 */
public final class Unexpanded extends MinimalEObjectImpl.Container implements Expression {
    /** What the name and the operands stand for. */
    public enum Kind {
        /** A name, with the operands as its subscripts: {@code c[i, j + 1]}. */
        ELEMENT,
        /** A function, with its arguments. */
        CALL,
        /** The last operand, summed over the variables that the others give. */
        SUMMATION,
        /** A variable that runs from the first operand to the second. */
        RANGE,
        /** A variable that takes each operand in turn. */
        MEMBERS,
        /** What is left out of a long formula. */
        OMISSION
    }

    final Kind kind;
    final String name;
    final List<Expression> operands;
    private @Nullable SourceRange source;

    public Unexpanded(Kind kind, String name, List<Expression> operands) {
        this.kind = kind;
        this.name = name;
        this.operands = List.copyOf(operands);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated interface allows null but does not declare it.
    public @Nullable SourceRange getSource() {
        return source;
    }

    @Override
    public void setSource(SourceRange source) {
        this.source = source;
    }

    @Override
    protected EClass eStaticClass() {
        return ModelPackage.Literals.EXPRESSION;
    }
}
