package dsplab.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dsplab.cli.host.Disk;
import dsplab.cli.testing.Dsplab;
import dsplab.cli.testing.Dsplab.Result;
import dsplab.cli.testing.Fakes;
import dsplab.internal.notebook.Cell;
import dsplab.internal.notebook.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunIT {
  @TempDir Path folder;

  private List<Cell> executed(String name) throws IOException {
    return Notebook.read(folder.resolve("out").resolve(name)).cells();
  }

  @Test
  void eachFailureIsNamedAndTheOtherNotebooksStillRun() throws Exception {
    Fakes.notebook(folder.resolve("fails.ipynb"), "6 * 7", "Integer.parseInt(\"seven\")", "8");
    Fakes.notebook(folder.resolve("dies.ipynb"), "6 * 7", "Runtime.getRuntime().halt(3);");
    Disk.update(folder.resolve("data/take.txt"), "beside the notebook");
    String reads = "java.nio.file.Files.readString(java.nio.file.Path.of(\"take.txt\"))";
    Files.writeString(folder.resolve("data/good.ipynb"), Fakes.notebookJson(reads), UTF_16);

    Result result =
        Dsplab.run(
            folder,
            "run",
            "gone.ipynb",
            "fails.ipynb",
            "dies.ipynb",
            "data/good.ipynb",
            "--out",
            "out");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.output())
        .contains("gone.ipynb does not exist")
        .contains("fails.ipynb: cell 2 (Integer.parseInt", "NumberFormatException")
        .contains("dies.ipynb: the kernel died in cell 2");
    assertThat(executed("fails.ipynb")).extracting(Cell::wasRun).containsExactly(true, true, false);
    assertThat(executed("dies.ipynb").get(0).shown("text/plain")).isEqualTo("42");
    assertThat(executed("good.ipynb").get(0).shown("text/plain")).contains("beside the notebook");
    assertThat(Disk.list(folder.resolve("out"), "")).hasSize(3);
  }

  @Test
  void allowErrorsGoesOnAndSucceeds() throws Exception {
    Fakes.notebook(folder.resolve("a.ipynb"), "int x = \"one\";", "6 * 7");
    Result result = Dsplab.run(folder, "run", "a.ipynb", "--out", "out", "--allow-errors");
    assertThat(result.exit()).as(result.output()).isZero();
    assertThat(result.output()).contains("cell 1", "incompatible types");
    assertThat(executed("a.ipynb").get(1).shown("text/plain")).isEqualTo("42");
  }

  @Test
  void aTimeLimitEndsAnEndlessCellEvenWhenErrorsAreAllowed() throws Exception {
    Fakes.notebook(folder.resolve("a.ipynb"), "while (true) { Thread.sleep(50); }");
    Result result =
        Dsplab.run(folder, "run", "a.ipynb", "--out", "out", "--timeout", "1", "--allow-errors");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.output()).contains("cell 1 (while", "time limit");
  }

  @Test
  void neverReplacesAnInputOrAnotherOutput() throws Exception {
    Path input = Fakes.notebook(folder.resolve("a/x.ipynb"), "1");
    Fakes.notebook(folder.resolve("b/x.ipynb"), "2");
    String before = Files.readString(input);

    Result inPlace = Dsplab.run(folder, "run", "a/x.ipynb", "--out", "b/../a");
    Result throughNewFolder = Dsplab.run(folder, "run", "a/x.ipynb", "--out", "a/new/..");
    Result twins = Dsplab.run(folder, "run", "a/x.ipynb", "b/x.ipynb", "--out", "out");

    assertThat(List.of(inPlace, throughNewFolder, twins)).allMatch(result -> result.exit() == 1);
    assertThat(inPlace.output()).contains("would replace");
    assertThat(twins.output()).contains("would both be written");
    assertThat(input).hasContent(before);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
