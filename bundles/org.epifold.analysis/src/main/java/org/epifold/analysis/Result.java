package org.epifold.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable answer. Front ends only render it. */
public interface Result {
    /** For a person: the verdict first, then the figures. */
    List<Block> summary();

    /**
     * For a program: the members of the JSON object, in order. A value is null, a string, a boolean, a number, a
     * {@code double[]}, or a list or map of these. A number that is not finite is written as null.
     */
    Map<String, @Nullable Object> data();

    /** What the analysis has to say about the model, beyond what checking it found. */
    default List<Diagnostic> diagnostics() {
        return List.of();
    }

    /** False if the work did not finish, so that this is only what was found until then; exit status 3. */
    default boolean complete() {
        return true;
    }
}
