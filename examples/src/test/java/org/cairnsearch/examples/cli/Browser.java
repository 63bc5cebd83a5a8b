package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, found on the PATH. Selenium is told where it is, and so downloads nothing. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** It warns of a missing debugging protocol, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  private Browser(File browser, File chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.INFO);
    var options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--no-sandbox", // The sandbox refuses root, which a build in a container is.
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    options.setCapability("goog:loggingPrefs", logs);
    var service = new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build();
    driver = new ChromeDriver(service, options);
    resize(1200, 900);
  }

  /** Starts the browser. With none, the tests are skipped, or under CI=true fail. */
  static Browser start(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", "");
    Optional<File> browser = find(path, "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = find(path, "chromedriver");
    if (browser.isPresent() && chromedriver.isPresent()) {
      return new Browser(browser.get(), chromedriver.get());
    }
    String missing = "chromium and chromedriver are not both on the PATH";
    assertThat(environment.get("CI"))
        .as("CI needs the browser, but " + missing)
        .isNotEqualTo("true");
    return Assumptions.abort("The browser tests are skipped: " + missing);
  }

  private static Optional<File> find(String path, String... names) {
    return Stream.of(names)
        .flatMap(
            name -> Splitter.on(File.pathSeparator).splitToStream(path).map(d -> new File(d, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Opens a page, and forgets what earlier ones logged. */
  void open(String address) {
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(address);
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each element that matches. */
  List<String> texts(String selector) {
    return strings("e => e.textContent", selector);
  }

  List<String> attributes(String selector, String name) {
    return strings("e => e.getAttribute('" + name + "')", selector);
  }

  @SuppressWarnings("unchecked") // The script returns an array of strings.
  private List<String> strings(String each, String selector) {
    return (List<String>)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(" + each + ")", selector);
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("waiting for %s", what).isNegative();
      driver.executeAsyncScript("setTimeout(arguments[0], 20)");
    }
  }

  /** Returns the console's warnings and errors since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns the addresses that the page asked for since the last call, its own included. */
  List<String> requests() throws JsonProcessingException {
    List<String> addresses = new ArrayList<>();
    var mapper = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = mapper.readTree(entry.getMessage()).path("message");
      String address = event.at("/params/request/url").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && !address.startsWith("data:")) {
        addresses.add(address);
      }
    }
    return addresses;
  }

  /** Returns whether the page is wider than the window, once it has been laid out anew. */
  boolean scrollsSideways() {
    return (Boolean)
        driver.executeAsyncScript(
            "const page = document.documentElement; requestAnimationFrame(() => arguments[0](page.scrollWidth > page.clientWidth))");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
