package dsplab.exercise.code;

import java.util.List;

/** A notebook with nothing in it. */
record NoCode() implements StudentCode {
  @Override
  public Object value(String name) {
    throw new CodeFailure(
        CodeFailure.Kind.MISSING, "Ask for " + name + " in a check, not a field.");
  }

  @Override
  public Object call(String name, List<Object> arguments) {
    return value(name);
  }

  @Override
  public List<String> routinesUsedBy(String name) {
    return List.of();
  }

  @Override
  public String printed() {
    return "";
  }
}
