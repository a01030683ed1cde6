package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;

/** The library's short path, with the real providers on the class path. */
class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void readsSolvesWritesAndChecks() throws IOException {
        Mcpp mcpp = Mcpp.load();
        Input input = mcpp.read(Files.writeString(folder.resolve("streets.csv"), CommandsIT.STREETS));
        Result result = mcpp.solve(input);
        mcpp.write(result, folder.resolve("plan.json"));
        assertEquals(new BigDecimal(15), result.cost());
        assertEquals(List.of(), mcpp.check(input, folder.resolve("plan.json")));
    }

    @Test
    void aThousandCallsFromSeveralThreadsAgreeAndLeaveNoSolverThread() throws IOException, InterruptedException {
        Mcpp mcpp = Mcpp.load();
        Input input = mcpp.read(Files.writeString(folder.resolve("streets.csv"), CommandsIT.STREETS));
        List<BigDecimal> costs = IntStream.range(0, 1000)
                .parallel()
                .mapToObj(call -> mcpp.solve(input, SolveSettings.defaults().withSolver(call % 2 == 0 ? "auto" : "rnn"))
                        .cost())
                .distinct()
                .toList();
        assertEquals(List.of(new BigDecimal(15)), costs);
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("mcpp")) {
                thread.join(60_000);
                assertEquals(Thread.State.TERMINATED, thread.getState(), thread.getName());
            }
        }
    }
}
