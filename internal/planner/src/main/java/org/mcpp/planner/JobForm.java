package org.mcpp.planner;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The table in form.json, from which the page builds its form. It is also the list of the options that a request may
 * carry: any other might name a file or a server.
 */
final class JobForm {
    /** When an option first matters. */
    enum Stage {
        /** It changes the streets that the page shows. */
        READ,
        PLAN,
        /** It is a setting of the solvers, and not of the problem. */
        SOLVE,
        WRITE
    }

    /** What the server must know of an option. */
    record Entry(Stage stage, boolean isFlag, boolean takesFiles) {}

    final JsonNode table;

    private final Map<String, Entry> entries = new HashMap<>();

    JobForm() throws IOException {
        table = HttpCall.JSON.readTree(WebFiles.own("form.json").orElseThrow());
        for (JsonNode option : table.path("options")) {
            String control = option.path("control").asText();
            entries.put(
                    option.path("name").asText(),
                    new Entry(
                            Stage.valueOf(option.path("stage").asText()),
                            control.equals("flag"),
                            Set.of("files", "area", "depots").contains(control)));
        }
    }

    Entry entry(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new HttpRefusal(400, "this version of the planner has no option '%.60s'".formatted(name));
        }
        return entry;
    }
}
