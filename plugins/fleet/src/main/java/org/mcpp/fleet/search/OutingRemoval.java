package org.mcpp.fleet.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mcpp.api.Budget;
import org.mcpp.fleet.outings.CoverSearch;
import org.mcpp.fleet.outings.Outings;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.search.Workers;

/**
 * Runs a {@link CoverSearch} on all threads. While outings go easily, each thread has a sector of them to itself. After
 * that all work on the whole plan, and start afresh from the first to save an outing.
 */
final class OutingRemoval {
    private static final int FEWEST_OUTINGS_IN_A_SECTOR = 30;
    private static final long STEPS_IN_VAIN_IN_A_SECTOR = 4000;
    private static final long STEPS_IN_VAIN_PER_TASK = 60;

    private final SearchContext own;
    private final List<CoverSearch> threads;
    private final BestCandidate best;
    private final Outings outings;
    private final Budget budget;

    OutingRemoval(List<SearchContext> threads, BestCandidate best, Budget budget) {
        own = threads.get(0);
        this.threads = Workers.map(threads, CoverSearch::new);
        this.best = best;
        this.budget = budget;
        outings = new Outings(own);
    }

    /** Goes on from feasible outings until the budget is spent, their number is proven, or it has long stayed. */
    void run(int fewest) {
        boolean inSectors = true;
        while (best.get().routes().size() > Math.max(1, fewest) && !budget.isSpent()) {
            List<int[]> given = best.get().routes();
            List<int[]> found = inSectors ? inSectors(given) : asAWhole(given);
            if (found.size() < given.size()) {
                own.evaluate(found).map(outings::numbered).ifPresent(fewer -> best.offer(fewer, own));
            } else if (inSectors) {
                inSectors = false;
            } else {
                return;
            }
        }
    }

    /** Neighbouring outings follow one another, so a sector is a part of their list. */
    private List<int[]> inSectors(List<int[]> given) {
        int count = Math.max(1, Math.min(threads.size(), given.size() / FEWEST_OUTINGS_IN_A_SECTOR));
        List<int[]> turned = new ArrayList<>(given);
        Collections.rotate(turned, own.random.nextInt(turned.size()));
        AtomicBoolean over = new AtomicBoolean();
        return Workers.map(threads.subList(0, count), search -> {
                    int sector = threads.indexOf(search);
                    List<int[]> part =
                            turned.subList(sector * turned.size() / count, (sector + 1) * turned.size() / count);
                    List<int[]> found =
                            search.reduce(part, 1, STEPS_IN_VAIN_IN_A_SECTOR, budget.stoppingWhen(over::get));
                    over.set(true);
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<int[]> asAWhole(List<int[]> given) {
        AtomicBoolean over = new AtomicBoolean();
        long patience = STEPS_IN_VAIN_PER_TASK * own.model.taskCount;
        List<List<int[]>> plans = Workers.map(threads, search -> {
            List<int[]> found = search.reduce(given, given.size() - 1, patience, budget.stoppingWhen(over::get));
            over.set(true);
            return found;
        });
        return Collections.min(plans, Comparator.comparingInt(List::size));
    }
}
