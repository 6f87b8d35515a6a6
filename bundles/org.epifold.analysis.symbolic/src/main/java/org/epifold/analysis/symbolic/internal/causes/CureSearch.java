package org.epifold.analysis.symbolic.internal.causes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.analysis.symbolic.Setting;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Tries sets of settings by rising size. A set that holds a cure, or that ends the model, is not tried. */
final class CureSearch {
    private static final int LARGEST = 3;
    private static final int THOROUGH_ROUNDS = 12;

    /** The share of the whole budget that one proof may take. */
    private static final double PROOF_SHARE = 1.0 / 6;

    private final Scenario scenario;
    private final BackwardSearch search;
    private final Budget budget;
    private final Set<List<Setting>> closed = new HashSet<>();
    private final Set<List<Setting>> tried = new HashSet<>();
    private final List<Cure> cures = new ArrayList<>();

    CureSearch(Scenario scenario, BackwardSearch search, Budget budget) {
        this.scenario = scenario;
        this.search = search;
        this.budget = budget;
    }

    /** Those found so far, the smallest first. */
    List<Cure> cures() {
        return cures;
    }

    void run() {
        List<Parameter> parameters = search.parameters();
        List<Setting> numbers = new ArrayList<>();
        for (int number = 0; number <= 1; number++) {
            for (Parameter parameter : parameters) {
                if (scenario.range(parameter).contains(number)) {
                    numbers.add(setting(parameter, number, null));
                }
            }
        }
        extend(List.of(), numbers, 1);
        for (int later = 0; later < parameters.size(); later++) {
            for (Parameter earlier : parameters.subList(0, later)) {
                if (test(List.of(setting(parameters.get(later), 0, earlier)))) {
                    // That both are 1 says nothing new.
                    closed.add(List.of(setting(earlier, 1, null), setting(parameters.get(later), 1, null)));
                }
            }
        }
        for (int size = 2; size <= LARGEST; size++) {
            budget.report("Trying sets of " + size + " parameters");
            // Sets that switch mechanisms off come before those that give a rate the value 1.
            extend(
                    List.of(),
                    numbers.stream()
                            .filter(s -> s.number() == 0 || s.range().upper() == 1)
                            .toList(),
                    size);
            extend(List.of(), numbers, size);
        }
    }

    private Setting setting(Parameter parameter, int number, @Nullable Parameter tie) {
        return new Setting(parameter, scenario.range(parameter), number, tie);
    }

    private void extend(List<Setting> chosen, List<Setting> rest, int size) {
        if (chosen.size() == size) {
            if (tried.add(chosen)) {
                test(chosen);
            }
            return;
        }
        for (int k = 0; k < rest.size(); k++) {
            Setting next = rest.get(k);
            boolean excluded = closed.contains(List.of(next))
                    || chosen.stream()
                            .anyMatch(s -> s.parameter() == next.parameter() || closed.contains(List.of(s, next)));
            if (!excluded) {
                extend(
                        Stream.concat(chosen.stream(), Stream.of(next)).toList(),
                        rest.subList(k + 1, rest.size()),
                        size);
            }
        }
    }

    /** Whether it is a cure. */
    private boolean test(List<Setting> settings) {
        BackwardSearch.Trial trial = search.begin(settings);
        Optional<Cure> cure = judge(settings, trial);
        cure.ifPresent(cures::add);
        if (trial.witness() == null) {
            closed.add(settings);
        }
        return cure.isPresent();
    }

    /** A short search, then a proof, and only failing that a long search and a long proof. */
    Optional<Cure> judge(List<Setting> settings, BackwardSearch.Trial trial) {
        trial.search(1, sample -> true);
        BackwardSearch.Sample typical = trial.typical();
        if (trial.witness() != null || typical == null) {
            return Optional.empty();
        }
        Optional<List<String>> proof = prove(settings, trial.held(), typical, false);
        if (proof.isEmpty()) {
            trial.carryOver();
        }
        for (int round = 0; round < THOROUGH_ROUNDS && (proof.isEmpty() || !trial.isReachable()); round++) {
            trial.search(1, sample -> true);
        }
        if (trial.witness() != null || !trial.isReachable()) {
            return Optional.empty();
        }
        proof = proof.or(() -> prove(settings, trial.held(), typical, true));
        return Optional.of(new Cure(
                settings,
                proof.isPresent(),
                Stream.concat(
                                trial.held().stream().map(p -> p.getName() + " = " + Numerals.exact(scenario.value(p))),
                                proof.orElse(List.of()).stream())
                        .toList(),
                trial.count(),
                settings.stream()
                        .allMatch(
                                s -> s.tie() == null || scenario.range(s.tie()).equals(s.range())),
                trial.wasForward()));
    }

    private Optional<List<String>> prove(
            List<Setting> settings, List<Parameter> held, BackwardSearch.Sample typical, boolean thorough) {
        Budget share = budget.share(PROOF_SHARE);
        try {
            return share.run(() -> ForwardCertificate.seek(settings, held, typical, thorough, share));
        } catch (NoFormula noCertificate) {
            budget.check();
            return Optional.empty();
        }
    }
}
