package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Locale;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.standins.Answers;
import org.mcpp.standins.StandIn;

/** Downloads with the real image, from stand-ins. */
class FetchIT {
    private static final String BOX = "44.99,-30.01,45.01,-29.98";

    @TempDir
    Path folder;

    private StandIn overpass;
    private StandIn nominatim;

    @BeforeEach
    void start() throws IOException {
        overpass = new StandIn(Answers.map(Manual.text("examples/town.osm")));
        nominatim = new StandIn(Answers.places(Answers.TOWN));
        Files.createSymbolicLink(folder.resolve("mcpp"), Image.LAUNCHER);
    }

    @AfterEach
    void stop() {
        overpass.close();
        nominatim.close();
    }

    private Image.Outcome shell(String script) {
        ProcessBuilder command = Image.command(folder, "sh", "-ec", script);
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment().put("MCPP_OVERPASS", overpass.address());
        command.environment().put("MCPP_NOMINATIM", nominatim.address());
        command.environment().put("MCPP_CACHE", folder.resolve("cache").toString());
        return Image.run(command);
    }

    @Test
    void theManualsExampleLeadsFromANameToATrack() {
        shell(Manual.code("docs/fetch.md", "text").get(0))
                .expect(0)
                .says("Seaford, Atlantis (town, 2.4 by 2.2 km)", "OpenStreetMap contributors", "route.gpx");
    }

    @Test
    void listsSeveralMatchesAndPrintsACommandThatWorks() {
        nominatim.willAnswer(Answers.places(Answers.HAMLET, Answers.TOWN));
        shell("./mcpp fetch --place Seaford -o \"sea's ford.osm\"")
                .expect(2)
                .says("1. Seaford, Lyonesse (hamlet, no boundary", "2. Seaford, Atlantis", "--match");
        assertEquals(0, overpass.calls().size());
        String next = shell("./mcpp fetch --place Seaford --match 2 -o \"sea's ford.osm\"")
                .expect(0)
                .row("Next");
        assertEquals(1, nominatim.calls().size());
        shell("./" + next).expect(0).says("Outside the area, usable but not required: 0 links");
    }

    @Test
    void aWrittenBoundaryServesToDownloadAgain() throws IOException {
        shell("./mcpp fetch --bbox " + BOX + " -o town.osm").expect(0);
        String drawn = Files.readString(folder.resolve("town.area.geojson")) + "\n\n";
        Files.writeString(folder.resolve("town.area.geojson"), drawn);
        shell("./mcpp fetch --area town.area.geojson --refresh -o town.osm").expect(0);
        assertEquals(overpass.calls().get(0), overpass.calls().get(1));
        assertEquals(drawn, Files.readString(folder.resolve("town.area.geojson")));
    }

    @Test
    void takesChosenPolygonsOfAnyLayerInAnySystem() throws IOException {
        Files.writeString(folder.resolve("wards.geojson"), """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32626"}},
                 "features": [
                 {"type": "Feature", "properties": {"ward": "town"}, "geometry": {"type": "Polygon",
                  "coordinates": [[[263000, 4986000], [265000, 4986000], [265000, 4989000], [263000, 4989000]]]}},
                 {"type": "Feature", "properties": {"ward": "ocean"}, "geometry": {"type": "Polygon",
                  "coordinates": [[[300000, 4000000], [700000, 4000000], [700000, 4900000]]]}}]}
                """);
        shell("./mcpp fetch --area wards.geojson -o town.osm").expect(2).says("extract");
        shell("./mcpp fetch --area wards.geojson --area-where ward=town -o town.osm")
                .expect(0);
        shell("./mcpp inspect town.osm --area town.area.geojson").expect(0).says("usable but not required: 0 links");
        Files.copy(Path.of("src/test/resources/cases/area.kml"), folder.resolve("area.kml"));
        shell("./mcpp fetch --area area.kml -o block.osm").expect(0);
        assertTrue(Files.readString(folder.resolve("block.area.geojson")).contains("7.001399"));
    }

    /** The public servers need elliptic curves, which a linked Java 17 lacks unless it is told to take them. */
    @Test
    void speaksHttpsButOnlyToAServerThatItTrusts() throws Exception {
        shell(Path.of(System.getProperty("java.home"), "bin", "keytool") + " -genkeypair -keyalg EC -dname CN=test"
                        + " -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass for-a-test")
                .expect(0);
        char[] password = "for-a-test".toCharArray();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(folder.resolve("keys.p12").toFile(), password), password);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(tls));
        try (StandIn secure = new StandIn(https, Answers.map(Manual.text("examples/town.osm")))) {
            String fetch = "./mcpp fetch --bbox %s -o town.osm --overpass %s"
                    .formatted(BOX, secure.address().replace("http:", "https:"));
            shell(fetch).expect(2).says("no connection that can be trusted");
            assertFalse(Files.exists(folder.resolve("town.osm")));
            shell("MCPP_OPTS='-Djavax.net.ssl.trustStore=keys.p12 -Djavax.net.ssl.trustStorePassword=for-a-test' "
                            + fetch)
                    .expect(0);
        }
    }
}
