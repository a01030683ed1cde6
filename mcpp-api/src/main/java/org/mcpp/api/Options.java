package org.mcpp.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Settings for readers and writers, named like the command line's options without the dashes. Immutable. */
public final class Options {
    private final Map<String, List<String>> values;

    private Options(Map<String, List<String>> values) {
        this.values = values;
    }

    /** Returns no settings. */
    public static Options none() {
        return new Options(Map.of());
    }

    /** Returns these settings with one more value for a name. A flag has the value {@code true}. */
    public Options with(String name, String value) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        List<String> all = new ArrayList<>(all(name));
        all.add(value);
        more.put(name, List.copyOf(all));
        return new Options(more);
    }

    /** Returns the names that have a value. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns all values of a name, in the order given. */
    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Returns the last value of a name. */
    public Optional<String> get(String name) {
        List<String> all = all(name);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    /**
     * Tells whether a flag is on: given as {@code true}, {@code yes} or {@code 1}.
     *
     * @throws InputException if it is given as anything but those, {@code false}, {@code no} or {@code 0}
     */
    public boolean isOn(String name) {
        String value = get(name).orElse("false");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new InputException("%s=%s: give true or false".formatted(name, value));
        };
    }
}
