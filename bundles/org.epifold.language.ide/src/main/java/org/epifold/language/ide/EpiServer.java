package org.epifold.language.ide;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.language.editing.Completion;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.Fix;
import org.epifold.language.editing.OutlineItem;
import org.epifold.language.editing.TextEdit;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Xtext keeps the documents, orders and cancels the requests, and publishes what the validator finds. */
final class EpiServer extends LanguageServerImpl {
    /** The requests that are served, beside those that begin and end a session. */
    static final Set<String> REQUESTS = Set.of(
            "textDocument/completion",
            "textDocument/hover",
            "textDocument/definition",
            "textDocument/references",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/codeAction",
            "textDocument/formatting",
            "textDocument/foldingRange",
            "textDocument/prepareRename",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "workspace/executeCommand");

    private static final String APPLY_FIX = "epifold.applyFix";

    /** The addresses of the open models. */
    private final Set<String> models = ConcurrentHashMap.newKeySet();

    private volatile Editor editor = new Editor(null);

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        editor = new Editor(params.getCapabilities());
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of("[")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setCodeActionProvider(editor.takesCodeActions() || editor.fixesByCommand());
        if (editor.fixesByCommand()) {
            offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(APPLY_FIX)));
        }
        offered.setDocumentFormattingProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setRenameProvider(
                editor.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Protocol.LEGEND, true));
        return offered;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        if (item.getUri().matches("untitled:.*|.*\\.epi([?#].*)?")
                || String.valueOf(item.getLanguageId()).matches("epi|epifold")) {
            models.add(item.getUri());
            super.didOpen(params);
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        if (models.contains(params.getTextDocument().getUri())) {
            super.didChange(params);
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        if (models.remove(params.getTextDocument().getUri())) {
            super.didClose(params);
        }
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Protocol file = open(params.getTextDocument());
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : file.document().completions(file.offset(params.getPosition()))) {
            items.add(file.item(completion, items.size()));
        }
        return Either.forRight(new CompletionList(true, items));
    }

    @Override
    protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        return file.document()
                .hover(file.offset(params.getPosition()))
                .map(file::hover)
                .orElse(null);
    }

    @Override
    protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
        Protocol file = open(params.getTextDocument());
        return file.document().definition(file.offset(params.getPosition())).stream()
                .map(range -> new Location(file.uri(), file.range(range)))
                .toList();
    }

    @Override
    protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        int offset = file.offset(params.getPosition());
        boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
        SourceRange declaration = file.document().definition(offset).orElse(null);
        return file.document().references(offset).stream()
                .filter(range -> all || !range.equals(declaration))
                .map(range -> new Location(file.uri(), file.range(range)))
                .toList();
    }

    @Override
    protected List<? extends DocumentHighlight> documentHighlight(
            DocumentHighlightParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        return file.document().references(file.offset(params.getPosition())).stream()
                .map(range -> new DocumentHighlight(file.range(range)))
                .toList();
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return getRequestManager().runRead(cancel -> {
            Protocol file = open(params.getTextDocument());
            List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
            for (OutlineItem item : file.document().outline()) {
                if (editor.nestsSymbols()) {
                    symbols.add(Either.forRight(file.symbol(item)));
                } else {
                    file.flatSymbols(item, null).forEach(symbol -> symbols.add(Either.forLeft(symbol)));
                }
            }
            return symbols;
        });
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        Optional<CodeActionContext> context = Optional.ofNullable(params.getContext());
        if (context.map(CodeActionContext::getOnly)
                .filter(kinds -> !kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(CodeActionKind.Empty))
                .isPresent()) {
            return List.of();
        }
        Protocol file = open(params.getTextDocument());
        int from = file.offset(params.getRange().getStart());
        int to = file.offset(params.getRange().getEnd());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        for (Diagnostic diagnostic :
                file.document().read(Map.of(), cancel::isCanceled).diagnostics()) {
            if (diagnostic.range().offset() <= to && from <= diagnostic.range().end()) {
                for (Fix fix : file.document().fixes(diagnostic)) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setEdit(file.edits(fix.edits()));
                    context.map(CodeActionContext::getDiagnostics)
                            .ifPresent(all -> action.setDiagnostics(all.stream()
                                    .filter(shown ->
                                            file.range(diagnostic.range()).equals(shown.getRange()))
                                    .toList()));
                    actions.add(
                            editor.fixesByCommand()
                                    ? Either.forLeft(new Command(fix.label(), APPLY_FIX, List.of(action.getEdit())))
                                    : Either.forRight(action));
                }
            }
        }
        return actions;
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!APPLY_FIX.equals(params.getCommand())
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonObject edit)) {
            return Lifecycle.refusal(ResponseErrorCode.InvalidParams, "This is not a command of a quick fix.");
        }
        WorkspaceEdit changes = new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
        return getLanguageClient()
                .applyEdit(new ApplyWorkspaceEditParams(changes))
                .thenApply(Object.class::cast);
    }

    @Override
    protected List<? extends org.eclipse.lsp4j.TextEdit> formatting(
            DocumentFormattingParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        String text = file.document().text();
        String formatted = file.document().format();
        return formatted.equals(text) ? List.of() : List.of(file.edit(new TextEdit(0, text.length(), formatted)));
    }

    @Override
    protected @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        Optional<SourceRange> name = file.document().nameAt(file.offset(params.getPosition()));
        return name.isEmpty() ? null : Either3.forFirst(file.range(name.get()));
    }

    /** A refusal is raised outside the queue of requests, which would log it as a fault. */
    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return getRequestManager()
                .runRead(cancel -> open(params.getTextDocument()))
                .thenApply(file -> {
                    try {
                        return file.edits(
                                file.document().rename(file.offset(params.getPosition()), params.getNewName()));
                    } catch (AnalysisException refused) {
                        throw new ResponseErrorException(new ResponseError(
                                ResponseErrorCode.RequestFailed,
                                refused.diagnostic().message(),
                                null));
                    }
                });
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        return file.document().folding().stream()
                .limit(editor.mostFoldingRanges())
                .map(range -> new FoldingRange(
                        range.line() - 1, file.position(range.end()).getLine()))
                .toList();
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return open(params.getTextDocument()).tokens();
    }

    /** What is not an open model counts as empty. */
    private Protocol open(TextDocumentIdentifier file) {
        EpiDocument document = getWorkspaceManager().isDocumentOpen(getURI(file))
                ? getWorkspaceManager()
                        .doRead(getURI(file), (text, resource) -> resource == null ? null : EpiDocument.of(resource))
                : null;
        return new Protocol(file.getUri(), document == null ? EpiDocument.of("", null) : document, editor);
    }
}
