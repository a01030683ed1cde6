package org.mcpp.layer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Rates;
import org.mcpp.input.TextInput;
import org.mcpp.input.osm.Profile;
import org.mcpp.input.osm.WayRules;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.DecimalMark;
import org.mcpp.layer.OneWayCodes.Passage;
import org.mcpp.layer.geometry.Space;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * The one way from a {@link Layer} to a problem. It finds the fields' roles and the coordinate system, reads each row
 * as a street, joins the streets, and says what it understood.
 */
public final class LayerNetwork {
    /** The options that a reader heeds by using this class. */
    public static final Set<String> OPTIONS = options();

    private static final String DIRECTED = "directed";
    private static final String PROFILE = "profile";

    private final Layer layer;
    private final ReadRequest request;
    private final Roles roles;
    private final Ends ends;
    private final Space space;
    private final WayRules rules;
    private final boolean tagged;

    private LayerNetwork(Layer layer) {
        this.layer = layer;
        request = layer.request;
        OsmTags.unpack(layer);
        roles = new Roles(layer);
        ends = new Ends(roles);
        space = Space.of(layer.system, ends.expectsDegrees(), ends.allPoints(), request);
        rules = new WayRules(request.options());
        tagged = OsmTags.areIn(roles);
    }

    private static Set<String> options() {
        Set<String> names = new HashSet<>(WayRules.OPTIONS);
        names.addAll(List.of(TextInput.ENCODING, DecimalMark.OPTION, DIRECTED));
        names.addAll(Rates.OPTIONS);
        names.addAll(List.of(FieldChoices.OPTION, OneWayCodes.OPTION, Space.COORDINATES, Space.CRS));
        names.addAll(List.of(Joining.SNAP, Joining.JOIN_CROSSINGS));
        return Set.copyOf(names);
    }

    /** Returns the problem that a layer describes, or throws an {@link InputException} that names the cause. */
    public static Problem toProblem(Layer layer) {
        return new LayerNetwork(layer).build();
    }

    private Problem build() {
        List<Street> streets = findStreets();
        Costs costs = new Costs(roles, space, streets, this::drawnMetres);
        OneWays oneWays = new OneWays(roles, tagged);
        NearMisses.warnOfColumns(roles);
        streets = readRules(streets, costs, oneWays);
        boolean named = ends.decide(streets, space, Joining.snapDistance(space, request));
        if (named) {
            streets = pairArcs(streets);
            EnumSet.range(Column.FROM_LEVEL, Column.TUNNEL).forEach(roles::drop);
            warnOfIdle(
                    List.of(Joining.JOIN_CROSSINGS),
                    "the rows name their junctions; to join the lines instead, give --field from=none");
        }
        LayerLinks links = new LayerLinks(roles, ends, space, costs, new LinkIds(roles, ends, streets));
        if (named) {
            links.addBetweenNamedEnds(streets);
        } else {
            List<Street> drawn =
                    streets.stream().filter(street -> hasLines(street.row)).toList();
            Joining.note(request, "Rows left out because they have no line", streets.size() - drawn.size());
            Joining.join(drawn, roles, ends, space, work -> links.addPieces(drawn, work));
        }
        boolean openStreetMap = tagged || roles.dialect.isFromOpenStreetMap();
        Problem problem =
                links.build(layer.credit.isEmpty() && openStreetMap ? WayRules.CREDIT : layer.credit, builder -> {
                    if (openStreetMap && isAsked(PROFILE) && costs.metresPerUnit() > 0) {
                        builder.uTurnCost(rules.uTurnCost()
                                .divide(BigDecimal.valueOf(costs.metresPerUnit()), 3, RoundingMode.HALF_EVEN));
                    }
                });
        describe(problem.network());
        return problem;
    }

    private boolean isAsked(String option) {
        return request.options().names().contains(option);
    }

    private boolean hasLines(int row) {
        return !ends.linesOf(row).isEmpty();
    }

    private List<Street> findStreets() {
        boolean needLines = layer.kind == Layer.Kind.FEATURES || !ends.areNamed();
        List<Street> streets = new ArrayList<>(layer.rowCount());
        for (int row = 0; row < layer.rowCount(); row++) {
            if (!needLines || hasLines(row)) {
                streets.add(new Street(row));
            }
        }
        if (streets.isEmpty()) {
            throw request.error(whyNoStreets());
        }
        Joining.note(request, "Lines left out because they have only one point", layer.loneDots);
        Joining.note(request, "Features left out because they are not lines", layer.rowCount() - streets.size());
        return streets;
    }

    private String whyNoStreets() {
        if (!layer.polygons().isEmpty()) {
            return "it holds polygons, but lines are needed; to cover the streets within them, "
                    + "give a map as the input and this file as --area";
        }
        if (layer.kind == Layer.Kind.FEATURES) {
            return "it holds %s, but lines are needed; export the streets as lines"
                    .formatted(layer.rowCount() > 0 ? "only points" : "no features");
        }
        return layer.rowCount() == 0
                ? "there are no links; the file may be cut short"
                : "there are no lines, and no columns for both ends; name them with --field from=NAME --field to=NAME."
                        + " The columns are: " + roles.listFields();
    }

