package org.mcpp.app;

import org.jspecify.annotations.Nullable;
import org.mcpp.api.SolveListener;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Solution;

/** Keeps the time, cost, bound and gap of a run on the terminal's status line. */
final class ProgressLine implements SolveListener, AutoCloseable {
    private static final long REFRESH_MILLIS = 200;

    private final long startNanos = System.nanoTime();
    private final Terminal terminal;
    private final Thread ticker = new Thread(this::tick, "mcpp-progress");
    private @Nullable Solution best;
    private String finder = "";
    private long bound = -1;
    private boolean closed;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.isInteractive()) {
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    @Override
    public synchronized void improved(String solver, Solution solution) {
        best = solution;
        finder = solver;
        terminal.interrupts().routeFound();
    }

    @Override
    public synchronized void bounded(long lowerBound) {
        bound = lowerBound;
    }

    private synchronized void tick() {
        try {
            while (!closed) {
                terminal.status(text());
                wait(REFRESH_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized String text() {
        String time = Amounts.fixed((System.nanoTime() - startNanos) / 1e9, 1) + " s  ";
        if (best == null) {
            return time + "solving";
        }
        Network network = best.problem().network();
        Goal goal = best.problem().goal();
        String text = time
                + (goal == Goal.FEWEST_ROUTES || goal == Goal.LEAST_TOTAL
                        ? Amounts.count(best.routes().size(), "route") + "  "
                        : "")
                + (goal == Goal.SHORTEST_LONGEST_ROUTE ? "longest " : "cost ")
                + Amounts.brief(network, best.objective());
        if (bound >= 0 && bound <= best.objective()) {
            text += "  bound " + Amounts.brief(network, bound) + "  gap " + Amounts.gap(best.objective(), bound);
        }
        return text + "  (" + finder + ")";
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
        notifyAll();
    }
}
