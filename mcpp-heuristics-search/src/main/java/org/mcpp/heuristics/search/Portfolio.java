package org.mcpp.heuristics.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;

/**
 * Shares effort among the recipes. Each gets some, those that lately gained most for their effort get more, and one
 * whose results are worse than what it was given gets less and less. Effort is counted, not timed, so runs repeat.
 */
final class Portfolio {
    private static final double BONUS = 4;
    private static final double LEAST_TRUST = 1.0 / 32;
    /** The effort of one recipe after which its past counts half. */
    private static final double HALF_LIFE = 200_000;

    private final Map<Recipe, Account> accounts = new EnumMap<>(Recipe.class);

    private static final class Account {
        double gain;
        double effort = 1;
        double trust = 1;
        double charged;

        double rate() {
            return gain / effort;
        }
    }

    Portfolio() {
        for (Recipe recipe : Recipe.values()) {
            accounts.put(recipe, new Account());
        }
    }

    /** Returns the recipe that is furthest behind its share. */
    Recipe next() {
        return Collections.min(accounts.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().charged))
                .getKey();
    }

    /** Notes a result. A negative gain says that the recipe's assumptions failed. */
    void record(Recipe recipe, long gain, long effort) {
        Account account = accounts.computeIfAbsent(recipe, absent -> new Account());
        double kept = Math.pow(0.5, (double) effort / HALF_LIFE);
        account.gain = kept * account.gain + (double) Math.max(0, gain);
        account.effort = kept * account.effort + (double) effort;
        account.trust = gain < 0 ? Math.max(LEAST_TRUST, account.trust / 3) : Math.min(1, account.trust * 2);
        double bestRate = accounts.values().stream().mapToDouble(Account::rate).reduce(Double.MIN_NORMAL, Math::max);
        account.charged += (double) effort / (account.trust + BONUS * (account.rate() / bestRate));
    }
}
