package org.epifold.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a random model with every operator, awkward constants and awkward names. */
final class RandomModels {
    /** Each # stands for an operand between -1 and 1. */
    private static final List<String> SMOOTH = split("""
            # + # - #; -# * #; # / (2 + #); (2 + #)^#; (# - 2)^3; #^2; (2 + #)^-2; -2^#; exp(#); log(2 + #);
            log10(2 + #); sqrt(2 + #); sin(#); cos(#); tan(#); asin(# / 2); acos(# / 2); atan(#); sinh(#);
            cosh(#); tanh(#); asinh(#); acosh(3 + #); atanh(# / 2); 1 - exp(#); exp(#) - 1 + #; log(1 + # / 2);
            1 - (1 + # / 2)^#; 0^(2 + #)""");

    private static final List<String> ROUGH = split("""
            abs(#); min(#, #, #); max(#, #); floor(2 * # + 0.123); ceil(2 * # + 0.123); factorial(# / 2);
            if(# < # + 0.123, #, #); if(# <= 0.123 or not # > -0.123, 1, 2)^-1;
            (# >= 0.123 and # != 2) + (# == 2)""");

    /** All are of the order of 1, or 0. A number in braces is written as it is, or as a parameter or a let. */
    private static final List<String> AWKWARD = split("""
            (1 + abs({1} - {3}))^-2; {-1}^({3} - 1); exp(-{29}^2); {2}^{70} / 1e21; asinh({-1e9}) / 21; {0}^{0};
            asinh({1e-12}) * 1e12; asinh({1e200}) / 461; acosh({1e200}) / 461; atanh({1e-12}) * 1e12; acosh({1});
            floor({1e20}) / 1e20; ceil({-0.5}); floor({-2}); factorial({141.5}) / 1e244; factorial({-0.5});
            tanh({1000}); 1 / (1 + {10}^{400}); exp(-1 / {0}); if({0} > 0, log({0}), 1);
            if({-1} > 0, if(sqrt({-1}) > 1, 2, 3), 1); (1 - exp(-{1e-18})) * 1e18; log(1 + {1e-18}) * 1e18;
            (1 - (1 + {1e-18})^-2) * 1e18; 1 - (1 + {-3})^2; log10({1e8} * {1e8} * {1e8}) / 24;
            {1e-200} * {1e-200}; {-8}^3 / 512; 1 / cosh({1000}); min(1 / {0}, 1); {3e-308} * 1e300 * 1e7;
            1 / {3} * {2}; {2}^-{1}^2; 1 - {-1} - -{1}""");

    /** Each holds, or is above 0, from about the time @ for about the time ~. */
    private static final List<String> CAMPAIGNS = split("""
            if(@ < t < @ + ~, 1, 0); if(abs(t - @) < ~ / 2, 1, 0); max(0, 1 - ((t - @) / ~)^2);
            if((t - @)^2 < ~^2, 1, 0); max(0, min((t - @) / ~, 2 - (t - @) / ~));
            if(t - @ * floor(t / @) > @ - ~, 1, 0); if(cos(2 * pi * t / @) < -cos(pi * ~ / @), 1, 0);
            if(t * t - 2 * @ * t + @^2 < ~^2, 1, 0); if(@ < clock < @ + ~, 1, 0)""");

    private static final List<String> NAMES = split("""
            lambda; Lambda; λ; gamma; `in`; `if`; p; np; state; T; c; e; E; done; par; real; x; k; powm1; levels;
            times; `birth rate`; `a$b%c`; recovery_of_adults; recovery_of_children; TRUE; None; ж; u; f; reached;
            fired""");

    private final Random random;
    private final List<String> names = new ArrayList<>(NAMES);
    private final List<String> constants = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    RandomModels(long seed) {
        random = new Random(seed);
        Collections.shuffle(names, random);
        for (int i = 0; i < 4; i++) {
            constants.add(declare("parameter", number(-1, 1)));
        }
    }

