package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Grid;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Knows the calls of ODE solvers. At each, it evaluates the right-hand side on a symbolic state. */
final class Solvers {
    private static final Pattern DESOLVE = Pattern.compile("ode|lsod(a|e|es|ar)|vode|rk4?|euler|radau");
    private static final Pattern NUMERICAL =
            Pattern.compile("method|[ra]tol|h(max|min|ini|0)|maxsteps|mxstep|verbose|jac(func|type)?|Dfun|t_eval"
                    + "|dense_output|(max|first|min)_step|full_output|vectorized|RelTol|AbsTol"
                    + "|MaxStep|InitialStep|Refine|Stats|Jacobian");

    /** One call of a solver: its equations, or why they cannot be read. */
    record Run(
            String function,
            SourceRange at,
            @Nullable Equations equations,
            @Nullable Unknown fault) {}

    final List<Run> runs = new ArrayList<>();
    /** Off while the effects of a loop are still being found out. */
    boolean listening = true;
    /** The first construct that was skipped, which may be why no solver was found. */
    @Nullable
    Unknown skipped;

    private final Evaluator evaluator;
    private @Nullable Unknown fault;
    private @Nullable Node definition;

    Solvers(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Notes a construct that a right-hand side must not hold, though the rest of a script may. */
    void doubt(Unknown why) {
        skipped = skipped == null ? why : skipped;
        if (evaluator.inModel) {
            refuse(why);
        }
    }

    /** Notes a construct after which no value can be trusted. */
    void refuse(Unknown why) {
        fault = fault == null ? why : fault;
    }

    /** Whether a term was written within the function that is being solved, or after its start. */
    boolean isLocal(Term term) {
        return definition != null
                && term.at != null
                && term.operator == null
                && term.at.offset() > definition.at().offset()
                && term.at.line() <= lastLine(definition);
    }

    private static int lastLine(Node node) {
        return node.parts().stream()
                .filter(part -> part.kind() != Kind.NOTHING)
                .mapToInt(Solvers::lastLine)
                .max()
                .orElse(node.at().line());
    }

    /** Null if this is no call of a solver. */
    @Nullable
    Value call(String name, Items arguments, Node node, Memory.Scope scope) {
        Language language = evaluator.language;
        Map<String, Value> given;
        if (language == Language.R && DESOLVE.matcher(name).matches()) {
            given = matched(arguments, "y", "times", "func", "parms");
        } else if (language == Language.PYTHON && name.equals("odeint")) {
            given = matched(arguments, "func", "y0", "t", "args");
            given.putIfAbsent("tfirst", Term.number(0));
        } else if (language == Language.PYTHON && name.equals("solve_ivp")) {
            given = matched(arguments, "fun", "t_span", "y0", "method", "t_eval");
        } else if (language == Language.MATLAB && name.matches("ode(45|23(s|t|tb)?|113|15s|78|89)")) {
            int own = Math.min(4, arguments.size());
            given = matched(new Items(Shape.LIST, arguments.values().subList(0, own)), "func", "times", "y", "options");
            given.put("args", new Items(Shape.LIST, arguments.values().subList(own, arguments.size())));
            Memory.Cell named = given.get("func") instanceof Text text ? scope.find(text.text()) : null;
            if (named != null) {
                given.put("func", named.value());
            }
        } else if (language == Language.MATLAB && name.equals("odeset")) {
            for (int i = 0; i < arguments.size(); i += 2) {
                if (!(arguments.get(i) instanceof Text key
                        && NUMERICAL.matcher(key.text()).matches())) {
                    throw new Unknown((arguments.get(i) instanceof Text key ? "the option " + key.text() : "an option")
                            + " of odeset is not read");
                }
            }
            return Value.NONE;
        } else if (language == Language.JULIA && name.matches("ODEProblem|remake|solve")) {
            given = name.equals("ODEProblem") ? matched(arguments, "f", "u0", "tspan", "p") : problem(name, arguments);
            if (!name.equals("solve")) {
                return new Items(Shape.LIST, List.copyOf(given.values()), List.copyOf(given.keySet()));
            }
        } else {
            return name.matches("dede|dde23|DDEProblem|SDEProblem") ? unread(name, node) : null;
        }
        if (listening && !evaluator.inModel) {
            solve(given, node);
        }
        return new Unknown("the result of a solver is not known");
    }

    private Value unread(String name, Node node) {
        Unknown why = new Unknown(name + " solves no ordinary differential equations", node.at());
        runs.add(new Run(name, node.at(), null, why));
        return why;
    }

    private static Map<String, Value> problem(String name, Items arguments) {
        Value first = arguments.size() == 0 ? Value.NONE : arguments.get(0);
        Map<String, Value> given =
                first instanceof Items problem ? matched(problem) : new LinkedHashMap<>(Map.of("f", first));
        matched(arguments).forEach((key, value) -> {
            if (name.equals("remake") ? !key.startsWith("#") : key.matches("callback|p|u0|tspan")) {
                given.put(key, value);
            }
        });
        return given;
    }

    /** Arguments by name. As in R, a name may be cut short. Those without one take the names that are left. */
    static Map<String, Value> matched(Items arguments, String... names) {
        Map<String, Value> given = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            String label = arguments.labels().get(i);
            if (!label.isEmpty()) {
                given.put(
                        Arrays.stream(names)
                                .filter(name -> name.startsWith(label))
                                .findFirst()
                                .orElse(label),
                        arguments.values().get(i));
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.labels().get(i).isEmpty()) {
                given.put(
                        Arrays.stream(names)
                                .filter(name -> !given.containsKey(name))
                                .findFirst()
                                .orElse("#" + (i + 1)),
                        arguments.values().get(i));
            }
        }
        return given;
    }

