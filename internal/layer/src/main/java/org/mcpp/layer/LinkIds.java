package org.mcpp.layer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.table.Cells;
import org.mcpp.model.NetworkBuilder;

/**
 * Gives links their ids: from the id field if that tells the streets apart, else from the features' own ids or a
 * graph's ends, else none, so that positions serve. The pieces of a line add {@code -1}, {@code -2} and so on.
 */
final class LinkIds {
    private final Roles roles;
    private final Ends ends;
    private final boolean usesFeatureIds;
    private final List<String> ids = new ArrayList<>();

    LinkIds(Roles roles, Ends ends, List<Street> streets) {
        this.roles = roles;
        this.ends = ends;
        Street repeat = roles.has(Column.ID)
                ? firstRepeat(streets, row -> roles.cells(row).get(Column.ID))
                : null;
        if (repeat != null) {
            Cells cells = roles.cells(repeat.row);
            // Other tables refer to the links of an edge list by id, and a slip there must not renumber them all.
            boolean slip = roles.layer.kind == Layer.Kind.TABLE && roles.layer.lines.isEmpty();
            if (roles.isGiven(Column.ID) || slip) {
                throw cells.error("an earlier link has the " + cells.describe(Column.ID)
                        + " too; give each link its own id, or number them with --field id=none");
            }
            roles.giveUp(Column.ID, "has the same value on several streets");
        }
        FieldValues own = roles.layer.featureIds;
        usesFeatureIds = own.count() > 0 && !roles.isGiven(Column.ID) && firstRepeat(streets, own::get) == null;
    }

    private static @Nullable Street firstRepeat(List<Street> streets, IntFunction<String> idOfRow) {
        Set<String> seen = new HashSet<>();
        for (Street street : streets) {
            String id = idOfRow.apply(street.row);
            if (!id.isEmpty() && !seen.add(Normalizer.normalize(id, Normalizer.Form.NFC))) {
                return street;
            }
        }
        return null;
    }

    /** Notes the next link, which is the whole of its row if its piece is 0. */
    void add(int row, int piece) {
        Layer layer = roles.layer;
        String id = roles.cells(row).get(Column.ID);
        if (layer.kind == Layer.Kind.GRAPH && Cells.isBlank(id)) {
            String key = layer.graph.keys.get(row);
            id = ends.id(ends.from(row)) + "-" + ends.id(ends.to(row)) + (key.isEmpty() ? "" : "-" + key);
        } else if (id.isEmpty() && usesFeatureIds) {
            id = layer.featureIds.get(row);
        }
        ids.add(id.isEmpty() || piece == 0 ? id : id + "-" + piece);
    }

    /** An id that is taken after all, as a piece's or a position may be, gets {@code #} and the link's position. */
    void applyTo(NetworkBuilder network) {
        Set<String> taken = new HashSet<>();
        for (int link = 0; link < ids.size(); link++) {
            if (!ids.get(link).isEmpty()) {
                network.linkId(link, free(ids.get(link), link, taken));
            }
        }
        for (int link = 0; !taken.isEmpty() && link < ids.size(); link++) {
            if (ids.get(link).isEmpty() && taken.contains(Integer.toString(link + 1))) {
                network.linkId(link, free("#" + (link + 1), link, taken));
            }
        }
    }

    private static String free(String wanted, int link, Set<String> taken) {
        String id = wanted;
        while (!taken.add(Normalizer.normalize(id, Normalizer.Form.NFC))) {
            id += "#" + (link + 1);
        }
        return id;
    }
}
