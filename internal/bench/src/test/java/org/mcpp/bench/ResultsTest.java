package org.mcpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.bench.Run.Column;

class ResultsTest {
    @TempDir
    Path folder;

    private static Run run(String instance, String solver, int number, int cost, double seconds) {
        return new Run()
                .with(Column.INSTANCE, instance)
                .with(Column.JUNCTIONS, 499)
                .with(Column.SOLVER, solver)
                .with(Column.RUN, number)
                .with(Column.REFERENCE, 100)
                .solved(BigDecimal.valueOf(cost), seconds, false);
    }

    /** The squared deviations from 5 add up to 32, and tables give t = 2.3646 for 7 degrees of freedom. */
    @Test
    void theStatisticsMatchValuesWorkedOutOnPaper() {
        Sample sample = Sample.of(2, 4, 4, 4, 5, 5, 7, 9);
        assertEquals(List.of(2.0, 9.0, 5.0), List.of(sample.min(), sample.max(), sample.mean()));
        assertEquals(32.0 / 7, sample.variance(), 1e-12);
        assertEquals(2.13809, sample.deviation(), 1e-5);
        assertEquals(2.3646 * 2.13809 / Math.sqrt(8), sample.margin(), 1e-4);
        assertTrue(Double.isNaN(Sample.of(3).margin()));
    }

    @Test
    void repeatedRunsDoNotNarrowTheInterval() {
        Group group = Group.of(List.of(
                        run("a", "s", 1, 110, 1),
                        run("a", "s", 2, 110, 1),
                        run("b", "s", 1, 120, 1),
                        run("b", "s", 2, 120, 1)))
                .get(0);
        assertEquals("500", group.size());
        assertEquals(Sample.of(10, 20), group.error());
    }

    @Test
    void paretoOptimalSolversAreUndominatedAndNeverFail() {
        List<Group> groups = Group.of(List.of(
                run("a", "fast", 1, 120, 1),
                run("a", "good", 1, 100, 9),
                run("a", "dominated", 1, 120, 2),
                run("a", "flaky", 1, 100, 0.1),
                run("a", "flaky", 2, 100, 0.1).failed("failed", "")));
        assertEquals(
                List.of("fast", "good"),
                groups.stream()
                        .filter(group -> group.size().equals("500") && group.isParetoOptimalAmong(groups))
                        .map(Group::solver)
                        .toList());
    }

    @Test
    void namesStayTextInEveryFile() throws IOException {
        String name = "=1+1,</p><script>";
        new Results(List.of(run(name, "s", 1, 99, 1).failed("failed", "two\nlines"))).write(folder);
        assertFalse(Files.readString(folder.resolve("report.html")).contains("<script>"));
        assertTrue(Files.readAllLines(folder.resolve("runs.csv")).get(1).startsWith("\"'=1+1"));
        Run back = Journal.read(folder).get(0);
        assertEquals(
                List.of(name, "-1", "two lines"),
                List.of(back.get(Column.INSTANCE), back.get(Column.ERROR_PERCENT), back.get(Column.MESSAGE)));
    }

    @Test
    void writingNeverLosesRuns() throws IOException {
        new Results(List.of(run("a", "s", 1, 100, 1))).write(folder);
        assertThrows(InputException.class, () -> new Results(List.of(run("b", "s", 1, 100, 1))).write(folder));
    }

    @Test
    void columnsAddedInASpreadsheetAreKept() throws IOException {
        Path journal = Files.writeString(
                folder.resolve("runs.csv"),
                "Remark;Instance;Solver;Run;Status;Cost;Seconds;Proven;Settings\r\nslow;a;s;1,0;ok;7,5;1E-05;WAHR;x");
        try (Journal resumed = Journal.resume(folder, Journal.read(folder))) {
            resumed.add(run("b", "s", 1, 100, 1));
        }
        Results.merge(List.of(folder), List.of()).write(folder);
        List<String> lines = Files.readAllLines(journal);
        assertEquals("a,,,,s,1,,ok,7.5,,,true,,,,0.00001,,,,x,,,,slow", lines.get(1));
        assertEquals(3, lines.size());
    }

    @Test
    void onlyAnUnfinishedLastLineIsPassedOver() throws IOException {
        String text = Journal.format(List.of(
                        run("a", "s", 1, 100, 1.125), run("b", "s", 1, 100, 1).with(Column.REFERENCE_SOURCE, "so, so")))
                .strip();
        for (int length = text.lastIndexOf('\n'); length <= text.length(); length++) {
            Files.writeString(folder.resolve("runs.csv"), text.substring(0, length));
            assertEquals(length == text.length() ? 2 : 1, Journal.read(folder).size(), "cut at " + length);
        }
    }

    @Test
    void publishedValuesAreATableLikeAnyOther() throws IOException {
        Files.writeString(folder.resolve("a"), "");
        Files.writeString(folder.resolve("b"), "");
        Path known = Files.writeString(
                folder.resolve("known.csv"), "Best costs\nUpper;Instance\n1.234,5;a\n", StandardCharsets.UTF_16);
        List<String> warnings = new ArrayList<>();
        ReadRequest request = ReadRequest.of(known, Options.none(), warnings::add, note -> {});
        assertEquals(
                List.of(
                        new Case(folder.resolve("a"), "", new BigDecimal("1234.5")),
                        new Case(folder.resolve("b"), "", null)),
                Case.find(List.of(folder), request));
        assertTrue(warnings.get(0).endsWith("1, first b"), warnings.toString());
        for (String rows : List.of("a,1\na,2", "a,-1", "a,NaN", "c,1")) {
            Files.writeString(known, "instance,upper\n" + rows);
            assertThrows(InputException.class, () -> Case.find(List.of(folder), request), rows);
        }
    }

    @Test
    void opensTheResultsOfTheFirstVersion() throws Exception {
        Path stored =
                Path.of(getClass().getResource("version-1/runs.csv").toURI()).getParent();
        Results.merge(List.of(stored), List.of("nn")).write(folder);
        assertTrue(Files.readAllLines(folder.resolve("summary.csv")).get(1).startsWith("nn,50,2,4,0,0,true,"));
    }
}
