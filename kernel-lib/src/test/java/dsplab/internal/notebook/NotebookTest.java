package dsplab.internal.notebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotebookTest {
  private static Notebook parse(String json) {
    return Notebook.parse("a.ipynb", json.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithOrWithoutAMark(String encoding) {
    for (String start : List.of("", "\uFEFF", "\r\n")) {
      String text =
          start + "{\"cells\": [{\"cell_type\": \"code\", \"source\": \"// π é 𝄞\\r\\n1\"}]}\r\n";
      Notebook notebook = Notebook.parse("a.ipynb", text.getBytes(Charset.forName(encoding)));
      assertThat(notebook.cells().get(0).source()).isEqualTo("// π é 𝄞\n1");
    }
  }

  static Stream<Arguments> notNotebooks() {
    return Stream.of(
        arguments(" \n", "is empty"),
        arguments("%PDF-1.7 é", "a PDF"),
        arguments("PK\3\4é", "a zip archive"),
        arguments("<!DOCTYPE html>", "a web page"),
        arguments("int x = 1;", "not a notebook"),
        arguments("{\"a\": 1}", "has no cells"),
        arguments("{\"cells\": [{\"cell_ty", "cut off"),
        arguments("{\"cells\": [,]\n}", "not valid JSON at line 1"),
        arguments("{\"cells\": []} {}", "not valid JSON"),
        arguments("{\n<<<<<<< HEAD\n}", "git merge"),
        arguments("{\"cells\": " + "[".repeat(100_000), "100 levels"),
        arguments("{\"cells\": 3}", "not a list"),
        arguments("{\"cells\": [{\"source\": \"\"}]}", "cell 1 lacks"),
        arguments("{\"nbformat\": 3, \"worksheets\": []}", "format 3"),
        arguments("{\"cells\": [], \"é\": 1}", "save it again as UTF-8"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("notNotebooks")
  void saysWhyAFileIsNoNotebook(String content, String reason) {
    assertThatThrownBy(() -> Notebook.parse("a.ipynb", content.getBytes(ISO_8859_1)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a.ipynb ")
        .hasMessageContaining(reason);
  }

  @Test
  void refusesAHugeFileUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.ipynb");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Notebook.MAX_MEGABYTES * 1_000_000L + 1);
    }
    assertThatThrownBy(() -> Notebook.read(file)).hasMessageContaining("200 MB");
  }

  @Test
  void givesEveryCellItsOwnId() {
    Notebook notebook =
        parse(
            """
            {"cells": [{"cell_type": "code", "source": "", "id": "cell-2"},
                       {"cell_type": "code", "source": "", "id": "cell-2"},
                       {"cell_type": "markdown", "source": ""},
                       {"cell_type": "raw", "source": "", "id": "kept"}]}
            """);
    assertThat(notebook.readyToRun().getAsJsonArray("cells").asList())
        .extracting(cell -> cell.getAsJsonObject().get("id").getAsString())
        .doesNotHaveDuplicates()
        .startsWith("cell-2")
        .endsWith("kept");
  }

  @Test
  void readsOutputsAndDropsThemForARun() {
    Notebook notebook =
        parse(
            """
            {"cells": [{"cell_type": "code", "source": ["f();\\n", "g();"], "outputs": [
              {"output_type": "stream", "name": "stderr", "text": ["a\\n", "b"]},
              {"output_type": "error", "ename": "E", "evalue": "v",
               "traceback": ["\\u001b[31mBad: value\\u001b[0m", "\\tat .f(#1:1)"]}]}]}
            """);
    Cell cell = notebook.cells().get(0);
    assertThat(cell).hasToString("cell 1 (f();)");
    assertThat(cell.printed("stderr")).isEqualTo("a\nb");
    assertThat(cell.error()).contains("Bad: value");
    assertThat(cell.wasRun()).isTrue();
    assertThat(Notebook.of(notebook.readyToRun()).cells().get(0).wasRun()).isFalse();
  }
}
