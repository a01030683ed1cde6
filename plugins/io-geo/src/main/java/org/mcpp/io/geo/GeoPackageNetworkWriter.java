package org.mcpp.io.geo;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Features;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;

/** Writes a network as one line feature for each link, which {@link GeoPackageReader} reads back. */
public final class GeoPackageNetworkWriter implements InstanceWriter {
    /** Makes the writer. */
    public GeoPackageNetworkWriter() {}

    @Override
    public String id() {
        return "geopackage";
    }

    @Override
    public String description() {
        return "The network as a GeoPackage, without its turn rules";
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
        return instance instanceof Problem problem
                ? NetworkFeatures.refusal(problem, options)
                : InstanceWriter.super.refusal(instance, options);
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        GeoPackageOutput.write(NetworkFeatures.of((Problem) instance, request), "links", request);
    }
}
