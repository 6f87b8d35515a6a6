package org.epifold.exchange.internal;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;
import static org.epifold.expression.Expressions.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.CodePrinter;
import org.epifold.expression.text.Dialect;
import org.epifold.expression.text.Identifiers;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.model.Time;

/** The input of XPPAUT 6, whose names are short and blind to case, and whose tables and lines have fixed sizes. */
final class OdeFile {
    private static final int LONGEST_NAME = 9;
    private static final int LONGEST_FORMULA = 40;
    private static final int MOST_PARAMETERS = 280;
    private static final int MOST_NAMES = 1900;
    private static final int MOST_LINES = 4900;
    private static final int MOST_ASSIGNMENTS = 20;
    private static final String RESERVED = """
            t pi sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 abs sqrt heav sign ceil flr
            mod max min ran normal poisson besselj bessely besseli erf erfc lgamma delay del_shft shift ishift
            hom_bcs if then else not sum of set start end nxxqq mouse_x mouse_y mouse_vx mouse_vy out_put arret
            no_interp d done asinh acosh atanh expm1 log1p powm1
            arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9 arg10 arg11 arg12
            arg13 arg14 arg15 arg16 arg17 arg18 arg19 arg20""";

    private final Scenario scenario;
    private final Listing listing;
    private final Model model;
    private final double[] start;
    private final Set<Symbol> written = new HashSet<>();
    private final CodePrinter formulas = new CodePrinter(Dialect.XPP, this::name);
    private final List<String> lines = new ArrayList<>();

    OdeFile(Scenario scenario) {
        this.scenario = scenario;
        listing = new Listing(scenario);
        model = listing.model();
        start = scenario.start().toArray();
    }

    String text(Span span, Progress progress) {
        limit(start.length, MOST_NAMES, "names");
        Listing copy = new Listing(scenario);
        copy.shorten(LONGEST_FORMULA);
        Switches switches = new Switches(copy.equations());
        double steps = fixedSteps(switches, span, progress);
        int between = (int) Math.max(1, Math.ceil(steps / (span.points() - 1)));
        double step = span.until() / (span.points() - 1) / between;
        // CVODE cannot pass a jump in the inflow of an empty compartment unless it may err there.
        String absoluteError = switches.isEmpty() ? "1e-20" : "1e-12";
        addFlags(step);
        Set<Symbol> targets = prepareAssignments();
        listing.shorten(LONGEST_FORMULA);
        listing.name(new Identifiers(RESERVED, LONGEST_NAME, true));
        List<Parameter> numbers =
                model.getParameters().stream().filter(Listing::isNumber).toList();
        // The elements of large tables give way, and are written into the formulas.
        numbers.stream()
                .filter(one -> Double.isFinite(((Constant) one.getValue()).getValue()))
                .filter(one ->
                        numbers.size() <= MOST_PARAMETERS || one.getSubscripts().isEmpty() || targets.contains(one))
                .forEach(written::add);
        List<Expression> roots = new ArrayList<>(listing.equations());
        roots.addAll(listing.eventFormulas());

        List<Symbol> fixed = Listing.ordered(roots, Symbol.class).stream()
                .filter(symbol -> !(symbol instanceof Compartment) && !Listing.isNumber(symbol))
                .toList();
        limit(written.size(), MOST_PARAMETERS, "parameters");
        limit(written.size() + fixed.size() + start.length, MOST_NAMES, "names");

        numbers.stream().filter(written::contains).forEach(one -> declare(one, "par ", formulas.value(one.getValue())));
        lines.add("");
        for (int i = 0; i < start.length; i++) {
            declare(model.getCompartments().get(i), "init ", Dialect.XPP.numeral(start[i]));
        }
        lines.add("");
        fixed.forEach(symbol -> declare(symbol, "", formulas.value(Listing.value(symbol))));
        model.getCompartments().forEach(one -> lines.add(name(one) + "'=" + formulas.value(one.getEquation())));
        model.getEvents().forEach(this::event);
        if (lines.size() > MOST_LINES) {
            lines.removeIf(line -> line.startsWith("#"));
        }
        return new Template("simulation.ode.txt")
                .with("heading", Dialect.XPP.comment(listing.heading()))
                .with("functions", formulas.definitions())
                .with("model", lines)
                .with("until", Numerals.exact(span.until()))
                .with("step", Numerals.exact(step))
                .with("between", between)
                // XPPAUT hands CVODE the two tolerances the other way round, so that atol is the relative one.
                .with("method", steps > 0 ? "meth=rungekutta" : "meth=cvode, atol=1e-10, tol=" + absoluteError)
                .with("rows", span.points() + 1000)
                .fill();
    }

