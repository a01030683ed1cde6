package org.mcpp.io.geo;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Features;
import org.mcpp.io.output.PlanFeatures;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;

/** Writes a plan as a GeoPackage: a line for each step, then a feature for each thing left out. */
public final class GeoPackagePlanWriter implements PlanWriter {
    /** Makes the writer. */
    public GeoPackagePlanWriter() {}

    @Override
    public String id() {
        return "geopackage";
    }

    @Override
    public String description() {
        return "A line for each step in the input's coordinate system, for GIS programs";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("gpkg");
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
        GeoPackageOutput.write(PlanFeatures.of(plan, request.options()), "steps", request);
    }
}
