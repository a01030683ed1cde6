package org.mcpp.fetch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcpp.api.InputException;
import org.mcpp.standins.Answers;
import org.mcpp.standins.StandIn;
import org.mcpp.standins.StandIn.Answer;

/** Asks stand-ins for Overpass and Nominatim. Waits are recorded, not waited. */
class DownloadTest implements FetchListener {
    private static final String STREET = """
            <osm><node id="1" lat="45" lon="-30"/><node id="2" lat="45.001" lon="-30"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>""";
    private static final Boundary BOX = Boundary.ofBox("45,-30,45.01,-29.99");

    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private Duration slept = Duration.ZERO;
    private boolean cancelsWhenWarned;
    private StandIn server;

    @TempDir
    private Path folder;

    @TempDir
    private Path cache;

    @Override
    public void warned(String message) {
        warnings.add(message);
    }

    @Override
    public void sleep(Duration time) {
        slept = slept.plus(time);
    }

    @Override
    public boolean isCancelled() {
        return cancelsWhenWarned && !warnings.isEmpty();
    }

    @BeforeEach
    void start() throws IOException {
        server = new StandIn(Answers.map(STREET));
        environment.put("MCPP_CACHE", cache.toString());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Overpass.Contents download(Boundary area, String name, boolean refresh) {
        return new Overpass(server.address(), "1.2", environment)
                .download(area, 500, folder.resolve(name), true, refresh, this);
    }

    private Overpass.Contents download() {
        return download(BOX, "town.osm", false);
    }

    private List<PlaceMatch> search(String name) {
        return new Nominatim(server.address() + "/geo/?key=7", "1.2", environment).search(name, false, this);
    }

    private static List<Path> files(Path root, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }

    private static void assertRefused(String phrase, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    @Test
    void asksByNameForStreetsBarriersAndRestrictionsWithinAMargin() throws IOException {
        assertEquals(new Overpass.Contents(1, 0, "2025-03-01T12:00:00Z"), download(BOX, "town.osm.gz", false));
        StandIn.Call call = server.calls().get(0);
        assertEquals("/api/interpreter", call.target());
        assertTrue(call.headers().get("User-Agent").startsWith("mcpp/1.2 "));
        assertEquals("""
                [out:xml][timeout:180];
                (way["highway"](44.995503,-30.006360,45.014497,-29.983640);)->.streets;
                (.streets; node(w.streets); relation(bw.streets)["type"~"^restriction"];);
                out body;""", call.parameters().get("data"));
        try (InputStream map = new GZIPInputStream(Files.newInputStream(folder.resolve("town.osm.gz")))) {
            assertTrue(new String(map.readAllBytes(), StandardCharsets.UTF_8).endsWith("</osm>\n"));
        }
        assertEquals(
                BOX.cover(0),
                Boundary.of(
                                new JsonMapper()
                                        .readTree(folder.resolve("town.area.geojson")
                                                .toFile()),
                                "")
                        .cover(0));
    }

    @Test
    void asksAgainOnlyIfToldToOrTheCachedReplyIsOldOrDamaged() throws IOException {
        download();
        download();
        assertEquals(1, server.calls().size());
        download(BOX, "town.osm", true);
        Path entry = files(cache, ".reply").get(0);
        Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(Duration.ofHours(25))));
        download();
        Files.writeString(entry, "<osm><way");
        assertEquals(1, download().ways());
        assertEquals(4, server.calls().size());
    }

    static Stream<Arguments> badReplies() {
        return Stream.of(
                Arguments.of(Answers.mapWithRemark(STREET, "runtime error: Query timed out"), "Query timed out"),
                Arguments.of(Answers.map(STREET).cutOff(), "broke off"),
                Arguments.of(Answer.of(200, "text/xml", STREET.replace("</osm>", "")), "broke off"),
                Arguments.of(Answers.errorPage(200, "runtime error: too busy"), "map: 'runtime error: too busy'"),
                Arguments.of(Answer.of(200, "text/html", "<!doctype html><p>Log in to the wifi"), "Log in to the wifi"),
                Arguments.of(Answer.of(200, "text/xml", ""), "something other than a map"),
                Arguments.of(Answers.errorPage(400, "line 1: parse error"), "status 400: 'line 1: parse error'"),
                Arguments.of(Answers.errorPage(429, "").with("Retry-After", "3600"), "a pause of 60 minutes"),
                Arguments.of(Answers.map("<osm></osm>"), "no streets there"));
    }

    @ParameterizedTest
    @MethodSource("badReplies")
    void aBadReplyLeavesTheOldMapAndNothingElse(Answer answer, String phrase) throws IOException {
        Path old = Files.writeString(folder.resolve("town.osm"), "old");
        server.willAnswer(answer);
        assertRefused(phrase, this::download);
        assertEquals(List.of(old), files(folder, ""));
        assertEquals("old", Files.readString(old));
        assertEquals(files(cache, "last-request"), files(cache, ""));
        assertEquals(1, server.calls().size());
    }

