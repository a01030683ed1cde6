package org.mcpp.io.osm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.osm.WayRules;
import org.mcpp.input.osm.WayTally;
import org.mcpp.input.osm.WayUse;
import org.mcpp.io.osm.Extract.Relation;
import org.mcpp.io.osm.Extract.Way;
import org.mcpp.io.osm.Restrictions.Outcome;

/** Counts what a profile makes of a map, and tells the user what was left out and why. */
final class Tally {
    private static final int IDS_SHOWN = 5;

    private final WayTally ways;
    private final Map<Outcome, List<Long>> restrictions = new EnumMap<>(Outcome.class);
    private int clippedWays;
    private int cuttingBarriers;
    private int ignoredBarriers;

    Tally(WayRules rules) {
        ways = new WayTally(rules);
    }

    void addWay(Way way, WayUse use, double length, boolean clipped) {
        ways.add(way.tags(), use, length);
        clippedWays += clipped && !use.isClosed() ? 1 : 0;
    }

    void addBarrier(boolean cuts) {
        cuttingBarriers += cuts ? 1 : 0;
        ignoredBarriers += cuts ? 0 : 1;
    }

    void addRestriction(Relation relation, Outcome outcome) {
        relations(outcome).add(relation.id());
        ways.countConditions(relation.tags());
    }

    /** Tells whether no way has any length. */
    boolean isEmpty() {
        return ways.isEmpty();
    }

    void report(ReadRequest request) {
        ways.report(request);
        reportCount(request, clippedWays, "Ways cut where their nodes are missing from the file");
        reportCount(request, cuttingBarriers, "Barriers that cut a street into two dead ends");
        reportCount(request, ignoredBarriers, "Barriers ignored because they stand on a junction");
        if (!restrictions.isEmpty()) {
            request.note("Turn restrictions: %s applied, %s on moves that are impossible anyway, %s for other traffic."
                    .formatted(
                            relations(Outcome.APPLIED).size(),
                            relations(Outcome.IMPOSSIBLE_ANYWAY).size(),
                            relations(Outcome.OTHER_TRAFFIC).size()));
        }
        warnOf(Outcome.MALFORMED, "members are missing or do not connect", request);
        warnOf(Outcome.UNKNOWN_KIND, "their restriction tag is missing or unknown", request);
    }

    private void warnOf(Outcome outcome, String cause, ReadRequest request) {
        List<Long> all = relations(outcome);
        if (!all.isEmpty()) {
            StringJoiner ids = new StringJoiner(", ", "", all.size() > IDS_SHOWN ? ", ..." : "");
            all.stream().limit(IDS_SHOWN).forEach(id -> ids.add(id.toString()));
            request.warn(
                    "turn restrictions not applied because %s: %s (relation %s)".formatted(cause, all.size(), ids));
        }
    }

    private static void reportCount(ReadRequest request, int count, String title) {
        if (count > 0) {
            request.note(title + ": " + count + ".");
        }
    }

    private List<Long> relations(Outcome outcome) {
        return restrictions.computeIfAbsent(outcome, key -> new ArrayList<>());
    }
}
