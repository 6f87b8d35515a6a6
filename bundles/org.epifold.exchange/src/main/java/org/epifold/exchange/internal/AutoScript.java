package org.epifold.exchange.internal;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.expression.Expressions;
import org.epifold.expression.Partials;
import org.epifold.expression.text.CodePrinter;
import org.epifold.expression.text.Dialect;
import org.epifold.expression.text.Identifiers;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.linear.LinearForm;

/**
 * The equations for AUTO-07p in Fortran, with their exact Jacobian, inside a script that runs them.
 *
 * <p>A let that depends on the state or the control has a column of {@code chain} for its gradient, with the control
 * in row 0, so that the text grows with the model's own length and not with its square.
 */
final class AutoScript {
    /** Totals that agree to this share differ only by the solver's error. */
    private static final double SAME_TOTAL = 1e-9;

    private static final int LONGEST_FORMULA = 40;
    private static final int WIDTH = 100;
    private static final String RESERVED = """
            func stpnt pvls bcnd icnd fopt ndim u icp par ijac f dfdu dfdp chain row store t merge dble min max
            abs exp log log10 sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh round_down
            gamma if end functions ieee_value ieee_positive_inf ieee_quiet_nan expm1 log1p powm1""";

    private final EndemicStart start;
    private final Listing listing;
    private final Model model;
    private final Parameter control;
    private final CodePrinter formulas;
    private final Map<Symbol, Integer> unknowns = new LinkedHashMap<>();
    private final Map<Symbol, Integer> columns = new HashMap<>();
    private final Map<Symbol, Integer> positions = new HashMap<>();
    private final List<Expression> equations = new ArrayList<>();
    private final Symbol infected;

    AutoScript(EndemicStart start, Progress progress) {
        this.start = start;
        listing = new Listing(start.scenario());
        model = listing.model();
        control = model.getControl();
        List<Compartment> compartments = model.getCompartments();
        compartments.forEach(compartment -> positions.put(compartment, positions.size()));
        List<Expression> cases = new ArrayList<>();
        compartments.stream().filter(Compartment::isInfected).forEach(one -> cases.add(reference(one)));
        infected = listing.define("infected", Expressions.sum(cases), false);
        Set<Symbol> eliminated = eliminateConserved(progress);
        listing.shorten(LONGEST_FORMULA);
        listing.name(new Identifiers(RESERVED, 31, true));
        formulas = new CodePrinter(Dialect.FORTRAN, listing::name);
        for (Compartment compartment : compartments) {
            if (!Double.isNaN(start.state()[position(compartment)]) && !eliminated.contains(compartment)) {
                unknowns.put(compartment, unknowns.size() + 1);
                equations.add(compartment.getEquation());
            }
        }
    }

    /** A conserved total would make the Jacobian singular, so one of its members becomes a let of the others. */
    private Set<Symbol> eliminateConserved(Progress progress) {
        AutonomousSystem work = new AutonomousSystem(start.scenario(), progress);
        Map<Symbol, Symbol> replacements = new HashMap<>();
        List<LinearForm> totals =
                new ArrayList<>(work.conservedTotals(work.network().dynamic()));
        totals.addAll(work.system().sums());
        for (LinearForm total : totals) {
            double sum = total.apply(start.state());
            // The start values may depend on the control; but a chosen disease-free state has a total of its own.
            boolean fromStart = Math.abs(total.apply(work.startValues()) - sum) <= SAME_TOTAL * Math.abs(sum);
            List<Expression> terms = new ArrayList<>(fromStart ? List.of() : List.of(constant(sum)));
            double pivotWeight = 1;
            for (int k = 0; k < total.members().length; k++) {
                Compartment member = model.getCompartments().get(total.members()[k]);
                if (fromStart) {
                    terms.add(Expressions.product(constant(total.weights()[k]), member.getStart()));
                }
                if (total.members()[k] == total.pivot()) {
                    pivotWeight = total.weights()[k];
                } else {
                    terms.add(Expressions.negate(Expressions.product(constant(total.weights()[k]), reference(member))));
                }
            }
            Compartment pivot = model.getCompartments().get(total.pivot());
            Expression rest = Expressions.product(constant(1 / pivotWeight), Expressions.sum(terms));
            replacements.put(pivot, listing.define(pivot.getName() + "_rest", rest, false));
        }
        model.eAllContents().forEachRemaining(node -> {
            if (node instanceof Reference reference) {
                reference.setSymbol(replacements.getOrDefault(reference.getSymbol(), reference.getSymbol()));
            }
        });
        return replacements.keySet();
    }

