package org.epifold.analysis.dynamics.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Result;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code infer}.
 *
 * @param diagnostics without solutions, the error that says why
 */
public record InferenceResult(List<Solution> solutions, List<Diagnostic> diagnostics) implements Result {
    private static final double POOR = 0.05;

    public InferenceResult {
        solutions = List.copyOf(solutions);
        diagnostics = List.copyOf(diagnostics);
    }

    static InferenceResult none(String code, String message) {
        return new InferenceResult(List.of(), List.of(Diagnostic.error(code, message, null)));
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(
                switch (solutions.size()) {
                    case 0 -> "The survey gives no values for these parameters.";
                    case 1 ->
                        (solutions.get(0).imbalance() > POOR
                                        ? "The model fits the survey poorly. The best fit is "
                                        : "The survey gives ")
                                + solutions.get(0).sentence();
                    default ->
                        solutions.size()
                                + " sets of values explain the survey equally well; it cannot choose between them.";
                }));
        for (Solution solution : solutions) {
            if (solutions.size() > 1) {
                blocks.add(new Block.Heading("Solution " + (solutions.indexOf(solution) + 1)));
                blocks.add(new Block.Paragraph(solution.sentence()));
            }
            blocks.add(solution.table());
            solution.notes().forEach(note -> blocks.add(new Block.Caution(note)));
        }
        return blocks;
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return Json.object("solutions", solutions.stream().map(Solution::data).toList());
    }

    @Override
    public boolean complete() {
        return !solutions.isEmpty()
                && solutions.stream()
                        .map(Solution::analysis)
                        .allMatch(analysis -> analysis != null && analysis.complete());
    }
}
