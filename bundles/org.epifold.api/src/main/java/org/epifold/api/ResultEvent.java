package org.epifold.api;

import java.nio.file.Path;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A new result, and what it is about.
 *
 * @param file the model's file; null for a text that has none
 * @param analysis the id of the analysis, such as {@code analyse}
 */
public record ResultEvent(@Nullable Path file, Scenario scenario, String analysis, Result result) {}
