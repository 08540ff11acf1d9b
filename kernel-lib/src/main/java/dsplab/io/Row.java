package dsplab.io;

import dsplab.io.TextLines.Line;
import java.util.List;

/** A line of a table, as its cells. Those of a comment are the cells after its mark. */
record Row(Line line, List<String> cells, boolean isComment) {
  int number() {
    return line.number();
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  CellKind kind(int column) {
    return CellKind.of(cell(column));
  }
}
