package org.epifold.language.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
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
     * Expands and checks the model.
     *
     * @throws AnalysisException if a setting names no parameter
     */
    public Reading read(Map<String, Double> settings, Progress progress) {
        Reading known = settings.isEmpty() ? asWritten : null;
        if (known == null) {
            known = Validation.run(bindings, location, settings, progress);
            if (settings.isEmpty()) {
                asWritten = known;
            }
        }
        return known;
    }

    private static final class Holder extends AdapterImpl {
        private final ParsedText text;

        Holder(ParsedText text) {
            this.text = text;
        }
    }
}
