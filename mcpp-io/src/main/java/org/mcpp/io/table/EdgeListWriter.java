package org.mcpp.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.input.table.SpreadsheetText;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.TextOutput;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;

/** Writes a network as the table that {@link EdgeListReader} reads, with only the columns that it needs. */
public final class EdgeListWriter implements InstanceWriter {
    /** By the metres in a unit of cost. The second foot is that of US surveys. */
    private static final Map<Double, String> COST_HEADERS = Map.of(
            1.0,
            "length_m",
            1000.0,
            "length (km)",
            1609.344,
            "length (mi)",
            0.3048,
            "length (ft)",
            1200 / 3937.0,
            "length (ft)");

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "The network as an edge list";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("csv");
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        Problem problem = (Problem) instance;
        LinkCollector.warnOfLosses(problem, request);
        Map<String, IntFunction<String>> columns = columns(problem);
        List<IntFunction<String>> cells = List.copyOf(columns.values());
        CsvWriter csv = TextOutput.csv(request.open());
        try {
            csv.writeRecord(columns.keySet());
            for (int link = 0; link < problem.network().linkCount(); link++) {
                CsvWriter.CsvWriterRecord row = csv.writeRecord();
                for (IntFunction<String> cell : cells) {
                    row.writeField(cell.apply(link));
                }
                row.endRecord();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    private static Map<String, IntFunction<String>> columns(Problem problem) {
        Network network = problem.network();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        if (any(network, link -> !network.linkId(link).equals(Integer.toString(link + 1)))) {
            columns.put("id", link -> SpreadsheetText.guard(network.linkId(link)));
        }
        columns.put("from", link -> SpreadsheetText.guard(network.junctionId(network.tail(Arcs.forward(link)))));
        columns.put("to", link -> SpreadsheetText.guard(network.junctionId(network.head(Arcs.forward(link)))));
        addCosts(network, columns);
        if (any(network, link -> !problem.isRequired(link))) {
            columns.put("required", link -> problem.isRequired(link) ? "yes" : "no");
        }
        if (any(network, link -> !network.linkName(link).isEmpty())) {
            columns.put("name", link -> SpreadsheetText.guard(network.linkName(link)));
        }
        IntPredicate ranked = link -> problem.priority(link) != Problem.NO_PRIORITY;
        if (any(network, ranked)) {
            columns.put("priority", link -> ranked.test(link) ? Integer.toString(problem.priority(link)) : "");
        }
        if (problem.timing().isGiven()) {
            addTimes(network, problem.timing(), columns);
        }
        LinkCollector.workColumns(problem)
                .forEach((name, values) ->
                        columns.put(name, link -> values.apply(link).toString()));
        network.geometry().ifPresent(geometry -> addPlaces(network, geometry, columns));
        return columns;
    }

    private static boolean any(Network network, IntPredicate test) {
        return IntStream.range(0, network.linkCount()).anyMatch(test);
    }

    private static void addCosts(Network network, Map<String, IntFunction<String>> columns) {
        IntFunction<String> cost = arc -> network.isOpen(arc)
                ? network.scale().toDecimal(network.cost(arc)).toPlainString()
                : "-1";
        String header = COST_HEADERS.getOrDefault(network.metresPerCostUnit().orElse(0), "cost");
        boolean needsTwoCosts = any(
                network,
                link -> network.isTwoWay(link)
                        ? network.cost(Arcs.forward(link)) != network.cost(Arcs.backward(link))
                        : !network.isOpen(openArc(network, link)));
        if (needsTwoCosts) {
            columns.put(header, link -> cost.apply(Arcs.forward(link)));
            columns.put("reverse_cost", link -> cost.apply(Arcs.backward(link)));
            return;
        }
        columns.put(header, link -> cost.apply(openArc(network, link)));
        if (any(network, link -> !network.isTwoWay(link))) {
            IntFunction<String> direction = link -> Arcs.isForward(openArc(network, link)) ? "yes" : "-1";
            columns.put("oneway", link -> network.isTwoWay(link) ? "no" : direction.apply(link));
        }
    }

    private static int openArc(Network network, int link) {
        return network.isOpen(Arcs.forward(link)) ? Arcs.forward(link) : Arcs.backward(link);
    }

    private static void addTimes(Network network, Timing timing, Map<String, IntFunction<String>> columns) {
        columns.put("earliest", link -> timing.earliest(link) == 0 ? "" : time(timing, timing.earliest(link)));
        columns.put("latest", link -> timing.latest(link) == Timing.NO_LIMIT ? "" : time(timing, timing.latest(link)));
        // One column cannot hold two times. They differ only where they follow the costs, which is the default.
        columns.put("time", link -> {
            int arc = openArc(network, link);
            boolean single = network.isOpen(arc)
                    && (!network.isTwoWay(link) || timing.time(arc) == timing.time(Arcs.reverse(arc)));
            return single ? time(timing, timing.time(arc)) : "";
        });
    }

    private static String time(Timing timing, long units) {
        return timing.scale().toDecimal(units).toPlainString();
    }

    private static void addPlaces(Network network, Geometry geometry, Map<String, IntFunction<String>> columns) {
        List<String> headers = geometry.kind() == Geometry.Kind.GEOGRAPHIC
                ? List.of("lon1", "lat1", "lon2", "lat2")
                : List.of("x1", "y1", "x2", "y2");
        String[] places = new String[2 * network.junctionCount()];
        for (int i = 0; i < places.length; i++) {
            double value = i % 2 == 0 ? geometry.x(i / 2) : geometry.y(i / 2);
            places[i] = Coordinates.areKnown(value) ? Coordinates.format(value, geometry.kind()) : "";
        }
        for (int i = 0; i < headers.size(); i++) {
            int axis = i % 2;
            boolean start = i < 2;
            columns.put(
                    headers.get(i),
                    link -> places[2 * network.tail(start ? Arcs.forward(link) : Arcs.backward(link)) + axis]);
        }
    }
}
