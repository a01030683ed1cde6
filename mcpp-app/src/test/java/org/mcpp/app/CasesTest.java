package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small invented inputs, each of a kind that is easy to misread. A row of {@code cases.csv} gives the arguments of
 * {@code solve}, and the plan's length or a pattern that the messages or the steps' clock times must hold.
 */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/cases.csv", numLinesToSkip = 1)
    void isReadRightly(String arguments, Double answer, String says) throws IOException {
        Path plan = folder.resolve("plan.json");
        List<String> options = Stream.of(arguments.split(" "))
                .map(word ->
                        Files.exists(CASES.resolve(word)) ? CASES.resolve(word).toString() : word)
                .toList();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = run(out, err, Stream.of(List.of("solve", "--time-limit", "1s", "-o", plan.toString()), options));
        String written = code == 0 ? Files.readString(plan) : "";
        if (answer == null) {
            String clocks = Pattern.compile("\"clock\": ?\"[^\"]*")
                    .matcher(written)
                    .results()
                    .map(found -> found.group())
                    .toList()
                    .toString();
            assertTrue(Pattern.compile(says).matcher("" + out + err + clocks).find(), "" + out + err + clocks);
        } else {
            assertEquals(0, code, err.toString());
            assertEquals(
                    answer,
                    firstNumber(written, written.contains("\"length\"") ? "length" : "cost"),
                    answer * 0.005,
                    "" + out + err);
        }
        if (code == 0) {
            assertEquals(
                    0, run(out, err, Stream.of(List.of("check"), options, List.of(plan.toString()))), "" + out + err);
        }
    }

    private static int run(StringWriter out, StringWriter err, Stream<List<String>> arguments) {
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false, new Interrupts());
        int code = Main.run(terminal, arguments.flatMap(List::stream).toArray(String[]::new));
        terminal.interrupts().finished(code);
        return code;
    }

    private static double firstNumber(String json, String field) {
        Matcher found = Pattern.compile("\"" + field + "\": ?([0-9.]+)").matcher(json);
        assertTrue(found.find(), json);
        return Double.parseDouble(found.group(1));
    }
}
