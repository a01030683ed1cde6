package org.mcpp.io.osm;

import java.util.HashMap;
import java.util.Map;
import org.mcpp.input.Numbers;

/** The newest version seen of the objects of one type that matter. History files and joined extracts hold several. */
final class Versions {
    /** The version of an object that states none. */
    static final int UNKNOWN = 0;

    private final Map<Long, Integer> newest = new HashMap<>();
    private int superseded;

    /** How an object stands to the copies of it that came before. */
    enum Age {
        OLDER,
        /** It is the first, or has the same version or none. */
        SAME,
        NEWER
    }

    static int parse(String text) {
        boolean number = !text.isEmpty() && text.length() < 10 && Numbers.isDigits(text, 0, text.length());
        return number ? Integer.parseInt(text) : UNKNOWN;
    }

    /** Compares an object with earlier copies. Only those that matter are remembered, which spares the memory. */
    Age see(long id, int version, boolean matters) {
        Integer known = version == UNKNOWN ? null : newest.get(id);
        if (version != UNKNOWN && (matters || known != null)) {
            newest.merge(id, version, Math::max);
        }
        if (known == null || known == version) {
            return Age.SAME;
        }
        superseded++;
        return version < known ? Age.OLDER : Age.NEWER;
    }

    /** Returns the number of copies that another version has replaced. */
    int superseded() {
        return superseded;
    }
}
