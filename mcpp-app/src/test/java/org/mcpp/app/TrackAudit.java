package org.mcpp.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpp.app.RawMap.Item;
import org.mcpp.app.RawMap.Place;

/**
 * Judges a closed track by the raw tags. It knows only the clear cases: what is surely forbidden and what is surely
 * required. Where two ways overlap, the track gets the benefit of the doubt.
 */
final class TrackAudit {
    private static final String STREETS = "(primary|secondary|tertiary)(_link)?|unclassified|residential|living_street";
    private static final Map<String, String> REQUIRED = Map.of(
            "car", STREETS + "|service|(motorway|trunk)(_link)?",
            "bike", STREETS + "|service|cycleway|path|track",
            "foot", STREETS + "|service|footway|path|pedestrian|steps|track");
    private static final Map<String, String> FORBIDDEN = Map.of(
            "car", "footway|path|cycleway|steps|pedestrian|bridleway|construction|proposed",
            "bike", "motorway(_link)?|construction|proposed",
            "foot", "motorway(_link)?|construction|proposed");
    private static final Map<String, String> ACCESS_KEYS = Map.of(
            "car", "motorcar motor_vehicle vehicle access", "bike", "bicycle vehicle access", "foot", "foot access");

    private final RawMap map;
    private final String profile;
    private final String[] accessKeys;
    private final Map<Step, Set<Long>> waysOfStep = new HashMap<>();
    private final Map<Place, Set<Place>> requiredExits = new HashMap<>();
    private final Map<Place, Set<Place>> neighbours = new HashMap<>();

    private record Step(Place from, Place to) {
        Step reversed() {
            return new Step(to, from);
        }
    }

    TrackAudit(RawMap map, String profile) {
        this.map = map;
        this.profile = profile;
        accessKeys = ACCESS_KEYS.get(profile).split(" ");
        map.ways.forEach((id, way) -> {
            for (Step forward :
                    way.tag("highway").isEmpty() ? List.<Step>of() : steps(way).values()) {
                for (Step step : List.of(forward, forward.reversed())) {
                    waysOfStep.computeIfAbsent(step, key -> new HashSet<>());
                    neighbours
                            .computeIfAbsent(step.from(), key -> new HashSet<>())
                            .add(step.to());
                    if (allows(way, step.equals(forward))) {
                        waysOfStep.get(step).add(id);
                        if (isRequired(way)) {
                            requiredExits
                                    .computeIfAbsent(step.from(), key -> new HashSet<>())
                                    .add(step.to());
                        }
                    }
                }
            }
        });
    }

    /** Returns a way's steps by the position of their first node. */
    private Map<Integer, Step> steps(Item way) {
        Map<Integer, Step> steps = new HashMap<>();
        List<Long> nodes = way.list("nd");
        for (int i = 0; i + 1 < nodes.size(); i++) {
            Place from = map.places.get(nodes.get(i));
            Place to = map.places.get(nodes.get(i + 1));
            if (from != null && to != null && !from.equals(to)) {
                steps.put(i, new Step(from, to));
            }
        }
        return steps;
    }

    private boolean allows(Item way, boolean forward) {
        String access = way.tag(accessKeys);
        boolean granted = access.matches("yes|designated|permissive|official");
        if (access.matches("no|private") || (way.tag("highway").matches(FORBIDDEN.get(profile)) && !granted)) {
            return false;
        }
        if (profile.equals("foot")
                || (profile.equals("bike") && way.tags().values().stream().anyMatch(v -> v.startsWith("opposite")))) {
            return true;
        }
        String oneway = profile.equals("bike") ? way.tag("oneway:bicycle", "oneway") : way.tag("oneway");
        boolean implied =
                way.tag("junction").equals("roundabout") || way.tag("highway").equals("motorway");
        return forward ? !oneway.equals("-1") : !oneway.matches("yes|true|1") && !(implied && oneway.isEmpty());
    }

    private boolean isRequired(Item way) {
        return way.tag("highway").matches(REQUIRED.get(profile))
                && way.tag(accessKeys).matches("|yes|designated|permissive|destination")
                && way.tag("service", "footway", "path", "cycleway").matches("|alley|lane|track")
                && !way.tag("area").equals("yes")
                && !way.tag("oneway").equals("reversible")
                && (profile.equals("car") || !way.tag("motorroad").equals("yes"));
    }

