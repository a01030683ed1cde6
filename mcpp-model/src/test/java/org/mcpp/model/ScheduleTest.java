package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcpp.model.Samples.A;
import static org.mcpp.model.Samples.B;
import static org.mcpp.model.Samples.ROUND;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;
import static org.mcpp.model.Samples.route;
import static org.mcpp.model.Samples.town;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void waitsOnlyBeforeServing() {
        Problem problem = town().window(3, number("2.5"), null)
                .arcTime(arc(-4), number("0.25"))
                .build();
        Schedule schedule = Schedule.of(problem, route(A, "1! 4 -4! 2! 3!"));
        assertEquals(0, schedule.totalWaiting());
        schedule = Schedule.of(problem, route(A, ROUND));
        assertEquals(0, problem.network().scale().decimals());
        assertArrayEquals(
                new long[] {0, 250, 650, 675, 875},
                IntStream.range(0, 5).mapToLong(schedule::begin).toArray());
        assertEquals(100, schedule.end(0));
        assertEquals(150, schedule.waiting(1));
        assertEquals(150, schedule.totalWaiting());
        assertEquals("11.75", problem.timing().format(schedule.finish()));
    }

    @Test
    void aClassIsFinishedWhenItsLastRouteIs() {
        Problem problem =
                town().routes(2).priority(0, 1).priority(3, 1).priority(1, 2).build();
        Solution solution = Solution.of(problem, List.of(route(A, "1! 2! 3!"), route(B, "4! -4")));
        assertEquals(Map.of(1, 4L, 2, 3L, Problem.NO_PRIORITY, 6L), solution.classFinishes());
    }

    @Test
    void showsClockTimesFromTheDeparture() {
        Timing timing = town().departure(LocalTime.of(23, 30)).build().timing();
        assertEquals("23:31:05", timing.format(65));
        assertEquals("25:00:00", timing.format(5400));
    }

    @Test
    void roundsSurplusDigitsAgainstTheRoute() {
        Timing timing = town().arcTime(0, number("1e-30"))
                .window(0, number("1e-30"), number("9e-30"))
                .build()
                .timing();
        assertEquals(1, timing.time(0));
        assertEquals(1, timing.earliest(0));
        assertEquals(0, timing.latest(0));
    }
}
