package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Spelling;
import org.epifold.expression.Expressions;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.SBase;

/** Turns MathML into expressions, with function definitions written out. */
final class MathReader {
    static final int MOST_NODES = 2_000_000;
    private static final int DEEPEST = 400;
    private static final String DERIVATIVE = "http://en.wikipedia.org/wiki/Derivative";

    /** What the ids of a formula stand for. */
    interface Scope {
        Expression value(String id, SBase user);

        Expression rateOf(String id, SBase user);

        default Expression time() {
            return ModelFactory.eINSTANCE.createTime();
        }
    }

    private final SbmlSource source;
    private final Progress progress;
    private final Map<String, FunctionDefinition> functions = new HashMap<>();
    private final Set<String> calling = new HashSet<>();
    private final Map<String, Boolean> timed = new HashMap<>();
    private int nodes;
    private int depth;

    MathReader(SbmlSource source, Progress progress) {
        this.source = source;
        this.progress = progress;
        source.model().getListOfFunctionDefinitions().forEach(function -> functions.put(function.getId(), function));
    }

    Expression read(MathContainer holder, Scope scope) {
        progress.check();
        Expression expression = read(holder.getMath(), holder, scope, null);
        place(expression, holder, 0);
        return expression;
    }

    /** Whether the formula holds time, a rate of change, or an id that passes the test. */
    boolean mentions(ASTNode node, Predicate<String> test) {
        return switch (node.getType()) {
            case NAME_TIME, FUNCTION_RATE_OF -> true;
            case NAME -> test.test(node.getName());
            default ->
                (node.getType() == ASTNode.Type.FUNCTION && dependsOnTime(node.getName()))
                        || node.getChildren().stream().anyMatch(child -> mentions(child, test));
        };
    }

    private boolean dependsOnTime(String name) {
        FunctionDefinition function = functions.get(name);
        if (function != null && function.isSetMath() && timed.putIfAbsent(name, false) == null) {
            timed.put(name, isDerivative(function) || mentions(function.getMath(), id -> false));
        }
        return timed.getOrDefault(name, false);
    }

    /** COPASI writes {@code rateOf} as a function whose value is NaN. One with a formula of its own is that formula. */
    private boolean isDerivative(FunctionDefinition function) {
        List<ASTNode> parts = function.getMath().getChildren();
        return source.mark(function).has(Mark.DEFINITION, DERIVATIVE)
                && !parts.isEmpty()
                && parts.get(parts.size() - 1).isNaN();
    }

    /** Gives every node its place. Calls can build a tree that is deeper than any of their formulas. */
    private void place(Expression expression, SBase holder, int level) {
        if (level > DEEPEST) {
            throw tooDeep(holder);
        }
        expression.setSource(source.place(holder));
        if (expression instanceof Operation operation) {
            operation.getOperands().forEach(operand -> place(operand, holder, level + 1));
        }
    }

    /** Inside a function, {@code arguments} holds its variables; elsewhere it is null. */
    private Expression read(ASTNode node, SBase holder, Scope scope, @Nullable Map<String, Expression> arguments) {
        if (++depth > DEEPEST) {
            throw tooDeep(holder);
        }
        spend(1, holder);
        try {
            if (node.isNumber()) {
                return Expressions.constant(node.getReal());
            }
            return switch (node.getType()) {
                case NAME -> name(node.getName(), holder, scope, arguments);
                case NAME_TIME -> scope.time();
                case FUNCTION_RATE_OF -> rateOf(node, holder, scope, arguments);
                case FUNCTION -> call(node, holder, scope, arguments);
                default -> apply(node, holder, operands(node, holder, scope, arguments));
            };
        } finally {
            depth--;
        }
    }

    private Expression name(String id, SBase holder, Scope scope, @Nullable Map<String, Expression> arguments) {
        Expression argument = arguments == null ? null : arguments.get(id);
        if (argument == null) {
            return scope.value(id, holder);
        }
        spend(size(argument, holder, 0), holder);
        return Expressions.copy(argument);
    }

