package org.mcpp.io.geo.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.recording.Exports.assertRefused;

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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;

class DoneReaderTest {
    private static final double DEGREES_PER_METRE = 1 / 111_195.0;
    private static final Options BOTH_DIRECTIONS = Options.none().with("both-directions", "true");

    //  G ----- H             The places are in metres. I-J runs 18 m from C-D, and B-K is a 15 m stub.
    //  |       |             G-H is one-way, and m is no junction.
    //  A --m-- B -K
    //  |       |
    //  C ----- D
    //  I ----- J
    private static final String NAMES = "ABCDGHIJKm";
    private static final int[] PLACES = {
        0, 0, 150, 0, 0, -90, 150, -90, 0, 90, 150, 90, 0, -108, 150, -108, 165, 0, 75, 0
    };

    private final Exports exports;
    private double west;

    DoneReaderTest(@TempDir Path folder) {
        exports = new Exports(folder);
    }

    private static Coordinate place(char name) {
        int i = 2 * NAMES.indexOf(name);
        return new Coordinate(PLACES[i], PLACES[i + 1]);
    }

    private double longitude(double metres) {
        return Math.IEEEremainder(west + metres * DEGREES_PER_METRE, 360);
    }

    private Problem town(Geometry.Kind kind) {
        NetworkBuilder builder = Network.builder();
        double[] places = new double[PLACES.length - 2];
        for (int i = 0; i < places.length; i += 2) {
            builder.junction(NAMES.substring(i / 2, i / 2 + 1));
            places[i] = longitude(PLACES[i]);
            places[i + 1] = PLACES[i + 1] * DEGREES_PER_METRE;
        }
        for (String ends : List.of("AB", "AC", "AG", "BD", "BH", "BK", "CD", "GH", "IJ")) {
            BigDecimal back = ends.equals("GH") ? null : BigDecimal.ONE;
            int link =
                    builder.addLink(NAMES.indexOf(ends.charAt(0)), NAMES.indexOf(ends.charAt(1)), BigDecimal.ONE, back);
            builder.linkId(link, ends);
        }
        return Problem.builder(builder.build().withGeometry(Geometry.of(kind, places)))
                .build();
    }

    /** Records a trip with an error that drifts, as that of a receiver does, and some jitter on top. */
    private String record(String stops, double stride, double noise, Random random) {
        StringBuilder gpx = new StringBuilder("<gpx><trk><name>run</name><trkseg>");
        double[] drift = new double[2];
        for (int i = 1; i < stops.length(); i++) {
            LineSegment leg = new LineSegment(place(stops.charAt(i - 1)), place(stops.charAt(i)));
            int count = (int) Math.ceil(leg.getLength() / stride);
            for (int step = 0; step <= count; step++) {
                Coordinate at = leg.pointAlong((double) step / count);
                double[] error = new double[2];
                for (int axis = 0; axis < 2; axis++) {
                    drift[axis] = 0.9 * drift[axis] + 0.35 * noise * random.nextGaussian();
                    error[axis] = drift[axis] + 0.6 * noise * random.nextGaussian();
                }
                gpx.append("<trkpt lat='%s' lon='%s'><x:hr/></trkpt>"
                        .formatted((at.y + error[1]) * DEGREES_PER_METRE, longitude(at.x + error[0])));
            }
        }
        return gpx + "</trkseg></trk></gpx>";
    }

    private String record(String stops) {
        return record(stops, 3, 1, new Random(1));
    }

    /** Lists the links that are done, and of the others any direction that is done. */
    private String done(Options options, String... recordings) throws IOException {
        List<ReadRequest> requests = new ArrayList<>();
        for (String gpx : recordings) {
            requests.add(exports.request(exports.write(requests.size() + ".gpx", gpx.getBytes(UTF_8)), options));
        }
        Problem problem = new DoneReader().applyAll(town(Geometry.Kind.GEOGRAPHIC), requests);
        Network network = problem.network();
        return IntStream.range(0, network.arcCount())
                .filter(arc -> network.isOpen(arc) && !problem.canServe(arc))
                .mapToObj(arc -> problem.isRequired(Arcs.link(arc))
                        ? network.junctionId(network.tail(arc)) + ">" + network.junctionId(network.head(arc))
                        : network.linkId(Arcs.link(arc)))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private String done(String... recordings) throws IOException {
        return done(Options.none(), recordings);
    }

    @ParameterizedTest
    @CsvSource({"1.5,0", "1.5,4", "5,4", "25,4", "500,0"})
    void takesOffTheStreetsFollowedAndNotThoseCrossedOrPassed(double stride, double noise) throws IOException {
        int right = 0;
        for (int seed = 0; seed < 25; seed++) {
            String found = done(record("GACDBH", stride, noise, new Random(seed)));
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
        assertEquals("", done(gpx));
    }

    @Test
    void warnsOfTracksElsewhereButNotOfAnActivityIndoors() throws IOException {
        assertEquals("", done("<gpx><trk><name>Treadmill</name></trk></gpx>"));
        assertEquals(List.of(), exports.warnings);
        assertEquals("", done(new String(Exports.gpx(1, 0, 1), UTF_8)));
        assertTrue(exports.warnings.get(0).contains("cover no street"));
    }

    @Test
    void addsUpAcrossFiles() throws IOException {
        assertEquals("", done(record("Am")));
        assertEquals("AB", done(record("Am"), record("Bm")));
    }

    @Test
    void straysOfManyRecordingsDoNotAddUpToAStreet() throws IOException {
        Random random = new Random(1);
        String[] runs = IntStream.range(0, 200)
                .mapToObj(run -> record(run % 2 == 0 ? "GAC" : "DBH", 3, 5, random))
                .toArray(String[]::new);
        assertEquals("AC AG BD BH", done(runs).replace(" BK", ""));
    }

    @Test
    void countsByDirectionWhenBothAreAskedFor() throws IOException {
        assertEquals("A>G H>B GH", done(BOTH_DIRECTIONS, record("AGHB")));
        assertEquals("AG", done(BOTH_DIRECTIONS, record("HGA"), record("AG")));
        assertEquals("", done(BOTH_DIRECTIONS, record("Am"), record("Bm")));
        assertEquals("B>A", done(BOTH_DIRECTIONS, record("mA"), record("Bm")));
        assertEquals("GH", done(record("HG")));
    }

    @Test
    void worksAcrossThe180thMeridian() throws IOException {
        west = 179.9995;
        assertEquals("AB AG", done(record("GAB")));
    }

    @Test
    void refusesANetworkWithoutDegreesAndAToleranceOutOfRange() throws IOException {
        ReadRequest request = exports.request(exports.write("a.gpx", Exports.gpx(1, 0)), Options.none());
        assertRefused("latitudes", () -> new DoneReader().apply(town(Geometry.Kind.PLANE), request));
        assertRefused("from 3 to 200", () -> done(Options.none().with("done-tolerance", "1 m"), record("AB")));
    }
}
