package org.mcpp.io.geo;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Features;
import org.mcpp.io.output.GeoJsonOutput;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;

/** Writes a network as one line feature for each link, which {@link GeoJsonReader} reads back. */
public final class GeoJsonNetworkWriter implements InstanceWriter {
    /** Makes the writer. */
    public GeoJsonNetworkWriter() {}

    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "The network as GeoJSON lines, without its turn rules";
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
        return instance instanceof Problem problem
                ? NetworkFeatures.refusal(problem, options)
                : InstanceWriter.super.refusal(instance, options);
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        GeoJsonOutput.writeNetwork(NetworkFeatures.of((Problem) instance, request), request);
    }
}
