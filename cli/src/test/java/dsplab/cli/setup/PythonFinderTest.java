package dsplab.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.cli.testing.Fakes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PythonFinderTest {
  private static final String STORE_STUB = "echo 'Python was not found; run without arguments'";
  private static final String OLD = "echo python 3 9 18 -";
  private static final String NO_VENV = "echo python 3 11 2 ensurepip";

  @TempDir Path folder;

  private PythonFinder finder(String... scripts) throws IOException {
    List<String> path = new ArrayList<>(List.of("", folder.resolve("gone").toString()));
    for (String script : scripts) {
      path.add(
          Fakes.program(folder.resolve(path.size() + "/python3"), script).getParent().toString());
    }
    return new PythonFinder(PythonFinder.programs(path, List.of("python3")), "install Python");
  }

  @Test
  void passesOverThoseThatWillNotDo() throws Exception {
    PythonFinder finder =
        finder(
            STORE_STUB,
            "echo python 2 7 18 venv",
            OLD,
            NO_VENV,
            "echo python 3 10 0 -",
            "echo python 3 13 0 -");
    assertThat(finder.find().version()).isEqualTo("3.10.0");
  }

  @Test
  void saysWhatToInstall() {
    assertThatThrownBy(() -> finder(STORE_STUB).find())
        .hasMessage("Python was not found: install Python.");
    assertThatThrownBy(() -> finder(OLD).find())
        .hasMessage("Python 3.9.18 is too old: install Python.");
    assertThatThrownBy(() -> finder(OLD, NO_VENV).find())
        .hasMessageEndingWith("install the package python3.11-venv.");
    assertThatThrownBy(() -> finder("echo python 3 12 1 ssl").find())
        .hasMessageContaining("without ssl");
  }
}
