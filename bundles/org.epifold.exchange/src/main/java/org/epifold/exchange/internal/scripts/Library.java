package org.epifold.exchange.internal.scripts;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Grid;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Routine;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.Operator;
import org.jspecify.annotations.Nullable;

/** The functions of the standard libraries that models use. Any other gives an unknown value. */
record Library(Evaluator evaluator) {
    private static final Pattern ELEMENTARY = Pattern.compile("abs|exp|log|log10|sqrt|a?(sin|cos|tan)h?|floor|ceil");
    private static final Map<String, String> SPELLINGS = Map.of(
            "ln", "log", "fabs", "abs", "ceiling", "ceil", "flr", "floor", "arcsin", "asin", "arccos", "acos", "arctan",
            "atan");

    /** Functions that may set any variable. */
    private static final Pattern LOADING = Pattern.compile(
            "(sys\\.)?source|load|eval(in)?|exec|assign(in)?|attach|list2env|include|run|import|globals|setattr");

    /** Functions that change none of their arguments. */
    private static final Pattern HARMLESS =
            Pattern.compile("print(ln|f)?|f?printf|disp(lay)?|cat|message|warning|stop|error|stopifnot|show|str"
                    + "|format|len|\\w*plot\\w*!?|scatter!?|legend|[xy]?(label|lim)|title"
                    + "|box|clc|close|figure|hold|grid|tic|toc|clf|subplot|axis|shg|pkg|more|drawnow|clear(vars)?");

    static Value member(String name) {
        return switch (name) {
            case "pi" -> Term.number(Math.PI);
            case "e" -> Term.number(Math.E);
            case "random", "stats" -> new Unknown("the module " + name + " is not read");
            // The second argument of NumPy's max is an axis.
            case "max", "min" -> new Routine("a" + name);
            default -> new Routine(name);
        };
    }

    @Nullable
    Value constant(String name) {
        return switch (evaluator.language == Language.LATEX ? "" : name) {
            case "pi", "π" -> Term.number(Math.PI);
            case "TRUE", "True", "true" -> Term.number(1);
            case "FALSE", "False", "false" -> Term.number(0);
            case "NULL", "None", "nothing" -> Value.NONE;
            case "T", "F" -> evaluator.language == Language.R ? Term.number(name.equals("T") ? 1 : 0) : null;
            case "__name__" -> new Text("__main__");
            default -> null;
        };
    }

    Value call(Value function, Node node, Memory.Scope scope) {
        String name = function instanceof Routine routine ? routine.name() : "";
        if (name.equals("with") && node.parts().size() == 3 && evaluator.language == Language.R) {
            Items data = Value.items(evaluator.value(node.part(1), scope));
            Memory.Scope inner = evaluator.memory.new Scope(scope);
            // Of two items with one name, R sees the first.
            for (int i = data.size() - 1; i >= 0; i--) {
                inner.own(data.labels().get(i)).set(data.get(i));
            }
            return evaluator.statements.result(node.part(2).returning(), inner);
        }
        Items arguments = evaluator.list(
                node.rest().stream()
                        .filter(argument -> !asksForFloats(argument))
                        .toList(),
                scope);
        Value known = evaluator.solvers.call(name, arguments, node, scope);
        known = known == null ? container(name, arguments) : known;
        known = known == null && !arguments.isLabelled() && arguments.size() > 0 ? mathematics(name, arguments) : known;
        return known == null ? foreign(function, arguments, node, scope) : known;
    }

    private static boolean asksForFloats(Node argument) {
        return argument.kind() == Kind.NAMED
                && argument.part(0).text().equals("dtype")
                && argument.part(1).text().matches("float(64)?|double");
    }

    /** A call that is not read, and all that it may have changed. */
    private Value foreign(Value function, Items arguments, Node node, Memory.Scope scope) {
        Node head = node.part(0);
        String name = head.text();
        Unknown why = new Unknown(
                "the function " + name + " is not defined in this file, or is not read with these arguments",
                node.at());
        if (head.kind() == Kind.FIELD
                && evaluator.shared(head.part(0), scope) instanceof Memory.Cell owner
                && owner.value() instanceof Items items) {
            return method(owner, items, name, arguments, new Unknown("the method " + name + " is not read", node.at()));
        } else if (HARMLESS.matcher(name).matches()) {
            return why;
        }
        boolean script = evaluator.language == Language.MATLAB && arguments.size() == 0 && function instanceof Routine;
        if (script || (function instanceof Routine && LOADING.matcher(name).matches())) {
            Unknown changed = new Unknown(name + " may change the variables that were set before it", node.at());
            for (Memory.Scope seen = scope; seen != null; seen = seen.outer) {
                seen.cells.values().forEach(cell -> Memory.spoil(cell, changed));
            }
        }
        for (Value argument : arguments.values()) {
            if (argument instanceof Closure closure) {
                Items unknowns = new Items(
                        Shape.LIST,
                        Collections.nCopies(closure.definition().part(0).parts().size(), why));
                evaluator.statements.unsure(why, () -> Calls.invoke(evaluator, closure, unknowns));
            } else if (name.matches(".*!|copyto|put|place|shuffle|fill_diagonal")
                    || arguments.labels().contains("out")
                    || (evaluator.language == Language.PYTHON && function instanceof Unknown)) {
                Memory.spoil(argument, why);
            }
        }
        return function instanceof Unknown unknown && head.kind() != Kind.FIELD ? unknown : why;
    }

