package org.epifold.language.internal.names;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.epifold.language.internal.tree.TreePackage;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.Operator;
import org.jspecify.annotations.Nullable;

/** The functions and values that exist unless the model declares the name. */
public final class BuiltIn {
    public static final String TIME = "t";

    private static final Map<String, Operator> FUNCTIONS = new TreeMap<>();

    static {
        for (Operator operator : Operator.VALUES) {
            if (operator.compareTo(Operator.NEW) >= 0 || operator == Operator.MIN || operator == Operator.MAX) {
                FUNCTIONS.put(operator.name().toLowerCase(Locale.ROOT), operator);
            }
        }
        FUNCTIONS.put("if", Operator.IF);
        FUNCTIONS.put("ln", Operator.LOG);
        FUNCTIONS.put("pow", Operator.POWER);
    }

    private BuiltIn() {}

    public static @Nullable Operator function(String name) {
        return FUNCTIONS.get(name);
    }

    public static Set<String> functions() {
        return Collections.unmodifiableSet(FUNCTIONS.keySet());
    }

    /** The number of arguments; 0 for one or more. */
    static int arity(Operator function) {
        return switch (function) {
            case MIN, MAX -> 0;
            case POWER -> 2;
            case IF -> 3;
            default -> 1;
        };
    }

    static boolean isValue(String name) {
        return name.equals(TIME) || name.equals("pi") || name.equals("π");
    }

    /** Whether a use, which nothing declares, says that a range has no upper end. */
    public static boolean isOpenEnd(Use use) {
        return use.eContainingFeature() == TreePackage.Literals.PARAMETER_DECLARATION__UPPER
                && List.of("inf", "Inf", "infinity", "∞").contains(use.getName().getText());
    }
}
