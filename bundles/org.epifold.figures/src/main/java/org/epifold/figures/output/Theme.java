package org.epifold.figures.output;

/** Dark on light for print, or light on dark. */
public enum Theme {
    LIGHT,
    DARK
}
