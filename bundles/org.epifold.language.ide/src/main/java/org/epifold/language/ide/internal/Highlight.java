package org.epifold.language.ide.internal;

/** The style of one token. */
public record Highlight(int offset, int length, Style style) {}
