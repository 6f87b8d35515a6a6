package org.epifold.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of LSP 3.17, in the messages themselves. JSON is written with single quotes. */
@Timeout(90)
class ServerSessionTest {
    private static final String URI = "untitled:Untitled-1";
    private static final String FILE = "'textDocument': {'uri': '" + URI + "'}";
    private static final String PLACE = "{" + FILE + ", 'position': {'line': 0, 'character': 12}}";
    private static final String SLIP =
            FILE + ", 'range': {'start': {'line': 2, 'character': 26}, 'end': {'line': 2, 'character': 27}}";

    private final OutputStream out;
    private final InputStream in;
    private final CompletableFuture<Boolean> orderly;

    ServerSessionTest() throws IOException {
        Pipe there = Pipe.open();
        Pipe back = Pipe.open();
        out = Channels.newOutputStream(there.sink());
        in = Channels.newInputStream(back.source());
        orderly = CompletableFuture.supplyAsync(() ->
                ServerSession.serve(Channels.newInputStream(there.source()), Channels.newOutputStream(back.sink())));
    }

    @AfterEach
    void leave() throws IOException {
        out.close();
        orderly.join();
    }

    @Test
    void eachStageAllowsItsOwnRequests() throws IOException {
        assertEquals(-32002, error("textDocument/hover", PLACE));
        assertEquals(-32002, error("shutdown", "null"));
        open(URI);
        start("{}");
        assertEquals(JsonNull.INSTANCE, result("textDocument/hover", PLACE));
        assertEquals(-32600, error("initialize", "{'capabilities': {}}"));
        for (String method : List.of("$/other", "other", "textDocument/declaration", "workspace/symbol")) {
            assertEquals(-32601, error(method, "{}"), method);
        }
        assertEquals(-32602, error("textDocument/hover", "{}"));
        assertEquals(JsonNull.INSTANCE, result("shutdown", "null"));
        assertEquals(-32600, error("textDocument/hover", PLACE));
        tell("exit", "null");
        assertTrue(orderly.join());
    }

    @Test
    void anExitWithoutShutdownIsNotOrderly() throws IOException {
        tell("exit", "null");
        assertFalse(orderly.join());
    }

    @Test
    void anyAddressIsServed() throws IOException {
        start("{}");
        for (String uri : List.of(URI, "git:/a.epi?%7B%22ref%22%7D", "cell:/é b.ipynb#W0", "file:///models/a.txt")) {
            open(uri);
            JsonObject shown = next("params").getAsJsonObject("params");
            // The document before this one may be cleared twice.
            while (shown.getAsJsonArray("diagnostics").isEmpty()) {
                shown = next("params").getAsJsonObject("params");
            }
            assertEquals(uri, shown.get("uri").getAsString());
            assertEquals(List.of("unknown-name"), each(shown.get("diagnostics"), "code"));
            assertEquals(List.of(uri), each(result("textDocument/definition", PLACE.replace(URI, uri)), "uri"));
            tell("textDocument/didClose", "{" + FILE.replace(URI, uri) + "}");
            assertEquals(
                    new JsonArray(), next("params").getAsJsonObject("params").get("diagnostics"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFormOfAnAnswerIsOneThatTheEditorTakes(boolean able) throws IOException {
        JsonObject offered = start(!able ? "{}" : """
                {'textDocument': {'rename': {'prepareSupport': true}, 'hover': {'contentFormat': ['markdown']},
                'documentSymbol': {'hierarchicalDocumentSymbolSupport': true,
                'symbolKind': {'valueSet': [3, 13, 14, 24]}},
                'completion': {'completionItemKind': {'valueSet': [21]}}, 'foldingRange': {'rangeLimit': 0},
                'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}""");
        open(URI);
        assertEquals(able, offered.get("renameProvider").isJsonObject());
        assertEquals(able, offered.get("codeActionProvider").getAsBoolean());
        JsonElement symbols = result("textDocument/documentSymbol", "{" + FILE + "}");
        assertEquals(able ? List.of("14", "13", "3") : List.of("14", "13", "3", "6"), each(symbols, "kind"));
        assertEquals(able, symbols.getAsJsonArray().get(0).getAsJsonObject().has("selectionRange"));
        assertEquals(able, result("textDocument/hover", PLACE).toString().contains("markdown"));
        JsonElement items = result(
                        "textDocument/completion", PLACE.replace("0,", "2,").replace("12", "28"))
                .getAsJsonObject()
                .get("items");
        assertEquals(able ? "21" : "12", each(items, "kind").get(0));
        assertEquals(
                able,
                result("textDocument/foldingRange", "{" + FILE + "}")
                        .getAsJsonArray()
                        .isEmpty());
        String others = "{" + SLIP + ", 'context': {'diagnostics': [], 'only': ['refactor']}}";
        assertEquals(new JsonArray(), result("textDocument/codeAction", others));
    }

    @Test
    void withoutCodeActionsAFixIsACommand() throws IOException {
        start("{'workspace': {'applyEdit': true}}");
        open(URI);
        JsonElement command = result("textDocument/codeAction", "{" + SLIP + ", 'context': {'diagnostics': []}}")
                .getAsJsonArray()
                .get(0);
        send("'id': 2, 'method': 'workspace/executeCommand', 'params': " + command);
        JsonObject request = next("id");
        assertEquals("workspace/applyEdit", request.get("method").getAsString());
        JsonObject changes =
                request.getAsJsonObject("params").getAsJsonObject("edit").getAsJsonObject("changes");
        assertEquals(List.of("gamma"), each(changes.get(URI), "newText"));
        send("'id': " + request.get("id") + ", 'result': {'applied': true}");
        assertEquals(2, next("result").get("id").getAsInt());
    }

    private JsonObject start(String capabilities) throws IOException {
        JsonElement answer = result("initialize", "{'capabilities': " + capabilities + "}");
        tell("initialized", "{}");
        return answer.getAsJsonObject().getAsJsonObject("capabilities");
    }

    private void open(String uri) throws IOException {
        String text = "parameter gamma = 1\\ncompartment I\\nfor k in 1..2 {flow I -> :gama * I\\n\\n}";
        tell(
                "textDocument/didOpen",
                "{'textDocument': {'uri': '" + uri + "', 'languageId': 'epi', 'version': 1, 'text': '" + text + "'}}");
    }

    private JsonElement result(String method, String params) throws IOException {
        JsonObject answer = ask(method, params);
        assertTrue(answer.has("result"), answer::toString);
        return answer.get("result");
    }

    private int error(String method, String params) throws IOException {
        return ask(method, params).getAsJsonObject("error").get("code").getAsInt();
    }

    private JsonObject ask(String method, String params) throws IOException {
        send("'id': 1, 'method': '" + method + "', 'params': " + params);
        return next("id");
    }

    private void tell(String method, String params) throws IOException {
        send("'method': '" + method + "', 'params': " + params);
    }

    private void send(String members) throws IOException {
        byte[] body = JsonParser.parseString("{'jsonrpc': '2.0', " + members + "}")
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
    }

    /** The next message that has this member. */
    private JsonObject next(String member) throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            header.append((char) in.read());
        }
        byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        JsonObject message =
                JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
        return message.has(member) ? message : next(member);
    }

    private static List<String> each(JsonElement list, String member) {
        List<String> values = new ArrayList<>();
        list.getAsJsonArray()
                .forEach(item -> values.add(item.getAsJsonObject().get(member).getAsString()));
        return values;
    }
}
