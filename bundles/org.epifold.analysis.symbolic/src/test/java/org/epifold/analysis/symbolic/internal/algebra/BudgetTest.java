package org.epifold.analysis.symbolic.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.primes.BigPrimes;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class BudgetTest {
    /** Factoring the product of two Mersenne primes of 127 and 521 bits would not end. */
    @Test
    void noThreadRunsOnInsideRingsAfterCancelling() throws InterruptedException {
        assumeTrue(Runtime.version().feature() < 20, "later Java cannot stop a thread");
        BigInteger hard = BigInteger.ONE
                .shiftLeft(127)
                .decrement()
                .multiply(BigInteger.ONE.shiftLeft(521).decrement());
        AtomicReference<Thread> worker = new AtomicReference<>();
        Budget budget = new Budget(1000, () -> worker.get() != null);
        assertThrows(
                NoFormula.class,
                () -> budget.run(() -> {
                    worker.set(Thread.currentThread());
                    return BigPrimes.PollardRho(hard, Long.MAX_VALUE);
                }));
        worker.get().join(60_000);
        assertFalse(worker.get().isAlive());
    }
}
