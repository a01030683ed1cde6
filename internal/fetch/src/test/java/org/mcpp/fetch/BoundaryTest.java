package org.mcpp.fetch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InputException;

class BoundaryTest {
    private static Boundary read(String text) throws IOException {
        return Boundary.of(new JsonMapper().readTree(text), "area");
    }

    private Boundary of(List<LatLonBox> parts) throws IOException {
        return read(parts.stream()
                .map(part ->
                        Boundary.of(part, "", "").toGeoJson().at("/features/0").toString())
                .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10, 40, 300})
    void theCoverHoldsEveryPartWithItsMarginAndNothingTwice(int count) throws IOException {
        Random random = new Random(count);
        List<LatLonBox> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double south = 60 + random.nextDouble();
            double west = random.nextDouble();
            parts.add(new LatLonBox(south, west, south + random.nextDouble() / 30, west + random.nextDouble() / 30));
        }
        List<LatLonBox> cover = of(parts).cover(300);
        assertTrue(cover.size() <= 32);
        for (LatLonBox part : parts) {
            assertTrue(cover.stream().anyMatch(box -> box.union(part.grown(300)).equals(box)));
            assertTrue(part.grown(300).widthMetres() >= part.widthMetres() + 599.9);
        }
        cover.forEach(
                box -> assertEquals(1, cover.stream().filter(box::overlaps).count()));
    }

    @Test
    void writesPlainGeoJson() throws IOException {
        Boundary area = read("{\"type\":\"Polygon\",\"coordinates\":[[[\"1\",2,9],[3,2],[3,4],[1,2]]]}");
        assertEquals(
                "[[[[1.0,2.0],[3.0,2.0],[3.0,4.0],[1.0,2.0]]]]",
                area.toGeoJson().at("/features/0/geometry/coordinates").toString());
    }

    @Test
    void aFarIslandDoesNotMakeATownTooLarge() throws IOException {
        Boundary town = of(List.of(new LatLonBox(53, 10, 53.1, 10.1), new LatLonBox(54, 8, 54.01, 8.01)));
        assertFalse(Overpass.refusal(town, 500).isPresent());
        assertTrue(Overpass.refusal(town, 50_000).isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "1,2,3,x", "3,2,1,4", "1,4,3,2", "1,2,1,4", "1,2,91,4", "1,2,3,4);out;("})
    void refusesWhatIsNoBox(String text) {
        assertTrue(assertThrows(InputException.class, () -> Boundary.ofBox(text))
                .getMessage()
                .startsWith("--bbox " + text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"Point","coordinates":[1,2]}                               | needs a Polygon
            {"type":"Polygon","coordinates":[[[1,2],[3,4]]]}                   | three corners
            {"type":"Polygon","coordinates":[[[1,2],[3,4],[500000,4000000]]]}  | [500000,4000000] is not a longitude
            {"type":"Polygon","coordinates":[[[1,2],[3,4],[1]]]}               | [1] is not a longitude
            """)
    void refusesWhatIsNoArea(String text, String phrase) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
