package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.expression.text.Latex;
import org.epifold.model.AgeStructure;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** {@code export --to latex}. */
public final class LatexExporter extends Format {
    /** In ems. A wider name leaves no room for its equation or its row, and is abbreviated. */
    private static final double WIDEST_NAME = 13;

    /** Between two columns. */
    private static final double GAP = 1.2;

    public LatexExporter() {
        super(
                "latex",
                "LaTeX",
                "tex",
                "A LaTeX document with the equations and tables of the parameters and compartments.",
                List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        Listing listing = new Listing(scenario);
        Model model = listing.model();
        List<String> notes = new ArrayList<>();
        if (model.getTimeUnit() != null) {
            notes.add("The unit of time is the " + words(model.getTimeUnit()) + ".");
        }
        abbreviateNames(model, notes);
        Latex latex = Latex.of(model);
        Map<String, Expression> sides = new LinkedHashMap<>();
        model.getCompartments()
                .forEach(one -> sides.put("\\frac{d " + latex.symbol(one.getName()) + "}{dt}", one.getEquation()));
        if (model.getAgeStructure() != null) {
            addAgeStructure(model.getAgeStructure(), sides);
        }
        Stream.concat(model.getDefinitions().stream(), model.getParameters().stream())
                .filter(symbol -> !Listing.isNumber(symbol))
                .forEach(symbol -> sides.put(latex.symbol(symbol.getName()), Listing.value(symbol)));
        LatexEquations equations = new LatexEquations(
                latex, sides.keySet().stream().mapToDouble(LatexWidth::of).reduce(3, Math::max));
        sides.forEach((left, right) -> {
            progress.check();
            equations.add(left, right);
        });
        Stream.concat(model.getPulses().stream(), model.getEvents().stream())
                .forEach(event -> notes.add(event(event, latex, equations)));
        List<String> tables =
                new ArrayList<>(table(List.of("Parameter", "Value", "Range"), parameters(scenario, model, latex)));
        tables.addAll(table(List.of("Compartment", "Start", "Infected"), compartments(scenario, model, latex)));
        Template document = new Template("model.tex.txt")
                .with("heading", words(listing.heading()))
                .with("equations", equations.blocks())
                .with("notes", notes.stream().map(note -> note + "\n").toList())
                .with("tables", tables);
        String substitutes = Latex.substitutes(document.with("substitutes", "").fill());
        return document.with("substitutes", substitutes.lines().toList()).fill();
    }

    private static void abbreviateNames(Model model, List<String> notes) {
        Latex latex = Latex.of(model);
        int count = 0;
        for (List<? extends Symbol> symbols :
                List.of(model.getCompartments(), model.getParameters(), model.getDefinitions())) {
            for (Symbol symbol : symbols) {
                String name = symbol.getName();
                if (LatexWidth.of(latex.symbol(name)) > WIDEST_NAME) {
                    do {
                        symbol.setName("x[" + ++count + "]");
                    } while (latex.isTaken(Latex.name(symbol.getName())));
                    notes.add("$" + latex.symbol(symbol.getName()) + "$ stands for " + words(name) + ".");
                }
            }
        }
    }

    /** Text in which even a long word, such as an address, can be broken. */
    private static String words(String text) {
        return Arrays.stream(text.replaceAll("\\p{Cc}", " ")
                        .replaceAll("\\S{12}(?=\\w{6})", "$0\n")
                        .split("\n"))
                .map(Latex::text)
                .collect(Collectors.joining("\\allowbreak{}"));
    }

    private static void addAgeStructure(AgeStructure age, Map<String, Expression> sides) {
        sides.put("\\text{greatest age}", age.getMaximumAge());
        sides.put("\\text{births}", age.getBirths());
        sides.put("\\text{mortality}(a)", age.getMortality());
        sides.put("\\text{removal}(\\tau, a)", age.getRemoval());
        sides.put("\\text{transmission}(a, b, \\tau)", age.getTransmission());
        sides.put("\\text{contacts}(P)", age.getContacts());
    }

    private static String event(Event event, Latex latex, LatexEquations equations) {
        String when = event.getInterval() == null
                ? "When " + equations.inline(event.getCondition())
                : "At each positive multiple of " + equations.inline(event.getInterval());
        List<String> changes = new ArrayList<>();
        for (Assignment one : event.getAssignments()) {
            changes.add(
                    "$" + latex.symbol(one.getTarget().getName()) + "$ becomes " + equations.inline(one.getValue()));
        }
        return when + ",\n" + String.join(",\n", changes) + ".";
    }

    private static List<List<String>> parameters(Scenario scenario, Model named, Latex latex) {
        List<List<String>> rows = new ArrayList<>();
        for (Parameter parameter : scenario.model().getParameters()) {
            Range range = scenario.range(parameter);
            String ends = parameter.getLower() == null
                    ? ""
                    : "$[" + rounded(range.lower()) + ", \\allowbreak " + rounded(range.upper()) + "]$";
            rows.add(row(named.getParameters().get(rows.size()), scenario.value(parameter), ends, latex));
        }
        return rows;
    }

    private static List<List<String>> compartments(Scenario scenario, Model named, Latex latex) {
        List<Compartment> all = named.getCompartments();
        double[] start = all.isEmpty() ? new double[0] : scenario.start().toArray();
        return IntStream.range(0, all.size())
                .mapToObj(i -> row(all.get(i), start[i], all.get(i).isInfected() ? "yes" : "no", latex))
                .toList();
    }

    private static List<String> row(Symbol symbol, double value, String third, Latex latex) {
        return List.of(
                "$" + latex.symbol(symbol.getName()) + "$",
                "$" + rounded(value) + "$",
                third,
                words(Objects.requireNonNullElse(symbol.getDescription(), "")));
    }

    /** Ten digits keep what was typed, and drop the rounding error of what was computed. */
    private static String rounded(double value) {
        return Double.isFinite(value) ? Latex.numeral(Numerals.format(value, 10)) : Latex.number(value);
    }

    /** The columns have fixed widths, since longtable would need a second run to align them. */
    private static List<String> table(List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> widths = new ArrayList<>();
        double rest = LatexEquations.TEXT_WIDTH;
        for (int column = 0; column < header.size(); column++) {
            double width = LatexWidth.of(header.get(column)) + 0.5;
            for (List<String> row : rows) {
                width = Math.max(width, Math.min(WIDEST_NAME, LatexWidth.of(row.get(column))));
            }
            widths.add("P{" + Numerals.format(width, 3) + "em}");
            rest -= width + GAP;
        }
        return new Template("table.tex.txt")
                .with("columns", String.join("", widths) + "P{" + Numerals.format(rest, 3) + "em}")
                .with("header", String.join(" & ", header))
                .with(
                        "rows",
                        rows.stream()
                                .map(row -> String.join(" & ", row) + " \\\\")
                                .toList())
                .fill()
                .lines()
                .toList();
    }
}