    @Test
    void backsOffAndGivesUpWhenTheServerStaysBusy() {
        server.willAnswer(Answers.errorPage(504, "too busy"));
        assertRefused("still busy after 5 tries (status 504)", this::download);
        assertEquals(
                List.of("5 s", "10 s", "20 s", "40 s"),
                warnings.stream().map(line -> line.replaceFirst(".* in ", "")).toList());
        assertTrue(slept.toSeconds() >= 75);
    }

    @Test
    void waitsAsLongAsTheServerAsks() {
        String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                Instant.now().plusSeconds(200).atOffset(ZoneOffset.UTC));
        Answer busy = Answers.errorPage(429, "rate_limited");
        server.willAnswer(busy.with("Retry-After", "47"), busy.with("Retry-After", date), Answers.map(STREET));
        assertEquals(1, download().ways());
        assertEquals("Overpass is busy (status 429); trying again in 47 s", warnings.get(0));
        assertTrue(slept.toSeconds() > 47 + 150 && slept.toSeconds() < 47 + 205, slept::toString);
    }

    @Test
    void stopsWaitingWhenCancelled() throws IOException {
        cancelsWhenWarned = true;
        server.willAnswer(Answers.errorPage(429, "rate_limited"));
        assertThrows(CancellationException.class, this::download);
        assertEquals(List.of(), files(folder, ""));
    }

    @Test
    void refusesBeforeAskingWhatCannotWork() {
        assertRefused("extract", () -> download(Boundary.ofBox("45,-30,46,-29"), "town.osm", false));
        assertRefused("name it .osm", () -> download(BOX, "town.pbf", false));
        assertRefused("cannot write", () -> download(BOX, "no/town.osm", false));
        assertRefused("--overpass file:///map", () -> new Overpass("file:///map", "1", environment));
        assertEquals(List.of(), server.calls());
    }

    @Test
    void saysWhenNothingAnswers() {
        server.close();
        assertRefused("Overpass at 127.0.0.1 cannot be reached", this::download);
    }

    @Test
    void goesThroughTheProxyUnlessTheHostIsExempt() throws IOException {
        try (StandIn proxy = new StandIn(
                Answer.of(407, "text/plain", "Who?").with("Proxy-Authenticate", "Basic realm=\"office\""),
                Answers.map(STREET))) {
            environment.put("HTTP_PROXY", proxy.address().replace("//", "//ann:p%40ss@"));
            download();
            StandIn.Call call = proxy.calls().get(1);
            assertEquals(server.address() + "/api/interpreter", call.target());
            assertEquals("Basic YW5uOnBAc3M=", call.headers().get("Proxy-Authorization"));
            assertEquals(List.of(), server.calls());
            environment.put("no_proxy", ".example, 127.0.0.1");
            download(BOX, "town.osm", true);
            assertEquals(1, server.calls().size());
        }
    }

    @Test
    void aNameStaysTextAndItsMatchesAreCached() {
        String name = "Sea & \"Ford\"]; out; #ü+?limit=1";
        server.willAnswer(Answers.places(Answers.TOWN, Answers.HAMLET));
        assertEquals(
                List.of("town, 2.4 by 2.2 km", "hamlet, no boundary, so a box of 2.0 by 2.0 km"),
                search(name).stream().map(PlaceMatch::detail).toList());
        assertTrue(search(name).get(0).boundary().toGeoJson().toString().contains("OpenStreetMap contributors"));
        assertEquals(1, server.calls().size());
        assertTrue(server.calls().get(0).target().startsWith("/geo/search?key=7&q="));
        assertEquals(name, server.calls().get(0).parameters().get("q"));
    }

    @Test
    void aRequestWaitsForTheSecondAfterTheLast() throws IOException {
        server.willAnswer(Answers.places(Answers.TOWN));
        search("One");
        assertEquals(Duration.ZERO, slept);
        long before = System.currentTimeMillis();
        RateLimit.answered(cache.resolve("nominatim"));
        search("Two");
        assertTrue(slept.toMillis() + System.currentTimeMillis() - before >= 1000);
    }

    @Test
    void saysWhyASearchGaveNothing() {
        server.willAnswer(
                Answers.places(),
                Answer.of(400, "application/json", "{\"error\":{\"code\":400,\"message\":\"Nothing to search for.\"}}"),
                Answer.of(403, "text/html", "<html><body><h1>Access blocked</h1></body></html>"),
                Answer.of(200, "application/json", "[{\"display_name\": \"Sea"),
                Answers.places("{\"display_name\": \"Nowhere\"}"));
        assertRefused("no place is called 'a'", () -> search("a"));
        assertRefused("Nothing to search for.", () -> search("b"));
        assertRefused("status 403: 'Access blocked'", () -> search("c"));
        assertRefused("no whole list of places", () -> search("d"));
        assertRefused("without saying where", () -> search("e"));
        assertFalse(slept.isZero());
    }
}
