/** A plug-in that uses the workbench from within, as a person would, and writes down how each step went. */
@NullMarked
package org.epifold.workbench.tests;

import org.jspecify.annotations.NullMarked;
