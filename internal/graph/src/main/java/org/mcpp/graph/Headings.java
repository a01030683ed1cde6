package org.mcpp.graph;

import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;

/** The directions in which arcs run, in degrees clockwise from north or up. NaN where coordinates are missing. */
public final class Headings {
    /** A smaller change of direction is no turn to the left or right. */
    public static final int TURN_DEGREES = 50;

    /** About ten metres: the first points of a street often bend round a kerb. */
    private static final double SIGHT_DEGREES = 9e-5;

    private final Network network;
    private final boolean geographic;

    public Headings(Network network) {
        this.network = network;
        geographic = network.geometry()
                .filter(places -> places.kind() == Geometry.Kind.GEOGRAPHIC)
                .isPresent();
    }

    public boolean isGeographic() {
        return geographic;
    }

    public double leaving(int arc) {
        if (network.geometry().isEmpty()) {
            return Double.NaN;
        }
        double[] shape = network.shape(arc);
        double shrink = geographic ? Math.cos(Math.toRadians(shape[1])) : 1;
        double east = 0;
        double north = 0;
        for (int i = 2; i < shape.length && Math.hypot(east, north) <= (geographic ? SIGHT_DEGREES : 0); i += 2) {
            east = geographic ? Math.IEEEremainder(shape[i] - shape[0], 360) * shrink : shape[i] - shape[0];
            north = shape[i + 1] - shape[1];
        }
        return east == 0 && north == 0 ? Double.NaN : Math.toDegrees(Math.atan2(east, north));
    }

    /** Returns the change of direction between two arcs, from -180 to 180; to the right is positive. */
    public double turn(int fromArc, int toArc) {
        return turnBetween(leaving(Arcs.reverse(fromArc)), leaving(toArc));
    }

    /** Returns the same for the headings in which the way back and the way on leave a junction. */
    public static double turnBetween(double back, double onward) {
        return Math.IEEEremainder(onward - back - 180, 360);
    }
}
