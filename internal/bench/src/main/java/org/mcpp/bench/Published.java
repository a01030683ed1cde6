package org.mcpp.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.table.Field;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;

/**
 * The best known cost of an instance.
 *
 * @param routes the number of routes that it is for, or the empty string
 */
record Published(String routes, @Nullable BigDecimal upper) {
    private enum Column implements Field {
        INSTANCE,
        ROUTES,
        LOWER,
        UPPER;

        @Override
        public String header() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Layout LAYOUT = new Layout(
            List.of(Column.values()), List.of(Column.INSTANCE, Column.UPPER), List.of(Column.LOWER, Column.UPPER));

    /** Reads a table of them, and returns the values by the file name of their instance. */
    static Map<String, List<Published>> read(ReadRequest request) throws IOException {
        if (!Files.isRegularFile(request.file())) {
            throw request.error("there is no such file");
        }
        Map<String, List<Published>> values = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        try (Table table = Table.open(request, LAYOUT)) {
            while (table.next()) {
                String instance = table.require(Column.INSTANCE);
                Published value = new Published(routesOf(table), table.amount(Column.UPPER));
                if (!seen.add(List.of(instance, value.routes()))) {
                    throw table.error("an earlier line has the " + table.describe(Column.INSTANCE) + " too; keep one");
                }
                values.computeIfAbsent(instance, name -> new ArrayList<>()).add(value);
            }
        }
        return values;
    }

    private static String routesOf(Table table) {
        BigDecimal routes = table.amount(Column.ROUTES);
        if (routes != null
                && (routes.signum() == 0 || routes.stripTrailingZeros().scale() > 0)) {
            throw table.error(table.describe(Column.ROUTES) + " must be a whole number from 1");
        }
        return routes == null ? "" : routes.stripTrailingZeros().toPlainString();
    }
}