    String text() {
        List<String> rates = new ArrayList<>();
        List<String> gradients = new ArrayList<>();
        List<String> jacobian = new ArrayList<>();
        List<String> state = new ArrayList<>();
        for (Symbol let : computed(equations)) {
            Map<Symbol, Expression> partials = Partials.of(Listing.value(let), this::varies);
            if (!partials.isEmpty()) {
                columns.put(let, columns.size() + 1);
                gradients.addAll(gradient(partials, "chain(%s, " + columns.size() + ")"));
            }
        }
        unknowns.forEach((symbol, i) -> {
            Expression equation = ((Compartment) symbol).getEquation();
            rates.add("f(" + i + ") = (" + formulas.value(equation) + ") / " + scale(symbol));
            jacobian.add("row = 0");
            jacobian.addAll(gradient(Partials.of(equation, this::varies), "row(%s)"));
            jacobian.add("call store(" + i + ", " + scale(symbol) + ")");
            state.add("u(" + i + ") = " + Dialect.FORTRAN.numeral(start.state()[position(symbol)]) + " / "
                    + scale(symbol));
        });
        String fortran = new Template("equations.f90.txt")
                .with("columns", columns.size())
                .with("values", values(equations))
                .with("rates", rates)
                .with("gradients", gradients)
                .with("jacobian", jacobian)
                .with("control", formulas.value(control.getValue()))
                .with("scale", scale(control))
                .with("state", state)
                .with("prevalence", values(List.of(reference(infected))))
                .with("infected", listing.name(infected))
                .fill();
        Range window = start.window();
        double cases = model.getCompartments().stream()
                .filter(Compartment::isInfected)
                .mapToDouble(one -> start.scale()[position(one)])
                .sum();
        double length = Math.sqrt(unknowns.size());
        return new Template("continuation.auto.txt")
                .with("heading", Dialect.PYTHON.comment(listing.heading()))
                .with("control", listing.name(control))
                .with("size", unknowns.size())
                .with("overshoot", Numerals.format(-0.05 * cases, 2))
                .with("lower", Numerals.exact(window.lower() / controlScale()))
                .with("upper", Numerals.exact(window.upper() / controlScale()))
                .with("step", Numerals.format(0.002 * length, 2))
                .with("longestStep", Numerals.format(0.02 * length, 2))
                .with(
                        "fortran",
                        fortran.lines()
                                .flatMap(AutoScript::continued)
                                .map(line -> Dialect.quote(line) + ",")
                                .toList())
                .fill();
    }

    private List<Symbol> computed(List<Expression> roots) {
        return Listing.ordered(roots, Symbol.class).stream()
                .filter(symbol -> !(symbol instanceof Compartment) && symbol != control)
                .toList();
    }

    /** Declares and computes all that the formulas need. */
    private List<String> values(List<Expression> roots) {
        List<Symbol> needed = Listing.ordered(roots, Symbol.class);
        List<String> lines = new ArrayList<>();
        needed.forEach(symbol -> lines.add("double precision :: " + listing.name(symbol)));
        for (Symbol symbol : needed) {
            String value;
            if (symbol instanceof Compartment) {
                value = "u(" + unknowns.get(symbol) + ") * " + scale(symbol);
            } else {
                value = symbol == control ? "par(1) * " + scale(control) : formulas.value(Listing.value(symbol));
            }
            lines.add(listing.name(symbol) + " = " + value);
        }
        return lines;
    }

    /** Adds each partial derivative to a vector, whose elements are given by a pattern. */
    private List<String> gradient(Map<Symbol, Expression> partials, String vector) {
        List<String> lines = new ArrayList<>();
        // The sum only holds them, so that one that is a constant can be replaced.
        List<Expression> folded = Expressions.operation(Operator.SUM, List.copyOf(partials.values()))
                .getOperands();
        Constants.fold(folded);
        for (Symbol symbol : partials.keySet()) {
            Expression partial = folded.get(lines.size());
            boolean let = columns.containsKey(symbol);
            String target = vector.formatted(let ? ":" : unknowns.getOrDefault(symbol, 0));
            String factor = let ? " * chain(:, " + columns.get(symbol) + ")" : " * " + scale(symbol);
            lines.add(target + " = " + target + " + (" + formulas.value(partial) + ")" + factor);
        }
        return lines;
    }

    private boolean varies(Symbol symbol) {
        return symbol == control || unknowns.containsKey(symbol) || columns.containsKey(symbol);
    }

    private String scale(Symbol symbol) {
        return Dialect.FORTRAN.numeral(symbol == control ? controlScale() : start.scale()[position(symbol)]);
    }

    /** So that the control weighs as much in a step as all compartments together. */
    private double controlScale() {
        return start.controlScale() / Math.rint(Math.sqrt(unknowns.size()));
    }

    private int position(Symbol compartment) {
        return Objects.requireNonNull(positions.get(compartment));
    }

    /** Fortran's lines end at 132 characters. With an ampersand on both sides, a break may fall anywhere. */
    private static Stream<String> continued(String line) {
        int count = Math.max(1, (line.length() + WIDTH - 1) / WIDTH);
        return IntStream.range(0, count)
                .mapToObj(i -> (i == 0 ? "" : "    &")
                        + line.substring(i * WIDTH, Math.min(line.length(), (i + 1) * WIDTH))
                        + (i + 1 < count ? "&" : ""));
    }
}
