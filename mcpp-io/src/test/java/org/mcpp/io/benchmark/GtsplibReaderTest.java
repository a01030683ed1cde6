package org.mcpp.io.benchmark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.io.Inputs;
import org.mcpp.model.Gtsp;

class GtsplibReaderTest {
    private static final String MATRIX = """
            NAME : small
            TYPE  AGTSP (a remark)
            DIMENSION: 3
            GTSP_SETS : 2
            EDGE_WEIGHT_TYPE : EXPLICIT
            EDGE_WEIGHT_FORMAT : %s
            EDGE_WEIGHT_SECTION
            %s
            GTSP_SET_SECTION:
            2 2 -1
            1 3 1 -1
            EOF
            """;

    private final GtsplibReader reader = new GtsplibReader();
    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 99999999999 4 5 4 -1 6 5 6 9",
        "UPPER_ROW, 4 5 6",
        "LOWER_ROW, 4 5 6",
        "UPPER_DIAG_ROW, 9 4 5 9 6 9",
        "LOWER_DIAG_ROW, 9 4 9 5 6 9",
        "UPPER_DIAG_COL, 9 4 9 5 6 9"
    })
    void readsEachShapeOfMatrix(String format, String numbers) throws IOException {
        Gtsp gtsp = reader.read(inputs.of(MATRIX.formatted(format, numbers.replaceFirst(" ", "\n"))));
        long[] costs =
                IntStream.range(0, 9).mapToLong(i -> gtsp.cost(i / 3, i % 3)).toArray();
        assertArrayEquals(new long[] {0, 4, 5, 4, 0, 6, 5, 6, 0}, costs);
        assertArrayEquals(new int[] {0, 2}, gtsp.nodesOf(0));
    }

    @ParameterizedTest
    @CsvSource({"EUC_2D, 22", "CEIL_2D, 23", "MAN_2D, 30", "MAX_2D, 20", "ATT, 8"})
    void roundsAsTheFormatSays(String metric, long distance) throws IOException {
        String text = "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 0 0\n2 1.0e+01 20\n";
        assertEquals(distance, reader.read(inputs.of(text.formatted(metric))).cost(0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 5 6        | 4 5               | line 9: the matrix ends early
            4 5 6        | 4 5 6 7           | line 8: there are more numbers
            4 5 6        | 4 -5 6            | line 8: a distance must be
            1 3 1 -1     | 1 3 -1            | node 1 is in no set
            1 3 1 -1     | 1 3 1 2 -1        | node 2 is listed twice
            DIMENSION: 3 | DIMENSION: 900000 | too small for a matrix
            AGTSP        | CVRP              | line 2: TYPE must be
            """)
    void refusesDamage(String good, String bad, String message) {
        String text = MATRIX.formatted("UPPER_ROW", "4 5 6").replace(good, bad);
        Inputs.assertRefused(message, () -> reader.read(inputs.of(text)));
    }

    @Test
    void readsEveryPublishedInstance() throws IOException {
        try (Stream<Path> files = Files.list(Inputs.data("gtsp"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".gtsp")).toList()) {
                Gtsp gtsp = reader.read(inputs.of(file));
                String name = file.getFileName().toString();
                assertEquals(
                        name.replaceFirst("[a-z]+", "/"),
                        gtsp.clusterCount() + "/" + nodesInName(name, gtsp) + ".gtsp");
            }
        }
    }

    /** The ftv instances are named for one node fewer than they have. */
    private static int nodesInName(String name, Gtsp gtsp) {
        return gtsp.nodeCount() - (name.contains("ftv") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3burma14", "4br17", "4gr17", "6bayg29", "6bays29"})
    void exhaustiveSearchFindsThePublishedOptimum(String name) throws IOException {
        Gtsp gtsp = reader.read(inputs.of(Inputs.data("gtsp/" + name + ".gtsp")));
        List<String> published = Files.readAllLines(Inputs.data("gtsp/published.csv"));
        String row = published.stream()
                .filter(line -> line.startsWith(name))
                .findFirst()
                .orElseThrow();
        long best = IntStream.of(gtsp.nodesOf(0))
                .mapToLong(first -> cheapestRest(gtsp, first, first, new BitSet()))
                .min()
                .orElseThrow();
        assertEquals(row.substring(row.lastIndexOf(',') + 1), Long.toString(best));
    }

    private static long cheapestRest(Gtsp gtsp, int first, int last, BitSet visited) {
        visited.set(gtsp.clusterOf(last));
        long best = visited.cardinality() == gtsp.clusterCount() ? gtsp.cost(last, first) : Long.MAX_VALUE;
        for (int node = 0; node < gtsp.nodeCount(); node++) {
            if (!visited.get(gtsp.clusterOf(node))) {
                best = Math.min(best, gtsp.cost(last, node) + cheapestRest(gtsp, first, node, visited));
            }
        }
        visited.clear(gtsp.clusterOf(last));
        return best;
    }
}
