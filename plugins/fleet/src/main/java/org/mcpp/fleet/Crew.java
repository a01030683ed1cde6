package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.mcpp.api.Budget;

/** The threads of a run, each with its own {@link Workbench}. No thread outlives the call that started it. */
final class Crew {
    private final List<Workbench> benches = new ArrayList<>();

    Crew(Shared shared, Budget budget) {
        SplittableRandom random = new SplittableRandom(budget.seed());
        for (int i = 0; i < budget.threads(); i++) {
            benches.add(new Workbench(shared, random.split()));
        }
    }

    /** Returns the workbench of the calling thread. */
    Workbench own() {
        return benches.get(0);
    }

    int size() {
        return benches.size();
    }

    /** Runs a job once on each thread, and returns the results when all have ended. */
    <T> List<T> onEach(Function<Workbench, T> job) {
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (Workbench bench : benches.subList(1, benches.size())) {
            results.add(CompletableFuture.supplyAsync(
                    () -> job.apply(bench), task -> new Thread(task, "mcpp-fleet").start()));
        }
        results.add(CompletableFuture.supplyAsync(() -> job.apply(own()), Runnable::run));
        try {
            CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return results.stream().map(CompletableFuture::join).toList();
    }
}
