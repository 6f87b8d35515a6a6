package org.epifold.language.internal.syntax;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.epifold.language.internal.parser.antlr.internal.InternalEpiParser;
import org.epifold.language.internal.services.EpiGrammarAccess;
import org.epifold.language.internal.tree.TreePackage;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's generated parser, fed with our tokens and stopped at the first error. It is put together by hand, since
 * making an injector would take longer than the rest of a small analysis.
 */
final class GrammarParser extends InternalEpiParser {
    private static final EpiGrammarAccess GRAMMAR = grammar();
    private static final Map<Integer, String> TYPE_NAMES = new HashMap<>();
    private static final Map<Kind, Integer> TYPES = new EnumMap<>(Kind.class);

    static {
        List<String> names = List.of(tokenNames);
        for (int type = 0; type < names.size(); type++) {
            TYPE_NAMES.put(type, names.get(type));
        }
        for (Kind kind : Kind.values()) {
            String spelling = kind.spelling();
            TYPES.put(
                    kind,
                    names.indexOf(spelling.startsWith("RULE_") ? spelling : "'" + spelling.replace("'", "\\'") + "'"));
        }
    }

    private int failure = -1;

    private GrammarParser(Feed feed) {
        super(stream(feed), GRAMMAR);
        DefaultEcoreElementFactory factory = new DefaultEcoreElementFactory() {
            @Override
            protected @Nullable Object getTokenAsStringIfPossible(@Nullable Object value) {
                return value instanceof CommonToken token ? token.getText() : value;
            }
        };
        factory.setConverterService(new TerminalValues());
        setSemanticModelBuilder(factory);
        setNodeModelBuilder(new NodeModelBuilder());
        setTokenTypeMap(TYPE_NAMES);
    }

    /** The tree of tokens that may have a syntax error, or null if they do. Text between tokens is hidden. */
    static @Nullable IParseResult tree(String text, List<Token> tokens) {
        return new GrammarParser(new Feed(text, tokens, true)).run();
    }

    /** The place of the first token that cannot stand where it does; their number if more are needed; else -1. */
    static int firstError(List<Token> tokens) {
        GrammarParser parser = new GrammarParser(new Feed("", tokens, false));
        return parser.run() == null ? Math.min(parser.failure, tokens.size()) : -1;
    }

    private @Nullable IParseResult run() {
        try {
            return parse();
        } catch (RecognitionException | WrappedException stopped) {
            if (failure < 0) {
                throw new IllegalStateException(stopped);
            }
            return null;
        }
    }

    @Override
    public void recover(IntStream stream, RecognitionException error) {
        throw stop(stream);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
        throw stop(stream);
    }

    @Override
    protected void handleValueConverterException(ValueConverterException unexpected) {
        throw new IllegalStateException("the scanner passed a token that has no value", unexpected);
    }

    private CancellationException stop(IntStream stream) {
        failure = stream.index();
        return new CancellationException();
    }

    private static XtextTokenStream stream(Feed feed) {
        XtextTokenStream stream = new XtextTokenStream(feed, () -> TYPE_NAMES);
        stream.setInitialHiddenTokens("RULE_WS");
        return stream;
    }

    private static EpiGrammarAccess grammar() {
        XtextPackage.eINSTANCE.eClass();
        TreePackage.eINSTANCE.eClass();
        GrammarProvider provider = new GrammarProvider("org.epifold.language.internal.Epi", () -> {
            XtextResourceSet resources = new XtextResourceSet();
            Resource.Factory.Registry factories = resources.getResourceFactoryRegistry();
            factories.getExtensionToFactoryMap().put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return resources;
        });
        provider.setClassLoader(GrammarParser.class.getClassLoader());
        return new EpiGrammarAccess(provider);
    }

    /** Hands out the tokens: with their text and the gaps between them, or just their kinds. */
    private static final class Feed implements TokenSource {
        private final String text;
        private final List<Token> tokens;
        private final boolean whole;
        private int next;
        private int offset;

        Feed(String text, List<Token> tokens, boolean whole) {
            this.text = text;
            this.tokens = tokens;
            this.whole = whole;
        }

        @Override
        public org.antlr.runtime.Token nextToken() {
            int start = next < tokens.size() ? tokens.get(next).offset() : text.length();
            if (whole && offset < start) {
                return token(RULE_WS, text.substring(offset, start));
            } else if (next == tokens.size()) {
                return org.antlr.runtime.Token.EOF_TOKEN;
            }
            Token token = tokens.get(next++);
            return token(Objects.requireNonNull(TYPES.get(token.kind())), whole ? token.text(text) : "0");
        }

        private CommonToken token(int type, String content) {
            CommonToken token = new CommonToken(type, content.equals(" ") ? " " : content);
            token.setStartIndex(offset);
            offset += content.length();
            token.setStopIndex(offset - 1);
            return token;
        }

        @Override
        public String getSourceName() {
            return "epi";
        }
    }
}
