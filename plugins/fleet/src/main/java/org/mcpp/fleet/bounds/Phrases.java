package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Network;
import org.mcpp.model.Timing;
import org.mcpp.model.vehicles.Loads;

/** Names tasks and amounts in messages, as the user wrote them. */
final class Phrases {
    private static final int MOST_NAMED = 8;

    private final FleetModel model;
    private final Network network;
    private final Timing timing;

    Phrases(FleetModel model) {
        this.model = model;
        network = model.problem.network();
        timing = model.problem.timing();
    }

    /** Joins phrases, and counts those that would make a message too long. */
    static String list(Stream<String> phrases) {
        List<String> distinct = phrases.distinct().toList();
        String named = distinct.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
        return distinct.size() > MOST_NAMED ? named + "; and " + (distinct.size() - MOST_NAMED) + " more" : named;
    }

    String name(int task) {
        if (!model.tasks.isLink(task)) {
            return "junction " + network.junctionId(model.tasks.junction(task));
        }
        String street = network.linkName(model.link(task));
        return "link " + network.linkId(model.link(task)) + (street.isEmpty() ? "" : " (" + street + ")");
    }

    String withWindow(int task) {
        String from = model.earliest[task] > 0 ? " from " + timing.format(model.earliest[task]) : "";
        String until = model.latest[task] < INFINITE ? " by " + timing.format(model.latest[task]) : "";
        return name(task) + (model.hasWindow(task) ? ", due" + from + until : "");
    }

    String cost(long units) {
        return network.scale().toDecimal(units).toPlainString() + (network.isInMetres() ? " m" : "");
    }

    static String load(long units) {
        return Loads.toDecimal(units).toPlainString();
    }

    /** Seconds are rounded up, so that a time that is too long also reads so. */
    String duration(long units) {
        BigDecimal time = timing.scale().toDecimal(units);
        if (timing.departure().isEmpty()) {
            return time.toPlainString();
        }
        long seconds = time.setScale(0, RoundingMode.CEILING).longValue();
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
