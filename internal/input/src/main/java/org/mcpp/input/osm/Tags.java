package org.mcpp.input.osm;

import java.util.Locale;
import java.util.Map;

/** The tags of a way or a node. */
record Tags(Map<String, String> all) {
    /** Returns a value in lower case and without surrounding spaces, or the empty string. */
    String get(String key) {
        return all.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }

    boolean has(String key, String value) {
        return get(key).equals(value);
    }
}
