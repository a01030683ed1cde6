package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.Plugin;
import org.mcpp.api.RouteSolver;
import org.mcpp.reduction.Reduction;

/** Holds everything that ships with mcpp to the contracts. */
class OwnProvidersTest {
    private static final String APP = "../../mcpp-app/src/test/resources/";
    private static final Map<String, String> SAMPLES = Map.ofEntries(
            Map.entry("csv", "../../examples/park.csv"),
            Map.entry("osm", "../../examples/town.osm"),
            Map.entry("corberan", "src/test/resources/triangle.dat"),
            Map.entry("carplib", APP + "org/mcpp/app/samples/carplib.dat"),
            Map.entry("nearp", APP + "org/mcpp/app/samples/nearp.dat"),
            Map.entry("gtsplib", "src/test/resources/triangle.gtsp"),
            Map.entry("geojson", "src/test/resources/triangle.geojson"),
            Map.entry("graphml", "src/test/resources/triangle.graphml"),
            Map.entry("shapefile", APP + "cases/block.shp"),
            Map.entry("geopackage", APP + "cases/block.gpkg"),
            Map.entry("kml", APP + "cases/block.kml"),
            Map.entry("gpx", APP + "cases/half-1.gpx"),
            Map.entry("esri-json", APP + "org/mcpp/app/samples/esri.json"));

    private static <T extends Plugin> Map<String, T> load(Class<T> service) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .collect(Collectors.toMap(Plugin::id, plugin -> plugin));
    }

    @TestFactory
    Stream<DynamicContainer> gtspSolvers() {
        Map<String, GtspSolver> solvers = load(GtspSolver.class);
        assertTrue(solvers.keySet().containsAll(List.of("nn", "rnn", "inn", "rinn", "denn", "lnn", "denln", "search")));
        return solvers.values().stream().map(solver -> dynamicContainer(solver.id(), Contracts.of(solver)));
    }

    @TestFactory
    Stream<DynamicContainer> routeSolvers() {
        Map<String, RouteSolver> solvers = load(RouteSolver.class);
        assertTrue(
                solvers.keySet().containsAll(Set.of("flow", "exact", "turns", "fleet")),
                solvers.keySet().toString());
        RouteSolver helper = Reduction.asRouteSolver(load(GtspSolver.class).get("nn"));
        return solvers.values().stream()
                .map(solver -> dynamicContainer(solver.id(), Contracts.of(solver, helper::solve)));
    }

    @TestFactory
    Stream<DynamicContainer> readers() {
        Map<String, InstanceReader> readers = load(InstanceReader.class);
        assertEquals(SAMPLES.keySet(), readers.keySet());
        return readers.values().stream()
                .map(reader -> dynamicContainer(reader.id(), Contracts.of(reader, Path.of(SAMPLES.get(reader.id())))));
    }
}
