package org.epifold.language.internal;

import java.util.Locale;
import org.epifold.analysis.files.TextFile;

/** The sizes past which a model is refused with {@code too-large}, chosen so that refusing fits a 512 MB heap. */
public final class Limits {
    /** Of a model or a table. */
    public static final int FILE_BYTES = TextFile.MOST_BYTES;

    /** Names, numbers and signs in a model's text. */
    public static final int TOKENS = 600_000;

    /** Brackets, blocks, signs and powers inside one another, as written; and variables in scope at once. */
    public static final int NESTING = 150;

    /** Characters of a name. */
    public static final int NAME = 250;

    /** Diagnostics of one stage of the reading; past them no more are looked for. */
    public static final int DIAGNOSTICS = 100;

    /** Levels of an expression once its functions are inlined. */
    public static final int DEPTH = 600;

    /** Compartments, and members of one index. */
    public static final int COMPARTMENTS = 50_000;

    /** Elements of parameters, compartments and lets, and members of indices, together. */
    public static final int ELEMENTS = 300_000;

    /** Terms of all expressions, and turns of all loops, once they are expanded. */
    public static final int TERMS = 2_000_000;

    private Limits() {}

    /** A count with its thousands set apart. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
