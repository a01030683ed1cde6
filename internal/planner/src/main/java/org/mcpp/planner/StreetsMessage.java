package org.mcpp.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mcpp.engine.Input;
import org.mcpp.io.page.PageData;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** Tells the page what was read, as the type Streets in types.js describes it. */
final class StreetsMessage implements JsonMessage {
    private static final int MOST_FIELDS = 300;
    private static final int MOST_SAMPLES = 12;
    private static final int LINKS_SAMPLED = 1000;
    /** Where OpenStreetMap and the layers made from it keep a road's class. */
    private static final List<String> CLASS_FIELDS = List.of("highway", "fclass", "type");

    private final Input input;
    private final Problem problem;
    private final Network network;
    private final List<String> notes;
    private final Collection<String> warnings;

    StreetsMessage(Input input, List<String> notes, Collection<String> warnings) {
        this.input = input;
        this.notes = notes;
        this.warnings = warnings;
        problem = (Problem) input.instance();
        network = problem.network();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        new PageData(problem, json).writeNetwork();
        json.writeStringField("format", input.format());
        json.writeObjectField("notes", notes);
        json.writeObjectField("warnings", warnings);
        boolean hasUnit = network.metresPerCostUnit().isPresent();
        json.writeBooleanField("inMetres", hasUnit);
        json.writeObjectField("ids", perLink(network::linkId));
        json.writeObjectField("required", perLink(link -> problem.isRequired(link) ? 1 : 0));
        json.writeObjectField("ways", perLink(this::openWays));
        json.writeObjectField(
                "costs",
                perLink(link -> hasUnit
                        ? network.toMetres(network.leastCost(link))
                        : network.scale().toDecimal(network.leastCost(link))));
        if (network.geometry()
                .filter(places -> places.kind() == Geometry.Kind.PLANE)
                .isPresent()) {
            json.writeObjectField(
                    "tails",
                    IntStream.range(0, network.arcCount())
                            .mapToObj(arc -> network.junctionId(network.tail(arc)))
                            .toList());
        }
        json.writeObjectField("fields", samples());
        json.writeObjectField("roads", roadClasses());
    }

    private List<Object> perLink(IntFunction<Object> value) {
        return IntStream.range(0, network.linkCount()).mapToObj(value).toList();
    }

    private int openWays(int link) {
        return (network.isOpen(Arcs.forward(link)) ? 1 : 0) + (network.isOpen(Arcs.backward(link)) ? 2 : 0);
    }

    private Map<String, List<String>> samples() {
        Map<String, List<String>> samples = new TreeMap<>();
        int stride = network.linkCount() / LINKS_SAMPLED + 1;
        for (String name :
                network.attributes().names().stream().limit(MOST_FIELDS).toList()) {
            samples.put(
                    name,
                    IntStream.iterate(0, link -> link < network.linkCount(), link -> link + stride)
                            .mapToObj(network.attributes().field(name).orElseThrow())
                            .filter(value -> !value.isEmpty() && value.length() < 100)
                            .distinct()
                            .limit(MOST_SAMPLES)
                            .toList());
        }
        return samples;
    }

    /** Returns each OpenStreetMap class that occurs, and whether any street of it is required. */
    private Map<String, Boolean> roadClasses() {
        Map<String, Boolean> classes = new TreeMap<>();
        IntFunction<String> highway = CLASS_FIELDS.stream()
                .flatMap(name -> network.attributes().field(name).stream())
                .findFirst()
                .orElse(link -> "");
        for (int link = 0; link < network.linkCount() && classes.size() < MOST_FIELDS; link++) {
            classes.merge(highway.apply(link).replace("_link", ""), problem.isRequired(link), Boolean::logicalOr);
        }
        return classes;
    }
}
