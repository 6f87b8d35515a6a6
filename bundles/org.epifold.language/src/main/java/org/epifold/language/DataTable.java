package org.epifold.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.files.TextFile;
import org.epifold.language.internal.table.TableException;
import org.epifold.language.internal.table.TimeTable;
import org.jspecify.annotations.Nullable;

/**
 * Observations from a CSV file, in the order of its rows.
 *
 * @param lines that of each row
 * @param columns NaN where a value is missing
 * @param warnings on what was read in the usual way, but may be meant in another
 */
public record DataTable(double[] times, int[] lines, List<double[]> columns, List<String> warnings) {
    /**
     * Reads the named columns.
     *
     * @param time the name of the column of times, or null for the first
     * @param unit the model's, in which dates are counted from the earliest
     * @throws AnalysisException with the place and the cause, if they cannot be read
     */
    public static DataTable read(Path file, @Nullable String time, List<String> names, @Nullable String unit) {
        List<String> warnings = new ArrayList<>();
        try {
            TimeTable table = TimeTable.read(
                    TextFile.read(file).text(), time, names, unit, doubt -> warnings.add(file + " " + doubt));
            return new DataTable(table.times(), table.lines(), table.columns(), warnings);
        } catch (IOException e) {
            throw AnalysisException.usage(file + " cannot be read: " + FileFaults.cause(e) + ".");
        } catch (AnalysisException tooLarge) {
            throw AnalysisException.usage(
                    file + " is larger than the limit of " + TextFile.MOST_BYTES / 1_000_000 + " MB.");
        } catch (TableException unfit) {
            throw AnalysisException.usage(file + " " + unfit.getMessage());
        }
    }
}
