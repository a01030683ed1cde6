package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.Samples.assertRefused;
import static org.mcpp.io.geo.Samples.collection;
import static org.mcpp.io.geo.Samples.line;
import static org.mcpp.io.geo.Samples.links;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;

class GeoJsonTest {
    private static final String TEE = collection(
            line("'id':'a','Cost':9,'name':'Stra\u00dfe','priority':2", "[[0,0],[0.001,0,55],[0.003,0]]"),
            line("'id':7,'oneway':true,'required':false", "[[0.001,0],[0.001,0.0005],[0.001,0.001]]"));

    private final Samples samples;

    GeoJsonTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private Problem read(String content, String... options) throws IOException {
        return new GeoJsonReader().read(samples.request(content, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void cutsLinesAtSharedPointsAndSharesOutTheirCosts(String encoding) throws IOException {
        byte[] bytes = TEE.getBytes(Charset.forName(encoding));
        assertEquals(Match.CONTENT, new GeoJsonReader().recognise("lines.json", bytes));
        Problem problem = new GeoJsonReader().read(samples.request(bytes));
        assertEquals(List.of("a-1 1 2 3 3", "a-2 2 3 6 6", "7? 2 4 111.2 x"), links(problem));
        assertEquals("Stra\u00dfe", problem.network().linkName(1));
        assertEquals(2, problem.priority(1));
        assertFalse(problem.network().isInMetres());
    }

    @Test
    void snapsLooseEndsToEndsAndToTheMiddleOfALine() throws IOException {
        String gaps = collection(
                line("", "[[0,0],[0.002,0]]"),
                line("", "[[0.002002,0],[0.003,0]]"),
                line("", "[[0.001,0.00001],[0.001,0.001]]"));
        assertEquals(6, read(gaps, "snap", "0").network().junctionCount());
        assertEquals(5, read(gaps).network().junctionCount());
        assertEquals(
                List.of("1 1 2 111.2 111.2", "2 2 3 111.4 111.4", "3 3 4 111 111", "4 2 5 110.1 110.1"),
                links(read(gaps, "snap", "2m")));
        assertRefused("--snap", () -> read(gaps, "snap", "-1"));
    }

    @Test
    void closesARingButNotAShortLine() throws IOException {
        String ring = line("", "[[0,0],[0.001,0],[0.001,0.001],[0,0.000001]]");
        assertEquals(1, read(collection(ring)).network().junctionCount());
        String stub = line("", "[[0,0],[0,0.000001],[0,0.000002]]");
        assertEquals(2, read(collection(stub)).network().junctionCount());
    }

    @Test
    void neverTakesProjectedCoordinatesForDegrees() throws IOException {
        String large = collection(line("", "[[500000,5400000],[500003,5400004]]"));
        String small = collection(line("", "[[0,0],[3,4]]"));
        String named = "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32632\"}}," + small.substring(1);
        for (Problem problem :
                List.of(read(large), read(named.replace("32632", "1111")), read(small, "coordinates", "plane"))) {
            assertEquals(
                    Geometry.Kind.PLANE,
                    problem.network().geometry().orElseThrow().kind());
            assertEquals(List.of("1 1 2 5 5"), links(problem));
        }
        assertTrue(read(small).network().isInMetres());
        assertEquals(List.of("1 1 2 5 5"), links(read(large, "crs", "EPSG:32632")));
        assertEquals(9, read(large, "crs", "EPSG:32632").network().shape(0)[0], 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"degrees", "plane"})
    void readsBackWhatItWrites(String coordinates) throws IOException {
        Problem problem = read(TEE, "coordinates", coordinates);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new GeoJsonNetworkWriter().write(problem, WriteRequest.of(suffix -> out, Options.none()));
        Problem again = read(out.toString(StandardCharsets.UTF_8));
        assertEquals(links(problem), links(again));
        assertEquals(2, again.priority(0));
        assertArrayEquals(problem.network().shape(4), again.network().shape(4));
        assertEquals(
                problem.network().geometry().orElseThrow().kind(),
                again.network().geometry().orElseThrow().kind());
    }

    @Test
    void usesJunctionNamesOnlyIfTheyAgreeWithThePlaces() throws IOException {
        String first = line("'u':'A','v':'B','cost':1", "[[0,0],[1,0]]");
        assertEquals(
                "2 B C 1 1",
                links(read(collection(first, line("'u':'B','v':'C','cost':1", "[[1,0],[2,0]]"))))
                        .get(1));
        assertEquals(
                "2 2 3 1 1",
                links(read(collection(first, line("'u':'A','v':'B','cost':1", "[[1,0],[2,0]]"))))
                        .get(1));
    }

    @Test
    void refusesBadFiles() {
        String point = "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]}}";
        assertRefused("only points, but lines are needed", () -> read(collection(point)));
        assertRefused("--area", () -> read(collection("{'type':'Polygon','coordinates':[[[0,0],[1,0],[0,1]]]}")));
        assertRefused("cut short", () -> read(TEE.substring(0, TEE.length() - 9)));
        assertRefused("line 2: feature 2", () -> read(collection(point, line("'cost':'far'", "[[0,0],[1,1]]"))));
        assertRefused("two numbers", () -> read(collection(line("", "[[0,0],[1e999,1]]"))));
        assertRefused("only points", () -> read(collection(line("", "[[0,0]]"))));
        assertRefused("nesting", () -> read("{\"coordinates\":" + "[".repeat(5000)));
        assertRefused("empty", () -> read(""));
    }

    @Test
    void damagedFilesAreReadOrRefusedCleanly() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder damaged = new StringBuilder(TEE);
            int at = random.nextInt(TEE.length());
            damaged.replace(
                    at,
                    at + random.nextInt(9),
                    List.of("", "[", "]", "0", "-", "{}").get(random.nextInt(6)));
            try {
                read(damaged.toString());
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 500 && refused < 1500);
    }
}
