package org.mcpp.api;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcpp.model.Gtsp;

/** One run of a {@link GtspSolver}. Safe to share between threads. */
public final class GtspRequest {
    private final Gtsp gtsp;
    private final Budget budget;
    private final Supplier<Optional<int[]>> startTour;
    private final Consumer<int[]> progress;

    private GtspRequest(Gtsp gtsp, Budget budget, Supplier<Optional<int[]>> startTour, Consumer<int[]> progress) {
        this.gtsp = gtsp;
        this.budget = budget;
        this.startTour = startTour;
        this.progress = progress;
    }

    /** Returns a request with no tour to start from. */
    public static GtspRequest of(Gtsp gtsp, Budget budget) {
        return new GtspRequest(gtsp, budget, Optional::empty, tour -> {});
    }

    /** Returns this request with a source for {@link #knownTour()}. */
    public GtspRequest withKnownTour(Supplier<Optional<int[]>> source) {
        return new GtspRequest(gtsp, budget, source, progress);
    }

    /** Returns this request with a receiver for the tours passed to {@link #offer}. */
    public GtspRequest withProgress(Consumer<int[]> receiver) {
        return new GtspRequest(gtsp, budget, startTour, receiver);
    }

    /** Returns the problem. */
    public Gtsp gtsp() {
        return gtsp;
    }

    /** Returns the budget. */
    public Budget budget() {
        return budget;
    }

    /** Returns a good tour to start from, if one is known. A later call may give a better one from another solver. */
    public Optional<int[]> knownTour() {
        return startTour.get();
    }

    /** Reports a tour before the run ends. It is checked, so do this a few times a second at most. */
    public void offer(int[] tour) {
        progress.accept(tour.clone());
    }
}
