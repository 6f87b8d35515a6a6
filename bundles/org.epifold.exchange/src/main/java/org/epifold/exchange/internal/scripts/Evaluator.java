package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Deferred;
import org.epifold.exchange.internal.scripts.Value.Grid;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Routine;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.Operator;

/** The values of expressions. What cannot be known is an {@link Unknown}, which is returned and never thrown. */
final class Evaluator {
    private static final int MOST_STEPS = 2_000_000;

    final Language language;
    final Algebra algebra;
    final Memory memory = new Memory();
    final Memory.Scope top = memory.new Scope(null);
    final Statements statements = new Statements(this);
    final Solvers solvers = new Solvers(this);
    private final Library library = new Library(this);

    /** Whether a right-hand side is being evaluated, so that a choice must hold at any values of the parameters. */
    boolean inModel;
    /** Gives a value to a name that nothing defines. */
    Function<Node, Value> undefined = name -> new Unknown(name.text() + " is not defined in this file");

    private int steps;
    private int depth;
    /** What {@code end} means in the subscript at hand. */
    private int last = -1;

    Evaluator(Language language) {
        this.language = language;
        algebra = new Algebra(language);
    }

    Value value(Node node, Memory.Scope scope) {
        return Value.plain(shared(node, scope));
    }

    /** The value, or the cell of a container that variables share. */
    Value shared(Node node, Memory.Scope scope) {
        try {
            if (++depth > Node.DEEPEST) {
                throw Node.tooDeep(node.at());
            }
            Value value = evaluate(node, scope);
            steps += value instanceof Items items
                    ? 1 + items.size() * (items.shape() == Shape.MATRIX ? items.size() : 1) / 4
                    : 1;
            if (steps > MOST_STEPS) {
                throw AnalysisException.model(
                        "too-large", "Reading the script takes more than " + MOST_STEPS + " steps.", node.at());
            }
            for (Value made : value instanceof Items items && items.size() == 1 ? items.values() : List.of(value)) {
                if (made instanceof Term term && term.at == null) {
                    term.at = node.at();
                }
            }
            return value instanceof Unknown unknown ? unknown.at(node.at()) : value;
        } catch (Unknown unknown) {
            return unknown.at(node.at());
        } finally {
            depth--;
        }
    }

    private Value evaluate(Node node, Memory.Scope scope) {
        return switch (node.kind()) {
            case NUMBER -> Term.number(Double.parseDouble(node.text()));
            case TEXT ->
                node.text().matches("(?s).*[{$\\\\].*")
                        ? new Unknown("this string is not read")
                        : new Text(node.text());
            case NOTHING -> Value.NONE;
            case NAME -> variable(node, scope);
            case LIBRARY -> Library.member(node.text());
            case OPERATION -> operation(node, scope);
            case CALL -> call(node, scope);
            case INDEX -> index(node, value(node.part(0), scope), scope);
            case FIELD -> {
                Value owner = value(node.part(0), scope);
                yield owner instanceof Routine
                        ? Library.member(node.text())
                        : algebra.item(Value.items(owner), new Text(node.text()), true);
            }
            case LIST ->
                list(node.parts(), scope)
                        .as(
                                node.text().equals("results")
                                        ? Shape.RESULTS
                                        : language == Language.JULIA
                                                        && node.text().equals("[")
                                                ? Shape.VECTOR
                                                : Shape.LIST);
            case JOIN -> Algebra.joined(list(node.parts(), scope), node.text().equals(" "));
            case RANGE -> range(list(node.parts(), scope));
            case FUNCTION -> closure(node, scope);
            case OTHER -> {
                node.parts().forEach(part -> value(part, scope));
                yield new Unknown(node.text() + " is not read");
            }
            case NAMED, SPREAD, SLICE -> new Unknown("this construct is not read here");
            default -> statements.run(node, scope);
        };
    }

