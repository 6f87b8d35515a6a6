package org.epifold.analysis.eradication;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Result;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.internal.text.ResultData;
import org.epifold.analysis.eradication.internal.text.ResultText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code analyse}.
 *
 * @param control null if the model has no parameter to serve as one
 * @param threshold the one nearest to the present value; null if R0 never crosses 1 in the range
 * @param equilibria the endemic ones at the present values, by rising total of infected
 * @param folds inside the control's range, by rising value
 * @param hopf likewise; null if they were not looked for
 * @param strains empty unless there are several
 * @param diseaseFreeBranch the disease-free state over the control's range, by rising value, with R0 and all
 *     thresholds
 * @param notes what a reader needs beside the figures, in sentences
 * @param findings the notes, the methods and gaps of the search and the ends of the branches, each with its evidence
 */
public record EradicationResult(
        State diseaseFree,
        double r0,
        @Nullable Control control,
        @Nullable Threshold threshold,
        List<Equilibrium> equilibria,
        List<SpecialPoint> folds,
        @Nullable List<SpecialPoint> hopf,
        Eradication eradication,
        List<Strain> strains,
        List<Branch> branches,
        List<Branch.Point> diseaseFreeBranch,
        Search search,
        List<String> notes,
        List<Finding> findings)
        implements Result {

    /** With its findings in words only. */
    public EradicationResult(
            State diseaseFree,
            double r0,
            @Nullable Control control,
            @Nullable Threshold threshold,
            List<Equilibrium> equilibria,
            List<SpecialPoint> folds,
            @Nullable List<SpecialPoint> hopf,
            Eradication eradication,
            List<Strain> strains,
            List<Branch> branches,
            List<Branch.Point> diseaseFreeBranch,
            Search search,
            List<String> notes) {
        this(
                diseaseFree,
                r0,
                control,
                threshold,
                equilibria,
                folds,
                hopf,
                eradication,
                strains,
                branches,
                diseaseFreeBranch,
                search,
                notes,
                List.of());
    }

    /** For a model without a control, of which only the present values are analysed. */
    public static EradicationResult withoutControl(
            State diseaseFree,
            double r0,
            List<Equilibrium> equilibria,
            List<Strain> strains,
            Search search,
            List<String> notes) {
        return new EradicationResult(
                diseaseFree,
                r0,
                null,
                null,
                List.copyOf(equilibria),
                List.of(),
                null,
                Eradication.without(Eradication.Reason.NO_CONTROL.toString(), false),
                strains,
                List.of(),
                List.of(),
                search,
                List.copyOf(notes));
    }

    /** The same as the result for a periodic model, which has no Hopf points. */
    public EradicationResult with(Periodicity periodicity) {
        return new EradicationResult(
                diseaseFree,
                r0,
                control,
                threshold,
                equilibria,
                folds,
                null,
                eradication,
                strains,
                branches,
                diseaseFreeBranch,
                search,
                Stream.concat(Stream.of(periodicity.text()), notes.stream()).toList(),
                Stream.concat(Stream.of(periodicity), findings.stream()).toList());
    }

    /** Empty unless the model has periodic rates or pulses. */
    public Optional<Periodicity> periodicity() {
        return findings.stream()
                .filter(Periodicity.class::isInstance)
                .map(Periodicity.class::cast)
                .findFirst();
    }

    /** Present if the population grows or shrinks exponentially, and was analysed in fractions. */
    public Optional<Growth> growth() {
        return findings.stream()
                .filter(Growth.class::isInstance)
                .map(Growth.class::cast)
                .findFirst();
    }

    /** What was proved of it. */
    public Certificate certificate() {
        return findings.stream()
                .filter(Certificate.class::isInstance)
                .map(Certificate.class::cast)
                .findFirst()
                .orElse(Certificate.none(Certificate.Obstacle.KIND));
    }

    @Override
    public List<Block> summary() {
        return ResultText.of(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ResultData.of(this);
    }

    @Override
    public boolean complete() {
        return search.complete();
    }
}
