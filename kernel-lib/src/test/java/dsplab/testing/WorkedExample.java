package dsplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dsplab.signal.Signal;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** One entry of worked-examples.json, against which a test holds what the library computes. */
public final class WorkedExample {
  /** The file gives 12 significant digits. */
  private static final double TOLERANCE = 1e-9;

  private static final List<JsonElement> ALL =
      JsonParser.parseReader(
              new InputStreamReader(
                  WorkedExample.class.getResourceAsStream("/worked-examples.json"), UTF_8))
          .getAsJsonObject()
          .getAsJsonArray("examples")
          .asList();

  private final String id;
  private final JsonObject values;

  private WorkedExample(String id, JsonObject values) {
    this.id = id;
    this.values = values;
  }

  public static WorkedExample example(String id) {
    return ALL.stream()
        .map(JsonElement::getAsJsonObject)
        .filter(entry -> entry.get("id").getAsString().equals(id))
        .map(entry -> new WorkedExample(id, entry.getAsJsonObject("values")))
        .findFirst()
        .orElseThrow();
  }

  public double number(String key) {
    return value(key).getAsDouble();
  }

  public double[] numbers(String key) {
    return items(key).stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  public String text(String key) {
    return value(key).getAsString();
  }

  public WorkedExample has(String key, double... actual) {
    return hasWithin(key, TOLERANCE * largest(numbers(key)), actual);
  }

  public WorkedExample has(String key, int[] actual) {
    return has(key, Arrays.stream(actual).asDoubleStream().toArray());
  }

  public WorkedExample has(String key, Signal actual) {
    return has(key, actual.toArray());
  }

  public WorkedExample has(String key, Complex[] actual) {
    double[] expected = items(key).stream().flatMapToDouble(z -> Arrays.stream(parts(z))).toArray();
    double[] parts =
        Arrays.stream(actual)
            .flatMapToDouble(z -> Arrays.stream(new double[] {z.getReal(), z.getImaginary()}))
            .toArray();
    assertThat(parts)
        .as("%s of example %s", key, id)
        .containsExactly(expected, within(TOLERANCE * largest(expected)));
    return this;
  }

  /** For a value that the file itself gives less exactly; the test says why. */
  public WorkedExample hasWithin(String key, double tolerance, double... actual) {
    assertThat(actual)
        .as("%s of example %s", key, id)
        .containsExactly(numbers(key), within(tolerance));
    return this;
  }

  /** For words, truth values and enum constants. */
  public WorkedExample says(String key, Object actual) {
    assertThat(String.valueOf(actual)).as("%s of example %s", key, id).isEqualTo(text(key));
    return this;
  }

  private JsonElement value(String key) {
    return values.getAsJsonObject(key).get("value");
  }

  private List<JsonElement> items(String key) {
    return value(key).isJsonArray() ? value(key).getAsJsonArray().asList() : List.of(value(key));
  }

  private static double[] parts(JsonElement number) {
    if (!number.isJsonObject()) {
      return new double[] {number.getAsDouble(), 0};
    }
    JsonObject z = number.getAsJsonObject();
    return new double[] {z.get("re").getAsDouble(), z.get("im").getAsDouble()};
  }

  /** An expected 0 has no size to be relative to, and so is held to 1e-12. */
  private static double largest(double[] values) {
    return Math.max(1e-3, Arrays.stream(values).map(Math::abs).max().orElseThrow());
  }
}
