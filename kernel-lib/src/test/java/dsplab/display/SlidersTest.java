package dsplab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dsplab.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SlidersTest {
  /** The browser's end of the channels. The picture's is opened first, then each control's. */
  private static final class Browser implements Comms {
    final List<Consumer<String>> listeners = new ArrayList<>();
    final BlockingQueue<String> received = new LinkedBlockingQueue<>();

    @Override
    public Channel open(String json, Consumer<String> listener) {
      listeners.add(listener);
      return new Channel() {
        @Override
        public String id() {
          return "id";
        }

        @Override
        public void send(String message) {
          received.add(message);
        }

        @Override
        public void close() {}
      };
    }

    void drag(double value) {
      listeners.get(1).accept("{\"method\": \"update\", \"state\": {\"value\": " + value + "}}");
    }

    String next() throws InterruptedException {
      return received.poll(1, TimeUnit.MINUTES);
    }
  }

  private final Browser browser = new Browser();
  private final List<Output> shown = new ArrayList<>();

  @BeforeEach
  void connect() {
    Display.connect(shown::add, browser);
  }

  @AfterEach
  void disconnect() {
    Display.connect(System.out::println);
  }

  @Test
  void settingsThatAreOvertakenAreNeverDrawn() throws InterruptedException {
    Semaphore started = new Semaphore(0);
    Semaphore mayFinish = new Semaphore(1);
    Sliders.interact(
        Sliders.intSlider("n", 0, 99),
        n -> {
          started.release();
          mayFinish.acquireUninterruptibly();
          return "drew " + n;
        });
    browser.drag(1);
    started.acquire(2);
    IntStream.rangeClosed(2, 50).forEach(browser::drag);
    mayFinish.release(99);
    assertThat(browser.next()).contains("drew 1");
    assertThat(browser.next()).contains("drew 50");
  }

  @Test
  void aValueSnapsToItsDecimalStepAndStaysInRange() throws InterruptedException {
    Sliders.interact(Sliders.slider("r", 0, 1, 0.1), r -> "r is " + r + ".");
    browser.drag(0.1 + 0.2);
    assertThat(browser.next()).contains("r is 0.3.");
    browser.drag(7);
    assertThat(browser.next()).contains("r is 1.0.");
  }

  @Test
  void whatTheLambdaShowsStaysInsideTheWidget() {
    Sliders.interact(
        Sliders.dropdown("w", "<a>", "b"),
        w -> {
          Display.show("first " + w);
          return "second";
        });
    assertThat(shown).hasSize(2);
    assertThat(shown.get(1).toHtml()).contains("first &lt;a&gt;", "second").doesNotContain("<a>");
  }

  @Test
  void withNoKernelTheFirstPictureShows() {
    Display.connect(shown::add);
    Sliders.interact(Sliders.intSlider("N", 1, 9).startingAt(3), Signal::step);
    assertThat(shown)
        .singleElement()
        .satisfies(still -> assertThat(still.data()).containsKey("image/png"));
    assertThat(shown.get(0).toString()).contains("[1, 1, 1]");
  }

  @Test
  void aSliderThatCannotMoveIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sliders.slider("f", 5, 1, 1))
        .withMessageContaining("from 5 to 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sliders.slider("f", 0, 1, 1).startingAt(2))
        .withMessageContaining("cannot start at 2");
  }
}
