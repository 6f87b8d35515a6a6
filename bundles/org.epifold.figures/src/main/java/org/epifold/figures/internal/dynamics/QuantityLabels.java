package org.epifold.figures.internal.dynamics;

import java.util.List;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.model.Model;

/** How the quantities of a model are written in a figure. */
final class QuantityLabels {
    private final Latex latex;
    private final List<String> numbers;

    QuantityLabels(Model model) {
        latex = Latex.of(model);
        numbers = NumbersResult.names(model);
    }

    boolean isNumber(String name) {
        return numbers.contains(name);
    }

    Label of(String name) {
        return switch (numbers.indexOf(name)) {
            case 0 -> Label.maths("Re", "R_e");
            case 1 -> Label.maths("Rc", "R_c");
            default -> Label.name(name, latex);
        };
    }
}
