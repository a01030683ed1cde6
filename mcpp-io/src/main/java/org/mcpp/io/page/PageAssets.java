package org.mcpp.io.page;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Plan;

/** The markup, styles and scripts of the pages. The planner serves them, and a saved page has them inside. */
public final class PageAssets {
    private PageAssets() {}

    /** Returns the text of a file of this package, if there is one. */
    public static Optional<String> find(String name) throws IOException {
        try (InputStream in = PageAssets.class.getResourceAsStream(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("//# sourceMappingURL=leaflet.js.map", ""));
        }
    }

    /** Writes a template that names an asset, the data or the tiles' source between each pair of double braces. */
    static void writePage(String template, Plan plan, WriteRequest request, TileServer tiles) throws IOException {
        Writer out = TextOutput.text(request.open());
        String[] pieces = inline(template).split("\\{\\{|}}", -1);
        for (int i = 0; i < pieces.length; i += 2) {
            out.write(pieces[i]);
            switch (i + 1 < pieces.length ? pieces[i + 1] : "") {
                case "" -> out.flush();
                case "data" -> PageData.embed(plan, request, tiles, out);
                case "tiles" -> out.write(tiles.source());
                default -> out.write(inline(pieces[i + 1]));
            }
        }
    }

    /** A page in one file cannot import, so our modules become parts of one script. Each import takes one line. */
    private static String inline(String name) throws IOException {
        String text = find(name)
                .orElseThrow(() -> new FileNotFoundException(name + " is missing from mcpp-io; build it again"));
        return name.matches("[\\w-]+\\.js") ? text.replaceAll("(?m)^(import .*\\R|export )", "") : text;
    }
}
