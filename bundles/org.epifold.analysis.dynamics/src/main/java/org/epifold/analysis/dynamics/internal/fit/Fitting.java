package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.dynamics.Estimate;
import org.epifold.analysis.dynamics.Estimate.Kind;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.FitResult.Backward;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.dynamics.internal.fit.Consequences.Figure;
import org.epifold.analysis.dynamics.internal.fit.Profile.Reach;
import org.epifold.analysis.dynamics.internal.text.FitText;
import org.epifold.analysis.eradication.Direction;
import org.jspecify.annotations.Nullable;

/** One fit: the best of several starts, then the profiles of the unknowns, and then those of what follows from them. */
public final class Fitting {
    /** So many points for each unknown are tried, and the search starts from the best few of them. */
    private static final int TRIED = 25;

    private static final int STARTS = 3;

    /** After one round, a search goes on if its misfit is within about this multiple of the least. */
    private static final double PROMISING = 2;

    /** Misfits that differ by less than this are the same. */
    private static final double SAME_MISFIT = 1e-3;

    /** A profile that passes a better fit begins all anew, at most so often. */
    private static final int MOST_RESTARTS = 5;

    private final Unknowns unknowns;
    private final Data data;
    private final Progress progress;
    private final Course course;
    private final Course trials;
    private final Consequences consequences;
    private final AtomicReference<@Nullable Point> lowest = new AtomicReference<>();

    public Fitting(Unknowns unknowns, Data data, Progress progress) {
        this.unknowns = unknowns;
        this.data = data;
        this.progress = progress;
        course = new Course(
                unknowns, data.series().stream().map(Data.Series::observed).toList(), progress.quiet());
        trials = new Course(
                        unknowns,
                        data.series().stream().map(Data.Series::observed).toList(),
                        progress.quiet())
                .forTrials(data.times());
        consequences = new Consequences(unknowns, progress.quiet());
    }

