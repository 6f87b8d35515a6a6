package org.epifold.figures.internal.layers;

import org.epifold.figures.internal.drawing.Label;

/**
 * What a layer is called.
 *
 * @param series its name in CSV and under the pointer; empty for what is not data
 * @param legend its entry in the legend, which layers with the same label share
 */
public record Key(String series, Label legend) {
    /** Neither in the legend nor in CSV. */
    public static final Key NONE = new Key("", Label.NONE);

    /** In the legend and in CSV. */
    public static Key of(Label label) {
        return new Key(label.toString(), label);
    }

    public static Key of(String words) {
        return of(Label.text(words));
    }

    /** In CSV only. */
    public static Key unlisted(String series) {
        return new Key(series, Label.NONE);
    }

    /** In the legend only. */
    public static Key guide(Label label) {
        return new Key("", label);
    }
}
