package org.mcpp.io.osm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Rates;
import org.mcpp.input.osm.WayRules;
import org.mcpp.input.osm.WayUse;
import org.mcpp.io.osm.Extract.Way;
import org.mcpp.model.Attributes;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Cuts the usable ways of an extract into links: at shared nodes, at barriers and where nodes are missing.
 *
 * <p>A junction's id is its node's, and the far side of a barrier adds {@code b}. A link's id is {@code w}, its way's
 * id, a hyphen and the position in the way of its first node, from 0.
 */
final class Streets {
    /** A whole map of this size has at least a crossing or a gate. */
    private static final int POINTS_WITH_SOME_TAG = 1000;

    private final Extract extract;
    private final Points points;
    private final WayRules rules;
    private final ReadRequest request;
    private final Tally tally;
    private final NetworkBuilder network = Network.builder().inMetres().credit(WayRules.CREDIT);
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Stretch> stretchOfLink = new ArrayList<>();
    private final List<double[]> bends = new ArrayList<>();
    private final List<Integer> pointOfJunction = new ArrayList<>();
    private final BitSet junctions = new BitSet();
    private final BitSet barriers = new BitSet();
    private final BitSet barriersReached = new BitSet();
    private final int[] degrees;

    /** Part of a way with no node missing, and where in the way each of its points stands. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stretch(Way way, WayUse use, int[] points, int[] positions) {}

    Streets(Extract extract, WayRules rules, ReadRequest request) {
        this.extract = extract;
        this.rules = rules;
        this.request = request;
        points = extract.points();
        degrees = new int[points.count()];
        tally = new Tally(rules);
    }

    Problem toProblem() {
        extract.ways().forEach(this::addWay);
        findBarriers();
        markRestrictedNodes();
        stretches.forEach(this::addLinks);
        refuseIfNothingToCover();
        if (!extract.hasTags()) {
            request.warn("no way has tags, so each is taken for a two-way street, with no barriers or turn "
                    + "restrictions; to get them, end the Overpass query with 'out body'");
        } else if (!extract.hasNodeTags() && points.count() > POINTS_WITH_SOME_TAG) {
            request.note("No node has tags, so gates and bollards are unknown. Overpass gives them with "
                    + "'(._;>;); out body;'.");
        }
        Network built = network.attributes(attributes()).build().withGeometry(geometry());
        ProblemBuilder problem = Problem.builder(built).uTurnCost(rules.uTurnCost());
        long[] wayOfLink = new long[built.linkCount()];
        for (int link = 0; link < wayOfLink.length; link++) {
            Stretch stretch = stretchOfLink.get(link);
            wayOfLink[link] = stretch.way().id();
            problem.required(link, stretch.use().isRequired());
            if (stretch.use().priority() > 0) {
                problem.priority(link, stretch.use().priority());
            }
        }
        if (!extract.restrictions().isEmpty()) {
            Restrictions restrictions = new Restrictions(built, wayOfLink, rules.profile(), problem);
            extract.restrictions().forEach(relation -> tally.addRestriction(relation, restrictions.apply(relation)));
        }
        TagRoles.apply(request, built, problem);
        new Rates(request).applyTo(problem, built);
        tally.report(request);
        return problem.build();
    }

    /** A link's fields are its way's tags and id. */
    private Attributes attributes() {
        Set<String> names = new TreeSet<>(List.of("id"));
        extract.ways().forEach(way -> names.addAll(way.tags().keySet()));
        long[] ids =
                stretchOfLink.stream().mapToLong(stretch -> stretch.way().id()).toArray();
        List<Map<String, String>> tags =
                stretchOfLink.stream().map(stretch -> stretch.way().tags()).toList();
        return Attributes.of(
                List.copyOf(names),
                (link, name) -> name.equals("id")
                        ? Long.toString(ids[link])
                        : tags.get(link).getOrDefault(name, ""));
    }

    private void refuseIfNothingToCover() {
        if (extract.ways().isEmpty()) {
            throw request.error("it has no ways with a highway tag; download the streets together with their nodes");
        }
        if (tally.isEmpty()) {
            throw request.error("its ways have no nodes with coordinates; download the nodes too, in Overpass with "
                    + "'(._;>;); out body;' or 'out geom;'");
        }
        if (stretchOfLink.stream().noneMatch(stretch -> stretch.use().isRequired())) {
            throw request.error("it has no street to cover with the %s profile; try another --profile, or --roads all"
                    .formatted(rules.profile().label()));
        }
    }

