package org.mcpp.io.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.model.Gtsp;

/** One reading of a GTSPLIB file. */
final class GtsplibParser {
    private static final int MAX_NODES = 1_000_000;
    private static final int MAX_TABULATED_NODES = 1500;
    private static final double MAX_COORDINATE = 5e8;
    private static final Set<String> TYPES = Set.of("", "GTSP", "AGTSP", "TSP", "ATSP");

    private final ReadRequest request;
    private final Words words;
    private String type = "";
    private String weightType = "";
    private String weightFormat = "FULL_MATRIX";
    private int nodeCount;
    private int clusterCount;
    private double[] points = new double[0];
    private int[] matrix = new int[0];
    private int[] clusterOf = new int[0];

    GtsplibParser(ReadRequest request, Words words) {
        this.request = request;
        this.words = words;
    }

    Gtsp parse() throws IOException {
        while (words.hasMore()) {
            if (words.hasNumber()) {
                throw words.error("there are more numbers than DIMENSION and GTSP_SETS call for");
            }
            String keyword = nextWord();
            if (keyword.equals("EOF")) {
                break;
            }
            read(keyword);
        }
        requireDimension();
        if (clusterOf.length == 0) {
            if (clusterCount > 0 || type.endsWith("GTSP")) {
                throw request.error("GTSP_SET_SECTION is missing; the file may be cut short");
            }
            clusterOf = IntStream.range(0, nodeCount).toArray();
            clusterCount = nodeCount;
        }
        words.warnOfOpenEnd();
        return new StoredGtsp(clusterOf, clusterCount, costs());
    }

    private String nextWord() throws IOException {
        return words.next().toUpperCase(Locale.ROOT);
    }

    private void read(String keyword) throws IOException {
        switch (keyword) {
            case "TYPE" -> type = nextWord();
            case "DIMENSION" -> nodeCount = readCount(keyword, nodeCount);
            case "GTSP_SETS" -> clusterCount = readCount(keyword, clusterCount);
            case "EDGE_WEIGHT_TYPE" -> weightType = nextWord();
            case "EDGE_WEIGHT_FORMAT" -> weightFormat = nextWord();
            case "NODE_COORD_SECTION" -> points = readPoints();
            case "DISPLAY_DATA_SECTION" -> readPoints();
            case "EDGE_WEIGHT_SECTION" -> readMatrix();
            case "GTSP_SET_SECTION" -> readClusters();
            default -> {
                if (keyword.endsWith("_SECTION")) {
                    throw words.error(TextInput.quote(keyword) + " cannot be honoured; remove that section");
                }
            }
        }
        if (!TYPES.contains(type)) {
            throw words.error("TYPE must be GTSP, AGTSP, TSP or ATSP, not " + TextInput.quote(type));
        }
        if (!keyword.endsWith("_SECTION")) {
            words.skipLine();
        }
    }

    private int readCount(String keyword, int earlier) throws IOException {
        if (earlier > 0) {
            throw words.error(keyword + " is given twice; a file holds one instance");
        }
        return words.integer(keyword, 1, MAX_NODES);
    }

    private void requireDimension() {
        if (nodeCount == 0) {
            throw words.error("the header line 'DIMENSION : n' must come before this");
        }
    }

    private void expectNumber(String section) throws IOException {
        if (!words.hasNumber()) {
            throw words.error(section + " ends early; the file may be cut short, or its header is wrong");
        }
    }

    private double[] readPoints() throws IOException {
        requireDimension();
        double[] read = new double[2 * nodeCount];
        BitSet seen = new BitSet();
        for (int i = 0; i < nodeCount; i++) {
            expectNumber("the list of coordinates");
            int node = words.integer("a node", 1, nodeCount) - 1;
            if (seen.get(node)) {
                throw words.error("node " + (node + 1) + " is listed twice");
            }
            seen.set(node);
            read[2 * node] = words.number("x").doubleValue();
            read[2 * node + 1] = words.number("y").doubleValue();
            words.endLine("the node's x and y");
            if (Math.max(Math.abs(read[2 * node]), Math.abs(read[2 * node + 1])) > MAX_COORDINATE) {
                throw words.error("a coordinate lies beyond the limit of 500 million; use a larger unit");
            }
        }
        return read;
    }

