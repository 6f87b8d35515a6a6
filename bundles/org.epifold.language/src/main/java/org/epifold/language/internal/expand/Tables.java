package org.epifold.language.internal.expand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.files.TextFile;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.table.CsvTable;
import org.epifold.language.internal.table.Heading;
import org.epifold.language.internal.table.Selection;
import org.epifold.language.internal.table.TableException;
import org.epifold.language.internal.tree.Pick;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Table;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of {@code csv(...)}. */
final class Tables {
    private final SyntaxTree tree;
    private final @Nullable Path location;
    private final Budget budget;
    private final Map<Table, double[]> read = new IdentityHashMap<>();
    private final Map<String, Set<String>> quantities = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    Tables(SyntaxTree tree, @Nullable Path location, Budget budget) {
        this.tree = tree;
        this.location = location;
        this.budget = budget;
    }

    /** One value for each element of a family. */
    double[] values(Table table, Family family) {
        return read.computeIfAbsent(table, key -> read(table, family));
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    private double[] read(Table table, Family family) {
        String name = family.declaration().getName().getText();
        if (family.axes().size() > 2) {
            throw tree.fault(
                    "wrong-shape", "A table has rows and columns, but " + name + " has more than two indices.", table);
        }
        if (family.axes().size() == 2 && !table.getPicks().isEmpty()) {
            throw tree.fault(
                    "wrong-shape",
                    name + " has two indices, so it takes all the rows and columns of its table. Remove "
                            + tree.text(table.getPicks().get(0)) + ", and give each member a row and a column.",
                    table.getPicks().get(0));
        }
        Selection selection = new Selection(name, pick(table, false), pick(table, true), quantities(table));
        List<Heading> sides = family.axes().stream()
                .map(axis -> new Heading(axis.name(), axis.labels(), axis.isNamed()))
                .toList();
        try {
            String text = text(table);
            budget.characters(text.length(), table);
            return CsvTable.read(
                    text,
                    selection,
                    sides,
                    doubt -> warnings.add(
                            Diagnostic.warning("decimal-comma", table.getFile() + " " + doubt, tree.range(table))));
        } catch (TableException misfit) {
            throw tree.fault(misfit.code(), table.getFile() + " " + misfit.getMessage(), table);
        }
    }

    private Selection.@Nullable Pick pick(Table table, boolean row) {
        String side = row ? "row" : "column";
        List<Pick> picks =
                table.getPicks().stream().filter(pick -> pick.isRow() == row).toList();
        if (picks.isEmpty()) {
            return null;
        } else if (picks.size() > 1) {
            throw tree.fault(
                    "duplicate-name", "A " + side + " is already picked. Remove one of the two.", picks.get(1));
        }
        Pick pick = picks.get(0);
        if (pick.getHeader() == null && (pick.getPlace() < 1 || pick.getPlace() != (int) pick.getPlace())) {
            throw tree.fault("index-out-of-range", "The " + side + "s of a table count 1, 2, 3 and so on.", pick);
        }
        return new Selection.Pick(pick.getHeader(), (int) pick.getPlace());
    }

    /** The names and picked headers of all that is read from the same file. */
    private Set<String> quantities(Table table) {
        if (quantities.isEmpty()) {
            for (Statement statement : tree.root().getStatements()) {
                if (statement instanceof Quantity quantity && quantity.getValue() instanceof Table other) {
                    Set<String> headers = quantities.computeIfAbsent(other.getFile(), file -> new HashSet<>());
                    headers.add(quantity.getName().getText());
                    other.getPicks().stream()
                            .map(Pick::getHeader)
                            .filter(Objects::nonNull)
                            .forEach(headers::add);
                }
            }
        }
        return quantities.getOrDefault(table.getFile(), Set.of());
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
