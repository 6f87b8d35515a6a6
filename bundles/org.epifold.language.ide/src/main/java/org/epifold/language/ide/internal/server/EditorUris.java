package org.epifold.language.ide.internal.server;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/** Answers with each address spelt as the editor spelt it. Xtext alone would turn {@code %C3%A9} into é. */
final class EditorUris extends UriExtensions {
    private final Map<URI, String> spellings = new ConcurrentHashMap<>();

    @Override
    public URI toUri(String address) {
        URI uri = super.toUri(address);
        spellings.put(uri, address);
        return uri;
    }

    @Override
    public String toUriString(URI uri) {
        return spellings.getOrDefault(uri, super.toUriString(uri));
    }
}
