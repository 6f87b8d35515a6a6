package org.epifold.language.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Progress;
import org.epifold.analysis.reading.ModelCheck;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.expand.Expansion;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.syntax.ForeignFormat;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.TextParser;
import org.epifold.language.internal.tree.EpiFile;
import org.jspecify.annotations.Nullable;

/** A text with its names bound, which remembers its reading. It may be shared between threads. */
public final class ParsedText {
    private final Bindings bindings;
    private final @Nullable Path location;
    private volatile @Nullable Reading asWritten;

    private ParsedText(SyntaxTree tree, @Nullable Path location, Progress progress) {
        this.bindings = Bindings.of(tree, progress);
        this.location = location;
    }

    /** @param location the text's file, which gives the model's default name and the folder of its tables, or null */
    public static ParsedText of(String text, @Nullable Path location, Progress progress) {
        return new ParsedText(SyntaxTree.parse(text, progress), location, progress);
    }

    /** That of an Xtext resource, made once for each state of its text. */
    public static ParsedText of(EpiFile root) {
        synchronized (root) {
            for (Object adapter : root.eAdapters()) {
                if (adapter instanceof Holder holder) {
                    return holder.text;
                }
            }
            URI uri = root.eResource().getURI();
            Path location = uri != null && uri.isFile() ? Path.of(uri.toFileString()) : null;
            ParsedText text = new ParsedText(TextParser.treeOf(root), location, Progress.NONE);
            root.eAdapters().add(new Holder(text));
            return text;
        }
    }

    /** One error in place of them all if the text is in another language. */
    public List<Diagnostic> syntaxErrors() {
        return ForeignFormat.explain(bindings.tree().errors(), bindings.tree().text(), location);
    }

    public Bindings bindings() {
        return bindings;
    }

    /**
     * Expands and checks the model, with the diagnostics in the order of the text.
     *
     * @throws AnalysisException if a setting names no parameter
     */
    public Reading read(Map<String, Double> settings, Progress progress) {
        Reading known = settings.isEmpty() ? asWritten : null;
        if (known == null) {
            Map<String, Double> values = new LinkedHashMap<>();
            settings.forEach((name, value) -> values.put(Names.normalise(name.replace("`", "")), value));
            Reading read = Reading.of(draft(values, progress), values, ModelCheck.installed(), progress);
            known = read.with(read.diagnostics().stream()
                    .distinct()
                    .sorted(Comparator.comparingInt(found -> found.range().offset()))
                    .toList());
            if (settings.isEmpty()) {
                asWritten = known;
            }
        }
        return known;
    }

    /** Each stage runs only on what passed the one before, so that a fault is not told again by its consequences. */
    public Draft draft(Map<String, Double> settings, Progress progress) {
        List<Diagnostic> found = new ArrayList<>(bindings.tree().errors());
        found.addAll(bindings.errors());
        if (!found.isEmpty()) {
            return new Draft(null, ForeignFormat.explain(found, bindings.tree().text(), location));
        }
        Expansion expansion = new Expansion(bindings, location, settings, progress);
        if (!expansion.errors().isEmpty()) {
            return new Draft(null, expansion.errors());
        }
        found.addAll(expansion.warnings());
        found.addAll(bindings.unused());
        return new Draft(expansion.model(), found);
    }

    private static final class Holder extends AdapterImpl {
        private final ParsedText text;

        Holder(ParsedText text) {
            this.text = text;
        }
    }
}
