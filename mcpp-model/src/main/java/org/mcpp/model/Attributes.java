package org.mcpp.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** What the input says about each link, as text: the columns of a table, the fields of a layer or a way's tags. */
public final class Attributes {
    static final Attributes NONE = new Attributes(List.of(), (link, name) -> "");

    /** Gives the values. It never changes them, and is safe to share between threads. */
    @FunctionalInterface
    public interface Source {
        /** Returns a link's value in a field, or the empty string. */
        String value(int link, String name);
    }

    private final List<String> names;
    private final Source source;

    private Attributes(List<String> names, Source source) {
        this.names = List.copyOf(names);
        this.source = source;
    }

    /** Returns the attributes with these names. The source is asked for no others. */
    public static Attributes of(List<String> names, Source source) {
        return new Attributes(names, source);
    }

    /** Returns the names of the fields, as the input spells them. */
    public List<String> names() {
        return names;
    }

    /** Finds a field by its exact name, or else by its name in any case, and returns each link's value in it. */
    public Optional<IntFunction<String>> field(String name) {
        Optional<String> found = names.contains(name)
                ? Optional.of(name)
                : names.stream().filter(name::equalsIgnoreCase).findFirst();
        return found.map(spelt -> link -> source.value(link, spelt));
    }
}
