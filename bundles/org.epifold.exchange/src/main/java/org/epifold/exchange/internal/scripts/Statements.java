package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Routine;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.Operator;
import org.epifold.model.SourceRange;

/** Assignments, choices and loops. */
final class Statements {
    private static final int MOST_TURNS = 200;
    private static final Items EMPTY = new Items(Shape.VECTOR, List.of());

    /** What a {@code return} gives, on its way out of the blocks around it. */
    private record Returned(Value value) implements Value {}

    private final Evaluator evaluator;
    private final Map<String, Memory.Cell> globals = new HashMap<>();

    Statements(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Value run(Node node, Memory.Scope scope) {
        switch (node.kind()) {
            case BLOCK -> {
                return block(node.parts(), scope);
            }
            case RETURN -> {
                Value value = evaluator.shared(node.part(0), scope);
                return value instanceof Returned ? value : new Returned(value);
            }
            case IF -> {
                return choice(node, scope);
            }
            case FOR -> {
                return loop(node, scope);
            }
            case UNSURE -> {
                Unknown why = new Unknown(node.text() + " is not read", node.at());
                unsure(why, () -> node.parts().forEach(part -> evaluator.value(part, scope)));
                return node.contains(Kind.RETURN) ? new Returned(why) : why;
            }
            case ASSIGN -> {
                return assignment(node, scope);
            }
            case GLOBAL ->
                node.parts().forEach(name -> scope.cells.put(name.text(), global(node.text(), name.text(), scope)));
            case UNPARSED -> {
                Unknown why = new Unknown(node.text(), node.at());
                evaluator.solvers.doubt(why);
                for (Node name : node.parts()) {
                    Memory.Cell cell = scope.find(name.text());
                    if (cell != null) {
                        Memory.spoil(cell, why);
                    } else if (name.equals(node.part(0))) {
                        scope.own(name.text()).set(why);
                    }
                }
                return why;
            }
            default -> {
                return Value.NONE;
            }
        }
        return Value.NONE;
    }

    private Memory.Cell global(String keyword, String name, Memory.Scope scope) {
        if (keyword.equals("results")) {
            return scope.cells.getOrDefault(name, evaluator.memory.new Cell(EMPTY));
        } else if (evaluator.language == Language.MATLAB) {
            return globals.computeIfAbsent(
                    name, key -> evaluator.memory.new Cell(new Unknown("the global " + name + " has no value")));
        }
        Memory.Cell outer = keyword.equals("global") || scope.outer == null ? null : scope.outer.find(name);
        return outer == null ? evaluator.top.own(name) : outer;
    }

    private Value block(List<Node> statements, Memory.Scope scope) {
        Value value = Value.NONE;
        for (int i = 0; i < statements.size() && !(value instanceof Returned); i++) {
            Node next = statements.get(i);
            if (evaluator.inModel
                    && next.kind() == Kind.IF
                    && next.contains(Kind.RETURN)
                    && i + 1 < statements.size()) {
                // What follows belongs to each branch that does not return.
                Node rest = Node.of(Kind.BLOCK, "", next.at(), statements.subList(i + 1, statements.size()));
                return evaluator.shared(
                        Node.of(
                                Kind.IF,
                                "",
                                next.at(),
                                next.part(0),
                                followed(next.part(1), rest),
                                followed(next.part(2), rest)),
                        scope);
            }
            value = evaluator.shared(next, scope);
        }
        return value;
    }

    private static Node followed(Node branch, Node rest) {
        List<Node> parts = new ArrayList<>(branch.kind() == Kind.BLOCK ? branch.parts() : List.of(branch));
        parts.addAll(rest.parts());
        return Node.of(Kind.BLOCK, "", branch.at(), parts);
    }

    private Value choice(Node node, Memory.Scope scope) {
        Value test = evaluator.value(node.part(0), scope);
        test = test instanceof Items one && one.size() == 1 && one.shape() != Shape.LIST ? one.get(0) : test;
        if (test instanceof Term known && !known.varies && (!evaluator.inModel || known.isSettled(4))) {
            return evaluator.shared(node.part(known.value != 0 ? 1 : 2), scope);
        }
        Value condition = test instanceof Term
                ? test
                : Unknown.instead(test, "a single test").at(node.at());
        Value[] values = {Value.NONE, Value.NONE};
        Map<Memory.Cell, Value> then = evaluator.memory.trial(() -> values[0] = evaluator.shared(node.part(1), scope));
        Map<Memory.Cell, Value> otherwise =
                evaluator.memory.trial(() -> values[1] = evaluator.shared(node.part(2), scope));
        Stream.concat(then.keySet().stream(), otherwise.keySet().stream())
                .distinct()
                .forEach(cell -> cell.set(merged(
                        condition, then.getOrDefault(cell, cell.value()), otherwise.getOrDefault(cell, cell.value()))));
        if (values[0] instanceof Returned a && values[1] instanceof Returned b) {
            return new Returned(merged(condition, a.value(), b.value()));
        } else if (values[0] instanceof Returned || values[1] instanceof Returned) {
            return new Returned(
                    condition instanceof Unknown ? condition : new Unknown("this return is not read", node.at()));
        }
        return merged(condition, values[0], values[1]);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing containers item by item could take very long.
    Value merged(Value test, Value then, Value otherwise) {
        Value a = Value.plain(then);
        Value b = Value.plain(otherwise);
        if (then == otherwise) {
            return then;
        } else if (test instanceof Term
                && a instanceof Items x
                && b instanceof Items y
                && x.size() == y.size()
                && x.size() > 0
                && x.shape() == y.shape()
                && x.labels().equals(y.labels())) {
            return new Items(
                    x.shape(),
                    IntStream.range(0, x.size())
                            .mapToObj(i -> x.values().get(i) instanceof Memory.Cell
                                            && x.values().get(i) != y.values().get(i)
                                    ? new Unknown("a choice between lists of lists is not read")
                                    : merged(test, x.values().get(i), y.values().get(i)))
                            .toList(),
                    x.labels());
        }
        try {
            Term choice = Term.of(Operator.IF, Value.term(test), Value.term(a), Value.term(b));
            String name = choice.operands.get(1).name;
            if (name != null && name.equals(choice.operands.get(2).name)) {
                choice.name(name, Objects.requireNonNullElse(Value.term(test).at, SourceRange.START), true);
            }
            return choice;
        } catch (Unknown unknown) {
            return unknown;
        }
    }

    private Value loop(Node node, Memory.Scope outer) {
        boolean collects = node.text().equals("collect");
        Value values = evaluator.value(node.part(1), outer);
        Memory.Scope scope =
                collects || evaluator.language == Language.JULIA ? evaluator.memory.new Scope(outer) : outer;
        // MATLAB takes a column whole, and Python gives the keys of a dictionary.
        if (values instanceof Items items
                && (evaluator.inModel || items.size() <= MOST_TURNS)
                && !node.contains(Kind.JUMP)
                && (evaluator.language == Language.MATLAB
                        ? items.shape() == Shape.ROW
                        : evaluator.language == Language.R
                                ? items.shape() != Shape.MATRIX
                                : !items.isLabelled()
                                        && (items.shape() != Shape.MATRIX || evaluator.language == Language.PYTHON))) {
            List<Value> collected = new ArrayList<>();
            for (Value item : items.values()) {
                bind(node.part(0), item, scope);
                Value value = evaluator.shared(node.part(2), scope);
                if (value instanceof Returned) {
                    return value;
                }
                collected.add(value);
            }
            return collects
                    ? new Items(evaluator.language == Language.JULIA ? Shape.VECTOR : Shape.LIST, collected)
                    : Value.NONE;
        }
        Unknown why = new Unknown("this for loop has a break, too many turns or values that are not known", node.at());
        unsure(why, () -> {
            bind(node.part(0), why, scope);
            evaluator.value(node.part(2), scope);
        });
        return node.contains(Kind.RETURN) ? new Returned(why) : why;
    }

    void bind(Node target, Value value, Memory.Scope scope) {
        if (target.kind() == Kind.NAME) {
            scope.own(target.text()).set(value);
        } else {
            store(target, value, scope, false);
        }
    }

    /** For code that runs an unknown number of times: all that it may write becomes unknown. */
    void unsure(Unknown why, Runnable code) {
        evaluator.solvers.doubt(why);
        Set<Memory.Cell> written = new HashSet<>();
        boolean before = evaluator.solvers.listening;
        evaluator.solvers.listening = false;
        while (written.addAll(evaluator.memory.trial(code).keySet())) {
            written.forEach(cell -> cell.set(why));
        }
        evaluator.solvers.listening = before;
        evaluator.memory.trial(code);
    }

    private Value assignment(Node node, Memory.Scope scope) {
        Node target = node.part(0);
        Node source = node.part(1);
        boolean several =
                evaluator.language == Language.MATLAB && target.kind() == Kind.JOIN && source.kind() == Kind.CALL;
        Value value;
        try {
            value = several ? evaluator.results(source, scope) : evaluator.shared(source, scope);
        } catch (Unknown unknown) {
            value = unknown.at(source.at());
        }
        if (value instanceof Returned) {
            return value;
        } else if (several
                && !(value instanceof Unknown || (value instanceof Items all && all.shape() == Shape.RESULTS))) {
            value = new Items(Shape.RESULTS, List.of(value));
        } else if (!evaluator.inModel
                && source.kind() == Kind.NAME
                && value instanceof Term term
                && !term.varies
                && !source.text().equals(target.text())) {
            // After gamma = sigma there are two parameters, of which one follows the other.
            value = Term.of(Operator.SUM, term);
        }
        if (node.text().equals(".=") && evaluator.shared(target, scope) instanceof Memory.Cell cell) {
            Value whole = Value.plain(value);
            if (cell.value() instanceof Items old && old.shape() == Shape.VIEW) {
                evaluator.solvers.refuse(new Unknown("writing to a slice is not read", node.at()));
            }
            cell.set(whole instanceof Term && cell.value() instanceof Items old ? old.map(item -> whole) : whole);
            return cell;
        }
        value = evaluator.boxed(value);
        boolean outward = node.text().equals("<<-");
        store(target, value, outward && scope.outer != null ? scope.outer : scope, outward, scope);
        return value;
    }

    private void store(Node target, Value value, Memory.Scope scope, boolean outward) {
        store(target, value, scope, outward, scope);
    }

    /** Writes to a variable of {@code home}, or to a part of it whose subscripts are evaluated in {@code scope}. */
    private void store(Node target, Value value, Memory.Scope home, boolean outward, Memory.Scope scope) {
        switch (target.kind()) {
            case NAME, TEXT -> {
                Memory.Cell cell = cell(target.text(), home, outward);
                if (evaluator.inModel
                        && cell.value() instanceof Term old
                        && target.text().equals(old.name)
                        && (old.varies ? old.operator != null : old.value == 0 && evaluator.solvers.isLocal(old))) {
                    // A sum that is built up in steps is named once, when it is whole.
                    old.name = null;
                }
                cell.set(named(value, target.text(), target.at(), false));
            }
            case LIST, JOIN -> {
                for (int i = 0; i < target.parts().size(); i++) {
                    store(target.part(i), unpacked(target, i, value), home, outward, scope);
                }
            }
            case INDEX, FIELD, CALL -> storeItem(target, value, home, outward, scope);
            default ->
                target.parts()
                        .forEach(part -> store(
                                part, new Unknown("this assignment is not read", target.at()), home, outward, scope));
        }
    }

    private Value unpacked(Node targets, int index, Value value) {
        try {
            Items items = Value.items(value);
            boolean python = evaluator.language == Language.PYTHON;
            if (targets.text().equals("fields")) {
                return evaluator.algebra.item(
                        items, new Text(targets.part(index).text()), true);
            } else if (index >= items.size()
                    || (python
                            && (items.size() != targets.parts().size()
                                    || items.isLabelled()
                                    || targets.contains(Kind.SPREAD)))) {
                throw new Unknown("these names do not match the items that they are given");
            }
            return items.values().get(index);
        } catch (Unknown unknown) {
            return unknown.at(targets.at());
        }
    }

    /** Nested functions of MATLAB and Julia write to the variables of the functions around them. */
    private Memory.Cell cell(String name, Memory.Scope scope, boolean outward) {
        Memory.Cell found = scope.find(name);
        if (outward) {
            return found == null ? evaluator.top.own(name) : found;
        }
        boolean encloses = evaluator.algebra.hasMatrices()
                && found != null
                && !Memory.UNSET.equals(found.value())
                && !found.equals(evaluator.top.cells.get(name));
        return found != null && encloses ? found : scope.own(name);
    }

    private void storeItem(Node target, Value value, Memory.Scope home, boolean outward, Memory.Scope scope) {
        boolean replacement = evaluator.language == Language.R && target.kind() == Kind.CALL;
        if (replacement && target.parts().size() < 2) {
            return;
        }
        Node owner = target.part(replacement ? 1 : 0);
        Value held = evaluator.shared(owner, outward ? home : scope);
        if (evaluator.language == Language.MATLAB && owner.kind() == Kind.NAME) {
            Memory.Cell cell = scope.find(owner.text());
            if (cell == null || Memory.UNSET.equals(cell.value()) || EMPTY.equals(held)) {
                held = target.kind() == Kind.FIELD ? EMPTY.as(Shape.LIST) : EMPTY;
            }
        }
        Value changed;
        try {
            Items items = Value.items(held);
            if (replacement) {
                changed = Library.relabelled(target.part(0).text(), items, Value.plain(value));
            } else {
                Value key = evaluator.key(target, items, scope);
                changed = evaluator.algebra.replaced(
                        items,
                        key,
                        key instanceof Text label ? named(value, label.text(), target.at(), evaluator.inModel) : value);
                changed = target.parts().size() == 3 ? Value.items(changed).as(Shape.VECTOR) : changed;
            }
        } catch (Unknown unknown) {
            changed = unknown.at(target.at());
            if (Value.plain(held) instanceof Items slice && slice.shape() == Shape.VIEW) {
                evaluator.solvers.refuse(unknown.at(target.at()));
            }
        }
        if (held instanceof Memory.Cell cell) {
            cell.set(changed);
        } else if (!(held instanceof Routine)) {
            store(owner, changed, home, outward, scope);
        }
    }

    static Value named(Value value, String name, SourceRange at, boolean weakly) {
        Value inner = Value.plain(value) instanceof Items one
                        && one.size() == 1
                        && one.shape() != Shape.LIST
                        && !one.isLabelled()
                ? one.get(0)
                : value;
        if (inner instanceof Term term && !name.isEmpty()) {
            term.name(name, at, weakly);
        } else if (value instanceof Items one
                && one.size() == 1
                && one.shape() != Shape.LIST
                && one.get(0) instanceof Term term
                && (term.varies || term.name == null)) {
            term.name(name, at, weakly);
        }
        return value;
    }

    /** The value of a body, in which a return ends. */
    Value result(Node body, Memory.Scope scope) {
        Value value = evaluator.shared(body, scope);
        return value instanceof Returned returned ? returned.value() : value;
    }
}
