package org.epifold.analysis.eradication.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ScanResult;

/** The command {@code scan}. */
public final class ScanAnalysis extends AnyKindAnalysis {
    private static final Option VARY = Option.required(
            "vary", "P=FROM:TO:N,...", "A parameter and N evenly spaced values for it. Several give a grid.");
    private static final Pattern AXIS = Pattern.compile("(.+)=([^:]+):([^:]+):\\s*(\\d{1,9})");

    public ScanAnalysis() {
        super(
                "scan",
                "Scan",
                "List R0, the critical value and the effort over a grid of values, as CSV.",
                List.of(VARY),
                "epifold scan examples/reinfection.epi --vary r=0.5:8:4",
                "epifold scan examples/reinfection.epi --vary r=1:9:5 --vary alpha=5:15:3");
    }

    @Override
    public ScanResult run(Scenario scenario, Options options, Progress progress) {
        List<String> given = options.list(VARY);
        return ScanResult.of(
                scenario,
                (given.isEmpty() ? List.of("") : given)
                        .stream().map(ScanAnalysis::axis).toList(),
                progress);
    }

    private static ScanResult.Axis axis(String text) {
        Matcher parts = AXIS.matcher(text);
        if (!parts.matches()) {
            throw AnalysisException.usage(
                    "--vary takes P=FROM:TO:N with a whole number N, as in r=0.5:8:4, but has \"" + text + "\".");
        }
        String name = parts.group(1).strip();
        return new ScanResult.Axis(
                name,
                Numerals.parse(parts.group(2), "--vary " + name),
                Numerals.parse(parts.group(3), "--vary " + name),
                Integer.parseInt(parts.group(4)));
    }
}
