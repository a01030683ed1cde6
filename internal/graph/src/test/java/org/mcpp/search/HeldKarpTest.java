package org.mcpp.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.search.HeldKarp.INFEASIBLE;
import static org.mcpp.search.HeldKarp.START;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeldKarpTest {
    private static final int TASKS = 4;
    private static final int[] TASK_OF_VISIT = {0, 0, 1, 2, 2, 3, 3};

    /** Legs with random costs and times, some of them missing, and a deadline for each visit. */
    private static final class RandomVisits implements HeldKarp.Visits {
        private final boolean timed;
        private final long[] numbers;

        RandomVisits(int seed, boolean timed) {
            this.timed = timed;
            numbers = new Random(seed).longs(512, 0, 12).toArray();
        }

        @Override
        public int legCount(int from, int to) {
            return timed ? 2 : 1;
        }

        @Override
        public long cost(int from, int to, int leg) {
            long cost = numbers[16 * (from + 1) + 2 * to + leg];
            return cost == 11 ? INFEASIBLE : cost;
        }

        @Override
        public long endTime(int from, int to, int leg, long time) {
            long end = time + numbers[256 + 16 * (from + 1) + 2 * to + leg];
            return timed && end > 5 + numbers[500 + to] ? INFEASIBLE : end;
        }

        @Override
        public long costLimit(int visit) {
            return 20;
        }

        void tryAll(int done, int from, long cost, long time, long[] least) {
            least[done] = Math.min(least[done], cost + from);
            for (int to = 0; to < TASK_OF_VISIT.length; to++) {
                for (int leg = 0; leg < legCount(from, to) && (done >> TASK_OF_VISIT[to] & 1) == 0; leg++) {
                    long end = endTime(from, to, leg, time);
                    if (cost(from, to, leg) <= costLimit(to) - cost && end != INFEASIBLE) {
                        tryAll(done | 1 << TASK_OF_VISIT[to], to, cost + cost(from, to, leg), end, least);
                    }
                }
            }
        }

        long replay(HeldKarp.Sequence sequence) {
            long cost = 0;
            long time = 0;
            int from = START;
            for (int i = 0; i < sequence.visits().size(); i++) {
                int to = sequence.visits().get(i);
                cost += cost(from, to, sequence.legs().get(i));
                time = endTime(from, to, sequence.legs().get(i), time);
                assertTrue(time != INFEASIBLE);
                from = to;
            }
            return cost + from;
        }
    }

    @Test
    void agreesWithTryingEverySequence() {
        for (int seed = 0; seed < 200; seed++) {
            RandomVisits visits = new RandomVisits(seed, seed % 4 != 0);
            long[] least = new long[1 << TASKS];
            Arrays.fill(least, INFEASIBLE);
            visits.tryAll(0, START, 0, 0, least);
            HeldKarp search = new HeldKarp(TASKS, TASK_OF_VISIT, visits, visits.timed);
            assertFalse(search.search(visit -> true, effort -> false));
            assertTrue(search.search(visit -> true, effort -> true));
            for (int subset = 1; subset < least.length; subset++) {
                Optional<HeldKarp.Sequence> found = search.cheapest(subset, (last, time) -> last, INFEASIBLE);
                assertEquals(least[subset], found.map(HeldKarp.Sequence::cost).orElse(INFEASIBLE), "seed " + seed);
                assertEquals(least[subset], found.map(visits::replay).orElse(INFEASIBLE), "seed " + seed);
            }
        }
    }
}
