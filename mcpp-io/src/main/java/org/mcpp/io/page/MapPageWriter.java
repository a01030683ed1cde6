package org.mcpp.io.page;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Coordinates;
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
    public Set<String> options() {
        return Set.of(TileServer.OPTION);
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        TileServer.of(options);
        return Coordinates.refusal(instance);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        PageAssets.writePage("page.html", plan, request, TileServer.of(request.options()));
    }
}
