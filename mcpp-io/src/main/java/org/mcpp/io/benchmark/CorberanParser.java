package org.mcpp.io.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** One reading of a file in Corberán's format. */
final class CorberanParser {
    private static final BigDecimal CLOSED = BigDecimal.valueOf(99_999_999);
    private static final int UNSTATED = -1;

    private enum Section {
        TEXT,
        REQUIRED,
        OPTIONAL,
        COORDINATES
    }

    private final ReadRequest request;
    private final Words words;
    private final LinkCollector links;
    private Section section = Section.TEXT;
    private int junctionCount = UNSTATED;
    private int statedRequired = UNSTATED;
    private int statedOptional = UNSTATED;
    private int required;
    private int optional;
    private int placed;
    private boolean endsWithinLink;
    private double[] points = new double[0];

    CorberanParser(ReadRequest request, Words words) {
        this.request = request;
        this.words = words;
        links = new LinkCollector(request);
    }

    Problem parse() throws IOException {
        while (words.hasMore()) {
            if (section == Section.TEXT || !words.hasNumber()) {
                readKeyword();
            } else if (section == Section.COORDINATES) {
                readPlace();
            } else {
                readLink();
            }
            words.skipLine();
        }
        checkCounts();
        words.warnOfOpenEnd();
        ProblemBuilder problem = links.finish();
        if (points.length > 0) {
            problem.geometry(Geometry.of(Geometry.Kind.PLANE, points));
        }
        return links.build(problem);
    }

    private void readKeyword() throws IOException {
        String keyword = words.next().toUpperCase(Locale.ROOT);
        switch (keyword) {
            case "VERTICES" -> readJunctionCount();
            // Some published files have lost the first letter.
            case "ARISTAS_REQ", "RISTAS_REQ" -> statedRequired = words.integer(keyword, 0, Integer.MAX_VALUE);
            case "ARISTAS_NOREQ", "RISTAS_NOREQ" -> statedOptional = words.integer(keyword, 0, Integer.MAX_VALUE);
            case "LISTA_ARISTAS_REQ" -> begin(Section.REQUIRED);
            case "LISTA_ARISTAS_NOREQ" -> begin(Section.OPTIONAL);
            case "COORDENADAS" -> begin(Section.COORDINATES);
            default -> {
                if (!keyword.startsWith("=") && !areLinksDue()) {
                    section = Section.TEXT;
                }
            }
        }
    }

    private boolean areLinksDue() {
        return required < statedRequired || optional < statedOptional - 1;
    }

    private void readJunctionCount() throws IOException {
        if (junctionCount != UNSTATED) {
            throw words.error("VERTICES is given twice; a file holds one instance");
        }
        // A count beyond what the file could mention is damage, and would only fill the memory.
        int most = (int) Math.min(10_000_000, 100_000 + words.size() / 4);
        junctionCount = words.integer("VERTICES", 1, most);
        for (int junction = 1; junction <= junctionCount; junction++) {
            links.network().junction(Integer.toString(junction));
        }
    }

    private void begin(Section next) {
        if (junctionCount == UNSTATED) {
            throw words.error("the header line 'VERTICES : n' must come before this");
        }
        section = next;
    }

    private void readLink() throws IOException {
        String first = words.next();
        if (!words.hasMoreOnLine() && !areLinksDue()) {
            // Some published files end with a count on a line of its own.
            return;
        }
        int from = words.integer(first, "a junction", 1, junctionCount) - 1;
        int to = words.integer("a junction", 1, junctionCount) - 1;
        if (!words.next().equalsIgnoreCase("coste")) {
            throw words.error("a link must read '(from, to) coste forward backward'; the file may be cut short");
        }
        BigDecimal forward = readCost();
        BigDecimal backward = readCost();
        endsWithinLink = words.isAtEnd();
        words.endLine("the link's two costs");
        links.add(from, to, forward, backward, section == Section.REQUIRED);
        required += section == Section.REQUIRED ? 1 : 0;
        optional += section == Section.OPTIONAL ? 1 : 0;
    }

    private @Nullable BigDecimal readCost() throws IOException {
        BigDecimal cost = words.number("each of a link's two costs");
        if (cost.signum() < 0) {
            throw words.error("the cost " + cost + " is negative; 99999999 closes a direction");
        }
        return cost.compareTo(CLOSED) == 0 ? null : cost;
    }

    private void readPlace() throws IOException {
        if (points.length == 0) {
            points = new double[2 * junctionCount];
            Arrays.fill(points, Double.NaN);
        }
        int junction = words.integer("a junction", 1, junctionCount) - 1;
        if (!Double.isNaN(points[2 * junction])) {
            throw words.error("junction " + (junction + 1) + " is placed twice; keep one");
        }
        points[2 * junction] = words.number("x").doubleValue();
        points[2 * junction + 1] = words.number("y").doubleValue();
        words.endLine("the junction's x and y");
        placed++;
    }

    private void checkCounts() {
        if (statedRequired == UNSTATED) {
            throw request.error("the header line 'ARISTAS_REQ : n' is missing; is this Corberan's format?");
        }
        // One published instance lacks an optional link, so that alone is no proof of damage.
        boolean optionalCutShort = optional < statedOptional && (endsWithinLink || optional < statedOptional - 1);
        if (required < statedRequired) {
            throw request.error(mismatch("required", statedRequired, required) + "; the file may be cut short");
        }
        if (optionalCutShort) {
            throw request.error(mismatch("optional", statedOptional, optional) + "; the file may be cut short");
        }
        if (placed < junctionCount && (placed > 0 || section == Section.COORDINATES)) {
            throw words.error("the coordinates place " + placed + " of the " + junctionCount
                    + " junctions; the file may be cut short. Give them all, or remove that section");
        }
        if (required > statedRequired) {
            request.warn(mismatch("required", statedRequired, required));
        }
        if (statedOptional != UNSTATED && optional != statedOptional) {
            request.warn(mismatch("optional", statedOptional, optional));
        }
    }

    private static String mismatch(String kind, int stated, int listed) {
        return "the header says " + stated + " " + kind + " links, but " + listed + " are listed";
    }
}
