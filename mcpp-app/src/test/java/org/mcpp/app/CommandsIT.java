package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.app.Image.Outcome;

class CommandsIT {
    /** The spur is travelled twice, so the best route costs 3 + 4 + 5 + 2 * 1.5. */
    static final String STREETS = "from,to,cost,oneway\na,b,3,yes\nb,c,4,no\nc,a,5,no\nc,d,1.5,no\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeStreets() throws IOException {
        Files.writeString(folder.resolve("streets.csv"), STREETS);
    }

    private Outcome mcpp(String line) {
        return Image.run(folder, (Object[]) line.split(" "));
    }

    @Test
    void solvesQuietlyAndChecksItsOwnPlanButNotASpoiledOne() throws IOException {
        Outcome solved = mcpp("solve streets.csv -o plan.json -o plan.txt").expect(0);
        assertEquals("", solved.err());
        assertEquals("15", solved.row("Cost"));
        assertEquals("1.5 (10.0 % of the way)", solved.row("Repeated"));
        assertEquals("0 % (proven optimal)", solved.row("Gap"));
        mcpp("check streets.csv plan.json").expect(0);
        mcpp("check streets.csv plan.json --both-directions").expect(1).says("never served");
        Files.writeString(folder.resolve("dearer.csv"), STREETS.replace("a,b,3", "a,b,4"));
        mcpp("check dearer.csv plan.json").expect(1);
    }

    @Test
    void failsIfStandardOutputIsLostButNotIfItsReaderHasSeenEnough() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no full device");
        for (String line : List.of("solve streets.csv", "inspect streets.csv", "plugins", "completion", "--version")) {
            Image.run(Image.command(folder, "sh", "-c", "\"$0\" " + line + " > /dev/full", Image.LAUNCHER))
                    .expect(2)
                    .says("cannot write to standard output");
        }
        Outcome piped = Image.run(Image.command(folder, "sh", "-c", "\"$0\" plugins | true", Image.LAUNCHER));
        assertEquals("", piped.err());
    }

    @Test
    void failsOnATrapUnlessToldToSkipAndAcceptsNoFalseExcuse() throws IOException {
        Files.writeString(folder.resolve("trap.csv"), STREETS + "d,e,1,yes\n");
        Files.writeString(folder.resolve("open.csv"), STREETS + "d,e,1,no\n");
        mcpp("solve trap.csv -o plan.json").expect(3).says("trap.csv", "one-way trap", "(5)", "--unreachable skip");
        assertFalse(Files.exists(folder.resolve("plan.json")));
        mcpp("solve trap.csv --unreachable skip -o plan.json").expect(0).says("Uncovered");
        mcpp("check trap.csv plan.json --unreachable skip").expect(0);
        mcpp("check open.csv plan.json --unreachable skip").expect(1).says("Link 5 is listed as uncovered");
        mcpp("inspect trap.csv").expect(0).says("mixed Chinese postman", "one-way trap");
    }

    @Test
    void routesThatStartAnywhereShareIslandsOut() throws IOException {
        StringBuilder table = new StringBuilder("from,to,cost\n");
        for (int link = 0; link < 30; link++) {
            table.append("%s,%s,1\n".formatted(link, link / 10 * 10 + (link + 1) % 10));
        }
        Files.writeString(folder.resolve("rings.csv"), table);
        Outcome solved = mcpp("solve rings.csv --start any --routes 3 --time-limit 200ms -o plan.json");
        assertEquals("", solved.expect(0).err());
        assertEquals("30", solved.row("Cost"));
        mcpp("check rings.csv plan.json --start any --routes 3").expect(0);
        mcpp("solve rings.csv --start any --routes 2 --time-limit 200ms")
                .expect(3)
                .says("20 links", "island");
    }

    @Test
    void severalRoutesOnAMapStartInItsMiddle() throws IOException {
        StringBuilder table = new StringBuilder("from,to,cost,lon1,lat1,lon2,lat2\n");
        for (int at = 0; at < 5; at++) {
            table.append("main%s,side%s,1,8.0%s,50,8.0%s,50.001\n".formatted(at, at, at, at));
            if (at > 0) {
                table.append("main%s,main%s,1,8.0%s,50,8.0%s,50\n".formatted(at - 1, at, at - 1, at));
            }
        }
        Files.writeString(folder.resolve("comb.csv"), table);
        mcpp("solve comb.csv --routes 2").expect(0).says("start at junction main2");
    }

    @Test
    void acceptsOnlyWhatIsReallyBeyondTheLengthLimit() throws IOException {
        Files.writeString(folder.resolve("far.csv"), STREETS + "d,e,50,no\n");
        String options = " --start a --unreachable skip --max-length ";
        mcpp("solve far.csv --time-limit 100ms -o plan.json" + options + 20)
                .expect(0)
                .says("Uncovered", "Routes");
        mcpp("check far.csv plan.json" + options + 20).expect(0);
        mcpp("check far.csv plan.json" + options + 200).expect(1).says("Link 5 is listed as uncovered");
    }

    @ParameterizedTest
    @CsvSource({
        "solve missing.csv, missing.csv: there is no such file",
        "solve streets.csv --solver best, 'Choose from: auto, '",
        "solve streets.csv --time-limt 1s, --time-limit",
        "solve streets.csv --time-limit soon, give a time such as",
        "solve streets.csv -o streets.csv, would overwrite an input",
        "solve streets.csv -o ride.gpx, ride.gpx",
        "solve streets.csv --solver nn --routes 2, cannot honour several routes",
        "solve streets.csv --gap 1%, give a number such as 0.5",
        "solve streets.csv --threads two, give a whole number",
        "solve streets.csv plan.json, -o before each output",
        "streets.csv, mcpp solve streets.csv",
        "-v solve streets.csv, give the command first",
        "slove streets.csv, 'Choose from: solve, '"
    })
    void badUsageExitsWithTwoAndAWayOut(String line, String phrase) {
        assertEquals("", mcpp(line).expect(2).says(phrase).out());
    }

    @Test
    void onlyVerboseLogsAndShowsTraces() {
        Outcome verbose = mcpp("solve streets.csv --start nowhere --verbose").says("DEBUG", "\tat ");
        assertEquals("", verbose.out());
    }

    @Test
    void aTerminalGetsAProgressLine() {
        mcpp("generate --vertices 300 -o random.csv").expect(0);
        ProcessBuilder command = Image.command(
                folder, Image.LAUNCHER, "solve", "random.csv", "--solver", "search", "--time-limit", "500ms");
        command.environment().put("MCPP_OPTS", "-Dmcpp.terminal=true");
        assertTrue(Image.run(command).expect(0).err().contains("\r0."));
    }

    @Test
    void tooLittleMemoryGivesAdvice() {
        ProcessBuilder command =
                Image.command(folder, Image.LAUNCHER, "generate", "--vertices", "5000000", "-o", "big.csv");
        command.environment().put("MCPP_OPTS", "-Xmx24m");
        Image.run(command).expect(1).says("out of memory", "MCPP_OPTS");
    }

    @Test
    void aTourFromAnotherSolverBecomesACheckedPlan() throws IOException {
        Files.writeString(folder.resolve("ring.csv"), "from,to,cost,oneway\na,b,1,yes\nb,c,2,yes\nc,a,3,yes\n");
        mcpp("convert ring.csv -o ring.gtsp").expect(0);
        assertEquals("6", mcpp("solve ring.gtsp --time-limit 100ms").expect(0).row("Cost"));
        Files.writeString(folder.resolve("ring.tour"), "TYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n1\n3\n2\n-1\nEOF\n");
        mcpp("solve ring.csv --tour ring.tour -o plan.json").expect(0).says("tour-file");
        mcpp("check ring.csv plan.json").expect(0);
    }

    @Test
    void describesItself() {
        mcpp("--version").expect(0).says("mcpp 0.");
        mcpp("--help").expect(0).says("solve", "bench", "Examples:");
        mcpp("help solve").expect(0).says("--time-limit", "Maps:");
        mcpp("completion").expect(0).says("--time-limit", "complete -F");
        assertEquals(
                "",
                mcpp("plugins")
                        .expect(0)
                        .says("org.mcpp.heuristics.nn", "org.mcpp.io.osm")
                        .err());
    }
}
