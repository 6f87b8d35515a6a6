package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.files.Lines;
import org.epifold.analysis.files.TextFile;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.model.SourceRange;

/**
 * A parsed text. The tree is always complete: a statement with a syntax error is left out of it, but for the name that
 * it declares.
 */
public final class SyntaxTree {
    private final String text;
    private final Lines lines;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<String> damagedNames = new HashSet<>();
    private final Map<EObject, SourceRange> ranges = new IdentityHashMap<>();
    private final List<Token> comments = new ArrayList<>();
    private final List<Token> tokens;
    private final IParseResult result;

    private SyntaxTree(String text, Progress progress) {
        this.text = text;
        lines = new Lines(text.length() > Limits.FILE_BYTES ? "" : text);
        List<Token> found = List.of();
        try {
            found = scan();
        } catch (Fault fault) {
            errors.add(fault.diagnostic());
        }
        tokens = found;
        progress.check();
        IParseResult whole = GrammarParser.tree(text, tokens);
        result = whole != null ? whole : recover(progress);
    }

    public static SyntaxTree parse(String text, Progress progress) {
        return new SyntaxTree(text, progress);
    }

    private List<Token> scan() {
        if (text.length() > Limits.FILE_BYTES) {
            throw new Fault(Fault.TOO_LARGE, TextFile.tooLarge().diagnostic().message(), null);
        } else if (text.indexOf(0) >= 0) {
            throw new Fault("syntax", "This is not a text file. Save the model as plain text, best in UTF-8.", null);
        }
        List<Token> all = Scanner.scan(text);
        if (all.size() > Limits.TOKENS) {
            throw new Fault(
                    Fault.TOO_LARGE,
                    "The text has more than the limit of " + Limits.count(Limits.TOKENS)
                            + " names, numbers and signs. Use indices and loops, and csv(...) for tables.",
                    range(all.get(Limits.TOKENS)));
        }
        List<Token> code = new ArrayList<>();
        for (Token token : all) {
            if (token.kind() == Kind.NAME && token.end() - token.offset() > Limits.NAME) {
                throw new Fault(
                        Fault.TOO_LARGE,
                        "This name is longer than the limit of " + Limits.NAME + " characters.",
                        range(token));
            }
            (token.kind() == Kind.COMMENT ? comments : code).add(token);
        }
        List<Token> marked = Heads.mark(text, code);
        Nesting.check(marked, lines);
        return marked;
    }

    private IParseResult recover(Progress progress) {
        Recovery recovery = new Recovery(text, lines, tokens, progress);
        errors.addAll(recovery.errors());
        damagedNames.addAll(recovery.damagedNames());
        return Objects.requireNonNull(GrammarParser.tree(text, recovery.soundTokens()), "sound statements must parse");
    }

    public String text() {
        return text;
    }

    public Lines lines() {
        return lines;
    }

    public EpiFile root() {
        return (EpiFile) result.getRootASTElement();
    }

    IParseResult result() {
        return result;
    }

    public List<Diagnostic> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** Whether a name stands in a statement with a syntax error, which may have been meant to declare it. */
    public boolean isDamaged(String name) {
        return damagedNames.contains(name);
    }

    /** All tokens but comments, those of faulty statements included; none for a text that is refused as a whole. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    public List<Token> comments() {
        return Collections.unmodifiableList(comments);
    }

    public List<Sentence> sentences() {
        return Sentence.split(tokens());
    }

    /** The place among {@link #tokens} of the first token that ends after an offset. */
    public int tokenAfter(int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public SourceRange range(Token token) {
        return lines.range(token.offset(), token.end());
    }

    /** Where a part of the tree is written. */
    public synchronized SourceRange range(EObject part) {
        SourceRange range = ranges.get(part);
        if (range == null) {
            INode node = NodeModelUtils.getNode(part);
            int offset = node.getOffset();
            range = lines.range(offset, offset + node.getLength());
            ranges.put(part, range);
        }
        return range;
    }

    /** A part as it is written, on one line and without comments. */
    public String text(EObject part) {
        return text(range(part));
    }

    public String text(SourceRange range) {
        StringBuilder written = new StringBuilder();
        int end = range.offset();
        for (int i = tokenAfter(end); i < tokens.size() && tokens.get(i).offset() < range.end(); i++) {
            Token token = tokens.get(i);
            written.append(token.offset() > end ? " " : "").append(text, token.offset(), token.end());
            end = token.end();
        }
        return written.toString();
    }

    /** An error in a part of the tree, to be thrown or reported. */
    public Fault fault(String code, String message, EObject part, String... data) {
        return new Fault(code, message, range(part), data);
    }
}
