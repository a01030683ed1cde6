package org.mcpp.io.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.io.Inputs;
import org.mcpp.model.Problem;

class CorberanReaderTest {
    private static final String SAMPLE = """
             NOMBRE :año
            VERTICES :3
            RISTAS_REQ : 2
            ARISTAS_NOREQ :    1
            LISTA_ARISTAS_REQ :
            (  1,  2)   coste   4    5
            (2,3)   coste   99999999    6
            LISTA_ARISTAS_NOREQ :
            ( 3, 1) coste 7 99999999
             =====
             COORDENADAS DE LOS VERTICES:
             =====
              1 10 20
              2 30 40
              3 50 60
             =====
            componentes conexas:  25
            """;

    private final CorberanReader reader = new CorberanReader();
    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16", "UTF-16LE"})
    void readsLinksAndPlaces(String charset) throws IOException {
        byte[] bytes = SAMPLE.replace("\n", "\r\n").getBytes(charset);
        assertEquals(Match.CONTENT, reader.recognise("x.csv", bytes));
        Problem problem = reader.read(inputs.of(bytes));
        assertEquals(List.of("1 1>2 4/5", "2 2>3 -/6", "3 3>1 7/-?"), Inputs.links(problem));
        assertEquals(60, problem.network().geometry().orElseThrow().y(2));
        assertEquals(List.of(), inputs.warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RISTAS_REQ : 2 | RISTAS_REQ : 3       | says 3 required links, but 2 are listed
            NOREQ :    1   | NOREQ : 9            | says 9 optional links, but 1 are listed
            (2,3)          | (2,4)                | line 7: a junction must be a whole number from 1 to 3
            4    5         | 4 -5                 | line 6: the cost -5 is negative
            4    5         | 4 NaN                | not 'NaN'
            4    5         | 4                    | line 6: each of a link's two costs is missing
            4    5         | 4,5 5,5              | follows the link's two costs
            VERTICES :3    | VERTICES :2000000000 | line 2: VERTICES must be
            """)
    void refusesDamage(String good, String bad, String message) {
        Inputs.assertRefused(message, () -> reader.read(inputs.of(SAMPLE.replace(good, bad))));
    }

    @Test
    void warnsOfOneMissingOptionalLink() throws IOException {
        reader.read(inputs.of(SAMPLE.replace("NOREQ :    1", "NOREQ : 2")));
        assertTrue(inputs.warnings.get(0).endsWith("says 2 optional links, but 1 are listed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed", "rural", "windy-rural"})
    void readsEveryPublishedInstance(String family) throws IOException {
        try (Stream<Path> files = Files.list(Inputs.data(family))) {
            for (Path file :
                    files.filter(path -> !path.toString().endsWith(".csv")).toList()) {
                long listed = Files.readString(file, StandardCharsets.ISO_8859_1)
                        .lines()
                        .filter(line -> line.contains("coste"))
                        .count();
                assertEquals(listed, reader.read(inputs.of(file)).network().linkCount(), file.toString());
            }
        }
        assertEquals(family.equals("windy-rural") ? 1 : 0, inputs.warnings.size(), inputs.warnings.toString());
    }
}
