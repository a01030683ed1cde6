package org.mcpp.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcpp.api.Options;
import org.mcpp.bench.Results;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.model.Arcs;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** A small file of each kind that users bring, and a way to read one that describes all that was understood. */
enum Sample {
    LINKS("links.csv"),
    NODES("nodes.csv"),
    TURNS("turns.csv"),
    GEOJSON("lines.geojson"),
    ESRI("esri.json"),
    KML("lines.kml"),
    WKT("wkt.csv"),
    AREA("area.geojson"),
    GPX("done.gpx"),
    TCX("done.tcx"),
    GRAPHML("graph.graphml"),
    OSM("map.osm"),
    OVERPASS("overpass.json"),
    CORBERAN("corberan.dat"),
    CARPLIB("carplib.dat"),
    NEARP("nearp.dat"),
    GTSP("points.gtsp"),
    MATRIX("matrix.atsp"),
    TOUR("found.tour"),
    PLAN("plan.json"),
    RUNS("runs.csv");

    /** The warnings of the last reading. */
    static final List<String> WARNINGS = new ArrayList<>();

    private static final Mcpp MCPP = Mcpp.load(List.of(), WARNINGS::add);

    final String fileName;

    Sample(String fileName) {
        this.fileName = fileName;
    }

    static Path resource(String name) {
        try {
            return Path.of(Sample.class.getResource("samples/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    String text() throws IOException {
        return Files.readString(resource(fileName));
    }

    boolean isTable() {
        return fileName.endsWith(".csv");
    }

    boolean isJson() {
        return fileName.endsWith("json");
    }

    boolean isXml() {
        return this == GPX || this == KML || this == TCX || this == GRAPHML || this == OSM;
    }

    String read(Path folder, String text) throws IOException {
        return read(folder, text.getBytes(UTF_8));
    }

    String read(Path folder, byte[] content) throws IOException {
        return read(Files.write(folder.resolve(fileName), content));
    }

    String read(Path file) throws IOException {
        WARNINGS.clear();
        return switch (this) {
            case NODES -> describe(with("plain.csv", "nodes", file));
            case TURNS -> describe(with("plain.csv", "turns", file));
            case AREA -> describe(with("map.osm", "area", file));
            case GPX, TCX -> describe(with("map.osm", "done", file));
            case TOUR ->
                MCPP.readTour(MCPP.read(resource("plain.csv")), file).cost().toString();
            case PLAN -> MCPP.check(MCPP.read(resource("plain.csv")), file).toString();
            case RUNS ->
                String.join(
                        "\n",
                        Results.merge(List.of(file.getParent()), List.of()).table());
            default -> describe(MCPP.read(file));
        };
    }

    private static Input with(String network, String option, Path file) {
        return MCPP.read(resource(network), Options.none().with(option, file.toString()));
    }

    private static String describe(Input input) {
        List<Object> facts = new ArrayList<>();
        if (input.instance() instanceof Gtsp gtsp) {
            for (int node = 0; node < gtsp.nodeCount(); node++) {
                facts.add(List.of(gtsp.clusterOf(node), gtsp.cost(0, node), gtsp.cost(node, gtsp.nodeCount() / 2)));
            }
            return facts.toString();
        }
        Problem problem = (Problem) input.instance();
        Network network = problem.network();
        facts.add(List.of(
                network.isInMetres(),
                problem.features(),
                MCPP.unreachable(input).size()));
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int link = Arcs.link(arc);
            facts.add(List.of(network.linkId(link), network.linkName(link), network.junctionId(network.tail(arc))));
            facts.add(List.of(problem.isRequired(link), problem.isJunctionRequired(network.tail(arc))));
            facts.add(List.of(
                    problem.priority(link),
                    problem.timing().earliest(link),
                    problem.timing().latest(link)));
            facts.add(network.geometry().isPresent() ? Arrays.toString(network.shape(arc)) : "");
            if (network.isOpen(arc)) {
                facts.add(List.of(
                        network.scale().toDecimal(network.cost(arc)),
                        problem.timing().time(arc)));
                for (int next = 0; next < Math.min(network.arcCount(), 16); next++) {
                    boolean follows = network.isOpen(next) && network.tail(next) == network.head(arc);
                    facts.add(follows ? problem.turns().cost(arc, next) : "");
                }
            }
        }
        return facts.toString();
    }
}
