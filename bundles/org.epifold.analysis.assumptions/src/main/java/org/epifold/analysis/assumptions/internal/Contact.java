package org.epifold.analysis.assumptions.internal;

import java.util.List;
import java.util.Set;
import org.epifold.analysis.assumptions.internal.terms.Mention;
import org.epifold.analysis.system.Attribute;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;

/** Recognises the gains of infected compartments that come out of contact between uninfected and infected ones. */
final class Contact {
    private final Mention infected;
    private final Mention state = new Mention(compartment -> true);
    private final Exposure written = new Exposure(false);
    private final Exposure implied = new Exposure(true);

    Contact() {
        this(Set.of());
    }

    /** With some totals that count the infected, and so drive infection as they do. */
    Contact(Set<Compartment> infectedTotals) {
        infected = new Mention(compartment -> compartment.isInfected() || infectedTotals.contains(compartment));
    }

    /** Whether the infected drive it, and it draws on an uninfected compartment or is proportional to one. */
    boolean isExplicit(Flow flow) {
        return isDriven(flow)
                && (flow.getFrom() == null
                        ? written.of(flow.getRate())
                        : !flow.getFrom().isInfected());
    }

    /** Whether it is such a gain in a model that writes its susceptibles as what is left over: {@code 1 - I - R}. */
    boolean isImplicit(Flow flow) {
        return isDriven(flow) && flow.getFrom() == null && implied.of(flow.getRate());
    }

    /** Whether its rate is proportional to a number of uninfected, as that of vertical transmission is not. */
    boolean isHorizontal(Flow flow) {
        return implied.of(flow.getRate());
    }

    private boolean isDriven(Flow flow) {
        return flow.getTo() != null && flow.getTo().isInfected() && infected.of(flow.getRate());
    }

    /** Whether a number of uninfected is a factor. */
    private final class Exposure extends Attribute<Boolean> {
        private final boolean complements;

        Exposure(boolean complements) {
            this.complements = complements;
        }

        @Override
        protected Boolean derive(Expression expression) {
            if (!(expression instanceof Operation operation)) {
                return state.of(expression) && !infected.of(expression);
            }
            List<Expression> operands = operation.getOperands();
            return switch (operation.getOperator()) {
                case DIVIDE, POWER, SQRT, NEW -> of(operands.get(0));
                case PRODUCT, MIN, MAX -> operands.stream().anyMatch(this::of);
                case IF -> of(operands.get(1)) || of(operands.get(2));
                case SUM -> ofSum(operands.stream().filter(state::of).toList());
                default -> false;
            };
        }

        private boolean ofSum(List<Expression> varying) {
            return (complements && varying.stream().anyMatch(this::subtractsInfected))
                    || (!varying.isEmpty() && varying.stream().allMatch(this::of));
        }

        private boolean subtractsInfected(Expression summand) {
            return summand instanceof Operation operation
                    && operation.getOperator() == Operator.NEGATE
                    && infected.of(summand);
        }
    }
}
