package org.mcpp.engine.options;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.filter.FieldFilter;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Applies the filters that choose streets by their fields, on any kind of input. */
public final class StreetChoice {
    public static final Set<String> NAMES = Set.of("require", "include", "optional", "exclude");

    private StreetChoice() {}

    /** Applies {@code --require}, before an area or a recording takes streets off. */
    public static Problem require(Problem problem, ReadRequest request) {
        Network network = problem.network();
        List<FieldFilter> filters = filters("require", network, request);
        if (filters.isEmpty()) {
            return problem;
        }
        BitSet chosen = FieldFilter.every(filters, network.linkCount());
        // To name streets is to ask for them. To name what is not wanted must not add every driveway.
        boolean adds = filters.stream().anyMatch(filter -> !filter.isNegated());
        chosen.and(links(network, link -> isOpen(network, link) && (adds || problem.isRequired(link))));
        if (chosen.isEmpty()) {
            throw request.error("no open street passes --require; mcpp inspect lists the fields and their values");
        }
        ProblemBuilder changed = problem.toBuilder();
        IntStream.range(0, network.linkCount()).forEach(link -> changed.required(link, chosen.get(link)));
        note("Required by --require", chosen, network, request);
        return changed.build();
    }

    /** Applies {@code --include}, {@code --optional} and {@code --exclude}, of which the later wins. */
    public static Problem adjust(Problem problem, ReadRequest request) {
        Network network = problem.network();
        BitSet included = FieldFilter.any(filters("include", network, request));
        BitSet optional = FieldFilter.any(filters("optional", network, request));
        BitSet excluded = FieldFilter.any(filters("exclude", network, request));
        if (included.isEmpty() && optional.isEmpty() && excluded.isEmpty()) {
            return problem;
        }
        ProblemBuilder changed = problem.toBuilder();
        included.stream().forEach(link -> changed.required(link, isOpen(network, link)));
        optional.stream().forEach(link -> changed.required(link, false));
        note("Added by --include", included, network, request);
        note("Usable but not required, by --optional", optional, network, request);
        note("Closed by --exclude", excluded, network, request);
        return changed.exclude(excluded::get).build();
    }

    private static List<FieldFilter> filters(String option, Network network, ReadRequest request) {
        if (request.options().all(option).isEmpty()) {
            return List.of();
        }
        try {
            return FieldFilter.all(option, request, network.linkCount(), field -> columns(field, network));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; mcpp inspect lists the fields", e);
        }
    }

    /** Every input has {@code id} and {@code name}. {@code @link} is only the id that outputs show. */
    private static List<IntFunction<String>> columns(String field, Network network) {
        List<IntFunction<String>> columns = new ArrayList<>();
        network.attributes().field(field).ifPresent(columns::add);
        if (field.equals("@link")) {
            return List.of(network::linkId);
        }
        if (field.equalsIgnoreCase("name")) {
            columns.add(network::linkName);
        }
        if (field.equalsIgnoreCase("id")) {
            // Overpass writes a way's id as way/4711.
            network.attributes()
                    .field(field)
                    .ifPresent(ids -> columns.add(link -> ids.apply(link).replace("way/", "")));
            // A row's position must not pass for an id that another row has in its field.
            columns.add(link -> columns.size() > 1 && isPosition(network, link)
                    ? columns.get(0).apply(link)
                    : network.linkId(link));
        }
        return columns;
    }

    private static boolean isPosition(Network network, int link) {
        return network.linkId(link).equals(Integer.toString(link + 1));
    }

    private static boolean isOpen(Network network, int link) {
        return network.isOpen(Arcs.forward(link)) || network.isOpen(Arcs.backward(link));
    }

    private static BitSet links(Network network, IntPredicate test) {
        BitSet links = new BitSet();
        IntStream.range(0, network.linkCount()).filter(test).forEach(links::set);
        return links;
    }

    private static void note(String what, BitSet links, Network network, ReadRequest request) {
        if (!links.isEmpty()) {
            long cost = links.stream().mapToLong(network::leastCost).sum();
            request.note("%s: %s%s."
                    .formatted(
                            what,
                            Amounts.count(links.cardinality(), "link"),
                            network.metresPerCostUnit().isPresent() ? ", " + Amounts.brief(network, cost) : ""));
        }
    }
}
