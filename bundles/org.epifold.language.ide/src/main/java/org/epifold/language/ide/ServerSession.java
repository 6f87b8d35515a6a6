package org.epifold.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.epifold.language.editing.EpiDocument;

/** One conversation with an editor. */
public final class ServerSession {
    private ServerSession() {}

    /** Serves until the editor says exit or closes the stream, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        EpiDocument.register(new DefaultIdeModule());
        Injector injector = Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> {
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(IResourceServiceProvider.Registry.INSTANCE);
            binder.bind(IRequestManager.class).to(RequestQueue.class).asEagerSingleton();
            binder.bind(UriExtensions.class).toInstance(new EditorUris());
            binder.bind(WorkspaceManager.class).to(OpenFiles.class).asEagerSingleton();
        }));
        EpiServer server = injector.getInstance(EpiServer.class);
        ExecutorService threads = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "language server");
            thread.setDaemon(true);
            return thread;
        });
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Lifecycle lifecycle = new Lifecycle(server, () -> ended.complete(true));
        Launcher<LanguageClient> launcher =
                Launcher.createLauncher(lifecycle, LanguageClient.class, in, out, threads, messages -> messages);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> ended.complete(endsWell(listening)));
        boolean orderly = ended.join() && lifecycle.isShutDown();
        server.getRequestManager().shutdown();
        threads.shutdownNow();
        return orderly;
    }

    private static boolean endsWell(Future<Void> listening) {
        try {
            listening.get();
            return true;
        } catch (ExecutionException | InterruptedException broken) {
            return false;
        }
    }
}
