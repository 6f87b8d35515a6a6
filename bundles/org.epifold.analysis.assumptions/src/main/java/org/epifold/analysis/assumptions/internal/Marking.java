package org.epifold.analysis.assumptions.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.SourceRange;

/** The data of the quick fix that marks flows as new infections. */
final class Marking {
    private Marking() {}

    /**
     * Pairs of a kind and a range: "flow" for a statement whose first word changes, "term" for what goes
     * into {@code new(...)}. Empty if no edit marks exactly these flows, as when a loop makes both kinds.
     */
    static String[] edits(Model model, List<Flow> flows) {
        Map<SourceRange, String> kinds = new LinkedHashMap<>();
        for (Flow flow : flows) {
            SourceRange range = flow.isRecovered() ? flow.getRate().getSource() : flow.getSource();
            if (range == null) {
                return new String[0];
            }
            kinds.put(range, flow.isRecovered() ? "term" : "flow");
        }
        Set<Flow> chosen = new HashSet<>(flows);
        if (model.getFlows().stream().anyMatch(flow -> !chosen.contains(flow) && kinds.containsKey(flow.getSource()))) {
            return new String[0];
        }
        return kinds.entrySet().stream()
                .flatMap(edit -> Stream.of(edit.getValue(), edit.getKey().toString()))
                .toArray(String[]::new);
    }
}