    private static Value method(Memory.Cell owner, Items items, String name, Items arguments, Unknown why) {
        if (name.equals("append") && items.shape() == Shape.LIST && arguments.size() == 1) {
            owner.set(items.with(-1, "", arguments.values().get(0)));
            return Value.NONE;
        } else if (arguments.size() == 0 && name.matches("copy|values|tolist|sum")) {
            return name.equals("sum")
                    ? Algebra.reduced(Operator.SUM, items)
                    : name.equals("copy") ? items : new Items(Shape.LIST, items.values());
        } else if (!name.matches("items|keys|get|max|min|mean|index|reshape|flatten|ravel|dot")) {
            Memory.spoil(owner, why);
        }
        return why;
    }

    private @Nullable Value mathematics(String written, Items arguments) {
        Algebra algebra = evaluator.algebra;
        String name = SPELLINGS.getOrDefault(written, written);
        Value x = arguments.get(0);
        int count = arguments.size();
        if (count == 1 && ELEMENTARY.matcher(name).matches()) {
            return algebra.each(x, term -> Term.of(Operator.valueOf(name.toUpperCase(Locale.ROOT)), term));
        } else if (name.matches("(a|p)?(min|max)(imum)?|sum|prod")) {
            Operator operator = name.contains("min")
                    ? Operator.MIN
                    : name.contains("max") ? Operator.MAX : name.equals("sum") ? Operator.SUM : Operator.PRODUCT;
            if (count == 1 ? !name.matches("pm..") : evaluator.language == Language.R && !name.matches("pm..")) {
                return Algebra.reduced(operator, Algebra.flattened(arguments, Shape.VECTOR));
            }
            return count == 2 && name.matches("p?m.*")
                    ? algebra.each(x, arguments.get(1), (a, b) -> Term.of(operator, a, b))
                    : null;
        }
        return switch (name + "/" + count) {
            case "pow/2", "power/2" -> algebra.each(x, arguments.get(1), (a, b) -> Term.of(Operator.POWER, a, b));
            case "dot/2" ->
                algebra.product(
                        algebra.hasMatrices() ? vector(x).as(Shape.ROW) : Value.items(x), vector(arguments.get(1)));
            case "ifelse/3", "where/3" ->
                Term.of(Operator.IF, Value.term(x), Value.term(arguments.get(1)), Value.term(arguments.get(2)));
            case "heav/1" ->
                Term.of(
                        Operator.IF,
                        Term.of(Operator.LESS, Value.term(x), Term.number(0)),
                        Term.number(0),
                        Term.number(1));
            case "float/1", "float64/1", "double/1", "Float64/1", "copy/1", "deepcopy/1", "user/1", "parameter/1" -> x;
            case "length/1", "len/1", "numel/1" -> Term.number(vector(x).size());
            case "transpose/1" ->
                x instanceof Term ? x : vector(x).as(vector(x).shape() == Shape.ROW ? Shape.VECTOR : Shape.ROW);
            default -> null;
        };
    }

    private static Items vector(Value value) {
        Items items = Value.items(value);
        if (items.shape() == Shape.MATRIX) {
            throw new Unknown("this use of a matrix is not read");
        }
        return items;
    }