    private static Value taken(Map<String, Value> given, String... names) {
        return Arrays.stream(names)
                .filter(given::containsKey)
                .findFirst()
                .map(given::remove)
                .orElse(Value.NONE);
    }

    private void solve(Map<String, Value> given, Node call) {
        Value function = taken(given, "func", "fun", "f");
        String name = function instanceof Closure closure ? nameOf(closure) : "";
        Unknown before = fault;
        Equations equations = null;
        Unknown why = null;
        // Each function is read once, however often it is solved.
        if (runs.stream().noneMatch(run -> run.function().equals(name) && run.equations() != null)) {
            evaluator.inModel = true;
            try {
                if (!(function instanceof Closure closure)) {
                    throw Unknown.instead(function, "a function that is defined in this file");
                }
                definition = closure.definition();
                equations = equations(closure, given);
            } catch (Unknown unknown) {
                why = (fault == null ? unknown : fault).at(call.at());
            } finally {
                evaluator.inModel = false;
                fault = before;
            }
        }
        if (runs.size() < Items.MOST) {
            runs.add(new Run(name, call.at(), equations, why));
        }
    }

    /** The name of a function, or of the one that an anonymous function only calls, or else its line. */
    private static String nameOf(Closure function) {
        Node definition = function.definition();
        for (Memory.Scope scope = function.scope(); scope != null; scope = scope.outer) {
            for (Map.Entry<String, Memory.Cell> entry : scope.cells.entrySet()) {
                if (entry.getValue().value() instanceof Closure other
                        && other.definition().at().equals(definition.at())) {
                    return entry.getKey();
                }
            }
        }
        Node body = definition.part(1).part(0);
        body = body.kind() == Kind.RETURN ? body.part(0) : body;
        return body.kind() == Kind.CALL && body.part(0).kind() == Kind.NAME
                ? body.part(0).text()
                : "line" + definition.at().line();
    }

    private Equations equations(Closure function, Map<String, Value> given) {
        Language language = evaluator.language;
        Items start = Value.items(taken(given, "y", "y0", "u0"));
        Value times = Value.plain(taken(given, "times", "t", "t_span", "tspan"));
        Term time = Term.variable();
        List<Term> states = new ArrayList<>();
        for (String label : start.labels()) {
            Term state = Term.variable();
            state.name = label.isEmpty() ? null : label;
            states.add(state);
        }
        Value state = evaluator.boxed(new Items(Shape.VECTOR, List.copyOf(states), start.labels()));
        boolean timeFirst = !given.containsKey("tfirst") || Value.term(taken(given, "tfirst")).value != 0;
        List<Value> arguments = new ArrayList<>(timeFirst ? List.of(time, state) : List.of(state, time));
        Value slopes = evaluator.boxed(
                start.map(item -> new Unknown("a rate of change is never set")).as(Shape.VECTOR));
        boolean inPlace = language == Language.JULIA
                && function.definition().part(0).parts().size() == 4;
        if (language == Language.JULIA) {
            arguments = new ArrayList<>(
                    List.of(slopes, state, taken(given, "p"), time).subList(inPlace ? 0 : 1, 4));
        } else if (language == Language.R) {
            arguments.add(taken(given, "parms"));
        } else if (given.containsKey("args")) {
            arguments.addAll(Value.items(taken(given, "args")).values());
        }
        if (taken(given, "options") instanceof Unknown options) {
            throw options;
        }
        given.forEach((key, value) -> {
            if ((!NUMERICAL.matcher(key).matches() && !Value.NONE.equals(value))
                    || (value instanceof Text method && method.text().equals("iteration"))) {
                throw new Unknown("the solver's argument " + key + " is not read");
            }
        });
        Items passed = new Items(Shape.LIST, arguments);
        Value[] result = {Value.NONE};
        Set<Memory.Cell> changed = evaluator
                .memory
                .trial(() -> {
                    try {
                        Value returned = Evaluator.first(Calls.invoke(evaluator, function, passed));
                        result[0] = Value.plain(inPlace ? slopes : returned);
                    } catch (Unknown unknown) {
                        result[0] = unknown;
                    }
                })
                .keySet();
        Items rates = Value.items(result[0]);
        rates = language == Language.R && rates.shape() == Shape.LIST && rates.size() > 0
                ? Value.items(rates.get(0))
                : rates;
        List<Term> terms = rates.values().stream().map(Value::term).toList();
        if (fault != null) {
            throw fault;
        } else if (changed.stream().anyMatch(cell -> !cell.equals(slopes) && !cell.equals(state))) {
            throw new Unknown(
                    "the right-hand side changes a variable outside it",
                    function.definition().at());
        } else if (terms.size() != states.size() || states.isEmpty()) {
            throw new Unknown("there are " + states.size() + " start values and " + terms.size() + " rates of change");
        }
        Value first = times instanceof Grid grid
                ? grid.first()
                : times instanceof Items all && all.size() > 1 ? all.get(0) : Unknown.instead(times, "the first time");
        return new Equations(
                states, terms, start.values().stream().map(Value::term).toList(), time, first);
    }
}
