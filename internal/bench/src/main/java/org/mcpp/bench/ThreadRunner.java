package org.mcpp.bench;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;
import org.mcpp.model.Plan;
import org.mcpp.model.Scale;

/** Solves in this JVM, so that the times are those of compiled code. The engine checks every plan. */
record ThreadRunner(Mcpp mcpp, Design.Limits limits, Duration timeout) implements Runner {
    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final int MOST_WARM_UP_RUNS = 30;
    private static final long MILLIS_TO_STOP = 2_000;

    @Override
    public String describe() {
        return "";
    }

    @Override
    public void warmUp(Job job) throws InterruptedException {
        long start = System.nanoTime();
        SolveSettings brief = limits.settings(job.solver(), job.seed())
                .stoppingWhen(() -> System.nanoTime() - start > WARM_UP.toNanos());
        for (int i = 0; i < MOST_WARM_UP_RUNS && System.nanoTime() - start < WARM_UP.toNanos(); i++) {
            run(job, brief);
        }
    }

    @Override
    public Run run(Job job) throws InterruptedException {
        return run(job, limits.settings(job.solver(), job.seed()));
    }

    private Run run(Job job, SolveSettings settings) throws InterruptedException {
        FutureTask<Result> task = new FutureTask<>(() -> mcpp.solve(job.input(), settings));
        Thread thread = new Thread(task, "mcpp-bench");
        thread.setDaemon(true);
        thread.start();
        try {
            return rowOf(task.get(timeout.toMillis(), TimeUnit.MILLISECONDS), job.row());
        } catch (ExecutionException e) {
            Throwable fault = e.getCause() == null ? e : e.getCause();
            return job.row()
                    .failed(FAILED, fault instanceof Error ? fault.toString() : String.valueOf(fault.getMessage()));
        } catch (TimeoutException e) {
            return job.overran(timeout);
        } finally {
            thread.interrupt();
            thread.join(MILLIS_TO_STOP);
        }
    }

    private static Run rowOf(Result result, Run row) {
        double seconds = result.time().toNanos() / 1e9;
        if (result.plan().isEmpty()) {
            return row.solved(result.cost(), seconds, false);
        }
        Plan plan = result.plan().get();
        Scale scale = plan.solution().problem().network().scale();
        Run run = row.solved(scale.toDecimal(plan.solution().objective()), seconds, plan.isOptimal())
                .with(Run.Column.BOUND_AUTHOR, plan.boundAuthor().orElse(""));
        if (!result.reductionTime().isZero()) {
            run = run.with(
                    Run.Column.REDUCTION_SECONDS,
                    Run.rounded(result.reductionTime().toNanos() / 1e9));
        }
        return plan.lowerBound().isPresent()
                ? run.bounded(scale.toDecimal(plan.lowerBound().getAsLong()))
                : run;
    }
}