    private void addWay(Way way) {
        WayUse use = extract.hasTags() ? rules.use(way.tags()) : rules.untagged();
        long[] nodes = way.nodes();
        int[] run = new int[nodes.length];
        int[] positions = new int[nodes.length];
        int size = 0;
        double metres = 0;
        boolean clipped = false;
        for (int i = 0; i <= nodes.length; i++) {
            int point = i < nodes.length ? points.find(nodes[i]) : -1;
            if (point < 0) {
                if (size > 1 && !use.isClosed()) {
                    addStretch(new Stretch(way, use, Arrays.copyOf(run, size), Arrays.copyOf(positions, size)));
                }
                clipped |= i < nodes.length;
                size = 0;
            } else if (size == 0 || run[size - 1] != point) {
                metres += size == 0 ? 0 : points.metres(run[size - 1], point);
                positions[size] = i;
                run[size++] = point;
            }
        }
        tally.addWay(way, use, metres, clipped);
    }

    private void addStretch(Stretch stretch) {
        stretches.add(stretch);
        int[] run = stretch.points();
        for (int i = 0; i < run.length; i++) {
            boolean end = i == 0 || i == run.length - 1;
            if (end || degrees[run[i]] > 0) {
                junctions.set(run[i]);
            }
            degrees[run[i]] += end ? 1 : 2;
        }
    }

    private void findBarriers() {
        for (Map.Entry<Long, Map<String, String>> node : extract.barriers().entrySet()) {
            int point = points.find(node.getKey());
            if (point >= 0 && degrees[point] > 1 && rules.blocks(node.getValue())) {
                // On a junction, the map does not say which of the streets is barred.
                boolean cuts = degrees[point] == 2;
                barriers.set(point, cuts);
                junctions.set(point);
                tally.addBarrier(cuts);
            }
        }
    }

    /** A ban on turning back, say, may name a node where no other usable way joins. */
    private void markRestrictedNodes() {
        for (Extract.Relation relation : extract.restrictions()) {
            for (Extract.Member member : relation.members()) {
                int point = member.type().equals("node") && member.role().equals("via") ? points.find(member.id()) : -1;
                if (point >= 0) {
                    junctions.set(point);
                }
            }
        }
    }

    private void addLinks(Stretch stretch) {
        int[] run = stretch.points();
        int first = 0;
        double metres = 0;
        for (int i = 1; i < run.length; i++) {
            metres += points.metres(run[i - 1], run[i]);
            if (junctions.get(run[i])) {
                addLink(stretch, first, i, BigDecimal.valueOf(Math.round(10 * metres), 1));
                first = i;
                metres = 0;
            }
        }
    }

    private void addLink(Stretch stretch, int first, int last, BigDecimal cost) {
        int[] run = stretch.points();
        int link = network.addLink(
                junction(run[first]),
                junction(run[last]),
                stretch.use().forward() ? cost : null,
                stretch.use().backward() ? cost : null);
        network.linkId(link, "w" + stretch.way().id() + "-" + stretch.positions()[first]);
        Map<String, String> tags = stretch.way().tags();
        String name = tags.getOrDefault("name", tags.getOrDefault("ref", ""));
        if (!name.isEmpty()) {
            network.linkName(link, name);
        }
        stretchOfLink.add(stretch);
        double[] between = new double[2 * (last - first - 1)];
        for (int i = first + 1; i < last; i++) {
            between[2 * (i - first - 1)] = points.longitude(run[i]);
            between[2 * (i - first - 1) + 1] = points.latitude(run[i]);
        }
        bends.add(between);
    }

    private int junction(int point) {
        String id = Long.toString(points.id(point));
        int junction = network.junction(barriersReached.get(point) ? id + "b" : id);
        if (barriers.get(point)) {
            barriersReached.set(point);
        }
        if (junction == pointOfJunction.size()) {
            pointOfJunction.add(point);
        }
        return junction;
    }

    private Geometry geometry() {
        double[] places = new double[2 * pointOfJunction.size()];
        for (int junction = 0; junction < pointOfJunction.size(); junction++) {
            places[2 * junction] = points.longitude(pointOfJunction.get(junction));
            places[2 * junction + 1] = points.latitude(pointOfJunction.get(junction));
        }
        return Geometry.of(Geometry.Kind.GEOGRAPHIC, places, bends.toArray(double[][]::new));
    }
}
