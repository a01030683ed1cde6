package org.mcpp.fetch;

/**
 * One place that bears a name.
 *
 * @param kind what it is, such as "town" or "park"
 * @param hasOutline false if the map has only a point or a line for it, so that the boundary is a box around that
 */
public record PlaceMatch(Boundary boundary, String kind, boolean hasOutline) {
    /** Returns its kind and size. */
    public String detail() {
        return (kind.isEmpty() ? "" : kind + ", ")
                + (hasOutline ? "" : "no boundary, so a box of ")
                + boundary.extent();
    }
}
