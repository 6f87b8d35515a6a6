package org.epifold.figures.internal.formats;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a file format spells a path: a pattern for each kind of segment, with {@code #} for each point.
 *
 * @param decimals how many a coordinate keeps
 */
record PathSyntax(String move, String line, String curve, String close, String comma, int decimals) {
    String write(Shape shape) {
        StringBuilder out = new StringBuilder();
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            if (kind == PathIterator.SEG_QUADTO) {
                // PDF has only cubic curves: raise the degree.
                p = new double[] {
                    (x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3]
                };
            }
            String pattern =
                    switch (kind) {
                        case PathIterator.SEG_MOVETO -> move;
                        case PathIterator.SEG_LINETO -> line;
                        case PathIterator.SEG_CLOSE -> close;
                        default -> curve;
                    };
            int next = 0;
            for (int i = 0; i < pattern.length(); i++) {
                if (pattern.charAt(i) == '#') {
                    x = p[next++];
                    y = p[next++];
                    out.append(number(x, decimals)).append(comma).append(number(y, decimals));
                } else {
                    out.append(pattern.charAt(i));
                }
            }
        }
        return out.toString();
    }

    static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The six entries of a transform, in the order of SVG and PDF. */
    static String matrix(AffineTransform transform) {
        double[] m = new double[6];
        transform.getMatrix(m);
        return IntStream.range(0, 6).mapToObj(i -> number(m[i], i < 4 ? 6 : 2)).collect(Collectors.joining(" "));
    }

    static String numbers(float[] values, String separator) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> number(values[i], 3))
                .collect(Collectors.joining(separator));
    }
}
