package org.epifold.analysis.eradication.internal.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certificate;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.proof.reduction.BeyondReach;
import org.epifold.analysis.eradication.internal.proof.reduction.FixedPointMap;
import org.epifold.analysis.eradication.internal.proof.reduction.Reduction;
import org.epifold.analysis.eradication.internal.proof.reduction.Work;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Parameter;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/** The proofs for one run of {@code analyse}, which share an allowance of work. */
public final class Certifier {
    private static final long AUTO_WORK = 2_500_000;
    private static final long FULL_WORK = 300 * AUTO_WORK;
    private static final int AUTO_UNKNOWNS = 6;
    private static final int FULL_UNKNOWNS = 16;

    /**
     * The enclosure reaches so far to each side of the critical value: the first of these shares that rounding allows.
     */
    private static final double[] MARGINS = {2e-9, 1e-6};

    /** Its ends are rounded outwards to so many digits, so that they can be quoted. */
    private static final int DIGITS = 10;

    /** A search is corrected at most so many times. */
    private static final int MOST_CORRECTIONS = 12;

    private final Scenario scenario;
    private final Certify level;
    private final Progress progress;
    private final Work work;
    private final double[] diseaseFree;
    private final List<LinearForm> sums;
    private Evidence equilibria = Evidence.NUMERICAL;
    private Evidence effort = Evidence.NUMERICAL;
    private @Nullable Eradication tried;
    private @Nullable Range enclosure;
    private @Nullable Obstacle obstacle;
    private @Nullable Enclosure contradiction;
    private int unknowns;

    /**
     * The disease-free state at the present values shows which totals the search has taken.
     *
     * @param sums the compartments that the search reads as sums of others
     */
    public Certifier(Scenario scenario, double[] diseaseFree, List<LinearForm> sums, Certify level, Progress progress) {
        this.scenario = scenario;
        this.diseaseFree = diseaseFree;
        this.sums = sums;
        this.level = level;
        this.progress = progress;
        work = new Work(level == Certify.FULL ? FULL_WORK : AUTO_WORK, progress);
        obstacle = level == Certify.OFF ? Obstacle.NOT_ASKED : null;
    }

    /**
     * All endemic equilibria at the present values, if they can be proved.
     *
     * @param ruledOut whether the signs of the flows have proved that there is none
     */
    public Optional<List<Enclosure>> equilibria(boolean ruledOut) {
        Optional<List<Enclosure>> all = ruledOut && level != Certify.OFF
                ? Optional.of(List.of())
                : prove(
                        null,
                        0,
                        map -> BranchAndBound.all(map, Interval.ZERO).stream()
                                .map(this::consistent)
                                .toList());
        equilibria = all.isPresent() ? Evidence.CERTIFIED : Evidence.NUMERICAL;
        return all;
    }

    /**
     * Proves what a search says of the effort. An equilibrium that contradicts it is handed to the search, and what
     * that says then is tried.
     */
    public void effort(
            Parameter control, ControlAxis axis, Supplier<Eradication> claim, Consumer<Enclosure> correction) {
        prove(control, claim.get().raise() ? axis.upper() : axis.lower(), map -> {
            Eradication claimed = claim.get();
            contradiction = refute(map, axis, claimed);
            for (int round = 0; contradiction != null && round < MOST_CORRECTIONS; round++) {
                correction.accept(contradiction);
                Eradication corrected = claim.get();
                if (corrected.equals(claimed)) {
                    break;
                }
                claimed = corrected;
                contradiction = refute(map, axis, claimed);
            }
            return claimed;
        });
    }

    /** An equilibrium where the claim has none. Without one the claim is certified, or there is an obstacle. */
    private @Nullable Enclosure refute(FixedPointMap map, ControlAxis axis, Eradication claim) {
        contradiction = null;
        tried = claim;
        if (claim.is(Reason.UNREACHABLE)) {
            Interval end = Interval.decimal(claim.raise() ? axis.upper() : axis.lower());
            certifyIf(map.withFewerStrains().anyMatch(part -> any(part, end).isPresent())
                    || any(map, end).isPresent());
            return null;
        } else if (Double.isNaN(claim.critical())) {
            return excluded(map, axis.lower(), axis.upper(), () -> certifyIf(true));
        }
        for (int attempt = 0; ; attempt++) {
            double margin = MARGINS[attempt] * (claim.critical() == 0 ? axis.unit() : Math.abs(claim.critical()));
            Range ends = new Range(
                    rounded(claim.critical() - margin, RoundingMode.FLOOR),
                    rounded(claim.critical() + margin, RoundingMode.CEILING));
            try {
                Runnable otherSide = () -> {
                    certifyIf(any(map, Interval.decimal(claim.raise() ? ends.lower() : ends.upper()))
                            .isPresent());
                    enclosure = effort == Evidence.CERTIFIED ? ends : null;
                };
                return claim.raise()
                        ? excluded(map, ends.upper(), Math.max(ends.upper(), axis.upper()), otherSide)
                        : excluded(map, Math.min(axis.lower(), ends.lower()), ends.lower(), otherSide);
            } catch (BeyondReach failure) {
                if (failure.obstacle() != Obstacle.SINGULAR || attempt + 1 == MARGINS.length) {
                    throw failure;
                }
            }
        }
    }

