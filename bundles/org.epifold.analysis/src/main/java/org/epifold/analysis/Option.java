package org.epifold.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A choice that a contribution offers, declared once: a flag on the command line and a field in the workbench.
 *
 * @param name without dashes, such as {@code until}
 * @param label stands for the value in help, such as {@code T}; null for a switch that takes no value
 * @param description one sentence, with the default
 */
public record Option(String name, @Nullable String label, String description, boolean required) {
    /**
     * Whether its label ends in {@code ,...}. The command line then takes it repeatedly, and joins the values by
     * commas.
     */
    public boolean repeats() {
        return label != null && label.endsWith(",...");
    }

    public static Option required(String name, String label, String description) {
        return new Option(name, label, description, true);
    }

    public static Option optional(String name, String label, String description) {
        return new Option(name, label, description, false);
    }

    public static Option flag(String name, String description) {
        return new Option(name, null, description, false);
    }
}
