package org.mcpp.io.plan;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcpp.input.TextInput;
import org.mcpp.io.output.Steps;
import org.mcpp.io.plan.PlanFile.Fields;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.vehicles.Loads;

/** Gives a stored route its vehicle, refills and served junctions, and compares the loads that it states. */
final class LoadAudit {
    private final Problem problem;
    private final Claims claims;
    private final BitSet refills = new BitSet();
    private final BitSet junctionsServed = new BitSet();
    private final Map<Integer, BigDecimal> loads = new LinkedHashMap<>();
    private boolean passedOver;

    LoadAudit(Problem problem, Claims claims) {
        this.problem = problem;
        this.claims = claims;
    }

    /** Keeps what a step of the route at hand states. */
    void step(int step, Fields fields) {
        refills.set(step, Boolean.TRUE.equals(fields.flag("refills")));
        junctionsServed.set(step, Boolean.TRUE.equals(fields.flag("servesJunction")));
        BigDecimal load = fields.number("load");
        if (load != null) {
            loads.put(step, load);
        }
    }

    /** Returns the index of a route's kind. A problem that names no kinds has one, whatever the plan calls it. */
    int vehicle(String name, Fields route) {
        String id = route.text("vehicle");
        if (!problem.features().contains(Feature.VEHICLES)
                || (id == null && problem.vehicles().size() == 1)) {
            passedOver |= id != null;
            return 0;
        }
        int kind = IntStream.range(0, problem.vehicles().size())
                .filter(index -> problem.vehicles().get(index).id().equals(id))
                .findFirst()
                .orElse(-1);
        if (kind < 0) {
            claims.fault(
                    id == null
                            ? name + " does not say which vehicle drives it"
                            : "%s is driven by %s, which --vehicles does not list"
                                    .formatted(name, TextInput.quote(id)));
        }
        return Math.max(0, kind);
    }

    Route withStops(Route walk, Fields route) {
        return walk.withRefills(refills)
                .withJunctionsServed(junctionsServed, Boolean.TRUE.equals(route.flag("servesStart")));
    }

    void checkRoute(String name, Fields route, Schedule schedule) {
        if (!Steps.areLoaded(problem)) {
            passedOver |= !loads.isEmpty() || route.text("load") != null;
            return;
        }
        loads.forEach((step, load) -> claims.expect(
                () -> name + ", step " + (step + 1) + ": the load", load, Loads.toDecimal(schedule.load(step))));
        claims.expect(() -> name + ": the load", route.number("load"), Loads.toDecimal(schedule.totalLoad()));
    }

    void endRoute() {
        refills.clear();
        junctionsServed.clear();
        loads.clear();
    }

    /** Tells whether the plan states vehicles or loads of which the problem knows nothing. */
    boolean passedOverAny() {
        return passedOver;
    }
}
