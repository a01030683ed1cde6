package org.mcpp.layer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.layer.geometry.Crossings;
import org.mcpp.layer.geometry.Linework;
import org.mcpp.layer.geometry.Snapping;
import org.mcpp.layer.geometry.Space;

/** Makes streets' lines meet: parts levels, snaps loose ends, and joins crossings or warns of them. */
final class Joining {
    static final String SNAP = "snap";
    static final String JOIN_CROSSINGS = "join-crossings";

    private static final double DEFAULT_SNAP_METRES = 0.5;
    private static final int MAX_SNAP = 1000;

    private Joining() {}

    static double snapDistance(Space space, ReadRequest request) {
        return Space.distanceOption(request, SNAP, space.isOnEarth() ? DEFAULT_SNAP_METRES : 0, 0, MAX_SNAP);
    }

    /** Gives the lines of all streets, in order, to code that only reads them. */
    static void join(List<Street> streets, Roles roles, Ends ends, Space space, Consumer<Linework> user) {
        ReadRequest request = roles.layer.request;
        Levels levels = new Levels(roles);
        Linework work = new Linework(space);
        IntStream.Builder rows = IntStream.builder();
        for (Street street : streets) {
            List<double[]> lines = ends.linesOf(street.row);
            for (int part = 0; part < lines.size(); part++) {
                work.add(lines.get(part), levels.of(street, part, lines.size()));
                rows.add(street.row);
            }
        }
        // In OpenStreetMap a shared point is always a junction, and a crossing without one never is.
        boolean tagged = roles.has(Column.HIGHWAY);
        note(
                request,
                "Points where a bridge or tunnel passes a street without joining it",
                tagged ? 0 : work.separateLevels());
        double snap = snapDistance(space, request);
        if (snap > 0) {
            Snapping snapping = new Snapping(work, snap, request);
            note(request, "Loose ends joined to a line within the --snap distance", snapping.joins());
            note(
                    request,
                    "Loose ends that --snap %s would join to a line nearby".formatted(Snapping.NEAR_MISS_METRES),
                    tagged ? 0 : snapping.nearMisses());
        }
        if (request.options().isOn(JOIN_CROSSINGS)) {
            note(request, "Crossings joined", Crossings.join(work, request).count());
            user.accept(work);
        } else if (tagged) {
            user.accept(work);
        } else {
            // The search takes as long as making the links, and changes nothing.
            CompletableFuture<Crossings> search = CompletableFuture.supplyAsync(() -> Crossings.find(work));
            user.accept(work);
            warnOfCrossings(await(search), rows.build().toArray(), roles);
        }
    }

    private static Crossings await(CompletableFuture<Crossings> search) {
        try {
            return search.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw e;
        }
    }

    private static void warnOfCrossings(Crossings crossings, int[] rowOfLine, Roles roles) {
        if (crossings.count() > 0) {
            List<String> example = crossings.example().stream()
                    .map(line -> describe(rowOfLine[line], roles))
                    .toList();
            roles.layer.request.warn(("places where lines cross without a shared point: %s%s, as do %s and %s. They "
                            + "count as bridges; if they are junctions, give --join-crossings")
                    .formatted(
                            crossings.count(),
                            crossings.isCutShort() ? " or more" : "",
                            example.get(0),
                            example.get(1)));
        }
    }

    private static String describe(int row, Roles roles) {
        String name = roles.cells(row).get(Column.NAME);
        return roles.layer.describe(row) + (name.isEmpty() ? "" : " (" + TextInput.quote(name) + ")");
    }

    static void note(ReadRequest request, String what, long count) {
        if (count > 0) {
            request.note(what + ": " + count + ".");
        }
    }
}
