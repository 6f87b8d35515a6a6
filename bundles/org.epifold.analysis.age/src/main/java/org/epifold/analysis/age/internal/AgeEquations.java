package org.epifold.analysis.age.internal;

import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.expression.text.Latex;
import org.epifold.expression.text.Names;
import org.epifold.model.AgeStructure;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/** The rates of an age-structured model, as a report states them. */
final class AgeEquations {
    private AgeEquations() {}

    static List<Block> of(Model model) {
        AgeStructure age = model.getAgeStructure();
        Latex names = Latex.of(model);
        Block legend = new Block.Paragraph("Inaba's model by age and time τ since infection. In mortality a is the age;"
                + " in removal it is the age at infection; in transmission it is the age of the susceptible, and b that"
                + " of the infective. P is the size of the population.");
        return Stream.of(
                        Stream.of(legend),
                        entry("maximum age", "", age.getMaximumAge(), names),
                        entry("births", "", age.getBirths(), names),
                        entry("mortality", "(a)", age.getMortality(), names),
                        entry("removal", "(\\tau, a)", age.getRemoval(), names),
                        entry("transmission", "(a, b, \\tau)", age.getTransmission(), names),
                        entry("contacts", "(P)", age.getContacts(), names))
                .flatMap(blocks -> blocks)
                .toList();
    }

    private static Stream<Block> entry(String name, String arguments, @Nullable Expression value, Latex names) {
        return Stream.ofNullable(value)
                .map(rate -> new Block.Formula(
                        name + " = " + Names.write(rate),
                        "\\text{" + name + "}" + arguments + " = " + names.expression(rate)));
    }
}
