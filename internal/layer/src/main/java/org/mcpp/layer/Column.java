package org.mcpp.layer;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mcpp.input.table.Field;

/**
 * The roles that a table's column or a layer's field can play. Names ignore case, spaces and underscores.
 *
 * <p>A role has <em>own</em> names, and after a bar those <em>borrowed</em> from other programs. A borrowed name for
 * an end or a cost counts only where the lines cannot say the same, so that ids and costs in stored plans stay valid.
 */
public enum Column implements Field {
    FROM("from source node1 u startnode fromnode | fromnodeid fnode fnodeid startnodeid fromid sourceid startid "
            + "nodeidfrom anode fjunction fromjunction fromjct fjnctid fromintersectionid start origin"),
    TO("to target node2 v endnode tonode | tonodeid tnode tnodeid endnodeid toid targetid endid "
            + "nodeidto bnode tjunction tojunction tojct tjnctid tointersectionid end destination"),
    COST("cost length distance weight segmentlength lengthm distancem | lengthkm distancekm lengthft lengthmi "
            + "distancemi metres meters miles feet shapelength shapeleng shapelen stlength seglength len dist"),
    REVERSE_COST("reversecost"),
    ONEWAY("oneway directed | isoneway onewaydir onewaydirection onewaycode onewaytype onewayflag onewayind trafdir "
            + "trafficdir trafficdirection trafficflow dirtravel diroftravel traveldir traveldirection "
            + "directionality einbahn einbahnstrasse sensunique sentidounico sensounico eenrichting "
            + "direction dir flow flowdir flowdirection sens sentido richtung rijrichting"),
    REQUIRED("required"),
    ID("id"),
    NAME("name street streetname trail label segmentid | fullname fullstreetname roadname rdname stname strname "
            + "trailname linearnamefull name1 strasse strassenname straatnaam nom nombre"),
    PRIORITY("priority"),
    PASSES("passes"),
    BOTH_DIRECTIONS("bothdirections"),
    EARLIEST("earliest"),
    LATEST("latest"),
    TIME("time"),
    DEMAND("demand"),
    FROM_X("x1 fromx"),
    FROM_Y("y1 fromy"),
    TO_X("x2 tox"),
    TO_Y("y2 toy"),
    FROM_LON("lon1 fromlon startnodelongitude"),
    FROM_LAT("lat1 fromlat startnodelatitude"),
    TO_LON("lon2 tolon endnodelongitude"),
    // The Chinese Postman plugin for QGIS misspells its last column.
    TO_LAT("lat2 tolat endnodelatitude endnodelatititude"),
    GEOMETRY("geometry wkt geom thegeom shape"),
    HIGHWAY("highway"),
    FROM_LEVEL("fromlevel fzlev fzlevel fromzlev fromzlevel felev fromelev flevel fromlayer nodelevelf "
            + "startgradeseparation"),
    TO_LEVEL("tolevel tzlev tzlevel tozlev tozlevel telev toelev tlevel tolayer nodelevelt endgradeseparation"),
    LEVEL("layer zlevel zlev gradeseparation"),
    BRIDGE("bridge isbridge"),
    TUNNEL("tunnel istunnel"),
    JUNCTION("id node nodeid junction osmid"),
    X("x xcoord"),
    Y("y ycoord"),
    LON("lon longitude lng long"),
    LAT("lat latitude"),
    FROM_LINK("fromlink"),
    VIA("via"),
    TO_LINK("tolink");

    private static final String BAR = "|";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Column(String names) {
        this.names = List.of(names.split(" "));
    }

    /** Returns the roles of a link's fields. */
    static Set<Column> ofLinks() {
        return EnumSet.range(FROM, TUNNEL);
    }

    @Override
    public int rank(String header) {
        return rankOfKey(Field.key(header));
    }

    int rankOfKey(String key) {
        return names.indexOf(key);
    }

    boolean isOwnName(String header) {
        return rank(header) >= 0 && (!names.contains(BAR) || rank(header) < names.indexOf(BAR));
    }

    @Override
    public String header() {
        return this == JUNCTION ? "id" : name().toLowerCase(Locale.ROOT);
    }
}