    /**
     * The number of Runge-Kutta steps, or 0 for CVODE. XPPAUT's adaptive methods take no bound on their steps, and so
     * pass over a pulse. They lose a deep trough, and they place an event by a straight line between two rows.
     */
    private double fixedSteps(Switches switches, Span span, Progress progress) {
        boolean eventless = model.getEvents().isEmpty();
        boolean plain =
                eventless && switches.isEmpty() && !CompiledSystem.of(scenario).isTimeDependent();
        FixedSteps steps = new FixedSteps(scenario, span, progress);
        if (steps.suffice()) {
            // CVODE gives up after 2,000 steps between two rows, and takes tens for each of Epifold's.
            return plain && !steps.rebounds() && steps.busiestRow() < 50 ? 0 : steps.count();
        } else if (eventless && switches.areOne() && !steps.rebounds()) {
            return 0;
        }
        throw AnalysisException.model(
                "too-large",
                "XPPAUT needs equal steps for the switches, events or deep troughs of this model, and more than "
                        + Numerals.exact(FixedSteps.MOST) + " of them up to t = " + Numerals.exact(span.until())
                        + ". Lower --until, or export to python or r.",
                null);
    }

    /**
     * Gives each event a flag, whose margin rises through 0 where the condition turns true.
     *
     * <p>After an event XPPAUT goes back in time, but keeps the margins of the end of the step, and so would lose a
     * second event in that step. Hence all margins are negative until it has caught up. A parameter remembers which
     * events have fired, and a second flag clears it when the condition turns false.
     */
    private void addFlags(double step) {
        Expression time = ModelFactory.eINSTANCE.createTime();
        Symbol reached = listing.define("reached", EcoreUtil.copy(time), false);
        // XPPAUT sees no event in its first step, so a condition that holds there is made to turn true just after.
        Expression waiting = operation(
                Operator.OR,
                operation(Operator.LESS, time, reference(reached)),
                operation(Operator.LESS, time, constant(1.001 * step)));
        double push = step / 1000;
        for (Event event : List.copyOf(model.getEvents())) {
            // Time meets a fixed value once, and from below.
            if (event.getCondition() instanceof Operation test
                    && test.getOperator() == Operator.EQUAL
                    && test.getOperands().get(0) instanceof Time
                    && isFixed(test.getOperands().get(1))) {
                test.setOperator(Operator.GREATER_EQUAL);
            }
            // XPPAUT misses an event whose margin is 0 at the end of a step, so the margin jumps over 0.
            Expression jump = operation(Operator.IF, event.getCondition(), constant(push), constant(-push));
            Expression margin =
                    reference(listing.define("margin", Expressions.sum(margin(event.getCondition()), jump), false));
            Symbol fired = listing.define("fired", constant(0), true);
            Event clearing = ModelFactory.eINSTANCE.createEvent();
            model.getEvents().add(clearing);
            for (Event flag : List.of(event, clearing)) {
                int before = flag == event ? 0 : 1;
                Expression idle = operation(
                        Operator.OR, waiting, operation(Operator.NOT_EQUAL, reference(fired), constant(before)));
                flag.setCondition(operation(
                        Operator.IF, idle, constant(-push), flag == event ? margin : Expressions.negate(margin)));
                Assignment assignment = ModelFactory.eINSTANCE.createAssignment();
                assignment.setTarget(fired);
                assignment.setValue(constant(1 - before));
                flag.getAssignments().add(assignment);
            }
        }
    }

    /** Names each assigned value, which XPPAUT then computes before it assigns any. Returns the targets. */
    private Set<Symbol> prepareAssignments() {
        // XPPAUT can assign only to plain numbers.
        StoredModel.assignThroughSwitches(model, parameter -> !Listing.isNumber(parameter));
        Set<Symbol> targets = new HashSet<>();
        for (Event event : model.getEvents()) {
            for (Assignment assignment : event.getAssignments()) {
                if (!(assignment.getValue() instanceof Constant)) {
                    assignment.setValue(reference(listing.define("value", assignment.getValue(), false)));
                }
                targets.add(assignment.getTarget());
            }
        }
        return targets;
    }

