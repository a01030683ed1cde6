package org.mcpp.reduction.tsplib;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mcpp.api.ReadRequest;
import org.mcpp.graph.IntList;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Tour;
import org.mcpp.reduction.Reduction;

/**
 * Reads another solver's tour: TSPLIB's {@code TOUR_SECTION} as LKH and GLKH write it, the {@code Tour : [1, 2]} line
 * of GLNS, or bare node numbers. A tour of all nodes is taken for one of Noon and Bean's asymmetric TSP.
 */
public final class TourFile {
    private static final int MOST_BYTES = 16 << 20;
    private static final Pattern START = Pattern.compile(
            "\\s{0,99}(TOUR_SECTION\\s*+:?|Tour(?: Ordering)?\\s*+:\\s*+\\[)", Pattern.CASE_INSENSITIVE);
    private static final Pattern MARK = Pattern.compile("^(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)");
    private static final Pattern WORD = Pattern.compile("[^\\s\\xA0\\x1A,;\\[\\]]+|]");
    private static final String SAME_INPUT = "; give the same input and options as when the problem was converted";

    private final Gtsp gtsp;
    private final ReadRequest request;
    private final IntList nodes = new IntList();
    private final boolean[] seen;

    private TourFile(Gtsp gtsp, ReadRequest request) {
        this.gtsp = gtsp;
        this.request = request;
        seen = new boolean[gtsp.nodeCount()];
    }

    /** Returns the route of a tour that was found for a problem's {@code .gtsp} or {@code .atsp} file. */
    public static Route read(Problem problem, ReadRequest request) throws IOException {
        Reduction reduction = Reduction.of(problem);
        return reduction.route(read(reduction.gtsp(), request));
    }

    /** Returns one node of each cluster. */
    private static int[] read(Gtsp gtsp, ReadRequest request) throws IOException {
        if (Files.size(request.file()) > MOST_BYTES) {
            throw request.error("it is larger than 16 MiB, so it is no tour; name the file that the solver wrote");
        }
        byte[] bytes = Files.readAllBytes(request.file());
        TourFile file = new TourFile(gtsp, request);
        // All that counts is ASCII, which UTF-16 and UTF-32 only pad with zeros.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        file.readNodes(MARK.matcher(text).replaceFirst("").lines().toList());
        return file.tour();
    }

    private void readNodes(List<String> lines) {
        int first = IntStream.range(0, lines.size())
                .filter(line -> START.matcher(lines.get(line)).lookingAt())
                .findFirst()
                .orElse(0);
        for (int line = first; line < lines.size(); line++) {
            Matcher start = START.matcher(lines.get(line));
            Matcher words = WORD.matcher(lines.get(line).substring(start.lookingAt() ? start.end() : 0));
            while (words.find()) {
                if (List.of("-1", "]", "EOF").contains(words.group())) {
                    return;
                }
                add(words.group(), line + 1);
            }
        }
    }

    private void add(String word, int line) {
        if (!word.matches("[0-9]{1,9}")) {
            throw request.error(
                    line,
                    "'%.20s' is no node number; a tour is a TOUR_SECTION, a 'Tour : [...]' line or bare numbers"
                            .formatted(word));
        }
        int node = Integer.parseInt(word) - 1;
        if (node < 0 || node >= seen.length) {
            throw request.error(line, "node " + word + " is not among 1 to " + seen.length + SAME_INPUT);
        }
        if (seen[node]) {
            throw request.error(line, "node " + word + " comes twice; list each node once, and do not close the cycle");
        }
        seen[node] = true;
        nodes.add(node);
    }

    private int[] tour() {

        if (nodes.size() != gtsp.nodeCount() && nodes.size() != gtsp.clusterCount()) {
            throw request.error("the tour has %s nodes, but one of the GTSP has %s and one of the TSP has %s%s"
                    .formatted(nodes.size(), gtsp.clusterCount(), gtsp.nodeCount(), SAME_INPUT));
        }
        try {
            return Tour.of(gtsp, nodes.size() == gtsp.nodeCount() ? entries(nodes.toArray()) : nodes.toArray())
                    .nodes();
        } catch (IllegalArgumentException e) {
            throw request.error(e.getMessage() + SAME_INPUT);
        }
    }

    /** Returns the nodes at which a tour of all nodes first enters each cluster. */
    private int[] entries(int[] tour) {
        int first = IntStream.range(0, tour.length)
                .filter(i -> gtsp.clusterOf(tour[i]) != gtsp.clusterOf(tour[Math.floorMod(i - 1, tour.length)]))
                .findFirst()
                .orElse(0);
        boolean[] entered = new boolean[gtsp.clusterCount()];
        IntStream.Builder entries = IntStream.builder();
        for (int i = 0; i < tour.length; i++) {
            int node = tour[(first + i) % tour.length];
            if (!entered[gtsp.clusterOf(node)]) {
                entered[gtsp.clusterOf(node)] = true;
                entries.add(node);
            }
        }
        return entries.build().toArray();
    }
}
