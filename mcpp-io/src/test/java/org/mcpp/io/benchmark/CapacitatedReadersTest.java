package org.mcpp.io.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.io.Inputs;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.Loads;

class CapacitatedReadersTest {
    private static final String CARPLIB = """
            NOMBRE : tiny
            VERTICES : 30
            ARISTAS_REQ : 2
            ARISTAS_NOREQ : 1
            VEHICULOS : 1
            CAPACIDAD : 9
            LISTA_ARISTAS_REQ :
            ( 0, 1)  coste 4  demanda 5
            ( 1, 2)  coste 6  demanda 7
            LISTA_ARISTAS_NOREQ :
            ( 2, 0)  coste 8
            DEPOSITO : 2
            """;
    private static final String NEARP = """
            Name: tiny
            #Vehicles: -1
            Capacity: 9
            Depot Node: 2
            #Nodes: 3
            #Edges: 2
            #Arcs: 2
            #Required N: 1
            #Required E: 1
            #Required A: 1
            ReN. DEMAND S. COST
            N3 2 70
            ReE. From N. To N. T. COST DEMAND S. COST
            E1 1 2 4 5 70
            EDGE FROM N. TO N. T. COST
            NrE1 2 3 6
            ReA. FROM N. TO N. T. COST DEMAND S. COST
            A1 3 1 8 7 70
            ARC FROM N. TO N. T. COST
            NrA1 1 3 9
            -1
            """;

    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    private static List<String> demands(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                .mapToObj(link ->
                        Loads.toDecimal(problem.loads().linkDemand(link)).toString())
                .toList();
    }

    private static void assertVehicles(Problem problem) {
        assertEquals(Goal.LEAST_TOTAL, problem.goal());
        assertEquals("2", problem.network().junctionId(problem.start()));
        assertTrue(problem.isClosed() && problem.mostRoutes().isEmpty());
        assertEquals(
                9,
                Loads.toDecimal(problem.vehicles().get(0).capacity().orElseThrow())
                        .intValue());
    }

    @Test
    void readsCarplib() throws IOException {
        Problem problem = new CarplibReader().read(inputs.of(CARPLIB));
        assertEquals(List.of("1 0>1 4/4", "2 1>2 6/6", "3 2>0 8/8?"), Inputs.links(problem));
        assertEquals(List.of("5", "7", "0"), demands(problem));
        assertVehicles(problem);
        assertEquals(List.of(), inputs.warnings);
    }

    @Test
    void readsNearpWithoutServiceCosts() throws IOException {
        Problem problem = new NearpReader().read(inputs.of(NEARP));
        assertEquals(List.of("E1 1>2 4/4", "NrE1 2>3 6/6?", "A1 3>1 8/-", "NrA1 1>3 9/-?"), Inputs.links(problem));
        assertEquals(List.of("5", "0", "7", "0"), demands(problem));
        int stop = problem.network().findJunction("3").orElseThrow();
        assertTrue(problem.isJunctionRequired(stop));
        assertEquals(2, Loads.toDecimal(problem.loads().junctionDemand(stop)).intValue());
        assertVehicles(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S_REQ : 2     | S_REQ : 3   | says 3 required links, but 2 are listed
            NOREQ : 1     | NOREQ : 2   | says 2 optional links, but 1 are listed
            demanda 5     | ''          | line 8: a link must read
            demanda 5     | demanda -5  | line 8: a link's demand is negative
            demanda 5     | demanda 5,5 | follows the link's demand
            ( 1, 2)       | ( 1, 31)    | line 9: a junction must be a whole number from 0 to 30
            DEPOSITO : 2  | ''          | the depot is missing
            DEPOSITO : 2  | DEPOT : 31  | the depot 31 is not among the 30 junctions
            CAPACIDAD : 9 | ''          | the capacity is missing
            """)
    void refusesDamagedCarplib(String good, String bad, String message) {
        Inputs.assertRefused(message, () -> new CarplibReader().read(inputs.of(CARPLIB.replace(good, bad))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NrA1 1 3 9  | ''         | says 2 arcs, but 1 are listed
            N3 2 70     | ''         | says 1 required junctions, but 0 are listed
            NrA1 1 3 9  | NrE1 1 3 9 | line 20: link NrE1 is listed twice
            4 5 70      | 4 5        | line 14: the service cost is missing
            '#Edges: 2' | ''         | '#Edges: n'
            """)
    void refusesDamagedNearp(String good, String bad, String message) {
        Inputs.assertRefused(message, () -> new NearpReader().read(inputs.of(NEARP.replace(good, bad))));
    }

    @Test
    void warnsOfADepotThatMayHaveLostDigits() throws IOException {
        new CarplibReader().read(inputs.of(CARPLIB.strip()));
        assertTrue(inputs.warnings.get(0).contains("cut short"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "mixed", "large", "danish"})
    void readsEveryPublishedInstance(String family) throws IOException {
        InstanceReader reader = family.equals("mixed") ? new NearpReader() : new CarplibReader();
        try (Stream<Path> files = Files.list(Inputs.data("capacity/" + family))) {
            for (Path file :
                    files.filter(path -> !path.toString().endsWith(".csv")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                assertEquals(Match.CONTENT, reader.recognise("x", bytes));
                assertTrue(new CorberanReader().recognise("x.dat", bytes) != Match.CONTENT);
                long listed = new String(bytes, ISO_8859_1)
                        .lines()
                        .filter(line -> line.matches(" *\\(.*|(Nr)?[EA]\\d.*"))
                        .count();
                Problem problem = (Problem) reader.read(inputs.of(file));
                assertEquals(listed, problem.network().linkCount(), file.toString());
            }
        }
        assertEquals(List.of(), inputs.warnings);
    }
}
