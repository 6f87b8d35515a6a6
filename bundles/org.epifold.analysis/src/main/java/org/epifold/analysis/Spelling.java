package org.epifold.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Suggests the name that was probably meant, and lists names in a sentence. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** The first of the closest candidates, if it is close enough to be a slip of the hand. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        if (name.length() > LONGEST) {
            return Optional.empty();
        }
        int allowed = name.length() < 2 ? 0 : Math.max(1, name.length() / 3);
        String best = null;
        int least = 2 * allowed + 2;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) <= allowed) {
                int folded = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                int cost = 2 * folded + (distance(name, candidate) > folded ? 1 : 0);
                if (cost < least) {
                    least = cost;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** " Did you mean x?", or nothing. */
    public static String suggestion(String name, Collection<String> candidates) {
        return nearest(name, candidates).map(n -> " Did you mean " + n + "?").orElse("");
    }

    /** "a", "a and b", "a, b and c"; a long list is cut short with its count. */
    public static String list(List<String> names) {
        int count = names.size();
        if (count > 8) {
            return String.join(", ", names.subList(0, 6)) + " and " + (count - 6) + " more";
        }
        return count < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, count - 1)) + " and " + names.get(count - 1);
    }

    /** Optimal string alignment: insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
