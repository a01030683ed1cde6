package org.mcpp.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Plan;
import org.mcpp.model.TourPlan;

/** The checked answer to an {@link Input}: a plan for a street problem, or a tour for a GTSP. Immutable. */
public final class Result {
    private final Input input;
    private final @Nullable Plan plan;
    private final @Nullable TourPlan tour;
    private final Duration reductionTime;

    Result(Input input, @Nullable Plan plan, @Nullable TourPlan tour, Duration reductionTime) {
        this.input = input;
        this.plan = plan;
        this.tour = tour;
        this.reductionTime = reductionTime;
    }

    /** Returns what was solved. */
    public Input input() {
        return input;
    }

    /** Returns the plan, if the input is a street problem. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Returns the tour's plan, if the input is a GTSP. */
    public Optional<TourPlan> tourPlan() {
        return Optional.ofNullable(tour);
    }

    /** Returns the total cost, in the input's numbers. */
    public BigDecimal cost() {
        return plan == null
                ? BigDecimal.valueOf(tourPlan().orElseThrow().tour().cost())
                : plan.solution()
                        .problem()
                        .network()
                        .scale()
                        .toDecimal(plan.solution().cost());
    }

    /** Returns the time spent solving, without reading and writing. */
    public Duration time() {
        return plan == null ? tourPlan().orElseThrow().time() : plan.time();
    }

    /** Returns how much of {@link #time} the reduction took, there and back, if a GTSP solver was named; else zero. */
    public Duration reductionTime() {
        return reductionTime;
    }
}
