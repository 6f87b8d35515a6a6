package org.epifold.language.internal.expand;

import java.nio.file.Path;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.Table;
import org.jspecify.annotations.Nullable;

/** The values of {@code csv(...)}. */
final class Tables {
    private final SyntaxTree tree;

    Tables(SyntaxTree tree, @Nullable Path location) {
        this.tree = tree;
    }

    double[] values(Table table, Family family) {
        if (family.elements().isEmpty()) {
            return new double[0];
        }
        throw tree.fault("syntax", "Tables cannot be read.", table);
    }
}
