package org.epifold.language.internal.expand;

import org.epifold.analysis.Numerals;

/**
 * One subscript of an index.
 *
 * @param value what it is in arithmetic: the number itself, or the place of a named member, from 1
 */
record Member(String label, double value, boolean named) {
    static Member of(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return new Member(whole ? Long.toString((long) number) : Numerals.exact(number), number, false);
    }
}
