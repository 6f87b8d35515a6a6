package org.epifold.figures.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.expression.text.Latex;
import org.epifold.model.Model;

/**
 * A report before it is given a format.
 *
 * @param symbols the LaTeX of each compartment and parameter, for the rows of tables that they head
 */
record Contents(String title, String subtitle, List<Section> sections, Map<String, String> symbols) {
    static Contents of(Model model, List<Section> sections) {
        Latex names = Latex.of(model);
        Map<String, String> symbols = new HashMap<>();
        Stream.concat(model.getCompartments().stream(), model.getParameters().stream())
                .forEach(symbol -> symbols.put(symbol.getName(), names.symbol(symbol.getName())));
        return new Contents(model.getName(), Objects.requireNonNullElse(model.getTitle(), ""), sections, symbols);
    }
}
