package org.mcpp.layer.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;

class LineworkTest {
    private static final ReadRequest REQUEST =
            ReadRequest.of(Path.of("lines"), Options.none(), warning -> {}, note -> {});

    private static Linework of(List<double[]> lines) {
        Linework work = new Linework(Space.of("", false, lines, REQUEST));
        lines.forEach(line -> work.add(line, Linework.Level.GROUND));
        return work;
    }

    private static List<double[]> segments(Random random, int count) {
        return Stream.generate(() -> random.doubles(4, 0, 100).toArray())
                .limit(count)
                .toList();
    }

    private static Line2D plain(double[] line) {
        return new Line2D.Double(line[0], line[1], line[2], line[3]);
    }

    @Test
    void findsAndJoinsTheCrossingsThatTryingAllPairsFinds() {
        for (int seed = 0; seed < 50; seed++) {
            List<double[]> lines = segments(new Random(seed), 25);
            int[] crossings = new int[lines.size()];
            for (int i = 0; i < lines.size(); i++) {
                for (int j = 0; j < lines.size(); j++) {
                    crossings[i] += i != j && plain(lines.get(i)).intersectsLine(plain(lines.get(j))) ? 1 : 0;
                }
            }
            Linework work = of(lines);
            assertEquals(IntStream.of(crossings).sum() / 2, Crossings.find(work).count(), "seed " + seed);
            Crossings.join(work, REQUEST);
            IntFunction<List<Linework.Piece>> pieces = work.pieces();
            for (int i = 0; i < lines.size(); i++) {
                assertEquals(crossings[i] + 1, pieces.apply(i).size(), "seed " + seed);
                double length = pieces.apply(i).stream()
                        .mapToDouble(piece -> work.space.length(piece.points()))
                        .sum();
                assertEquals(work.space.length(lines.get(i)), length, 1e-9, "seed " + seed);
            }
        }
    }

    @Test
    void snapsJustTheEndsThatLieNearAnotherLine() {
        int snapped = 0;
        for (int seed = 0; seed < 50; seed++) {
            List<double[]> lines = segments(new Random(seed), 20);
            Linework work = of(lines);
            new Snapping(work, 0.5, REQUEST);
            int[] uses = work.countUses();
            for (int i = 0; i < lines.size(); i++) {
                double[] line = lines.get(i);
                boolean near = lines.stream()
                        .anyMatch(other -> other != line && plain(other).ptSegDist(line[0], line[1]) <= 0.5);
                assertEquals(near, uses[work.lines.get(i)[0]] > 1, "seed " + seed);
                snapped += near ? 1 : 0;
            }
        }
        assertTrue(snapped > 20, snapped + " snapped");
    }

    @Test
    void numbersPointsAsAMapDoes() {
        Vertices vertices = new Vertices();
        Map<List<Integer>, Integer> plain = new HashMap<>();
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            List<Integer> point = random.ints(3, 0, 14).boxed().toList();
            plain.putIfAbsent(point, plain.size());
            double sign = random.nextBoolean() && point.get(0) == 0 ? -1 : 1;
            assertEquals(plain.get(point), vertices.at(sign * point.get(0), point.get(1), point.get(2)));
        }
    }
}
