package org.epifold.figures.internal;

import java.util.Locale;
import org.epifold.analysis.eradication.Stability;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Points;

/** How stability looks, the same in every figure. */
public final class StabilityStyle {
    private StabilityStyle() {}

    public static Pen pen(Ink ink, double width, Stability stability) {
        return new Pen(
                ink,
                width,
                switch (stability) {
                    case STABLE -> Pen.Dash.SOLID;
                    case UNSTABLE -> Pen.Dash.DASHED;
                    case UNKNOWN -> Pen.Dash.DASH_DOT;
                });
    }

    public static Points.Marker marker(Stability stability) {
        return switch (stability) {
            case STABLE -> Points.Marker.DOT;
            case UNSTABLE -> Points.Marker.RING;
            case UNKNOWN -> Points.Marker.CROSS;
        };
    }

    public static String words(Stability stability) {
        return stability == Stability.UNKNOWN
                ? "stability not known"
                : stability.name().toLowerCase(Locale.ROOT);
    }
}
