package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Shape;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.expression.Expressions;
import org.epifold.model.Operator;

/** Operators and subscripts on numbers and containers, by the rules of one language. */
record Algebra(Language language) {
    private static final Map<String, Operator> OPERATORS = Map.of(
            "*",
            Operator.PRODUCT,
            "/",
            Operator.DIVIDE,
            "^",
            Operator.POWER,
            "<",
            Operator.LESS,
            "<=",
            Operator.LESS_EQUAL,
            ">",
            Operator.GREATER,
            ">=",
            Operator.GREATER_EQUAL,
            "==",
            Operator.EQUAL,
            "!=",
            Operator.NOT_EQUAL,
            "+",
            Operator.SUM);

    /** Whether {@code *} is the product of matrices, and a vector is a row or a column. */
    boolean hasMatrices() {
        return language == Language.MATLAB || language == Language.JULIA;
    }

    Value binary(String sign, Value a, Value b) {
        if ((a instanceof Text || b instanceof Text)
                && sign.matches("[=!]=")
                && !(a instanceof Unknown || b instanceof Unknown)
                && (Value.NONE.equals(a)
                        || Value.NONE.equals(b)
                        || (language != Language.MATLAB && a instanceof Text && b instanceof Text))) {
            return Term.number((a instanceof Text && a.equals(b)) == sign.equals("==") ? 1 : 0);
        } else if (language == Language.PYTHON
                && a instanceof Items list
                && list.shape() == Shape.LIST
                && !isArray(b)) {
            if (sign.equals("+") && b instanceof Items more) {
                return new Items(
                        Shape.LIST,
                        Stream.concat(list.values().stream(), more.values().stream())
                                .toList());
            } else if (sign.equals("*")) {
                return repeated(list, Value.term(b).whole());
            }
            throw Unknown.instead(b, "an array in place of the list");
        } else if (language == Language.PYTHON
                && b instanceof Items list
                && list.shape() == Shape.LIST
                && a instanceof Term) {
            return binary(sign, list, a);
        } else if (sign.equals("%*%")
                || sign.equals("@")
                || (hasMatrices() && sign.equals("*") && isLong(a) && isLong(b))) {
            return product(Value.items(a), Value.items(b));
        } else if (hasMatrices()
                && ((sign.equals("/") && isLong(b)) || (sign.equals("^") && (isLong(a) || isLong(b))))) {
            throw new Unknown("the operator " + sign + " on matrices is not read");
        }
        return each(a, b, (x, y) -> scalar(sign.startsWith(".") ? sign.substring(1) : sign, x, y));
    }

    private static boolean isArray(Value value) {
        return value instanceof Items items && items.shape() != Shape.LIST;
    }

    private static boolean isLong(Value value) {
        return value instanceof Items items && items.size() != 1;
    }

    private Term scalar(String sign, Term x, Term y) {
        Operator operator = OPERATORS.get(sign);
        if (operator != null) {
            return Term.of(operator, x, y);
        } else if (sign.equals("-")) {
            return Term.of(Operator.SUM, x, Term.of(Operator.NEGATE, y));
        } else if (sign.matches("and|or") && (language != Language.PYTHON || (isTest(x) && isTest(y)))) {
            return Term.of(sign.equals("and") ? Operator.AND : Operator.OR, x, y);
        }
        throw new Unknown("the operator " + sign + " is not read");
    }

    private static boolean isTest(Term term) {
        return term.operator != null && Expressions.isLogical(term.operator);
    }

    static Items repeated(Items items, int times) {
        return new Items(
                items.shape(),
                Collections.nCopies(Math.max(0, times), items.values()).stream()
                        .flatMap(List::stream)
                        .limit(Items.MOST + 1L)
                        .map(Algebra::fresh)
                        .toList());
    }

    /** A plain number anew, so that its copies can take different names. */
    private static Value fresh(Value value) {
        return value instanceof Term term && term.operator == null && term.name == null && !term.varies
                ? Term.number(term.value)
                : value;
    }

