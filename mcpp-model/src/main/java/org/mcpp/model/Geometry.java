package org.mcpp.model;

import java.util.Arrays;

/** Where the junctions lie and how the links run between them. Immutable. */
public final class Geometry {
    /** What the coordinates mean. Later versions may add constants. */
    public enum Kind {
        /** WGS84 degrees: x is longitude and y is latitude. */
        GEOGRAPHIC,
        /** Any flat coordinates, such as a projection or pixels. */
        PLANE
    }

    private final Kind kind;
    private final double[] junctionPoints;
    private final double[][] bends;
    private final String sourceSystem;

    private Geometry(Kind kind, double[] junctionPoints, double[][] bends) {
        this.kind = kind;
        this.junctionPoints = junctionPoints.clone();
        this.bends = Arrays.stream(bends).map(double[]::clone).toArray(double[][]::new);
        sourceSystem = "";
    }

    private Geometry(Geometry points, String sourceSystem) {
        kind = points.kind;
        junctionPoints = points.junctionPoints;
        bends = points.bends;
        this.sourceSystem = sourceSystem;
    }

    /**
     * Returns a geometry with straight links.
     *
     * @param junctionPoints x and y of each junction in turn; NaN where a place is unknown
     */
    public static Geometry of(Kind kind, double[] junctionPoints) {
        return new Geometry(kind, junctionPoints, new double[0][]);
    }

    /**
     * Returns a geometry with shaped links.
     *
     * @param junctionPoints x and y of each junction in turn; NaN where a place is unknown
     * @param bends for each link, x and y of the points strictly between its ends, in the order it was written
     */
    public static Geometry of(Kind kind, double[] junctionPoints, double[][] bends) {
        return new Geometry(kind, junctionPoints, bends);
    }

    /** Returns what the coordinates mean. */
    public Kind kind() {
        return kind;
    }

    /** Returns this geometry with a {@link #sourceSystem()}. */
    public Geometry withSourceSystem(String system) {
        return new Geometry(this, system);
    }

    /**
     * Returns the coordinate system from which these degrees were converted, as a code such as {@code EPSG:2249} or as
     * well-known text. It is the empty string if the input gave the coordinates as they are.
     */
    public String sourceSystem() {
        return sourceSystem;
    }

    /** Returns a junction's x or longitude, or NaN if it is unknown. */
    public double x(int junction) {
        return junctionPoints[2 * junction];
    }

    /** Returns a junction's y or latitude, or NaN if it is unknown. */
    public double y(int junction) {
        return junctionPoints[2 * junction + 1];
    }

    boolean fits(int junctionCount, int linkCount) {
        return junctionPoints.length == 2 * junctionCount && (bends.length == 0 || bends.length == linkCount);
    }

    double[] shape(int arc, int tail, int head) {
        double[] between = bends.length == 0 ? new double[0] : bends[Arcs.link(arc)];
        double[] points = new double[between.length + 4];
        System.arraycopy(junctionPoints, 2 * tail, points, 0, 2);
        for (int i = 0; i < between.length; i += 2) {
            System.arraycopy(between, Arcs.isForward(arc) ? i : between.length - 2 - i, points, i + 2, 2);
        }
        System.arraycopy(junctionPoints, 2 * head, points, points.length - 2, 2);
        return points;
    }
}
