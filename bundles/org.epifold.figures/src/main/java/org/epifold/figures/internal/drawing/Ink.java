package org.epifold.figures.internal.drawing;

import java.awt.Color;
import java.util.List;
import org.epifold.figures.output.Theme;

/** A colour by its role; a {@link Theme} gives it a value. The hues differ in lightness too, for greyscale print. */
public enum Ink {
    PAPER(0xffffff, 0x1e1f22),
    TEXT(0x000000, 0xe6e6e6),
    GREY(0x666666, 0xa0a4aa),
    FAINT(0xd9d9d9, 0x45484d),
    BLUE(0x0b4f8a, 0x6cb6ff),
    RED(0xd55e00, 0xff9257),
    GREEN(0x00805e, 0x4fd1a5),
    GOLD(0xe6a817, 0xf5d76e),
    PURPLE(0x7b2a6b, 0xd99bd0),
    SKY(0x56b4e9, 0xb5e3ff),
    /** The lightest of five fills, each darker than the last, on all of which text can be read. */
    SHADE_1(0xedf2f7, 0x282f3a),
    SHADE_2(0xfbe3b8, 0x4d4026),
    SHADE_3(0xa9cbe8, 0x2f5578),
    SHADE_4(0xe39c78, 0x8c5335),
    SHADE_5(0x6fa88f, 0x3d7a62);

    private static final List<Ink> SERIES = List.of(BLUE, RED, GREEN, GOLD, PURPLE, SKY, GREY);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    Color in(Theme theme) {
        return new Color(theme == Theme.LIGHT ? light : dark);
    }

    /** For the curve with this number, from 0. */
    public static Ink series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The paper for 0, and ever stronger fills up to 5. */
    public static Ink shade(int level) {
        return level <= 0 ? PAPER : values()[SHADE_1.ordinal() + Math.min(level, 5) - 1];
    }
}
