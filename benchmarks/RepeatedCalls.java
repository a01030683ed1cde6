import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.SolveSettings;

/**
 * Calls the solvers thousands of times from several threads, and prints what the process holds after each thousand.
 * With a heap of fixed size that is touched at the start, growth can only be native memory. For Linux.
 *
 * <p>Usage: {@code RepeatedCalls PLUGIN_FOLDER INPUT}
 */
public final class RepeatedCalls {
    private static final int CALLS = 1000;

    private RepeatedCalls() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Mcpp mcpp = Mcpp.load(List.of(Path.of(args[0])), System.err::println);
        Path file = Path.of(args[1]);
        Input plain = mcpp.read(file);
        List<Input> inputs = List.of(
                plain,
                plain,
                plain,
                mcpp.read(file, Options.none().with("u-turn-cost", "50")),
                mcpp.read(file, Options.none().with("routes", "3")));
        for (int round = 1; round <= 4; round++) {
            // Limits from 0 to 60 ms stop the solvers at every stage, also inside native code.
            long proofs = IntStream.range(0, CALLS)
                    .parallel()
                    .filter(call -> mcpp.solve(
                                    inputs.get(call % inputs.size()),
                                    SolveSettings.defaults().withTimeLimit(Duration.ofMillis(call % 61)))
                            .plan()
                            .orElseThrow()
                            .isOptimal())
                    .count();
            Thread.sleep(1000);
            System.out.printf(
                    "%d calls, %d more proofs: %d threads, %s%n",
                    round * CALLS, proofs, ManagementFactory.getThreadMXBean().getThreadCount(), residentMemory());
        }
    }

    private static String residentMemory() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB resident")
                .findFirst()
                .orElseThrow();
    }
}