    /** Whether it is a time of the run that no event changes. */
    private boolean isFixed(Expression moment) {
        Expression value = moment;
        if (moment instanceof Reference reference && Listing.isNumber(reference.getSymbol())) {
            boolean assigned = model.getEvents().stream()
                    .flatMap(event -> event.getAssignments().stream())
                    .anyMatch(assignment -> assignment.getTarget() == reference.getSymbol());
            value = assigned ? moment : Listing.value(reference.getSymbol());
        }
        return value instanceof Constant constant && constant.getValue() >= 0;
    }

    /** A number that rises through 0 where the condition turns true. */
    private static Expression margin(Expression condition) {
        if (condition instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            return margin(let.getValue());
        } else if (condition instanceof Operation operation) {
            List<Expression> x = operation.getOperands();
            Operator operator = operation.getOperator();
            if (operator == Operator.AND || operator == Operator.OR) {
                return operation(
                        operator == Operator.AND ? Operator.MIN : Operator.MAX,
                        x.stream().map(OdeFile::margin).toArray(Expression[]::new));
            } else if (operator == Operator.NOT) {
                return Expressions.negate(margin(x.get(0)));
            } else if (Expressions.isComparison(operator) && isContinuous(operation)) {
                return switch (operator) {
                    case GREATER, GREATER_EQUAL -> Expressions.sum(x.get(0), Expressions.negate(x.get(1)));
                    case LESS, LESS_EQUAL -> Expressions.sum(x.get(1), Expressions.negate(x.get(0)));
                    default ->
                        throw AnalysisException.model(
                                "unsupported",
                                "XPPAUT cannot find the moment at which two changing values are equal. Write >= or <=.",
                                condition.getSource());
                };
            }
        }
        return operation(Operator.IF, condition, constant(Float.MAX_VALUE), constant(-Float.MAX_VALUE));
    }

    /** Whether it changes with the time or the state, other than in the steps of floor and ceil. */
    private static boolean isContinuous(Expression expression) {
        Set<Symbol> continuous = new HashSet<>();
        for (Symbol symbol : Listing.ordered(List.of(expression), Symbol.class)) {
            if (symbol instanceof Compartment || isContinuous(Listing.value(symbol), continuous)) {
                continuous.add(symbol);
            }
        }
        return isContinuous(expression, continuous);
    }

    private static boolean isContinuous(Expression expression, Set<Symbol> continuous) {
        if (expression instanceof Operation operation) {
            return operation.getOperator() != Operator.FLOOR
                    && operation.getOperator() != Operator.CEIL
                    && operation.getOperands().stream().anyMatch(operand -> isContinuous(operand, continuous));
        }
        return expression instanceof Time
                || (expression instanceof Reference one && continuous.contains(one.getSymbol()));
    }

    private void event(Event event) {
        limit(event.getAssignments().size(), MOST_ASSIGNMENTS, "assignments in an event");
        lines.add(event.getAssignments().stream()
                .map(one -> name(one.getTarget()) + "=" + formulas.value(one.getValue()))
                .collect(Collectors.joining(";", "global 1 " + formulas.value(event.getCondition()) + " {", "}")));
    }

    private void declare(Symbol symbol, String keyword, String value) {
        if (!listing.remark(symbol).isBlank()) {
            lines.add("# " + Dialect.XPP.comment(listing.remark(symbol)));
        }
        lines.add(keyword + name(symbol) + "=" + value);
    }

    private String name(Symbol symbol) {
        return Listing.isNumber(symbol) && !written.contains(symbol)
                ? "(" + Dialect.XPP.numeral(((Constant) Listing.value(symbol)).getValue()) + ")"
                : listing.name(symbol);
    }

    private static void limit(int count, int most, String what) {
        if (count > most) {
            throw AnalysisException.model(
                    "too-large",
                    "XPPAUT takes up to " + most + " " + what + ", but this model needs " + count + ".",
                    null);
        }
    }
}
