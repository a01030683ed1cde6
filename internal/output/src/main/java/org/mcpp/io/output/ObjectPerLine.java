package org.mcpp.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out so that it is small, and yet line tools such as grep and diff work on it. */
final class ObjectPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        JsonStreamContext parent = json.getOutputContext().getParent();
        json.writeRaw(parent.inArray() ? "\n  {" : "{");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(json.getOutputContext().getParent().inRoot() ? ",\n " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        json.writeRaw(json.getOutputContext().getParent().inRoot() ? "}\n" : "}");
    }
}
