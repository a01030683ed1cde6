package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.app.Image.Outcome;

/** What users' scripts and stored files rely on. The files that this test reads may be added to, and never changed. */
class ReleasedIT {
    private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();
    private static final Path PLANS = RELEASED.resolve("plans");

    @TempDir
    Path folder;

    static List<String> plans() throws IOException {
        return List.copyOf(table(PLANS.resolve("inputs.txt"), ": ").keySet());
    }

    /** Reads lines of a key and its words. A key may have several lines. */
    private static Map<String, String> table(Path file, String afterKey) throws IOException {
        Map<String, String> table = new HashMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] parts = line.split(afterKey, 2);
            table.merge(parts[0], parts[1], (first, more) -> first + " " + more);
        }
        assertFalse(table.isEmpty());
        return table;
    }

    private static Set<String> find(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void assertKept(Set<String> released, Set<String> current, String what) {
        assertEquals(
                List.of(),
                released.stream().filter(name -> !current.contains(name)).toList(),
                what);
    }

    /** Runs a command on the input and options that a stored plan was made from. */
    private static Outcome onInputOf(String plan, String command, Object... more) throws IOException {
        String[] words =
                (command + " " + table(PLANS.resolve("inputs.txt"), ": ").get(plan)).split(" ");
        return Image.run(PLANS, Stream.concat(Stream.of(words), Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aStoredPlanIsValidAndANewOneHasAllItsFields(String plan) throws IOException {
        assertEquals("", onInputOf(plan, "check", plan).expect(0).err());

        Path fresh = folder.resolve(plan);
        onInputOf(plan, "solve", "--time-limit", "500ms", "-o", fresh).expect(0);
        String field = "\"(\\w+)\":";
        Set<String> stored = find(field, Files.readString(PLANS.resolve(plan)));
        // Only a third party's solver brings this field about. FaultyPluginsIT sees it written.
        stored.remove("boundAuthor");
        assertKept(stored, find(field, Files.readString(fresh)), plan);
    }

    /** A reader that passed over a part of the plan would find that part valid too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fleet.json | "longest": 4575.5    | "longest": 4575
            fleet.json | "lowerBound": 4575.5 | "lowerBound": 4576
            fleet.json | "cost": 2825         | "cost": 2826
            fleet.json | "turnCost": 50       | "turnCost": 51
            fleet.json | "time": 3600         | "time": 3599
            fleet.json | "finish": 3996.09    | "finish": 3996
            fleet.json | "junction": "Quarry" | "junction": "School"
            fleet.json | "link": "trap"       | "link": "lane"
            loads.json | "refills": true      | "refills": false
            loads.json | "servesStart": true  | "servesStart": false
            map.json   | "length": 657        | "length": 658
            tour.json  | [2,1]                | [2,3]
            """)
    void aStoredPlanIsReadWhole(String plan, String part, String spoiled) throws IOException {
        String text = Files.readString(PLANS.resolve(plan));
        assertNotEquals(text, text.replace(part, spoiled));
        Path changed = Files.writeString(folder.resolve(plan), text.replace(part, spoiled));
        onInputOf(plan, "check", changed).expect(1).says("the plan has");
    }

    @Test
    void theStoredPlansHaveEveryDocumentedField() throws IOException {
        StringBuilder all = new StringBuilder();
        for (String plan : plans()) {
            all.append(Files.readString(PLANS.resolve(plan)));
        }
        Set<String> documented = find(
                "`(\\w+)`",
                String.join(" ", find("(?m)^\\|([^|]+)\\| (?:plan|route|step)\\b", Manual.text("docs/formats.md"))));
        assertTrue(documented.size() > 20, documented.toString());
        assertKept(documented, find("\"(\\w+)\":", all.toString()), "Store one more plan, with these fields");
    }

    /** Later versions may add columns, at the end. */
    @ParameterizedTest
    @ValueSource(strings = {"runs.csv", "summary.csv"})
    void aStoredBenchResultComesThroughAMergeWithEveryCell(String file) throws IOException {
        Image.run(folder, "bench", "--merge", RELEASED.resolve("bench"), "-o", "merged")
                .expect(0);
        List<String> stored = Files.readAllLines(RELEASED.resolve("bench").resolve(file));
        List<String> merged = Files.readAllLines(folder.resolve("merged").resolve(file));
        assertEquals(stored.size(), merged.size());
        for (String row : stored) {
            assertTrue(merged.stream().anyMatch(line -> (line + ",").startsWith(row + ",")), row);
        }
    }

    @Test
    void everyCommandKeepsItsFlagsAndTheDocsNameThem() throws IOException {
        String flag = "(?<![\\w-])(--?[a-z][a-z-]*)";
        Set<String> documented = new TreeSet<>();
        for (String page : Manual.pages()) {
            documented.addAll(find(flag, Manual.text(page)));
        }
        table(RELEASED.resolve("flags.txt"), " ").forEach((command, flags) -> {
            String help = Image.run(folder, command, "--help").expect(0).out();
            Set<String> current = find(flag, String.join(" ", find("(?m)^  ((?:-\\w,|   ) --[a-z-]+)", help)));
            assertKept(find(flag, flags), current, command + " has lost flags");
            assertKept(current, documented, "The docs do not name these flags of " + command);
        });
    }

    @Test
    void everySolverAndFormatKeepsItsId() throws IOException {
        String list = Image.run(folder, "plugins").expect(0).out();
        table(RELEASED.resolve("providers.txt"), ": ").forEach((kind, ids) -> {
            String section = String.join("", find("(?m)^" + kind + "\n((?:  .*\n)+)", list));
            assertKept(Set.of(ids.split(" ")), find("(?m)^  (\\S+)", section), kind + " have lost ids");
        });
    }
}
