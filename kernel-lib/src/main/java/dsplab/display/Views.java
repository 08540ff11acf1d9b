package dsplab.display;

import dsplab.io.Recording;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows how each kind of value is shown. */
public final class Views {
  private static final Views ALL = everySubject();

  private final Map<Class<?>, Function<Object, Displayable>> views = new LinkedHashMap<>();

  private Views() {}

  private static Views everySubject() {
    Views views = new Views();
    Tables.register(views);
    Plots.register(views);
    views.add(Recording.class, RecordingView::of);
    SystemPlots.register(views);
    FirPlots.register(views);
    IirPlots.register(views);
    FixedPointPlots.register(views);
    AdaptivePlots.register(views);
    CodingPlots.register(views);
    MultiratePlots.register(views);
    ImagePlots.register(views);
    return views;
  }

  /** How the value is shown, if it has a view of its own. */
  public static Optional<Output> find(@Nullable Object value) {
    return viewOf(value).map(Displayable::output);
  }

  /** How the value is shown: by its view, or else as its text. */
  public static Output outputOf(@Nullable Object value) {
    return find(value).orElseGet(() -> Output.text(String.valueOf(value)));
  }

  static Optional<Displayable> viewOf(@Nullable Object value) {
    if (value instanceof Displayable displayable) {
      return Optional.of(displayable);
    }
    return ALL.views.entrySet().stream()
        .filter(view -> view.getKey().isInstance(value))
        .findFirst()
        .map(view -> view.getValue().apply(value));
  }

  <T> void add(Class<T> type, Function<T, Displayable> view) {
    views.put(type, value -> view.apply(type.cast(value)));
  }
}
