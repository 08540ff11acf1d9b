package dsplab.exercise.code;

import dsplab.display.Displayable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failed check, with all that its feedback shows. */
public final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String diagnosis;
  private final transient List<Map.Entry<String, String>> facts;
  private final transient @Nullable Displayable picture;

  /**
   * The diagnosis is "" or a sentence that quotes no input, so that it can be shown for a hidden
   * check too, and be counted over a class.
   */
  public CheckFailure(
      String diagnosis, List<Map.Entry<String, String>> facts, @Nullable Displayable picture) {
    super(diagnosis + " " + facts);
    this.diagnosis = diagnosis;
    this.facts = List.copyOf(facts);
    this.picture = picture;
  }

  /** The mistake that was recognised, or "". */
  public String diagnosis() {
    return diagnosis;
  }

  /** Labelled lines: the input, what came back, what was expected. */
  public List<Map.Entry<String, String>> facts() {
    return facts;
  }

  /** A plot, where that is clearer than the numbers. */
  public Optional<Displayable> picture() {
    return Optional.ofNullable(picture);
  }
}
