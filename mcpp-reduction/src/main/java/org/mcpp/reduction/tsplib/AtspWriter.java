package org.mcpp.reduction.tsplib;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Instance;

/** Writes the reduction, transformed by {@link NoonBean}, as a TSPLIB file with a full matrix. */
public final class AtspWriter implements InstanceWriter {
    @Override
    public String id() {
        return "atsp";
    }

    @Override
    public String description() {
        return "The reduction as a TSPLIB asymmetric TSP (Noon and Bean), for LKH";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("atsp");
    }

    @Override
    public boolean needsSolvableProblem() {
        return true;
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return MatrixFile.refusal(instance, 2);
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        MatrixFile file = new MatrixFile(instance);
        NoonBean atsp = new NoonBean(file.gtsp);
        Writer out = file.begin(request, "ATSP", atsp.offset());
        file.writeMatrix(out, atsp::cost, request);
        out.write("EOF\n");
        out.flush();
    }
}
