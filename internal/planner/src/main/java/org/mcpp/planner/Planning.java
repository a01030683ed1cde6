package org.mcpp.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.SolveListener;
import org.mcpp.engine.Input;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.io.page.PageData;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/** Solves a job, and tells the page of each better route and bound. */
final class Planning implements LiveWork, SolveListener {
    private static final String TIME_LIMIT = "time-limit";
    private static final Duration LONGEST_LIMIT = Duration.ofHours(1);
    /** Drawing a city takes the browser a while, on the cores that the solvers want. */
    private static final long REDRAW_NANOS = Duration.ofSeconds(1).toNanos();

    private final SharedEngine engine;
    private final Job job;
    private final JobSpec spec;
    private final Collection<String> warnings = new CopyOnWriteArraySet<>();
    private volatile String status = "Reading the streets";
    private volatile @Nullable Solution best;
    private volatile long bound = -1;
    private @Nullable Solution drawn;
    private long drawnAt;

    Planning(SharedEngine engine, Job job, JobSpec spec) {
        this.engine = engine;
        this.job = job;
        this.spec = spec;
    }

    @Override
    public JsonMessage run() {
        SolveSettings settings = settings();
        Input input = engine.read(job, spec, warnings, JobForm.Stage.READ, JobForm.Stage.PLAN);
        status = "Looking for a first route";
        Result result = engine.call(job, warnings, mcpp -> mcpp.solve(input, settings));
        Plan plan = result.plan().orElseThrow();
        List<String> notes =
                input.notes().stream().map(job.files::withoutFolder).toList();
        List<String> warned = List.copyOf(warnings);
        Map<String, String> formats = Downloads.formats(engine, job, input);
        JsonMessage message = json -> {
            PageData data = new PageData(plan.solution().problem(), json);
            data.writeNetwork();
            data.writePlan(plan, notes);
            json.writeBooleanField("optimal", plan.isOptimal());
            json.writeObjectField("warnings", warned);
            json.writeObjectField("formats", formats);
        };
        job.outcome = new Job.Outcome(spec, result, message);
        return message;
    }

    private SolveSettings settings() {
        SolveSettings settings = SolveSettings.defaults().withListener(this).stoppingWhen(() -> job.isStopped);
        return spec.options(JobForm.Stage.SOLVE)
                .get(TIME_LIMIT)
                .map(text -> settings.withTimeLimit(limit(text)))
                .orElse(settings);
    }

    private static Duration limit(String text) {
        Duration limit = Amounts.parseTime(TIME_LIMIT, text);
        if (limit.compareTo(LONGEST_LIMIT) > 0) {
            throw new InputException("the planner searches for an hour at most; use mcpp solve for longer");
        }
        return limit;
    }

    @Override
    public void improved(String solver, Solution solution) {
        best = solution;
        status = "Looking for a shorter route";
    }

    @Override
    public void bounded(long lowerBound) {
        bound = lowerBound;
    }

    @Override
    public void warned(String message) {
        warnings.add(job.files.withoutFolder(message));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Each better solution is another object.
    public JsonMessage news() {
        Solution solution = best;
        return json -> {
            json.writeStringField("status", status);
            if (solution != null) {
                json.writeObjectField("facts", facts(solution, bound));
                if (drawn == null || (drawn != solution && System.nanoTime() - drawnAt > REDRAW_NANOS)) {
                    writeRoutes(solution, json);
                }
            }
        };
    }

    /** The options of the plan may close links but never renumber them, so the page has the network already. */
    private void writeRoutes(Solution solution, JsonGenerator json) throws IOException {
        PageData data = new PageData(solution.problem(), json);
        json.writeArrayFieldStart("routes");
        for (Route route : solution.routes()) {
            json.writeStartObject();
            data.writeSteps(route);
            json.writeEndObject();
        }
        json.writeEndArray();
        drawn = solution;
        drawnAt = System.nanoTime();
    }

    private static Map<String, String> facts(Solution solution, long bound) {
        Network network = solution.problem().network();
        Goal goal = solution.problem().goal();
        Map<String, String> facts = new LinkedHashMap<>();
        if (goal != Goal.LEAST_COST) {
            facts.put("Routes", Integer.toString(solution.routes().size()));
        }
        facts.put(
                goal == Goal.SHORTEST_LONGEST_ROUTE ? "Longest route" : "Best so far",
                Amounts.brief(network, solution.objective()));
        boolean isBounded = bound > 0 && bound <= solution.objective();
        facts.put("Lower bound", isBounded ? Amounts.brief(network, bound) : "none yet");
        facts.put("Gap", isBounded ? "at most " + Amounts.gap(solution.objective(), bound) : "unknown");
        return facts;
    }
}
