package org.mcpp.heuristics.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;

/**
 * Shares effort among the operators. Each gets some, those that lately gained most for their effort get more, and one
 * whose results are worse than what it was given gets less and less. Effort is counted, not timed, so runs repeat.
 */
final class OperatorSelection {
    private static final double BONUS = 4;
    private static final double DELAY = 20;
    private static final double REBUILD_DELAY = 300;
    private static final double LEAST_TRUST = 1.0 / 32;
    /** The effort of one operator after which its past counts half. */
    private static final double HALF_LIFE = 200_000;

    private final Map<Operator, Account> accounts = new EnumMap<>(Operator.class);

    private static final class Account {
        double gain;
        double effort = 1;
        double trust = 1;
        double freshness;
        double share;
        double charged;

        double rate() {
            return gain / effort;
        }
    }

    /** Holds the dear operators back until the cheap ones have had their easy gains. */
    OperatorSelection(int clusterCount) {
        for (Operator operator : Operator.values()) {
            Account account = account(operator);
            account.share = operator.share;
            account.charged = operator.method == Operator.Method.REBUILD
                    ? REBUILD_DELAY * clusterCount
                    : DELAY * Math.min(operator.cuts, clusterCount);
        }
    }

    private Account account(Operator operator) {
        return accounts.computeIfAbsent(operator, absent -> new Account());
    }

    void setShare(Operator operator, double share) {
        account(operator).share = share;
    }

    /** Returns the operator that is furthest behind its share. */
    Operator next() {
        return Collections.min(accounts.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().charged))
                .getKey();
    }

    /** Notes a result. A negative gain says that the operator's assumptions failed. */
    void record(Operator operator, long gain, long effort) {
        Account account = account(operator);
        double kept = Math.pow(0.5, (double) effort / HALF_LIFE);
        account.gain = kept * account.gain + (double) Math.max(0, gain);
        account.effort = kept * account.effort + (double) effort;
        account.freshness = gain > 0 ? 1 : kept * account.freshness;
        account.trust = gain < 0 ? Math.max(LEAST_TRUST, account.trust / 3) : Math.min(1, account.trust * 2);
        double bestRate = accounts.values().stream().mapToDouble(Account::rate).reduce(Double.MIN_NORMAL, Math::max);
        double bonus = BONUS * account.freshness * (account.rate() / bestRate);
        account.charged += (double) effort / (account.share * account.trust + bonus);
    }
}
