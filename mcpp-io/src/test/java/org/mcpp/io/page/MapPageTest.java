package org.mcpp.io.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.model.Plan;
import org.mcpp.model.Uncovered;
import org.mcpp.standins.Answers;
import org.mcpp.standins.Chromium;
import org.mcpp.standins.StandIn;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Uses the map page and the route sheets in headless Chromium. */
class MapPageTest {
    private static final List<Long> BLUE = List.of(0x25L, 0x63L, 0xEBL);
    private static final List<Long> GREEN = List.of(0x15L, 0x80L, 0x3DL);
    private static final List<Long> AMBER = List.of(0xF0L, 0x8CL, 0L);
    private static final List<Long> RED = List.of(0xDCL, 0x26L, 0x26L);

    private static ChromeDriver browser;

    @TempDir
    private Path folder;

    private Inputs inputs;

    @BeforeAll
    static void startBrowser() {
        browser = Chromium.start().orElse(null);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void setUp() {
        assumeTrue(browser != null, "chromium and chromedriver are not on the PATH");
        inputs = new Inputs(folder);
    }

    @AfterEach
    void nothingWasFetchedAndNothingFailed() {
        if (browser != null) {
            assertEquals(0L, browser.executeScript("return performance.getEntriesByType('resource').length"));
            assertEquals(List.of(), Chromium.errors(browser));
        }
    }

    private void open(Plan plan, int width, int height) throws IOException {
        Chromium.resize(browser, width, height);
        open(Plans.write(new MapPageWriter(), plan));
    }

    private void open(String page) throws IOException {
        browser.get(Files.writeString(folder.resolve("page.html"), page).toUri().toString());
    }

    private static List<String> texts(String selector) {
        Object found = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)", selector);
        return ((List<?>) found).stream().map(String.class::cast).toList();
    }

    private static void awaitScript(String condition) {
        browser.executeAsyncScript(
                "const poll = () => (" + condition + " ? arguments[0]() : setTimeout(poll, 50)); poll();");
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getDomProperty("textContent");
    }

    private static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static boolean isDrawn(List<Long> colour) {
        return (Boolean) browser.executeScript("""
                const [r, g, b] = arguments[0];
                return [...document.querySelectorAll("#map canvas")].some((tile) => {
                  const dots = tile.getContext("2d").getImageData(0, 0, tile.width, tile.height).data;
                  return dots.some((red, i) => i % 4 === 0 && red === r && dots[i + 1] === g && dots[i + 2] === b);
                });
                """, colour);
    }

    @Test
    void drawsEachKindOfStreetAndKeepsNamesAsText() throws IOException {
        Plan plan = Plans.roundTheBlock(inputs.table(Plans.BLOCK))
                .withLowerBound(800)
                .withUncovered(List.of(Uncovered.link(5, Plans.HOSTILE)));
        open(plan, 1100, 700);
        assertTrue(isDrawn(BLUE) && isDrawn(AMBER) && isDrawn(RED));
        assertTrue(text("#facts").contains("Gapat most 5.00 %"));
        assertEquals(Plans.HOSTILE, browser.getTitle());
        for (String place : List.of("#directions", "#uncovered", "#notes")) {
            assertTrue(text(place).contains(Plans.HOSTILE), place);
        }
        assertEquals(List.of(), browser.findElements(By.tagName("b")));
    }

    @Test
    void stepsAndPlaysByKeyboard() throws IOException {
        open(Plans.roundTheBlock(inputs.table(Plans.BLOCK)), 1100, 700);
        press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
        assertEquals("Turn right onto =1+1", text("#now-text"));
        assertTrue(text("#directions [aria-current]").startsWith("2. Turn right onto =1+1"));
        press(Keys.ESCAPE);
        assertEquals("The whole route", text("#now-text"));
        browser.findElement(By.cssSelector("#speed [value='10']")).click();
        browser.findElement(By.id("play")).sendKeys(Keys.SPACE);
        awaitScript("document.getElementById('play').textContent === 'Play'");
        assertTrue(text("#now-detail").endsWith("7 of 7"));
    }

