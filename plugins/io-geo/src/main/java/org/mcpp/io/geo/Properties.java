package org.mcpp.io.geo;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.Field;
import org.mcpp.layer.Column;

/** The properties of a feature or an edge, seen as the row of a table. */
final class Properties implements Cells {
    private final ReadRequest request;
    private final long line;
    private final String object;
    private final Map<Field, String> values = new HashMap<>(4);

    /** Makes the rows of one file, and remembers which column each name stands for. */
    static final class Maker {
        private final ReadRequest request;
        private final Map<String, Optional<Column>> columns = new HashMap<>();

        Maker(ReadRequest request) {
            this.request = request;
        }

        Optional<Column> columnOf(String name) {
            return columns.computeIfAbsent(name, Column::named);
        }

        Properties make(long line, String object, Map<String, String> named) {
            Properties properties = new Properties(request, line, object);
            Map<Column, String> names = new EnumMap<>(Column.class);
            named.forEach((name, value) -> columnOf(name)
                    .filter(column -> !names.containsKey(column) || column.rank(name) < column.rank(names.get(column)))
                    .ifPresent(column -> {
                        names.put(column, name);
                        properties.set(column, value.strip());
                    }));
            return properties;
        }
    }

    private Properties(ReadRequest request, long line, String object) {
        this.request = request;
        this.line = line;
        this.object = object;
    }

    Properties copy() {
        Properties copy = new Properties(request, line, object);
        copy.values.putAll(values);
        return copy;
    }

    void set(Column column, String value) {
        values.put(column, value);
    }

    @Override
    public String get(Field column) {
        return values.getOrDefault(column, "");
    }

    @Override
    public boolean has(Field column) {
        return values.containsKey(column);
    }

    @Override
    public InputException error(String cause) {
        return request.error(line, object + ": " + cause);
    }
}