    /** To be simulated up to 10. Each formula fills a compartment of its own, so that none can hide behind another. */
    String withCampaignsAndEvents() {
        text.append("""
                parameter beta = %s
                compartment S = 0.9
                infected compartment I = 1 - S
                compartment clock = 0
                infection S -> I : beta * S * I
                flow I -> S : 0.3 * I
                flow -> clock : 1
                when t >= %s { beta = beta / 2 }
                when I > %s { S = S + I / 4; I = 0.75 * I }
                when sin(%s * t) > 0.9 { S = 0.95 * S }
                """.formatted(number(1, 2), number(4, 8), number(0.3, 0.5), number(1, 2)));
        List<String> formulas = formulas(List.of("S", "I", "sin(t)"), true);
        for (int i = 0; i < 4; i++) {
            String campaign = pick(CAMPAIGNS).replace("@", number(2, 9)).replace("~", number(0.0015, 0.002));
            formulas.add("5 * (" + campaign + ")");
        }
        for (int i = 0; i < formulas.size(); i++) {
            text.append("compartment X%d = 1\nflow -> X%<d : %s\n".formatted(i, formulas.get(i)));
        }
        return text.toString();
    }

    /** Reinfection, whose fold depends on every formula and its derivative. Only constants pass through a jump. */
    String withAFold() {
        String sum = formulas(List.of("I"), false).stream()
                .map(formula -> declare("let", "atan(" + formula + ")"))
                .collect(Collectors.joining(" + "));
        return text + """
                parameter beta = 4 in [0, 30]
                compartment S0 = 0.1
                infected compartment I = 0.2
                compartment S1 = 0.7
                flow -> S0 : 0.015
                infection S0 -> I : beta * S0 * I
                infection S1 -> I : 7 * beta * S1 * I
                flow I -> S1 : (10 + (%s) / 20) * I
                flow S0 -> : 0.015 * S0
                flow I -> : 0.015 * I
                flow S1 -> : 0.015 * S1
                control beta
                """.formatted(sum);
    }

    private List<String> formulas(List<String> moving, boolean jumps) {
        List<String> formulas = new ArrayList<>();
        SMOOTH.forEach(pattern -> formulas.add(fill(pattern, moving, 1)));
        ROUGH.forEach(pattern -> formulas.add(fill(pattern, jumps ? moving : constants, 1)));
        for (String pattern : AWKWARD) {
            int way = random.nextInt(3);
            formulas.add(Pattern.compile("\\{(.*?)}")
                    .matcher(pattern)
                    .replaceAll(number -> way == 0
                            ? "(" + number.group(1) + ")"
                            : declare(way == 1 ? "parameter" : "let", number.group(1))
                                    .replace("$", "\\$")));
        }
        String leaf = moving.get(0);
        formulas.add("sin(1 + ".repeat(60) + leaf + ")".repeat(60));
        formulas.add("sum(j in 1..80, sin(j + " + leaf + ")) / 10");
        formulas.add(IntStream.range(0, 60)
                .mapToObj(i -> number(1, 2))
                .collect(Collectors.joining(", ", "max(" + leaf + " / 9, ", ")")));
        return formulas;
    }

    private String fill(String pattern, List<String> leaves, int depth) {
        return Pattern.compile("#").matcher(pattern).replaceAll(place -> {
            String operand = depth > 0 && random.nextInt(3) == 0
                    ? "tanh(" + fill(pick(SMOOTH), leaves, depth - 1) + ")"
                    : pick(random.nextInt(4) == 0 ? constants : leaves);
            return operand.replace("$", "\\$");
        });
    }

    private String declare(String kind, String value) {
        String name = names.isEmpty() ? "n" + text.length() : names.remove(0);
        text.append(kind + " " + name + " = " + value + "\n");
        return name;
    }

    private String number(double from, double to) {
        return String.format(Locale.ROOT, "%.5f", random.nextDouble(from, to));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> split(String items) {
        return List.of(items.split(";\\s*"));
    }
}
