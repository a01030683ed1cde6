package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.app.RawMap.Place;

/** Solves maps on the real image, and judges the GPX by the raw tags. */
class MapsIT {
    private static final int SIDE = 8;

    @TempDir
    Path folder;

    private record Ride(List<Place> track, Set<String> uncovered) {}

    private Ride solve(Path map, String... options) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("solve", map.toString(), "--time-limit", "0.1s", "-o", "ride.gpx", "-o", "ride.json"));
        arguments.addAll(List.of(options));
        Image.run(folder, arguments.toArray()).expect(0);
        String plan = Files.readString(folder.resolve("ride.json"));
        return new Ride(
                matches("<trkpt lat=\"(.*?)\" lon=\"(.*?)\"", Files.readString(folder.resolve("ride.gpx")))
                        .map(point -> Place.of(point.group(1), point.group(2)))
                        .toList(),
                matches("\"link\": ?\"(.*?)\"", plan.substring(plan.indexOf("\"uncovered\"")))
                        .map(link -> link.group(1))
                        .collect(Collectors.toSet()));
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    private void assertLegalAndComplete(Path map, String profile) throws Exception {
        Ride ride = solve(map, "--profile", profile);
        assertEquals(List.of(), new TrackAudit(new RawMap(map), profile).faults(ride.track(), ride.uncovered()));
        assertTrue(ride.track().size() > 4 * ride.uncovered().size(), "too much is left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"car", "bike", "foot"})
    void obeysAnInventedMap(String profile) throws Exception {
        assertLegalAndComplete(write("town.osm", inventedMap()), profile);
    }

    static Stream<Arguments> publicMaps() {
        return Stream.of(
                        "andorra.osm.pbf",
                        "bautzen.osm",
                        "campo-grande.osm.gz",
                        "harrisburg.osm.pbf",
                        "krems.osm.gz",
                        "monaco.osm.pbf",
                        "moscow.osm.gz",
                        "paris-overpass.json")
                .flatMap(name -> Stream.of("car", "bike", "foot").map(profile -> Arguments.of(name, profile)));
    }

    @ParameterizedTest
    @MethodSource("publicMaps")
    void obeysPublicMaps(String name, String profile) throws Exception {
        assertLegalAndComplete(Image.data("maps/" + name), profile);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines.json", "two-islands.json", "maisons_laffitte.graphml"})
    void solvesOtherPublicNetworks(String name) throws Exception {
        assertTrue(solve(Image.data("maps/" + name)).track().size() > 5);
    }

    @Test
    void theAuditFindsEachKindOfFault() throws Exception {
        String xml = inventedMap();
        TrackAudit audit = new TrackAudit(new RawMap(write("town.osm", xml)), "car");
        Ride careless =
                solve(write("lax.osm", xml.replace("restriction", "note").replace("barrier", "note")));
        List<Place> track = new ArrayList<>(careless.track());
        assertFinds("banned turn", audit.faults(track, careless.uncovered()));
        assertFinds("through a bollard", audit.faults(track, careless.uncovered()));
        assertFinds("neither covered nor listed", audit.faults(track, Set.of()));
        Collections.reverse(track);
        assertFinds("wrong way", audit.faults(track, careless.uncovered()));
        assertFinds("jump", audit.faults(track.subList(0, track.size() / 2), careless.uncovered()));
    }

    @Test
    void aRideOnceDoneLeavesOnlyTheRest() throws Exception {
        Path map = write("town.osm", inventedMap());
        String polygon = "{\"type\":\"Polygon\",\"coordinates\":[[[8,49],[9.0036,49],[9.0036,51],[8,51],[8,49]]]}";
        write("west.geojson", polygon);
        Ride west = solve(map, "--profile", "foot", "--area", "west.geojson");
        Files.move(folder.resolve("ride.gpx"), folder.resolve("west.gpx"));
        Ride east = solve(map, "--profile", "foot", "--done", "west.gpx");
        assertTrue(west.track().stream().allMatch(place -> place.lon() < 90_055_000));
        assertFalse(east.track().stream().anyMatch(place -> place.lon() < 90_015_000));
        TrackAudit audit = new TrackAudit(new RawMap(map), "foot");
        List<Place> both =
                Stream.concat(west.track().stream(), east.track().stream()).toList();
        assertTrue(audit.faults(both, east.uncovered()).stream().allMatch(fault -> fault.startsWith("jump")));
    }

    private static void assertFinds(String kind, List<String> faults) {
        assertTrue(faults.stream().anyMatch(fault -> fault.startsWith(kind)), kind + " is not among " + faults);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    /** A grid with streets of many kinds, bollards, restrictions and an island. Way n runs east from node n. */
    private static String inventedMap() {
        List<String> kinds = List.of(
                "highway=residential oneway=yes",
                "highway=tertiary oneway=-1 oneway:bicycle=no",
                "highway=footway",
                "highway=service access=private");
        Random random = new Random(4);
        StringBuilder xml = new StringBuilder("<osm>\n");
        for (int id = 0; id < SIDE * SIDE; id++) {
            xml.append(node(id, id % SIDE, id / SIDE, ""));
            xml.append(node(100 + id, id % SIDE + 0.5, id / SIDE + 0.1, id % 17 == 3 ? "barrier=bollard" : ""));
            if (id % SIDE < SIDE - 1) {
                xml.append(way(id, "highway=residential", id, 100 + id, id + 1));
            }
            if (id < SIDE * (SIDE - 1)) {
                int kind = random.nextInt(3 * kinds.size());
                xml.append(way(100 + id, kind < kinds.size() ? kinds.get(kind) : "highway=secondary", id, id + SIDE));
            }
            if (id % SIDE > 0 && id % SIDE < SIDE - 2 && id < SIDE * (SIDE - 1) && random.nextBoolean()) {
                xml.append(restriction(id, random.nextInt(4)));
            }
        }
        xml.append(node(500, 20, 0, "")).append(node(501, 20, 1, ""));
        return xml + way(500, "highway=residential", 500, 501, 999) + "</osm>";
    }

    private static String restriction(int id, int choice) {
        String kind = List.of("no_left_turn", "only_straight_on", "no_left_turn", "only_straight_on")
                .get(choice);
        int to = List.of(100 + id, id, 101 + id, id + 1).get(choice);
        return ("<relation id='%s'><member type='way' ref='%s' role='from'/><member type='%s' ref='%s' role='via'/>"
                        + "<member type='way' ref='%s' role='to'/>%s</relation>\n")
                .formatted(
                        id, id - 1, choice < 2 ? "node" : "way", id, to, tags("type=restriction restriction=" + kind));
    }

    private static String node(int id, double east, double north, String tags) {
        return "<node id='%s' lat='%s' lon='%s'>%s</node>\n"
                .formatted(id, 50 + north / 1000, 9 + east / 1000, tags(tags));
    }

    private static String way(int id, String tags, int... nodes) {
        StringBuilder xml = new StringBuilder("<way id='" + id + "'>");
        for (int node : nodes) {
            xml.append("<nd ref='").append(node).append("'/>");
        }
        return xml + tags(tags) + "</way>\n";
    }

    private static String tags(String pairs) {
        return pairs.replaceAll("(\\S+?)=(\\S*)", "<tag k='$1' v='$2'/>");
    }
}
