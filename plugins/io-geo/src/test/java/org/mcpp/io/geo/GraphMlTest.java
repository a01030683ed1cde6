package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.Samples.assertRefused;
import static org.mcpp.io.geo.Samples.links;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;

class GraphMlTest {
    private static final String TOWN = """
            <?xml version='1.0' encoding='utf-8'?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="c" for="graph" attr.name="crs"/><key id="w" for="graph" attr.name="created_with"/>
            <key id="l" for="edge" attr.name="length"/><key id="n" for="edge" attr.name="name"/>
            <key id="o" for="edge" attr.name="oneway"><default>False</default></key>
            <key id="g" for="edge" attr.name="geometry"/>
            <graph edgedefault="directed"><data key="c">epsg:4326</data><data key="w">OSMnx 2.0</data>
            <node id="1"><data key="x">0</data><data key="y">0</data></node>
            <node id="2"><data key="x">2</data><data key="y">0</data></node>
            <edge source="1" target="2" id="0"><data key="l">4.7490000000000006</data>
              <data key="n">['All\u00e9e', "Rue d'Or"]</data></edge>
            <edge source="1" target="2" id="1"><data key="l">9</data>
              <data key="g">LINESTRING (0 0, 1 1, 2 0)</data></edge>
            <edge source="1" target="2" id="2"><data key="l">7</data><data key="o">True</data></edge>
            <edge source="2" target="1" id="0"><data key="l">9</data>
              <data key="g">LINESTRING (2 0, 1 1, 0 0)</data></edge>
            <edge source="2" target="1" id="1"><data key="l">4.749</data></edge>
            <edge source="2" target="1" id="2"><data key="l">7</data><data key="o">True</data></edge>
            <edge source="2" target="2" id="0"><data key="l">3</data></edge>
            <edge source="2" target="2" id="1"><data key="l">3</data></edge>
            </graph></graphml>
            """;

    private final Path folder;
    private final Samples samples;

    GraphMlTest(@TempDir Path folder) {
        this.folder = folder;
        samples = new Samples(folder);
    }

    private Problem read(String content) throws IOException {
        return new GraphMlReader().read(samples.request(content));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void pairsOppositeArcsButNotOneWays(String encoding) throws IOException {
        Problem problem =
                new GraphMlReader().read(samples.request(("\r\n" + TOWN).getBytes(Charset.forName(encoding))));
        assertEquals(
                List.of("1-2-0 1 2 4.749 4.749", "1-2-1 1 2 9 9", "1-2-2 1 2 7 x", "2-1-2 2 1 7 x", "2-2-0 2 2 3 3"),
                links(problem));
        assertEquals("All\u00e9e / Rue d'Or", problem.network().linkName(0));
        assertArrayEquals(new double[] {0, 0, 1, 1, 2, 0}, problem.network().shape(2));
        assertTrue(problem.network().isInMetres() && problem.network().credit().contains("OpenStreetMap"));
    }

    @Test
    void takesCoordinatesForDegreesOnlyIfTheFileSaysSo() throws IOException {
        assertEquals(Geometry.Kind.GEOGRAPHIC, kindOf(TOWN));
        assertEquals(Geometry.Kind.PLANE, kindOf(TOWN.replace("epsg:4326", "a grid of our own")));
        assertEquals(Geometry.Kind.PLANE, kindOf(TOWN.replace("\"crs\"", "\"other\"")));
    }

    private Geometry.Kind kindOf(String content) throws IOException {
        return read(content).network().geometry().orElseThrow().kind();
    }

    @Test
    void refusesBadFiles() throws IOException {
        assertRefused("no node '2'", () -> read(TOWN.replace("node id=\"2\"", "node id=\"3\"")));
        assertRefused("line 9", () -> read(TOWN.replace("node id=\"2\"", "node id=\"1\"")));
        assertRefused("negative", () -> read(TOWN.replace(">7<", ">-7<")));
        assertRefused("LINESTRING", () -> read(TOWN.replace("1 1,", "1,")));
        assertRefused("cut short", () -> read(TOWN.substring(0, 900)));
        assertRefused("<gpx>", () -> read("<gpx/>"));
        assertRefused("nested", () -> read("<graphml>" + "<a>".repeat(200)));
        Path outside = Files.writeString(folder.resolve("outside"), "9");
        String doctype = "?><!DOCTYPE graphml [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]>";
        assertRefused("\"x\"", () -> read(TOWN.replace("?>", doctype).replace(">9<", ">&x;<")));
    }
}
