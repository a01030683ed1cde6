package org.mcpp.io.track;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.io.guide.Directions;
import org.mcpp.io.guide.Leg;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.standins.Chromium;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class CuesTest {
    @TempDir
    private Path folder;

    private Problem block;

    @BeforeEach
    void setUp() throws IOException {
        block = new Inputs(folder).table(Plans.BLOCK);
    }

    private static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    private static List<Element> within(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static String text(Element parent, String name) {
        return within(parent, name).get(0).getTextContent();
    }

    private static List<String> texts(List<Element> parents, String name) {
        return parents.stream().map(parent -> text(parent, name)).toList();
    }

    @Test
    void aCourseNamesEachTurnInTheFewLettersThatItMay() throws Exception {
        Element course = parse(Plans.write(new TcxWriter(), Plans.roundTheBlock(block)));
        List<Element> cues = within(course, "CoursePoint");
        assertEquals(
                List.of("High Stree", "=1+1", "</script><", "High Stree", "Mill Lane", "U-turn", "High Stree"),
                texts(cues, "Name"));
        assertEquals(
                List.of("Generic", "Right", "Right", "Right", "Left", "Generic", "Right"), texts(cues, "PointType"));
        assertEquals("6. Make a U-turn on Mill Lane (70 m, extra)", text(cues.get(5), "Notes"));
        assertEquals("Ring of 9", Cue.shorten(" Ring\tof  9\uD83D\uDE00", 10));
    }

    @ParameterizedTest
    @CsvSource({"200,9999", "2,9999", "7,5", "200,2", "50,90"})
    void cuesKeepTheirOrderAndTheirPlaceOnATrackThatRepeatsItself(int maxCues, int maxPoints) throws Exception {
        int[] lap = {1, 2, 3, 4, 1, 5, -5, -1};
        Plan plan = Plans.of(
                block, IntStream.range(0, 40 * lap.length).map(i -> lap[i % 8]).toArray());
        Route route = plan.solution().routes().get(0);
        List<Leg> legs = new Directions(block).of(route);
        Network network = block.network();
        Geometry geometry = network.geometry().orElseThrow();
        List<String> names = new ArrayList<>();
        int cued = 0;
        String tcx = maxCues == 200
                ? Plans.write(new TcxWriter(), plan, "max-points", "" + maxPoints)
                : Plans.write(new TcxWriter(), plan, "max-points", "" + maxPoints, "max-cues", "" + maxCues);
        for (Element course : within(parse(tcx), "Course")) {
            assertTrue(text(course, "Name").length() <= 15 && !names.contains(text(course, "Name")));
            names.add(text(course, "Name"));
            List<Element> points = within(course, "Trackpoint");
            List<String> times = texts(points, "Time");
            assertEquals(times.stream().sorted().distinct().toList(), times);
            assertTrue(
                    points.size() <= maxPoints && within(course, "CoursePoint").size() <= maxCues);
            int before = -1;
            for (Element cue : within(course, "CoursePoint")) {
                int point = times.indexOf(text(cue, "Time"));
                assertTrue(point > before);
                before = point;
                assertEquals(text(points.get(point), "Position"), text(cue, "Position"));
                Leg leg = legs.get(cued++);
                int junction = network.tail(route.arc(leg.first()));
                assertEquals(geometry.x(junction), Double.parseDouble(text(cue, "LongitudeDegrees")), 1e-7);
                assertEquals(geometry.y(junction), Double.parseDouble(text(cue, "LatitudeDegrees")), 1e-7);
                assertTrue(text(cue, "Notes").startsWith(cued + ". " + leg.instruction()));
            }
        }
        assertTrue(cued > 200);
        assertEquals(legs.size(), cued);
    }

    @Test
    void gpxHasCuesOnlyOnRequestAndTellsTheRoutesApart() throws Exception {
        assertFalse(Plans.write(new GpxWriter(), Plans.shared(block)).matches("(?s).*<(wpt|time).*"));
        List<String> names =
                texts(within(parse(Plans.write(new GpxWriter(), Plans.shared(block), "cues", "true")), "wpt"), "name");
        assertEquals(List.of("1.1 Start High Street", "2.3 U-turn Mill Lane"), List.of(names.get(0), names.get(5)));
        Map<String, String> files = Plans.writeParts(new TcxWriter(), Plans.shared(block), "split-routes", "true");
        assertEquals(4, within(parse(files.get("-2")), "CoursePoint").size());
    }

    private Element throughGpsBabel(String format, String content) throws Exception {
        assumeTrue(Chromium.onPath("gpsbabel").isPresent(), "gpsbabel is not on the PATH");
        Files.writeString(folder.resolve("in"), content);
        File log = folder.resolve("log").toFile();
        Process babel = new ProcessBuilder("gpsbabel", "-w", "-t", "-i", format, "-f", "in", "-o", "gpx", "-F", "out")
                .directory(folder.toFile())
                .redirectError(log)
                .start();
        assertEquals(0, babel.waitFor(), Files.readString(log.toPath()));
        return parse(Files.readString(folder.resolve("out")));
    }

    @Test
    void gpsBabelReadsBothFormatsBack() throws Exception {
        Plan plan = Plans.roundTheBlock(block);
        Element gpx = throughGpsBabel("gpx", Plans.write(new GpxWriter(), plan, "cues", "true"));
        Element tcx = throughGpsBabel("gtrnctr", Plans.write(new TcxWriter(), plan));
        // It makes a waypoint of the lap too.
        assertTrue(text(within(tcx, "wpt").get(0), "name").startsWith("LAP"));
        tcx.removeChild(within(tcx, "wpt").get(0));
        assertEquals("5 Left Mill Lane", texts(within(gpx, "wpt"), "name").get(4));
        assertEquals("Mill Lane", texts(within(tcx, "wpt"), "name").get(4));
        assertEquals(texts(within(gpx, "trkpt"), "time"), texts(within(tcx, "trkpt"), "time"));
        for (Element read : List.of(gpx, tcx)) {
            assertEquals(9, within(read, "trkpt").size());
            assertEquals(
                    List.of(50.0, 50.002, 50.002, 50.0, 50.001, 50.001, 50.001),
                    within(read, "wpt").stream()
                            .map(cue -> Double.valueOf(cue.getAttribute("lat")))
                            .toList());
        }
    }
}
