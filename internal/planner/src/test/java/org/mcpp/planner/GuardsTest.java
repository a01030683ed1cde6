package org.mcpp.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.planner.LocalPlanner.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the planner refuses. Every request goes to the planner that this test starts. */
class GuardsTest {
    @TempDir
    private static Path folder;

    private static LocalPlanner planner;

    @BeforeAll
    static void start() throws Exception {
        planner = new LocalPlanner(folder);
    }

    @AfterAll
    static void stop() {
        planner.close();
    }

    private static void assertRefused(String phrase, JsonNode reply) {
        assertTrue(reply.path("error").asText().contains(phrase), reply::toString);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GET,  /SECRET/,                127.0.0.1:PORT,     ,                          200
            GET,  /SECRET/page/streets.js, localhost:PORT,     ,                          200
            POST, /SECRET/api/setup,       127.0.0.1:PORT,     http://127.0.0.1:PORT,     200
            GET,  /,                       127.0.0.1:PORT,     ,                          403
            GET,  /web/main.js,            127.0.0.1:PORT,     ,                          403
            POST, /0SECRET/api/setup,      127.0.0.1:PORT,     ,                          403
            GET,  /SECRET/,                other.invalid:PORT, ,                          403
            GET,  /SECRET/,                127.0.0.1,          ,                          403
            POST, /SECRET/api/new,         127.0.0.1:PORT,     http://other.invalid:PORT, 403
            POST, /SECRET/api/new,         127.0.0.1:PORT,     http://127.0.0.1:1,        403
            POST, /SECRET/api/new,         127.0.0.1:PORT,     null,                      403
            GET,  /SECRET/api/new,         127.0.0.1:PORT,     ,                          405
            GET,  /SECRET/web/../form.json, 127.0.0.1:PORT,    ,                          404
            GET,  /SECRET/page/PageData.class, 127.0.0.1:PORT, ,                          404
            """)
    void needsTheSecretItsOwnHostAndItsOwnOrigin(String method, String path, String host, String origin, int status)
            throws Exception {
        String headers = "Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);
        String reply = planner.raw(
                method,
                path.replace("SECRET/", planner.address.getPath().substring(1)),
                headers.replace("PORT", "" + planner.address.getPort()));
        assertTrue(reply.startsWith("HTTP/1.1 " + status), reply);
        assertTrue(reply.toLowerCase(Locale.ROOT).contains("referrer-policy: strict-origin"), reply);
        assertTrue(reply.contains("default-src 'none'; script-src 'self';"), reply);
        assertTrue(reply.contains("img-src data: " + planner.outside.address()), reply);
    }

    @Test
    void eachRunHasItsOwnSecret() {
        assertNotEquals(new Gate(1, "").address(), new Gate(1, "").address());
    }

    @Test
    void aRequestCanNameOnlyTheFilesOfItsJobAndTheOptionsOfTheForm() throws Exception {
        String onDisk = Files.writeString(folder.resolve("own.csv"), LocalPlanner.SQUARE)
                .toString();
        String other = planner.squareJob();
        String job = planner.squareJob();
        assertRefused("no file named", planner.ask(job + "/streets", Map.of("input", onDisk)));
        assertRefused("no file named", planner.ask(job + "/save", Map.of("input", "../" + other + "/in.csv")));
        for (String option : List.of("area", "done", "nodes", "turns")) {
            assertRefused("no file named", planner.ask(job + "/plan", spec(option, onDisk)));
        }
        for (String option : List.of("tiles", "overpass", "plugin-path", "option")) {
            assertRefused("no option", planner.ask(job + "/plan", spec(option, planner.outside.address())));
        }
        planner.ask(job + "/plan", spec("start"));
        assertRefused(
                "no such format", planner.ask(job + "/download", Map.of("input", "in.csv", "format", "/../x.gpx")));
        assertEquals(List.of(), planner.outside.calls());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up.csv", "a/b.csv", "a\\b.csv", " "})
    void anUploadsNameIsNoPath(String name) throws Exception {
        assertRefused("without a folder", planner.upload(planner.newJob(), name, "x"));
    }

    @Test
    void anUploadReplacesNoOther() throws Exception {
        String job = planner.squareJob();
        assertEquals("in-2.csv", planner.upload(job, "in.csv", "x").get("name").asText());
        assertEquals("__", planner.upload(job, "..", "x").get("name").asText());
        assertEquals("c_ü.csv", planner.upload(job, "c:ü.csv", "x").get("name").asText());
    }

    @Test
    void uploadsAndDescriptionsHaveLimits() throws Exception {
        String job = planner.newJob();
        String reply = planner.raw(
                "POST",
                planner.address.getPath() + "api/" + job + "/upload?big.osm",
                "Host: " + planner.address.getAuthority() + "\r\nContent-Length: " + (JobFiles.MAX_BYTES + 1));
        assertTrue(reply.startsWith("HTTP/1.1 413"), reply);
        assertRefused("8 MiB", planner.ask(job + "/plan", new byte[(8 << 20) + 1]));
        assertRefused("not JSON", planner.ask(job + "/plan", new byte[] {'{'}));
    }

    @Test
    void whatAnUploadReallyHoldsCountsAndNotWhatItClaims() throws Exception {
        JobFiles files = new JobFiles(Files.createDirectory(folder.resolve("full")), 1000);
        assertThrows(HttpRefusal.class, () -> files.add("a", 0, new ByteArrayInputStream(new byte[1001])));
        assertFalse(Files.exists(folder.resolve("full/a")));
        assertEquals("a", files.add("a", 0, InputStream.nullInputStream()));
    }

    private static byte[] archive(String description, String entry) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("job.json"));
            zip.write(description.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(LocalPlanner.SQUARE.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static JsonNode open(byte[] saved) throws Exception {
        return planner.ask(planner.newJob() + "/open", saved);
    }

    @Test
    void aSavedJobIsHeldToItsFormatAndToTheSameRules() throws Exception {
        String first = "{'format': 'mcpp-job', 'version': 1, 'input': 'in.csv', 'options': {'start': ['B']}}";
        byte[] good = archive(first, "files/in.csv");
        assertEquals("B", open(good).at("/options/start/0").asText());
        assertRefused("version 2", open(archive(first.replace("1", "2"), "files/in.csv")));
        assertRefused("not a job", open(archive("{}", "files/in.csv")));
        assertRefused("not a job", open(new byte[] {1, 2, 3}));
        assertRefused("cut short", open(Arrays.copyOf(good, 200)));
        assertRefused("without a folder", open(archive(first, "files/../in.csv")));
        assertRefused("no file named 'B'", open(archive(first.replace("start", "area"), "files/in.csv")));
    }
}
