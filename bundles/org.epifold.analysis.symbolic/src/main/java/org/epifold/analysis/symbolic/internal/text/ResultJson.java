package org.epifold.analysis.symbolic.internal.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.epifold.analysis.Json;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.symbolic.CausesResult;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.analysis.symbolic.Certificate;
import org.epifold.analysis.symbolic.EndemicPolynomial;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.ProofResult;
import org.jspecify.annotations.Nullable;

/** The JSON of the three commands. */
public final class ResultJson {
    private ResultJson() {}

    public static Map<String, @Nullable Object> of(FormulasResult result) {
        Map<String, @Nullable Object> free = new LinkedHashMap<>();
        result.diseaseFree().forEach((name, value) -> free.put(name, formula(value)));
        Map<String, @Nullable Object> data = Json.object("diseaseFree", free.isEmpty() ? null : free);
        data.put("infected", result.infected());
        data.put("F", matrix(result.infections()));
        data.put("V", matrix(result.transitions()));
        data.put("K", matrix(result.nextGeneration()));
        data.put("control", result.control());
        Arrays.stream(Quantity.values())
                .forEach(q -> data.put(key(q), formula(result.formulas().get(q))));
        EndemicPolynomial endemic = result.endemic();
        data.put("endemic", endemic == null ? null : polynomial(endemic));
        data.put("abbreviations", formulas(result.abbreviations()));
        data.put("assumptions", result.assumptions());
        Map<String, String> reasons = new LinkedHashMap<>();
        result.missing().forEach((quantity, reason) -> reasons.put(key(quantity), reason));
        data.putAll(Json.object("missing", reasons, "notes", result.notes()));
        data.putAll(Json.object("checks", result.checks(), "complete", result.complete()));
        return data;
    }

    public static Map<String, @Nullable Object> of(CausesResult result) {
        Threshold threshold = result.threshold();
        Cure always = result.always();
        CausesResult.Witness at = result.witness();
        Map<String, @Nullable Object> data = Json.object("control", result.control());
        data.put("threshold", threshold == null ? null : threshold.value());
        data.put("direction", threshold == null ? null : threshold.direction().toString());
        data.put("a", threshold == null ? null : threshold.coefficients().get("a"));
        data.put(
                "contributions",
                result.contributions().stream().map(ResultJson::share).toList());
        data.put("cures", result.cures().stream().map(ResultJson::cure).toList());
        data.put("neverBackward", always == null ? null : cure(always));
        data.put(
                "backwardAt",
                at == null ? null : Json.object("settings", at.settings(), "threshold", at.threshold(), "a", at.a()));
        data.putAll(Json.object("stopped", result.stopped(), "notes", result.notes()));
        return data;
    }

    public static Map<String, @Nullable Object> of(ProofResult result) {
        Certificate proof = result.certificate();
        Equilibrium found = result.witness();
        ProofResult.Condition condition = result.condition();
        Map<String, @Nullable Object> data = Json.object("status", key(result.status()), "r0", result.r0());
        data.put("certificate", proof == null ? null : certificate(proof));
        data.put(
                "witness",
                found == null ? null : Json.object("state", found.state().asMap(), "residual", found.residual()));
        data.put("condition", condition == null ? null : condition(condition));
        data.putAll(Json.object("reason", result.reason(), "notes", result.notes()));
        return data;
    }

    private static Object polynomial(EndemicPolynomial p) {
        Map<String, @Nullable Object> data = Json.object("unknown", formula(p.unknown()));
        data.put("definition", formula(p.definition()));
        data.put("coefficients", formulas(p.coefficients()));
        data.put("roots", formulas(p.roots()));
        return data;
    }

    private static Object share(CausesResult.Share s) {
        return Json.object("flow", s.flow(), "rate", s.rate(), "line", s.place().line(), "value", s.value());
    }

    private static Object cure(Cure cure) {
        Map<String, @Nullable Object> data =
                Json.object("settings", cure.values(), "size", cure.settings().size());
        data.put("status", cure.proved() ? "proved" : "sampled");
        data.putAll(Json.object("samples", cure.samples(), "provided", cure.provided()));
        return data;
    }

    private static Object condition(ProofResult.Condition c) {
        return Json.object("radius", formula(c.radius()), "value", c.value(), "provided", c.provided());
    }

    private static Object certificate(Certificate proof) {
        Map<String, @Nullable Object> data = Json.object("method", key(proof.method()));
        data.put("slacks", formulas(proof.slacks()));
        data.put("bounds", formulas(proof.bounds()));
        data.put("rates", formulas(proof.rates()));
        data.put("matrix", matrix(proof.matrix()));
        data.put("weights", proof.weights());
        data.put("lyapunov", formula(proof.function()));
        data.put("inequality", formula(proof.inequality()));
        data.put("startTotals", proof.startTotals());
        return data;
    }

    /** BACKWARD_IF becomes backwardIf. */
    private static String key(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    private static @Nullable Object formula(@Nullable Formula formula) {
        return formula == null ? null : Json.object("text", formula.text(), "latex", formula.latex());
    }

    private static List<?> formulas(List<Formula> formulas) {
        return formulas.stream().map(ResultJson::formula).toList();
    }

    /** The two forms of the whole, and {@code rows} with those of each entry. */
    private static @Nullable Object matrix(List<List<Formula>> rows) {
        Formula whole = Formula.matrix(rows);
        List<?> entries = rows.stream().map(ResultJson::formulas).toList();
        return rows.isEmpty() ? null : Json.object("text", whole.text(), "latex", whole.latex(), "rows", entries);
    }
}