    /** A matrix times a vector, or the inner product of two vectors. */
    Value product(Items a, Items b) {
        if (a.size() == 0 || b.shape() == Shape.MATRIX || b.shape() == Shape.ROW) {
            throw new Unknown("this product of matrices is not read");
        } else if (a.shape() == Shape.MATRIX) {
            return new Items(
                    Shape.VECTOR, a.map(row -> product(Value.items(row), b)).values());
        } else if (a.size() != b.size() || (hasMatrices() && a.shape() != Shape.ROW)) {
            throw new Unknown("this product of matrices is not read");
        }
        return reduced(
                Operator.SUM, Value.items(each(a.as(Shape.VECTOR), b, (x, y) -> Term.of(Operator.PRODUCT, x, y))));
    }

    static Term reduced(Operator operator, Items items) {
        if (items.size() == 0 || items.shape() == Shape.MATRIX) {
            throw new Unknown("a vector with at least one item is needed here");
        }
        return Term.of(operator, items.values().stream().map(Value::term).toArray(Term[]::new));
    }

    /** Item by item. A single number goes with every item; nothing else is recycled or broadcast. */
    Value each(Value a, Value b, BinaryOperator<Term> operator) {
        if (isLong(a) && isLong(b)) {
            Items x = (Items) a;
            Items y = (Items) b;
            if (x.size() != y.size()
                    || x.shape() == Shape.MATRIX
                    || y.shape() == Shape.MATRIX
                    || (x.shape() == Shape.ROW) != (y.shape() == Shape.ROW)) {
                throw new Unknown("only vectors of one length and direction are combined item by item");
            }
            return new Items(
                    computed(x),
                    IntStream.range(0, x.size())
                            .<Value>mapToObj(i -> operator.apply(Value.term(x.get(i)), Value.term(y.get(i))))
                            .toList(),
                    x.isLabelled() ? x.labels() : y.labels());
        } else if (a instanceof Items x && !isLong(b) && (isLong(a) || x.isLabelled() || !(b instanceof Items))) {
            Term y = Value.term(b);
            return each(x, item -> operator.apply(item, y));
        }
        Term x = Value.term(a);
        return each(b, item -> operator.apply(x, item));
    }

    Value each(Value value, UnaryOperator<Term> function) {
        if (value instanceof Items items) {
            return items.map(item -> items.shape() == Shape.MATRIX
                            ? Value.items(item).map(entry -> function.apply(Value.term(entry)))
                            : function.apply(Value.term(item)))
                    .as(computed(items));
        }
        return function.apply(Value.term(value));
    }

    private static Shape computed(Items items) {
        return items.shape() == Shape.ROW || items.shape() == Shape.MATRIX ? items.shape() : Shape.VECTOR;
    }

