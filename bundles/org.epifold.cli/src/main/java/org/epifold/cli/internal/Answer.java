package org.epifold.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Result;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** What a command has to say, gathered so that it can be printed once, as text or as one JSON object. */
final class Answer {
    static final int MODEL_ERRORS = 1;
    static final int WRONG_USAGE = 2;
    static final int UNFINISHED = 3;

    /** Their diagnostics are about the request or the run, unless they name a place. */
    private static final Set<String> PLACELESS =
            Set.of("usage", "not-applicable", "unreadable", "unwritable", "unfinished", "plug-in", "internal");

    /** A diagnostic, and the file that it is about. */
    record Remark(@Nullable String file, Diagnostic diagnostic) {
        boolean hasPlace() {
            return file != null
                    && !(diagnostic.range().equals(SourceRange.START) && PLACELESS.contains(diagnostic.code()));
        }

        @Override
        public String toString() {
            String place = file == null ? "epifold" : file;
            if (hasPlace()) {
                place += ":" + diagnostic.range().line() + ":"
                        + diagnostic.range().column();
            }
            return place + ": " + diagnostic.severity() + ": " + diagnostic.message() + " [" + diagnostic.code() + "]";
        }
    }

    private final boolean json;
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private @Nullable String file;
    private int status;
    private boolean remarksAreResult;

    Answer(boolean json) {
        this.json = json;
    }

    /** Names the file that the diagnostics from now on are about. */
    void about(@Nullable String name) {
        file = name;
    }

    void remark(Diagnostic diagnostic) {
        remarks.add(new Remark(file, diagnostic));
    }

    /** Puts other diagnostics in the place of all that were made on the present file. */
    void restate(List<Diagnostic> diagnostics) {
        remarks.removeIf(remark -> Objects.equals(remark.file(), file));
        diagnostics.forEach(this::remark);
    }

    /** Sends the diagnostics to standard output, for a command that has no other result. */
    void remarksAreResult() {
        remarksAreResult = true;
    }

    /** Adds to the text for a person. */
    void say(Block block) {
        blocks.add(block);
    }

    /** Adds a member to the JSON object. */
    void put(String key, @Nullable Object value) {
        data.put(key, value);
    }

    void show(Result result) {
        result.diagnostics().forEach(this::remark);
        if (json) {
            data.putAll(result.data());
            data.put("complete", result.complete());
        } else {
            blocks.addAll(result.summary());
        }
        if (!result.complete()) {
            exit(UNFINISHED);
        }
    }

    /** Says what a figure or a report lacks because the work did not finish. */
    void gaps(List<String> sentences) {
        sentences.forEach(sentence -> fail(AnalysisException.unfinished(sentence)));
        put("complete", sentences.isEmpty());
    }

    void fail(AnalysisException failure) {
        remark(failure.diagnostic());
        exit(
                switch (failure.kind()) {
                    case MODEL -> MODEL_ERRORS;
                    case USAGE -> WRONG_USAGE;
                    case UNFINISHED -> UNFINISHED;
                });
    }

    /** Sets the exit status. Of several, the highest stands. */
    void exit(int atLeast) {
        status = Math.max(status, atLeast);
    }

    int status() {
        return status;
    }

    /** Forgets a result that cannot be printed. */
    void discardResult() {
        blocks.clear();
        data.clear();
    }

    /** The text for standard output. */
    String output(int columns) {
        if (json) {
            return JsonText.of(data, remarks);
        }
        return (remarksAreResult ? remarkLines() : "") + new PlainText(columns).of(blocks);
    }

    /** The text for standard error. */
    String errors() {
        if (json || remarksAreResult) {
            return "";
        }
        boolean spared =
                status == 0 && remarks.stream().anyMatch(r -> r.diagnostic().isError());
        return remarkLines() + (spared ? "These errors do not stop this command, which does not rest on them.\n" : "");
    }

    private String remarkLines() {
        StringBuilder lines = new StringBuilder();
        for (Remark remark : remarks) {
            lines.append(PlainText.printable(remark.toString())).append('\n');
        }
        return lines.toString();
    }
}
