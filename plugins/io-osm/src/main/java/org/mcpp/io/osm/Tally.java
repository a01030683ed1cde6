package org.mcpp.io.osm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.osm.Extract.Relation;
import org.mcpp.io.osm.Extract.Way;
import org.mcpp.io.osm.Restrictions.Outcome;
import org.mcpp.io.osm.WayRules.Status;
import org.mcpp.io.osm.WayRules.Use;

/** Counts what a profile makes of a map, and tells the user what was left out and why. */
final class Tally {
    private static final int IDS_SHOWN = 5;

    private final Profile profile;
    private final Map<Status, Map<String, Double>> metres = new EnumMap<>(Status.class);
    private final Map<Outcome, List<Long>> restrictions = new EnumMap<>(Outcome.class);
    private int clippedWays;
    private int conditional;
    private int cuttingBarriers;
    private int ignoredBarriers;

    Tally(Profile profile) {
        this.profile = profile;
    }

    void addWay(Way way, Use use, double length, boolean clipped) {
        if (length > 0) {
            reasons(use.status()).merge(use.reason(), length, Double::sum);
        }
        if (use.status() != Status.CLOSED) {
            clippedWays += clipped ? 1 : 0;
            countConditions(way.tags());
        }
    }

    void addBarrier(boolean cuts) {
        cuttingBarriers += cuts ? 1 : 0;
        ignoredBarriers += cuts ? 0 : 1;
    }

    void addRestriction(Relation relation, Outcome outcome) {
        relations(outcome).add(relation.id());
        countConditions(relation.tags());
    }

    private void countConditions(Map<String, String> tags) {
        for (String key : tags.keySet()) {
            if (key.endsWith(":conditional") && !key.startsWith("max") && !key.startsWith("parking")) {
                conditional++;
                return;
            }
        }
    }

    /** Tells whether no way has any length. */
    boolean isEmpty() {
        return metres.isEmpty();
    }

    void report(ReadRequest request) {
        request.note("Profile %s: %s of streets to cover.".formatted(profile.label(), total(Status.REQUIRED)));
        reportLengths(request, Status.PASSABLE, "Usable but not required");
        reportLengths(request, Status.CLOSED, "Left out as closed to this profile");
        reportCount(request, clippedWays, "Ways cut where their nodes are missing from the file");
        reportCount(request, cuttingBarriers, "Barriers that cut a street into two dead ends");
        reportCount(request, ignoredBarriers, "Barriers ignored because they stand on a junction");
        reportCount(request, conditional, "Ways and restrictions with conditional tags, which are not evaluated");
        if (!restrictions.isEmpty()) {
            request.note("Turn restrictions: %s applied, %s on moves that are impossible anyway, %s for other traffic."
                    .formatted(
                            relations(Outcome.APPLIED).size(),
                            relations(Outcome.IMPOSSIBLE_ANYWAY).size(),
                            relations(Outcome.OTHER_TRAFFIC).size()));
        }
        List<Long> malformed = relations(Outcome.MALFORMED);
        if (!malformed.isEmpty()) {
            StringJoiner ids = new StringJoiner(", ", "", malformed.size() > IDS_SHOWN ? ", ..." : "");
            malformed.stream().limit(IDS_SHOWN).forEach(id -> ids.add(id.toString()));
            request.warn("turn restrictions not applied because members are missing or do not connect: %s (relation %s)"
                    .formatted(malformed.size(), ids));
        }
        Double reversible = reasons(Status.CLOSED).get(WayRules.REVERSIBLE);
        if (reversible != null) {
            request.warn(kilometres(reversible) + " of streets change direction during the day, and are left out");
        }
    }

    private void reportLengths(ReadRequest request, Status status, String title) {
        if (!reasons(status).isEmpty()) {
            StringJoiner parts = new StringJoiner(", ", title + ": " + total(status) + " (", ").");
            reasons(status).entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .forEach(reason -> parts.add(reason.getKey() + " " + kilometres(reason.getValue())));
            request.note(parts.toString());
        }
    }

    private static void reportCount(ReadRequest request, int count, String title) {
        if (count > 0) {
            request.note(title + ": " + count + ".");
        }
    }

    private Map<String, Double> reasons(Status status) {
        return metres.computeIfAbsent(status, key -> new TreeMap<>());
    }

    private List<Long> relations(Outcome outcome) {
        return restrictions.computeIfAbsent(outcome, key -> new ArrayList<>());
    }

    private String total(Status status) {
        return kilometres(reasons(status).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum());
    }

    private static String kilometres(double length) {
        return BigDecimal.valueOf(Math.max(1, Math.round(length / 10)), 2) + " km";
    }
}