    private @Nullable Value container(String name, Items arguments) {
        Language language = evaluator.language;
        if (language == Language.R ? name.equals("c") : name.matches("SVector|LVector|ComponentArray")) {
            boolean list = arguments.values().stream()
                    .anyMatch(part -> part instanceof Items items && items.shape() == Shape.LIST);
            return Algebra.flattened(arguments, list ? Shape.LIST : Shape.VECTOR);
        } else if ((language == Language.R && name.equals("list"))
                || (name.matches("[dD]ict|SimpleNamespace")
                        && !arguments.labels().contains(""))) {
            return arguments;
        } else if (name.equals("struct") && arguments.size() % 2 == 0) {
            Items fields = new Items(Shape.LIST, List.of());
            for (int i = 0; i < arguments.size(); i += 2) {
                fields = evaluator.algebra.replaced(fields, arguments.get(i), arguments.get(i + 1));
            }
            return fields;
        } else if (arguments.size() == 0) {
            return null;
        }
        Value x = arguments.get(0);
        if (name.matches("seq|linspace|arange") || (name.equals("range") && language == Language.JULIA)) {
            int from = arguments.labels().indexOf(arguments.labels().contains("from") ? "from" : "");
            return from < 0
                    ? null
                    : name.equals("arange") && arguments.size() == 1
                            ? new Grid(Term.number(0))
                            : arguments.size() == 1 ? null : new Grid(arguments.get(from));
        } else if (name.equals("matrix") && language == Language.R) {
            return matrix(arguments);
        } else if (arguments.isLabelled()) {
            return null;
        }
        return switch (name + "/" + arguments.size()) {
            case "as.list/1", "list/1", "tuple/1" -> vector(x).as(Shape.LIST);
            case "unlist/1" -> Algebra.flattened(Value.items(x), Shape.VECTOR);
            case "unname/1" -> new Items(vector(x).shape(), vector(x).values());
            case "as.numeric/1", "as.vector/1" ->
                new Items(Shape.VECTOR, vector(x).values());
            case "setNames/2" -> relabelled("names", vector(x), arguments.get(1));
            case "names/1" ->
                new Items(
                        Shape.VECTOR, vector(x).labels().stream().map(Text::new).toList());
            case "array/1", "asarray/1" ->
                x instanceof Grid
                        ? x
                        : Value.items(x).size() > 0 && Value.items(x).get(0) instanceof Items
                                ? Value.items(x)
                                        .map(row -> vector(row).as(Shape.VECTOR))
                                        .as(Shape.MATRIX)
                                : Value.items(x).as(name.equals("array") ? Shape.VECTOR : Shape.VIEW);
            case "concatenate/1", "hstack/1" -> Algebra.flattened(Value.items(x), Shape.VECTOR);
            case "rep/2" ->
                Algebra.repeated(vector(x), Value.term(arguments.get(1)).whole());
            case "zeros_like/1", "empty_like/1", "similar/1" ->
                filled(0, vector(x).size(), Shape.VECTOR);
            case "zeros/1", "ones/1", "numeric/1", "empty/1" ->
                language == Language.MATLAB
                        ? (Value.items(x).size() == 2 ? container(name, Value.items(x)) : null)
                        : filled(name.equals("ones") ? 1 : 0, Value.term(x).whole(), Shape.VECTOR);
            case "zeros/2", "ones/2" -> {
                int rows = Value.term(x).whole();
                int columns = Value.term(arguments.get(1)).whole();
                yield rows != 1 && columns != 1
                        ? null
                        : filled(name.equals("ones") ? 1 : 0, rows * columns, columns == 1 ? Shape.VECTOR : Shape.ROW);
            }
            case "size/1" ->
                language != Language.MATLAB
                        ? null
                        : new Items(
                                Shape.ROW,
                                vector(x).shape() == Shape.ROW
                                        ? List.of(
                                                Term.number(1),
                                                Term.number(vector(x).size()))
                                        : List.of(Term.number(vector(x).size()), Term.number(1)));
            case "seq_len/1" -> Algebra.range(1, Value.term(x).whole(), 1, Shape.VECTOR);
            case "range/1", "range/2" ->
                language != Language.PYTHON
                        ? null
                        : Algebra.range(
                                arguments.size() == 1 ? 0 : Value.term(x).whole(),
                                Value.term(arguments.get(arguments.size() - 1)).whole() - 1,
                                1,
                                Shape.LIST);
            default -> null;
        };
    }

    private static Items filled(double value, int size, Shape shape) {
        return Algebra.repeated(new Items(shape, List.of(Term.number(value))), size);
    }

    /** R fills a matrix by columns, unless it is told otherwise. */
    private static @Nullable Value matrix(Items arguments) {
        Map<String, Value> given = Solvers.matched(arguments, "data", "nrow", "ncol", "byrow");
        Items data = vector(given.getOrDefault("data", Value.NONE));
        int columns = given.containsKey("ncol") ? Value.term(given.get("ncol")).whole() : 0;
        int rows =
                given.containsKey("nrow") ? Value.term(given.get("nrow")).whole() : data.size() / Math.max(1, columns);
        int width = columns > 0 ? columns : data.size() / Math.max(1, rows);
        boolean byRow =
                given.containsKey("byrow") && Value.term(given.get("byrow")).whole() != 0;
        return rows < 2 || width < 2 || rows * width != data.size()
                ? null
                : new Items(
                        Shape.MATRIX,
                        IntStream.range(0, rows)
                                .mapToObj(i -> new Items(
                                        Shape.VECTOR,
                                        IntStream.range(0, width)
                                                .mapToObj(k -> data.get(byRow ? i * width + k : k * rows + i))
                                                .toList()))
                                .toList());
    }

    /** R's {@code names(x) <- labels}. */
    static Items relabelled(String function, Items items, Value labels) {
        if (!function.equals("names") || Value.items(labels).size() != items.size()) {
            throw new Unknown("this assignment to " + function + "() is not read");
        }
        return new Items(
                items.shape(),
                items.values(),
                Value.items(labels).values().stream()
                        .map(label -> {
                            if (label instanceof Text text) {
                                return text.text();
                            }
                            throw Unknown.instead(label, "a string");
                        })
                        .toList());
    }
}
