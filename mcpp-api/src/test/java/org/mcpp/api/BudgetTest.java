package org.mcpp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void anUnlimitedBudgetIsNeverSpent() {
        assertFalse(Budget.unlimited().isSpent());
        assertEquals(Optional.empty(), Budget.unlimited().timeLeft());
    }

    @Test
    void aShareEndsNoLaterThanItsParent() {
        Budget share = Budget.unlimited().withTimeLimit(Duration.ZERO).withTimeLimit(Duration.ofHours(1));
        assertTrue(share.isSpent());
        assertEquals(Optional.of(Duration.ZERO), share.timeLeft());
    }

    @Test
    void takesALimitBeyondTheRangeOfNanoseconds() {
        assertFalse(Budget.unlimited()
                .withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE))
                .isSpent());
    }

    @Test
    void aStopConditionReachesAllSharesButNotTheParent() {
        AtomicBoolean stop = new AtomicBoolean();
        Budget parent = Budget.unlimited();
        Budget share = parent.stoppingWhen(stop::get).withThreads(3).withSeed(7).stoppingWhen(() -> false);
        assertFalse(share.isSpent());
        stop.set(true);
        assertTrue(share.isSpent());
        assertFalse(parent.isSpent());
        assertEquals(3, share.threads());
        assertEquals(7, share.seed());
    }

    @Test
    void needsAThread() {
        assertThrows(IllegalArgumentException.class, () -> Budget.unlimited().withThreads(0));
    }
}
