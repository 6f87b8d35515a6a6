package org.epifold.exchange.internal.syntax;

import java.util.HashMap;
import java.util.Map;

/** The languages that are read, with their operators from the loosest binding to the tightest. */
@SuppressWarnings("ImmutableEnumChecker") // The levels are filled once, in the constructor.
public enum Language {
    R("r", "= ; <- <<- ; -> ->> ; ~ ; | || ; & && ; not ; < <= > >= == != ; + - ; * / ; %any% |> ; : ; sign ; ^ **"),
    PYTHON("py", "if ; or ; and ; not ; < <= > >= == != in is ; | ^ & << >> ; + - ; * / // % @ ; sign ; **"),
    MATLAB("m", "|| ; && ; | ; & ; < <= > >= == ~= != ; : ; + - ; * / .* ./ \\ ; sign not ; ^ .^"),
    JULIA(
            "jl",
            "-> ; => ~ ; ? ; || ; && ; < <= > >= == != === !== ≤ ≥ ≠ .< .> .<= .>= in ∈ ; |> ; : ; + - .+ .- | ;"
                    + " * / .* ./ % ÷ & \\ ; // ; sign not ; ^ .^"),
    XPPAUT("ode", "| ; & ; < <= > >= == != ; + - ; * / ; sign not ; ^ **"),
    LATEX("tex", "");

    private final String extension;
    private final Map<String, Integer> levels = new HashMap<>();

    Language(String extension, String operators) {
        this.extension = extension;
        int level = 0;
        for (String word : operators.split(" ", -1)) {
            if (word.equals(";")) {
                level++;
            } else {
                levels.put(word, level + 1);
            }
        }
    }

    public String extension() {
        return extension;
    }

    /** How tightly an operator binds; 0 if it is none. */
    int level(String operator) {
        return levels.getOrDefault(this == R && operator.startsWith("%") ? "%any%" : operator, 0);
    }

    /** Whether two variables can hold the same list, so that a change through one shows in the other. */
    public boolean sharesLists() {
        return this == PYTHON || this == JULIA;
    }

    public int firstIndex() {
        return this == PYTHON ? 0 : 1;
    }

    public Node parse(Source source) {
        return switch (this) {
            case R -> new RParser(source).script();
            case PYTHON -> new PythonParser(source).script();
            case MATLAB -> MatlabParser.script(source);
            case JULIA -> new JuliaParser(source).script();
            case XPPAUT -> XppParser.script(source);
            case LATEX -> LatexParser.script(source);
        };
    }
}
