package org.epifold.figures.internal.drawing;

/**
 * How a line is drawn.
 *
 * @param width in points
 */
public record Pen(Ink ink, double width, Dash dash) {
    /** A pattern of strokes and gaps. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG;

        /** Their lengths in points, for a line of this width; none for a solid line. */
        float[] pattern(double width) {
            float u = (float) Math.max(width, 0.9);
            return switch (this) {
                case SOLID -> new float[0];
                case DASHED -> new float[] {3.2f * u, 2 * u};
                case DOTTED -> new float[] {u, 1.5f * u};
                case DASH_DOT -> new float[] {5 * u, 1.5f * u, u, 1.5f * u};
                case LONG -> new float[] {8 * u, 2.2f * u};
            };
        }
    }

    /** For a curve that matters. */
    public static Pen solid(Ink ink) {
        return new Pen(ink, 1.4, Dash.SOLID);
    }

    /** For contours, trajectories and guides. */
    public static Pen thin(Ink ink) {
        return new Pen(ink, 0.6, Dash.SOLID);
    }

    /** For the curve with this number, from 0: it differs from its neighbours in colour and in dash. */
    public static Pen series(int index) {
        return solid(Ink.series(index)).with(Dash.values()[index % Dash.values().length]);
    }

    public Pen with(Dash other) {
        return new Pen(ink, width, other);
    }
}
