package org.epifold.exchange.internal.scripts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.epifold.exchange.internal.scripts.Value.Closure;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.exchange.internal.scripts.Value.Routine;
import org.epifold.exchange.internal.scripts.Value.Text;
import org.jspecify.annotations.Nullable;

/** The variables of a script. Writes can be undone, so that both branches of a choice can be followed. */
final class Memory {
    /** A variable, or a container that variables share. */
    final class Cell implements Value {
        final int birth = clock++;
        private Value value;

        Cell(Value value) {
            this.value = value;
        }

        Value value() {
            return value;
        }

        void set(Value changed) {
            if (!journals.isEmpty()) {
                journals.element().putIfAbsent(this, value);
            }
            value = changed;
        }
    }

    /** The variables of one call, or of the script. */
    final class Scope {
        final @Nullable Scope outer;
        final Map<String, Cell> cells = new LinkedHashMap<>();
        private final int birth = clock;

        Scope(@Nullable Scope outer) {
            this.outer = outer;
        }

        @Nullable
        Cell find(String name) {
            Cell cell = cells.get(name);
            return (cell != null && !UNSET.equals(cell.value)) || outer == null ? cell : outer.find(name);
        }

        Cell own(String name) {
            return cells.computeIfAbsent(name, key -> {
                Cell cell = new Cell(UNSET);
                ages.put(cell, birth);
                return cell;
            });
        }
    }

    static final Value UNSET = new Text("<unset>");

    private final Deque<Map<Cell, Value>> journals = new ArrayDeque<>();
    private final Map<Cell, Integer> ages = new HashMap<>();
    private int clock;

    /** Does something and undoes it. Gives what it would have left in the cells that outlive it. */
    Map<Cell, Value> trial(Runnable action) {
        int start = ++clock;
        Map<Cell, Value> journal = new LinkedHashMap<>();
        journals.push(journal);
        try {
            action.run();
        } finally {
            journals.pop();
        }
        journal.keySet().removeIf(cell -> ages.getOrDefault(cell, cell.birth) >= start);
        journal.replaceAll((cell, before) -> {
            Value after = cell.value;
            cell.value = before;
            return after;
        });
        return journal;
    }

    /** Makes a value unknown, with the containers that it shares with other variables. */
    static void spoil(Value value, Unknown why) {
        if (value instanceof Cell cell
                && !(cell.value instanceof Unknown
                        || cell.value instanceof Closure
                        || cell.value instanceof Routine
                        || UNSET.equals(cell.value))) {
            Value held = cell.value;
            cell.set(why);
            spoil(held, why);
        } else if (value instanceof Items items) {
            items.values().stream().filter(Cell.class::isInstance).forEach(item -> spoil(item, why));
        }
    }
}
