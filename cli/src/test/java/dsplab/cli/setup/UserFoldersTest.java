package dsplab.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class UserFoldersTest {
  /** The expected folders are those of jupyter_core.paths. */
  @ParameterizedTest
  @CsvSource({
    "Linux, XDG_DATA_HOME, '', /me/.local/share/jupyter",
    "Linux, XDG_DATA_HOME, /data, /data/jupyter",
    "Linux, JUPYTER_DATA_DIR, /mine, /mine",
    "Mac OS X, XDG_DATA_HOME, /data, /me/Library/Jupyter",
    "Mac OS X, JUPYTER_PLATFORM_DIRS, False, /me/Library/Jupyter",
    "Mac OS X, JUPYTER_PLATFORM_DIRS, 1, /me/Library/Application Support/jupyter",
    "Windows 11, APPDATA, /roaming, /roaming/jupyter",
    "Windows 11, JUPYTER_PLATFORM_DIRS, 1, /me/AppData/Local/jupyter"
  })
  void findsJupytersFolderOnEachSystem(String system, String name, String value, Path expected) {
    assertThat(new UserFolders(system, Path.of("/me"), Map.of(name, value)).jupyterData())
        .isEqualTo(expected);
  }

  @Test
  void eachReadOnlyCourseGetsAnEnvironmentOfItsOwn() {
    UserFolders folders = new UserFolders("Linux", Path.of("/me"), Map.of());
    assertThat(folders.environmentFor(Path.of("/opt/a")))
        .hasParentRaw(Path.of("/me/.local/share/dsplab"))
        .isEqualTo(folders.environmentFor(Path.of("/opt/a")))
        .isNotEqualTo(folders.environmentFor(Path.of("/opt/b")));
  }
}
