package org.epifold.language.internal.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.AbstractParser;
import org.eclipse.xtext.parser.IParseResult;
import org.epifold.analysis.Progress;
import org.epifold.language.internal.tree.EpiFile;

/** The parser of Xtext resources. Syntax errors stay in the {@link SyntaxTree}, for the validator to tell. */
public final class TextParser extends AbstractParser {
    /** The tree whose root this is. */
    public static SyntaxTree treeOf(EpiFile root) {
        return ((Origin) EcoreUtil.getAdapter(root.eAdapters(), SyntaxTree.class)).tree;
    }

    @Override
    protected IParseResult doParse(CharSequence text) {
        SyntaxTree tree = SyntaxTree.parse(text.toString(), Progress.NONE);
        tree.root().eAdapters().add(new Origin(tree));
        return tree.result();
    }

    @Override
    protected IParseResult doParse(Reader reader) {
        try {
            return doParse(CharStreams.toString(reader));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public IParseResult parse(ParserRule rule, Reader reader) {
        return doParse(reader);
    }

    @Override
    public IParseResult parse(RuleCall call, Reader reader, int lookAhead) {
        return doParse(reader);
    }

    private static final class Origin extends AdapterImpl {
        private final SyntaxTree tree;

        Origin(SyntaxTree tree) {
            this.tree = tree;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == SyntaxTree.class;
        }
    }
}
