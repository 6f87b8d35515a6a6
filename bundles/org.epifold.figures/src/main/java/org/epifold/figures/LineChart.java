package org.epifold.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;
import org.epifold.figures.internal.layers.Points.Marker;
import org.epifold.figures.internal.layers.Trace;

/**
 * Collects lines and marked points between two axes, for one thread. The legend, CSV and the pointer name each by its
 * series, and what shares a series shares a colour. All text is plain, and the arrays are copied.
 *
 * <pre>{@code
 * return new LineChart(Scale.fitted("time"), Scale.fitted("infected"))
 *         .line("I", times, infected)
 *         .mark("peak", peakTime, peak)
 *         .figure("The course of the outbreak.", List.of());
 * }</pre>
 */
public final class LineChart {
    private static final List<Marker> MARKERS = List.of(Marker.DIAMOND, Marker.DOT, Marker.SQUARE, Marker.TRIANGLE);

    private final Scale across;
    private final Scale up;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Ink> inks = new HashMap<>();
    private final Map<String, Marker> markers = new HashMap<>();

    /**
     * An axis.
     *
     * @param lower its left or lower end; NaN to fit what is drawn, and 0 if it is linear
     * @param upper likewise
     */
    public record Scale(String label, double lower, double upper, boolean logarithmic) {
        /** A linear axis that holds 0 and all that is drawn. */
        public static Scale fitted(String label) {
            return new Scale(label, Double.NaN, Double.NaN, false);
        }
    }

    public LineChart(Scale across, Scale up) {
        this.across = across;
        this.up = up;
    }

    /** Adds a solid line through points in order. NaN breaks it. */
    public LineChart line(String series, double[] x, double[] y) {
        return line(series, Pen.Dash.SOLID, x, y);
    }

    /** Adds a dashed line, as is the custom for what is unstable. */
    public LineChart dashedLine(String series, double[] x, double[] y) {
        return line(series, Pen.Dash.DASHED, x, y);
    }

    /** Marks a point. */
    public LineChart mark(String series, double x, double y) {
        markers.putIfAbsent(series, MARKERS.get(markers.size() % MARKERS.size()));
        layers.add(Points.one(Key.of(series), Objects.requireNonNull(markers.get(series)), ink(series), x, y));
        return this;
    }

    /**
     * The figure of what has been added.
     *
     * @param gaps as {@link Figure#gaps}; usually none
     * @throws org.epifold.analysis.AnalysisException if an axis has no length, or a logarithmic one reaches 0
     */
    public Figure figure(String caption, List<String> gaps) {
        return new GraphicFigure(caption, new Chart(axis(across, Trace::x), axis(up, Trace::y), layers), gaps);
    }

    private LineChart line(String series, Pen.Dash dash, double[] x, double[] y) {
        layers.add(new Line(Key.of(series), Pen.solid(ink(series)).with(dash), x.clone(), y.clone()));
        return this;
    }

    private Ink ink(String series) {
        int taken = inks.size();
        return inks.computeIfAbsent(series, name -> Ink.series(taken));
    }

    private Axis axis(Scale scale, Function<Trace, double[]> coordinate) {
        DoubleStream drawn = layers.stream()
                .flatMap(layer -> layer.traces().stream())
                .map(coordinate)
                .flatMapToDouble(Arrays::stream);
        Axis fitted = Axis.covering(scale.label(), Label.text(scale.label()), scale.logarithmic(), drawn);
        double lower = Double.isNaN(scale.lower()) ? fitted.lower() : scale.lower();
        double upper = Double.isNaN(scale.upper()) ? fitted.upper() : scale.upper();
        return new Axis(fitted.name(), fitted.label(), lower, upper, scale.logarithmic(), List.of());
    }
}
