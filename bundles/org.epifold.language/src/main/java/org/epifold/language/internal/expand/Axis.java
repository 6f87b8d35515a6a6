package org.epifold.language.internal.expand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Spelling;

/** The members of an index, in order. */
final class Axis {
    private final String name;
    private final List<Member> members;
    private final Map<String, Integer> places = new HashMap<>();

    private int longestLabel;

    Axis(String name, List<Member> members) {
        this.name = name;
        this.members = members;
        for (int i = 0; i < members.size(); i++) {
            places.put(members.get(i).label(), i);
            longestLabel = Math.max(longestLabel, members.get(i).label().length());
        }
    }

    String name() {
        return name;
    }

    List<Member> members() {
        return members;
    }

    List<String> labels() {
        return members.stream().map(Member::label).toList();
    }

    int longestLabel() {
        return longestLabel;
    }

    int size() {
        return members.size();
    }

    boolean isNamed() {
        return !members.isEmpty() && members.get(0).named();
    }

    /** The place of a subscript, or -1. Named members can also be counted from 1, so that {@code a + 1} is the next. */
    int place(Member subscript) {
        Integer place = places.get(subscript.label());
        if (place != null) {
            return place;
        }
        double count = subscript.value();
        return isNamed() && !subscript.named() && count == (int) count && count >= 1 && count <= size()
                ? (int) count - 1
                : -1;
    }

    /** Its extent, in a sentence. */
    String extent() {
        if (members.isEmpty()) {
            return name + " is empty";
        }
        Member first = members.get(0);
        Member last = members.get(size() - 1);
        return !isNamed() && size() > 1 && last.value() - first.value() == size() - 1
                ? name + " runs from " + first.label() + " to " + last.label()
                : name + " holds " + Spelling.list(labels());
    }
}
