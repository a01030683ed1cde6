package org.mcpp.io.output;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Options;
import org.mcpp.layer.geometry.CoordinateSystem;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;

/** Lines and points with properties, in the coordinate system that a GIS format should have. Made as they are read. */
public final class Features implements Iterable<Features.Item> {
    private static final String WGS84 = "wgs84";

    /** The options that a writer heeds by writing features. */
    public static final Set<String> OPTIONS = Set.of(KeptFields.OPTION, WGS84);

    /** Converting back leaves noise in the last digits. */
    private static final double PARTS_OF_A_UNIT = 1e4;

    private final Network network;
    private final int count;
    private final IntFunction<Item> items;
    private final @Nullable CoordinateSystem system;

    /**
     * One feature.
     *
     * @param properties strings, booleans and numbers
     * @param points x and y in turn, NaN where a place is unknown
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Item(Map<String, Object> properties, double[] points) {
        /** Tells whether it is a point and not a line. */
        public boolean isPoint() {
            return points.length == 2;
        }
    }

    /** Takes items in the network's coordinates, to give them in the input's own system unless the user says no. */
    public Features(Network network, Options options, int count, IntFunction<Item> items) {
        this(network, count, items, systemOf(network.geometry().orElseThrow(), options));
    }

    private Features(Network network, int count, IntFunction<Item> items, @Nullable CoordinateSystem system) {
        this.network = network;
        this.count = count;
        this.items = items;
        this.system = system;
    }

    private static @Nullable CoordinateSystem systemOf(Geometry geometry, Options options) {
        if (geometry.kind() != Geometry.Kind.GEOGRAPHIC) {
            return null;
        }
        return CoordinateSystem.sourceOf(geometry)
                .filter(source -> !options.isOn(WGS84)
                        && (source.code() > 0 || source.wellKnownText().isPresent()))
                .orElse(CoordinateSystem.WGS84);
    }

    /** Returns these features for a format that can name a system only by its EPSG code. */
    Features withCodedSystem() {
        return system == null || system.code() > 0 ? this : new Features(network, count, items, CoordinateSystem.WGS84);
    }

    /** Returns the system of the points, or nothing for plane coordinates. */
    public Optional<CoordinateSystem> system() {
        return Optional.ofNullable(system);
    }

    /** Returns the credit that the data's licence asks for, or the empty string. */
    public String credit() {
        return network.credit();
    }

    @Override
    public Iterator<Item> iterator() {
        return IntStream.range(0, count).mapToObj(this::item).iterator();
    }

    private Item item(int index) {
        Item item = items.apply(index);
        if (system != null && !system.isPlainDegrees()) {
            double[] points = item.points();
            system.fromDegrees(points);
            if (!system.isGeographic()) {
                Arrays.setAll(points, i -> Math.rint(points[i] * PARTS_OF_A_UNIT) / PARTS_OF_A_UNIT);
            }
        }
        return item;
    }
}
