/**
 * Tables of numbers as people save them. {@code Sheet} splits a text into cells, {@code Grid} tells values from the
 * words around them, and {@code DecimalSign} reads the numbers; none of them knows of an index. {@code CsvTable} fills
 * the indices of a quantity with them.
 */
@NullMarked
package org.epifold.language.internal.table;

import org.jspecify.annotations.NullMarked;
