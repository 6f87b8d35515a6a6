package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Latex;
import org.epifold.model.AgeStructure;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** {@code export --to latex}. */
public final class LatexExporter extends Format {
    /** Of LaTeX text, past which an equation goes on in the next line. */
    private static final int LINE = 90;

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
        Latex latex = Latex.of(model);
        List<String> equations = new ArrayList<>();
        for (Compartment compartment : model.getCompartments()) {
            progress.check();
            equations.add(equation(
                    "\\frac{d" + " " + latex.symbol(compartment.getName()) + "}{dt}",
                    compartment.getEquation(),
                    latex));
        }
        if (model.getAgeStructure() != null) {
            equations.addAll(ageStructure(model.getAgeStructure(), latex));
        }
        Stream.concat(model.getDefinitions().stream(), model.getParameters().stream())
                .filter(symbol -> !Listing.isNumber(symbol))
                .forEach(symbol ->
                        equations.add(equation(latex.symbol(symbol.getName()), Listing.value(symbol), latex)));
        List<String> notes = new ArrayList<>();
        if (model.getTimeUnit() != null) {
            notes.add("The unit of time is the " + Latex.text(model.getTimeUnit()) + ".");
        }
        model.getEvents().forEach(event -> notes.add(event(event, latex)));
        List<String> tables = new ArrayList<>(table("Parameter & Value & Range", parameters(scenario, latex)));
        tables.addAll(table("Compartment & Start & Infected", compartments(scenario, latex)));
        return new Template("model.tex.txt")
                .with("heading", Latex.text(listing.heading()))
                .with("equations", String.join(" \\\\\n", equations))
                .with("notes", notes)
                .with("tables", tables)
                .fill();
    }

    private static String equation(String left, Expression right, Latex latex) {
        List<Expression> terms = new ArrayList<>();
        collect(right, terms);
        StringBuilder text = new StringBuilder(left).append(" &=");
        int used = 0;
        for (Expression term : terms) {
            // As a sum, a term gets the brackets that it needs after a sign.
            String signed = latex.expression(Terms.of(Operator.SUM, Expressions.constant(0), term))
                    .substring(1)
                    .strip();
            int width = signed.replaceAll("\\\\[a-zA-Z]+", "x")
                            .replaceAll("[{}_^ ]|\\\\,", "")
                            .length()
                    * 2;
            if (used > 0 && used + width > LINE) {
                text.append(" \\\\\n  &\\quad");
                used = 0;
            }
            text.append(' ').append(term == terms.get(0) ? signed.replaceFirst("^\\+\\s*", "") : signed);
            used += width;
        }
        return terms.isEmpty() ? text + " 0" : text.toString();
    }

    private static void collect(Expression expression, List<Expression> terms) {
        if (expression instanceof Operation sum
                && (sum.getOperator() == Operator.SUM || sum.getOperator() == Operator.NEW)) {
            sum.getOperands().forEach(term -> collect(term, terms));
        } else {
            terms.add(expression);
        }
    }

    private static List<String> ageStructure(AgeStructure age, Latex latex) {
        return List.of(
                equation("\\text{greatest age}", age.getMaximumAge(), latex),
                equation("\\text{births}", age.getBirths(), latex),
                equation("\\text{mortality}(a)", age.getMortality(), latex),
                equation("\\text{removal}(\\tau, a)", age.getRemoval(), latex),
                equation("\\text{transmission}(a, b, \\tau)", age.getTransmission(), latex),
                equation("\\text{contacts}(P)", age.getContacts(), latex));
    }

    private static String event(Event event, Latex latex) {
        List<String> changes = new ArrayList<>();
        for (Assignment one : event.getAssignments()) {
            changes.add("$" + latex.symbol(one.getTarget().getName()) + "$ becomes $" + latex.expression(one.getValue())
                    + "$");
        }
        return "When $" + latex.expression(event.getCondition()) + "$, " + String.join(", ", changes) + ".";
    }

    private static List<String> parameters(Scenario scenario, Latex latex) {
        List<String> rows = new ArrayList<>();
        for (Parameter parameter : scenario.model().getParameters()) {
            Range range = scenario.range(parameter);
            String ends = parameter.getLower() == null
                    ? ""
                    : "$[" + rounded(range.lower()) + ", " + rounded(range.upper()) + "]$";
            rows.add(row(parameter, scenario.value(parameter), ends, latex));
        }
        return rows;
    }

    private static List<String> compartments(Scenario scenario, Latex latex) {
        List<Compartment> all = scenario.model().getCompartments();
        double[] start = all.isEmpty() ? new double[0] : scenario.start().toArray();
        return IntStream.range(0, all.size())
                .mapToObj(i -> row(all.get(i), start[i], all.get(i).isInfected() ? "yes" : "no", latex))
                .toList();
    }

    private static String row(Symbol symbol, double value, String third, Latex latex) {
        return "$" + latex.symbol(symbol.getName()) + "$ & $" + rounded(value) + "$ & " + third + " & "
                + Latex.text(Objects.requireNonNullElse(symbol.getDescription(), "")) + " \\\\";
    }

    /** Ten digits keep what was typed, and drop the rounding error of what was computed. */
    private static String rounded(double value) {
        return Double.isFinite(value) ? Latex.numeral(Numerals.format(value, 10)) : Latex.number(value);
    }

    private static List<String> table(String header, List<String> rows) {
        return rows.isEmpty()
                ? rows
                : new Template("table.tex.txt")
                        .with("header", header)
                        .with("rows", rows)
                        .fill()
                        .lines()
                        .toList();
    }
}
