package org.mcpp.reduction.tsplib;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Instance;

/** Writes the reduction as a GTSPLIB file with a full matrix. */
public final class GtsplibWriter implements InstanceWriter {
    @Override
    public String id() {
        return "gtsp";
    }

    @Override
    public String description() {
        return "The reduction as a GTSPLIB file, for GLKH or GLNS";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("gtsp");
    }

    @Override
    public boolean needsSolvableProblem() {
        return true;
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return MatrixFile.refusal(instance, 1);
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        MatrixFile file = new MatrixFile(instance);
        Writer out = file.begin(request, "AGTSP", 0);
        out.write("GTSP_SETS: " + file.gtsp.clusterCount() + "\n");
        file.writeMatrix(out, file.gtsp.explorer()::cost, request);
        out.write("GTSP_SET_SECTION\n");
        for (int cluster = 0; cluster < file.gtsp.clusterCount(); cluster++) {
            out.write(Integer.toString(cluster + 1));
            for (int node : file.gtsp.nodesOf(cluster)) {
                out.write(" " + (node + 1));
            }
            out.write(" -1\n");
        }
        out.write("EOF\n");
        out.flush();
    }
}
