package org.mcpp.io.track;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Options;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;
import org.openqa.selenium.json.Json;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TrackWritersTest {
    private static final double METRE = 1 / 111_195.0;

    private final GpxWriter gpx = new GpxWriter();
    private Inputs inputs;
    private Problem block;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        inputs = new Inputs(folder);
        block = inputs.table(Plans.BLOCK);
    }

    private static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("http://www.topografix.com/GPX/1/1", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> points(Element track) {
        return all(track, "trkpt").stream()
                .map(point -> point.getAttribute("lon") + " " + point.getAttribute("lat"))
                .toList();
    }

    @Test
    void writesATrackOrAFileForEachRoute() throws Exception {
        List<Element> tracks = all(parse(Plans.write(gpx, Plans.shared(block))), "trk");
        assertEquals(List.of("8 50", "8 50.001", "7.999 50.001", "8 50.001", "8 50"), points(tracks.get(1)));
        assertEquals("2 " + Plans.HOSTILE, all(tracks.get(1), "name").get(0).getTextContent());
        Map<String, String> files = Plans.writeParts(gpx, Plans.shared(block), "split-routes", "true");
        assertEquals(List.of("-1", "-2"), List.copyOf(files.keySet()));
        assertEquals(points(tracks.get(1)), points(parse(files.get("-2"))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 20, 150, 600, 5000})
    void aCappedTrackStaysWithinFiveMetresAndJoinsUp(int cap) throws Exception {
        Random random = new Random(cap);
        double[] bends = new double[1000];
        for (int i = 0; i < bends.length; i += 2) {
            bends[i] = (i + 2) * 3 * METRE;
            bends[i + 1] = (40 * Math.sin(i / 30.0) + random.nextDouble()) * METRE;
        }
        NetworkBuilder road = Network.builder();
        road.addTwoWay("A", "B", BigDecimal.ONE);
        double[] ends = {0, 0, 3010 * METRE, 0};
        Geometry geometry = Geometry.of(Geometry.Kind.GEOGRAPHIC, ends, new double[][] {bends});
        Plan plan = Plans.of(Problem.builder(road.build()).geometry(geometry).build(), new int[] {1, -1});
        List<String> line = new ArrayList<>(List.of("0 0"));
        for (Element track : all(parse(Plans.write(gpx, plan, "max-points", Integer.toString(cap))), "trk")) {
            List<String> piece = points(track);
            assertTrue(piece.size() >= 2 && piece.size() <= cap);
            assertEquals(line.get(line.size() - 1), piece.get(0));
            line.addAll(piece.subList(1, piece.size()));
        }
        assertEquals("0 0", line.get(line.size() - 1));
        assertEquals(cap > 1003, line.size() == 1003);
        for (int i = 0; i < bends.length; i += 2) {
            assertTrue(metresFrom(line, bends[i], bends[i + 1]) < 5.05, "point " + i / 2);
        }
    }

    private static double metresFrom(List<String> line, double x, double y) {
        double[][] points = line.stream()
                .map(point -> point.split(" "))
                .map(point -> new double[] {Double.parseDouble(point[0]), Double.parseDouble(point[1])})
                .toArray(double[][]::new);
        return IntStream.range(1, points.length)
                        .mapToDouble(i ->
                                Line2D.ptSegDist(points[i - 1][0], points[i - 1][1], points[i][0], points[i][1], x, y))
                        .min()
                        .orElseThrow()
                / METRE;
    }

    @Test
    void refusesWhatHasNoDegrees() throws IOException {
        Problem plane = inputs.table(Plans.BLOCK, "coordinates", "plane");
        assertTrue(gpx.refusal(plane, Options.none()).orElseThrow().contains("plane coordinates"));
        assertTrue(
                gpx.refusal(inputs.table("A,B,1"), Options.none()).orElseThrow().contains("--nodes"));
        assertTrue(gpx.refusal(block, Options.none()).isEmpty());
        Inputs.assertRefused("--max-points", () -> gpx.refusal(block, Inputs.options("max-points", "1")));
    }

    @Test
    void geoJsonCountsPassesAndListsWhatIsLeftOut() throws IOException {
        Plan plan = Plans.roundTheBlock(block).withUncovered(List.of(Uncovered.link(5, "an island")));
        Map<String, Object> root = new Json().toType(Plans.write(new GeoJsonPlanWriter(), plan), Json.MAP_TYPE);
        List<?> features = (List<?>) root.get("features");
        assertEquals(9, features.size());
        Map<?, ?> last = (Map<?, ?>) features.get(7);
        Map<?, ?> properties = (Map<?, ?>) last.get("properties");
        assertEquals(
                List.of(8L, 3L, 3L),
                List.of(properties.get("order"), properties.get("pass"), properties.get("passes")));
        assertEquals(
                "[[8, 50.001], [8, 50]]",
                ((Map<?, ?>) last.get("geometry")).get("coordinates").toString());
        assertTrue(features.get(8).toString().contains("uncovered=an island"));
    }
}
