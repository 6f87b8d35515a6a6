package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.Totals;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Latex;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A model in exact arithmetic. Compartment i is variable i. A parameter is a variable too, unless it is fixed at its
 * value or follows others, in which case its definition stands in for it.
 */
public final class SymbolicModel {
    private static final int MOST_COMPARTMENTS = 100;
    private static final int MOST_PARAMETERS = 200;
    private static final int SPARE_VARIABLES = 16;

    private final Scenario scenario;
    private final CompiledSystem system;
    private final Variables variables;
    private final Notation notation;
    private final Translation translation;
    private final Map<Parameter, Integer> free = new LinkedHashMap<>();
    private final Map<Parameter, Parameter> ties;
    private final BitSet compartments = new BitSet();
    private final BitSet infected = new BitSet();
    private final double[] present;
    private final Set<Fraction> conditions = new LinkedHashSet<>();
    private final List<String> narrowed = new ArrayList<>();

    /**
     * At a scenario, whose values decide between the branches of the algebra.
     *
     * @param fixed the parameters for which their values are put in
     * @param ties parameters that are replaced by others
     * @param names how many more long values may get a name; each makes all polynomials a little slower
     */
    public SymbolicModel(
            Scenario scenario, Predicate<Parameter> fixed, Map<Parameter, Parameter> ties, int names, Budget budget) {
        this.scenario = scenario;
        this.ties = ties;
        system = Totals.system(scenario, Totals.of(scenario));
        requireAtMost(system.size(), MOST_COMPARTMENTS, "compartments");
        List<Parameter> symbolic = independent(scenario).stream()
                .filter(parameter -> !fixed.test(parameter) && !ties.containsKey(parameter))
                .toList();
        requireAtMost(symbolic.size(), MOST_PARAMETERS, "parameters");
        // Beside its own variable, a compartment may need names for its entries in the null vectors.
        Algebra algebra =
                new Algebra(3 * system.size() + symbolic.size() + SPARE_VARIABLES + names + atomsNeeded(), budget);
        variables = new Variables(algebra);
        for (Compartment compartment : system.compartments()) {
            int variable = variables.add(compartment, new Range(0, Double.POSITIVE_INFINITY));
            compartments.set(variable);
            infected.set(variable, compartment.isInfected());
        }
        for (Parameter parameter : symbolic) {
            Range range = certainRange(parameter);
            boolean control = scenario.control().orElse(null) == parameter;
            free.put(parameter, variables.add(parameter, control ? NumericalInvasion.widened(range) : range));
        }
        present = point(scenario);
        notation = new Notation(variables, Latex.of(scenario.model()), present);
        translation = new Translation(this, variables::apply);
    }

    private static void requireAtMost(int count, int most, String what) {
        if (count > most) {
            throw NoFormula.unfinished("the model has " + count + " " + what + ", and the algebra takes " + most);
        }
    }

    private int atomsNeeded() {
        Set<Operator> rational = Set.of(Operator.SUM, Operator.NEGATE, Operator.PRODUCT, Operator.DIVIDE, Operator.NEW);
        int count = 0;
        for (var contents = scenario.model().eAllContents(); contents.hasNext() && count < MOST_PARAMETERS; ) {
            count += contents.next() instanceof Operation x && !rational.contains(x.getOperator()) ? 3 : 0;
        }
        return count;
    }

    /** The parameters that can be chosen freely: not the sizes of indices, nor those that follow others. */
    public static List<Parameter> independent(Scenario scenario) {
        return scenario.model().getParameters().stream()
                .filter(parameter -> !parameter.isStructural() && !follows(scenario, parameter))
                .toList();
    }

    /** Whether a parameter is at 0, which switches a mechanism off. The control never counts as such. */
    public static boolean isOff(Scenario scenario, Parameter parameter) {
        return scenario.value(parameter) == 0 && scenario.control().orElse(null) != parameter;
    }

    /** Whether a parameter changes with others. */
    public static boolean follows(Scenario scenario, Parameter parameter) {
        return !scenario.settings().containsKey(parameter.getName())
                && scenario.control().orElse(null) != parameter
                && Expressions.symbols(parameter.getValue()).stream()
                        .anyMatch(symbol -> !(symbol instanceof Parameter other && other.isStructural()));
    }

    /** An end of the range that moves with other parameters holds only at their present values, so it is given up. */
    private Range certainRange(Parameter parameter) {
        Range range = scenario.range(parameter);
        Predicate<@Nullable Expression> moves =
                end -> end != null && !Expressions.symbols(end).isEmpty();
        return new Range(
                moves.test(parameter.getLower()) ? Double.NEGATIVE_INFINITY : range.lower(),
                moves.test(parameter.getUpper()) ? Double.POSITIVE_INFINITY : range.upper());
    }

