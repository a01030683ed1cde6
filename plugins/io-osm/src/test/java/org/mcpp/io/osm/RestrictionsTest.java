package org.mcpp.io.osm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.osm.Maps.restriction;
import static org.mcpp.io.osm.Maps.street;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

class RestrictionsTest {
    //        21    22    23
    //        |4    |5    |6
    // 10 -1- 11 -2- 12 -3- 13
    private static final String STREETS = street(1, "10 11")
            + street(2, "11 12")
            + street(3, "13 12")
            + street(4, "11 21")
            + street(5, "12 22")
            + street(6, "13 23");

    private final Maps maps;

    RestrictionsTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    /** Lists each banned sequence by its junctions. */
    private static String bans(Problem problem) {
        Network network = problem.network();
        List<List<Integer>> bans = new ArrayList<>(problem.turns().forbiddenSequences());
        for (int from = 0; from < network.arcCount(); from++) {
            for (int to = 0; to < network.arcCount(); to++) {
                if (network.head(from) == network.tail(to) && problem.turns().cost(from, to) == Turns.FORBIDDEN) {
                    bans.add(List.of(from, to));
                }
            }
        }
        return bans.stream()
                .map(arcs -> arcs.stream()
                        .map(arc -> "-" + network.junctionId(network.head(arc)))
                        .collect(Collectors.joining("", network.junctionId(network.tail(arcs.get(0))), "")))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from:way:1 via:node:11 to:way:4            | no_left_turn     | 10-11-21
            from:way:1 via:node:11 to:way:1            | no_u_turn        | 10-11-10
            from:way:1 via:node:11 to:way:2            | only_straight_on | 10-11-10 10-11-21
            from:way:1 via:node:11 to:way:99           | only_right_turn  | 10-11-10 10-11-12 10-11-21
            from:way:1 from:way:2 via:node:11 to:way:4 | no_entry         | 10-11-21 12-11-21
            from:way:1 via:way:2 to:way:5              | no_left_turn     | 10-11-12-22
            from:way:1 via:way:3 via:way:2 to:way:6    | no_left_turn     | 10-11-12-13-23
            from:way:1 via:way:2 to:way:5              | only_left_turn   | 10-11-10 10-11-12-11 10-11-12-13 10-11-21
            from:way:1 via:node:11 to:way:4            | no_left_on_red   | ''
            """)
    void bansMoves(String members, String kind, String expected) throws IOException {
        assertEquals(expected, bans(maps.read(STREETS + restriction(members, "restriction=" + kind))));
    }

    @ParameterizedTest
    @CsvSource({
        "restriction=no_left_turn,bike,true",
        "restriction=no_left_turn,foot,false",
        "restriction=no_left_turn except=psv;bicycle,bike,false",
        "restriction=no_left_turn except=psv;bicycle,car,true",
        "restriction:motorcar=no_left_turn,car,true",
        "restriction:hgv=no_left_turn,car,false",
        "restriction:foot=no_left_turn,foot,true"
    })
    void bindsOnlyItsTraffic(String tags, String profile, boolean binds) throws IOException {
        Problem problem = maps.read(STREETS + restriction("from:way:1 via:node:11 to:way:4", tags), "profile", profile);
        assertEquals(binds ? "10-11-21" : "", bans(problem));
    }

    @Test
    void obeysBothReadingsWhenAWayIsNotSplit() throws IOException {
        String relation = restriction("from:way:1 via:node:11 to:way:4", "restriction=no_left_turn");
        assertEquals("10-11-21 12-11-21", bans(maps.read(street(1, "10 11 12") + street(4, "11 21") + relation)));
    }

    @Test
    void keepsOtherExitsBannedWhenTheOnlyOneIsClosed() throws IOException {
        String streets = street(1, "10 11") + Maps.way(2, "12 11", "highway=road oneway=yes") + street(4, "11 21");
        String relation = restriction("from:way:1 via:node:11 to:way:2", "restriction=only_straight_on");
        assertEquals("10-11-10 10-11-21", bans(maps.read(streets + relation)));
    }

    @Test
    void namesARelationWhoseMembersDoNotMeet() throws IOException {
        String relation = restriction("from:way:1 via:node:11 to:way:6", "restriction=only_left_turn");
        assertEquals("", bans(maps.read(STREETS + relation)));
        assertTrue(maps.saidThat("1 (relation 7)"), maps.said.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "restriction:bicycle=give_way,1 for other traffic",
        "restriction=no_left_turn restriction:bicycle=stop,1 for other traffic",
        "restriction=left_turn,restriction tag is missing or unknown: 1",
        "note=x,restriction tag is missing or unknown: 1"
    })
    void tellsWhatIsNoBanFromWhatIsBroken(String tags, String expected) throws IOException {
        String relation = Maps.restriction("from:way:1 via:node:1 to:way:2", tags);
        maps.read(Maps.street(1, "0 1") + Maps.street(2, "1 2") + relation, "profile", "bike");
        assertTrue(maps.saidThat(expected) && !maps.saidThat("members"), maps.said.toString());
    }
}