    /**
     * Returns the faults of a track.
     *
     * @param uncovered the ids of the links that the plan lists as left out
     */
    List<String> faults(List<Place> track, Set<String> uncovered) {
        List<Step> steps = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < track.size(); i++) {
            Step step = new Step(track.get(i), track.get((i + 1) % track.size()));
            if (!step.from().equals(step.to())) {
                steps.add(step);
                if (waysOfStep.getOrDefault(step, Set.of()).isEmpty()) {
                    faults.add((waysOfStep.containsKey(step) ? "wrong way " : "jump ") + step);
                }
            }
        }
        if (!profile.equals("foot")) {
            map.relations.forEach((id, relation) -> checkRestriction(id, relation, steps, faults));
        }
        if (profile.equals("car")) {
            checkBollards(steps, faults);
        }
        Set<Step> travelled = new HashSet<>(steps);
        steps.forEach(step -> travelled.add(step.reversed()));
        map.ways.forEach((id, way) -> checkCover(id, way, travelled, uncovered, faults));
        return faults;
    }

    private void checkBollards(List<Step> steps, List<String> faults) {
        Set<Place> bollards = new HashSet<>();
        map.nodes.forEach((id, node) -> {
            if (node.tag("barrier").equals("bollard") && node.tag(accessKeys).isEmpty()) {
                bollards.add(map.places.get(id));
            }
        });
        for (int i = 1; i < steps.size(); i++) {
            Place at = steps.get(i).from();
            if (bollards.contains(at)
                    && neighbours.get(at).size() == 2
                    && !steps.get(i).equals(steps.get(i - 1).reversed())) {
                faults.add("through a bollard " + at);
            }
        }
    }

    private void checkRestriction(long id, Item relation, List<Step> steps, List<String> faults) {
        String kind = relation.tag("restriction");
        if (kind.isEmpty() || relation.tag("except").contains(accessKeys[0]) || !isWellFormed(relation)) {
            return;
        }
        List<Long> viaWays = relation.list("via way");
        Place viaNode =
                viaWays.isEmpty() ? map.places.get(relation.list("via node").get(0)) : null;
        for (int i = 0; i < steps.size(); i++) {
            boolean arrives = viaWays.isEmpty()
                    ? steps.get(i).to().equals(viaNode)
                    : endsOf(viaWays.get(0)).contains(steps.get(i).to());
            if (!arrives || !isOn(steps.get(i), relation.list("from way"))) {
                continue;
            }
            int viaSteps = viaWays.stream()
                    .mapToInt(way -> steps(map.ways.get(way)).size())
                    .sum();
            int next = i + 1;
            while (next <= i + viaSteps && isOn(steps.get(next % steps.size()), viaWays) && !turnsBack(steps, next)) {
                next++;
            }
            boolean named = next == i + 1 + viaSteps && isOn(steps.get(next % steps.size()), relation.list("to way"));
            if (relation.list("from way").equals(relation.list("to way"))) {
                named &= turnsBack(steps, next) == kind.endsWith("u_turn");
            }
            Step exit = steps.get(next % steps.size());
            boolean deadEnd = turnsBack(steps, next)
                    && Set.of(exit.to()).containsAll(requiredExits.getOrDefault(exit.from(), Set.of()));
            if (named != kind.startsWith("only_") && !deadEnd) {
                faults.add("banned turn: relation " + id);
            }
        }
    }

    private boolean isWellFormed(Item relation) {
        boolean hasVia = relation.list("via way").isEmpty()
                ? relation.list("via node").size() == 1
                : map.ways.keySet().containsAll(relation.list("via way"));
        return hasVia
                && !relation.list("to way").isEmpty()
                && relation.list("to way").stream()
                        .map(map.ways::get)
                        .allMatch(to -> to == null || to.list("nd").containsAll(relation.list("via node")));
    }

    private List<Place> endsOf(long way) {
        List<Long> nodes = map.ways.get(way).list("nd");
        return Arrays.asList(map.places.get(nodes.get(0)), map.places.get(nodes.get(nodes.size() - 1)));
    }

    private static boolean turnsBack(List<Step> steps, int next) {
        return steps.get(next % steps.size())
                .equals(steps.get((next - 1) % steps.size()).reversed());
    }

    private boolean isOn(Step step, List<Long> ways) {
        Set<Long> candidates = waysOfStep.getOrDefault(step, Set.of());
        return !candidates.isEmpty() && ways.containsAll(candidates);
    }

    /** A link's id names its way and its first node. It ends no later than the next junction of required streets. */
    private void checkCover(long id, Item way, Set<Step> travelled, Set<String> uncovered, List<String> faults) {
        Map<Integer, Step> steps = isRequired(way) ? steps(way) : Map.of();
        boolean listed = false;
        for (int i = 0; i < way.list("nd").size(); i++) {
            Step step = steps.get(i);
            listed &= step == null
                    || requiredExits.getOrDefault(step.from(), Set.of()).size() <= 2;
            listed |= uncovered.contains("w" + id + "-" + i);
            if (step != null && !listed && !travelled.contains(step)) {
                faults.add("neither covered nor listed: way " + id + " after its node " + i);
            }
        }
    }
}
