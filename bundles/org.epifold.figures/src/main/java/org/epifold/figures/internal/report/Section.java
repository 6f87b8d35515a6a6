package org.epifold.figures.internal.report;

import java.util.List;
import org.epifold.analysis.Block;
import org.epifold.figures.internal.Figure;

/** A part of the report: its blocks, and then its figures. */
record Section(String title, List<Block> blocks, List<Figure> figures) {}
