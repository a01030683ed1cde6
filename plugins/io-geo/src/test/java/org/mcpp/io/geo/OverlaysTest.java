package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcpp.io.geo.Samples.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;

class OverlaysTest {
    private static final double DEGREES_PER_METRE = 1 / 111_195.0;

    //  G ----- H             The places are in metres. I-J runs 18 m from C-D, and B-K is a 15 m stub.
    //  |       |
    //  A ----- B -K
    //  |       |
    //  C ----- D
    //  I ----- J
    private static final String NAMES = "ABCDGHIJK";
    private static final int[] PLACES = {0, 0, 150, 0, 0, -90, 150, -90, 0, 90, 150, 90, 0, -108, 150, -108, 165, 0};

    private final Samples samples;

    OverlaysTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private static Problem town(Geometry.Kind kind) {
        NetworkBuilder builder = Network.builder();
        double[] places = IntStream.of(PLACES)
                .mapToDouble(metres -> metres * DEGREES_PER_METRE)
                .toArray();
        for (char name : NAMES.toCharArray()) {
            builder.junction(String.valueOf(name));
        }
        for (String ends : List.of("AB", "AC", "AG", "BD", "BH", "BK", "CD", "GH", "IJ")) {
            builder.linkId(builder.addTwoWay(ends.substring(0, 1), ends.substring(1), BigDecimal.ONE), ends);
        }
        return Problem.builder(builder.build().withGeometry(Geometry.of(kind, places)))
                .build();
    }

    private static String optional(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                .filter(link -> !problem.isRequired(link))
                .mapToObj(problem.network()::linkId)
                .collect(Collectors.joining(" "));
    }

    private Problem within(String rings) throws IOException {
        String polygon = Samples.collection("{'type':'Polygon','coordinates':[" + rings + "]}");
        return new AreaReader().apply(town(Geometry.Kind.GEOGRAPHIC), samples.request(polygon));
    }

    @Test
    void requiresOnlyStreetsThatAreMostlyInTheArea() throws IOException {
        String north = "[[-1,-0.0002],[1,-0.0002],[1,1],[-1,1],[-1,-0.0002]]";
        assertEquals("AC BD CD IJ", optional(within(north)));
        String hole = "[[-0.1,0.0007],[0.1,0.0007],[0.1,0.1],[-0.1,0.1]]";
        assertEquals("AC BD CD GH IJ", optional(within(north + "," + hole)));
        assertRefused("longitude before latitude", () -> within("[[5,5],[6,5],[6,6]]"));
    }
}
