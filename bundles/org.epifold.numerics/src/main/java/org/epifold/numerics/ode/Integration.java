package org.epifold.numerics.ode;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.Integrator.Outcome.End;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/** The {@link Integrator} of a tape, which can also apply events and run backwards. */
public final class Integration implements Integrator {
    /** A falling value is taken as 0 below this size, near the end of double precision. */
    public static final double UNDERFLOW = 1e-270;

    /** A time too short to be divided by. */
    static final double INSTANT = 1e-290;

    private static final double OVERFLOW = 1e290;

    /** Above this size a value has all its digits, whatever the underflow limit does. */
    private static final double RESOLVED = 1e20 * UNDERFLOW;

    /** A run may take as many steps as cost so many operations, within the two bounds that follow. */
    private static final long MOST_OPERATIONS = 5_000_000_000L;

    private static final int FEWEST_STEPS = 100_000;
    private static final int MOST_STEPS = 10_000_000;

    /** The first step after a crossing is at most this share of the whole time. */
    private static final double FIRST_STEP = 1e-3;

    /** A step of fewer units in the last place of the time than this is at the resolution of the clock. */
    private static final double FEW_TICKS = 1000;

    /** What happens within this share of the time elapsed happens at one moment. */
    private static final double MOMENT = 1e-9;

    /** A variable has lost its accuracy when the rounding of its rate is this share of it. */
    private static final double BLURRED = 1e-3;

    /** A variable that grows by this share in a step of a few ticks, with a tenth of that in rounding, nears a pole. */
    private static final double RACING = 1e-5;

    /** A right side that depends on time is sampled in at least so many steps, lest a pulse pass unseen. */
    private static final int FEWEST_FORCED_STEPS = 500;

    private static final int MOST_STALLS = 12;

    /** A rate that changes by less than this share at a switch has a corner there, and no jump. */
    private static final double JUMP = 1e-8;

    /** Where the solution ends, a variable below this share of its peak that is still falling has run out. */
    private static final double EMPTY = 1e-6;

    private final double[] inputs;
    private final SwitchedField field;
    private final Tolerance tolerance;
    private final Method explicit;
    private final boolean forced;
    private @Nullable Method implicit;
    private @Nullable Events events;
    private int mostSteps;
    private double longestStep = Double.NaN;

    /** In a variational system, the number of variables whose derivatives the others are; otherwise 0. */
    private int original;