    @Test
    void eachRouteHasItsColourDirectionsAndTotals() throws IOException {
        open(Plans.shared(inputs.table(Plans.BLOCK)), 1100, 700);
        assertTrue(isDrawn(BLUE) && isDrawn(GREEN));
        browser.findElement(By.cssSelector("#routes button:last-child")).click();
        assertTrue(isDrawn(AMBER), "the second route travels each of its streets twice");
        assertFalse(isDrawn(BLUE));
        assertTrue(text("#route-facts").startsWith("Length340 m"));
        assertTrue(text("#directions").contains("Mill Lane"));
    }

    @Test
    void fitsAPhoneAndDrawsPlaneCoordinates() throws IOException {
        open(Plans.roundTheBlock(inputs.table(Plans.BLOCK, "coordinates", "plane")), 360, 700);
        assertTrue(isDrawn(BLUE));
        assertEquals(360L, browser.executeScript("return document.documentElement.scrollWidth"));
        assertFalse(browser.findElement(By.id("background")).isDisplayed());
        browser.findElement(By.id("next")).click();
        assertEquals("From A, follow High Street via B to C", text("#now-text"));
    }

    @Test
    void aPageInAFileDoesNotAskOpenStreetMapForTiles() throws IOException {
        open(Plans.roundTheBlock(inputs.table(Plans.BLOCK)), 1100, 700);
        browser.findElement(By.id("background")).click();
        assertTrue(text("#background-fault").matches(".*Referer.*mcpp serve.*--tiles.*"));
    }

    @Test
    void takesTilesFromAnotherServerAndSaysWhenTheyFail() throws IOException {
        Plan plan = Plans.roundTheBlock(inputs.table(Plans.BLOCK));
        Inputs.assertRefused("--tiles", () -> TileServer.of(Inputs.options("tiles", "http://a\"><b>/")));
        try (StandIn tiles = new StandIn(Answers.tile())) {
            open(Plans.write(new MapPageWriter(), plan, "tiles", tiles.address() + "/{z}-{x}-{y}?key=1"));
            browser.findElement(By.id("background")).click();
            awaitScript("document.querySelector('img.leaflet-tile-loaded')");
            assertTrue(tiles.calls().get(0).target().matches("/\\d+-\\d+-\\d+\\?key=1"));
            assertEquals("", text("#background-fault"));
            tiles.willAnswer(StandIn.Answer.of(403, "text/plain", "Referer required"));
            browser.findElement(By.className("leaflet-control-zoom-out")).click();
            awaitScript("!document.getElementById('background-fault').hidden");
            assertTrue(text("#background-fault").matches(".*could not be loaded.*mcpp serve.*"));
            browser.get("about:blank");
            assertTrue(Chromium.errors(browser).stream().allMatch(error -> error.contains("403")));
        }
    }

    @Test
    void sheetsNumberEveryStepOnceOnAMapAndOnceInWordsAndEachFitsItsPaper() throws IOException {
        int[] lap = {1, 2, 3, 4, 1, 5, -5, -1};
        int[] walk = IntStream.range(0, 8 * lap.length).map(i -> lap[i % 8]).toArray();
        open(Plans.write(new RouteSheetWriter(), Plans.of(inputs.table(Plans.BLOCK), walk)));
        List<String> numbers =
                IntStream.rangeClosed(1, 56).mapToObj(Integer::toString).toList();
        assertEquals(numbers, texts(".sheet li > b"));
        assertEquals(numbers, texts(".sheet + .sheet .number text"));
        assertEquals(List.of("1", "2", "3"), texts(".sheet:first-child .number text"));
        assertEquals(List.of(Plans.HOSTILE), texts("h1"));
        assertTrue(texts(".name").contains("Mill Lane"));
        for (double[] inches : new double[][] {{8.27, 11.69}, {8.5, 11}}) {
            Object pdf = browser.executeCdpCommand(
                            "Page.printToPDF", Map.of("paperWidth", inches[0], "paperHeight", inches[1]))
                    .get("data");
            String content = new String(Base64.getDecoder().decode((String) pdf), StandardCharsets.ISO_8859_1);
            assertEquals(4, content.split("/Type /Page\\b").length - 1);
        }
    }

    @Test
    void sheetsCanBeLimitedToOneRoute() throws IOException {
        open(Plans.write(new RouteSheetWriter(), Plans.shared(inputs.table(Plans.BLOCK, "coordinates", "plane"))));
        assertEquals(2, texts("h1").size());
        browser.findElement(By.cssSelector("#choice [value='1']")).click();
        assertEquals(List.of("Route 2 of 2 · " + Plans.HOSTILE), texts("h1"));
    }
}
