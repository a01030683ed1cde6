package org.mcpp.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A JSON object for the page. It is written as it is made, since a city's takes megabytes. */
@FunctionalInterface
interface JsonMessage {
    void writeFields(JsonGenerator json) throws IOException;

    static JsonMessage of(String name, Object value) {
        return json -> json.writeObjectField(name, value);
    }
}
