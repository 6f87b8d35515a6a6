package org.epifold.api.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.epifold.api.ResultEvent;
import org.epifold.api.ResultListener;

/** The plug-ins that listen for results. */
public final class Listeners {
    private static final List<ResultListener> ALL = new CopyOnWriteArrayList<>();

    private Listeners() {}

    public static void add(ResultListener listener) {
        ALL.add(listener);
    }

    public static void remove(ResultListener listener) {
        ALL.remove(listener);
    }

    public static void publish(ResultEvent event) {
        for (ResultListener listener : ALL) {
            try {
                listener.resultReady(event);
            } catch (RuntimeException | LinkageError e) {
                System.getLogger(Listeners.class.getName())
                        .log(System.Logger.Level.WARNING, listener.getClass().getName() + " failed on a result", e);
            }
        }
    }
}
