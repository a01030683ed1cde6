package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edge lists from other tools and their users give the answers that are known for them. */
class TablesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "sleeping-giant.csv, 32.12, ''",
        "seven-bridges.csv, 39, ''",
        "qgis-export.csv, 21110, ''",
        "open-walk.csv, 14000, ''",
        "open-walk.csv, 13000, --start any --end any",
        "pgrouting.csv, 26, --unreachable skip",
        "pgrouting.csv, 34, --unreachable skip --both-directions",
        "pacific-spirit.csv, 503, ''",
        "thimbleby.csv, 10, --directed"
    })
    void solvesAndChecks(String table, String cost, String options) {
        Path file = Image.data("tables/" + table);
        assertEquals(
                cost,
                Image.run(folder, with(options, "solve", file, "-o", "plan.json"))
                        .expect(0)
                        .row("Cost"));
        Image.run(folder, with(options, "check", file, "plan.json")).expect(0);
    }

    private static Object[] with(String options, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray();
    }

    @Test
    void namesTheIslands() {
        Image.run(folder, "solve", Image.data("tables/pgrouting.csv")).expect(3).says("island", "(17, 18)");
    }
}
