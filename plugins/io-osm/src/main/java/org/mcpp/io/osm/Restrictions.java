package org.mcpp.io.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcpp.input.osm.Profile;
import org.mcpp.io.osm.Extract.Member;
import org.mcpp.io.osm.Extract.Relation;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/**
 * Turns restriction relations into banned sequences of arcs. Where a way runs through the via node and the relation
 * has two readings, both are obeyed.
 */
final class Restrictions {
    private static final int MAX_VIA_WAYS = 100;
    private static final Set<String> NO_BANS = Set.of("give_way", "stop", "none");

    enum Outcome {
        APPLIED,
        /** It binds other traffic, holds only at times, or bans nothing. */
        OTHER_TRAFFIC,
        /** It bans a move that the network does not have. */
        IMPOSSIBLE_ANYWAY,
        UNKNOWN_KIND,
        MALFORMED
    }

    private final Network network;
    private final Profile profile;
    private final ProblemBuilder problem;
    private final long[] wayOfLink;
    private final Map<Long, List<Integer>> linksOfWay = new HashMap<>();
    private final Map<Integer, List<Integer>> exits = new HashMap<>();

    Restrictions(Network network, long[] wayOfLink, Profile profile, ProblemBuilder problem) {
        this.network = network;
        this.profile = profile;
        this.problem = problem;
        this.wayOfLink = wayOfLink;
        for (int link = 0; link < wayOfLink.length; link++) {
            linksOfWay
                    .computeIfAbsent(wayOfLink[link], way -> new ArrayList<>())
                    .add(link);
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            exits.computeIfAbsent(network.tail(arc), junction -> new ArrayList<>())
                    .add(arc);
        }
    }

    Outcome apply(Relation relation) {
        String kind = kind(relation.tags());
        boolean stated = relation.tags().keySet().stream().anyMatch(key -> key.startsWith("restriction"));
        if (stated && (kind.isEmpty() || kind.endsWith("_on_red") || NO_BANS.contains(kind))) {
            return Outcome.OTHER_TRAFFIC;
        }
        if (!kind.startsWith("only_") && !kind.startsWith("no_")) {
            return Outcome.UNKNOWN_KIND;
        }
        List<Long> from = members(relation, "way", "from");
        List<Long> to = members(relation, "way", "to");
        List<Long> viaNodes = members(relation, "node", "via");
        List<Long> viaWays = members(relation, "way", "via");
        boolean only = kind.startsWith("only_");
        boolean oneVia = viaWays.isEmpty() ? viaNodes.size() == 1 : viaWays.size() <= MAX_VIA_WAYS;
        if (from.isEmpty() || to.isEmpty() || !oneVia) {
            return Outcome.MALFORMED;
        }
        if (from.stream().noneMatch(linksOfWay::containsKey)
                || !linksOfWay.keySet().containsAll(viaWays)) {
            return Outcome.IMPOSSIBLE_ANYWAY;
        }
        List<List<Integer>> approaches =
                viaWays.isEmpty() ? approachesToNode(from, viaNodes.get(0)) : approachesAlong(from, viaWays);
        Outcome outcome = approaches.isEmpty() && !viaWays.isEmpty() ? Outcome.MALFORMED : Outcome.IMPOSSIBLE_ANYWAY;
        for (List<Integer> approach : approaches) {
            if (approach.stream().allMatch(network::isOpen) || only) {
                Outcome next = only ? allowOnly(approach, to, kind) : ban(approach, to, kind);
                outcome = outcome == Outcome.APPLIED ? outcome : next;
            }
        }
        return outcome;
    }

    /** Returns the restriction's value for this profile, or the empty string if it does not bind it. */
    private String kind(Map<String, String> tags) {
        List<String> modes = profile.modes();
        if (Arrays.stream(tags.getOrDefault("except", "").split("[;,]", -1)).anyMatch(m -> modes.contains(m.strip()))) {
            return "";
        }
        for (String mode : modes) {
            String value = tags.get("restriction:" + mode);
            if (value != null) {
                return value;
            }
        }
        String type = tags.getOrDefault("type", "");
        boolean binds = type.equals("restriction")
                ? profile != Profile.FOOT
                : modes.contains(type.substring(type.indexOf(':') + 1));
        return binds ? tags.getOrDefault("restriction", "") : "";
    }

    private static List<Long> members(Relation relation, String type, String role) {
        return relation.members().stream()
                .filter(member -> member.type().equals(type) && member.role().equals(role))
                .map(Member::id)
                .distinct()
                .toList();
    }

