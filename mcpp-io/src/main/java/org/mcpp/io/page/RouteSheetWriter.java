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

/** Writes a plan as a web page that prints as sheets of A4 or Letter. Its script lays them out. */
public final class RouteSheetWriter implements PlanWriter {
    @Override
    public String id() {
        return "sheets";
    }

    @Override
    public String description() {
        return "Route sheets to print: an overview, then maps with numbered steps (.sheets.html)";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("sheets.html");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Coordinates.refusal(instance);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        PageAssets.writePage("sheets.html", plan, request, TileServer.NONE);
    }
}
