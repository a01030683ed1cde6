package org.mcpp.io.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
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
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Uses the page in headless Chromium. */
class MapPageTest {
    /** Selenium warns that it has no DevTools bindings, which are not used here. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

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
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            return;
        }
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> new File(directory, program))
                .filter(File::canExecute)
                .findFirst();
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
            assertEquals(
                    List.of(),
                    browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                            .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                            .toList());
        }
    }

    private void open(Plan plan, int width, int height) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < height));
        Path page = Files.writeString(folder.resolve("page.html"), Plans.write(new MapPageWriter(), plan));
        browser.get(page.toUri().toString());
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
        browser.executeAsyncScript("""
                const isOver = () => document.getElementById("play").textContent === "Play";
                const poll = () => (isOver() ? arguments[0]() : setTimeout(poll, 50));
                poll();
                """);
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
}