    private List<List<Integer>> approachesToNode(List<Long> from, long node) {
        OptionalInt via = network.findJunction(Long.toString(node));
        return via.isEmpty()
                ? List.of()
                : leaving(via.getAsInt(), from).stream()
                        .map(arc -> List.of(Arcs.reverse(arc)))
                        .toList();
    }

    /** Returns each sequence of an arc of a from way and then all the via ways, which may be listed in any order. */
    private List<List<Integer>> approachesAlong(List<Long> from, List<Long> viaWays) {
        List<List<Integer>> approaches = new ArrayList<>();
        for (long way : from) {
            for (int link : linksOfWay.getOrDefault(way, List.of())) {
                for (int arc : new int[] {Arcs.forward(link), Arcs.backward(link)}) {
                    List<Integer> approach = new ArrayList<>(List.of(arc));
                    List<Long> left = new ArrayList<>(viaWays);
                    int before = left.size() + 1;
                    while (left.size() < before) {
                        before = left.size();
                        left.removeIf(via -> extend(approach, via));
                    }
                    if (left.isEmpty()) {
                        approaches.add(approach);
                    }
                }
            }
        }
        return approaches;
    }

    /** Adds a whole way to a sequence, if it is unbroken and one of its ends is there. */
    private boolean extend(List<Integer> sequence, long way) {
        List<Integer> links = linksOfWay.getOrDefault(way, List.of());
        int start = network.head(sequence.get(sequence.size() - 1));
        boolean forward = network.tail(Arcs.forward(links.get(0))) == start;
        List<Integer> arcs = new ArrayList<>();
        int at = start;
        for (int i = 0; i < links.size(); i++) {
            int arc = forward ? Arcs.forward(links.get(i)) : Arcs.backward(links.get(links.size() - 1 - i));
            if (network.tail(arc) != at) {
                return false;
            }
            arcs.add(arc);
            at = network.head(arc);
        }
        return sequence.addAll(arcs);
    }

    private Outcome ban(List<Integer> approach, List<Long> to, String kind) {
        List<Integer> named = namedExits(approach, to, kind);
        if (named.isEmpty()) {
            return to.stream().anyMatch(linksOfWay::containsKey) ? Outcome.MALFORMED : Outcome.IMPOSSIBLE_ANYWAY;
        }
        named.forEach(exit -> forbid(approach, exit));
        return named.stream().anyMatch(network::isOpen) ? Outcome.APPLIED : Outcome.IMPOSSIBLE_ANYWAY;
    }

    /** The other exits stay banned even if the one allowed is closed or leads off the map. */
    private Outcome allowOnly(List<Integer> approach, List<Long> to, String kind) {
        if (!network.isOpen(approach.get(0))) {
            return Outcome.IMPOSSIBLE_ANYWAY;
        }
        List<Integer> named = namedExits(approach, to, kind);
        if (!approach.stream().allMatch(network::isOpen)
                || (named.isEmpty() && to.stream().anyMatch(linksOfWay::containsKey))) {
            return Outcome.MALFORMED;
        }
        for (int length = 1; length <= approach.size(); length++) {
            List<Integer> allowed = length < approach.size() ? List.of(approach.get(length)) : named;
            for (int exit : exits.getOrDefault(network.head(approach.get(length - 1)), List.of())) {
                if (!allowed.contains(exit)) {
                    forbid(approach.subList(0, length), exit);
                }
            }
        }
        return Outcome.APPLIED;
    }

    /** When the to way is the one just travelled, the kind tells turning back from going on. */
    private List<Integer> namedExits(List<Integer> approach, List<Long> to, String kind) {
        int last = approach.get(approach.size() - 1);
        List<Integer> named = leaving(network.head(last), to);
        if (named.size() == 1 || !named.contains(Arcs.reverse(last)) || to.size() > 1) {
            return named;
        }
        return named.stream()
                .filter(exit -> (exit == Arcs.reverse(last)) == kind.endsWith("_u_turn"))
                .toList();
    }

    private List<Integer> leaving(int junction, List<Long> ways) {
        return exits.getOrDefault(junction, List.of()).stream()
                .filter(arc -> ways.contains(wayOfLink[Arcs.link(arc)]))
                .toList();
    }

    private void forbid(List<Integer> approach, int exit) {
        if (network.isOpen(exit)) {
            problem.forbidTurn(IntStream.concat(approach.stream().mapToInt(Integer::intValue), IntStream.of(exit))
                    .toArray());
        }
    }
}
