package org.epifold.language.ide;

import com.google.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;

/** Xtext's queue drops the next change of a document after any request has failed; this one does not. */
final class RequestQueue extends RequestManager {
    @Inject
    RequestQueue(ExecutorService threads, OperationCanceledManager cancellation) {
        super(threads, cancellation);
    }

    @Override
    protected CompletableFuture<Void> cancel() {
        return super.cancel().exceptionally(alreadyAnswered -> null);
    }
}
