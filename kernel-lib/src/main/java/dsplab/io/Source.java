package dsplab.io;

import dsplab.internal.Require;
import dsplab.io.ReadOption.Kind;
import dsplab.signal.Signal;
import java.io.File;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One reading of one file: the options given, and the words for what is found. */
final class Source {
  private final String path;
  private final Map<Kind, ReadOption> options = new EnumMap<>(Kind.class);
  private final Set<String> notes = new LinkedHashSet<>();

  Source(String path, ReadOption... given) {
    this.path = path;
    for (ReadOption option : Require.given("The option", given)) {
      ReadOption earlier = options.put(Require.given("An option", option).kind(), option);
      if (earlier != null && !earlier.toString().equals(option.toString())) {
        throw Require.refusal("%s and %s contradict each other. Keep one.", earlier, option);
      }
    }
  }

  /** Text as it is typed in Java. */
  static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  String fileName() {
    return new File(path).getName();
  }

  /** The file's name without its ending. */
  String stem() {
    return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  boolean has(Kind kind) {
    return options.containsKey(kind);
  }

  <T> Optional<T> option(Kind kind, Class<T> type) {
    return Optional.ofNullable(options.get(kind)).map(option -> type.cast(option.value()));
  }

  /** The user's call with one more option, ready to be copied. */
  String callWith(ReadOption option) {
    Map<Kind, ReadOption> all = new EnumMap<>(options);
    all.put(option.kind(), option);
    return all.values().stream()
        .map(ReadOption::toString)
        .collect(Collectors.joining(", ", "SignalFiles.read(" + literal(path) + ", ", ")"));
  }

  void note(String note, Object... values) {
    notes.add(words(note, values));
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A refusal whose message goes on from the file's name. */
  IllegalArgumentException refusal(String message, Object... values) {
    return new IllegalArgumentException(fileName() + " " + words(message, values));
  }

  IllegalArgumentException refusalAt(int line, String message, Object... values) {
    return new IllegalArgumentException(
        fileName() + ", line " + line + ": " + words(message, values));
  }

  void requireSize(long length, int channels) {
    if (length > Signal.MAX_LENGTH || length * channels > SignalFiles.MAX_SAMPLES) {
      throw refusal(
          "is too large: it comes to %s samples in each of %s channel(s), and the limit is %s in a"
              + " channel and %s in all (75 minutes of CD audio). Save a part of it.",
          length, channels, Signal.MAX_LENGTH, SignalFiles.MAX_SAMPLES);
    }
    if (length * channels * Double.BYTES > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory();
    }
  }

  IllegalArgumentException outOfMemory() {
    return refusal(
        "does not fit in memory: a sample takes 8 bytes, and Java may use %s MB here for"
            + " everything. Restart the kernel to free what it holds, or save a part of the file.",
        Runtime.getRuntime().maxMemory() / 1_000_000);
  }

  private static String words(String message, Object... values) {
    return String.valueOf(Require.refusal(message, values).getMessage());
  }
}
