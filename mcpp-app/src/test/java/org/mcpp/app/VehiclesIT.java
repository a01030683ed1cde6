package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.app.Image.Outcome;

/** Loads, refills and shifts on the real image, in cases small enough to work out by hand. */
class VehiclesIT {
    private static final Path SAMPLES =
            Path.of("src/test/resources/org/mcpp/app/samples").toAbsolutePath();
    private static final String ROAD = "id,from,to,length_m,demand\nnear,Yard,Barn,1000,2\nfar,Barn,Farm,2000,3\n";

    @TempDir
    Path folder;

    private Outcome onRoad(String command) throws IOException {
        Files.writeString(folder.resolve("road.csv"), ROAD);
        return Image.run(folder, (Object[]) (command + " --start Yard").split(" "));
    }

    @Test
    void aRefillSavesASecondRouteAndCheckNeedsToKnowOfIt() throws IOException {
        Outcome alone = onRoad("solve road.csv --capacity 3").expect(0);
        assertEquals("8000 (8.00 km)", alone.row("Cost"));
        assertEquals("2", alone.row("Routes"));
        Outcome refilling =
                onRoad("solve road.csv --capacity 3 --refill Barn -o plan.json").expect(0);
        assertEquals("6000 (6.00 km)", refilling.row("Cost"));
        assertEquals("5 with 1 refill", refilling.row("Load"));
        onRoad("check road.csv plan.json --capacity 3 --refill Barn").expect(0);
        onRoad("check road.csv plan.json --capacity 3").expect(1).says("junction Barn is no place to refill");
    }

    @Test
    void timesFromASpeedAloneAreSaidToBeSeconds() throws IOException {
        Image.Outcome outcome = onRoad("solve road.csv --speed 6").expect(0).says("Times are in seconds");
        assertEquals(
                0.6 * Double.parseDouble(outcome.row("Cost").split(" ")[0]),
                Double.parseDouble(outcome.row("Finish")),
                0.1);
        assertFalse(onRoad("solve road.csv --speed 6 --departure 06:00")
                .expect(0)
                .out()
                .contains("in seconds"));
    }

    @Test
    void anImpossibleDemandOrShiftIsNamed() throws IOException {
        onRoad("solve road.csv --capacity 2.5 -o plan.json").expect(3).says("far");
        onRoad("solve road.csv --speed 6 --max-time 50min -o plan.json")
                .expect(3)
                .says("far");
        assertFalse(Files.exists(folder.resolve("plan.json")));
    }

    /** Both files need two loads. The best are 1-2-3-1 at 51 and 1-3-4-1 at 52. */
    @Test
    void benchComparesBothFormatsWithATableThatLeavesExtensionsOut() throws IOException {
        Files.writeString(folder.resolve("known.csv"), "instance,upper\ncarplib,103\nnearp,100\n");
        Image.run(
                        folder,
                        "bench",
                        SAMPLES.resolve("carplib.dat"),
                        SAMPLES.resolve("nearp.dat"),
                        "--published",
                        "known.csv",
                        "--runs",
                        "1",
                        "-o",
                        "out")
                .expect(0);
        String runs = Files.readString(folder.resolve("out/runs.csv"));
        assertTrue(runs.matches("(?s).*carplib.dat,[^\n]*,103,[^\n]*103,published.*"), runs);
        assertTrue(runs.matches("(?s).*nearp.dat,[^\n]*,103,[^\n]*100,published.*"), runs);
    }
}
