package org.mcpp.io.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Problem;

/** One reading of a NEARP file. A row's id says what it is, so the titles of the blocks need not be read. */
final class NearpParser {
    private static final Pattern ROW = Pattern.compile("(N|E|A|NRE|NRA)(\\d+)");

    private final ReadRequest request;
    private final Words words;
    private final CapacitatedInstance instance;
    private final Map<String, Integer> stated = new HashMap<>();
    private final Map<String, Integer> listed = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    NearpParser(ReadRequest request, Words words) {
        this.request = request;
        this.words = words;
        instance = new CapacitatedInstance(request, words);
    }

    Problem parse() throws IOException {
        while (words.hasMore()) {
            String first = words.next();
            String key = first.toUpperCase(Locale.ROOT);
            Matcher row = ROW.matcher(key);
            if (row.matches()) {
                readRow(first, row.group(1), row.group(2));
            } else {
                readHeader(key);
            }
            words.skipLine();
        }
        instance.checkCount("required junctions", stated("#Required N"), listed("N"));
        instance.checkCount("required edges", stated("#Required E"), listed("E"));
        instance.checkCount("required arcs", stated("#Required A"), listed("A"));
        instance.checkCount("edges", stated("#Edges"), listed("E") + listed("NRE"));
        instance.checkCount("arcs", stated("#Arcs"), listed("A") + listed("NRA"));
        words.warnOfOpenEnd();
        return instance.build();
    }

    private void readHeader(String key) throws IOException {
        switch (key) {
            case "#NODES" -> instance.readJunctionCount("#Nodes");
            case "CAPACITY" -> instance.readCapacity();
            case "DEPOT" -> {
                words.next();
                instance.readDepot();
            }
            case "#VEHICLES" -> {
                int count = words.integer("#Vehicles", -1, Integer.MAX_VALUE);
                if (count > 0) {
                    request.note("The file names %s vehicles. Any number is used, unless you give --routes %s."
                            .formatted(count, count));
                }
            }
            case "#EDGES", "#ARCS" -> readCount(key);
            case "#REQUIRED" -> readCount(key + " " + words.next().toUpperCase(Locale.ROOT));
            default -> {}
        }
    }

    private void readCount(String key) throws IOException {
        stated.put(key, words.integer(key, 0, Integer.MAX_VALUE));
    }

    private void readRow(String id, String kind, String number) throws IOException {
        listed.merge(kind, 1, Integer::sum);
        if (kind.equals("N")) {
            instance.requireJunction(number, readDemand());
            return;
        }
        if (!ids.add(id)) {
            throw words.error("link " + id + " is listed twice; keep one");
        }
        int from = instance.junction(words.next());
        int to = instance.junction(words.next());
        BigDecimal cost = instance.readAmount("a link's cost");
        BigDecimal demand = kind.length() == 1 ? readDemand() : null;
        words.endLine("the cost of an optional link");
        instance.nameLink(instance.addLink(from, to, cost, kind.endsWith("E"), demand), id);
    }

    /** Service costs are the same in every plan, and the published values leave them out. */
    private BigDecimal readDemand() throws IOException {
        BigDecimal demand = instance.readAmount("the demand");
        instance.readAmount("the service cost");
        words.endLine("the service cost");
        return demand;
    }

    private int stated(String header) {
        Integer count = stated.get(header.toUpperCase(Locale.ROOT));
        if (count == null) {
            throw request.error("the header line '" + header + ": n' is missing; is this a NEARP file?");
        }
        return count;
    }

    private int listed(String kind) {
        return listed.getOrDefault(kind, 0);
    }
}
