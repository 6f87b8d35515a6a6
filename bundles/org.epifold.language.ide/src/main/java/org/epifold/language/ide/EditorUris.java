package org.epifold.language.ide;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/**
 * Gives each document an address that ends in {@code .epi}, by which Xtext knows the language, and answers with the
 * address as the editor spelt it. Xtext alone would turn {@code %C3%A9} into é.
 */
final class EditorUris extends UriExtensions {
    private final Map<URI, String> spellings = new ConcurrentHashMap<>();

    @Override
    public URI toUri(String address) {
        // What is no file has no folder for its tables, and nothing is ever fetched from its address.
        URI uri = address.regionMatches(true, 0, "file:", 0, "file:".length())
                ? super.toUri(address.endsWith(".epi") ? address : address + ".epi")
                : URI.createURI("editor:/" + URLEncoder.encode(address, StandardCharsets.UTF_8) + ".epi");
        spellings.put(uri, address);
        return uri;
    }

    @Override
    public String toUriString(URI uri) {
        return spellings.getOrDefault(uri, super.toUriString(uri));
    }
}
