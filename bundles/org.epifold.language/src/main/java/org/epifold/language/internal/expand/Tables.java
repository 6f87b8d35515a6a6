package org.epifold.language.internal.expand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.TextFile;
import org.epifold.language.internal.table.CsvTable;
import org.epifold.language.internal.table.Heading;
import org.epifold.language.internal.table.TableException;
import org.epifold.language.internal.tree.Table;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of {@code csv(...)}. */
final class Tables {
    private final SyntaxTree tree;
    private final @Nullable Path location;
    private final Budget budget;
    private final Map<Table, double[]> read = new IdentityHashMap<>();

    Tables(SyntaxTree tree, @Nullable Path location, Budget budget) {
        this.tree = tree;
        this.location = location;
        this.budget = budget;
    }

    /** One value for each element of a family. */
    double[] values(Table table, Family family) {
        return read.computeIfAbsent(table, key -> read(table, family));
    }

    private double[] read(Table table, Family family) {
        String name = family.declaration().getName().getText();
        if (family.axes().size() > 2) {
            throw tree.fault(
                    "wrong-shape", "A table has rows and columns, but " + name + " has more than two indices.", table);
        }
        List<Heading> sides = family.axes().stream()
                .map(axis -> new Heading(axis.name(), axis.labels(), axis.isNamed()))
                .toList();
        try {
            String text = text(table);
            budget.characters(text.length(), table);
            return CsvTable.read(text, name, sides);
        } catch (TableException misfit) {
            throw tree.fault(misfit.code(), table.getFile() + " " + misfit.getMessage(), table);
        }
    }

    private String text(Table table) {
        String written = table.getFile();
        try {
            Path named = Path.of(written.replace('\\', '/'));
            if (location == null && !named.isAbsolute()) {
                throw missing(table, "is looked for beside the model, so save the model first.");
            }
            Path file = location == null ? named : location.toAbsolutePath().resolveSibling(named);
            if (!Files.isRegularFile(file)) {
                throw missing(table, "was not found: there is no file " + file.normalize() + ".");
            }
            if (Files.size(file) > Limits.FILE_BYTES) {
                throw tree.fault(
                        Fault.TOO_LARGE,
                        written + " is larger than the limit of " + Limits.FILE_BYTES / 1_000_000 + " MB.",
                        table);
            }
            return TextFile.read(file).text();
        } catch (InvalidPathException impossible) {
            throw missing(table, "cannot be the name of a file here.");
        } catch (IOException unreadable) {
            throw missing(table, "cannot be read. Check its permissions, and that no other program has locked it.");
        }
    }

    private Fault missing(Table table, String reason) {
        return tree.fault("unknown-name", "The table \"" + table.getFile() + "\" " + reason, table);
    }
}