    private Expression apply(ASTNode node, SBase holder, List<Expression> operands) {
        boolean copies = node.getType() == ASTNode.Type.FUNCTION_REM
                || node.getType() == ASTNode.Type.FUNCTION_QUOTIENT
                || (node.isRelational() && operands.size() > 2);
        if (copies) {
            operands.forEach(operand -> spend(3 * size(operand, holder, 0), holder));
        } else if (node.isPiecewise() && operands.size() / 2 > MathOperators.LONGEST_CHAIN) {
            for (int test = 1; test < operands.size(); test += 2) {
                spend(3 * size(operands.get(test), holder, 0), holder);
            }
        }
        try {
            return MathOperators.apply(node.getType(), operands);
        } catch (IllegalArgumentException e) {
            String name = node.getType().name().replaceAll("^[A-Z]+_", "").toLowerCase(Locale.ROOT);
            throw source.fault("syntax", "This formula misuses " + name + ": " + e.getMessage() + ".", holder);
        }
    }

    private List<Expression> operands(
            ASTNode node, SBase holder, Scope scope, @Nullable Map<String, Expression> arguments) {
        List<Expression> operands = new ArrayList<>();
        for (ASTNode child : node.getChildren()) {
            operands.add(read(child, holder, scope, arguments));
        }
        return operands;
    }

    private Expression rateOf(ASTNode node, SBase holder, Scope scope, @Nullable Map<String, Expression> arguments) {
        if (node.getChildCount() != 1 || node.getChild(0).getType() != ASTNode.Type.NAME || arguments != null) {
            throw source.fault("unsupported", "rateOf is supported only for one id, outside any function.", holder);
        }
        return scope.rateOf(node.getChild(0).getName(), holder);
    }

    private Expression call(ASTNode node, SBase holder, Scope scope, @Nullable Map<String, Expression> arguments) {
        String name = String.valueOf(node.getName());
        FunctionDefinition function = functions.get(name);
        if (function == null || !function.isSetMath() || !function.getMath().isLambda()) {
            String hint = function == null ? Spelling.suggestion(name, functions.keySet()) : "";
            throw source.fault("unknown-name", "The function " + name + " is not defined." + hint, holder);
        } else if (isDerivative(function)) {
            return rateOf(node, holder, scope, arguments);
        }
        String meaning = source.mark(function).get(Mark.DEFINITION);
        if (meaning != null && !meaning.equals(DERIVATIVE)) {
            throw source.fault(
                    "unsupported",
                    "The function " + name + " stands for " + meaning + ", which is not supported.",
                    holder);
        }
        List<ASTNode> parts = function.getMath().getChildren();
        List<Expression> given = operands(node, holder, scope, arguments);
        if (given.size() != parts.size() - 1) {
            throw source.fault(
                    "wrong-shape",
                    name + " takes " + (parts.size() - 1) + " arguments, but has " + given.size() + ".",
                    holder);
        } else if (!calling.add(name)) {
            throw source.fault("cyclic-definition", "The function " + name + " calls itself.", function);
        }
        Map<String, Expression> bound = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            if (parts.get(i).getType() != ASTNode.Type.NAME) {
                throw source.fault("syntax", "Each <bvar> of " + name + " has to hold one <ci>.", function);
            }
            bound.put(parts.get(i).getName(), given.get(i));
        }
        Expression body = read(parts.get(given.size()), holder, scope, bound);
        calling.remove(name);
        return body;
    }

    private int size(Expression expression, SBase holder, int level) {
        if (level > DEEPEST) {
            throw tooDeep(holder);
        }
        int size = 1;
        if (expression instanceof Operation operation) {
            for (Expression operand : operation.getOperands()) {
                size += size(operand, holder, level + 1);
            }
        }
        return size;
    }

    private void spend(int count, SBase holder) {
        nodes += count;
        if (nodes > MOST_NODES) {
            throw source.fault(
                    "too-large", "With its functions written out, the model has more than 2 million terms.", holder);
        }
    }

    AnalysisException tooDeep(SBase holder) {
        return source.fault(
                "too-large", "This formula, with those it uses, is nested more than " + DEEPEST + " deep.", holder);
    }
}
