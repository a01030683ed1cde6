package org.mcpp.api;

import java.io.IOException;
import java.util.Set;
import org.mcpp.model.Instance;

/** Reads one format of input. The reader that recognises a file best gets it, unless the user names one. */
public interface InstanceReader extends Plugin {
    /** How well a file fits a reader, weakest first. Later versions may add constants, also between these. */
    enum Match {
        /** The file is not in this format. */
        NONE,
        /** Only the file's name suggests this format. */
        NAME,
        /** The content could be in this format, which has no mark of its own. */
        PLAUSIBLE,
        /** The content bears this format's mark. */
        CONTENT
    }

    /**
     * Says how well a file fits. It never throws for strange content.
     *
     * @param fileName the name without its folder, in lower case
     * @param head the file's first bytes, up to 64 KiB
     */
    Match recognise(String fileName, byte[] head);

    /** Returns the names of the {@link Options} that this reader heeds. The user is warned of any that none heeds. */
    default Set<String> options() {
        return Set.of();
    }

    /**
     * Reads a file.
     *
     * @throws InputException if its content is bad
     * @throws IOException if it cannot be read
     */
    Instance read(ReadRequest request) throws IOException;
}
