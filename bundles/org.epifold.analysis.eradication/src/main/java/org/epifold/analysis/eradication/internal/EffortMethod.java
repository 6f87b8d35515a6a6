package org.epifold.analysis.eradication.internal;

import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.EradicationResult;

/** Computes {@code analyse} for one kind of model. Safe to call from several threads. */
@FunctionalInterface
public interface EffortMethod {
    EradicationResult analyse(Scenario scenario, Detail detail, Progress progress);
}
