package org.mcpp.reduction.tsplib;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.mcpp.api.InputException;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;
import org.mcpp.reduction.Reduction;

/** What the two TSPLIB formats share: the GTSP behind an instance, the limit on size, the header and the matrix. */
final class MatrixFile {
    static final int MOST_NODES = 10_000;

    private static final int TYPICAL_BYTES_PER_ENTRY = 7;

    /** LKH multiplies each weight by its PRECISION, by default this, and leaves room to add two such products. */
    private static final int LKH_PRECISION = 100;

    final Gtsp gtsp;
    private final long offset;
    private final int decimals;

    /** One entry of a matrix. */
    interface Costs {
        long cost(int from, int to);
    }

    MatrixFile(Instance instance) {
        if (instance instanceof Problem problem) {
            Reduction reduction = Reduction.of(problem);
            gtsp = reduction.gtsp();
            offset = reduction.offset();
            decimals = problem.network().scale().decimals();
        } else {
            gtsp = (Gtsp) instance;
            offset = 0;
            decimals = 0;
        }
    }

    /** Refuses what no GTSP can express, too large a matrix, and too few clusters. */
    static Optional<String> refusal(Instance instance, int fewestClusters) {
        Gtsp gtsp;
        try {
            gtsp = new MatrixFile(instance).gtsp;
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        if (gtsp.clusterCount() < fewestClusters) {
            return Optional.of("a TSP needs two or more things to visit, and this problem has one; solve it directly");
        }
        long entries = (long) gtsp.nodeCount() * gtsp.nodeCount();
        return gtsp.nodeCount() <= MOST_NODES
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the matrix of %,d nodes would have %,d entries, about %.1f GB, and the limit is %,d nodes;"
                                + " require fewer links, or solve it directly, which needs no matrix",
                        gtsp.nodeCount(),
                        entries,
                        entries * TYPICAL_BYTES_PER_ENTRY / 1e9,
                        MOST_NODES));
    }

    /** Opens the file and writes the header as far as the dimension. */
    Writer begin(WriteRequest request, String type, long furtherOffset) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(request.open(), StandardCharsets.US_ASCII), 1 << 16);
        String name = request.title().replaceAll("[^A-Za-z0-9._-]", "_");
        out.write("NAME: " + (name.isEmpty() ? "mcpp" : name) + "\nTYPE: " + type + "\n");
        out.write("COMMENT: route cost = (tour cost - " + (offset + furtherOffset) + ") / 1" + "0".repeat(decimals));
        out.write("\nDIMENSION: " + gtsp.nodeCount() + "\n");
        return out;
    }

    void writeMatrix(Writer out, Costs costs, WriteRequest request) throws IOException {
        out.write("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        StringBuilder row = new StringBuilder();
        long heaviest = 0;
        for (int from = 0; from < gtsp.nodeCount(); from++) {
            row.setLength(0);
            for (int to = 0; to < gtsp.nodeCount(); to++) {
                long weight = costs.cost(from, to);
                heaviest = Math.max(heaviest, weight);
                row.append(weight).append(to + 1 < gtsp.nodeCount() ? ' ' : '\n');
            }
            out.append(row);
        }
        if (heaviest > Integer.MAX_VALUE) {
            request.warn("its weights reach " + heaviest + ", more than the 32 bits that LKH and GLKH read;"
                    + " round the costs to fewer digits, or require fewer links");
        } else if (heaviest > Integer.MAX_VALUE / 2) {
            request.warn("its weights reach " + heaviest + ", more than LKH and GLKH take even with PRECISION = 1;"
                    + " round the costs to fewer digits, or require fewer links");
        } else if (heaviest > Integer.MAX_VALUE / 2 / LKH_PRECISION) {
            request.warn("its weights reach " + heaviest + ", and LKH and GLKH stop above 10,737,418 by default;"
                    + " put PRECISION = 1 in their parameter file");
        }
    }
}
