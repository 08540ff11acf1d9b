package dsplab.cli.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The system's own Chromium under Playwright. With none, the test is skipped, but never in CI. */
public record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
  private static final List<String> FLAGS =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  public static Chromium start() {
    Optional<Path> program = find();
    assumeTrue(program.isPresent() || "true".equals(System.getenv("CI")), "no Chromium here");
    assertTrue(program.isPresent(), "CI needs chromium on PATH, or DSPLAB_CHROMIUM");
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    return new Chromium(
        playwright,
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions().setExecutablePath(program.get()).setArgs(FLAGS)));
  }

  @Override
  public void close() {
    browser.close();
    playwright.close();
  }

  private static Optional<Path> find() {
    String chosen = System.getenv().getOrDefault("DSPLAB_CHROMIUM", "");
    if (!chosen.isEmpty()) {
      return Optional.of(Path.of(chosen));
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            bin ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> new File(bin, name).toPath()))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