    /** What stands for a parameter that does not follow others. */
    Fraction parameter(Parameter parameter) {
        Integer variable = free.get(parameter);
        Parameter tied = ties.get(parameter);
        if (variable != null) {
            return algebra().variable(variable);
        } else if (tied != null) {
            return parameter(tied);

        } else if (!scenario.settings().containsKey(parameter.getName())
                && !(parameter.getValue() instanceof Constant)) {
            Fraction exact = translation.of(parameter.getValue());
            if (exact.isNumber()) {
                return exact;
            }
        }
        return algebra().number(scenario.value(parameter));
    }

    /**
     * Narrows the range of a parameter beyond which a flow would be negative, as p ≤ 1 for a rate (1 - p) b. The model
     * is ill posed there, so nothing is claimed about it.
     */
    void narrowRanges() {
        for (Flow flow : system.flows()) {
            // A lone term of an equation may be a gain or a loss, as its parameters decide.
            if (!flow.isRecovered() || flow.isInfection() || flow.getFrom() == null || flow.getTo() != null) {
                narrowBy(translation.of(flow.getRate()));
            }
        }
    }

    private void narrowBy(Fraction rate) {
        Fraction open = signs().undecided(rate);
        int v = open.variables().nextSetBit(0);
        if (open.variables().cardinality() != 1 || !free.containsValue(v) || open.degree(v) != 1) {
            return;
        }
        List<Fraction> line = open.coefficients(v);
        Fraction root = line.get(0).over(line.get(1)).times(-1);
        double end = root.coefficient().doubleValue();
        Range range = signs().range(v);
        boolean above = Signs.signum(line.get(1)) > 0;
        if (algebra().number(end).equals(root) && open.at(present) >= 0) {
            signs().confine(v, above ? new Range(end, range.upper()) : new Range(range.lower(), end));
            narrowed.add(variables.symbol(v).getName() + (above ? " >= " : " <= ") + Numerals.exact(end));
        }
    }

    /** The bounds that were taken on parameters because a flow is negative beyond them. */
    public List<String> narrowed() {
        return narrowed;
    }

    /** The sign at the present values. Unless it is certain, it becomes one of the {@link #conditions}. */
    public int decide(Fraction fraction) {
        int sign = signs().of(fraction);
        if (sign == 0 && !fraction.isZero()) {
            if (fraction.imbalance(present()) < Tolerances.ROUNDING) {
                throw NoFormula.because("the disease-free state lies on a corner of min, max, abs or if");
            }
            sign = fraction.at(present) > 0 ? 1 : -1;
            conditions.add(signs().undecided(fraction.times(sign)));
        }
        return sign;
    }

    /** What must stay positive for the branches taken at the present values to be the right ones. */
    public Set<Fraction> conditions() {
        return conditions;
    }

    /** That something is positive, as text. */
    public String inequality(Fraction positive) {
        return notation.positive(notation.term(positive)).text();
    }

    /** The value of each variable in a scenario, with the compartments at 0. */
    public double[] point(Scenario values) {
        double[] point = new double[algebra().variables()];
        free.forEach((parameter, variable) -> point[variable] = values.value(parameter));
        return variables.complete(point);
    }

    /** The point at which branches are decided. A caller may write a state into it. */
    public double[] present() {
        return variables.complete(present);
    }

    /** The parameters that are variables. */
    public List<Parameter> parameters() {
        return List.copyOf(free.keySet());
    }

    /** The variable of the control. */
    public int control() {
        return scenario.control()
                .map(free::get)
                .orElseThrow(() -> NoFormula.because("the model has no parameter that serves as the control"));
    }

    /** The value of an expression, with an atom for whatever is not rational. */
    public Fraction value(@Nullable Expression expression) {
        return expression == null ? algebra().zero() : translation.of(expression);
    }

    /** The net rate of change of a compartment, from something that each flow carries. */
    public Fraction balance(int compartment, List<Fraction> flows) {
        List<Fraction> terms = new ArrayList<>();
        for (int f = 0; f < flows.size(); f++) {
            int sign = (system.to(f) == compartment ? 1 : 0) - (system.from(f) == compartment ? 1 : 0);
            terms.add(flows.get(f).times(sign));
        }
        return algebra().sum(terms);
    }

    public Scenario scenario() {
        return scenario;
    }

    public CompiledSystem system() {
        return system;
    }

    public Variables variables() {
        return variables;
    }

    public Algebra algebra() {
        return variables.algebra();
    }

    public Signs signs() {
        return variables.signs();
    }

    public Notation notation() {
        return notation;
    }

    public BitSet compartments() {
        return compartments;
    }

    public BitSet infected() {
        return infected;
    }
}
