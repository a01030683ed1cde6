package org.mcpp.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** An error names the modules whose absence may have caused it, and no module that is there. */
class MissingModulesTest {
    private final Mcpp bare = new Fakes().with();
    private final Input triangle = Input.of(Fakes.triangle());

    private static List<String> namedBy(Executable action) {
        return Pattern.compile("org\\.mcpp:(\\S+)")
                .matcher(assertThrows(RuntimeException.class, action).getMessage())
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    @Test
    void ofReadersAndWriters(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), "<osm/>");
        assertEquals(List.of("mcpp-io", "mcpp-io-geo", "mcpp-io-osm"), namedBy(() -> bare.read(file)));
        assertEquals(List.of("mcpp-io"), namedBy(() -> bare.check(triangle, file)));
        Mcpp solving = new Fakes().with(Fakes.first("flow", 1, request -> Fakes.offerLaps(request, 1)));
        Result result = solving.solve(triangle);
        assertEquals(List.of("mcpp-io", "mcpp-io-geo"), namedBy(() -> solving.write(result, folder.resolve("a.gpx"))));
    }

    @Test
    void ofASolverThatIsAskedFor() {
        assertEquals(
                List.of("mcpp-heuristics-nn"),
                namedBy(() -> bare.solve(triangle, SolveSettings.defaults().withSolver("rnn"))));
        assertEquals(
                List.of(),
                namedBy(() -> bare.solve(triangle, SolveSettings.defaults().withSolver("mine"))));
    }

    @Test
    void ofTheSolversThatAProblemNeeds() {
        assertEquals(List.of("mcpp-solver-flow"), namedBy(() -> bare.solve(triangle)));
        Mcpp withFlow = new Fakes().with(Fakes.first("flow", 1, request -> Fakes.offerLaps(request, 1)));
        Input twoRoutes = Input.of(Fakes.triangle().toBuilder().routes(2).build());
        assertEquals(List.of("mcpp-fleet"), namedBy(() -> withFlow.solve(twoRoutes)));
    }
}
