package org.mcpp.io.plan;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Steps;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Scale;
import org.mcpp.model.Solution;
import org.mcpp.model.Timing;
import org.mcpp.model.TourPlan;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.Loads;

/** Writes the plan format that {@link JsonPlanReader} reads. */
public final class JsonPlanWriter implements PlanWriter {
    static final String FORMAT = "mcpp-plan";
    static final int VERSION = 1;

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String description() {
        return "The plan with every step, for programs and for check";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("json");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Optional.empty();
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        Solution solution = plan.solution();
        Network network = solution.problem().network();
        try (JsonGenerator json = TextOutput.json(TextOutput.text(request.open()))) {
            begin(plan.solver(), plan.time(), json);
            writeTotals(plan, json);
            json.writeArrayFieldStart("routes");
            for (Route route : solution.routes()) {
                writeRoute(solution.problem(), route, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("uncovered");
            for (Uncovered left : plan.uncovered()) {
                json.writeStartObject();
                if (left.isLink()) {
                    json.writeStringField("link", network.linkId(left.index()));
                } else {
                    json.writeStringField("junction", network.junctionId(left.index()));
                }
                json.writeStringField("reason", left.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void begin(String solver, Duration time, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("version", VERSION);
        json.writeStringField("solver", solver);
        json.writeNumberField(
                "seconds", BigDecimal.valueOf(time.toNanos() / 1000, 6).stripTrailingZeros());
    }

    private static void writeTotals(Plan plan, JsonGenerator json) throws IOException {
        Solution solution = plan.solution();
        Problem problem = solution.problem();
        Network network = problem.network();
        Scale scale = network.scale();
        json.writeNumberField("cost", scale.toDecimal(solution.cost()));
        if (network.metresPerCostUnit().isPresent()) {
            long length = solution.routes().stream()
                    .mapToLong(route -> route.length(network))
                    .sum();
            json.writeNumberField("length", network.toMetres(length));
        }
        if (problem.goal() != Goal.LEAST_COST) {
            json.writeNumberField("longest", scale.toDecimal(solution.longest()));
        }
        if (plan.lowerBound().isPresent()) {
            json.writeNumberField(
                    "lowerBound", scale.toDecimal(plan.lowerBound().getAsLong()));
        } else {
            json.writeNullField("lowerBound");
        }
        if (problem.goal() == Goal.FEWEST_ROUTES) {
            json.writeNumberField("routeCountBound", plan.routeCountBound());
        }
        json.writeBooleanField("optimal", plan.isOptimal());
        if (plan.boundAuthor().isPresent()) {
            json.writeStringField("boundAuthor", plan.boundAuthor().get());
        }
        if (problem.timing().departure().isPresent()) {
            json.writeStringField("departure", problem.timing().format(0));
        }
        if (problem.features().contains(Feature.PRIORITIES)) {
            writeClasses(solution.classFinishes(), problem.timing(), json);
        }
        if (!network.credit().isEmpty()) {
            json.writeStringField("credit", network.credit());
        }
    }

    private static void writeRoute(Problem problem, Route route, JsonGenerator json) throws IOException {
        Network network = problem.network();
        Steps steps = new Steps(problem, route);
        json.writeStartObject();
        json.writeNumberField("cost", network.scale().toDecimal(route.cost(problem)));
        if (network.metresPerCostUnit().isPresent()) {
            json.writeNumberField("length", network.toMetres(route.length(network)));
        }
        json.writeStringField("start", network.junctionId(route.start()));
        if (route.servesStart()) {
            json.writeBooleanField("servesStart", true);
        }
        Optional<String> vehicle = Steps.vehicle(problem, route);
        if (vehicle.isPresent()) {
            json.writeStringField("vehicle", vehicle.get());
        }
        if (Steps.areLoaded(problem)) {
            json.writeNumberField("load", Loads.toDecimal(steps.schedule().totalLoad()));
        }
        if (Steps.areTimed(problem)) {
            Scale times = problem.timing().scale();
            json.writeNumberField("finish", times.toDecimal(steps.schedule().finish()));
            json.writeNumberField("waiting", times.toDecimal(steps.schedule().totalWaiting()));
        }
        if (problem.features().contains(Feature.PRIORITIES)) {
            writeClasses(steps.schedule().classFinishes(), problem.timing(), json);
        }
        json.writeArrayFieldStart("steps");
        for (int step = 0; step < route.size(); step++) {
            json.writeStartObject();
            steps.writeFields(step, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeClasses(Map<Integer, Long> finishes, Timing timing, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart("classes");
        for (Map.Entry<Integer, Long> finish : finishes.entrySet()) {
            json.writeStartObject();
            if (finish.getKey() == Problem.NO_PRIORITY) {
                json.writeNullField("priority");
            } else {
                json.writeNumberField("priority", finish.getKey());
            }
            json.writeNumberField("finish", timing.scale().toDecimal(finish.getValue()));
            if (timing.departure().isPresent()) {
                json.writeStringField("clock", timing.format(finish.getValue()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public void writeTour(TourPlan plan, WriteRequest request) throws IOException {
        try (JsonGenerator json = TextOutput.json(TextOutput.text(request.open()))) {
            begin(plan.solver(), plan.time(), json);
            json.writeNumberField("cost", plan.tour().cost());
            json.writeNullField("lowerBound");
            json.writeBooleanField("optimal", false);
            json.writeArrayFieldStart("routes");
            json.writeStartObject();
            json.writeNumberField("cost", plan.tour().cost());
            json.writeArrayFieldStart("nodes");
            for (int node : plan.tour().nodes()) {
                json.writeNumber(node + 1);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeEndArray();
            json.writeArrayFieldStart("uncovered");
            json.writeEndArray();
            json.writeEndObject();
        }
    }
}
