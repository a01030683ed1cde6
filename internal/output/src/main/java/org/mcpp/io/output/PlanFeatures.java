package org.mcpp.io.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpp.api.Options;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Uncovered;

/** A plan as features: a line for each step, then a feature for each thing left out. */
public final class PlanFeatures {
    private final Plan plan;
    private final Network network;
    private final KeptFields kept;
    private final List<Steps> steps = new ArrayList<>();
    private final int[] routeOfStep;
    private final int[] firstSteps;
    private final int[] passOfStep;
    private final int[] passes;

    private PlanFeatures(Plan plan, Options options) {
        this.plan = plan;
        Problem problem = plan.solution().problem();
        network = problem.network();
        kept = new KeptFields(network, options);
        List<Route> routes = plan.solution().routes();
        routeOfStep = new int[routes.stream().mapToInt(Route::size).sum()];
        passOfStep = new int[routeOfStep.length];
        firstSteps = new int[routes.size()];
        passes = new int[network.linkCount()];
        int index = 0;
        for (Route route : routes) {
            firstSteps[steps.size()] = index;
            for (int arc : route.arcs()) {
                routeOfStep[index] = steps.size();
                passOfStep[index++] = ++passes[Arcs.link(arc)];
            }
            steps.add(new Steps(problem, route));
        }
    }

    /** Says why a plan of an instance could not be written as features. */
    public static Optional<String> refusal(Instance instance, Options options) {
        return Coordinates.refusal(instance).or(() -> KeptFields.refusal(instance, options));
    }

    /** Returns the features of a plan whose problem {@link #refusal} has accepted. */
    public static Features of(Plan plan, Options options) {
        PlanFeatures source = new PlanFeatures(plan, options);
        int stepCount = source.routeOfStep.length;
        return new Features(
                source.network,
                options,
                stepCount + plan.uncovered().size(),
                index -> index < stepCount
                        ? source.step(index)
                        : source.uncovered(plan.uncovered().get(index - stepCount)));
    }

    private Features.Item step(int index) {
        int route = routeOfStep[index];
        int step = index - firstSteps[route];
        int arc = plan.solution().routes().get(route).arc(step);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("route", route + 1);
        fields.put("order", step + 1);
        Steps.vehicle(plan.solution().problem(), plan.solution().routes().get(route))
                .ifPresent(id -> fields.put("vehicle", id));
        fields.putAll(steps.get(route).fields(step));
        fields.put("pass", passOfStep[index]);
        fields.put("passes", passes[Arcs.link(arc)]);
        kept.addTo(fields, Arcs.link(arc));
        return new Features.Item(fields, network.shape(arc));
    }

    private Features.Item uncovered(Uncovered left) {
        int index = left.index();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("uncovered", left.reason());
        fields.put("passes", 0);
        if (!left.isLink()) {
            Geometry geometry = network.geometry().orElseThrow();
            fields.put("junction", network.junctionId(index));
            return new Features.Item(fields, new double[] {geometry.x(index), geometry.y(index)});
        }
        fields.put("link", network.linkId(index));
        fields.put("name", network.linkName(index));
        kept.addTo(fields, index);
        return new Features.Item(fields, network.shape(Arcs.forward(index)));
    }
}
