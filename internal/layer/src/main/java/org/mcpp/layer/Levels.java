package org.mcpp.layer;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Linework;

/** Reads how high each street lies: from the levels of its ends, or from its layer, bridge and tunnel fields. */
final class Levels {
    private static final int MOST_LEVELS = 12;

    private final Roles roles;
    private final boolean ofEnds;
    private final Map<String, Integer> codes = new HashMap<>(Map.of("", 0));

    Levels(Roles roles) {
        this.roles = roles;
        ofEnds = fits(Column.FROM_LEVEL) && fits(Column.TO_LEVEL);
        for (Column role : EnumSet.range(Column.FROM_LEVEL, Column.TUNNEL)) {
            boolean end = role == Column.FROM_LEVEL || role == Column.TO_LEVEL;
            if (end != ofEnds || (!end && !(fits(role) && isMostlyGround(role)))) {
                roles.drop(role);
            }
        }
    }

    /** Heights in metres, and the names of a drawing's layers, go by the same names as levels. */
    private boolean fits(Column role) {
        if (!roles.isGuessed(role)) {
            return roles.has(role);
        }
        Set<String> values = roles.field(role).tally().keySet();
        boolean flag = role == Column.BRIDGE || role == Column.TUNNEL;
        return values.size() <= MOST_LEVELS
                && (flag || values.stream().allMatch(value -> value.matches("-?\\d(\\.0)?|[A-Z*$]")));
    }

    private boolean isMostlyGround(Column role) {
        FieldValues field = roles.field(role);
        return roles.isGiven(role)
                || field.count() * field.share(value -> !isGround(value)) <= roles.layer.rowCount() / 2.0;
    }

    private static boolean isGround(String value) {
        return Cells.isBlank(value) || !Cells.yesOrNo(value).orElse(true);
    }

    /** Returns the level of one of a street's lines. The levels of the ends belong to its first and last. */
    Linework.Level of(Street street, int part, int partCount) {
        Cells cells = roles.cells(street.row);
        if (ofEnds) {
            int from = codeOf(cells.get(Column.FROM_LEVEL));
            int to = codeOf(cells.get(Column.TO_LEVEL));
            int between = Math.min(from, to);
            return new Linework.Level(part == 0 ? from : between, part == partCount - 1 ? to : between, true);
        }
        int level = codeOf(cells.get(Column.LEVEL));
        if (level == 0 && !isGround(cells.get(Column.BRIDGE))) {
            level = codeOf("1");
        } else if (level == 0 && !isGround(cells.get(Column.TUNNEL))) {
            level = codeOf("-1");
        }
        return level == 0 ? Linework.Level.GROUND : new Linework.Level(level, level, false);
    }

    /** Only whether two levels are the same matters, so each is numbered as it comes. */
    private int codeOf(String value) {
        String level = value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
        return Cells.isBlank(level) || level.equals("0") ? 0 : codes.computeIfAbsent(level, key -> codes.size());
    }
}
