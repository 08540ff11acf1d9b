package dsplab.cli.testing;

import com.google.gson.JsonObject;
import dsplab.internal.notebook.Cell;
import dsplab.internal.notebook.Notebook;
import java.util.function.UnaryOperator;

/** Edits notebooks, as a student would. */
public final class Notebooks {
  private Notebooks() {}

  /** With new text in the first cell that holds the given words. */
  public static Notebook retyped(Notebook notebook, String words, UnaryOperator<String> change) {
    JsonObject json = notebook.readyToRun();
    Cell cell =
        notebook.cells().stream()
            .filter(one -> one.isCode() && one.source().contains(words))
            .findFirst()
            .orElseThrow();
    json.getAsJsonArray("cells")
        .get(cell.number() - 1)
        .getAsJsonObject()
        .addProperty("source", change.apply(cell.source()));
    return Notebook.of(json);
  }

  /** What the cell with exactly this code showed, as text. */
  public static String shownBy(Notebook executed, String code) {
    return executed.cells().stream()
        .filter(cell -> cell.source().equals(code))
        .findFirst()
        .orElseThrow()
        .shown("text/plain");
  }
}
