package org.epifold.language.ide;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What an editor has said that it can take. Whatever it leaves out, it cannot. */
record Editor(@Nullable ClientCapabilities capabilities) {
    boolean takesSnippets() {
        return text().map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false);
    }

    boolean nestsSymbols() {
        return text().map(text -> text.getDocumentSymbol())
                .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
                .orElse(false);
    }

    boolean preparesRename() {
        return text().map(text -> text.getRename())
                .map(rename -> rename.getPrepareSupport())
                .orElse(false);
    }

    boolean takesCodeActions() {
        return text().map(text -> text.getCodeAction())
                .map(actions -> actions.getCodeActionLiteralSupport())
                .isPresent();
    }

    /** Whether a quick fix has to be a command, on which the server asks for the edit. */
    boolean fixesByCommand() {
        return !takesCodeActions()
                && Optional.ofNullable(capabilities)
                        .map(all -> all.getWorkspace())
                        .map(workspace -> workspace.getApplyEdit())
                        .orElse(false);
    }

    boolean hoversInMarkdownOnly() {
        return text().map(text -> text.getHover())
                .map(hover -> hover.getContentFormat())
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN) && !formats.contains(MarkupKind.PLAINTEXT))
                .isPresent();
    }

    int mostFoldingRanges() {
        return text().map(text -> text.getFoldingRange())
                .map(folding -> folding.getRangeLimit())
                .orElse(Integer.MAX_VALUE);
    }

    /** An editor that lists no kinds knows those of the first version of the protocol. */
    CompletionItemKind known(CompletionItemKind kind) {
        boolean known = text().map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItemKind())
                .map(kinds -> kinds.getValueSet())
                .map(kinds -> kinds.contains(kind))
                .orElse(kind.getValue() <= CompletionItemKind.Reference.getValue());
        return known ? kind : CompletionItemKind.Value;
    }

    SymbolKind known(SymbolKind kind) {
        boolean known = text().map(text -> text.getDocumentSymbol())
                .map(symbols -> symbols.getSymbolKind())
                .map(kinds -> kinds.getValueSet())
                .map(kinds -> kinds.contains(kind))
                .orElse(kind.getValue() <= SymbolKind.Array.getValue());
        return known ? kind : SymbolKind.Method;
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    }
}
