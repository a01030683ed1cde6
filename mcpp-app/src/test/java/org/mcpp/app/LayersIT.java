package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layers from the command line: choosing streets, and outputs that GDAL reads. */
class LayersIT {
    private static final Path CASES = Path.of("src/test/resources/cases").toAbsolutePath();

    @TempDir
    Path folder;

    private String gdal(String program, Object... arguments) {
        assumeTrue(
                Image.run(Image.command(folder, "sh", "-c", "command -v ogr2ogr"))
                                .code()
                        == 0,
                "GDAL is absent");
        return Image.run(Image.command(folder, program, arguments)).expect(0).out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            block.geojson | --require name=north,North Row        | 300
            block.geojson | --optional name!=Middle Lane          | 200
            block.geojson | --exclude id=2                        | 400
            hospital.osm  | --require id=3                        | 600
            hospital.osm  | --exclude highway=residential         | 300
            """)
    void choosesStreets(String input, String choice, double metres) {
        String[] parts = choice.split(" ", 2);
        Image.Outcome run = Image.run(folder, "solve", CASES.resolve(input), parts[0], parts[1], "--u-turn-cost", "0")
                .expect(0);
        assertEquals(metres, Double.parseDouble(run.row("Cost").split(" ")[0]), 1);
        assertEquals(choice.contains("north"), run.err().contains("nothing has the name 'north'"));
    }

    @Test
    void namesAFieldThatIsNotThere() {
        Path block = CASES.resolve("direction-field.geojson");
        Image.run(folder, "solve", block, "--exclude", "road=A").expect(2).says("no field 'road'");
        Image.run(folder, "solve", block, "--keep", "road", "-o", "a.csv")
                .expect(2)
                .says("--keep", "'road'");
        Image.run(folder, "inspect", block)
                .expect(0)
                .says("oneway=Direction", "One-way links: 2 of 3", "Direction: 1 (1), -1 (1)");
    }

    @Test
    void writesAPlanInTheInputsSystemWithItsFields() throws IOException {
        gdal("ogr2ogr", "-t_srs", "EPSG:32632", "in.gpkg", CASES.resolve("direction-field.geojson"));
        Image.run(
                        folder,
                        "solve",
                        "in.gpkg",
                        "--keep",
                        "Direction,name",
                        "-o",
                        "a.gpkg",
                        "-o",
                        "a.geojson",
                        "-o",
                        "a.csv")
                .expect(0);
        for (String output : List.of("a.gpkg", "a.geojson")) {
            String listing = gdal("ogrinfo", "-al", output);
            for (String expected : List.of(
                    "UTM zone 32N",
                    "Feature Count: 4",
                    "Direction (Integer",
                    "input_name (String) = North Row",
                    "(3423")) {
                assertTrue(listing.contains(expected), expected + " is not in " + listing);
            }
        }
        assertTrue(Files.readString(folder.resolve("a.csv")).contains("serves,Direction,input_name"));
    }

    @ParameterizedTest
    @CsvSource({"a.geojson,EPSG:4326", "a.shp,EPSG:2249", "a.gpkg,EPSG:32619"})
    void obeysTheOneWaysOfACitysCentreline(String name, String system) throws IOException {
        gdal("ogr2ogr", "-t_srs", system, name, Image.data("layers/cambridge-centerlines.geojson"));
        Image.run(folder, "solve", name, "--gap", "0.1", "--keep", "Direction", "-o", "a.csv", "-o", "a.json")
                .expect(0);
        Matcher length = Pattern.compile("\"length\": ?([0-9.]+)").matcher(Files.readString(folder.resolve("a.json")));
        assertTrue(length.find());
        assertEquals(335_078, Double.parseDouble(length.group(1)), 335_078 * 0.005);
        List<String> steps = Files.readAllLines(folder.resolve("a.csv"));
        assertTrue(steps.stream().anyMatch(step -> step.endsWith(",1")));
        for (String step : steps) {
            String forward = step.split(",")[5];
            assertFalse(
                    step.endsWith(",1") && forward.equals("false") || step.matches(".*,'?-1") && forward.equals("true"),
                    step);
        }
    }
}
