package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.List;
import java.util.Random;
import org.epifold.analysis.Range;

/** A design with one sample in each of as many equal parts of every range (McKay, Beckman and Conover 1979). */
final class LatinHypercube {
    private LatinHypercube() {}

    /** A row of values for each range. {@link Random}'s sequence is specified, so a seed gives the same everywhere. */
    static double[][] draw(List<Range> ranges, int samples, long seed) {
        Random random = new Random(seed);
        double[][] design = new double[ranges.size()][samples];
        for (int j = 0; j < design.length; j++) {
            Range range = ranges.get(j);
            double[] row = design[j];
            for (int s = 0; s < samples; s++) {
                int place = random.nextInt(s + 1);
                row[s] = row[place];
                row[place] = range.lower() + (range.upper() - range.lower()) * (s + random.nextDouble()) / samples;
            }
        }
        return design;
    }
}
