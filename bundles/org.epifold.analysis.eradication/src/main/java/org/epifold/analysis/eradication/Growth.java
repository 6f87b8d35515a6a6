package org.epifold.analysis.eradication;

import java.util.List;
import org.epifold.analysis.eradication.internal.text.GrowthText;

/**
 * What a result for a population that grows or shrinks exponentially has besides. In such a result the states are
 * fractions of the population, and R0, the threshold and the effort are those of the infected fraction.
 *
 * @param rate at which the population grows without infection; negative if it shrinks
 * @param r0Numbers above 1 if a small number of infected grows, whatever their fraction does
 * @param thresholdNumbers the value of the control, nearest to the present one, at which that is 1; NaN if there is
 *     none
 * @param endemicRates the rate of growth at each endemic equilibrium of the result
 */
public record Growth(double rate, double r0Numbers, double thresholdNumbers, List<Double> endemicRates)
        implements Finding.Note {
    @Override
    public String text() {
        return GrowthText.note(this);
    }
}
