package org.mcpp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/** Makes plans by hand, and writes them to memory. */
public final class Plans {
    public static final String HOSTILE = "</script><b>&";

    /** A square of about 100 m with a spur to the west, and an island. */
    public static final String BLOCK = """
            from,to,length_m,name,required,lon1,lat1,lon2,lat2
            A,B,100,High Street,yes,8,50,8,50.001
            B,C,100,High Street,yes,8,50.001,8,50.002
            C,D,70,=1+1,yes,8,50.002,8.001,50.002
            D,A,230,</script><b>&,yes,8.001,50.002,8,50
            B,E,70,Mill Lane,yes,8,50.001,7.999,50.001
            X,Y,50,Island Road,no,8.002,50,8.002,50.001
            """;

    private Plans() {}

    /** Each route lists links by position from 1, negative for backward. First passes serve. */
    public static Plan of(Problem problem, int[]... walks) {
        List<Route> routes = new ArrayList<>();
        BitSet served = new BitSet();
        for (int[] walk : walks) {
            int[] arcs = new int[walk.length];
            BitSet serving = new BitSet();
            for (int step = 0; step < walk.length; step++) {
                int link = Math.abs(walk[step]) - 1;
                arcs[step] = walk[step] > 0 ? Arcs.forward(link) : Arcs.backward(link);
                serving.set(step, problem.isRequired(link) && !served.get(link));
                served.set(link);
            }
            routes.add(Route.of(arcs.length == 0 ? 0 : problem.network().tail(arcs[0]), arcs, serving));
        }
        return Plan.of(Solution.of(problem, routes), "by-hand", Duration.ofMillis(210));
    }

    /** Returns a plan of {@link #BLOCK}. */
    public static Plan roundTheBlock(Problem block) {
        return of(block, new int[] {1, 2, 3, 4, 1, 5, -5, -1});
    }

    /** Returns a plan of {@link #BLOCK} in two routes. */
    public static Plan shared(Problem block) {
        return of(block.toBuilder().routes(2).closedAt(0).build(), new int[] {1, 2, 3, 4}, new int[] {1, 5, -5, -1});
    }

    public static String write(PlanWriter writer, Plan plan, String... settings) throws IOException {
        return writeParts(writer, plan, settings).get("");
    }

    public static Map<String, String> writeParts(PlanWriter writer, Plan plan, String... settings) throws IOException {
        Map<String, ByteArrayOutputStream> streams = new LinkedHashMap<>();
        WriteRequest.Destination memory = suffix -> streams.computeIfAbsent(suffix, key -> new ByteArrayOutputStream());
        writer.write(
                plan,
                WriteRequest.of(memory, Inputs.options(settings))
                        .withTitle(HOSTILE)
                        .withNotes(List.of(HOSTILE)));
        Map<String, String> texts = new LinkedHashMap<>();
        streams.forEach((suffix, bytes) -> texts.put(suffix, bytes.toString(StandardCharsets.UTF_8)));
        return texts;
    }
}
