package org.epifold.api;

/** Hears of new results; see {@link Epifold#addListener}. */
@FunctionalInterface
public interface ResultListener {
    /** Called on any thread, so it should return soon. What it throws is logged and harms no one else. */
    void resultReady(ResultEvent event);
}
