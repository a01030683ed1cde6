package org.mcpp.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.Loads;
import org.mcpp.model.vehicles.VehicleLimits;
import picocli.CommandLine.Command;

@Command(
        description = "Says what was read: counts, the kind of problem, what cannot be reached, and the fields.",
        footer = {"  mcpp inspect streets.csv", "  mcpp inspect town.osm.pbf --profile foot"})
final class InspectCommand extends InputCommand {
    private static final int VALUES_COUNTED = 50;
    private static final int COMMONEST_SHOWN = 6;
    private static final int FIRST_SHOWN = 3;

    InspectCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Mcpp mcpp = load();
        Input input = read(mcpp);
        terminal.row("Format", input.format());
        if (input.instance() instanceof Problem problem) {
            printCounts(problem);
            terminal.row("Problem", kindOf(problem));
            String features =
                    problem.features().stream().map(Feature::description).collect(Collectors.joining(", "));
            terminal.row("Features", features.isEmpty() ? "none" : features);
            printVehicles(problem);
            unreachable(mcpp, input, problem.network()).forEach(line -> terminal.row("Unreachable", line));
        } else if (input.instance() instanceof Gtsp gtsp) {
            terminal.row("Problem", "generalised travelling salesman");
            terminal.row("Nodes", Integer.toString(gtsp.nodeCount()));
            terminal.row("Clusters", Integer.toString(gtsp.clusterCount()));
        }
        input.notes().forEach(note -> terminal.row("Note", note));
        if (input.instance() instanceof Problem problem) {
            printFields(problem.network());
        }
        return ExitCode.DONE;
    }

    /** Lists each field with its commonest values, or with its first ones if it has many. */
    private void printFields(Network network) {
        for (String name : network.attributes().names()) {
            IntFunction<String> field = network.attributes().field(name).orElseThrow();
            Map<String, Integer> counts = new LinkedHashMap<>();
            for (int link = 0; link < network.linkCount() && counts.size() <= VALUES_COUNTED; link++) {
                counts.merge(field.apply(link), 1, Integer::sum);
            }
            boolean counted = counts.size() <= VALUES_COUNTED;
            counts.remove("");
            String samples = counts.entrySet().stream()
                    .sorted(Comparator.comparingInt(value -> counted ? -value.getValue() : 0))
                    .limit(counted ? COMMONEST_SHOWN : FIRST_SHOWN)
                    .map(value -> "%.30s".formatted(value.getKey()) + (counted ? " (" + value.getValue() + ")" : ""))
                    .collect(Collectors.joining(", "));
            String more = counts.size() > COMMONEST_SHOWN ? " and more" : "";
            terminal.row(
                    "Field", (name + ": " + (samples.isEmpty() ? "empty" : samples + more)).replaceAll("\\p{Cc}", " "));
        }
    }

    private void printCounts(Problem problem) {
        Network network = problem.network();
        long junctions = IntStream.range(0, network.junctionCount())
                .filter(problem::isJunctionRequired)
                .count();
        terminal.row("Junctions", network.junctionCount() + (junctions == 0 ? "" : ", " + junctions + " required"));
        terminal.row("Links", links(network, link -> true));
        terminal.row("Required", links(network, problem::isRequired));
        terminal.row("Two-way", links(network, network::isTwoWay));
        terminal.row(
                "One-way",
                links(network, link -> network.isOpen(Arcs.forward(link)) != network.isOpen(Arcs.backward(link))));
        terminal.row(
                "Loops", links(network, link -> network.tail(Arcs.forward(link)) == network.head(Arcs.forward(link))));
        terminal.row(
                "Coordinates",
                network.geometry()
                        .map(geometry -> geometry.kind() == Geometry.Kind.GEOGRAPHIC ? "degrees" : "plane")
                        .orElse("none"));
    }

    private void printVehicles(Problem problem) {
        Network network = problem.network();
        if (problem.features().contains(Feature.CAPACITY)) {
            long links = IntStream.range(0, network.linkCount())
                    .filter(problem::isRequired)
                    .mapToLong(link -> problem.loads().linkDemand(link)
                            * problem.passes(link)
                            * (problem.needsBothDirections(link) ? 2 : 1))
                    .sum();
            long junctions = IntStream.range(0, network.junctionCount())
                    .filter(problem::isJunctionRequired)
                    .mapToLong(problem.loads()::junctionDemand)
                    .sum();
            terminal.row("Demand", Loads.toDecimal(links + junctions).toPlainString());
        }
        for (VehicleLimits kind : problem.vehicles()) {
            if (!kind.id().isEmpty()
                    || kind.capacity().isPresent()
                    || kind.maxTime().isPresent()) {
                terminal.row("Vehicles", describe(kind, problem));
            }
        }
    }

    private static String describe(VehicleLimits kind, Problem problem) {
        Network network = problem.network();
        IntFunction<String> place =
                junction -> junction == Problem.ANYWHERE ? "anywhere" : network.junctionId(junction);
        List<String> facts = new ArrayList<>();
        facts.add(kind.count().isPresent() ? Integer.toString(kind.count().getAsInt()) : "any number");
        facts.add("from " + place.apply(kind.start())
                + (kind.end() == kind.start() ? "" : " to " + place.apply(kind.end())));
        kind.capacity()
                .ifPresent(
                        limit -> facts.add("capacity " + Loads.toDecimal(limit).toPlainString()));
        kind.maxLength().ifPresent(limit -> facts.add("at most " + Amounts.brief(network, limit)));
        kind.maxTime()
                .ifPresent(limit -> facts.add("done by " + problem.timing().format(limit)));
        return (kind.id().isEmpty() ? "" : kind.id() + ": ") + String.join(", ", facts);
    }

    private static String links(Network network, IntPredicate chosen) {
        int[] links = IntStream.range(0, network.linkCount()).filter(chosen).toArray();
        long cost = IntStream.of(links).mapToLong(network::leastCost).sum();
        return links.length == 0
                ? "0"
                : links.length
                        + (network.metresPerCostUnit().isPresent() ? ", " : ", costing ")
                        + Amounts.brief(network, cost);
    }

    /** Returns the problem's name in the literature. */
    private static String kindOf(Problem problem) {
        Network network = problem.network();
        Set<Feature> features = problem.features();
        List<String> words = new ArrayList<>();
        if (features.contains(Feature.WINDY_COSTS)) {
            words.add("windy");
        } else if (!features.contains(Feature.ONE_WAY_LINKS)) {
            words.add("undirected");
        } else {
            words.add(IntStream.range(0, network.linkCount()).anyMatch(network::isTwoWay) ? "mixed" : "directed");
        }
        if (features.contains(Feature.CAPACITY)) {
            words.add(
                    features.contains(Feature.REQUIRED_JUNCTIONS)
                            ? "capacitated general routing"
                            : "capacitated arc routing");
        } else if (features.contains(Feature.REQUIRED_JUNCTIONS)) {
            words.add("general routing");
        } else {
            words.add(features.contains(Feature.OPTIONAL_LINKS) ? "rural postman" : "Chinese postman");
        }
        return String.join(" ", words);
    }

    private static List<String> unreachable(Mcpp mcpp, Input input, Network network) {
        try {
            List<Uncovered> leftOut = mcpp.unreachable(input);
            return leftOut.isEmpty() ? List.of("nothing") : Amounts.byReason(network, leftOut);
        } catch (NoRouteException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
