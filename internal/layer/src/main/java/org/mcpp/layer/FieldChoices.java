package org.mcpp.layer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Field;

/** The user's word on which field plays which role, from {@code --field ROLE=NAME}. */
final class FieldChoices {
    static final String OPTION = "field";

    private static final String NONE = "none";

    private final Map<Column, String> names = new EnumMap<>(Column.class);

    FieldChoices(Options options) {
        for (String choice : options.all(OPTION)) {
            String[] parts = choice.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InputException(
                        "--field %s: give ROLE=NAME, as in oneway=DIRECTION or cost=none".formatted(choice));
            }
            names.put(roleOf(parts[0]), parts[1].strip());
        }
    }

    private static Column roleOf(String name) {
        return Column.ofLinks().stream()
                .filter(role -> Field.key(role.header()).equals(Field.key(name)) || role.isOwnName(name))
                .findFirst()
                .orElseThrow(() -> new InputException("--field: there is no role %s. Choose from: %s"
                        .formatted(
                                TextInput.quote(name),
                                Column.ofLinks().stream().map(Column::header).collect(Collectors.joining(", ")))));
    }

    /** Tells whether the user named a field for a role, or said that none plays it. */
    boolean isGiven(Column role) {
        return names.containsKey(role);
    }

    /** Returns the name that the user gave, or nothing if there is none or it is {@code none}. */
    Optional<String> name(Column role) {
        return Optional.ofNullable(names.get(role)).filter(name -> !name.equalsIgnoreCase(NONE));
    }

    /** Tells whether a row holds a name that the user gave, and so is a header. */
    boolean areNamedIn(List<String> row) {
        for (Column role : names.keySet()) {
            if (row.size() > 1 && row.stream().anyMatch(cell -> field(role).rank(cell) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** Returns what finds a role's column in a header. */
    Field field(Column role) {
        if (!isGiven(role)) {
            return role;
        }
        return new Field() {
            @Override
            public String header() {
                return name(role).orElse(role.header());
            }

            @Override
            public int rank(String header) {
                return name(role).isPresent() ? Field.super.rank(header) : -1;
            }
        };
    }
}
