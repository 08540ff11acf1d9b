package dsplab.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dsplab.cli.setup.Layout;
import dsplab.cli.testing.RunningLab;
import dsplab.internal.notebook.Cell;
import dsplab.internal.notebook.Notebook;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a student sees: the DFT lesson, run from the menu of the JupyterLab that lab opens. */
class BrowserIT {
  private static final double PATIENCE_MILLIS = 90_000;
  private static final List<String> CHROMIUM_FLAGS =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  @Test
  void theDftLessonShowsAPlotMathematicsATableAndAPlayer(@TempDir Path folder) throws Exception {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent() || "true".equals(System.getenv("CI")), "no Chromium here");
    assertTrue(chromium.isPresent(), "CI needs chromium on PATH, or DSPLAB_CHROMIUM");
    List<Path> lessons = Layout.current().lessons();
    Path lesson =
        lessons.stream()
            .filter(path -> path.getFileName().toString().startsWith("04"))
            .findFirst()
            .orElseThrow();

    try (RunningLab lab = RunningLab.start(RunningLab.command(folder));
        Playwright playwright =
            Playwright.create(
                new Playwright.CreateOptions()
                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Browser browser =
            playwright
                .chromium()
                .launch(
                    new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium.get())
                        .setArgs(CHROMIUM_FLAGS))) {
      Page page =
          browser.newPage(
              new Browser.NewPageOptions().setViewportSize(1280, 900).setDeviceScaleFactor(1.5));
      page.setDefaultTimeout(PATIENCE_MILLIS);
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
      List<String> outside = new ArrayList<>();
      page.route(
          url -> url.startsWith("http") && !url.startsWith(lab.address().resolve("/").toString()),
          route -> {
            outside.add(route.request().url());
            route.abort();
          });

      page.navigate(lab.address().toString());
      saveUntouched(page, lessons.get(0), folder.resolve("work/notebooks"));
      page.locator(".jp-DirListing-item").getByText(lesson.getFileName().toString()).dblclick();
      Locator notebook = runAll(page, lesson);

      Locator outputs = notebook.locator(".jp-OutputArea-output");
      Locator plot = find(notebook, outputs.locator("img"));
      page.waitForCondition(() -> (boolean) plot.evaluate("image => image.naturalWidth > 300"));
      find(notebook, outputs.locator("mjx-container mjx-math"));
      find(notebook, outputs.locator("table td"));
      Locator player = find(notebook, outputs.locator("audio[controls]"));
      page.waitForCondition(() -> (boolean) player.evaluate("audio => audio.duration > 0"));
      assertEquals(0, notebook.locator("mjx-merror, [data-mime-type$=stderr]").count(), "errors");
      assertEquals(0, page.locator(".Toastify__toast, .jp-Dialog").count(), "pop-ups");
      assertEquals(List.of(), outside, "requests that leave the machine");
      saveScreenshot(page, outputs);
    }
  }

  /** Waits until the lesson is in front and its kernel is ready. */
  private static Locator opened(Page page, Path lesson) {
    Locator notebook = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)");
    assertThat(page.locator("#jp-main-dock-panel .jp-mod-current"))
        .containsText(lesson.getFileName().toString());
    assertThat(notebook.locator(".jp-Notebook-ExecutionIndicator"))
        .hasAttribute("data-status", "idle");
    assertThat(notebook.locator(".jp-Toolbar-kernelName")).containsText("DSP Lab (Java)");
    return notebook;
  }

  /**
   * The first lesson opens by itself, and autosave must not make it count as the student's work.
   */
  private static void saveUntouched(Page page, Path lesson, Path copies) throws Exception {
    Locator save = opened(page, lesson).locator("[data-command='docmanager:save']");
    page.waitForResponse(
        response ->
            response.request().method().equals("PUT") && response.url().contains("/api/contents/"),
        save::click);
    assertEquals(
        Notebook.read(lesson).substance(),
        Notebook.read(copies.resolve(lesson.getFileName())).substance());
  }

  private static Locator runAll(Page page, Path lesson) throws Exception {
    Locator notebook = opened(page, lesson);
    page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName("Run").setExact(true))
        .click();
    page.locator(".lm-Menu [data-command='runmenu:run-all']").click();

    long cells =
        Notebook.read(lesson).cells().stream()
            .filter(Cell::isCode)
            .filter(cell -> !cell.source().isBlank())
            .count();
    Locator last = notebook.locator(".jp-InputPrompt").getByText("[" + cells + "]");
    Locator error = notebook.locator("[data-mime-type$=stderr]");
    page.waitForCondition(
        () -> last.count() + error.count() > 0,
        new Page.WaitForConditionOptions().setTimeout(3 * PATIENCE_MILLIS));
    assertEquals(List.of(), error.allTextContents());
    return notebook;
  }

  /**
   * JupyterLab draws only the cells near the view, so this reads down the page as a person does.
   */
  private static Locator find(Locator notebook, Locator wanted) {
    Locator scroller = notebook.locator(".jp-WindowedPanel-outer");
    scroller.evaluate("view => view.scrollTop = 0");
    for (int step = 0; step < 300 && wanted.count() == 0; step++) {
      scroller.evaluate("view => view.scrollTop += 500");
      notebook.page().waitForTimeout(100);
    }
    assertTrue(wanted.count() > 0, "the lesson shows no " + wanted);
    wanted.first().evaluate("element => element.scrollIntoView({block: 'center'})");
    assertThat(wanted.first()).isVisible();
    return wanted.first();
  }

  /** -Ddsplab.screenshot=FILE saves the view of plot number -Ddsplab.screenshot.plot. */
  private static void saveScreenshot(Page page, Locator outputs) throws Exception {
    String file = System.getProperty("dsplab.screenshot", "");
    if (!file.isEmpty()) {
      Locator plot =
          outputs.locator("img").nth(Integer.getInteger("dsplab.screenshot.plot", 1) - 1);
      for (int i = 0; i < 3; i++) { // cells change height as they come into view
        plot.evaluate("image => image.closest('.jp-Cell').scrollIntoView({block: 'end'})");
        page.waitForTimeout(500);
      }
      page.mouse().move(0, 0);
      page.screenshot(new Page.ScreenshotOptions().setPath(Layout.current().root().resolve(file)));
    }
  }

  private static Optional<Path> chromium() {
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
