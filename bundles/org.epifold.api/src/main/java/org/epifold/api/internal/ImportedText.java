package org.epifold.api.internal;

import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.language.internal.ModelReader;
import org.epifold.language.internal.Reading;
import org.epifold.sbml.internal.SbmlImport;
import org.jspecify.annotations.Nullable;

/** The text of an imported model, given out only once it has been read again. */
public final class ImportedText {
    private ImportedText() {}

    /**
     * Null if there is no model.
     *
     * @throws AnalysisException if the text would not load, since SBML may be larger than an {@code .epi} file may
     */
    public static @Nullable String of(SbmlImport read, Progress progress) {
        String text = read.text();
        Reading again = text == null ? null : ModelReader.read(text, null, Map.of(), progress);
        if (again != null && again.model() == null) {
            Diagnostic fault = again.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            throw AnalysisException.model(
                    fault.code(),
                    "This model cannot be written as an .epi file, but every command takes the SBML file itself. "
                            + fault.message(),
                    null);
        }
        return text;
    }
}
