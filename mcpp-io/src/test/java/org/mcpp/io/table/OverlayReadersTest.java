package org.mcpp.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.OverlayReader;
import org.mcpp.io.Inputs;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

class OverlayReadersTest {
    private Inputs inputs;
    private Problem problem;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        inputs = new Inputs(folder);
        problem = inputs.table("from,to,cost\nA,B,1\nC,B,1\nB,B,1\n");
    }

    @Test
    void nodesPlaceAndRequireJunctions() throws IOException {
        String text = "Id;Lat;Lon;Required\nB;50,5;8,25;yes\nA;50;8;\nZ;1;1;no\n";
        Problem placed = new NodeTableReader().apply(problem, inputs.of(text));
        Geometry geometry = placed.network().geometry().orElseThrow();
        assertEquals(Geometry.Kind.GEOGRAPHIC, geometry.kind());
        assertEquals(8.25, geometry.x(1));
        assertEquals(50.5, geometry.y(1));
        assertTrue(Double.isNaN(geometry.x(2)));
        assertTrue(placed.isJunctionRequired(1));
        assertFalse(placed.isJunctionRequired(0));
        assertTrue(inputs.warnings.get(0).contains("'Z' on line 4"));
    }

    @Test
    void turnsApplyOneWayRoundAndToBothEndsOfALoop() throws IOException {
        String text = "from_link,via,to_link,cost\n1,B,2,forbid\n3,B,1,2.5\n";
        Turns turns = new TurnTableReader().apply(problem, inputs.of(text)).turns();
        assertEquals(Turns.FORBIDDEN, turns.cost(Arcs.forward(0), Arcs.backward(1)));
        assertEquals(0, turns.cost(Arcs.forward(1), Arcs.backward(0)));
        assertEquals(25, turns.cost(Arcs.forward(2), Arcs.backward(0)));
        assertEquals(25, turns.cost(Arcs.backward(2), Arcs.backward(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nodes | id,x,y~A,1,1~A,2,2   | line 3: junction 'A' is on line 2 too
            nodes | id,required~Z,yes    | line 2: junction 'Z' is required, but no link touches it
            nodes | id,x,y~Z,1,1         | no row names a junction
            nodes | id,x,y~A,1,          | line 2: a place needs both x and y
            nodes | id,height~A,1        | says nothing about its junctions
            turns | 9,B,2,1              | line 1: from_link '9' is no link
            turns | 1,Z,2,1              | via 'Z' is no junction
            turns | 1,A,2,1              | to_link '2' joins C and B
            turns | 1,B,2,-1             | is negative
            turns | 1,B,2,1~1,B,2,forbid | line 2: this turn is on line 1 too
            """)
    void refusesWithPlaceAndCause(String id, String text, String message) {
        OverlayReader reader = id.equals("nodes") ? new NodeTableReader() : new TurnTableReader();
        Inputs.assertRefused(message, () -> reader.apply(problem, inputs.of(text.replace('~', '\n'))));
    }
}
