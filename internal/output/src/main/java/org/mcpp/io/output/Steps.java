package org.mcpp.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Timing;
import org.mcpp.model.vehicles.Loads;

/** What all formats say about the steps of one route. */
public final class Steps {
    private final Problem problem;
    private final Route route;
    private final Schedule schedule;

    /** Works out the steps of a legal route. */
    public Steps(Problem problem, Route route) {
        this.problem = problem;
        this.route = route;
        schedule = Schedule.of(problem, route);
    }

    /** Tells whether times mean anything to the user of a problem. */
    public static boolean areTimed(Problem problem) {
        return problem.timing().isGiven() || problem.features().contains(Feature.PRIORITIES);
    }

    /** Tells whether loads mean anything to the user of a problem. */
    public static boolean areLoaded(Problem problem) {
        return problem.features().contains(Feature.CAPACITY);
    }

    /** Returns the id of a route's kind of vehicle, if the problem names kinds. */
    public static Optional<String> vehicle(Problem problem, Route route) {
        return Optional.of(problem.vehicles().get(route.vehicle()).id()).filter(id -> !id.isEmpty());
    }

    /** Returns when each step happens. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns the cost of the turn into a step. */
    public long turnCost(int step) {
        if (problem.turns().isEmpty() || (step == 0 && !problem.isCyclic())) {
            return 0;
        }
        return problem.turns().cost(route.arc((step == 0 ? route.size() : step) - 1), route.arc(step));
    }

    /** Writes a step's fields into an open JSON object. */
    public void writeFields(int step, JsonGenerator json) throws IOException {
        TextOutput.writeFields(fields(step), json);
    }

    /** Returns a step's fields, in order. */
    Map<String, Object> fields(int step) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Network network = problem.network();
        int arc = route.arc(step);
        int link = Arcs.link(arc);
        fields.put("link", network.linkId(link));
        fields.put("from", network.junctionId(network.tail(arc)));
        fields.put("to", network.junctionId(network.head(arc)));
        fields.put("forward", Arcs.isForward(arc));
        fields.put("cost", network.scale().toDecimal(network.cost(arc)));
        fields.put("serves", route.serves(step));
        if (!network.linkName(link).isEmpty()) {
            fields.put("name", network.linkName(link));
        }
        if (turnCost(step) > 0) {
            fields.put("turnCost", network.scale().toDecimal(turnCost(step)));
        }
        if (areTimed(problem)) {
            Timing timing = problem.timing();
            fields.put("time", timing.scale().toDecimal(schedule.begin(step)));
            fields.put("waiting", timing.scale().toDecimal(schedule.waiting(step)));
            if (timing.departure().isPresent()) {
                fields.put("clock", timing.format(schedule.begin(step)));
            }
        }
        if (areLoaded(problem)) {
            fields.put("load", Loads.toDecimal(schedule.load(step)));
        }
        if (route.servesJunction(step)) {
            fields.put("servesJunction", true);
        }
        if (route.refills(step)) {
            fields.put("refills", true);
        }
        return fields;
    }
}