    private void readMatrix() throws IOException {
        requireDimension();
        // A triangle by columns lists the same numbers as the other triangle by rows.
        String shape = switch (weightFormat) {
            case "FULL_MATRIX" -> "full";
            case "UPPER_ROW", "UPPER_DIAG_ROW", "LOWER_COL", "LOWER_DIAG_COL" -> "upper";
            case "LOWER_ROW", "LOWER_DIAG_ROW", "UPPER_COL", "UPPER_DIAG_COL" -> "lower";
            default ->
                throw words.error("EDGE_WEIGHT_FORMAT " + TextInput.quote(weightFormat) + " is no matrix format");
        };
        if ((long) nodeCount * (nodeCount - 1) > words.size()) {
            throw words.error("the file is too small for a matrix of " + nodeCount + " nodes; it may be cut short");
        }
        matrix = new int[nodeCount * nodeCount];
        boolean full = shape.equals("full");
        int diagonal = weightFormat.contains("DIAG") ? 1 : 0;
        for (int from = 0; from < nodeCount; from++) {
            int first = shape.equals("upper") ? from + 1 - diagonal : 0;
            int end = shape.equals("lower") ? from + diagonal : nodeCount;
            for (int to = first; to < end; to++) {
                expectNumber("the matrix");
                if (from == to) {
                    words.next();
                    continue;
                }
                matrix[from * nodeCount + to] = words.integer("a distance", 0, Integer.MAX_VALUE);
                if (!full) {
                    matrix[to * nodeCount + from] = matrix[from * nodeCount + to];
                }
            }
        }
    }

    private void readClusters() throws IOException {
        requireDimension();
        if (clusterCount == 0) {
            throw words.error("the header line 'GTSP_SETS : n' must come before this");
        }
        clusterOf = new int[nodeCount];
        Arrays.fill(clusterOf, -1);
        BitSet seen = new BitSet();
        for (int i = 0; i < clusterCount; i++) {
            expectNumber("GTSP_SET_SECTION");
            int cluster = words.integer("a set", 1, clusterCount) - 1;
            if (seen.get(cluster)) {
                throw words.error("set " + (cluster + 1) + " is listed twice");
            }
            seen.set(cluster);
            readMembers(cluster);
        }
        for (int node = 0; node < nodeCount; node++) {
            if (clusterOf[node] < 0) {
                throw words.error("node " + (node + 1) + " is in no set; each node must be in exactly one");
            }
        }
    }

    private void readMembers(int cluster) throws IOException {
        for (int size = 0; ; size++) {
            expectNumber("GTSP_SET_SECTION");
            int node = words.integer("a node, or the closing -1,", -1, nodeCount) - 1;
            if (node == -2 && size > 0) {
                return;
            }
            if (node < 0) {
                throw words.error("set " + (cluster + 1) + " must list one or more nodes, numbered from 1");
            }
            if (clusterOf[node] >= 0) {
                throw words.error("node " + (node + 1) + " is listed twice; each node must be in exactly one set");
            }
            clusterOf[node] = cluster;
        }
    }

    private IntBinaryOperator costs() {
        int size = nodeCount;
        if (weightType.equals("EXPLICIT") || (weightType.isEmpty() && matrix.length > 0)) {
            if (matrix.length == 0) {
                throw request.error("EDGE_WEIGHT_SECTION is missing; the file may be cut short");
            }
            return lookUp(matrix, size);
        }
        Metric metric = Arrays.stream(Metric.values())
                .filter(known -> known.name().equals(weightType))
                .findFirst()
                .orElseThrow(() -> request.error("EDGE_WEIGHT_TYPE must be EXPLICIT or one of "
                        + Arrays.toString(Metric.values()) + ", not " + TextInput.quote(weightType)));
        double[] xy = points;
        if (xy.length == 0) {
            throw request.error("NODE_COORD_SECTION is missing; the file may be cut short");
        }
        IntBinaryOperator costs = (a, b) -> (int) metric.distance(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
        if (size > MAX_TABULATED_NODES) {
            return costs;
        }
        int[] table = new int[size * size];
        Arrays.setAll(table, cell -> costs.applyAsInt(cell / size, cell % size));
        return lookUp(table, size);
    }

    private static IntBinaryOperator lookUp(int[] table, int size) {
        return (from, to) -> table[from * size + to];
    }
}
