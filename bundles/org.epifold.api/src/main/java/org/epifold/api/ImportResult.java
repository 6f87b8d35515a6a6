package org.epifold.api;

import java.util.List;
import org.epifold.analysis.Diagnostic;

/**
 * What {@code import} gives.
 *
 * @param text that of an {@code .epi} file, which has been read again to see that it loads
 * @param diagnostics what was guessed and what checking found, with the places in the imported file
 */
public record ImportResult(String text, List<Diagnostic> diagnostics) {
    public ImportResult {
        diagnostics = List.copyOf(diagnostics);
    }
}
