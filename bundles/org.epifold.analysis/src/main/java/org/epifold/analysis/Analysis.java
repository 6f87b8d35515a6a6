package org.epifold.analysis;

/** A question that can be asked of a model: a command on the command line, and a result in the workbench. */
public interface Analysis extends Contribution {
    /**
     * Answers it. May be called from several threads at once.
     *
     * @throws AnalysisException if there is nothing to show
     */
    Result run(Scenario scenario, Options options, Progress progress);
}
