package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.epifold.exchange.internal.syntax.Node;

/** What a part of a script evaluates to. Besides those here: {@link Term}, {@link Unknown} and {@link Memory.Cell}. */
interface Value {
    /** None, NULL or nothing. */
    Value NONE = new Text("<none>");

    /** How a container behaves in arithmetic. */
    enum Shape {
        /** A list, tuple, dictionary or struct, which has no arithmetic of its own. */
        LIST,
        VECTOR,
        ROW,
        /** Its items are its rows. */
        MATRIX,
        /** A slice that may share its items with another vector, and so must not be written to. */
        VIEW,
        /** What a MATLAB function returns, of which the first is taken unless more are asked for. */
        RESULTS
    }

    /** A container. Each item has a label, which may be empty. */
    record Items(Shape shape, List<Value> values, List<String> labels) implements Value {
        static final int MOST = 2000;

        public Items {
            if (values.size() > MOST) {
                throw new Unknown("a list has more than " + MOST + " items");
            }
        }

        Items(Shape shape, List<? extends Value> values) {
            this(shape, List.copyOf(values), Collections.nCopies(values.size(), ""));
        }

        int size() {
            return values.size();
        }

        Value get(int index) {
            return plain(values.get(index));
        }

        boolean isLabelled() {
            return labels.stream().anyMatch(label -> !label.isEmpty());
        }

        Items as(Shape other) {
            return new Items(other, values, labels);
        }

        Items map(UnaryOperator<Value> change) {
            return new Items(
                    shape, values.stream().map(Value::plain).map(change).toList(), labels);
        }

        /** The same with one item replaced, or added if the index is negative or past the end. */
        Items with(int index, String label, Value value) {
            List<Value> items = new ArrayList<>(values);
            List<String> names = new ArrayList<>(labels);
            if (index < 0 || index >= size()) {
                items.add(value);
                names.add(label);
            } else {
                items.set(index, value);
            }
            return new Items(shape, items, names);
        }
    }

    record Text(String text) implements Value {}

    record Closure(Node definition, Memory.Scope scope) implements Value {}

    /** A function or module of a standard library. */
    record Routine(String name) implements Value {}

    /** Evenly spaced numbers, such as output times, of which only the first matters. */
    record Grid(Value first) implements Value {}

    /** A definition in a language in which the order of lines does not matter. */
    record Deferred(Node definition) implements Value {}

    /** The container itself, where variables share it. */
    static Value plain(Value value) {
        return value instanceof Memory.Cell cell ? cell.value() : value;
    }

    static Term term(Value value) {
        Value plain = plain(value);
        if (plain instanceof Items items && items.size() == 1 && items.shape() != Shape.LIST) {
            return term(items.get(0));
        } else if (plain instanceof Term term) {
            return term;
        }
        throw Unknown.instead(plain, "a single number");
    }

    static Items items(Value value) {
        Value plain = plain(value);
        if (plain instanceof Items items) {
            return items;
        } else if (plain instanceof Term) {
            return new Items(Shape.VECTOR, List.of(plain));
        }
        throw Unknown.instead(plain, "a list");
    }
}
