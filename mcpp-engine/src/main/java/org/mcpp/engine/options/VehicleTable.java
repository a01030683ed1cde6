package org.mcpp.engine.options;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Field;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.VehicleKind;

/** Reads the table of {@code --vehicles}. It is no overlay, since its cells are places and amounts as in options. */
final class VehicleTable {
    private enum Heading implements Field {
        ID,
        COUNT,
        START,
        END,
        CAPACITY,
        MAX_LENGTH,
        MAX_TIME;

        @Override
        public String header() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Layout LAYOUT = new Layout(
            List.of(Heading.values()),
            List.of(Heading.ID),
            List.of(Heading.CAPACITY, Heading.MAX_LENGTH, Heading.MAX_TIME));
    private static final int MOST_KINDS = 1000;

    private final Table table;
    private final Network network;
    private final Places places;
    private final Durations durations;

    private VehicleTable(Table table, Network network, Places places, Durations durations) {
        this.table = table;
        this.network = network;
        this.places = places;
        this.durations = durations;
    }

    static List<VehicleKind> read(ReadRequest request, Network network, Places places, Durations durations) {
        try (Table table = Table.open(request, LAYOUT)) {
            for (String name : table.names()) {
                if (!name.isBlank() && LAYOUT.known().stream().allMatch(heading -> heading.rank(name) < 0)) {
                    request.warn(
                            "the column " + TextInput.quote(name) + " is not used. A vehicle has id, count, start, end,"
                                    + " capacity, max_length and max_time");
                }
            }
            List<VehicleKind> kinds = new VehicleTable(table, network, places, durations).readRows(request);
            if (kinds.isEmpty()) {
                throw request.error("it lists no vehicle");
            }
            return kinds;
        } catch (IOException e) {
            throw new InputException("%s: cannot read it: %s".formatted(request.file(), StagedFiles.cause(e)), e);
        }
    }

    private List<VehicleKind> readRows(ReadRequest request) throws IOException {
        List<VehicleKind> kinds = new ArrayList<>();
        while (table.next()) {
            String id = table.require(Heading.ID);
            if (kinds.stream().anyMatch(kind -> kind.id().equals(id))) {
                throw table.error("vehicle %s is listed twice; give one row a count".formatted(TextInput.quote(id)));
            }
            if (id.matches("(?i)(grand )?totals?:?|sum|```")) {
                throw table.error(TextInput.quote(id) + " seems to be no vehicle; remove the row, or rename it");
            }
            if (kinds.size() == MOST_KINDS) {
                throw table.error("there are more than 1,000 kinds of vehicle; join those that are alike, by a count");
            }
            if (table.get(Heading.COUNT).equals("0")) {
                request.note("Vehicle %s has a count of 0, and is left out.".formatted(TextInput.quote(id)));
                continue;
            }
            try {
                kinds.add(withLimits(withDepots(withCount(VehicleKind.of(id)))));
            } catch (IllegalArgumentException e) {
                throw table.error(String.valueOf(e.getMessage()));
            }
        }
        return kinds;
    }

    private VehicleKind withCount(VehicleKind kind) {
        if (table.get(Heading.COUNT).equalsIgnoreCase("any")) {
            return kind.withAnyCount();
        }
        BigDecimal count = table.amount(Heading.COUNT);
        if (count != null && count.compareTo(BigDecimal.valueOf(count.intValue())) != 0) {
            throw table.error(table.describe(Heading.COUNT) + " must be a whole number up to 10,000, or any");
        }
        return count == null ? kind : kind.withCount(count.intValue());
    }

    private VehicleKind withDepots(VehicleKind kind) {
        VehicleKind started = table.isBlank(Heading.START) ? kind : kind.withStart(place(Heading.START, kind));
        return table.isBlank(Heading.END) ? started : started.withEnd(place(Heading.END, started));
    }

    private int place(Heading heading, VehicleKind kind) {
        String role = "%s of vehicle %s".formatted(heading.header(), kind.id());
        int junction = places.find(
                new Places.Subject(role, "the " + role, cause -> table.error(table.describe(heading) + ": " + cause)),
                table.get(heading),
                kind.start().orElse(Problem.ANYWHERE));
        if (junction == Problem.ANYWHERE) {
            throw table.error("for a free %s, leave it empty and give --%1$s any".formatted(heading.header()));
        }
        return junction;
    }

    private VehicleKind withLimits(VehicleKind unlimited) {
        BigDecimal capacity = table.amount(Heading.CAPACITY);
        VehicleKind kind = capacity == null ? unlimited : unlimited.withCapacity(capacity);
        if (!table.isBlank(Heading.MAX_LENGTH)) {
            kind = kind.withMaxLength(
                    quantity(Heading.MAX_LENGTH, (option, text) -> Amounts.parseCost(option, text, network)));
        }
        return table.isBlank(Heading.MAX_TIME) ? kind : kind.withMaxTime(quantity(Heading.MAX_TIME, durations::parse));
    }

    /** Reads a cell as its option is read, but with the table's decimal mark, and with a unit from its header. */
    private BigDecimal quantity(Heading heading, BiFunction<String, String, BigDecimal> parser) {
        String text = table.get(heading);
        if (Numbers.isNumber(text)) {
            BigDecimal number = table.amount(heading);
            String unit = table.headerOf(heading).replaceFirst("^[^(\\[]*[(\\[]?([^)\\]]*).*$", "$1");
            text = (number == null ? text : number.toPlainString()) + unit.strip();
        } else {
            text = text.replaceFirst("^(\\d+),(\\d\\d?\\D)", "$1.$2");
        }
        try {
            return parser.apply(heading.header(), text);
        } catch (InputException e) {
            throw table.error(String.valueOf(e.getMessage()).replaceFirst("^--", ""));
        }
    }
}
