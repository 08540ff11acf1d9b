package dsplab.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Figures in rows of equal length, as one picture. */
final class Panels extends Figure {
  private static final int PANEL_HEIGHT = 190;

  private final List<List<Figure>> rows;

  private Panels(List<List<Figure>> rows) {
    this.rows = rows;
  }

  /** Plots are resized to share the page; any other figure keeps its size. */
  static Panels of(int columns, List<? extends Figure> figures) {
    boolean isStacked = figures.size() > columns;
    List<List<Figure>> rows = new ArrayList<>();
    for (int start = 0; start < figures.size(); start += columns) {
      rows.add(
          figures.subList(start, Math.min(start + columns, figures.size())).stream()
              .map(figure -> fitted(figure, columns, isStacked))
              .toList());
    }
    return new Panels(rows);
  }

  private static Figure fitted(Figure figure, int columns, boolean isStacked) {
    if (!(figure instanceof Plot plot)) {
      return figure;
    }
    int width = Math.max(200, Math.min(plot.width(), PAGE_WIDTH / columns));
    boolean shrinks = isStacked && plot.axesHeight() == Plot.USUAL_HEIGHT;
    return plot.size(width, shrinks ? PANEL_HEIGHT : plot.axesHeight());
  }

  @Override
  int width() {
    return rows.stream()
        .mapToInt(row -> row.stream().mapToInt(Figure::width).sum())
        .max()
        .orElse(1);
  }

  @Override
  int height() {
    return rows.stream().mapToInt(Panels::rowHeight).sum();
  }

  @Override
  void paint(Canvas canvas) {
    int bottom = 0;
    for (List<Figure> row : rows) {
      bottom += rowHeight(row);
      int left = 0;
      for (Figure figure : row) {
        figure.paint(canvas.from(left, bottom - figure.height()));
        left += figure.width();
      }
    }
  }

  @Override
  public String toString() {
    return rows.stream()
        .flatMap(List::stream)
        .map(Figure::toString)
        .collect(Collectors.joining("\n"));
  }

  private static int rowHeight(List<Figure> row) {
    return row.stream().mapToInt(Figure::height).max().orElse(0);
  }
}
