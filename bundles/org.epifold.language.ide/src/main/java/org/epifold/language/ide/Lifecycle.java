package org.epifold.language.ide;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** Passes on the messages that LSP 3.17 allows at this stage of a session and that are served, and answers the rest. */
final class Lifecycle implements Endpoint, JsonRpcMethodProvider {
    private static final Set<String> NOTIFICATIONS =
            Set.of("initialized", "textDocument/didOpen", "textDocument/didChange", "textDocument/didClose");

    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private final EpiServer server;
    private final Endpoint services;
    private final Runnable exit;
    private volatile Stage stage = Stage.NEW;

    Lifecycle(EpiServer server, Runnable exit) {
        this.server = server;
        this.exit = exit;
        services = ServiceEndpoints.toEndpoint(server);
    }

    boolean isShutDown() {
        return stage == Stage.SHUT_DOWN;
    }

    @Override
    public Map<String, JsonRpcMethod> supportedMethods() {
        return server.supportedMethods();
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
        boolean first = method.equals("initialize");
        if (stage == Stage.NEW && !first) {
            return refusal(ResponseErrorCode.ServerNotInitialized, "The first request has to be initialize.");
        } else if (stage == Stage.SHUT_DOWN) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        } else if (stage == Stage.SERVING && first) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        } else if (method.equals("shutdown")) {
            stage = Stage.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        } else if (!first && !EpiServer.REQUESTS.contains(method)) {
            return refusal(ResponseErrorCode.MethodNotFound, method + " is not served.");
        } else if (params == null
                || (params instanceof TextDocumentPositionParams place
                        && (place.getTextDocument() == null || place.getPosition() == null))) {
            return refusal(ResponseErrorCode.InvalidParams, method + " lacks a parameter.");
        }
        stage = Stage.SERVING;
        return services.request(method, params);
    }

    @Override
    public void notify(String method, @Nullable Object params) {
        if (method.equals("exit")) {
            exit.run();
        } else if (stage == Stage.SERVING && NOTIFICATIONS.contains(method)) {
            services.notify(method, params);
        }
    }

    static <T> CompletableFuture<T> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
