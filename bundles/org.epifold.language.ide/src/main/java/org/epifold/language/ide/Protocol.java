package org.epifold.language.ide;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.epifold.analysis.files.Lines;
import org.epifold.language.editing.Completion;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.Highlight;
import org.epifold.language.editing.Hover;
import org.epifold.language.editing.OutlineItem;
import org.epifold.language.editing.Style;
import org.epifold.language.editing.TextEdit;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Puts the results of the editing services for one document into the terms of the protocol. */
record Protocol(String uri, EpiDocument document, Editor editor) {
    /** The standard token types, so that every colour theme knows them. */
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    "keyword",
                    "comment",
                    "string",
                    "number",
                    "operator",
                    "parameter",
                    "class",
                    "macro",
                    "property",
                    "function",
                    "enum",
                    "enumMember",
                    "variable"),
            List.of());

    private static final List<Style> LEGEND_STYLES = List.copyOf(EnumSet.range(Style.KEYWORD, Style.VARIABLE));

    /** A position past the end of its line, or of the text, is that end. */
    int offset(Position position) {
        Lines lines = document.lines();
        if (position.getLine() >= lines.count()) {
            return document.text().length();
        }
        int line = Math.max(0, position.getLine());
        return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), end(line) - lines.start(line)));
    }

    private int end(int line) {
        String text = document.text();
        int end = line + 1 < document.lines().count() ? document.lines().start(line + 1) - 1 : text.length();
        return end > 0 && text.startsWith("\r\n", end - 1) ? end - 1 : end;
    }

    Position position(int offset) {
        int line = document.lines().line(offset);
        return new Position(line, offset - document.lines().start(line));
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    Range range(SourceRange range) {
        return range(range.offset(), range.length());
    }

    org.eclipse.lsp4j.TextEdit edit(TextEdit edit) {
        return new org.eclipse.lsp4j.TextEdit(range(edit.offset(), edit.length()), edit.text());
    }

    WorkspaceEdit edits(List<TextEdit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
    }

    org.eclipse.lsp4j.Hover hover(Hover hover) {
        // An indented block of Markdown shows any text as it is.
        MarkupContent content = editor.hoversInMarkdownOnly()
                ? new MarkupContent(MarkupKind.MARKDOWN, hover.text().indent(4))
                : new MarkupContent(MarkupKind.PLAINTEXT, hover.text());
        return new org.eclipse.lsp4j.Hover(content, range(hover.range()));
    }

    CompletionItem item(Completion completion, int rank) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setDetail(completion.detail());
        item.setSortText(String.format(Locale.ROOT, "%04d", rank));
        item.setKind(editor.known(
                switch (completion.style()) {
                    case KEYWORD -> CompletionItemKind.Snippet;
                    case PARAMETER, NUMBER -> CompletionItemKind.Constant;
                    case FUNCTION -> CompletionItemKind.Function;
                    case INDEX -> CompletionItemKind.Enum;
                    case MEMBER -> CompletionItemKind.EnumMember;
                    default -> CompletionItemKind.Variable;
                }));
        Map<String, Integer> stops = new HashMap<>();
        String text = editor.takesSnippets()
                ? completion.fill(
                        word -> "${" + stops.computeIfAbsent(word, key -> stops.size() + 1) + ":" + word + "}")
                : completion.text();
        item.setInsertTextFormat(stops.isEmpty() ? InsertTextFormat.PlainText : InsertTextFormat.Snippet);
        item.setTextEdit(Either.forLeft(edit(new TextEdit(completion.offset(), completion.length(), text))));
        return item;
    }

    DocumentSymbol symbol(OutlineItem item) {
        List<DocumentSymbol> children =
                item.children().stream().map(this::symbol).toList();
        return new DocumentSymbol(
                item.label(), kind(item), range(item.range()), range(item.selection()), item.detail(), children);
    }

    /** The item and all inside it, for an editor that cannot nest them. */
    @SuppressWarnings("deprecation") // It is the only form that such an editor knows.
    Stream<SymbolInformation> flatSymbols(OutlineItem item, @Nullable String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        item.label(), kind(item), new Location(uri, range(item.range())), container)),
                item.children().stream().flatMap(child -> flatSymbols(child, item.label())));
    }

    private SymbolKind kind(OutlineItem item) {
        return editor.known(
                switch (item.style()) {
                    case PARAMETER -> SymbolKind.Constant;
                    case COMPARTMENT, INFECTED -> SymbolKind.Variable;
                    case LET -> SymbolKind.Property;
                    case FUNCTION -> SymbolKind.Function;
                    case INDEX -> SymbolKind.Enum;
                    case FLOW, INFECTION -> SymbolKind.Event;
                    default -> SymbolKind.Namespace;
                });
    }

    /** Each token relative to the one before; a comment of several lines is one token for each. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : document.highlights()) {
            int type = LEGEND_STYLES.indexOf(highlight.style());
            int end = highlight.offset() + highlight.length();
            for (int from = highlight.offset(); type >= 0 && from < end; ) {
                Position start = position(from);
                int lines = start.getLine() - last.getLine();
                int length = Math.min(end, end(start.getLine())) - from;
                if (length > 0) {
                    data.addAll(List.of(
                            lines, start.getCharacter() - (lines == 0 ? last.getCharacter() : 0), length, type, 0));
                    last = start;
                }
                from = offset(new Position(start.getLine() + 1, 0));
            }
        }
        return new SemanticTokens(data);
    }
}
