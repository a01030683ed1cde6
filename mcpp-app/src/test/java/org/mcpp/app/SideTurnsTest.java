package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.model.Arcs;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;
import org.mcpp.oracle.Exhaustive;

/** A crossroads at O, with a fifth arm that forks slightly off the one to the north, and a bend at E. */
class SideTurnsTest {
    private static final Options COSTS =
            Options.none().with("left-turn-cost", "7").with("right-turn-cost", "2");

    private final List<String> warnings = new ArrayList<>();
    private final Mcpp mcpp = Mcpp.load(List.of(), warnings::add);

    @TempDir
    Path folder;

    private Path streets;
    private Options options;

    @BeforeEach
    void writeStreets() throws IOException {
        streets = write("streets.csv", "id,from,to,cost\ns,O,S,1\nn,O,N,1\nw,O,W,1\ne,O,E,1\nfork,O,F,1\nbend,E,F,1\n");
        options = withNodes("id,x,y\nO,0,0\nS,0,-500\nN,0,500\nW,-500,0\nE,500,0\nF,500,900\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Options withNodes(String table) throws IOException {
        return COSTS.with("nodes", write("nodes.csv", table).toString());
    }

    /** Returns the costs of going on to each other arm from the south, and then that of the bend. */
    private List<Long> costs(Options chosen) {
        Turns turns = ((Problem) mcpp.read(streets, chosen).instance()).turns();
        List<Long> costs = new ArrayList<>();
        for (int link = 0; link < 5; link++) {
            costs.add(turns.cost(Arcs.backward(0), Arcs.forward(link)));
        }
        costs.add(turns.cost(Arcs.forward(3), Arcs.forward(5)));
        return costs;
    }

    @Test
    void onlyRealTurnsAtJunctionsCost() {
        assertEquals(List.of(0L, 0L, 7L, 2L, 0L, 0L), costs(options));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aTurnKeepsItsOwnRule() throws IOException {
        Path table = write("turns.csv", "from_link,via,to_link,cost\ns,O,w,0\ns,O,e,forbid\n");
        assertEquals(
                List.of(3L, 0L, 0L, Turns.FORBIDDEN, 0L, 0L),
                costs(options.with("turns", table.toString()).with("u-turn-cost", "3")));
    }

    @Test
    void theRouteIsProvenAndChecksOnlyWithItsCosts() {
        Input input = mcpp.read(streets, options);
        Result result = mcpp.solve(input);
        assertTrue(result.plan().orElseThrow().isOptimal());
        assertEquals(
                BigDecimal.valueOf(
                        Exhaustive.optimum((Problem) input.instance()).orElseThrow()),
                result.cost());
        Path plan = folder.resolve("plan.json");
        mcpp.write(result, plan);
        assertEquals(List.of(), mcpp.check(input, plan));
        assertFalse(mcpp.check(mcpp.read(streets), plan).isEmpty());
    }

    @Test
    void missingCoordinatesAreNamed() throws IOException {
        InputException refusal = assertThrows(InputException.class, () -> mcpp.read(streets, COSTS));
        assertTrue(String.valueOf(refusal.getMessage()).contains("--left-turn-cost needs coordinates"));
        Options partly = withNodes("id,x,y\nO,0,0\nS,0,-500\nN,0,500\nW,0,0\nE,500,0\nF,500,900\n");
        assertEquals(List.of(0L, 0L, 0L, 2L, 0L, 0L), costs(partly));
        assertTrue(warnings.toString().contains("some turns are free at 1 junction, such as O"), warnings::toString);
    }
}
