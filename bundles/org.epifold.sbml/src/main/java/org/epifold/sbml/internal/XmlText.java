package org.epifold.sbml.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Builds an XML document in which every value and every text stays text. */
final class XmlText {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final boolean indents;
    private boolean inTag;
    private boolean afterText;

    XmlText(boolean indents) {
        this.indents = indents;
        text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    XmlText start(String element) {
        finishTag();
        newLine();
        text.append('<').append(element);
        open.push(element);
        inTag = true;
        return this;
    }

    /** Adds an attribute to the element just started, unless the value is null. */
    XmlText with(String attribute, @Nullable Object value) {
        if (value != null) {
            text.append(' ').append(attribute).append("=\"");
            escape(value.toString());
            text.append('"');
        }
        return this;
    }

    XmlText text(String content) {
        finishTag();
        escape(content);
        afterText = true;
        return this;
    }

    XmlText end() {
        String element = open.pop();
        if (inTag) {
            text.append("/>");
        } else {
            newLine();
            text.append("</").append(element).append('>');
        }
        inTag = false;
        afterText &= element.equals("sep");
        return this;
    }

    @Override
    public String toString() {
        return text + "\n";
    }

    private void finishTag() {
        if (inTag) {
            text.append('>');
            inTag = false;
        }
    }

    private void newLine() {
        if (indents && !afterText) {
            text.append('\n').append("  ".repeat(open.size()));
        }
    }

    private void escape(String value) {
        value.codePoints().forEach(c -> {
            if ("<>&\"\n\r\t".indexOf(c) >= 0) {
                text.append("&#").append(c).append(';');
            } else {
                boolean allowed = c >= ' ' && (c < 0xD800 || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF));
                text.appendCodePoint(allowed ? c : ' ');
            }
        });
    }
}
