package org.mcpp.layer.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.input.Ground;

class CoordinateSystemTest {
    static Stream<String> systems() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/systems.tsv")).stream()
                .skip(1);
    }

    /** Datum shifts differ by some metres between registries, and NAD27's mean one by a few more. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("systems")
    void agreesWithGdalByCodeAndByEachDialectOfText(String row) {
        String[] cells = row.split("\t");
        double[] expected = Stream.of(cells)
                .skip(1)
                .limit(4)
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (String definition : List.of("EPSG:" + cells[0], cells[5], withoutCode(cells[6]), withoutCode(cells[7]))) {
            CoordinateSystem system =
                    CoordinateSystem.parse(definition).orElseThrow(() -> new AssertionError(definition));
            double[] point = {expected[2], expected[3]};
            system.toDegrees(point);
            assertEquals(0, Ground.distance(point[0], point[1], expected[0], expected[1]), 20, definition);
            system.fromDegrees(point);
            assertArrayEquals(
                    new double[] {expected[2], expected[3]}, point, system.isGeographic() ? 1e-6 : 0.05, definition);
        }
    }

    private static String withoutCode(String text) {
        return text.startsWith("GEOG") ? text : text.replaceFirst(",(AUTHORITY|ID)\\[[^]]*]]$", "]");
    }

    @ParameterizedTest
    @CsvSource({
        "urn:ogc:def:crs:OGC:1.3:CRS84,4326",
        "urn:ogc:def:crs:EPSG::2249,2249",
        "urn:ogc:def:crs:EPSG:6.6:2249,2249",
        "http://www.opengis.net/def/crs/EPSG/0/25832,25832",
        "+init=epsg:32632 +no_defs,32632",
        "EPSG:102100,3857",
        "ESRI:102686,0",
        "+proj=utm +zone=32 +datum=WGS84,0"
    })
    void knowsTheWaysOfNamingASystem(String name, int code) {
        assertEquals(code, CoordinateSystem.parse(name).orElseThrow().code());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "plane",
                "EPSG:1111",
                "+proj=robin",
                "+proj=utm +zone=x",
                "PROJCS[\"a\"",
                "LOCAL_CS[\"site\"]"
            })
    void knowsNoOthers(String name) {
        assertEquals(Optional.empty(), CoordinateSystem.parse(name));
    }
}
