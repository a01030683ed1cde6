package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.Samples.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;

class OverlaysTest {
    private static final double DEGREES_PER_METRE = 1 / 111_195.0;

    //  G ----- H             The places are in metres. I-J runs 18 m from C-D, and B-K is a 15 m stub.
    //  |       |
    //  A ----- B -K
    //  |       |
    //  C ----- D
    //  I ----- J
    private static final String NAMES = "ABCDGHIJK";
    private static final int[] PLACES = {0, 0, 150, 0, 0, -90, 150, -90, 0, 90, 150, 90, 0, -108, 150, -108, 165, 0};

    private final Samples samples;

    OverlaysTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private static Point place(char name) {
        int i = 2 * NAMES.indexOf(name);
        return new Point(PLACES[i] * DEGREES_PER_METRE, PLACES[i + 1] * DEGREES_PER_METRE);
    }

    private static Problem town(Geometry.Kind kind) {
        NetworkBuilder builder = Network.builder();
        List<Point> places = new ArrayList<>();
        for (char name : NAMES.toCharArray()) {
            builder.junction(String.valueOf(name));
            places.add(place(name));
        }
        for (String ends : List.of("AB", "AC", "AG", "BD", "BH", "BK", "CD", "GH", "IJ")) {
            builder.linkId(builder.addTwoWay(ends.substring(0, 1), ends.substring(1), BigDecimal.ONE), ends);
        }
        return Problem.builder(builder.build().withGeometry(Geometry.of(kind, Point.flatten(places))))
                .build();
    }

    private static String optional(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                .filter(link -> !problem.isRequired(link))
                .mapToObj(problem.network()::linkId)
                .collect(Collectors.joining(" "));
    }

    /** Records a trip with an error that drifts, as that of a receiver does, and some jitter on top. */
    private static String record(String stops, double stride, double noise, Random random) {
        StringBuilder gpx = new StringBuilder("<gpx><trk><name>run</name><trkseg>");
        double[] drift = new double[2];
        for (int i = 1; i < stops.length(); i++) {
            Point from = place(stops.charAt(i - 1));
            Point to = place(stops.charAt(i));
            int count = (int) Math.ceil(from.distance(to) / DEGREES_PER_METRE / stride);
            for (int step = 0; step <= count; step++) {
                Point at = from.towards(to, (double) step / count);
                double[] error = new double[2];
                for (int axis = 0; axis < 2; axis++) {
                    drift[axis] = 0.9 * drift[axis] + 0.35 * noise * random.nextGaussian();
                    error[axis] = (drift[axis] + 0.6 * noise * random.nextGaussian()) * DEGREES_PER_METRE;
                }
                gpx.append("<trkpt lat='%s' lon='%s'><x:hr/></trkpt>".formatted(at.y() + error[1], at.x() + error[0]));
            }
        }
        return gpx + "</trkseg></trk></gpx>";
    }

    private Problem done(String gpx) throws IOException {
        return new DoneReader().apply(town(Geometry.Kind.GEOGRAPHIC), samples.request(gpx));
    }

    @ParameterizedTest
    @CsvSource({"1.5,0", "1.5,4", "5,4", "25,4", "500,0"})
    void takesOffTheStreetsFollowedAndNotThoseCrossedOrPassed(double stride, double noise) throws IOException {
        int right = 0;
        for (int seed = 0; seed < 25; seed++) {
            String found = optional(done(record("GACDBH", stride, noise, new Random(seed))));
            right += found.equals("AC AG BD BH CD") ? 1 : 0;
            assertTrue(!found.contains("AB") && !found.contains("GH"), "seed " + seed + ": " + found);
        }
        assertTrue(right >= 23, "only " + right);
    }

    @Test
    void keepsAStreetThatWasOnlyBegunOrThatLiesBetweenTwoSegments() throws IOException {
        String point = "<trkpt lat='0' lon='%s'/>";
        String segment = "<trkseg>" + point + point + "</trkseg>";
        String gpx = "<gpx><trk>" + segment.formatted(0, 0.0003) + segment.formatted(0.0011, 0.00135) + "</trk></gpx>";
        assertEquals("", optional(done(gpx)));
        assertTrue(samples.said.get(0).contains("cover no street"));
    }

    @Test
    void refusesBadTracks() {
        assertRefused("no track points", () -> done("<gpx><wpt lat='0' lon='0'/></gpx>"));
        assertRefused("degrees", () -> done("<gpx><trk><trkseg><trkpt lat='99' lon='0'/></trkseg></trk></gpx>"));
        assertRefused("cut short", () -> done("<gpx><trk>"));
        assertRefused("latitudes", () -> new DoneReader().apply(town(Geometry.Kind.PLANE), samples.request("<gpx/>")));
    }

    private Problem within(String rings) throws IOException {
        String polygon = Samples.collection("{'type':'Polygon','coordinates':[" + rings + "]}");
        return new AreaReader().apply(town(Geometry.Kind.GEOGRAPHIC), samples.request(polygon));
    }

    @Test
    void requiresOnlyStreetsThatAreMostlyInTheArea() throws IOException {
        String north = "[[-1,-0.0002],[1,-0.0002],[1,1],[-1,1],[-1,-0.0002]]";
        assertEquals("AC BD CD IJ", optional(within(north)));
        String hole = "[[-0.1,0.0007],[0.1,0.0007],[0.1,0.1],[-0.1,0.1]]";
        assertEquals("AC BD CD GH IJ", optional(within(north + "," + hole)));
        assertRefused("longitude before latitude", () -> within("[[5,5],[6,5],[6,6]]"));
    }
}
