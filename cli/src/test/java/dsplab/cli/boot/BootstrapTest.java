package dsplab.cli.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.cli.host.Disk;
import dsplab.cli.testing.Fakes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class BootstrapTest {
  private static final String BUILD = "mkdir -p cli/target; echo jar > cli/target/cli.jar";

  @TempDir Path root;

  private Bootstrap withMaven(String version, String build) throws IOException {
    Fakes.program(
        root.resolve("bin/mvn"),
        "case \"$*\" in *--version) echo Apache Maven %s ;; *) touch built; %s ;; esac"
            .formatted(version, build));
    return new Bootstrap(root, Map.of("PATH", root.resolve("bin").toString()));
  }

  private boolean builds() throws Exception {
    Files.deleteIfExists(root.resolve("built"));
    withMaven("4.0.0-rc-4", BUILD).buildIfStale();
    return Files.exists(root.resolve("built"));
  }

  @Test
  void buildsWhenContentChangesWhateverTheTimeStampsSay() throws Exception {
    Path source = root.resolve("kernel-lib/src/main/java/A.java");
    Disk.update(source, "one");
    assertThat(builds()).isTrue();
    Files.setLastModifiedTime(source, FileTime.fromMillis(4_000_000_000_000L));
    Disk.update(root.resolve("notebooks/01.ipynb"), "a lesson");
    assertThat(builds()).isFalse();

    Disk.update(source, "two");
    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    assertThat(builds()).isTrue();
    Files.delete(source);
    assertThat(builds()).isTrue();
    Disk.update(root.resolve("cli/target/cli.jar"), "cut sh");
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
  }

  @Test
  void aFailedBuildSaysWhyAndIsTriedAgain() throws Exception {
    Bootstrap offline = withMaven("3.6.3", BUILD + "; echo '[ERROR] Could not transfer x'; exit 1");
    assertThatThrownBy(offline::buildIfStale).hasMessageContainingAll("network", "build.log");
    assertThat(builds()).isTrue();
  }

  @Test
  void mavenIsNeededOnlyToBuild() throws Exception {
    Bootstrap none = new Bootstrap(root, Map.of());
    assertThatThrownBy(none::buildIfStale).hasMessageStartingWith("Maven was not found: install");
    assertThatThrownBy(withMaven("3.6.0", BUILD)::buildIfStale)
        .hasMessageStartingWith("Maven 3.6 is too old: install");
    assertThat(builds()).isTrue();
    none.buildIfStale();
  }
}
