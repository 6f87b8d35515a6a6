package org.epifold.exchange.internal.scripts;

import java.util.List;

/**
 * Differential equations as a script has them.
 *
 * @param time the variable that stands for time in the rates
 * @param firstTime the time of the start values
 */
record Equations(List<Term> states, List<Term> rates, List<Term> starts, Term time, Value firstTime) {}
