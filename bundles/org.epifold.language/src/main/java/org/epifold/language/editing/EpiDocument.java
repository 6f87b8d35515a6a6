package org.epifold.language.editing;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.Modules2;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.Lines;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.EpiRuntimeModule;
import org.epifold.language.internal.EpiStandaloneSetup;
import org.epifold.language.internal.ParsedText;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * The editing services for one state of a text. It never changes and may be shared between threads; make a new one
 * after each edit. Making it parses the text, and only {@link #read} and {@link #hover(int)} expand and check it.
 */
public final class EpiDocument {
    private final ParsedText parsed;
    private final Bindings bindings;
    private final SyntaxTree tree;
    private final Occurrences occurrences;

    private EpiDocument(ParsedText parsed) {
        this.parsed = parsed;
        bindings = parsed.bindings();
        tree = bindings.tree();
        occurrences = new Occurrences(bindings);
    }

    /** @param location the text's file, beside which its tables are, or null */
    public static EpiDocument of(String text, @Nullable Path location) {
        return of(text, location, Progress.NONE);
    }

    public static EpiDocument of(String text, @Nullable Path location, Progress progress) {
        return new EpiDocument(ParsedText.of(text, location, progress));
    }

    /** That of a resource of the language, which is not parsed again. */
    public static EpiDocument of(Resource resource) {
        return new EpiDocument(ParsedText.of((EpiFile) resource.getContents().get(0)));
    }

    /** Registers the language with EMF, with further services such as those of Xtext's language server. */
    public static void register(Module services) {
        new EpiStandaloneSetup() {
            @Override
            public Injector createInjector() {
                return Guice.createInjector(Modules2.mixin(new EpiRuntimeModule(), services));
            }
        }.createInjectorAndDoEMFRegistration();
    }

    public String text() {
        return tree.text();
    }

    public Lines lines() {
        return tree.lines();
    }

    /** The model and all its diagnostics, without parsing again. */
    public Reading read(Map<String, Double> settings, Progress progress) {
        return parsed.read(settings, progress);
    }

    public List<Diagnostic> diagnostics() {
        return read(Map.of(), Progress.NONE).diagnostics();
    }

    /** The faults that keep the text from being formatted. */
    public List<Diagnostic> syntaxErrors() {
        return parsed.syntaxErrors();
    }

    /** Every token and comment, by rising offset. */
    public List<Highlight> highlights() {
        return Stream.concat(tree.tokens().stream(), tree.comments().stream())
                .filter(token -> token.end() > token.offset())
                .sorted(Comparator.comparingInt(Token::offset))
                .map(token -> new Highlight(token.offset(), token.end() - token.offset(), occurrences.style(token)))
                .toList();
    }

    /** The remedies for a diagnostic of this very text, the likeliest first. */
    public List<Fix> fixes(Diagnostic diagnostic) {
        return new QuickFixes(bindings, occurrences).of(diagnostic);
    }

    /** The edit that makes a parameter the control, in place of the one that the text names. */
    public TextEdit control(Parameter parameter) {
        return new QuickFixes(bindings, occurrences).controlEdit(Names.write(parameter));
    }

    /** The edit that adds a scenario with the settings of this one, at the end of the text. */
    public TextEdit scenario(String name, Scenario values) {
        return new QuickFixes(bindings, occurrences)
                .append(values.settings().entrySet().stream()
                        .map(one ->
                                Names.write(values.parameter(one.getKey())) + " = " + Numerals.exact(one.getValue()))
                        .collect(Collectors.joining("; ", "scenario " + Names.write(name) + " { ", " }")));
    }

    /** What fits at an offset and starts with what is typed there, the likeliest first. */
    public List<Completion> completions(int offset) {
        return new Completions(bindings, offset).list();
    }

    /** With the values of the text. */
    public Optional<Hover> hover(int offset) {
        return hover(offset, read(Map.of(), Progress.NONE).usable());
    }

    /** With the values of a scenario, or with none. It takes no time to speak of. */
    public Optional<Hover> hover(int offset, @Nullable Scenario scenario) {
        return occurrences
                .wordAt(offset)
                .flatMap(token -> new Hovers(tree, scenario).of(token, occurrences.target(token)));
    }

    /** The range of the declared name at an offset, if there is one: what a link or a renaming starts from. */
    public Optional<SourceRange> nameAt(int offset) {
        return occurrences
                .wordAt(offset)
                .filter(token -> occurrences.target(token) != null)
                .map(tree::range);
    }

    /** Where the name at an offset is declared. */
    public Optional<SourceRange> definition(int offset) {
        return occurrences.wordAt(offset).map(occurrences::target).map(tree::range);
    }

    /** Every place of the name at an offset, its declaration included, by rising offset. */
    public List<SourceRange> references(int offset) {
        return occurrences
                .wordAt(offset)
                .map(occurrences::target)
                .map(occurrences::of)
                .orElse(List.of());
    }

    /**
     * The edits that rename what is at an offset.
     *
     * @throws AnalysisException with the reason, if that cannot be done without changing what the model means
     */
    public List<TextEdit> rename(int offset, String newName) {
        List<SourceRange> places = references(offset);
        String plain = newName.strip().replaceAll("^`(.*)`$", "$1");
        String written = Names.write(plain);
        if (places.isEmpty()) {
            throw AnalysisException.usage("There is no declared name here to rename.");
        } else if (!tree.errors().isEmpty()) {
            throw AnalysisException.usage("Mend the syntax errors first, or a use of the name could be missed.");
        } else if (plain.isEmpty() || !written.contains(plain)) {
            throw AnalysisException.usage("A name cannot be empty, or hold a backquote or a line break.");
        }
        List<TextEdit> edits =
                places.stream().map(place -> TextEdit.replace(place, written)).toList();
        EpiDocument renamed = of(TextEdit.apply(text(), edits), null);
        if (!renamed.occurrences.pattern().equals(occurrences.pattern())
                || renamed.bindings.errors().size() > bindings.errors().size()) {
            throw AnalysisException.usage(plain + " already means something else in this model. Choose another name.");
        }
        return edits;
    }

    public List<OutlineItem> outline() {
        return new Outline(tree).items(tree.root().getStatements());
    }

    /** What can be folded: blocks, statements and comments of several lines, and runs of statements of one kind. */
    public List<SourceRange> folding() {
        return new Outline(tree).folding();
    }

    /** The text laid out in the usual way, with its comments; unchanged while it has {@link #syntaxErrors}. */
    public String format() {
        return tree.errors().isEmpty() ? new Formatter(tree).format() : text();
    }
}
