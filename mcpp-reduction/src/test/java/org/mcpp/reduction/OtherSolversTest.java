package org.mcpp.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.model.Tour;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.MatrixGtsp;
import org.mcpp.oracle.PlainOptimum;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.reduction.tsplib.AtspWriter;
import org.mcpp.reduction.tsplib.GtsplibWriter;
import org.mcpp.reduction.tsplib.TourFile;

/** Plays the other solver: reads the written file, solves it exactly and hands back a tour file. */
class OtherSolversTest {
    @TempDir
    Path folder;

    @Test
    void theOptimumSurvivesBothFormats() throws IOException {
        int tried = 0;
        for (int seed = 0; seed < 500; seed++) {
            Problem problem = ReductionTest.tiny(seed);
            OptionalLong optimum = Exhaustive.optimum(problem);
            for (InstanceWriter writer : List.of(new GtsplibWriter(), new AtspWriter())) {
                if (optimum.isEmpty()
                        || Reduction.of(problem).gtsp().nodeCount() > 11
                        || writer.refusal(problem, Options.none()).isPresent()) {
                    continue;
                }
                String text = write(writer, problem);
                Gtsp posed = parse(text);
                int[] tour = PlainOptimum.tour(posed);
                String where = writer.id() + ", seed " + seed;
                assertEquals(optimum.getAsLong(), Tour.of(posed, tour).cost() - after("tour cost -", text), where);
                assertEquals(optimum.getAsLong(), read(problem, tourFile(tour, seed)), where);
                tried++;
            }
        }
        assertTrue(tried > 400, "files tried: " + tried);
    }

    private static String write(InstanceWriter writer, Problem problem) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(problem, WriteRequest.of(suffix -> bytes, Options.none()));
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    private static Scanner behind(String key, String text) {
        return new Scanner(text.substring(text.indexOf(key) + key.length()).replace(')', ' '));
    }

    private static long after(String key, String text) {
        return behind(key, text).nextLong();
    }

    private static Gtsp parse(String text) {
        int size = (int) after("DIMENSION:", text);
        Scanner numbers = behind("EDGE_WEIGHT_SECTION", text);
        long[][] costs = new long[size][size];
        Arrays.stream(costs).forEach(row -> Arrays.setAll(row, to -> numbers.nextLong()));
        int[] clusters = IntStream.range(0, size).toArray();
        if (numbers.next().equals("GTSP_SET_SECTION")) {
            for (int cluster = 0; cluster < after("GTSP_SETS:", text); cluster++) {
                assertEquals(cluster + 1, numbers.nextInt());
                for (int node = numbers.nextInt(); node > 0; node = numbers.nextInt()) {
                    clusters[node - 1] = cluster;
                }
            }
        }
        return new MatrixGtsp(clusters, costs);
    }

    /** Takes the styles in turn, and begins anywhere in the cycle. */
    private static String tourFile(int[] tour, int seed) {
        List<String> nodes = IntStream.range(0, tour.length)
                .mapToObj(i -> Integer.toString(tour[(i + seed) % tour.length] + 1))
                .collect(Collectors.toList());
        return switch (seed % 3) {
            case 0 ->
                "NAME : t.9.tour\r\nTYPE : TOUR\r\nTOUR_SECTION\r\n" + String.join("\r\n", nodes) + "\r\n-1\r\nEOF";
            case 1 -> "Problem Instance : t\nTour Cost        : 9\nTour             : " + nodes + "\nMore : 1\n";
            default -> "\uFEFF" + String.join(" ", nodes);
        };
    }

    private long read(Problem problem, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("t.tour"), text);
        ReadRequest request = ReadRequest.of(file, Options.none(), warning -> {}, note -> {});
        return Solution.of(problem, List.of(TourFile.read(problem, request))).cost();
    }

    @Test
    void aBadTourIsRefusedWithItsPlaceAndCause() {
        Problem threeTwoWayLinks = RandomProblems.of(1, 3, 3, Set.of());
        Map.of(
                        "", "the tour has 0 nodes, but one of the GTSP has 3 and one of the TSP has 6",
                        "TOUR_SECTION\n1\n7\n", "line 3: node 7 is not among 1 to 6",
                        "1 3\n1", "line 2: node 1 comes twice",
                        "1 2 3", "cluster 1 is visited twice",
                        "from,to", "line 1: 'from' is no node number")
                .forEach((text, cause) -> {
                    String message = assertThrows(InputException.class, () -> read(threeTwoWayLinks, text))
                            .getMessage();
                    assertTrue(message.contains("t.tour") && message.contains(cause), message);
                });
    }

    @Test
    void tooLargeAMatrixIsRefusedWithItsSize() {
        Problem large = RandomProblems.of(1, 3000, 6000, Set.of());
        String refusal = new AtspWriter().refusal(large, Options.none()).orElseThrow();
        assertTrue(refusal.contains("12,000 nodes would have 144,000,000 entries, about 1.0 GB"), refusal);
    }
}
