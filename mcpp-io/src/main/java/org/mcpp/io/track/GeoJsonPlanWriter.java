package org.mcpp.io.track;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Features;
import org.mcpp.io.output.GeoJsonOutput;
import org.mcpp.io.output.PlanFeatures;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;

/** Writes a plan as GeoJSON: a line for each step, then a feature for each thing left out. */
public final class GeoJsonPlanWriter implements PlanWriter {
    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "A line for each step, with its order and repeat count, for GIS programs";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("geojson");
    }

    @Override
    public Set<String> options() {
        return Features.OPTIONS;
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return PlanFeatures.refusal(instance, options);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        GeoJsonOutput.writePlan(PlanFeatures.of(plan, request.options()), request);
    }
}
