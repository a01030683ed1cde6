package org.mcpp.io.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpp.api.Options;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.SpreadsheetText;
import org.mcpp.model.Attributes;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** The fields of the input that {@code --keep} carries into an output. */
public final class KeptFields {
    /** The option that names the fields. */
    public static final String OPTION = "keep";

    /** The names that outputs use themselves. A kept field with one of them gets {@code input_} before it. */
    private static final Set<String> TAKEN = Set.of(("fid geom id route step order link junction from to forward name "
                    + "cost reverse_cost turncost turn_cost total serves required "
                    + "priority earliest latest time waiting "
                    + "clock pass passes uncovered")
            .split(" "));

    private static final Pattern PLAIN_NUMBER = Pattern.compile("|-?(0|[1-9]\\d{0,14})(\\.\\d{0,14}[1-9])?");

    private final List<Kept> fields = new ArrayList<>();

    private record Kept(String name, IntFunction<String> values, Function<String, Object> type) {}

    /** Finds the fields, which {@link #refusal} has accepted. */
    public KeptFields(Network network, Options options) {
        Set<String> taken = new HashSet<>(TAKEN);
        for (String wanted : namesIn(options)) {
            IntFunction<String> values = network.attributes().field(wanted).orElseThrow();
            String name = wanted;
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name = "input_" + name;
            }
            fields.add(new Kept(name, values, typeOf(values, network.linkCount())));
        }
    }

    private static List<String> namesIn(Options options) {
        return options.all(OPTION).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList();
    }

    /** A field stays a number if all its values are, so that a GIS can join on it. 007 is no number. */
    private static Function<String, Object> typeOf(IntFunction<String> values, int linkCount) {
        boolean whole = true;
        for (int link = 0; link < linkCount; link++) {
            String value = values.apply(link);
            if (!PLAIN_NUMBER.matcher(value).matches()) {
                return text -> text;
            }
            whole &= value.indexOf('.') < 0;
        }
        return whole ? Long::valueOf : BigDecimal::new;
    }

    /** Names a field that the input lacks, so that this is found before solving. */
    public static Optional<String> refusal(Instance instance, Options options) {
        if (!(instance instanceof Problem problem)) {
            return Optional.empty();
        }
        Attributes attributes = problem.network().attributes();
        return namesIn(options).stream()
                .filter(name -> attributes.field(name).isEmpty())
                .findFirst()
                .map(name -> "--keep names the field %s, which the input lacks; mcpp inspect lists its fields"
                        .formatted(TextInput.quote(name)));
    }

    /** Returns the names that the fields have in the output. */
    public List<String> names() {
        return fields.stream().map(Kept::name).toList();
    }

    /** Adds a link's values that are not empty. */
    public void addTo(Map<String, Object> properties, int link) {
        for (Kept field : fields) {
            String value = field.values().apply(link);
            if (!value.isEmpty()) {
                properties.put(field.name(), field.type().apply(value));
            }
        }
    }

    /** Returns a link's values as cells that a spreadsheet will not run. */
    public List<String> cells(int link) {
        List<String> cells = new ArrayList<>(fields.size());
        for (Kept field : fields) {
            cells.add(SpreadsheetText.guard(field.values().apply(link)));
        }
        return cells;
    }
}
