package org.epifold.analysis.eradication.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.epifold.analysis.Json;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Certificate;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Periodicity;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Strain;
import org.epifold.analysis.eradication.Threshold;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code analyse}. */
public final class ResultData {
    private ResultData() {}

    public static Map<String, @Nullable Object> of(EradicationResult result) {
        Control control = result.control();
        List<SpecialPoint> hopf = result.hopf();
        Map<String, @Nullable Object> data = Json.object(
                "diseaseFree",
                result.diseaseFree().asMap(),
                "r0",
                result.r0(),
                "control",
                control == null ? null : control(control),
                "threshold",
                threshold(result.threshold(), control),
                "equilibria",
                result.equilibria().stream().map(ResultData::equilibrium).toList(),
                "folds",
                result.folds().stream().map(ResultData::point).toList(),
                "hopf",
                hopf == null ? null : hopf.stream().map(ResultData::point).toList(),
                "eradication",
                eradication(result, control),
                "evidence",
                evidence(result.certificate()));
        if (!result.strains().isEmpty()) {
            data.put(
                    "strains", result.strains().stream().map(ResultData::strain).toList());
        }
        result.periodicity()
                .ifPresent(periodicity -> data.putAll(Json.object(
                        "period",
                        periodicity.period(),
                        "r0Averaged",
                        periodicity.r0Averaged(),
                        "periodDoublings",
                        crossings(periodicity, true),
                        "torusBifurcations",
                        crossings(periodicity, false))));
        result.growth()
                .ifPresent(growth -> data.putAll(Json.object(
                        "growthRate",
                        growth.rate(),
                        "r0Numbers",
                        growth.r0Numbers(),
                        "thresholdNumbers",
                        growth.thresholdNumbers(),
                        "endemicGrowthRates",
                        growth.endemicRates())));
        Search search = result.search();
        data.put(
                "search",
                Json.object(
                        "complete", search.complete(),
                        "lower", search.lower(),
                        "upper", search.upper(),
                        "methods", search.methods(),
                        "branches",
                                result.branches().stream()
                                        .map(ResultData::branch)
                                        .toList(),
                        "gaps", search.gaps()));
        if (search.nodes() > 0) {
            data.put("resolution", Json.object("nodes", search.nodes(), "error", search.error()));
        }
        data.put("notes", result.notes());
        return data;
    }

    private static Object crossings(Periodicity periodicity, boolean doubling) {
        return periodicity.crossings().stream()
                .filter(crossing -> crossing.doubling() == doubling)
                .map(crossing -> point(crossing.point()))
                .toList();
    }

    private static Object control(Control control) {
        return Json.object(
                "name",
                control.name(),
                "value",
                control.value(),
                "lower",
                control.range().lower(),
                "upper",
                control.range().upper());
    }

    private static @Nullable Object threshold(@Nullable Threshold threshold, @Nullable Control control) {
        if (threshold == null || control == null) {
            return null;
        }
        Map<String, @Nullable Object> object = Json.object(
                "control",
                control.name(),
                "value",
                threshold.value(),
                "direction",
                threshold.direction().toString());
        object.putAll(threshold.coefficients());
        return object;
    }

    private static Object equilibrium(Equilibrium equilibrium) {
        Stability stability = equilibrium.stability();
        return Json.object(
                "state", equilibrium.state().asMap(),
                "stable", stability == Stability.UNKNOWN ? null : stability == Stability.STABLE,
                "residual", equilibrium.residual());
    }

    private static Object point(SpecialPoint point) {
        return Json.object(
                "value",
                point.value(),
                "r0",
                point.r0(),
                "state",
                point.state().asMap(),
                "corner",
                point.corner(),
                "residual",
                point.residual());
    }

    private static Object evidence(Certificate certificate) {
        Map<String, @Nullable Object> object = Json.object(
                "equilibria",
                certificate.equilibria().name().toLowerCase(Locale.ROOT),
                "eradication",
                certificate.eradication().name().toLowerCase(Locale.ROOT));
        Certificate.Obstacle obstacle = certificate.obstacle();
        if (obstacle != null) {
            object.put("reason", CertificateText.reason(obstacle));
        }
        return object;
    }

    private static Object eradication(EradicationResult result, @Nullable Control control) {
        Eradication eradication = result.eradication();
        Range enclosure = result.certificate().enclosure();
        Map<String, @Nullable Object> object = Json.object(
                "critical", eradication.critical(),
                "r0", eradication.r0(),
                "effort", eradication.effort(),
                "control", control == null ? null : control.name(),
                "move", control == null ? null : eradication.raise() ? "raise" : "lower");
        object.put("enclosure", enclosure == null ? null : new double[] {enclosure.lower(), enclosure.upper()});
        if (eradication.reason() != null) {
            object.put("reason", eradication.reason());
        }
        return object;
    }

    private static Object strain(Strain strain) {
        List<?> invasions = strain.invasions().stream()
                .map(invasion -> Json.object("resident", invasion.resident(), "value", invasion.value()))
                .toList();
        return Json.object("infected", strain.infected(), "r0", strain.r0(), "invasion", invasions);
    }

    private static Object branch(Branch branch) {
        return Json.object("infected", branch.present(), "start", branch.start(), "end", branch.end());
    }
}
