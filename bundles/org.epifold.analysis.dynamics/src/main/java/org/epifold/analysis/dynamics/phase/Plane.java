package org.epifold.analysis.dynamics.phase;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;

/** The states that two compartments stand for. */
public final class Plane {
    /** Rates whose sum is below this share of the largest cancel but for rounding. */
    private static final double CONSERVED = 1e-11;

    /** A point of a grid that rounding puts past the total by this share is still in the plane. */
    private static final double ON_EDGE = 1e-9;

    private final int x;
    private final int y;
    private final int rest;
    private final double total;
    private final boolean whole;
    private final boolean line;
    private final double[] start;

    private Plane(Scenario scenario, int x, int y, int[] dynamic) {
        this.x = x;
        this.y = y;
        CompiledSystem system = CompiledSystem.of(scenario);
        start = scenario.start().toArray();
        boolean[] others = new boolean[start.length];
        Arrays.stream(dynamic).forEach(i -> others[i] = i != x && i != y);
        boolean[] driven = system.rates().tape().dependence(others);
        boolean alone = !driven[x] && !driven[y];
        int[] population = FlowNetwork.of(system).populations().stream()
                .filter(members -> Arrays.binarySearch(members, x) >= 0 && Arrays.binarySearch(members, y) >= 0)
                .flatMapToInt(Arrays::stream)
                .filter(i -> Arrays.binarySearch(dynamic, i) >= 0)
                .toArray();
        double size = Vectors.sum(start, population);
        boolean closed = keeps(scenario, population, size) && keeps(scenario, population, 2 * size);
        line = closed && population.length == 2 && alone;
        if (dynamic.length == 3 && !line) {
            total = constantTotal(scenario, dynamic, start);
            rest = Double.isNaN(total) ? -1 : IntList.where(others)[0];
        } else {
            // Another size of a closed population would have other equilibria, so one compartment makes up for the two.
            rest = closed && !alone
                    ? Arrays.stream(population).filter(i -> others[i]).reduce(-1, (a, b) -> b)
                    : -1;
            total = rest >= 0 ? start[x] + start[y] + start[rest] : line ? size : Double.NaN;
        }
        whole = alone || (rest >= 0 && dynamic.length == 3);
    }

    /**
     * Makes it. Where a compartment is -1, an infected one is taken for y, and one that it draws from for x.
     *
     * @throws AnalysisException if the two cannot span a plane
     */
    public static Plane of(Scenario scenario, int chosenX, int chosenY) {
        CompiledSystem system = CompiledSystem.of(scenario);
        int[] dynamic = FlowNetwork.of(system).dynamic();
        if (dynamic.length < 2) {
            throw AnalysisException.usage("A phase plane needs two compartments that do more than accumulate.");
        }
        int y = chosenY >= 0 ? chosenY : first(chosenX, Arrays.stream(system.infected()), dynamic);
        IntStream sources = IntStream.range(0, system.flows().size())
                .filter(f -> system.flows().get(f).isInfection() && system.to(f) == y)
                .map(system::from);
        int x = chosenX >= 0 ? chosenX : first(y, sources, dynamic);
        for (int i : new int[] {x, y}) {
            if (x == y || Arrays.binarySearch(dynamic, i) < 0) {
                throw AnalysisException.usage(system.names().get(i)
                        + (x == y ? " cannot be on both axes." : " only accumulates, so it cannot be an axis."));
            }
        }
        return new Plane(scenario, x, y, dynamic);
    }

    private static int first(int taken, IntStream preferred, int[] others) {
        return IntStream.concat(preferred, Arrays.stream(others))
                .filter(i -> i >= 0 && i != taken)
                .findFirst()
                .orElseThrow();
    }

    /** The total that stays as it is however it is shared out: that of the start, or the one that it tends to. */
    private static double constantTotal(Scenario scenario, int[] members, double[] start) {
        double total = Vectors.sum(start, members);
        if (keeps(scenario, members, total)) {
            return total;
        }
        try {
            total = Vectors.sum(
                    new AutonomousSystem(scenario, Progress.NONE)
                            .diseaseFree()
                            .solve()
                            .state(),
                    members);
        } catch (AnalysisException noDiseaseFreeState) {
            return Double.NaN;
        }
        return keeps(scenario, members, total) ? total : Double.NaN;
    }

    private static boolean keeps(Scenario scenario, int[] members, double total) {
        List<String> names = CompiledSystem.of(scenario).names();
        SplittableRandom random = new SplittableRandom(1);
        for (int probe = 0; probe < 20; probe++) {
            double[] shares =
                    random.doubles(members.length).map(u -> Math.pow(u, 3)).toArray();
            double sum = Arrays.stream(shares).sum();
            Arrays.setAll(shares, k -> total * shares[k] / sum);
            State state = new State(
                    names, Vectors.scatter(shares, members, scenario.start().toArray()));
            double[] rates =
                    Vectors.gather(scenario.rates(state, random.nextDouble()).toArray(), members);
            if (!(total > 0 && Math.abs(Arrays.stream(rates).sum()) <= CONSERVED * Vectors.maxAbs(rates))) {
                return false;
            }
        }
        return true;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    /** The compartment that takes what the two leave of a constant total, or -1. */
    public int rest() {
        return rest;
    }

    /** Whether the two are a closed population by themselves, so that all states lie where they make up its total. */
    public boolean isLine() {
        return line;
    }

    /** The most that the two can hold together, or NaN. */
    public double total() {
        return total;
    }

    /** Whether the two decide their own future. If not, it is the slice where the others have their start values. */
    public boolean isWhole() {
        return whole;
    }

    public boolean contains(double across, double up) {
        return across >= 0 && up >= 0 && !(across + up > total * (1 + ON_EDGE));
    }

    /** The state of all compartments at a point. */
    public double[] state(double across, double up) {
        double[] state = start.clone();
        state[x] = across;
        state[y] = up;
        if (rest >= 0) {
            state[rest] = Math.max(0, total - across - up);
        }
        return state;
    }
}
