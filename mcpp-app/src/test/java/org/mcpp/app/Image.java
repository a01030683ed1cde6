package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the real image, as a user would. */
final class Image {
    static final Path HOME = Path.of("target/image").toAbsolutePath();
    static final Path LAUNCHER = HOME.resolve("bin/mcpp");

    private Image() {}

    /** What a finished process left. */
    record Outcome(int code, String out, String err) {
        Outcome expect(int expectedCode) {
            assertEquals(expectedCode, code, out + err);
            assertFalse(err.contains("\tat "), err);
            return this;
        }

        Outcome says(String... phrases) {
            List.of(phrases)
                    .forEach(phrase -> assertTrue((out + err).contains(phrase), phrase + " is not in:\n" + out + err));
            return this;
        }

        /** Returns the value in a row of the summary. */
        String row(String label) {
            return out.lines()
                    .filter(line -> line.startsWith(label + "  "))
                    .map(line -> line.substring(label.length()).strip())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No row " + label + " in:\n" + out + err));
        }
    }

    /** Runs mcpp in a folder. */
    static Outcome run(Path folder, Object... arguments) {
        return run(command(folder, LAUNCHER, arguments));
    }

    static ProcessBuilder command(Path folder, Object program, Object... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .directory(folder.toFile());
    }

    static Outcome run(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("mcpp", ".out");
            Path err = Files.createTempFile("mcpp", ".err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(5, TimeUnit.MINUTES), "It hangs: " + command.command());
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static void assumeGnuParallel(Path folder) {
        assumeTrue(
                run(command(folder, "sh", "-c", "parallel --version")).out().contains("GNU"), "GNU parallel is absent");
    }

    /** Returns a file of the public data, and skips the test if that is absent. */
    static Path data(String name) {
        Path file = Path.of(System.getProperty("mcpp.data", ""), name).toAbsolutePath();
        assumeTrue(Files.exists(file), "The public data is absent; name its folder with -Dmcpp.data");
        return file;
    }
}
