package org.epifold.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text among this package's resources, with gaps such as <code>{{rates}}</code>. */
final class Template {
    private static final Pattern GAP = Pattern.compile("(?m)^( *)\\{\\{(\\w+)}}\\n|\\{\\{(\\w+)}}");

    private final String text;
    private final Map<String, List<String>> fillings = new HashMap<>();

    Template(String name) {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name), name)) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A gap that is alone on its line takes any number of lines, indented as it is. */
    Template with(String gap, List<String> lines) {
        fillings.put(gap, lines);
        return this;
    }

    Template with(String gap, Object value) {
        return with(gap, List.of(value.toString()));
    }

    /** Fills all gaps in one pass, so that a filling is never read as a template. */
    String fill() {
        return GAP.matcher(text).replaceAll(gap -> {
            boolean alone = gap.group(2) != null;
            List<String> lines = Objects.requireNonNull(fillings.get(gap.group(alone ? 2 : 3)), gap.group());
            return Matcher.quoteReplacement(lines.stream()
                    .map(line -> alone ? gap.group(1) + line + "\n" : line)
                    .collect(Collectors.joining()));
        });
    }
}
