package org.epifold.figures.internal.drawing;

import java.awt.Color;

/** Dark on light for print, or light on dark. */
public enum Theme {
    LIGHT,
    DARK;

    public Color colour(Ink ink) {
        return new Color(this == LIGHT ? ink.light : ink.dark);
    }
}
