package org.epifold.exchange.internal.scripts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;

/** Calls of the script's own functions. */
final class Calls {
    private Calls() {}

    static Value invoke(Evaluator evaluator, Closure function, Items arguments) {
        Node definition = function.definition();
        Memory.Scope outer = function.scope();
        if (evaluator.language == Language.MATLAB && outer.equals(evaluator.top)) {
            // The functions of a file do not see the variables of its script.
            Memory.Scope functions = evaluator.memory.new Scope(null);
            outer.cells.forEach((name, cell) -> {
                if (cell.value() instanceof Closure other
                        && other.definition().text().equals(name)) {
                    functions.cells.put(name, cell);
                }
            });
            outer = functions;
        }
        Memory.Scope scope = evaluator.memory.new Scope(outer);
        Deque<Value> positional = new ArrayDeque<>();
        Map<String, Value> named = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.labels().get(i).isEmpty()) {
                positional.add(arguments.values().get(i));
            } else {
                named.put(arguments.labels().get(i), arguments.values().get(i));
            }
        }
        List<Node> defaults = new ArrayList<>();
        for (Node parameter : definition.part(0).parts()) {
            String name = parameter.kind() == Kind.NAMED ? parameter.part(0).text() : parameter.text();
            if (parameter.kind() == Kind.SPREAD || name.equals("...")) {
                scope.own(parameter.parts().isEmpty() ? name : parameter.part(0).text())
                        .set(
                                name.equals("*")
                                        ? new Items(Shape.LIST, List.copyOf(positional))
                                        : new Unknown("further arguments are not read"));
                positional.clear();
                continue;
            }
            Value given = named.containsKey(name) ? named.remove(name) : positional.poll();
            if (given == null && parameter.kind() == Kind.NAMED) {
                defaults.add(parameter);
            }
            Value value = given == null
                    ? new Unknown("the argument " + name + " is not given", parameter.at())
                    : evaluator.boxed(given);
            evaluator.statements.bind(
                    parameter.kind() == Kind.LIST ? parameter : Node.of(Kind.NAME, name, parameter.at()),
                    Statements.named(value, name, parameter.at(), true),
                    scope);
        }
        if (!named.isEmpty() || !positional.isEmpty()) {
            throw new Unknown("the function on line " + definition.at().line() + " does not take these arguments");
        }
        for (Node parameter : defaults) {
            String name = parameter.part(0).text();
            Memory.Cell early = outer.cells.get("=" + name);
            Value value = early == null ? evaluator.shared(parameter.part(1), scope) : early.value();
            scope.own(name).set(Statements.named(value, name, parameter.at(), false));
        }
        return evaluator.statements.result(definition.part(1), scope);
    }
}
