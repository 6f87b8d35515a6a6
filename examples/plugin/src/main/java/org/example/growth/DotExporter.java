package org.example.growth;

import org.epifold.analysis.Exporter;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;

/** Writes the flows between compartments for Graphviz, with infections dashed. */
public final class DotExporter implements Exporter {
    @Override
    public String id() {
        return "dot";
    }

    @Override
    public String title() {
        return "Graphviz";
    }

    @Override
    public String description() {
        return "The flows between compartments, as a graph for Graphviz.";
    }

    @Override
    public String extension() {
        return "dot";
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        StringBuilder dot = new StringBuilder("digraph {\n");
        for (Flow flow : scenario.model().getFlows()) {
            progress.check();
            if (flow.getFrom() != null && flow.getTo() != null) {
                String style = flow.isInfection() ? " [style=dashed]" : "";
                dot.append("  " + node(flow.getFrom()) + " -> " + node(flow.getTo()) + style + ";\n");
            }
        }
        return dot.append("}\n").toString();
    }

    private static String node(Compartment compartment) {
        return '"' + compartment.getName().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
