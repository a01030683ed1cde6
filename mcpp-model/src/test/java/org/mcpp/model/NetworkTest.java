package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private final NetworkBuilder builder = Network.builder();

    @Test
    void keepsLoopsParallelLinksAndClosedDirections() {
        builder.addTwoWay("a", "a", number("0"));
        builder.addOneWay("a", "b", number("2"));
        builder.addLink(builder.junction("a"), builder.junction("b"), number("5"), number("3"));
        Network network = builder.build();
        assertEquals(2, network.junctionCount());
        assertArrayEquals(
                new long[] {0, 0, 2, Network.CLOSED, 5, 3},
                IntStream.range(0, network.arcCount()).mapToLong(network::cost).toArray());
        assertArrayEquals(
                new long[] {0, 2, 3},
                IntStream.range(0, 3).mapToLong(network::leastCost).toArray());
        assertEquals("b", network.junctionId(network.tail(arc(-3))));
        assertEquals("a", network.junctionId(network.head(arc(-3))));
        assertFalse(network.isTwoWay(1));
    }

    @Test
    void addsDecimalsExactly() {
        builder.addTwoWay("a", "b", number("0.10"));
        builder.addTwoWay("a", "b", number("0.2"));
        builder.addTwoWay("a", "b", number("1E+2"));
        Network network = builder.build();
        assertFalse(builder.roundsCosts());
        assertEquals(1, network.scale().decimals());
        assertEquals(
                "0.3",
                network.scale().toDecimal(network.cost(0) + network.cost(2)).toString());
        assertEquals("100", network.scale().toDecimal(network.cost(4)).toString());
        assertEquals(13, network.scale().toUnits(number("1.21"), RoundingMode.CEILING));
    }

    @Test
    void roundsDigitsThatCannotBeAddedUp() {
        builder.addOneWay("a", "b", number("1000000000000.1234567"));
        assertTrue(builder.roundsCosts());
        Network network = builder.build();
        assertEquals(number("1000000000000.12346"), network.scale().toDecimal(network.cost(0)));
    }

    @Test
    void refusesNegativeAndHugeCosts() {
        assertThrows(IllegalArgumentException.class, () -> builder.addTwoWay("a", "b", number("-1")));
        builder.addTwoWay("a", "b", number("1e30"));
        assertThrows(IllegalArgumentException.class, builder::build);
    }

    @Test
    void findsLinksByIdOrPosition() {
        builder.addTwoWay("007", "7", number("1"));
        builder.linkId(builder.addTwoWay("7", "x", number("1")), "main").linkName(1, "Main Street");
        Network network = builder.build();
        assertEquals(OptionalInt.of(0), network.findLink("1"));
        assertEquals(OptionalInt.of(1), network.findLink("main"));
        assertEquals(OptionalInt.empty(), network.findLink("2"));
        assertEquals(OptionalInt.empty(), network.findLink("01"));
        assertEquals(OptionalInt.of(1), network.findJunction("7"));
        assertEquals(List.of("", "Main Street"), List.of(network.linkName(0), network.linkName(1)));
    }

    @Test
    void refusesARepeatedId() {
        builder.addTwoWay("a", "b", number("1"));
        builder.linkId(builder.addTwoWay("a", "b", number("1")), "1");
        assertThrows(IllegalArgumentException.class, builder::build);
        assertThrows(IllegalArgumentException.class, () -> builder.linkId(0, "1"));
    }

    @Test
    void givesShapesInTheOrderOfTravel() {
        builder.addTwoWay("a", "b", number("1"));
        double[] ends = {0, 1, 8, 9};
        Network network =
                builder.build().withGeometry(Geometry.of(Geometry.Kind.PLANE, ends, new double[][] {{2, 3, 4, 5}}));
        ends[0] = -1;
        assertArrayEquals(new double[] {0, 1, 2, 3, 4, 5, 8, 9}, network.shape(arc(1)));
        assertArrayEquals(new double[] {8, 9, 4, 5, 2, 3, 0, 1}, network.shape(arc(-1)));
        assertThrows(
                IllegalArgumentException.class,
                () -> network.withGeometry(Geometry.of(Geometry.Kind.PLANE, new double[2])));
    }
}
