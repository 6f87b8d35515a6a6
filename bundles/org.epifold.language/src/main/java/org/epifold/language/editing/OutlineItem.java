package org.epifold.language.editing;

import java.util.List;
import org.epifold.model.SourceRange;

/**
 * A statement in the outline.
 *
 * @param detail its value, rate or description, or empty
 * @param selection what to select when it is chosen
 */
public record OutlineItem(
        String label,
        String detail,
        Style style,
        SourceRange range,
        SourceRange selection,
        List<OutlineItem> children) {
    public OutlineItem {
        children = List.copyOf(children);
    }
}
