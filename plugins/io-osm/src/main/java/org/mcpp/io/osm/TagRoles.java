package org.mcpp.io.osm;

import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.Field;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/** Takes passes and sides from the tags that {@code --field} names, as in {@code passes=lanes}. */
final class TagRoles {
    static final String OPTION = "field";

    private TagRoles() {}

    static void apply(ReadRequest request, Network network, ProblemBuilder problem) {
        for (String choice : request.options().all(OPTION)) {
            String[] parts = choice.split("=", 2);
            String tag = parts.length < 2 ? "" : parts[1].strip();
            switch (Field.key(parts[0])) {
                case "passes" -> read(request, choice, tag, network, (link, value) -> setPasses(problem, link, value));
                case "bothdirections" ->
                    read(request, choice, tag, network, (link, value) -> setSides(problem, link, value));
                default ->
                    request.warn("--field %s has no effect; on a map, only passes and both_directions are chosen so"
                            .formatted(choice));
            }
        }
    }

    /** Anyone may have written a tag, and the user cannot mend it, so an odd value costs only a warning. */
    private static void read(
            ReadRequest request, String choice, String tag, Network network, BiPredicate<Integer, String> accepts) {
        if (tag.equalsIgnoreCase("none")) {
            return;
        }
        IntFunction<String> values = network.attributes()
                .field(tag)
                .orElseThrow(() -> request.error(
                        "--field %s: no street has such a tag; mcpp inspect lists the tags".formatted(choice)));
        int odd = 0;
        String first = "";
        for (int link = 0; link < network.linkCount(); link++) {
            String value = values.apply(link).strip();
            if (!value.isEmpty() && !accepts.test(link, value) && odd++ == 0) {
                first = TextInput.quote(value) + " on link " + network.linkId(link);
            }
        }
        if (odd > 0) {
            request.warn("--field %s: links whose value is not understood are served once: %s, first %s"
                    .formatted(choice, odd, first));
        }
    }

    private static boolean setPasses(ProblemBuilder problem, int link, String value) {
        boolean isCount = value.matches("[1-9]\\d?");
        if (isCount) {
            problem.passes(link, Integer.parseInt(value));
        }
        return isCount;
    }

    private static boolean setSides(ProblemBuilder problem, int link, String value) {
        boolean both = value.equals("both") || Cells.yesOrNo(value).orElse(false);
        problem.bothDirections(link, both);
        return both || Cells.yesOrNo(value).isPresent() || value.matches("left|right|none");
    }
}
