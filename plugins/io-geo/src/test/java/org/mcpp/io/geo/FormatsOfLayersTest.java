package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.Samples.assertRefused;
import static org.mcpp.io.geo.Samples.collection;
import static org.mcpp.io.geo.Samples.line;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.WriteRequest;
import org.mcpp.layer.LayerNetwork;
import org.mcpp.layer.TableLayer;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** One block of streets, saved by GDAL in every format and several systems, is always the same network. */
class FormatsOfLayersTest {
    private static final String BLOCK = collection(
            line("'STREET':'Stra\u00dfe','ONE_WAY':'FT'", "[[-71.1,42.37,5],[-71.1,42.371,5],[-71.099,42.37,5]]"),
            line("'STREET':'Middle','ONE_WAY':'TF'", "[[-71.1,42.37,5],[-71.0995,42.37,5],[-71.099,42.37,5]]"),
            "{'type':'Feature','properties':{'STREET':'Spur'},'geometry':{'type':'MultiLineString','coordinates':"
                    + "[[[-71.0995,42.37,5],[-71.0995,42.369,5]],[[-71.0995,42.369,5],[-71.099,42.369,5]]]}}");
    private static final String WEST =
            collection("{'type':'Feature','properties':{'D':'w'},'geometry':{'type':'Polygon',"
                    + "'coordinates':[[[-71.101,42.3699],[-71.0994,42.3699],[-71.0994,42.372],"
                    + "[-71.101,42.372],[-71.101,42.3699]]]}}");

    private final Path folder;
    private final Samples samples;

    FormatsOfLayersTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        samples = new Samples(folder);
        Files.writeString(folder.resolve("block.geojson"), BLOCK);
        Files.writeString(folder.resolve("west.geojson"), WEST);
    }

    private Problem read(String name, String... options) throws IOException {
        ReadRequest request = samples.request(folder.resolve(name), options);
        Optional<LayerReader> reader = LayerReader.recognising(request);
        return reader.isPresent() ? reader.get().read(request) : LayerNetwork.toProblem(TableLayer.read(request));
    }

    private void convert(String from, String to, String options) throws IOException, InterruptedException {
        Gdal.convert(folder, (options + " " + to + " " + from).strip().split(" +"));
    }

    private void assertIsTheBlock(Problem problem) throws IOException {
        assertEquals(List.of(), samples.warnings);
        Network expected = read("block.geojson").network();
        Network network = problem.network();
        assertEquals(5, network.linkCount());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            assertEquals(expected.linkName(arc / 2), network.linkName(arc / 2));
            assertEquals(expected.tail(arc), network.tail(arc));
            assertEquals(expected.isOpen(arc), network.isOpen(arc));
            assertArrayEquals(expected.shape(arc), network.shape(arc), 1e-6);
            double metres = expected.toMetres(expected.leastCost(arc / 2)).doubleValue();
            assertEquals(metres, network.toMetres(network.leastCost(arc / 2)).doubleValue(), metres * 0.005);
        }
        assertEquals(
                List.of(true, false, false, true),
                IntStream.range(0, 4).mapToObj(network::isOpen).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.shp     | -dim XY
            a.shp     | -t_srs EPSG:2249 -dim XYZM -lco ENCODING=UTF-8
            a.shp     | -t_srs EPSG:3857 -lco ENCODING=CP850
            a.shp.zip | -t_srs EPSG:26986
            a.gpkg    | -t_srs EPSG:32619 -dim XYZM
            a.gpkg    | -t_srs ESRI:102686
            a.geojson | -t_srs EPSG:6492
            a.kml     | -f KML
            a.kmz     | -f LIBKML
            a.csv     | -lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON
            """)
    void readsWhatGdalWrites(String name, String options) throws IOException, InterruptedException {
        convert("block.geojson", name, options);
        assertIsTheBlock(read(name));
    }

    @Test
    void readsEsriJsonAndSaysWhenTheServerStoppedShort() throws IOException {
        String reply = ("{'geometryType':'esriGeometryPolyline','spatialReference':{'wkid':102100,'latestWkid':3857},"
                        + "'features':[{'attributes':{'Oneway':'TF'},"
                        + "'geometry':{'paths':[[[0,8399738],[200,8399738]]]}},"
                        + "{'attributes':{'Oneway':null},'geometry':null}],'exceededTransferLimit':true}")
                .replace('\'', '"');
        Files.writeString(folder.resolve("query"), reply);
        assertEquals(List.of("1 1 2 x 99.9"), Samples.links(read("query")));
        assertTrue(samples.warnings.get(0).contains("exceededTransferLimit"));
        Files.writeString(folder.resolve("query"), "{\"error\":{\"code\":499,\"message\":\"Token Required\"}}");
        assertRefused("Token Required", () -> read("query"));
    }

    @Test
    void readsGpxTracksAsTrails() throws IOException, InterruptedException {
        convert("block.geojson", "a.gpx", "-f GPX -nlt MULTILINESTRING -dsco GPX_USE_EXTENSIONS=YES");
        assertEquals(Samples.links(read("block.geojson", "profile", "foot")), Samples.links(read("a.gpx")));
    }

    @Test
    void findsOneWaysInTheTableThatArcGisPutsInADescription() throws IOException {
        Files.writeString(folder.resolve("a.kml"), """
                <kml><Document><Folder><name>Roads</name><Placemark>
                <description><![CDATA[<table><tr><td>ONEWAY</td> <td>FT</td></tr></table>]]></description>
                <LineString><coordinates>0, 0 0.001 ,0,9</coordinates></LineString></Placemark></Folder>
                <Folder><name>Rivers</name><Placemark><LineString><coordinates>1,1 1,2</coordinates></LineString>
                </Placemark></Folder></Document></kml>""");
        assertEquals(List.of("1 1 2 111.2 x"), Samples.links(read("a.kml", "layer", "roads")));
        assertRefused("'Roads', 'Rivers'", () -> read("a.kml", "layer", "Paths"));
    }

    @Test
    void aShapefileSaysWhichOfItsFilesIsMissing() throws IOException, InterruptedException {
        convert("block.geojson", "a.shp", "-t_srs EPSG:2249");
        Files.delete(folder.resolve("a.prj"));
        Files.delete(folder.resolve("a.shx"));
        assertIsTheBlock(read("a.dbf", "crs", "2249"));
        Files.delete(folder.resolve("a.dbf"));
        assertEquals(
                Geometry.Kind.PLANE,
                read("a.shp").network().geometry().orElseThrow().kind());
        assertTrue(
                samples.warnings.get(0).contains(".dbf") && samples.said.get(1).contains("--crs"));
    }

    @Test
    void aLayersNameIsNeverSql() throws IOException, InterruptedException {
        String hostile = "x\";DROP/**/TABLE/**/gpkg_contents;--";
        convert("block.geojson", "a.gpkg", "-lco SPATIAL_INDEX=NO -nlt MULTILINESTRING -nln " + hostile);
        convert("west.geojson", "a.gpkg", "-update -nln districts");
        assertIsTheBlock(read("a.gpkg"));
        convert("block.geojson", "a.gpkg", "-update -nlt MULTILINESTRING -nln more");
        assertRefused("--layer", () -> read("a.gpkg"));
        assertIsTheBlock(read("a.gpkg", "layer", hostile));
        assertRefused("no layer", () -> read("a.gpkg", "layer", "more\" --"));
    }

    @Test
    void aViewThatNeverEndsIsRefused() throws IOException, InterruptedException, SQLException {
        convert("block.geojson", "a.gpkg", "-lco SPATIAL_INDEX=NO -nln roads");
        try (Connection database =
                        new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve("a.gpkg"));
                Statement edit = database.createStatement()) {
            edit.execute("DROP TABLE roads");
            edit.execute("CREATE VIEW roads AS WITH RECURSIVE n(geom) AS "
                    + "(SELECT 1 UNION ALL SELECT 1 FROM n) SELECT * FROM n");
        }
        assertRefused("too long", () -> read("a.gpkg"));
    }

    @Test
    void aNameInAZipIsNeverAPathAndABombIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            zip.putNextEntry(new ZipEntry("../../" + folder.toAbsolutePath() + "/escaped.geojson"));
            zip.write(BLOCK.getBytes(StandardCharsets.UTF_8));
        }
        assertIsTheBlock(read("a.zip"));
        assertFalse(Files.exists(folder.resolve("escaped.geojson")));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(new byte[50 << 20]);
        }
        assertRefused("200 times", () -> read("a.zip"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w.shp.zip | -t_srs EPSG:3857
            w.gpkg    | -t_srs EPSG:32619
            w.kml     | -f KML
            w.csv     | -lco GEOMETRY=AS_WKT -t_srs EPSG:2249
            """)
    void takesAnAreaInAnyFormatAndSystem(String name, String options) throws IOException, InterruptedException {
        convert("block.geojson", "a.shp", "-t_srs EPSG:2249");
        convert("west.geojson", name, options);
        Problem streets = read("a.shp");
        Problem inside = new AreaReader().apply(streets, samples.request(folder.resolve(name), "area-where", "d=W"));
        assertEquals(
                List.of(0, 1),
                IntStream.range(0, 5).filter(inside::isRequired).boxed().toList());
        assertRefused(
                "--area-where",
                () -> new AreaReader().apply(streets, samples.request(folder.resolve(name), "area-where", "D!=w")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.geojson"})
    void gdalAndWeReadTheGeoPackageThatWeWrite(String source) throws IOException, InterruptedException {
        convert("block.geojson", source, "-t_srs EPSG:2249");
        Problem problem = read(source);
        try (OutputStream out = Files.newOutputStream(folder.resolve("out.gpkg"))) {
            new GeoPackageNetworkWriter().write(problem, WriteRequest.of(suffix -> out, Options.none()));
        }
        assertEquals(Samples.links(problem), Samples.links(read("out.gpkg")));
        assertFalse(read("out.gpkg")
                .network()
                .geometry()
                .orElseThrow()
                .sourceSystem()
                .isEmpty());
        convert("out.gpkg", "back.geojson", "-t_srs EPSG:4326");
        assertIsTheBlock(read("back.geojson"));
    }
}
