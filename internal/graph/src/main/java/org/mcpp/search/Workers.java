package org.mcpp.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Runs a job on several threads at once. No thread outlives the call, and a fault on any of them is passed on. */
public final class Workers {
    private Workers() {}

    /** Runs a job once on each of some threads. */
    public static void run(int threads, Runnable job) {
        map(Collections.nCopies(threads, job), each -> {
            each.run();
            return each;
        });
    }

    /** Applies a job to each item on a thread of its own, the first on the caller's. The results keep their order. */
    public static <S, T> List<T> map(List<S> items, Function<? super S, T> job) {
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (int i = items.size() - 1; i >= 0; i--) {
            S item = items.get(i);
            results.add(
                    0, CompletableFuture.supplyAsync(() -> job.apply(item), i == 0 ? Runnable::run : Workers::start));
        }
        try {
            CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    private static void start(Runnable run) {
        new Thread(run, "mcpp-worker").start();
    }
}
