package org.epifold.api.internal;

import java.nio.file.Path;
import java.util.Map;
import org.epifold.analysis.Progress;
import org.jspecify.annotations.Nullable;

/** Something from which a model can be read again and again, at other values. */
public interface ModelSource {
    @Nullable
    Path file();

    CheckedModel read(Map<String, Double> settings, Progress progress);
}
