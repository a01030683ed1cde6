package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.app.Image.Outcome;

class BenchIT {
    private static final String CAMPAIGN = "bench instances --solver nn,inn --runs 2 --reference rnn";

    @TempDir
    static Path folder;

    private static Outcome mcpp(String line) {
        return Image.run(folder, (Object[]) line.split(" "));
    }

    @BeforeAll
    static void runWholeCampaign() throws IOException {
        Files.createDirectory(folder.resolve("instances"));
        for (int seed = 1; seed <= 3; seed++) {
            mcpp("generate --vertices 50 --seed " + seed + " -o instances/" + seed + ".csv")
                    .expect(0);
        }
        mcpp(CAMPAIGN + " -o whole").expect(0).says("the solver rnn, not proven optimal (3 instances)");
    }

    /** Returns the rows up to their cost, which leaves out the times. */
    private static List<String> costs(String results) throws IOException {
        return Files.readAllLines(folder.resolve(results + "/runs.csv")).stream()
                .map(line -> String.join(",", List.of(line.split(",")).subList(0, 9)))
                .toList();
    }

    @Test
    void twoShardsUnderGnuParallelMergeToTheSameCosts() throws IOException {
        Image.assumeGnuParallel(folder);
        Image.run(Image.command(
                        folder,
                        "sh",
                        "-c",
                        "parallel -q \"$0\" " + CAMPAIGN + " --shard {}/2 -o part{} ::: 1 2",
                        Image.LAUNCHER))
                .expect(0);
        mcpp("bench --merge part1 part2 -o merged").expect(0);
        assertEquals(1 + 2 * 2 * 2, costs("part1").size());
        assertEquals(costs("whole"), costs("merged"));
    }

    @Test
    void aCampaignCutShortGoesOnWithoutRepeatingRuns() throws IOException {
        List<String> whole = Files.readAllLines(folder.resolve("whole/runs.csv"));
        String kept = String.join("\n", whole.subList(0, 6)) + "\n";
        Path journal = Files.createDirectory(folder.resolve("cut")).resolve("runs.csv");
        Files.writeString(journal, kept + whole.get(6).substring(0, 12));
        mcpp(CAMPAIGN + " -o cut --seed 2").expect(2).says("other settings");
        mcpp(CAMPAIGN + " -o cut").expect(0);
        assertTrue(Files.readString(journal).startsWith(kept));
        assertEquals(costs("whole"), costs("cut"));
    }

    @Test
    void freshProcessesGiveTheSameCostsAndErrorsOverPublishedValues() throws IOException {
        String first = costs("whole").get(1);
        long cost = Long.parseLong(first.substring(first.lastIndexOf(',') + 1));
        Files.writeString(folder.resolve("known.csv"), "instance,lower,upper\n1.csv,," + 2 * cost + "\n");
        mcpp("bench instances/1.csv --solver nn --runs 1 --heap 64m --published known.csv -o cold")
                .expect(0)
                .says(" -50 ");
        assertEquals(first, costs("cold").get(1));
    }

    @Test
    void failuresAndOverrunsAreRows() throws IOException {
        PluginJar.build(
                folder.resolve("jars/a.jar"), true, "thrower", "throw new IllegalStateException(\"oops\");", "");
        String dawdle = "while (!request.budget().isSpent()) Thread.yield(); " + PluginJar.IN_ORDER;
        PluginJar.build(folder.resolve("jars/b.jar"), true, "slow", dawdle, "");
        mcpp("bench instances/1.csv --plugin-path jars --solver thrower,slow --runs 1"
                        + " --timeout 1s --reference none -o bad")
                .expect(0)
                .says("thrower failed on 1.csv", "oops", "slow overran on 1.csv");
        assertEquals(3, costs("bad").size());
    }
}
