package org.mcpp.io.osm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.osm.Maps.street;
import static org.mcpp.io.osm.Maps.way;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.InputException;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

class TagsTest {
    private final Maps maps;

    TagsTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    /** R is required, P passable and - closed; an arrow marks a one-way. */
    private String use(String tags, String... options) throws IOException {
        Problem problem = maps.read(street(1, "0 1") + way(2, "1 2", tags), options);
        Network network = problem.network();
        OptionalInt link = network.findLink("w2-0");
        if (link.isEmpty()) {
            return "-";
        }
        String arrow = network.isOpen(Arcs.forward(link.getAsInt())) ? ">" : "<";
        return (problem.isRequired(link.getAsInt()) ? "R" : "P") + (network.isTwoWay(link.getAsInt()) ? "" : arrow);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=primary_link                                 | R  | R  | R
            highway=motorway                                     | R> | -  | -
            highway=motorway oneway=no                           | R  | -  | -
            highway=motorway_link                                | R  | -  | -
            highway=trunk                                        | R  | P  | P
            highway=primary motorroad=yes                        | R  | -  | -
            highway=construction motorcar=yes                    | -  | -  | -
            highway=footway                                      | -  | P  | R
            highway=footway footway=sidewalk                     | -  | P  | P
            highway=cycleway                                     | -  | R  | P
            highway=pedestrian motor_vehicle=yes                 | P  | P  | R
            highway=pedestrian area=yes                          | -  | P  | P
            highway=track tracktype=grade5                       | -  | R  | R
            highway=service service=driveway                     | P  | P  | P
            highway=service service=emergency_access             | -  | R  | R
            highway=residential oneway=yes                       | R> | R> | R
            highway=residential oneway=-1 oneway:bicycle=no      | R< | R  | R
            highway=residential oneway=1 cycleway:left=opposite  | R> | R  | R
            highway=residential junction=roundabout              | R> | R> | R
            highway=residential oneway=reversible                | -  | -  | R
            highway=residential oneway:foot=yes                  | R  | R  | R>
            highway=residential vehicle:forward=no               | R< | R< | R
            highway=residential access=no foot=yes               | -  | -  | R
            highway=residential access=private                   | -  | -  | -
            highway=residential motor_vehicle=no;destination     | R  | R  | R
            highway=residential access=forestry                  | -  | -  | R
            highway=residential bicycle=use_sidepath             | R  | -  | R
            highway=residential impassable=yes                   | -  | -  | -
            highway=residential smoothness=impassable            | -  | -  | R
            highway=residential access=service                   | -  | -  | -
            highway=steps motor_vehicle=yes                      | -  | P  | R
            highway=pedestrian motor_vehicle=destination         | P  | P  | R
            highway=pedestrian vehicle=delivery;destination      | P  | P  | R
            highway=bridleway bicycle=dismount                   | -  | P  | P
            highway=road access=no motorcar=unknown foot=x       | -  | -  | -
            highway=road access=unknown                          | R  | R  | R
            highway=road access=no motor_vehicle:forward=yes     | R> | -  | -
            highway=road vehicle:backward=no bicycle=yes         | R> | R  | R
            highway=road oneway=Yes oneway:vehicle=maybe         | R> | R> | R
            highway=road oneway=yes cycleway:left:oneway=-1      | R> | R  | R
            highway=road oneway=-1 cycleway:left:oneway=-1       | R< | R< | R
            highway=road oneway=-1 cycleway:left:oneway=yes      | R< | R  | R
            highway=road oneway=yes cycleway:right:oneway=no     | R> | R  | R
            highway=road oneway=yes cycleway:both=opposite_lane  | R> | R  | R
            highway=road oneway=yes bicycle:backward=yes         | R> | R  | R
            highway=road oneway=yes bicycle:forward=yes          | R> | R> | R
            highway=road oneway=1 cycleway=separate cycleway:oneway=no | R> | R> | R
            """)
    void sortsWays(String tags, String car, String bike, String foot) throws IOException {
        assertEquals(
                List.of(car, bike, foot),
                List.of(use(tags), use(tags, "profile", "bike"), use(tags, "profile", "foot")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=primary                       | residential         | P
            highway=primary_link                  | residential,primary | R
            highway=service                       | -service            | P
            highway=track                         | +track              | R
            highway=service service=driveway      | all                 | R
            highway=service access=private        | +private            | R
            highway=service access=destination    | -destination        | P
            """)
    void followsTheChoiceOfRoads(String tags, String roads, String expected) throws IOException {
        assertEquals(expected, use(tags, "roads", roads));
    }

    @ParameterizedTest
    @CsvSource({"profile,boat", "roads,residental", "roads,path_link", "road-priority,road+road", "road-priority,x"})
    void refusesUnknownSettings(String option, String value) {
        InputException e = assertThrows(InputException.class, () -> maps.read(street(1, "0 1"), option, value));
        assertTrue(e.getMessage().contains("--" + option), e.getMessage());
    }

    @Test
    void ranksClasses() throws IOException {
        String body = street(1, "0 1") + way(2, "1 2", "highway=primary_link") + way(3, "2 3", "highway=tertiary");
        Problem problem = maps.read(body, "road-priority", "default");
        assertArrayEquals(
                new int[] {3, 1, 2},
                IntStream.range(0, 3).map(problem::priority).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=bollard,car,true",
        "barrier=bollard,bike,false",
        "barrier=bollard motorcar=yes,car,false",
        "barrier=bollard access=unknown,car,true",
        "barrier=gate,car,false",
        "barrier=sliding_beam,car,false",
        "barrier=yes,car,false",
        "barrier=yes,foot,false",
        "barrier=debris,car,true",
        "barrier=jersey_barrier,car,true",
        "barrier=gate locked=yes,foot,true",
        "barrier=gate access=private,bike,true",
        "barrier=fence,foot,true"
    })
    void cutsStreetsAtBarriers(String tags, String profile, boolean cut) throws IOException {
        String body = "<node id='1' lat='0' lon='0.001'>" + Maps.tags(tags) + "</node>" + street(1, "0 1 2");
        Network network = maps.read(body, "profile", profile).network();
        assertEquals(cut ? 4 : 2, network.junctionCount());
        assertEquals(cut, network.findJunction("1b").isPresent());
    }

    @Test
    void keepsLoopsAndParallelStreetsAndNeverBridgesAGap() throws IOException {
        Network network = maps.read(street(1, "0 1 1 11 12 1") + street(2, "0 10 1") + street(3, "0 20 999 30 40"))
                .network();
        assertEquals(
                List.of("w1-0", "w1-1", "w2-0", "w3-0", "w3-3"),
                IntStream.range(0, network.linkCount())
                        .mapToObj(network::linkId)
                        .toList());
        assertEquals("111.2", network.scale().toDecimal(network.cost(0)).toString());
        assertArrayEquals(new double[] {0.001, 0, 0, 0.001, 0, 0}, network.shape(Arcs.backward(2)));
        assertTrue(maps.saidThat("nodes are missing from the file: 1."));
    }

    @Test
    void warnsOfAOneWayValueThatMeansNothing() throws IOException {
        assertEquals("R", use("highway=road oneway=yes;no"));
        assertTrue(maps.saidThat("such as 'yes;no'"));
    }

    @Test
    void saysWhatIsLeftOut() throws IOException {
        maps.read(street(1, "0 1") + way(2, "1 3", "highway=footway") + way(3, "1 11", "highway=road access=private"));
        assertTrue(maps.saidThat("0.33 km (footway 0.22 km, private 0.11 km)"), maps.said.toString());
        assertFalse(maps.saidThat("Barriers"));
    }
}
