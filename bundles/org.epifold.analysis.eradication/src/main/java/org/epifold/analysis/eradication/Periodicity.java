package org.epifold.analysis.eradication;

import java.util.List;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;

/**
 * What a result for periodic rates or pulses has besides. In such a result a state is that of a periodic solution at
 * the start of a period, after any pulse, and a total of the infected is its mean over the period.
 *
 * @param period of the model, and of every solution in the result
 * @param r0Averaged R0 of the model with each rate replaced by its mean; NaN if it has pulses
 * @param crossings where a multiplier crosses the unit circle other than at 1, by rising value
 * @param envelopes the least and the greatest total of the infected in each endemic solution at the present values
 */
public record Periodicity(double period, double r0Averaged, List<Crossing> crossings, List<Range> envelopes)
        implements Finding.Note {
    /**
     * A point at which other solutions split from a branch. They are not followed.
     *
     * @param doubling whether they have twice the period; otherwise they lie on a torus
     */
    public record Crossing(SpecialPoint point, boolean doubling) {}

    @Override
    public String text() {
        return "Only solutions that repeat after " + Numerals.format(period) + " were searched. Subharmonic"
                + " solutions, which repeat after several periods,"
                + " were not, and may outlast them"
                + (crossings.stream().anyMatch(Crossing::doubling) ? "; some begin at each period doubling." : ".");
    }
}
