package org.mcpp.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.io.Inputs;
import org.mcpp.model.Arcs;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;

class ServiceColumnsTest {
    private static final String HEADER = "from,to,cost,priority,earliest,latest,time\n";

    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    @Test
    void minutesAreNotTakenForSeconds() {
        Inputs.assertRefused(
                "'Time (min)'", () -> inputs.table("from,to,cost,Time (min)\nA,B,1,2\n", "departure", "07:00"));
    }

    @Test
    void aPriorityThatTheUserNamesMustBeWhole() {
        Inputs.assertRefused(
                "line 2: priority '1.5' must be a whole number",
                () -> inputs.table(HEADER + "A,B,1,1.5,,,", "field", "priority=priority"));
    }

    @Test
    void readsPlainNumbers() throws IOException {
        Problem problem = inputs.table(HEADER + "A,B,10,2,5,7.5,3\nB,A,20,,,,\n");
        Timing timing = problem.timing();
        assertEquals(2, problem.priority(0));
        assertEquals(Problem.NO_PRIORITY, problem.priority(1));
        assertEquals("5", timing.format(timing.earliest(0)));
        assertEquals("7.5", timing.format(timing.latest(0)));
        assertEquals("3", timing.format(timing.time(Arcs.backward(0))));
        assertEquals("20", timing.format(timing.time(Arcs.forward(1))));
    }

    @ParameterizedTest
    @CsvSource({"6000", "6 km/h"})
    void readsClockTimes(String speed) throws IOException {
        String rows = "A,B,1000,,8:00 AM,1:15 PM,\nB,A,20,,06:00,25:00:30,0:02:30\n";
        Timing timing = inputs.table(HEADER + rows, "departure", "07:30", "speed", speed)
                .timing();
        assertEquals("08:00:00", timing.format(timing.earliest(0)));
        assertEquals("13:15:00", timing.format(timing.latest(0)));
        assertEquals("07:40:00", timing.format(timing.time(Arcs.forward(0))));
        assertEquals(0, timing.earliest(1));
        assertEquals("25:00:30", timing.format(timing.latest(1)));
        assertEquals("07:32:30", timing.format(timing.time(Arcs.forward(1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,9,8,     | ''    | '' | latest '8' lies before earliest '9'
            ,8:00,,   | ''    | '' | --departure
            ,8:00,,   | 07:00 | '' | --speed
            ,,6:00,   | 07:00 | 5  | lies before the departure
            ,8:61,,   | 07:00 | 5  | is no time of day
            ,,,2:30   | 07:00 | 5  | hours, minutes and seconds
            ,,,       | 25:00 | 5  | --departure must be
            ,,,       | 07:00 | 0  | --speed must be
            """)
    void refusesWithPlaceAndCause(String cells, String departure, String speed, String message) {
        Inputs.assertRefused(
                message, () -> inputs.table(HEADER + "A,B,1," + cells, "departure", departure, "speed", speed));
    }
}
