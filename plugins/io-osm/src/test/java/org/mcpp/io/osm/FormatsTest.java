package org.mcpp.io.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.osm.WayRules;
import org.mcpp.model.Network;

class FormatsTest {
    private static final String WAY = Maps.way(5, "-1 2", "highway=road name=Stra\u00dfe");
    private static final String NODES = "<node id='-1' lat='0' lon='0'/><node id='2' lat='-0.001' lon='0'/>";
    private static final String XML = "<?xml version='1.0' encoding='UTF-8'?>\n<osm>" + WAY + NODES + "</osm>";
    private static final String JSON = """
            {"elements": [{"id": 5, "type": "way", "nodes": [-1, 2, 3], "bounds": {},
              "geometry": [{"lat": 0, "lon": 0}, {"lat": -0.001, "lon": 0}, null],
              "tags": {"highway": "road", "name": "Stra\u00dfe"}}]}""";

    private final Path folder;
    private final Maps maps;

    FormatsTest(@TempDir Path folder) {
        this.folder = folder;
        maps = new Maps(folder);
    }

    private static byte[] packed(byte[] content, boolean gzip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = gzip ? new GZIPOutputStream(bytes) : new BZip2CompressorOutputStream(bytes, 1)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] pbf(String feature) throws IOException {
        Osmformat.PrimitiveBlock.Builder block =
                Osmformat.PrimitiveBlock.newBuilder().setGranularity(1000).setLatOffset(-1_000_000);
        Stream.of("", "highway", "road", "name", "Stra\u00dfe")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        block.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addId(-1)
                .addLat(1000)
                .addLon(0);
        block.addPrimitivegroupBuilder().addNodesBuilder().setId(2).setLat(0).setLon(0);
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(5)
                .addAllRefs(List.of(-1L, 3L))
                .addAllKeys(List.of(1, 3))
                .addAllVals(List.of(2, 4));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Osmformat.HeaderBlock header =
                Osmformat.HeaderBlock.newBuilder().addRequiredFeatures(feature).build();
        writeBlock(bytes, "OSMHeader", header.toByteString());
        writeBlock(bytes, "OSMData", block.build().toByteString());
        return bytes.toByteArray();
    }