    private Value variable(Node name, Memory.Scope scope) {
        boolean handle = name.text().startsWith("@");
        Memory.Cell cell = scope.find(handle ? name.text().substring(1) : name.text());
        if (cell == null || Memory.UNSET.equals(cell.value())) {
            Value constant = name.text().equals("end") && last >= 0 ? Term.number(last) : library.constant(name.text());
            return constant != null ? constant : undefined.apply(name);
        } else if (cell.value() instanceof Deferred deferred) {
            cell.set(new Unknown(name.text() + " is defined by itself"));
            statements.run(deferred.definition(), top);
        } else if (language == Language.MATLAB
                && !handle
                && cell.value() instanceof Closure function
                && function.definition().text().equals(name.text())) {
            return first(Calls.invoke(this, function, new Items(Shape.LIST, List.of())));
        }
        return cell.value();
    }

    /** An anonymous function of MATLAB keeps the values that it sees, and one of the file sees only functions. */
    private Value closure(Node definition, Memory.Scope scope) {
        if (language == Language.PYTHON) {
            // Python evaluates defaults when it defines a function.
            Memory.Scope defaults = memory.new Scope(scope);
            for (Node parameter : definition.part(0).parts()) {
                if (parameter.kind() == Kind.NAMED) {
                    defaults.own("=" + parameter.part(0).text()).set(boxed(shared(parameter.part(1), scope)));
                }
            }
            return new Closure(definition, defaults);
        } else if (language != Language.MATLAB || !definition.text().isEmpty()) {
            return new Closure(definition, scope);
        }
        Memory.Scope copy = memory.new Scope(null);
        for (Memory.Scope seen = scope; seen != null; seen = seen.outer) {
            seen.cells.forEach((name, cell) -> copy.cells.putIfAbsent(name, memory.new Cell(cell.value())));
        }
        steps += copy.cells.size();
        return new Closure(definition, copy);
    }

    private Value operation(Node node, Memory.Scope scope) {
        Value left = value(node.part(0), scope);
        if (node.parts().size() == 1) {
            return algebra.each(left, term -> Term.of(node.text().equals("-") ? Operator.NEGATE : Operator.NOT, term));
        }
        return algebra.binary(node.text(), left, value(node.part(1), scope));
    }

    /** First, last and perhaps a step. */
    Value range(Items bounds) {
        try {
            int last = Value.term(bounds.get(1)).whole();
            int step = bounds.size() > 2 ? Value.term(bounds.get(2)).whole() : 1;
            int first = Value.term(bounds.get(0)).whole();
            return Algebra.range(
                    first,
                    last,
                    language == Language.R && bounds.size() == 2 && last < first ? -1 : step,
                    language == Language.MATLAB ? Shape.ROW : Shape.VECTOR);
        } catch (Unknown notWhole) {
            return new Grid(bounds.get(0));
        }
    }

