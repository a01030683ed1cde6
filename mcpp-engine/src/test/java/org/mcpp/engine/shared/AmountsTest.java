package org.mcpp.engine.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcpp.api.InputException;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Uncovered;

class AmountsTest {
    @Test
    void readsTimes() {
        assertEquals(Duration.ofMillis(2500), Amounts.parseTime("t", "2.5"));
        assertEquals(Duration.ofMillis(500), Amounts.parseTime("t", "500ms"));
        assertEquals(Duration.ofMinutes(10), Amounts.parseTime("t", "10 M"));
        assertThrows(InputException.class, () -> Amounts.parseTime("t", "-1s"));
    }

    @Test
    void readsUnitsOfLengthOnlyWhereCostsAreMetres() {
        assertEquals(
                new BigDecimal("9656.064"),
                Amounts.parseCost("l", "6mi", Network.builder().inMetres().build()));
        assertThrows(
                InputException.class,
                () -> Amounts.parseCost("l", "6mi", Network.builder().build()));
    }

    @Test
    void reasonsThatDifferOnlyInAnAmountShareALine() {
        NetworkBuilder streets = Network.builder();
        streets.addTwoWay("a", "b", BigDecimal.ONE);
        streets.addTwoWay("b", "c", BigDecimal.ONE);
        assertEquals(
                List.of("2 links, needs a route of 9.5 to 120 m (1, 2)"),
                Amounts.byReason(
                        streets.build(),
                        List.of(
                                Uncovered.link(0, "needs a route of 120 m"),
                                Uncovered.link(1, "needs a route of 9.5 m"))));
    }

    @Test
    void neverShowsAnOpenGapAsZero() {
        assertEquals("0.001 %", Amounts.gap(100_000_001, 100_000_000));
        assertEquals("0 %", Amounts.gap(7, 7));
        assertEquals("unbounded", Amounts.gap(1, 0));
    }
}