    /** One vector of all the items, with labels as R makes them. */
    static Items flattened(Items parts, Shape shape) {
        List<Value> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < parts.size() && values.size() <= Items.MOST; i++) {
            String outer = parts.labels().get(i);
            Value part = parts.get(i);
            Items inner = part instanceof Text || part instanceof Closure
                    ? new Items(shape, Value.NONE.equals(part) ? List.of() : List.of(part))
                    : Value.items(part);
            if (inner.shape() == Shape.MATRIX) {
                throw new Unknown("a matrix cannot be joined to a vector");
            }
            values.addAll(inner.values());
            for (int k = 0; k < inner.size(); k++) {
                String own = inner.labels().get(k);
                labels.add(
                        outer.isEmpty()
                                ? own
                                : !own.isEmpty() ? outer + "." + own : inner.size() == 1 ? outer : outer + (k + 1));
            }
        }
        return new Items(shape, values, labels);
    }

    /** The square brackets of MATLAB and Julia. */
    static Value joined(Items parts, boolean sideBySide) {
        List<Items> all = parts.values().stream()
                .map(Value::items)
                .filter(part -> part.size() > 0)
                .toList();
        if (all.size() == 1) {
            return all.get(0);
        } else if (all.stream().allMatch(part -> part.size() == 1 || (part.shape() == Shape.ROW) == sideBySide)) {
            return flattened(parts, sideBySide ? Shape.ROW : Shape.VECTOR);
        } else if (!sideBySide
                && all.stream()
                        .allMatch(part -> part.shape() == Shape.ROW
                                && part.size() == all.get(0).size())) {
            return new Items(Shape.MATRIX, all);
        }
        throw new Unknown("this way of building a matrix is not read");
    }

    /** Where a subscript points, counted from 0. A new label points to -1, and a number may point past the end. */
    int position(Items items, Value key) {
        if (key instanceof Text label) {
            return items.labels().indexOf(label.text());
        } else if (Value.term(key).operator != null && isTest(Value.term(key))) {
            throw new Unknown("a test as a subscript is not read");
        }
        int index = Value.term(key).whole() - language.firstIndex();
        index += language == Language.PYTHON && index < 0 ? items.size() : 0;
        if (index < 0 || (language == Language.PYTHON && items.isLabelled())) {
            throw new Unknown("this subscript is not read");
        }
        return index;
    }

    int existing(Items items, Value key) {
        int index = position(items, key);
        if (index < 0 || index >= items.size()) {
            throw new Unknown(
                    key instanceof Text label ? "there is no item " + label.text() : "this subscript is past the end");
        }
        return index;
    }

    /** The items at one subscript, which may be a list. R keeps their labels, unless the brackets are double. */
    Value item(Items items, Value key, boolean single) {
        if (!(key instanceof Items) && (single || language != Language.R)) {
            return items.values().get(existing(items, key));
        }
        List<Integer> places = (key instanceof Items keys ? keys.values() : List.of(key))
                .stream().map(each -> existing(items, Value.plain(each))).toList();
        Shape shape = language == Language.PYTHON && items.shape() != Shape.LIST ? Shape.VIEW : items.shape();
        if (items.shape() == Shape.MATRIX) {
            throw new Unknown("a part of a matrix is not read");
        }
        return new Items(
                shape,
                places.stream().map(items.values()::get).toList(),
                places.stream().map(items.labels()::get).toList());
    }

    /** The container with other items at one subscript. */
    Items replaced(Items items, Value key, Value value) {
        if (items.shape() == Shape.VIEW || items.shape() == Shape.MATRIX) {
            throw new Unknown("writing to a slice or a matrix is not read");
        } else if (key instanceof Items keys) {
            Items given = Value.items(value);
            if (given.size() != keys.size() && given.size() != 1) {
                throw new Unknown("the two sides differ in length");
            }
            Items result = items;
            for (int i = 0; i < keys.size(); i++) {
                result = replaced(result, keys.get(i), fresh(given.get(given.size() == 1 ? 0 : i)));
            }
            return result;
        }
        int index = position(items, key);
        Items grown =
                language == Language.MATLAB && items.size() < 2 && index >= items.size() ? items.as(Shape.ROW) : items;
        while (grown.size() < index) {
            grown = grown.with(
                    -1, "", language == Language.MATLAB ? Term.number(0) : new Unknown("an item has no value"));
        }
        boolean numeric = items.shape() != Shape.LIST && Value.plain(value) instanceof Items;
        return grown.with(index, key instanceof Text label ? label.text() : "", numeric ? Value.term(value) : value);
    }

    static Items range(int first, int last, int step, Shape shape) {
        if (step == 0) {
            throw new Unknown("a range has a step of 0");
        }
        return new Items(
                shape,
                IntStream.iterate(first, i -> step > 0 ? i <= last : i >= last, i -> i + step)
                        .mapToObj(Term::number)
                        .toList());
    }
}
