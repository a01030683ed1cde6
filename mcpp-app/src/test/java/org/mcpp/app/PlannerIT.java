package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.app.RawMap.Place;
import org.mcpp.standins.Answers;
import org.mcpp.standins.Chromium;
import org.mcpp.standins.StandIn;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

/** Uses the real image's planner in Chromium, with stand-ins for the three outside services. */
class PlannerIT {
    private static final Path TOWN = Manual.ROOT.resolve("examples/town.osm");

    @TempDir
    static Path home;

    private static ChromeDriver browser;
    private static StandIn nominatim;
    private static StandIn overpass;
    private static StandIn tiles;
    private static Process planner;
    private static String address;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        browser = Chromium.start().orElse(null);
        assumeTrue(browser != null, "chromium and chromedriver are not on the PATH");
        nominatim = new StandIn(Answers.places(Answers.TOWN, Answers.HAMLET));
        overpass = new StandIn(Answers.map(Files.readString(TOWN)));
        tiles = new StandIn(Answers.tile());
        ProcessBuilder command =
                Image.command(home, Image.LAUNCHER, "serve", TOWN, "--no-browser", "--tiles", tiles.address());
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment().put("MCPP_NOMINATIM", nominatim.address());
        command.environment().put("MCPP_OVERPASS", overpass.address());
        command.environment().put("MCPP_CACHE", home.toString());
        planner = command.redirectError(home.resolve("errors").toFile()).start();
        address = planner.inputReader().readLine().replaceFirst("Planner +", "");
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.quit();
            Stream.of(nominatim, overpass, tiles).forEach(StandIn::close);
            planner.destroy();
            assertTrue(planner.waitFor(30, TimeUnit.SECONDS));
            assertEquals(0, planner.exitValue());
            assertEquals("", Files.readString(home.resolve("errors")));
        }
    }

    @BeforeEach
    void openThePage() {
        Chromium.resize(browser, 1200, 800);
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.get(address);
        awaitText("input-facts", "km to cover");
        click("to-streets");
    }

    @AfterEach
    void noScriptFailedAndNoSecretLeft() {
        browser.executeScript("sessionStorage.clear()");
        assertEquals(
                List.of(),
                Chromium.errors(browser).stream()
                        .filter(error -> !error.contains("status of 422"))
                        .toList());
        assertEquals(
                Set.of(address.replaceFirst("\\w+/$", "")),
                tiles.calls().stream()
                        .map(call -> call.headers().get("Referer"))
                        .collect(Collectors.toSet()));
    }

    private static void await(BooleanSupplier condition) {
        for (int polls = 0; !condition.getAsBoolean(); polls++) {
            assertTrue(polls < 1200, () -> "It hangs at: " + find("panel").getText());
            new Actions(browser).pause(Duration.ofMillis(50)).perform();
        }
    }

    private static void awaitText(String id, String phrase) {
        await(() -> !find("busy").isDisplayed() && find(id).getText().contains(phrase));
    }

    private static WebElement find(String id) {
        return browser.findElement(By.id(id));
    }

    private static void click(String... ids) {
        Stream.of(ids).forEach(id -> find(id).click());
    }

    private static void planFor(String verdict) {
        click("go");
        await(() -> !find("live-facts").getText().isEmpty() || find("result").isDisplayed());
        browser.executeScript("document.getElementById('stop').click()");
        awaitText("verdict", verdict);
    }

    private Path download(String button, String name) {
        click(button);
        await(() -> Files.exists(folder.resolve(name)));
        awaitText("panel", "");
        return folder.resolve(name);
    }

    /** Holds the plan to the checker, with the options of the command that the page shows. */
    private void assertTheCommandAcceptsThePlan(String stem) {
        browser.executeScript("document.querySelectorAll('#result details').forEach((each) => (each.open = true))");
        download("download-json", stem + ".json");
        download("save", stem + ".mcpp");
        awaitText("command", "mcpp solve");
        String check = find("command").getText().replace("mcpp solve", Image.LAUNCHER + " check");
        Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
        String script = "%s xf %s.mcpp; cd files; %s"
                .formatted(jar, stem, check.replace("-o route.gpx", "../" + stem + ".json"));
        Image.run(Image.command(folder, "sh", "-ec", script)).expect(0).says("the plan is valid");
    }

    @Test
    void fromATownsNameToOutingsThatLeaveAStreetOut() throws Exception {
        find("place").sendKeys("Seaford", Keys.ENTER);
        awaitText("matches", "Seaford, Lyonesse");
        browser.switchTo().activeElement().click();
        awaitText("input-name", "Seaford.osm");
        assertTrue(find("profile-foot").isSelected());
        click("mode-outings");
        assertEquals("5km", find("option-max-length").getDomProperty("value"));
        planFor("routes");
        click("to-job", "tool-optional", "by-street");
        // Enter clicks the middle of the map, and the arrow keys move that until it lies on a street.
        while (!find("tool-optional").getText().contains("(")) {
            find("map").sendKeys(Keys.ARROW_DOWN);
            await(() -> browser.findElements(By.className("leaflet-pan-anim")).isEmpty());
            find("map").sendKeys(Keys.ENTER);
            awaitText("panel", "");
        }
        planFor("routes");
        assertTheCommandAcceptsThePlan("Seaford");
        Set<String> leftOut = Set.of(find("command")
                .getText()
                .replaceFirst(".*--optional \\S+?=([\\w,-]+).*", "$1")
                .split(","));
        String plan = Files.readString(folder.resolve("Seaford.json"));
        leftOut.forEach(link -> assertFalse(plan.matches("(?s).*\"" + link + "\"[^}]*\"serves\": ?true.*"), link));
        List<Place> points = new ArrayList<>();
        String[] tracks =
                Files.readString(download("download-gpx", "Seaford.gpx")).split("<trk>");
        for (int i = 1; i < tracks.length; i++) {
            List<Place> track = Pattern.compile("lat=\"(.*?)\" lon=\"(.*?)\"")
                    .matcher(tracks[i])
                    .results()
                    .map(point -> Place.of(point.group(1), point.group(2)))
                    .toList();
            assertEquals(track.get(0), track.get(track.size() - 1));
            points.addAll(track);
        }
        List<String> faults = new TrackAudit(new RawMap(TOWN), "foot").faults(points, leftOut);
        assertTrue(faults.size() < tracks.length, "The only faults are the jumps between outings: " + faults);
        faults.forEach(fault -> assertTrue(fault.startsWith("jump"), fault));
    }

    @Test
    void fromAShapefileToVehiclesRoutesAndBackFromTheSavedJob() throws Exception {
        assumeTrue(Chromium.onPath("ogr2ogr").isPresent(), "ogr2ogr is not on the PATH");
        Image.run(folder, "convert", TOWN, "-o", "town.geojson").expect(0);
        String shapefile = """
                ogr2ogr -t_srs EPSG:32626 roads.shp town.geojson -dialect sqlite -sql "SELECT geometry, name AS STREET,
                CASE WHEN reverse_cost < 0 THEN 'FT' ELSE 'B' END AS RULE FROM town"
                """;
        Image.run(Image.command(folder, "sh", "-ec", shapefile)).expect(0);
        find("files")
                .sendKeys(Stream.of("dbf", "prj", "shp", "shx")
                        .map(part -> folder.resolve("roads." + part).toString())
                        .collect(Collectors.joining("\n")));
        awaitText("input-name", "roads.shp");
        browser.findElement(By.cssSelector("#understood summary")).click();
        awaitText("input-notes", "One-way links: 0 ");
        browser.findElement(By.cssSelector("#field-oneway [value=RULE]")).click();
        awaitText("input-notes", "oneway=RULE");
        assertFalse(find("input-notes").getText().contains("One-way links: 0 "));
        click("mode-vehicles", "tool-start", "map");
        planFor("3 routes");
        browser.findElement(By.cssSelector("#routes button:last-child")).click();
        assertEquals(
                2, Files.readString(download("download-tcx", "roads-3.tcx")).split("<Course>").length);
        assertTheCommandAcceptsThePlan("roads");
        String command = find("command").getText();
        assertTrue(command.matches(".* --routes 3 --start 45\\.\\d+,-29\\.\\d+ --field oneway=RULE .*"), command);

        find("files").sendKeys(folder.resolve("roads.mcpp").toString());
        awaitText("go", "Plan the routes");
        planFor("3 routes");
        awaitText("command", command);
    }

    /** Moves to a place on the map, in pixels from its centre. */
    private static Actions at(Actions actions, int x, int y) {
        return actions.tick(actions.getActivePointer()
                .createPointerMove(Duration.ZERO, PointerInput.Origin.fromElement(find("map")), x, y));
    }

    private static void clickMap(int x, int y) {
        at(new Actions(browser), x, y).click().perform();
    }

    private static void type(String option, String text) {
        find("option-" + option).sendKeys(text, Keys.TAB);
        awaitText("panel", "");
    }

    /** Waits until there is less to cover than there was, and returns how many segments that is. */
    private static int awaitFewerThan(int segments) {
        IntSupplier shown =
                () -> Integer.parseInt(find("input-facts").getText().replaceFirst(".*\\((\\d+) of.*", "$1"));
        await(() -> !find("busy").isDisplayed() && shown.getAsInt() < segments);
        return shown.getAsInt();
    }

    @Test
    void aDrawnAreaALassoAndARecordingEachTakeStreetsOff() throws IOException {
        int all = awaitFewerThan(Integer.MAX_VALUE);
        click("to-job", "tool-area");
        clickMap(-380, -230);
        clickMap(120, -230);
        clickMap(120, 250);
        clickMap(-380, 250);
        click("finish");
        int inArea = awaitFewerThan(all);
        click("tool-optional", "by-lasso");
        Actions lasso = at(new Actions(browser), -200, 60).clickAndHold();
        at(at(at(lasso, 100, 60), 100, 240), -200, 240).release().perform();
        int outsideLasso = awaitFewerThan(inArea);
        click("finish");
        // The west end of High Street.
        Path run = Files.writeString(folder.resolve("run.gpx"), """
                <gpx><trk><trkseg><trkpt lat="45.002041" lon="-30.001157"/><trkpt lat="45.002113" lon="-29.999479"/>
                <trkpt lat="45.002113" lon="-29.997825"/><trkpt lat="45.001979" lon="-29.996185"/></trkseg></trk></gpx>
                """);
        find("files").sendKeys(run.toString());
        int left = awaitFewerThan(outsideLasso);
        planFor("One route");
        assertTheCommandAcceptsThePlan("town");
        String plan = Files.readString(folder.resolve("town.json"));
        assertEquals(
                left,
                Pattern.compile("\"serves\": true|\"reason\"")
                        .matcher(plan)
                        .results()
                        .count());
        String command = find("command").getText();
        assertTrue(command.contains("--area area.geojson") && command.contains("--done run.gpx"), command);
    }

    @Test
    void gritsFromTwoDepotsWithRefillsAndShifts() throws IOException {
        click("to-job", "mode-vehicles");
        await(() -> !find("busy").isDisplayed() && find("profile-car").isSelected());
        click("tool-vehicles");
        clickMap(-300, 0);
        clickMap(300, 30);
        find("depot-2").sendKeys(Keys.ARROW_UP, Keys.TAB);
        click("finish");
        await(() -> browser.findElements(By.id("option-routes")).isEmpty());
        browser.executeScript("document.querySelectorAll('#loads, #times').forEach((each) => (each.open = true))");
        type("capacity", "0.8");
        type("demand-per-km", "0.5");
        type("max-time", "30min");
        type("speed", "15");
        for (int y : new int[] {-150, 150}) {
            click("tool-refill");
            clickMap(0, y);
        }
        planFor("3 routes");
        assertTrue(find("facts").getText().contains("Refills"));
        assertFalse(browser.findElements(By.cssSelector(".pin[title=Refill]")).isEmpty());
        assertTheCommandAcceptsThePlan("town");
        String table = Files.readString(folder.resolve("files/vehicles.csv"));
        assertTrue(table.matches("id,count,start\ndepot 1,1,\"45.*\"\ndepot 2,2,\"45.*\"\n"), table);
        assertEquals(3, find("command").getText().split("--refill ").length);
    }

    @Test
    void aJobThatAnEarlierVersionSavedStillOpensAndPlans() {
        find("files")
                .sendKeys(Path.of("src/test/resources/released/gritters.mcpp")
                        .toAbsolutePath()
                        .toString());
        awaitText("step-job", "vehicles.csv");
        assertEquals("0.8", find("option-capacity").getDomProperty("value"));
        planFor("routes");
        awaitText("routes", ", depot ");
        assertTrue(find("facts").getText().contains("Refills"));
    }

    @Test
    void explainsWhatFailsAndKeepsNamesAsTextOnAPhone() throws IOException {
        Chromium.resize(browser, 360, 700);
        overpass.willAnswer(Answers.errorPage(200, "runtime error: too busy"), Answers.map(Files.readString(TOWN)));
        click("draw", "take-view");
        awaitText("notice", "runtime error: too busy");
        find("files")
                .sendKeys(Files.writeString(folder.resolve("bad.csv"), "from,to,cost\nA,B,<i>\n")
                        .toString());
        awaitText("notice", "bad.csv, line 2");
        click("go-back");
        awaitText("input-name", "town.osm");
        find("files")
                .sendKeys(Files.writeString(folder.resolve("a&b.csv"), "from,to,cost,name\nA,B,1,<u>Lane\n")
                        .toString());
        awaitText("map-message", "no coordinates");
        planFor("One route, proven shortest");
        browser.navigate().refresh();
        awaitText("verdict", "One route");
        assertTrue(find("directions").getDomProperty("textContent").contains("<u>Lane"));
        assertEquals(List.of(), browser.findElements(By.cssSelector("u, #download-gpx")));
        assertEquals(360L, browser.executeScript("return document.documentElement.scrollWidth"));
    }
}
