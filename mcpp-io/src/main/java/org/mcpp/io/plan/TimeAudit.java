package org.mcpp.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.TextInput;
import org.mcpp.io.output.Steps;
import org.mcpp.io.plan.PlanFile.Fields;
import org.mcpp.model.Problem;
import org.mcpp.model.Schedule;
import org.mcpp.model.Timing;

/** Compares the times that a stored plan states with the schedules of its routes. */
final class TimeAudit {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,15}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final int SECONDS_PER_DAY = 24 * 3600;

    /** What a step states, which can be judged only once its route is whole. */
    private record StepTimes(
            int step,
            @Nullable BigDecimal time,
            @Nullable BigDecimal waiting,
            @Nullable String clock) {}

    private final Timing timing;
    private final boolean timed;
    private final Claims claims;
    private final List<StepTimes> steps = new ArrayList<>();
    private final Map<Integer, Long> classFinishes = new HashMap<>();
    private boolean passedOver;

    TimeAudit(Problem problem, Claims claims) {
        timing = problem.timing();
        timed = Steps.areTimed(problem);
        this.claims = claims;
    }

    /** Keeps what a step of the route at hand states. */
    void step(int step, Fields fields) {
        StepTimes stated = new StepTimes(step, fields.number("time"), fields.number("waiting"), fields.text("clock"));
        if (stated.time() != null || stated.waiting() != null || stated.clock() != null) {
            steps.add(stated);
        }
    }

    void checkRoute(String route, Fields fields, Schedule schedule) {
        for (StepTimes stated : steps) {
            Supplier<String> place = () -> route + ", step " + (stated.step() + 1);
            expectTime(() -> place.get() + ": the time", stated.time(), schedule.begin(stated.step()));
            expectTime(() -> place.get() + ": the waiting", stated.waiting(), schedule.waiting(stated.step()));
            expectClock(() -> place.get() + ": the clock", stated.clock(), schedule.begin(stated.step()));
        }
        expectTime(() -> route + ": the finish", fields.number("finish"), schedule.finish());
        expectTime(() -> route + ": the waiting", fields.number("waiting"), schedule.totalWaiting());
        checkClasses(route, fields, schedule.classFinishes());
        schedule.classFinishes().forEach((priority, finish) -> classFinishes.merge(priority, finish, Math::max));
    }

    void endRoute() {
        steps.clear();
    }

    /** Checks the plan's own fields, once all its routes have been checked. */
    void checkPlan(Fields plan) {
        expectClock(() -> "The departure", plan.text("departure"), 0);
        checkClasses("The plan", plan, classFinishes);
    }

    /** Tells whether the plan states times that the problem gives no way to work out. */
    boolean passedOverAny() {
        return passedOver;
    }

    private void checkClasses(String owner, Fields fields, Map<Integer, Long> finishes) {
        for (Fields stated : fields.classes()) {
            BigDecimal number = stated.number("priority");
            int priority = number == null ? Problem.NO_PRIORITY : number.intValue();
            String name = number == null ? "the links without a priority" : "priority " + number.toPlainString();
            boolean whole = number == null || number.compareTo(BigDecimal.valueOf(priority)) == 0;
            Long finish = whole ? finishes.get(priority) : null;
            if (!timed) {
                passedOver = true;
            } else if (finish == null) {
                claims.fault("%s gives a finish for %s, but serves no such link".formatted(owner, name));
            } else {
                expectTime(() -> owner + ": the finish of " + name, stated.number("finish"), finish);
                expectClock(() -> owner + ": the clock of " + name, stated.text("clock"), finish);
            }
        }
    }

    private void expectTime(Supplier<String> what, @Nullable BigDecimal stated, long units) {
        if (timed) {
            claims.expect(what, stated, timing.scale().toDecimal(units));
        } else {
            passedOver |= stated != null;
        }
    }

    private void expectClock(Supplier<String> what, @Nullable String stated, long moment) {
        if (timing.departure().isEmpty()) {
            passedOver |= stated != null;
        } else if (stated != null && !shows(stated, timing.format(moment))) {
            claims.fault("%s is given as %s, but is %s"
                    .formatted(what.get(), TextInput.quote(stated), timing.format(moment)));
        }
    }

    /** A plan from elsewhere may leave out the seconds, and may begin again from 00:00 at midnight. */
    private static boolean shows(String stated, String actual) {
        Matcher given = CLOCK.matcher(stated.strip());
        Matcher right = CLOCK.matcher(actual);
        if (!given.matches() || !right.matches()) {
            return stated.equals(actual);
        }
        long seconds = seconds(right, given.group(3) != null);
        return seconds(given, true) == seconds || seconds(given, true) == seconds % SECONDS_PER_DAY;
    }

    private static long seconds(Matcher clock, boolean exactly) {
        long minutes = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
        return 60 * minutes + (exactly && clock.group(3) != null ? Long.parseLong(clock.group(3)) : 0);
    }
}