    /** The items of a list or the arguments of a call, with their labels. */
    Items list(List<Node> nodes, Memory.Scope scope) {
        List<Value> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Node node : nodes) {
            if (node.kind() == Kind.SPREAD) {
                Items spread = Value.items(value(node.part(0), scope));
                if (spread.isLabelled() != node.text().equals("**")) {
                    throw new Unknown("this spreading of a list is not read");
                }
                values.addAll(spread.values());
                labels.addAll(spread.labels());
            } else if (node.kind() == Kind.NAMED) {
                if (!(value(node.part(0), scope) instanceof Text key)) {
                    throw new Unknown("a key that is no string is not read");
                }
                values.add(boxed(Statements.named(shared(node.part(1), scope), key.text(), node.at(), inModel)));
                labels.add(key.text());
            } else {
                values.add(boxed(shared(node, scope)));
                labels.add("");
            }
        }
        List<String> keys = labels.stream().filter(label -> !label.isEmpty()).toList();
        if (language != Language.R && new HashSet<>(keys).size() < keys.size()) {
            throw new Unknown("a key is given twice");
        }
        return new Items(Shape.LIST, values, labels);
    }

    Value boxed(Value value) {
        return language.sharesLists() && value instanceof Items ? memory.new Cell(value) : value;
    }

    private Value index(Node node, Value container, Memory.Scope scope) {
        if (container instanceof Grid grid
                && node.parts().size() == 2
                && value(node.part(1), scope) instanceof Term key
                && key.value == language.firstIndex()) {
            return grid.first();
        }
        Items items = Value.items(container);
        if (node.parts().size() == 3 && items.shape() == Shape.MATRIX) {
            Items row = Value.items(algebra.item(items, Value.term(subscript(node.part(1), items, scope)), true));
            return algebra.item(row, subscript(node.part(2), row, scope), true);
        } else if (items.shape() == Shape.MATRIX && language != Language.PYTHON) {
            throw new Unknown("a matrix needs two subscripts");
        }
        Value key = key(node, items, scope);
        Value item = algebra.item(items, key, node.text().equals("]]"));
        if (inModel && key instanceof Term place && node.part(0).kind() == Kind.NAME) {
            Statements.named(item, node.part(0).text() + "_" + (int) place.value, node.at(), true);
        }
        return language == Language.MATLAB
                        && node.part(1).kind() == Kind.SLICE
                        && node.parts().size() == 2
                ? Value.items(item).as(Shape.VECTOR)
                : item;
    }

    /** The one subscript of a vector. In MATLAB, a column may also be indexed as y(2, 1) or y(2, :). */
    Value key(Node node, Items items, Memory.Scope scope) {
        if (node.kind() == Kind.FIELD) {
            return new Text(node.text());
        } else if (node.parts().size() != 2
                && !(language == Language.MATLAB
                        && node.parts().size() == 3
                        && (items.shape() == Shape.VECTOR || items.size() < 2)
                        && (node.part(2).is(Kind.NUMBER, "1") || node.part(2).kind() == Kind.SLICE))) {
            throw new Unknown("these subscripts are not read");
        }
        return subscript(node.part(1), items, scope);
    }

    private Value subscript(Node node, Items items, Memory.Scope scope) {
        int outer = last;
        last = items.size();
        try {
            if (node.kind() != Kind.SLICE) {
                return value(node, scope);
            }
            int[] bounds = {0, items.size()};
            for (int i = 0; i < 2; i++) {
                if (node.part(i).kind() != Kind.NOTHING) {
                    int bound = Value.term(value(node.part(i), scope)).whole();
                    bounds[i] = bound < 0 ? Math.max(0, bound + items.size()) : Math.min(bound, items.size());
                }
            }
            return Algebra.range(
                    bounds[0] + language.firstIndex(), bounds[1] - 1 + language.firstIndex(), 1, Shape.VECTOR);
        } finally {
            last = outer;
        }
    }

    private Value call(Node node, Memory.Scope scope) {
        return first(results(node, scope));
    }

    static Value first(Value results) {
        return results instanceof Items items && items.shape() == Shape.RESULTS && items.size() > 0
                ? items.get(0)
                : results;
    }

    /** All that a call returns. */
    Value results(Node node, Memory.Scope scope) {
        Node head = node.part(0);
        Value function = head.kind() == Kind.NAME ? function(head, scope) : value(head, scope);
        if (function instanceof Closure closure) {
            return Calls.invoke(this, closure, list(node.rest(), scope));
        } else if (language == Language.MATLAB
                && (function instanceof Items || function instanceof Term || function instanceof Grid)) {
            return index(node, function, scope);
        }
        return library.call(function, node, scope);
    }

    /** R looks past variables that are no functions, so that c or gamma can be both. */
    private Value function(Node name, Memory.Scope scope) {
        for (Memory.Scope seen = scope; seen != null; seen = seen.outer) {
            Memory.Cell cell = seen.cells.get(name.text());
            Value found = cell == null ? Memory.UNSET : Value.plain(cell.value());
            if (found instanceof Deferred && language != Language.R) {
                return value(name, scope);
            } else if (!Memory.UNSET.equals(found)
                    && (language != Language.R || found instanceof Closure || found instanceof Unknown)) {
                return found;
            }
        }
        return new Routine(name.text());
    }
}