    /** @throws AnalysisException if no search converges */
    public FitResult result() {
        List<Point> optima = new ArrayList<>(optima());
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            Descent descent = new Descent(unknowns, this::likelihood, Objects.requireNonNull(lowest.get()), null);
            if (descent.end() != Descent.End.CONVERGED) {
                break;
            }
            Point best = descent.best();
            optima.add(0, best);
            FitResult result = around(
                    best,
                    optima.stream()
                            .filter(one -> one.misfit() < best.misfit() + Scatter.Z * Scatter.Z)
                            .toList());
            if (Objects.requireNonNull(lowest.get()).misfit() > best.misfit() - SAME_MISFIT) {
                return result;
            }
        }
        throw AnalysisException.unfinished("The fit did not converge, so there are no figures. Narrow the ranges of"
                + " the unknowns, fit fewer, or start nearer with --set.");
    }

    private @Nullable Point likelihood(double[] u) {
        Point point = Point.at(u, course, data, true);
        if (point != null) {
            keep(point);
        }
        return point;
    }

    /** Keeps the best point seen. Ties go by the coordinates, so that the order of the threads does not matter. */
    private void keep(Point point) {
        lowest.updateAndGet(known -> known == null
                        || point.misfit() < known.misfit()
                        || (point.misfit() == known.misfit() && Arrays.compare(point.u(), known.u()) < 0)
                ? point
                : known);
    }

    private List<Point> optima() {
        List<double[]> starts = new ArrayList<>(List.of(unknowns.present));
        Parallel.map(
                        unknowns.spread(TRIED * unknowns.size()),
                        "Trying starts",
                        progress,
                        u -> Optional.ofNullable(Point.at(u, trials, data, false)))
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Point::misfit))
                .limit((long) STARTS * unknowns.size())
                .forEach(point -> starts.add(point.u()));
        List<Point> optima = Parallel.map(
                        starts,
                        "Fitting",
                        progress,
                        u -> Optional.ofNullable(
                                        Point.at(u, Arrays.equals(u, unknowns.present) ? course : trials, data, true))
                                .map(start -> new Descent(
                                                unknowns, v -> Point.at(v, trials, data, true), start, null, 1)
                                        .best()))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (optima.isEmpty()) {
            throw AnalysisException.unfinished("At none of the values that were tried could the model and the formulas"
                    + " be followed to the last row. The command simulate shows why.");
        }
        optima.forEach(this::keep);
        double least = optima.stream().mapToDouble(Point::misfit).min().orElseThrow();
        return Parallel.map(
                optima.stream()
                        .filter(one -> one.misfit() <= PROMISING * least + Scatter.Z * Scatter.Z)
                        .toList(),
                "Fitting",
                progress,
                start -> new Descent(unknowns, this::likelihood, start, null).best());
    }

    private FitResult around(Point best, List<Point> optima) {
        Information information = new Information(best);
        List<Quantity> own = IntStream.range(0, unknowns.size())
                .<Quantity>mapToObj(j -> new Quantity.Unknown(unknowns, j))
                .toList();
        List<Reach> ends = ends(own, best, optima);
        Map<String, Estimate> parameters = new LinkedHashMap<>();
        for (int j = 0; j < own.size(); j++) {
            parameters.put(
                    unknowns.names.get(j), estimate(own.get(j), best, information, ends.subList(2 * j, 2 * j + 2)));
        }
        // A figure can be flat at the best fit and not elsewhere, so the ends of the unknowns serve as further starts.
        List<Point> within = Stream.concat(
                        optima.stream()
                                .filter(one -> one.equals(best)
                                        || one.misfit() > best.misfit() + SAME_MISFIT
                                        || isApart(one, best, information)),
                        ends.stream().map(Reach::point))
                .toList();
        Parallel.map(within, "Analysing", progress, point -> consequences.at(point.u()));
        Map<Figure, Estimate> figures = consequences
                .byThreshold(best.u())
                .filter(quick -> within.stream().allMatch(point -> consequences.agrees(quick, point.u())))
                .flatMap(quick -> figures(quick, within, information))
                .or(() -> figures(consequences, within, information))
                .orElseThrow();

        List<FitResult.Column> columns = Adequacy.columns(best, course, data);
        List<String> cautions = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            String name = columns.get(c).observed().column();
            Adequacy.flaw(columns.get(c).rows(), best.scatters().get(c))
                    .ifPresent(flaw -> cautions.add(FitText.flaw(flaw, name)));
        }
        parameters.forEach((name, estimate) -> {
            if (Double.isFinite(estimate.value()) && unknowns.isOnBound(unknowns.names.indexOf(name), best.u())) {
                cautions.add(FitText.onBound(name, estimate.value()));
            }
        });
        if (optima.stream().anyMatch(one -> isApart(one, best, information))) {
            cautions.add(FitText.SEVERAL_OPTIMA);
        }
        cautions.addAll(data.notes());
        Sample sample = consequences.at(best.u()).sample();
        if (figures.containsKey(Figure.EFFORT)) {
            within.stream()
                    .map(point -> consequences.at(point.u()).sample())
                    .filter(other -> !Double.isFinite(other.effort()))
                    .findFirst()
                    .ifPresent(other -> cautions.add(FitText.noEffort(other, false)));
        } else {
            cautions.add(FitText.noEffort(sample, true));
        }
        return new FitResult(
                parameters,
                figures.get(Figure.R0),
                figures.get(Figure.CRITICAL),
                figures.get(Figure.EFFORT),
                backward(best, within),
                best.logLikelihood(),
                information.unidentifiable(unknowns.names),
                data.noise(),
                columns,
                cautions,
                FitText.notes(unknowns.base()));
    }

    /** Empty if the source only guides, and the full analysis does not confirm its ends. */
    private Optional<Map<Figure, Estimate>> figures(Consequences source, List<Point> within, Information information) {
        Point best = within.get(0);
        Map<Figure, Quantity> derived = new EnumMap<>(Figure.class);
        for (Figure figure : List.of(Figure.R0, Figure.CRITICAL, Figure.EFFORT)) {
            derived.computeIfAbsent(figure, key -> source.quantity(key, best.u()));
        }
        List<Reach> reaches = ends(List.copyOf(derived.values()), best, within);
        if (!source.equals(consequences)
                && Parallel.map(
                                reaches.subList(2, reaches.size()),
                                "Confirming the ends",
                                progress,
                                reach -> reach.kind() == Kind.FOUND
                                        && consequences.agrees(
                                                source, reach.point().u()))
                        .contains(false)) {
            return Optional.empty();
        }
        Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
        derived.forEach((figure, quantity) -> figures.put(
                figure,
                estimate(quantity, best, information, reaches.subList(2 * figures.size(), 2 * figures.size() + 2))));
        return Optional.of(figures);
    }

    /** Whether an unknown that the data determine differs by more than its standard error. */
    private boolean isApart(Point one, Point best, Information information) {
        return IntStream.range(0, unknowns.size())
                .anyMatch(j -> Math.abs(one.u()[j] - best.u()[j])
                        > information.error(new Quantity.Unknown(unknowns, j).gradient(best.u())));
    }

    /** The lower and the upper end of each. */
    private List<Reach> ends(List<Quantity> quantities, Point best, List<Point> within) {
        return Parallel.map(2 * quantities.size(), "Profiling", progress, k -> {
            int sense = k % 2 == 0 ? -1 : 1;
            return new Profile(unknowns, this::likelihood, best.misfit(), quantities.get(k / 2), sense)
                    .end(within, sense * Double.POSITIVE_INFINITY);
        });
    }

    private Estimate estimate(Quantity quantity, Point best, Information information, List<Reach> reaches) {
        List<Estimate.End> ends = reaches.stream()
                .map(reach -> reach.kind() != Kind.FOUND
                        ? new Estimate.End(reach.kind(), Double.NaN, List.of())
                        : new Estimate.End(
                                Kind.FOUND, quantity.value(reach.scaled()), holding(quantity, reach.point())))
                .toList();
        boolean determined = information.determines(quantity.gradient(best.u()));
        return new Estimate(
                determined ? quantity.value(quantity.scaled(best.u())) : Double.NaN, ends.get(0), ends.get(1));
    }

    /** The unknowns on a bound, unless the quantity is determined whatever their values are. */
    private List<String> holding(Quantity quantity, Point point) {
        Information information = new Information(point);
        boolean determined = information.determines(quantity.gradient(point.u()));
        return IntStream.range(0, unknowns.size())
                .filter(j -> unknowns.isOnBound(j, point.u())
                        && (!determined
                                || information.determines(new Quantity.Unknown(unknowns, j).gradient(point.u()))))
                .mapToObj(unknowns.names::get)
                .toList();
    }

    /** The direction is decided if the interval of the coefficient a does not reach 0. */
    private Backward backward(Point best, List<Point> within) {
        Direction direction = consequences.at(best.u()).sample().direction();
        Quantity coefficient = consequences.quantity(Figure.COEFFICIENT, best.u());
        if (direction == Direction.DEGENERATE
                && within.stream().noneMatch(point -> consequences.at(point.u()).endemic())) {
            return Backward.NO;
        } else if (coefficient == null
                || within.stream()
                        .anyMatch(point -> consequences.at(point.u()).sample().direction() != direction)) {
            return Backward.UNDECIDED;
        }
        int sense = direction == Direction.BACKWARD ? -1 : 1;
        progress.report("Deciding the direction", Double.NaN);
        Reach reach = new Profile(unknowns, this::likelihood, best.misfit(), coefficient, sense).end(within, 0);
        boolean held = reach.kind() == Kind.OPEN
                && IntStream.range(0, unknowns.size())
                        .anyMatch(j -> unknowns.isOnBound(j, reach.point().u()));
        return !(sense * reach.scaled() < 0) || (reach.kind() != Kind.FOUND && !held)
                ? Backward.UNDECIDED
                : sense < 0 ? Backward.YES : Backward.NO;
    }
}
