package org.epifold.numerics.linear;

import java.util.Arrays;

/** A growing list of integers, without boxing. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(int[] more) {
        for (int item : more) {
            add(item);
        }
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public void removeLast() {
        size--;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The positions that are marked, in rising order. */
    public static int[] where(boolean[] marks) {
        IntList found = new IntList();
        for (int i = 0; i < marks.length; i++) {
            if (marks[i]) {
                found.add(i);
            }
        }
        return found.toArray();
    }
}
