package org.mcpp.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.planner.LocalPlanner.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.fetch.Boundary;
import org.mcpp.standins.Answers;

/** Jobs from beginning to end, as the page runs them. */
class JobsTest {
    private LocalPlanner planner;

    @BeforeEach
    void start(@TempDir Path cache) throws Exception {
        planner = new LocalPlanner(cache);
    }

    @AfterEach
    void stop() {
        planner.close();
    }

    private String text(String job, Map<String, Object> request) throws Exception {
        return new String(planner.download(job + "/download", request), StandardCharsets.UTF_8);
    }

    @Test
    void writesThePlanAgainWithOtherOptionsAndInEveryFormatThatItOffers() throws Exception {
        String job = planner.squareJob();
        JsonNode plan = planner.ask(job + "/plan", spec("start", "B"));
        assertEquals("300 m", plan.at("/facts/Length").asText());
        assertFalse(text(job, Map.of("input", "in.csv", "format", "gpx")).contains("<wpt"));
        assertTrue(text(job, Map.of("input", "in.csv", "format", "gpx", "options", Map.of("cues", List.of("true"))))
                .contains("<wpt lat=\"50.001\" lon=\"8\">"));
        assertTrue(plan.get("formats").has("sheets.html") && plan.get("formats").size() >= 8);
        for (Map.Entry<String, JsonNode> format : plan.get("formats").properties()) {
            Map<String, Object> request =
                    Map.of("input", "in.csv", "format", format.getKey(), "options", Map.of("cues", List.of("true")));
            assertTrue(text(job, request).contains("Back Lane"), format.getKey());
        }
        Map<String, Object> inParts = Map.of("split-routes", List.of("true"), "max-points", List.of("2"));
        byte[] zip =
                planner.download(job + "/download", Map.of("input", "in.csv", "format", "tcx", "options", inParts));
        assertEquals(
                "in-1.tcx",
                new ZipInputStream(new ByteArrayInputStream(zip)).getNextEntry().getName());
    }

    @Test
    void showsTheCommandWithEachValueAsOneWord() throws Exception {
        Map<String, Object> request = Map.of(
                "input",
                "in.csv",
                "formats",
                List.of("gpx"),
                "options",
                Map.of("roads", List.of("-service", "it's $x")));
        assertEquals(
                "mcpp solve in.csv --roads=-service --roads 'it'\\''s $x' -o route.gpx",
                planner.ask(planner.squareJob() + "/command", request)
                        .get("command")
                        .asText());
    }

    @Test
    void aSavedJobOpensAsItWas() throws Exception {
        byte[] saved = planner.download(planner.squareJob() + "/save", spec("start", "C"));
        String job = planner.newJob();
        JsonNode opened = planner.ask(job + "/open", saved);
        assertEquals(HttpCall.JSON.valueToTree(spec("start", "C")), opened);
        assertEquals(
                "[8.001,50.001]",
                planner.ask(job + "/plan", opened).at("/routes/0/start").toString());
    }

    @Test
    void aFaultOrAWarningStaysWithItsJobAndNamesNoFolder() throws Exception {
        String good = planner.squareJob();
        String bad = planner.newJob();
        planner.upload(bad, "in.csv", "from,to,cost\nA,B,x\n");
        String error = planner.ask(bad + "/plan", spec("start")).get("error").asText();
        assertTrue(error.startsWith("in.csv, line 2"), error);
        assertTrue(planner.ask(good + "/streets", spec("area")).get("warnings").isEmpty());
        assertTrue(planner.ask(good + "/plan", spec("start", "Z"))
                .get("error")
                .asText()
                .contains("no such junction"));
        assertEquals(
                1,
                planner.ask(good + "/streets", spec("roads", "all"))
                        .get("warnings")
                        .size());
        assertTrue(planner.ask(good + "/plan", spec("start")).get("optimal").asBoolean());
    }

    /** Returns the open reply of a download that would wait for minutes. */
    private InputStream stuckFetch(String job) throws Exception {
        planner.outside.willAnswer(Answers.errorPage(429, "rate_limited").with("Retry-After", "250"));
        JsonNode area = Boundary.ofBox("45,-30,45.01,-29.99").toGeoJson();
        return planner.post(job + "/fetch", area, HttpResponse.BodyHandlers.ofInputStream())
                .body();
    }

    @Test
    void onlyTwoJobsWorkAtOnceAndEachEndsWhenStoppedOrLeft() throws Exception {
        String stopped = planner.newJob();
        String left = planner.squareJob();
        InputStream first = stuckFetch(stopped);
        InputStream second = stuckFetch(left);
        JsonNode refusal = planner.ask(planner.squareJob() + "/plan", spec("start"));
        assertTrue(refusal.get("error").asText().startsWith("2 other jobs are at work"));
        second.close();
        planner.ask(stopped + "/stop", Map.of());
        assertTrue(new String(first.readAllBytes(), StandardCharsets.UTF_8).endsWith("was stopped\"}\n"));
        JsonNode plan = refusal;
        for (int tries = 0; tries < 10 && plan.has("error"); tries++) {
            plan = planner.ask(left + "/plan", spec("start"));
        }
        assertTrue(plan.has("routes"), plan::toString);
    }

    @Test
    void aHundredJobsLeaveNoThreadNoPlanAndNoFolderBehind() throws Exception {
        List<WeakReference<Object>> plans = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            String id = planner.squareJob();
            planner.ask(id + "/plan", spec("start", "A"));
            plans.add(new WeakReference<>(planner.server.jobs.find(id).planned().result()));
            folders.add(planner.server.jobs.find(id).files.folder());
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("mcpp-")) {
                thread.join(10_000);
                assertFalse(thread.isAlive(), thread.getName());
            }
        }
        System.gc();
        assertEquals(
                Jobs.MOST_KEPT,
                plans.stream().filter(plan -> plan.get() != null).count());
        assertEquals(Jobs.MOST_KEPT, folders.stream().filter(Files::exists).count());
        assertTrue(planner.ask("1/result", Map.of()).get("error").asText().contains("this one is gone"));
        planner.server.close();
        assertFalse(Files.exists(folders.get(99).getParent()));
    }
}
