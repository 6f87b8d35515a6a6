package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives {@code epifold lsp} in a process of its own, as an editor does. */
class LspCommandTest {
    private static final String TEXT = String.join(
            "\r\n",
            "parameter β = csv(\"b.csv\") \"contact rate\"",
            "parameter gamma = 1",
            "compartment S = 1",
            "infected compartment I = 0.1",
            "S' = 1 - S - β * S * I",
            "I' = new(β * S * I) - gama * I",
            "control β");

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Test
    @Timeout(90)
    void anEditorsConversation(@TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("my models"));
        Files.writeString(folder.resolve("b.csv"), "2,5");
        Path log = folder.resolve("errors.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp")
                .redirectError(log.toFile())
                .start();
        try {
            Launcher<LanguageServer> launcher = Launcher.createLauncher(
                    this, LanguageServer.class, process.getInputStream(), process.getOutputStream());
            launcher.startListening();
            LanguageServer server = launcher.getRemoteProxy();
            InitializeParams hello = new InitializeParams();
            TextDocumentClientCapabilities able = new TextDocumentClientCapabilities();
            able.setCodeAction(new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(), false));
            hello.setCapabilities(new ClientCapabilities(null, able, null));
            assertNotNull(server.initialize(hello).get().getCapabilities().getRenameProvider());
            server.initialized(new InitializedParams());
            edit(server.getTextDocumentService(), folder.toUri() + "r%C3%A9.epi");
            server.shutdown().get();
            server.exit();
            assertEquals(0, process.waitFor());
            assertEquals("", Files.readString(log));
        } finally {
            process.destroy();
            System.err.print(Files.readString(log));
        }
    }

    private void edit(TextDocumentService service, String uri) throws Exception {
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri + ".csv", "csv", 1, TEXT)));
        assertNull(service.hover(new HoverParams(new TextDocumentIdentifier(uri + ".csv"), new Position(0, 10)))
                .get());
        TextDocumentIdentifier file = new TextDocumentIdentifier(uri);
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "epi", 1, TEXT)));
        PublishDiagnosticsParams first = next();
        assertEquals(uri, first.getUri());
        List<Diagnostic> found = first.getDiagnostics();
        Range slip = new Range(new Position(5, 22), new Position(5, 26));
        assertEquals(List.of(slip), found.stream().map(Diagnostic::getRange).toList());
        assertEquals("unknown-name", found.get(0).getCode().getLeft());

        assertEquals(
                "gamma",
                service.completion(new CompletionParams(file, new Position(5, 25)))
                        .get()
                        .getRight()
                        .getItems()
                        .get(0)
                        .getLabel());
        CodeAction fix = service.codeAction(new CodeActionParams(file, slip, new CodeActionContext(found)))
                .get()
                .get(0)
                .getRight();
        assertEquals(
                List.of(new TextEdit(slip, "gamma")), fix.getEdit().getChanges().get(uri));
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, 2),
                List.of(new TextDocumentContentChangeEvent(TEXT.replace("gama", "gamma")))));
        assertEquals(List.of(), next().getDiagnostics());

        Position beta = new Position(4, 13);
        assertEquals(
                4,
                service.rename(new RenameParams(file, beta, "b"))
                        .get()
                        .getChanges()
                        .get(uri)
                        .size());
        CompletableFuture<?> clash = service.rename(new RenameParams(file, beta, "S"));
        assertTrue(
                assertThrows(ExecutionException.class, clash::get).getMessage().contains("already means"));
        assertTrue(service.hover(new HoverParams(file, beta))
                .get()
                .getContents()
                .getRight()
                .getValue()
                .endsWith("contact rate\nValue: 2.5"));
        assertEquals(
                7, service.documentSymbol(new DocumentSymbolParams(file)).get().size());
        assertEquals(
                List.of(0, 0, 9, 0, 0, 0, 10, 1, 5, 0),
                service.semanticTokensFull(new SemanticTokensParams(file))
                        .get()
                        .getData()
                        .subList(0, 10));

        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, 3), List.of(new TextDocumentContentChangeEvent(""))));
        assertEquals("no-infected", next().getDiagnostics().get(0).getCode().getLeft());
        service.didClose(new DidCloseTextDocumentParams(file));
        assertEquals(List.of(), next().getDiagnostics());
    }

    private PublishDiagnosticsParams next() throws InterruptedException {
        return Objects.requireNonNull(published.poll(60, TimeUnit.SECONDS), "no diagnostics came");
    }
}
