package org.epifold.language.editing;

/** The style of one token. */
public record Highlight(int offset, int length, Style style) {}
