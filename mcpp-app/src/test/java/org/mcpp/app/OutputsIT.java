package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.app.Image.Outcome;

/** No command leaves half a file, harms an old one or an input, or keeps quiet about what a format cannot hold. */
@DisabledOnOs(OS.WINDOWS)
class OutputsIT {
    @TempDir
    Path folder;

    private Path streets;

    @BeforeEach
    void writeStreets() throws IOException {
        StringBuilder chain = new StringBuilder("from,to,cost\n");
        IntStream.range(0, 200).forEach(i -> chain.append(i + "," + (i + 1) + ",20000000\n"));
        streets = Files.writeString(folder.resolve("streets.csv"), chain);
    }

    private Outcome mcpp(String line) {
        return Image.run(folder, (Object[]) line.split(" "));
    }

    /** No file may grow beyond two blocks. */
    private Outcome onAFullDisk(String line) {
        return Image.run(Image.command(folder, "sh", "-c", "ulimit -f 2; exec \"$0\" " + line, Image.LAUNCHER));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve streets.csv --solver flow", "convert streets.csv", "generate --vertices 500"})
    void aFullDiskHarmsNoOldFile(String command) throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        onAFullDisk(command + " -o old.csv").expect(2).says("old.csv: cannot write it");
        assertEquals("old", Files.readString(old));
        assertEquals(List.of("old.csv", "streets.csv"), files());
    }

    @Test
    void aFullDiskLeavesWholeRuns() throws IOException {
        String bench = "bench streets.csv --solver flow --runs 40 --reference none -o results";
        onAFullDisk(bench).expect(2).says("results");
        String kept = Files.readString(folder.resolve("results/runs.csv"));
        assertTrue(kept.endsWith("\n") && kept.lines().count() > 2, kept);
        mcpp(bench).expect(0);
        assertTrue(Files.readString(folder.resolve("results/runs.csv")).startsWith(kept));
    }

    @Test
    void benchOverwritesNoInput() throws IOException {
        Path input = Files.copy(streets, folder.resolve("summary.csv"));
        mcpp("bench summary.csv -o .").expect(2).says("would overwrite an input");
        mcpp("bench streets.csv --nodes summary.csv -o .").expect(2).says("would overwrite an input");
        mcpp("bench . -o .").expect(2).says("Choose another folder");
        assertEquals(-1, Files.mismatch(streets, input));
        assertEquals(List.of("streets.csv", "summary.csv"), files());
    }

    @Test
    void aRequestToStopLeavesNoDraft() throws IOException, InterruptedException {
        mcpp("generate --vertices 2500 -o streets.csv").expect(0);
        Process process = Image.command(folder, Image.LAUNCHER, "convert", "streets.csv", "-o", "large.gtsp")
                .start();
        try {
            while (process.isAlive() && files().size() == 1) {
                Thread.sleep(5);
            }
            process.destroy();
            assertEquals(143, process.waitFor());
            assertEquals(List.of("streets.csv"), files());
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void namesNeedNotBeAsciiInAnyLocale(String locale) {
        String script = "n=$(printf 'Stra\\303\\237e'); unset LC_ALL LC_CTYPE; export LANG=" + locale
                + "; \"$0\" convert streets.csv -o $n.csv && cmp $n.csv streets.csv && rm $n.csv";
        Image.run(Image.command(folder, "sh", "-c", script, Image.LAUNCHER))
                .expect(0)
                .says("Stra\u00dfe.csv");
    }

    @Test
    void convertSaysWhatWillNotArrive() throws IOException {
        mcpp("convert streets.csv -o streets.atsp").expect(0).says("warning: streets.atsp", "32 bits");
        Files.writeString(folder.resolve("long.csv"), "from,to,cost\nA,B,4000.125\nB,C,4000.25\nC,A,4000.375\n");
        mcpp("convert long.csv -o long.atsp").expect(0).says("warning: long.atsp", "PRECISION = 1 in");
        Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("copy.csv"));
        mcpp("convert streets.csv --u-turn-cost 5 -o link.csv").expect(0).says("cannot hold turn rules");
        assertEquals(-1, Files.mismatch(streets, folder.resolve("copy.csv")));
    }
}
