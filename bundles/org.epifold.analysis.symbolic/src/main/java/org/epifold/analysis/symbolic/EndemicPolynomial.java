package org.epifold.analysis.symbolic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial whose positive roots are the endemic equilibria. Lists of coefficients go by rising power.
 *
 * @param unknown a compartment or a force of infection
 * @param definition of a force of infection, in the compartments; otherwise null
 * @param outline the polynomial in the names of its coefficients
 * @param outlinedRoots the roots of a line or a quadratic in those names; otherwise empty
 * @param roots the same in the parameters
 * @param everyRoot whether it is certain that no positive root makes a compartment negative
 */
public record EndemicPolynomial(
        Formula unknown,
        @Nullable Formula definition,
        Formula outline,
        List<Formula> names,
        List<Formula> coefficients,
        List<Formula> outlinedRoots,
        List<Formula> roots,
        boolean everyRoot) {}
