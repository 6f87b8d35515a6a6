package org.epifold.figures.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.internal.drawing.Picture;

/** Reads back what was drawn. */
public final class Pictures {
    private Pictures() {}

    public static <M extends Mark> List<M> marks(Picture picture, Class<M> kind) {
        return flatten(picture.marks()).filter(kind::isInstance).map(kind::cast).toList();
    }

    private static Stream<Mark> flatten(List<Mark> marks) {
        return marks.stream().flatMap(m -> m instanceof Mark.Clipped clipped ? flatten(clipped.marks()) : Stream.of(m));
    }

    public static List<String> texts(GraphicFigure figure) {
        return marks(figure.draw().picture(), Mark.Text.class).stream()
                .map(t -> t.label().toString())
                .toList();
    }

    /** The box around the ink of a text. */
    public static Rectangle2D bounds(Mark.Text text) {
        Path2D ink = new Path2D.Double();
        text.lettering().glyphs().forEach(g -> ink.append(g.place().createTransformedShape(g.outline()), false));
        return text.place().createTransformedShape(ink).getBounds2D();
    }

    /** No text leaves the picture or covers another. */
    public static void assertLegible(Picture picture) {
        Rectangle2D paper = new Rectangle2D.Double(0, 0, picture.width(), picture.height());
        Map<Rectangle2D, Label> seen = new HashMap<>();
        for (Mark.Text text : marks(picture, Mark.Text.class)) {
            Rectangle2D box = bounds(text);
            assertTrue(box.isEmpty() || paper.contains(box), () -> text.label() + " sticks out");
            seen.forEach((other, label) -> assertFalse(other.intersects(box), () -> text.label() + " covers " + label));
            seen.put(box, text.label());
        }
    }
}
