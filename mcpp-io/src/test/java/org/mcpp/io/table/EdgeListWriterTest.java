package org.mcpp.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.model.Problem;
import org.mcpp.oracle.RandomProblems;

class EdgeListWriterTest {
    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    private static String write(Problem problem) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new EdgeListWriter().write(problem, WriteRequest.of(suffix -> out, Options.none()));
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void randomNetworksComeBackTheSame() throws IOException {
        for (long seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.anyKind(seed, 6, 12);
            assertEquals(Inputs.links(problem), Inputs.links(inputs.table(write(problem))), "seed " + seed);
        }
    }

    @Test
    void keepsPlacesAndNames() throws IOException {
        Problem block = inputs.table(Plans.BLOCK);
        Problem back = inputs.table(write(block));
        assertEquals(Inputs.links(block), Inputs.links(back));
        assertArrayEquals(block.network().shape(6), back.network().shape(6));
    }

    @Test
    void keepsIdsAndTimesAndGuardsFormulas() throws IOException {
        String table = """
                id,from,to,cost,oneway,name,priority,earliest,latest,time
                x,-7,'@home,1.5,-1,'=1+1,2,5,9,3
                y,'@home,-7,2,no,"''-a, b",,,,2
                """;
        assertEquals(table, write(inputs.table(table)));
    }
}
