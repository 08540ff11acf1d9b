package dsplab.display;

import dsplab.internal.Require;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows values from the middle of a cell; the last expression of a cell shows itself. */
public final class Display {
  /** A cell that is run again leaves its old widget behind, so the oldest ones are let go. */
  private static final int MOST_WIDGETS = 50;

  private static final ThreadLocal<Consumer<Output>> DIVERSION = new ThreadLocal<>();
  private static final Deque<LiveWidget> WIDGETS = new ArrayDeque<>();

  private static volatile Consumer<Output> screen = output -> System.out.println(output);
  private static volatile @Nullable Comms comms;

  private Display() {}

  /** Shows each value in turn. Outside a notebook it prints their plain text forms. */
  public static void show(Object first, Object... more) {
    Consumer<Output> target = Objects.requireNonNullElse(DIVERSION.get(), screen);
    target.accept(Views.outputOf(first));
    for (Object value : more) {
      target.accept(Views.outputOf(value));
    }
  }

  /** Sends whatever is shown from now on to a front end on which sliders stand still. */
  public static void connect(Consumer<Output> frontEnd) {
    screen = Require.given("The front end", frontEnd);
    comms = null;
  }

  /** Sends whatever is shown from now on to a kernel, and runs sliders over its channels. */
  public static void connect(Consumer<Output> frontEnd, Comms channels) {
    connect(frontEnd);
    comms = Require.given("The channels", channels);
  }

  static void open(Interaction interaction) {
    Output first = interaction.at(interaction.start());
    Comms channels = comms;
    if (channels != null && DIVERSION.get() == null) {
      LiveWidget widget = new LiveWidget(channels, interaction, first);
      remember(widget);
      show(widget.output());
    }
    show(interaction.still(first));
  }

  /** Does the work with all that it shows on this thread sent elsewhere. */
  static <T> T divertedTo(Consumer<Output> target, Supplier<T> work) {
    Consumer<Output> before = DIVERSION.get();
    DIVERSION.set(target);
    try {
      return work.get();
    } finally {
      DIVERSION.set(before);
    }
  }

  private static synchronized void remember(LiveWidget widget) {
    WIDGETS.addLast(widget);
    if (WIDGETS.size() > MOST_WIDGETS) {
      WIDGETS.removeFirst().close();
    }
  }
}
