package org.epifold.cli.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a build offers to its users and demands of them, as lines of the form {@code subject: fact}. A later build keeps
 * the contract if it offers no less, and demands no more of any subject that was there.
 */
final class Contract {
    private static final String DEMANDS = ": demands ";

    private final SortedSet<String> lines = new TreeSet<>();

    void offer(String subject, String fact) {
        lines.add(subject + ": " + fact);
    }

    void demand(String subject, String fact) {
        lines.add(subject + DEMANDS + fact);
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** How this contract breaks the one with the released lines. */
    List<String> breaches(Collection<String> released) {
        List<String> breaches = new ArrayList<>();
        for (String line : released) {
            if (!line.contains(DEMANDS) && !lines.contains(line)) {
                breaches.add("No longer so: " + line);
            }
        }
        Set<String> subjects = released.stream().map(Contract::subject).collect(Collectors.toSet());
        for (String line : lines) {
            if (line.contains(DEMANDS) && subjects.contains(subject(line)) && !released.contains(line)) {
                breaches.add("New: " + line);
            }
        }
        return breaches;
    }

    private static String subject(String line) {
        return line.substring(0, line.indexOf(": "));
    }
}
