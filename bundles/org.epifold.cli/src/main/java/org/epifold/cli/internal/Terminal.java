package org.epifold.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams, and what is known of the screen behind them.
 *
 * @param rawOut standard output itself; {@code System.out} goes to standard error, so that no library can spoil it
 * @param columns the width of the screen that standard output goes to; 0 if it goes to a file or a pipe
 * @param showsProgress whether standard error goes to a screen
 */
record Terminal(InputStream in, OutputStream rawOut, PrintStream err, int columns, boolean showsProgress) {}
