package dsplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dsplab.internal.Numbers;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.hipparchus.complex.Complex;

/** One case computed by SciPy, from a file that a script in src/test/python wrote. */
public record Reference(String label, JsonObject fields) {
  /** The cases of one group in src/test/resources/reference/FILE.json.gz. */
  public static List<Reference> cases(String file, String group) {
    try (Reader reader =
        new InputStreamReader(
            new GZIPInputStream(
                Reference.class.getResourceAsStream("/reference/" + file + ".json.gz")),
            UTF_8)) {
      List<JsonElement> cases =
          JsonParser.parseReader(reader).getAsJsonObject().getAsJsonArray(group).asList();
      return IntStream.range(0, cases.size())
          .mapToObj(i -> new Reference(group + " " + i, cases.get(i).getAsJsonObject()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public double number(String key) {
    return fields.get(key).getAsDouble();
  }

  public int count(String key) {
    return fields.get(key).getAsInt();
  }

  public String text(String key) {
    return fields.get(key).getAsString();
  }

  public double[] numbers(String key) {
    return fields.getAsJsonArray(key).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  /** Complex numbers are stored as [real, imaginary]. */
  public Complex[] complexes(String key) {
    return fields.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonArray)
        .map(z -> new Complex(z.get(0).getAsDouble(), z.get(1).getAsDouble()))
        .toArray(Complex[]::new);
  }

  /** Agreement to 1e-9 of the largest expected value. */
  public void has(String key, double[] actual) {
    has(key, actual, 1e-9);
  }

  public void has(String key, double[] actual, double relativeTolerance) {
    double[] expected = numbers(key);
    assertThat(actual)
        .as("%s of %s", key, label)
        .containsExactly(expected, within(relativeTolerance * Numbers.peak(expected)));
  }

  @Override
  public String toString() {
    return label;
  }
}
