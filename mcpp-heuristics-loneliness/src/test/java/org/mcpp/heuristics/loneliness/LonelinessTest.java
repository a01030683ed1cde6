package org.mcpp.heuristics.loneliness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Gtsp;
import org.mcpp.oracle.MatrixGtsp;
import org.mcpp.oracle.PlainGreedy;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.reduction.Reduction;

class LonelinessTest {
    @Test
    void bothRulesMatchThePlainOnes() {
        for (int seed = 0; seed < 150; seed++) {
            int links = seed % 10 == 1 ? 90 : 14;
            Gtsp gtsp = seed % 3 == 0
                    ? MatrixGtsp.random(seed, 1 + seed % 11, 18, 2 + seed)
                    : Reduction.of(RandomProblems.anyKind(seed, links / 2, links))
                            .gtsp();
            PlainGreedy plain = new PlainGreedy(gtsp, true);
            List<Integer> start = plain.cheapestMoves().get(0);
            GtspRequest request = GtspRequest.of(gtsp, Budget.unlimited().withThreads(1 + seed % 4));
            assertArrayEquals(plain.grow(start, false), new LonelyNearestNeighbour().solve(request), "seed " + seed);
            assertArrayEquals(
                    plain.grow(start, true), new DoubleEndedLonelyNearestNeighbour().solve(request), "seed " + seed);
        }
    }

    @Test
    void aSpentBudgetFallsBackOnTheTrueCosts() {
        Gtsp gtsp = MatrixGtsp.random(1, 20, 50, 100);
        PlainGreedy plain = new PlainGreedy(gtsp, false);
        GtspRequest spent = GtspRequest.of(gtsp, Budget.unlimited().stoppingWhen(() -> true));
        assertArrayEquals(plain.grow(plain.cheapestMoves().get(0), false), new LonelyNearestNeighbour().solve(spent));
    }
}
