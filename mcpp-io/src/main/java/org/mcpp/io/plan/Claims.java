package org.mcpp.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares what a plan states with what is so, and keeps a sentence for each difference. */
final class Claims {
    private static final int MAX_FAULTS = 1000;
    /** Other programs add costs up in floating point. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-12");

    private final List<String> faults = new ArrayList<>();
    private long unlisted;

    void fault(String sentence) {
        if (faults.size() < MAX_FAULTS) {
            faults.add(sentence);
        } else {
            unlisted++;
        }
    }

    /** Checks a number, if the plan states it. */
    void expect(Supplier<String> what, @Nullable BigDecimal stated, BigDecimal actual) {
        if (stated != null && compare(stated, actual) != 0) {
            fault("%s is given as %s, but is %s".formatted(what.get(), stated.toPlainString(), actual.toPlainString()));
        }
    }

    /** Checks the bound and the claim of optimality against the plan's own objective. */
    void expectBound(PlanFile.Fields plan, BigDecimal objective) {
        BigDecimal bound = plan.number("lowerBound");
        if (bound != null && compare(bound, objective) > 0) {
            fault("The lower bound %s is impossible, since this plan reaches %s"
                    .formatted(bound.toPlainString(), objective.toPlainString()));
        } else if (Boolean.TRUE.equals(plan.flag("optimal")) && (bound == null || compare(bound, objective) < 0)) {
            fault("The plan says that it is optimal, but it reaches %s and its lower bound is %s"
                    .formatted(objective.toPlainString(), bound == null ? "missing" : bound.toPlainString()));
        }
    }

    private static int compare(BigDecimal stated, BigDecimal actual) {
        BigDecimal difference = stated.subtract(actual);
        return difference.abs().compareTo(actual.abs().multiply(ROUNDING)) <= 0 ? 0 : difference.signum();
    }

    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        if (unlisted > 0) {
            all.add("There are " + unlisted + " more differences; is this the plan of another input?");
        }
        return all;
    }
}
