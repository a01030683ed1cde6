package org.mcpp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;

class RouteRequestTest {
    private final SolveListener listener = mock(SolveListener.class);

    /** Two loops of cost 10 at one junction. */
    private static ProblemBuilder loops() {
        NetworkBuilder builder = Network.builder();
        builder.addTwoWay("a", "a", BigDecimal.TEN);
        builder.addTwoWay("a", "a", BigDecimal.TEN);
        return Problem.builder(builder.build());
    }

    /** Returns a route along some links that serves the first few. */
    private static Route along(int served, int... links) {
        BitSet serving = new BitSet();
        serving.set(0, served);
        return Route.of(0, Arrays.stream(links).map(Arcs::forward).toArray(), serving);
    }

    private RouteRequest request(ProblemBuilder problem, double gap) {
        return RouteRequest.of(problem.build(), Budget.unlimited(), gap, listener);
    }

    @Test
    void keepsAndReportsOnlyWhatIsBetter() {
        RouteRequest run = request(loops(), 0);
        assertTrue(run.forSolver("one", run.budget()).offer(List.of(along(2, 0, 1, 1))));
        assertFalse(run.forSolver("two", run.budget()).offer(List.of(along(2, 1, 0, 0))));
        run.offerBound(15);
        run.offerBound(12);
        run.warn("careful");
        verify(listener).improved("one", run.best().orElseThrow());
        verify(listener).bounded(15);
        verify(listener).warned("careful");
        verifyNoMoreInteractions(listener);
        assertEquals("one", run.bestSolver());
        assertEquals(OptionalLong.of(15), run.lowerBound());
    }

    @Test
    void refusesAnIllegalRoute() {
        RouteRequest run = request(loops(), 0);
        assertThrows(IllegalArgumentException.class, () -> run.offer(List.of(along(1, 0))));
        assertEquals(Optional.empty(), run.best());
        verifyNoInteractions(listener);
    }

    @Test
    void refusesFalseBounds() {
        RouteRequest run = request(loops(), 0);
        run.offer(List.of(along(2, 0, 1)));
        assertThrows(IllegalArgumentException.class, () -> run.offerBound(21));
        assertThrows(IllegalArgumentException.class, () -> run.offerRouteCountBound(2));
        assertEquals(OptionalLong.empty(), run.lowerBound());
        assertEquals(1, run.routeCountBound());
    }

    @Test
    void stopsWithinTheGap() {
        RouteRequest run = request(loops(), 25);
        run.offer(List.of(along(2, 0, 1)));
        run.offerBound(15);
        assertFalse(run.budget().isSpent());
        run.offerBound(16);
        assertTrue(run.budget().isSpent());
    }

    @Test
    void aProvenLongestRouteLeavesTimeForTheTotal() {
        for (int gap = 0; gap <= 1; gap++) {
            RouteRequest run = request(loops().routes(2), gap);
            run.offer(List.of(along(1, 0), along(1, 1)));
            run.offerBound(10);
            assertEquals(gap > 0, run.budget().isSpent());
        }
    }

    @Test
    void underALimitTheCountMustBeProvenToo() {
        RouteRequest run = request(loops().maxLength(BigDecimal.TEN), 0);
        run.offer(List.of(along(1, 0), along(1, 1)));
        run.offerBound(20);
        assertFalse(run.budget().isSpent());
        run.offerRouteCountBound(2);
        assertTrue(run.budget().isSpent());
    }

    @Test
    void delegatesAlsoFromDelegatedRuns() {
        List<RouteRequest> seen = new ArrayList<>();
        RouteRequest run = request(loops(), 0);
        RouteRequest other = request(loops(), 0);
        run.delegate(other);
        run.delegatingTo(seen::add).delegate(other);
        seen.get(0).delegate(run);
        assertEquals(2, seen.size());
        seen.get(0).offer(List.of(along(2, 0, 1)));
        assertTrue(other.best().isPresent());
        assertTrue(run.best().isEmpty());
    }
}
