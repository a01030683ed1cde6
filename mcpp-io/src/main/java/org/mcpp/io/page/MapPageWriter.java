package org.mcpp.io.page;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;

/** Writes a plan as one web page that needs no network. The user's text goes in as JSON only, and never as markup. */
public final class MapPageWriter implements PlanWriter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "A map with directions and a player, in one file that works offline";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("html", "htm");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Coordinates.refusal(instance);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        Writer out = TextOutput.text(request.open());
        // The template names a resource, or the data, between each pair of double braces.
        String[] pieces = resource("page.html").split("\\{\\{|}}", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 0) {
                out.write(pieces[i]);
            } else if (pieces[i].equals("data")) {
                PageData.write(plan, request, out);
            } else {
                out.write(resource(pieces[i]).replace("//# sourceMappingURL=leaflet.js.map", ""));
            }
        }
        out.flush();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MapPageWriter.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from mcpp-io; build it again");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
