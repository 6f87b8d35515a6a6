package org.epifold.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Progress;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.ParsedText;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Reads a formula that is given apart from its model, as on the command line. */
public final class FormulaReader {
    private static final Pattern NAME = Pattern.compile("(`[^`]*`|[\\p{L}_][\\p{L}\\p{N}_]*)\\s*(\\[[^\\]]*])");

    private FormulaReader() {}

    /**
     * An expression in the symbols of a model. Subscripts are written out, and a name without its subscripts stands for
     * the sum of its elements.
     *
     * @param what names the place in a usage error, such as {@code --cost}
     * @throws AnalysisException if it is no such expression
     */
    public static Expression read(String text, Model model, String what) {
        Map<String, List<Symbol>> symbols = new LinkedHashMap<>();
        Stream.of(model.getParameters(), model.getCompartments(), model.getDefinitions())
                .<Symbol>flatMap(List::stream)
                .forEach(symbol -> Stream.of(
                                symbol.getName(),
                                Objects.requireNonNullElse(symbol.getDeclaredName(), symbol.getName()))
                        .distinct()
                        .forEach(name -> symbols.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(symbol)));
        // The graph has no indices left, so the formula is read below one plain declaration for each name and element.
        StringBuilder source = new StringBuilder();
        symbols.keySet()
                .forEach(name -> source.append("let ").append(Names.write(name)).append(" = 0\n"));
        source.append("let `the formula` = ")
                .append(NAME.matcher(text.replaceAll("\\R", " "))
                        .replaceAll(element ->
                                Matcher.quoteReplacement("`" + element.group().replaceAll("[`\\s]", "") + "`")));
        Draft draft = ParsedText.of(source.toString(), null, Progress.NONE).draft(Map.of(), Progress.NONE);
        Model read = draft.model();
        if (read == null
                || !read.getParameters().isEmpty()
                || read.getDefinitions().size() != symbols.size() + 1) {
            throw AnalysisException.usage(what + " cannot be read: " + text + ". "
                    + draft.diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .map(Diagnostic::message)
                            .findFirst()
                            .orElse("Give one expression."));
        }
        Definition formula = read.getDefinitions().stream()
                .filter(let -> let.getName().equals("the formula"))
                .findFirst()
                .orElseThrow();
        List<Reference> references = new ArrayList<>();
        Expressions.walk(formula.getValue(), node -> {
            if (node instanceof Reference reference) {
                references.add(reference);
            }
        });
        for (Reference reference : references) {
            EcoreUtil.replace(
                    reference,
                    Expressions.sum(Objects.requireNonNull(
                                    symbols.get(reference.getSymbol().getName()))
                            .stream()
                            .map(Expressions::reference)
                            .toList()));
        }
        return formula.getValue();
    }
}
