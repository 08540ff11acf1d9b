package dsplab.internal.notebook;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One cell of a {@link Notebook}. */
public final class Cell {
  private final int number;
  private final JsonObject json;

  Cell(int number, JsonObject json) {
    this.number = number;
    this.json = json;
  }

  /** Its place in the notebook, from 1, counting text cells too. */
  public int number() {
    return number;
  }

  /** Whether the kernel runs it. */
  public boolean isCode() {
    return text(json.get("cell_type")).equals("code");
  }

  /** Its text, with \n at the ends of lines. */
  public String source() {
    return text(json.get("source"));
  }

  /** The tags in its metadata. */
  public List<String> tags() {
    return items(json.getAsJsonObject("metadata").get("tags")).map(Cell::text).toList();
  }

  /** Whether it bears any trace of a run. */
  public boolean wasRun() {
    return outputs().findAny().isPresent() || !text(json.get("execution_count")).isEmpty();
  }

  /** What it showed as one MIME type, such as text/plain. */
  public String shown(String mimeType) {
    return outputs()
        .filter(output -> output.get("data") instanceof JsonObject)
        .map(output -> text(output.getAsJsonObject("data").get(mimeType)))
        .collect(Collectors.joining());
  }

  /** What it printed to "stdout" or "stderr". */
  public String printed(String stream) {
    return outputs()
        .filter(output -> text(output.get("name")).equals(stream))
        .map(output -> text(output.get("text")))
        .collect(Collectors.joining());
  }

  /** Its compiler error or exception, without colours or the frames of the kernel itself. */
  public Optional<String> error() {
    return outputs()
        .filter(output -> text(output.get("output_type")).equals("error"))
        .findFirst()
        .map(Cell::describe);
  }

  private static String describe(JsonObject error) {
    String trace =
        items(error.get("traceback"))
            .flatMap(entry -> text(entry).replaceAll("\\e\\[[0-9;]*m", "").lines())
            .filter(line -> !line.isBlank() && !line.matches("-{10,}|\\s+at .*"))
            .limit(20)
            .collect(Collectors.joining("\n"));
    return trace.isEmpty() ? text(error.get("ename")) + ": " + text(error.get("evalue")) : trace;
  }

  private Stream<JsonObject> outputs() {
    return items(json.get("outputs"))
        .filter(JsonElement::isJsonObject)
        .map(JsonElement::getAsJsonObject);
  }

  private static Stream<JsonElement> items(@Nullable JsonElement list) {
    return list != null && list.isJsonArray()
        ? list.getAsJsonArray().asList().stream()
        : Stream.empty();
  }

  /** The format stores text either whole or as a list of lines. */
  public static String text(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive()
        ? value.getAsString()
        : items(value).map(Cell::text).collect(Collectors.joining());
  }

  /** Such as {@code cell 7 (Signal x = ...)}, by which a reader can find it. */
  @Override
  public String toString() {
    String start = source().strip().lines().findFirst().orElse("");
    return "cell %s (%s)"
        .formatted(number, start.length() > 60 ? start.substring(0, 57) + "..." : start);
  }
}
