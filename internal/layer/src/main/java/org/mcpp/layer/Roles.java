package org.mcpp.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.Rates;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.DecimalMark;
import org.mcpp.input.table.Field;

/**
 * Which field plays which role. The user's word goes first, then the dialect's, then the fields' names. A guess by
 * name is checked against the values, and given up with a note if they do not fit.
 */
final class Roles {
    private static final Set<Column> NUMERIC = EnumSet.of(Column.COST, Column.REVERSE_COST);
    private static final int FIELDS_LISTED = 40;

    static {
        NUMERIC.addAll(EnumSet.range(Column.EARLIEST, Column.TO_LAT));
    }

    final Layer layer;
    final Dialect dialect;

    private final ReadRequest request;
    private final FieldChoices choices;
    private final Map<Column, List<FieldValues>> fields = new EnumMap<>(Column.class);
    private final DecimalMark decimalMark;

    Roles(Layer layer) {
        this.layer = layer;
        request = layer.request;
        dialect = Dialect.of(layer);
        choices = new FieldChoices(request.options());
        decimalMark = new DecimalMark(request, layer.suggestsDecimalComma, this::offerNumbers);
        for (Column role : Column.ofLinks()) {
            if (isGiven(role)) {
                choices.name(role).ifPresent(name -> assign(role, named(role, name)));
            } else if (dialect.roles().containsKey(role)) {
                layer.find(dialect.roles().get(role)).ifPresent(field -> assign(role, field));
            } else if (isFoundByName(role)) {
                guess(role);
            }
        }
        if (layer.geometryField != null) {
            assign(Column.GEOMETRY, layer.geometryField);
        }
        checkPriority();
        if (isGuessed(Column.TIME) && field(Column.TIME).share(Roles::isDuration) < 0.5) {
            giveUp(Column.TIME, "holds no travel times");
        }
    }

    /** Files had columns named like the roles for vehicles before those meant anything, so these must be asked for. */
    private boolean isFoundByName(Column role) {
        return switch (role) {
            case ONEWAY, GEOMETRY, PASSES, BOTH_DIRECTIONS -> false;
            case DEMAND -> Rates.wantsDemands(request.options());
            default -> true;
        };
    }

    private FieldValues named(Column role, String name) {
        return layer.find(name)
                .orElseThrow(() -> request.error("--field %s=%s: there is no such field. The fields are: %s"
                        .formatted(role.header(), name, listFields())));
    }

    String listFields() {
        return layer.fields().stream()
                .limit(FIELDS_LISTED)
                .map(field -> TextInput.quote(field.name()))
                .collect(Collectors.joining(", "));
    }

    /** Returns the fields whose names fit a role, the best first. */
    List<FieldValues> candidates(Column role) {
        List<FieldValues> found = new ArrayList<>();
        for (FieldValues field : layer.fields()) {
            if (role.rankOfKey(field.key()) >= 0 && !plays(field)) {
                found.add(field);
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(field -> role.rankOfKey(field.key())));
        }
        return found;
    }

    /** Features may spell one field in several ways, so fields that never share a row count as one. */
    private void guess(Column role) {
        List<FieldValues> taken = new ArrayList<>();
        for (FieldValues field : candidates(role)) {
            FieldValues best = taken.isEmpty() ? field : taken.get(0);
            boolean own = role.isOwnName(field.name());
            if (taken.isEmpty() || (own && taken.stream().noneMatch(field::overlaps))) {
                taken.add(field);
            } else if (layer.kind == Layer.Kind.TABLE && field.key().equals(best.key())) {
                throw request.error("the columns %s and %s mean the same; rename one, or choose with --field %s=NAME"
                        .formatted(
                                TextInput.quote(best.name()),
                                TextInput.quote(field.name().replaceFirst(" \\[\\d+]$", "")),
                                role.header()));
            }
        }
        if (!taken.isEmpty()) {
            fields.put(role, taken);
        }
    }

    private void checkPriority() {
        if (!isGuessed(Column.PRIORITY)) {
            return;
        }
        FieldValues field = field(Column.PRIORITY);
        double whole = field.share(value -> value.matches("\\d{1,9}([.,]0*)?"));
        // A few words among numbers are slips, and are refused by their line. Fractions are no classes at all.
        if (whole < 0.5 || (whole < 1 && field.share(Numbers::isNumber) == 1)) {
            giveUp(Column.PRIORITY, "holds no classes such as 1 and 2");
        } else if (layer.kind == Layer.Kind.FEATURES && field.tally().size() > FieldValues.MOST_TALLIED) {
            request.warn("the field %s orders the work in over %s classes; if it is a score, give --field priority=none"
                    .formatted(TextInput.quote(field.name()), FieldValues.MOST_TALLIED));
        }
    }

    private static boolean isDuration(String value) {
        return Numbers.isNumber(value) || value.matches("[\\d:]+");
    }

    /** Takes a guess back, and says why. */
    void giveUp(Column role, String reason) {
        request.note(
                "The field %s %s, so it is not the %s.".formatted(field(role).describe(), reason, role.header()));
        drop(role);
    }

    void drop(Column role) {
        fields.remove(role);
    }

    void assign(Column role, FieldValues field) {
        fields.put(role, List.of(field));
    }

    boolean has(Column role) {
        return fields.containsKey(role);
    }

    /** Tells whether the user said which field plays a role, or that none does. */
    boolean isGiven(Column role) {
        return choices.isGiven(role);
    }

    boolean isGuessed(Column role) {
        return has(role) && !isGiven(role);
    }

    /** Tells whether a field has a role. */
    boolean plays(FieldValues field) {
        for (List<FieldValues> taken : fields.values()) {
            if (taken.contains(field)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the main field of a role that {@link #has} one. */
    FieldValues field(Column role) {
        return Objects.requireNonNull(fields.get(role)).get(0);
    }

    /** Returns what the file calls a role's field. */
    String nameOf(Column role) {
        return has(role) ? field(role).name() : role.header();
    }

    /** Returns each role with its field, as {@code --field} would take them. */
    String describe() {
        StringJoiner list = new StringJoiner(", ");
        fields.forEach((role, taken) -> {
            if (taken.get(0).count() > 0 || taken.size() > 1 || role == Column.GEOMETRY) {
                list.add(role.header() + "=" + taken.get(0).name().replaceAll("\\p{Cc}", " "));
            }
        });
        return list.toString();
    }

    private void offerNumbers(Predicate<String> wantsMore) {
        for (int row = 0; row < layer.rowCount(); row++) {
            for (Column role : NUMERIC) {
                if (has(role)
                        && !field(role).isStoredNumber(row)
                        && !wantsMore.test(field(role).get(row))) {
                    return;
                }
            }
        }
    }

    /** Returns a row's values by their roles. */
    Cells cells(int row) {
        return new RowCells(row);
    }

    private final class RowCells implements Cells {
        private final int row;

        RowCells(int row) {
            this.row = row;
        }

        @Override
        public String get(Field role) {
            List<FieldValues> taken = fields.getOrDefault(role, List.of());
            String value = "";
            for (int i = 0; i < taken.size() && value.isEmpty(); i++) {
                value = taken.get(i).get(row);
            }
            return value;
        }

        @Override
        public boolean has(Field role) {
            return fields.containsKey(role);
        }

        @Override
        public InputException error(String cause) {
            return layer.error(row, cause);
        }

        @Override
        public String describe(Field role) {
            return nameOf((Column) role) + " " + TextInput.quote(get(role));
        }

        @Override
        public char decimalMark(Field role) {
            return field((Column) role).isStoredNumber(row) ? '.' : decimalMark.of(this, role);
        }
    }
}
