package org.epifold.analysis.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.AgeArgument;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.ExpressionGraph;

/** Turns the graph's expression trees into shared nodes. */
final class ExpressionCompiler {
    private static final int OPEN = -1;

    private final ExpressionGraph graph;
    private final Compilation system;
    private final Map<Symbol, Integer> nodes = new IdentityHashMap<>();

    ExpressionCompiler(ExpressionGraph graph, Compilation system) {
        this.graph = graph;
        this.system = system;
    }

    /** Declares that a symbol is an input. */
    void bind(Symbol symbol, int input) {
        nodes.put(symbol, input);
    }

    int compile(Expression expression) {
        if (expression instanceof Reference reference) {
            return compile(reference.getSymbol());
        } else if (expression instanceof Operation operation) {
            return operation(operation);
        } else if (expression instanceof Constant constant) {
            return graph.constant(constant.getValue());
        } else if (expression instanceof AgeArgument argument) {
            return argument.getVariable().getValue();
        }
        return system.variables;
    }

    /** Definitions are compiled from a stack of their own, since one may rest on thousands of others in a row. */
    int compile(Symbol wanted) {
        Integer known = nodes.get(wanted);
        if (known != null && known != OPEN) {
            return known;
        }
        Deque<Symbol> stack = new ArrayDeque<>();
        stack.push(wanted);
        int node = OPEN;
        while (!stack.isEmpty()) {
            Symbol symbol = stack.element();
            Integer state = nodes.putIfAbsent(symbol, OPEN);
            if (state == null) {
                pushUnknown(valueOf(symbol), stack);
            } else {
                node = state == OPEN ? define(symbol) : state;
                nodes.put(stack.pop(), node);
            }
        }
        return node;
    }

    private void pushUnknown(Expression expression, Deque<Symbol> stack) {
        if (expression instanceof Operation operation) {
            for (Expression operand : operation.getOperands()) {
                pushUnknown(operand, stack);
            }
        } else if (expression instanceof Reference reference) {
            Symbol symbol = reference.getSymbol();
            Integer state = nodes.get(symbol);
            if (state == null) {
                stack.push(symbol);
            } else if (state == OPEN) {
                throw AnalysisException.model(
                        "cyclic-definition", symbol.getName() + " is defined in terms of itself.", symbol.getSource());
            }
        }
    }

    private static Expression valueOf(Symbol symbol) {
        return symbol instanceof Definition definition ? definition.getValue() : ((Parameter) symbol).getValue();
    }

    private int define(Symbol symbol) {
        int value = compile(valueOf(symbol));
        if (symbol instanceof Parameter parameter) {
            int followed = graph.select(system.followInput(parameter), value, graph.constant(0));
            return graph.sum(followed, system.input(parameter));
        }
        return value;
    }

    private int operation(Operation operation) {
        List<Expression> operands = operation.getOperands();
        if (operation.getOperator() == Operator.SUM) {
            return sum(operands);
        }
        int[] x = new int[operands.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = compile(operands.get(i));
        }
        return switch (operation.getOperator()) {
            case NEGATE -> graph.negate(x[0]);
            case PRODUCT -> graph.product(x);
            case DIVIDE -> graph.divide(x[0], x[1]);
            case POWER -> graph.power(x[0], x[1]);
            case MIN -> extreme(x, false);
            case MAX -> extreme(x, true);
            case ABS -> extreme(new int[] {x[0], graph.negate(x[0])}, true);
            case IF -> graph.select(x[0], x[1], x[2]);
            case LESS -> above(x[1], x[0]);
            case GREATER -> above(x[0], x[1]);
            case LESS_EQUAL -> not(above(x[0], x[1]));
            case GREATER_EQUAL -> not(above(x[1], x[0]));
            case EQUAL -> not(graph.subtract(x[0], x[1]));
            case NOT_EQUAL -> graph.apply(Elementary.NONZERO, graph.subtract(x[0], x[1]));
            case AND -> junction(x, true);
            case OR -> junction(x, false);
            case NOT -> not(x[0]);
            case NEW -> x[0];
            default -> graph.apply(Elementary.valueOf(operation.getOperator().name()), x[0]);
        };
    }

    private int sum(List<Expression> operands) {
        int[] terms = new int[operands.size()];
        double[] signs = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            Expression term = operands.get(i);
            signs[i] = 1;
            if (term instanceof Operation negation && negation.getOperator() == Operator.NEGATE) {
                term = negation.getOperands().get(0);
                signs[i] = -1;
            }
            terms[i] = compile(term);
        }
        return graph.carefulSum(terms, signs);
    }

    private int extreme(int[] x, boolean largest) {
        int best = x[0];
        for (int i = 1; i < x.length; i++) {
            int greater = above(best, x[i]);
            best = largest ? graph.select(greater, best, x[i]) : graph.select(greater, x[i], best);
        }
        return best;
    }

    /** A later operand may be undefined where an earlier one has decided. */
    private int junction(int[] x, boolean all) {
        int decided = graph.constant(all ? 0 : 1);
        int rest = graph.constant(all ? 1 : 0);
        for (int i = x.length - 1; i >= 0; i--) {
            rest = all ? graph.select(x[i], rest, decided) : graph.select(x[i], decided, rest);
        }
        return rest;
    }

    private int above(int x, int y) {
        return graph.positive(graph.subtract(x, y));
    }

    private int not(int x) {
        return graph.select(x, graph.constant(0), graph.constant(1));
    }
}