    /**
     * Prepares it.
     *
     * @param inputs the values of all inputs; events change them in this array
     * @param accuracy the relative error allowed in one step
     * @param sense 1, or -1 to follow a field that does not depend on time backwards
     */
    public Integration(Tape rates, double[] inputs, double accuracy, int sense) {
        this.inputs = inputs;
        field = new SwitchedField(rates, inputs, sense);
        tolerance = new Tolerance(accuracy, field.size());
        explicit = new DormandPrince(field, tolerance);
        forced = rates.uses(rates.variables());
        mostSteps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_OPERATIONS / (rates.cost() + 1)));
    }

    /**
     * For the rates together with their variational equations. The state holds the variables, and then their
     * derivatives by each of the chosen inputs in turn.
     */
    public static Integration variational(Tape rates, double[] inputs, double accuracy, int... chosen) {
        int n = rates.variables();
        double[] wider = new double[inputs.length + n * chosen.length];
        System.arraycopy(inputs, n, wider, n * (1 + chosen.length), inputs.length - n);
        Integration integration = new Integration(rates.variational(chosen), wider, accuracy, 1);
        integration.original = n;
        return integration;
    }

    /**
     * For a variational system that serves Newton's method: a derivative near 0 needs no more digits than its variable
     * has, and sums that cancel are not computed again. That is many times faster.
     */
    public Integration forShooting() {
        tolerance.derivativesFrom(original);
        field.forShooting(original);
        return this;
    }

    public Integration with(Events these) {
        events = these;
        return this;
    }

    /** Bounds the steps of one run, in place of a bound that follows from the size of the system. */
    public Integration withMostSteps(int steps) {
        mostSteps = steps;
        return this;
    }

    /** Bounds the length of a step, in place of a bound that follows from the length of the run. */
    public Integration withLongestStep(double step) {
        longestStep = step;
        return this;
    }

    /** Whether, in the step that is being observed, the rounding of its rate has cost a variable all but 3 digits. */
    public boolean isBlurred(int variable, double value) {
        return value > RESOLVED && tolerance.absolute(variable) > BLURRED * value;
    }

    @Override
    public Outcome run(double[] state, double until, Observer observer) {
        return run(state, 0, until, observer);
    }

    /** From another time than 0. */
    public Outcome run(double[] state, double from, double until, Observer observer) {
        return new Run(state, from, until, observer).toEnd();
    }

    private Method method(boolean stiff) {
        if (!stiff) {
            return explicit;
        }
        if (implicit == null) {
            implicit = new Radau(field, tolerance);
        }
        return implicit;
    }

    private final class Run implements Method.Steps {
        private final double[] state;
        private final double until;
        private final Observer observer;
        private final CrossingSearch search;
        private final MethodChoice choice = new MethodChoice();
        private final double[] rates = new double[field.size()];
        private final double[] peak;
        private final int[] steps = new int[2];
        private double origin;
        private double time;
        private double lastStep = Double.POSITIVE_INFINITY;
        private double lastLook;
        private int sinceLook;
        private boolean crossed = true;
        private boolean stuck;
        private int crossings;
        private int looks;
        private double lastCount;
        private double lastCorner;
        private int stalls;
        private double lastStall = Double.NEGATIVE_INFINITY;
        private double slidingFrom = Double.NaN;
        private int culprit = -1;
        private @Nullable End end;

        Run(double[] state, double from, double until, Observer observer) {
            time = from;
            lastCount = from;
            this.state = state;
            this.until = until;
            this.observer = observer;
            peak = state.clone();
            search = new CrossingSearch(field, events == null ? null : events.triggers(), until);
        }

        Outcome toEnd() {
            while (end == null) {
                if (crossed) {
                    cross();
                }
                if (end == null && until - time <= INSTANT) {
                    end = End.REACHED;
                } else if (end == null) {
                    advance();
                }
            }
            return new Outcome(end, time, culprit, steps[0], steps[1], slidingFrom);
        }

        private void cross() {
            crossed = false;
            boolean moved = crossings++ == 0;
            if (events != null) {
                double[] earlier = state.clone();
                end = events.fire(time, state, inputs) ? null : End.CHATTERING;
                field.setParameters(inputs);
                moved |= !Arrays.equals(earlier, state);
            }
            int batch = 500 + 4 * field.free().switches();
            if (crossings % batch == 0 && isCrawling(10.0 * batch)) {
                end = field.isHolding() ? end : End.CHATTERING;
                field.stopHolding();
            }
            double[] before = original > 0 && !moved ? originalRates() : null;
            field.settle(time, state, moved);
            if (before != null && hasJumped(before, originalRates())) {
                end = End.JUMPED;
            }
            if (field.isSliding() && Double.isNaN(slidingFrom)) {
                slidingFrom = time;
            }
            search.restart(time, state);
            choice.restart();
            for (int i = 0; i < state.length; i++) {
                if (!Double.isFinite(state[i])) {
                    fail(End.UNDEFINED, i);
                }
            }
        }

        private double[] originalRates() {
            field.rates(time, state, rates);
            return Arrays.copyOf(rates, original);
        }

        private boolean hasJumped(double[] before, double[] after) {
            return IntStream.range(0, original)
                    .anyMatch(i ->
                            Math.abs(after[i] - before[i]) > JUMP * (Math.abs(before[i]) + Math.abs(state[i]) / until));
        }

        private void advance() {
            if (!field.rates(time, state, rates)) {
                fail(End.UNDEFINED, fastest());
                return;
            }
            field.linearise(time, state);
            double usual = forced ? until / FEWEST_FORCED_STEPS : until;
            double longest = Double.isNaN(longestStep) ? usual : Math.min(until, longestStep);
            double first = Math.min(Math.min(lastStep, FIRST_STEP * until), 0.1 / field.fastestRate());
            tolerance.measure(field, first);
            origin = time;
            lastLook = 0;
            sinceLook = 0;
            if (state.length == 0) {
                taken(0, until - time, state, elapsed -> state);
            } else if (!method(choice.isStiff()).advance(time, state.clone(), until - time, first, longest, this)
                    || stuck) {
                recover();
            }
        }

        @Override
        public boolean taken(double from, double to, double[] last, DoubleFunction<double[]> dense) {
            double reached = to >= (until - origin) - 4 * Math.ulp(until - origin) ? until : origin + to;
            DoubleFunction<double[]> solution =
                    t -> t >= reached ? last : dense.apply(Math.max(from, Math.min(to, t - origin)));
            double crossing = search.first(time, reached, solution);
            crossed = !Double.isNaN(crossing);
            time = crossed ? crossing : reached;
            lastStep = Math.max(to - from, MOMENT / FEW_TICKS * time);
            steps[choice.isStiff() ? 1 : 0]++;
            if (!observer.stretch(time, solution)) {
                end = End.STOPPED;
            } else if (steps[0] + steps[1] >= mostSteps) {
                end = End.EXHAUSTED;
            }
            if (to - from < FEW_TICKS * Math.ulp(time) && time - lastCorner > MOMENT * time) {
                watchForPole(last, to - from);
            }
            lastCorner = crossed ? time : lastCorner;
            System.arraycopy(solution.apply(time), 0, state, 0, state.length);
            if (crossed && search.foundCorner()) {
                // A variable that reaches 0 just here does so between two neighbouring times.
                double[] before = solution.apply(time - 2 * Math.ulp(time));
                Arrays.setAll(state, i -> state[i] < 0 && before[i] >= 0 ? 0 : state[i]);
            }
            for (int i = 0; i < state.length; i++) {
                peak[i] = Math.max(peak[i], state[i]);
                if (Math.abs(state[i]) > OVERFLOW) {
                    fail(End.BLOWN_UP, i);
                }
            }
            return end == null && !crossed && time < until && !(++sinceLook == MethodChoice.INTERVAL && review(to));
        }

        /** Steps have shrunk to the resolution of time. Near a pole, its rounding would let one jump over. */
        private void watchForPole(double[] next, double step) {
            field.linearise(time, next);
            tolerance.measure(field, 0);
            tolerance.forExplicitStep(step);
            for (int i = 0; i < state.length; i++) {
                double size = Math.abs(state[i]);
                if (size > RESOLVED
                        && Math.abs(next[i]) > (1 + RACING) * size
                        && tolerance.absolute(i) > RACING / 10 * size) {
                    fail(End.BLOWN_UP, i);
                }
            }
        }

        /** Whether the rest, at the pace since the last count, would take more steps than there are to spend. */
        private boolean isCrawling(double work) {
            boolean crawling = (time - lastCount) * mostSteps < work * (until - time);
            lastCount = time;
            return crawling;
        }

        private boolean review(double elapsed) {
            if (field.hasGivenUpHolding() && ++looks % 500 == 0 && isCrawling(500.0 * MethodChoice.INTERVAL)) {
                end = End.CHATTERING;
                return true;
            }
            field.linearise(time, state);
            double step = (elapsed - lastLook) / sinceLook;
            tolerance.measure(field, choice.isStiff() ? 0 : step);
            // Steps too short to move the clock are of use only while they grow.
            stuck = step < Math.ulp(time) && lastLook > 0.95 * elapsed;
            lastLook = elapsed;
            sinceLook = 0;
            return stuck || choice.review(step * field.fastestRate());
        }

        /**
         * No step moves time on. A variable that runs out in finite time, as under a square root, is put at 0; a jump
         * that is no switch, as of floor, is stepped over. If neither helps, the solution ends here.
         */
        private void recover() {
            stuck = false;
            double instant = 8 * Math.ulp(time);
            stalls = time - lastStall < MOMENT * time + INSTANT / MOMENT ? stalls + 1 : 0;
            lastStall = time;
            field.rates(time, state, rates);
            int suspect = fastest();
            if (stalls > MOST_STALLS) {
                boolean racing = Math.abs(rates[suspect]) * MOMENT * time > Math.abs(state[suspect]);
                fail(racing ? End.BLOWN_UP : End.UNDEFINED, suspect);
                return;
            }
            double[] before = state.clone();
            for (int i = 0; i < state.length; i++) {
                boolean runsOut = state[i] > 0 && state[i] < -FEW_TICKS * instant * rates[i];
                state[i] = runsOut ? 0 : state[i] + instant * rates[i];
            }
            if (!field.rates(time, state, rates)) {
                System.arraycopy(before, 0, state, 0, state.length);
            }
            time = Math.min(until, time + instant);
            crossed = true;
        }

        /** The variable that changes fastest for its size, or whose rate is not a number. */
        private int fastest() {
            int top = 0;
            double most = 0;
            for (int i = 0; i < state.length; i++) {
                double pace = state[i] == 0 ? 0 * rates[i] : Math.abs(rates[i] / state[i]);
                if (Double.isNaN(pace)) {
                    return i;
                } else if (pace > most) {
                    top = i;
                    most = pace;
                }
            }
            return top;
        }

        /** A variable that is just passing 0 is the likelier cause, since roots and logarithms end there. */
        private void fail(End reason, int variable) {
            end = reason;
            culprit = variable;
            field.rates(time, state, rates);
            boolean grown = reason == End.BLOWN_UP && Math.abs(state[variable]) > EMPTY * peak[variable];
            for (int i = 0; i < state.length && !grown; i++) {
                if (Math.abs(state[i]) < EMPTY * peak[i] && Math.abs(state[i]) < -EMPTY * time * rates[i]) {
                    end = End.RAN_OUT;
                    culprit = i;
                }
            }
        }
    }
}
