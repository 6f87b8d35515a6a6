package org.epifold.language.ide.internal.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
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
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.language.ide.internal.Completion;
import org.epifold.language.ide.internal.EpiDocument;
import org.epifold.language.ide.internal.Fix;
import org.epifold.language.ide.internal.TextEdit;
import org.epifold.language.internal.ParsedText;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Xtext keeps the documents, orders and cancels the requests, and publishes what the validator finds. */
final class EpiServer extends LanguageServerImpl {
    private volatile boolean snippets;

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        snippets = Optional.ofNullable(params.getCapabilities())
                .map(client -> client.getTextDocument())
                .map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of("[")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setCodeActionProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Protocol.LEGEND, true));
        return offered;
    }

    /** Files that are not open are no part of the workspace. */
    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Protocol file = open(params.getTextDocument());
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : file.document().completions(file.offset(params.getPosition()))) {
            items.add(file.item(completion, items.size(), snippets));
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
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        Protocol file = open(params.getTextDocument());
        return file.document().outline().stream().map(file::symbol).toList();
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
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
                    if (params.getContext() != null && params.getContext().getDiagnostics() != null) {
                        action.setDiagnostics(params.getContext().getDiagnostics().stream()
                                .filter(shown -> file.range(diagnostic.range()).equals(shown.getRange()))
                                .toList());
                    }
                    actions.add(Either.forRight(action));
                }
            }
        }
        return actions;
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
                .map(range -> new FoldingRange(
                        range.line() - 1, file.position(range.end()).getLine()))
                .toList();
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return open(params.getTextDocument()).tokens();
    }

    /** What is not an open .epi file counts as empty. */
    private Protocol open(TextDocumentIdentifier file) {
        if (getResourceServiceProvider(getURI(file)) != null
                && getWorkspaceManager().isDocumentOpen(getURI(file))) {
            EpiFile root = getWorkspaceManager()
                    .doRead(
                            getURI(file),
                            (text, resource) -> resource == null
                                    ? null
                                    : (EpiFile) resource.getContents().get(0));
            if (root != null) {
                return new Protocol(file.getUri(), EpiDocument.of(ParsedText.of(root)));
            }
        }
        return new Protocol(file.getUri(), EpiDocument.of("", null));
    }
}
