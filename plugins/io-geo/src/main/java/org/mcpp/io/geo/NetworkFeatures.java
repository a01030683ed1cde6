package org.mcpp.io.geo;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.Features;
import org.mcpp.io.output.KeptFields;
import org.mcpp.layer.Column;
import org.mcpp.layer.LayerNetwork;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;

/** A network as features, with the fields that {@link LayerNetwork} reads back. */
final class NetworkFeatures {
    private NetworkFeatures() {}

    static Optional<String> refusal(Problem problem, Options options) {
        Network network = problem.network();
        Optional<Geometry> geometry = network.geometry();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int junction = network.tail(arc);
            if (geometry.isEmpty()
                    || !Coordinates.areKnown(
                            geometry.get().x(junction), geometry.get().y(junction))) {
                return Optional.of("junction %s has no coordinates; give them with --nodes, or write a .csv file"
                        .formatted(network.junctionId(junction)));
            }
        }
        return KeptFields.refusal(problem, options);
    }

    static Features of(Problem problem, WriteRequest request) {
        LinkCollector.warnOfLosses(problem, request);
        Network network = problem.network();
        KeptFields kept = new KeptFields(network, request.options());
        Map<String, IntFunction<Object>> work = LinkCollector.workColumns(problem);
        return new Features(network, request.options(), network.linkCount(), link -> {
            Map<String, Object> fields = fieldsOf(problem, link);
            work.forEach((name, values) -> fields.put(name, values.apply(link)));
            kept.addTo(fields, link);
            return new Features.Item(fields, network.shape(Arcs.forward(link)));
        });
    }

    private static Map<String, Object> fieldsOf(Problem problem, int link) {
        Network network = problem.network();
        int arc = Arcs.forward(link);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(Column.ID.header(), network.linkId(link));
        fields.put(Column.NAME.header(), network.linkName(link));
        fields.put(Column.FROM.header(), network.junctionId(network.tail(arc)));
        fields.put(Column.TO.header(), network.junctionId(network.head(arc)));
        fields.put(Column.COST.header(), cost(network, arc));
        fields.put(Column.REVERSE_COST.header(), cost(network, Arcs.reverse(arc)));
        fields.put(Column.REQUIRED.header(), problem.isRequired(link));
        if (problem.priority(link) != Problem.NO_PRIORITY) {
            fields.put(Column.PRIORITY.header(), problem.priority(link));
        }
        if (problem.timing().isGiven()) {
            addTimes(network, problem.timing(), link, fields);
        }
        return fields;
    }

    private static BigDecimal cost(Network network, int arc) {
        return network.isOpen(arc) ? network.scale().toDecimal(network.cost(arc)) : BigDecimal.valueOf(-1);
    }

    private static void addTimes(Network network, Timing timing, int link, Map<String, Object> fields) {
        if (timing.earliest(link) > 0) {
            fields.put(Column.EARLIEST.header(), timing.scale().toDecimal(timing.earliest(link)));
        }
        if (timing.latest(link) != Timing.NO_LIMIT) {
            fields.put(Column.LATEST.header(), timing.scale().toDecimal(timing.latest(link)));
        }
        // The two times of a link differ only where they follow its costs, which is the default.
        int arc = network.isOpen(Arcs.forward(link)) ? Arcs.forward(link) : Arcs.backward(link);
        if (network.isOpen(arc) && (!network.isTwoWay(link) || timing.time(arc) == timing.time(Arcs.reverse(arc)))) {
            fields.put(Column.TIME.header(), timing.scale().toDecimal(timing.time(arc)));
        }
    }
}