    private static void writeBlock(OutputStream out, String type, ByteString data) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.newBuilder().setRaw(data).build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(out).writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }

    private static List<byte[]> samples() throws IOException {
        return List.of(
                XML.getBytes(UTF_8),
                JSON.getBytes(UTF_8),
                pbf("DenseNodes"),
                packed(XML.getBytes(UTF_8), true),
                packed(XML.getBytes(UTF_8), false));
    }

    private void assertIsTheStreet(byte[] content) throws IOException {
        assertEquals(Match.CONTENT, new OsmReader().recognise("download", content));
        Network network = maps.read(content).network();
        assertEquals(1, network.linkCount());
        assertEquals("Stra\u00dfe", network.linkName(0));
        assertEquals("-1", network.junctionId(0));
        assertEquals(1112, network.cost(0));
    }

    private void assertRefused(byte[] content, String cause) {
        String message =
                assertThrows(InputException.class, () -> maps.read(content)).getMessage();
        assertTrue(message.contains("map.osm") && message.contains(cause), message);
    }

    @Test
    void readsEveryFormat() throws IOException {
        for (byte[] sample : samples()) {
            assertIsTheStreet(sample);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false", "cp1252,false"})
    void readsEveryEncoding(String encoding, boolean mark) throws IOException {
        for (String text : List.of(XML, JSON)) {
            byte[] bytes = ((mark ? "\uFEFF" : "") + "\r\n" + text).getBytes(Charset.forName(encoding));
            assertIsTheStreet(bytes);
            assertIsTheStreet(packed(bytes, true));
        }
    }

    @Test
    void skipsDeletedObjectsAndKeepsTheTaggedCopy() throws IOException {
        String deleted = Maps.street(6, "-1 2").replace("<way", "<way action='delete' visible='true'")
                + Maps.street(7, "-1 2").replace("<way", "<way visible='false'");
        String bare = Maps.way(5, "-1 2", "");
        assertIsTheStreet(("<osm>" + NODES + bare + WAY + bare + deleted + "</osm>").getBytes(UTF_8));
    }

    private static String version(int number, String object) {
        return object.replaceFirst(" id=", " version='" + number + "' id=");
    }

    @Test
    void takesOnlyTheNewestVersionOfEachObjectInAnyOrder() throws IOException {
        List<String> history = new ArrayList<>(List.of(
                version(1, Maps.street(1, "0 1 2 3")),
                version(2, Maps.street(1, "0 1 2")),
                version(1, Maps.street(2, "2 3")),
                "<way id='2' version='2' visible='false'/>",
                version(1, Maps.street(3, "2 12")),
                version(2, Maps.way(3, "2 12", "razed:highway=residential")),
                version(1, Maps.restriction("from:way:1 via:node:2 to:way:1", "restriction=no_u_turn")),
                "<relation id='7' version='2' visible='false'/>"));
        String bollard = "<node id='1' version='1' lat='0' lon='0.001'><tag k='barrier' v='bollard'/></node>"
                + "<node id='1' version='2' lat='0' lon='0.001'/>";
        for (int round = 0; round < 2; round++) {
            Network network = maps.read(bollard + String.join("", history)).network();
            assertEquals(1, network.linkCount());
            assertEquals(2224, network.cost(0));
            assertTrue(maps.saidThat("history file"));
            assertFalse(maps.saidThat("Turn restrictions"));
            Collections.reverse(history);
        }
    }

    @Test
    void cutsAWayWhereItsOwnLocationsLackANode() throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        Stream.of("", "highway", "road")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(5)
                .addKeys(1)
                .addVals(2)
                .addAllRefs(List.of(1L, 1L, 1L))
                .addAllLat(List.of(0L, 10_000L, Integer.MAX_VALUE - 10_000L))
                .addAllLon(List.of(0L, 0L, (long) Integer.MAX_VALUE));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeBlock(bytes, "OSMHeader", ByteString.EMPTY);
        writeBlock(bytes, "OSMData", block.build().toByteString());
        assertEquals(1112, maps.read(bytes.toByteArray()).network().cost(0));
        assertTrue(maps.saidThat("nodes are missing from the file: 1."));
    }

    @Test
    void takesWaysWithoutAnyTagsForStreets() throws IOException {
        assertTrue(maps.read(Maps.way(1, "0 1", "")).isRequired(0));
        assertTrue(maps.saidThat("no way has tags"));
    }

    @Test
    void readsAgainWhenThereAreTooManyNodesToKeep() throws IOException {
        ReadRequest request = maps.request(Files.writeString(folder.resolve("big.osm"), XML));
        WayRules rules = new WayRules(Options.none());
        Streets streets = new Streets(OsmReader.parse(request, 1), rules, request);
        assertEquals(1112, streets.toProblem().network().cost(0));
    }

    @Test
    void refusesBadFiles() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused("a,b,1".getBytes(UTF_8), "not OpenStreetMap");
        assertRefused("<gpx/>".getBytes(UTF_8), "<gpx>");
        assertRefused(("<osm>" + NODES + "</osm>").getBytes(UTF_8), "no ways");
        assertRefused(("<osm>" + WAY + "</osm>").getBytes(UTF_8), "no nodes");
        assertRefused(XML.replace("road", "steps").getBytes(UTF_8), "--profile");
        assertRefused(XML.replace("-0.001", "5400000").getBytes(UTF_8), "degrees");
        assertRefused(XML.replace("-0.001", "1 N").getBytes(UTF_8), "line 3");
        assertRefused(
                XML.replace("</osm>", "<remark>runtime error</remark></osm>").getBytes(UTF_8), "incomplete");
        assertRefused("{\"elements\": [], \"remark\": \"runtime error\"}".getBytes(UTF_8), "incomplete");
        assertRefused(("<osm>" + "<a>".repeat(200)).getBytes(UTF_8), "nested");
        assertRefused(("{\"a\":" + "[".repeat(200)).getBytes(UTF_8), "nesting");
        assertRefused(packed(("<osm>" + " ".repeat(60 << 20)).getBytes(UTF_8), true), "200 times");
        assertRefused(pbf("HistoricalInformation"), "HistoricalInformation");
        for (byte[] sample : samples()) {
            assertRefused(Arrays.copyOf(sample, sample.length - 12), "cut short");
        }
    }

    @Test
    void resolvesNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.xml"), WAY + NODES);
        String xml = "<!DOCTYPE osm [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]><osm>&x;</osm>";
        assertRefused(xml.getBytes(UTF_8), "XML is broken");
    }

    @Test
    void damagedFilesAreReadOrRefusedCleanly() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (byte[] sample : samples()) {
            for (int round = 0; round < 200; round++) {
                byte[] damaged = sample.clone();
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                try {
                    new OsmReader().recognise("map", damaged);
                    maps.read(damaged);
                } catch (InputException e) {
                    refused++;
                }
            }
        }
        assertTrue(refused > 500);
    }

    @ParameterizedTest
    @CsvSource({"andorra.osm.pbf", "bautzen.osm", "moscow.osm.gz", "paris-overpass.json"})
    void readsPublicExtracts(String name) throws IOException {
        Path file = Path.of(System.getProperty("mcpp.data", "absent"), "maps", name);
        assumeTrue(Files.exists(file), "the public maps are absent");
        assertTrue(new OsmReader().read(maps.request(file)).network().linkCount() > 50);
        assertFalse(maps.said.isEmpty());
    }
}
