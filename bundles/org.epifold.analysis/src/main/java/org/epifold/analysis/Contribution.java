package org.epifold.analysis;

import java.util.List;
import org.epifold.model.Model;

/**
 * What a plug-in adds. Implementations are public, have a public constructor without arguments, keep no state, and
 * load nothing heavy until they are run.
 */
public interface Contribution {
    /** Its name on the command line. Several may share one, if no two of them apply to the same model. */
    String id();

    /** Its name in a menu. */
    String title();

    /** One sentence for help. */
    String description();

    default List<Option> options() {
        return List.of();
    }

    /** Whole command lines for help, such as {@code epifold simulate examples/sir.epi --until 100}. */
    default List<String> examples() {
        return List.of();
    }

    /** Whether it is made for this kind of model; by default, for those with compartments and no pulses. */
    default boolean appliesTo(Model model) {
        return model.getAgeStructure() == null && model.getPulses().isEmpty();
    }

    /**
     * Whether it rests on the assumption that a diagnostic finds broken. The codes are those under "The assumptions
     * behind R0" in docs/diagnostics.md. It is not run while such an error stands. If it rests on
     * {@code time-dependent}, that diagnostic counts as an error, and so does {@code periodic} unless it is excepted.
     */
    default boolean restsOn(String code) {
        return true;
    }
}