    private @Nullable Enclosure excluded(FixedPointMap map, double from, double to, Runnable then) {
        Optional<Enclosure> found = any(map, Interval.decimal(from).hull(Interval.decimal(to)));
        if (found.isEmpty()) {
            then.run();
        }
        return found.orElse(null);
    }

    private Optional<Enclosure> any(FixedPointMap map, Interval range) {
        return BranchAndBound.any(map, range).map(this::consistent);
    }

    /**
     * The equations may have a solution at which a total is not the sum of its parts. That is no state of the model,
     * but only samples show the total to be one, so no proof may drop it.
     */
    private Enclosure consistent(Enclosure equilibrium) {
        double[] state = equilibrium.middle();
        FlowNetwork network = FlowNetwork.of(CompiledSystem.of(scenario));
        for (LinearForm sum : sums) {
            if (!network.accumulates(sum.pivot()) && Math.abs(sum.apply(state)) > Tolerance.SAME * state[sum.pivot()]) {
                throw new BeyondReach(Obstacle.STRUCTURE);
            }
        }
        return equilibrium;
    }

    private static double rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(DIGITS, mode)).doubleValue();
    }

    private void certifyIf(boolean proved) {
        effort = proved ? Evidence.CERTIFIED : Evidence.NUMERICAL;
        obstacle = proved || obstacle != null ? obstacle : Obstacle.NO_EQUILIBRIUM;
    }

    /** Tries each reduction in turn. Empty, with the obstacle kept, if none leads to the end. */
    private <T> Optional<T> prove(@Nullable Parameter control, double hardest, Function<FixedPointMap, T> proof) {
        if (obstacle != null && obstacle != Obstacle.SINGULAR) {
            return Optional.empty();
        }
        progress.report("Proving that nothing was missed", Double.NaN);
        Obstacle first = null;
        try {
            Reduction reduction = new Reduction(scenario, control, work);
            reduction.requireTotalsOf(diseaseFree);
            for (Supplier<FixedPointMap> way :
                    reduction.maps(level == Certify.FULL ? FULL_UNKNOWNS : AUTO_UNKNOWNS, hardest)) {
                try {
                    FixedPointMap map = way.get();
                    T proved = proof.apply(map);
                    unknowns = Math.max(unknowns, map.size());
                    return Optional.of(proved);
                } catch (BeyondReach failure) {
                    first = first == null ? failure.obstacle() : first;
                }
            }
            first = first != null
                    ? first
                    : level == Certify.AUTO
                                    && !reduction.maps(FULL_UNKNOWNS, hardest).isEmpty()
                            ? Obstacle.WORK
                            : Obstacle.UNKNOWNS;
        } catch (BeyondReach failure) {
            first = failure.obstacle();
        }
        obstacle =
                obstacle != null ? obstacle : first == Obstacle.WORK && level == Certify.FULL ? Obstacle.LIMIT : first;
        return Optional.empty();
    }

    /** An equilibrium past the critical value that the search could not take up. */
    public Optional<Enclosure> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    /** For the effort that the result gives in the end. */
    public Certificate certificate(Eradication given) {
        boolean none = given.is(Reason.UNFINISHED) || given.is(Reason.NO_CONTROL);
        Range ends = enclosure;
        boolean certified = !none
                && effort == Evidence.CERTIFIED
                && tried != null
                && Objects.equals(tried.reason(), given.reason())
                && tried.raise() == given.raise()
                && (ends == null || ends.contains(given.critical()));
        Obstacle why = obstacle != null || certified ? obstacle : none ? Obstacle.NO_EFFORT : Obstacle.NO_EQUILIBRIUM;
        return new Certificate(
                equilibria,
                certified ? Evidence.CERTIFIED : Evidence.NUMERICAL,
                certified ? ends : null,
                unknowns,
                why);
    }
}