    private double drawnMetres(Street street) {
        List<double[]> lines = layer.linesOf(street.row);
        double length = lines.isEmpty() || !space.isOnEarth() ? Double.NaN : 0;
        for (double[] line : lines) {
            length += space.length(line) * space.metresPerUnit();
        }
        return length;
    }

    /** Gives each street its costs, directions and duty, and returns those that the profile does not rule out. */
    private List<Street> readRules(List<Street> streets, Costs costs, OneWays oneWays) {
        // OSMnx has chosen its streets for a way of travelling already.
        boolean byTags = tagged
                && (roles.dialect != Dialect.OSMNX || WayRules.OPTIONS.stream().anyMatch(this::isAsked));
        boolean walking = rules.profile() == Profile.FOOT;
        boolean allOneWay = request.options().isOn(DIRECTED);
        Consumer<Street> access = roles.dialect.access(layer, rules.profile());
        List<Street> open = new ArrayList<>(streets.size());
        for (Street street : streets) {
            Cells cells = roles.cells(street.row);
            costs.read(street, cells);
            Passage passage = byTags || walking ? walkingPassage(byTags, oneWays, cells) : oneWays.of(cells);
            if (walking && !street.isClosed()) {
                street.forward = true;
                street.backward = true;
            }
            street.restrict(
                    passage == Passage.BOTH || passage == Passage.FORWARD,
                    passage == Passage.BOTH || passage == Passage.BACKWARD);
            street.restrict(true, !allOneWay || !street.forward);
            street.required = cells.flag(Column.REQUIRED, true);
            boolean wasOpen = !street.isClosed();
            access.accept(street);
            if (!wasOpen || !street.isClosed()) {
                open.add(street);
            }
        }
        Joining.note(
                request,
                "Rows left out as closed to the " + rules.profile().label() + " profile",
                streets.size() - open.size());
        if (open.isEmpty()) {
            throw request.error("no row is open to the " + rules.profile().label() + " profile; try another --profile");
        }
        if (!tagged) {
            warnOfIdle(
                    List.of("roads", "road-priority"),
                    "no field holds OpenStreetMap's road classes; name one with "
                            + "--field highway=NAME, or use --require");
        }
        return byTags ? OsmTags.judge(open, roles, oneWays, street -> metresOf(street, costs)) : open;
    }

    /** Tags are judged later. A walker heeds only what is closed, and need not be asked about a doubtful code. */
    private static Passage walkingPassage(boolean byTags, OneWays oneWays, Cells cells) {
        return !byTags && oneWays.closes(cells) ? Passage.CLOSED : Passage.BOTH;
    }

    private double metresOf(Street street, Costs costs) {
        double drawn = drawnMetres(street);
        return Double.isNaN(drawn) && street.cost != null ? street.cost.doubleValue() * costs.metresPerUnit() : drawn;
    }

    private void warnOfIdle(List<String> options, String reason) {
        for (String option : options) {
            if (isAsked(option)) {
                request.warn("--" + option + " has no effect, since " + reason);
            }
        }
    }

    private List<Street> pairArcs(List<Street> streets) {
        if (layer.kind != Layer.Kind.GRAPH && roles.dialect == Dialect.PLAIN) {
            return streets;
        }
        if (isMadeAllOneWay()) {
            request.note("The graph was made with OSMnx's all_oneway, so each edge is a street, one-way by its tags.");
            FieldValues junction = layer.find("junction").orElse(new FieldValues("junction"));
            for (Street street : streets) {
                // OSMnx has turned a way with oneway=-1 round already, and kept its tag.
                boolean oneWay = street.forward != street.backward
                        || (junction.get(street.row).matches("roundabout|circular") && rules.profile() != Profile.FOOT);
                if (oneWay && !street.isClosed()) {
                    street.forward = true;
                    street.backward = false;
                }
            }
            return streets;
        }
        IntPredicate isArc = roles.dialect.arcs(layer);
        boolean loneIsOneWay =
                rules.profile() != Profile.FOOT && (layer.kind == Layer.Kind.GRAPH || roles.dialect == Dialect.GMNS);
        return Twins.merge(
                streets,
                roles,
                ends,
                street -> isArc.test(street.row) && street.forward && street.backward,
                loneIsOneWay);
    }

    /** OSMnx otherwise gives every edge True or False. */
    private boolean isMadeAllOneWay() {
        return layer.graph.fromOsmnx
                && tagged
                && !roles.isGiven(Column.ONEWAY)
                && (!roles.has(Column.ONEWAY)
                        || roles.field(Column.ONEWAY).tally().keySet().stream()
                                .noneMatch(value -> value.matches("(?i)true|false")));
    }

    private void describe(Network network) {
        String fields = roles.describe();
        request.note("Fields%s: %s%s."
                .formatted(
                        roles.dialect == Dialect.PLAIN ? "" : " of " + roles.dialect.label,
                        fields.isEmpty() ? "none has a role" : fields,
                        roles.has(Column.COST) ? "" : "; the cost is each line's length"));
        int oneWay = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            oneWay += network.isOpen(Arcs.forward(link)) != network.isOpen(Arcs.backward(link)) ? 1 : 0;
        }
        request.note("One-way links: " + oneWay + " of " + network.linkCount() + ".");
        if (network.geometry().isPresent()) {
            request.note("Coordinate system: " + space.describe() + ".");
        }
    }
}
