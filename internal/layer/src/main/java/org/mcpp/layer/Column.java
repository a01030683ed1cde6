package org.mcpp.layer;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mcpp.input.table.Field;

/** The columns of tables, which are also the properties of features. Names ignore case, spaces and underscores. */
public enum Column implements Field {
    FROM("from", "source", "node1", "u", "startnode", "fromnode"),
    TO("to", "target", "node2", "v", "endnode", "tonode"),
    COST("cost", "length", "distance", "weight", "segmentlength", "lengthm", "distancem"),
    REVERSE_COST("reversecost"),
    ONEWAY("oneway", "directed"),
    REQUIRED("required"),
    ID("id"),
    NAME("name", "street", "streetname", "trail", "label", "segmentid"),
    PRIORITY("priority"),
    EARLIEST("earliest"),
    LATEST("latest"),
    TIME("time"),
    FROM_X("x1", "fromx"),
    FROM_Y("y1", "fromy"),
    TO_X("x2", "tox"),
    TO_Y("y2", "toy"),
    FROM_LON("lon1", "fromlon", "startnodelongitude"),
    FROM_LAT("lat1", "fromlat", "startnodelatitude"),
    TO_LON("lon2", "tolon", "endnodelongitude"),
    // The Chinese Postman plugin for QGIS misspells its last column.
    TO_LAT("lat2", "tolat", "endnodelatitude", "endnodelatititude"),
    JUNCTION("id", "node", "nodeid", "junction", "osmid"),
    X("x"),
    Y("y"),
    LON("lon", "longitude", "lng", "long"),
    LAT("lat", "latitude"),
    FROM_LINK("fromlink"),
    VIA("via"),
    TO_LINK("tolink");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Column(String... names) {
        this.names = List.of(names);
    }

    /** Returns the columns of an edge list. */
    public static Set<Column> ofLinks() {
        return EnumSet.range(FROM, TO_LAT);
    }

    /** Finds the column of an edge list that a header stands for. */
    public static Optional<Column> named(String header) {
        String key = Field.key(header);
        return ofLinks().stream().filter(column -> column.names.contains(key)).findFirst();
    }

    @Override
    public int rank(String header) {
        return names.indexOf(Field.key(header));
    }

    /** Tells whether a header says that its numbers are metres, as {@code length_m} and {@code Length (m)} do. */
    public static boolean isInMetres(String header) {
        String lower = header.toLowerCase(Locale.ROOT);
        return lower.endsWith("(m)") || lower.endsWith("[m]") || lower.endsWith("_m") || lower.endsWith(" m");
    }

    @Override
    public String header() {
        return this == JUNCTION ? "id" : name().toLowerCase(Locale.ROOT);
    }
}
