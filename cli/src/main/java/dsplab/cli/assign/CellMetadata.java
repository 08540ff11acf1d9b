package dsplab.cli.assign;

import com.google.gson.JsonObject;
import dsplab.internal.notebook.Cell;
import java.util.Optional;
import java.util.Set;

/**
 * nbgrader's cell metadata, schema 3. It follows from a cell's text, so an author need not set it.
 */
final class CellMetadata {
  private CellMetadata() {}

  static boolean saysSolution(JsonObject metadata) {
    return nbgraderField(metadata, "solution").equals("true");
  }

  /** The author's own, unless it is missing or came along with a copied cell. */
  static String gradeId(JsonObject metadata, Cell cell, Set<String> taken) {
    String id = nbgraderField(metadata, "grade_id");
    for (int n = cell.number(); !id.matches("[\\w-]+") || !taken.add(id); n++) {
      id = "cell-" + n;
    }
    return id;
  }

  static JsonObject of(
      JsonObject old, String gradeId, boolean isSolution, Optional<Double> points, boolean opens) {
    JsonObject metadata = new JsonObject();
    if (old.has("tags")) {
      metadata.add("tags", old.get("tags"));
    }
    boolean isLocked =
        !isSolution && (opens || points.isPresent() || nbgraderField(old, "locked").equals("true"));
    if (!isSolution && !isLocked) {
      return metadata;
    }
    JsonObject nbgrader = new JsonObject();
    nbgrader.addProperty("schema_version", 3);
    nbgrader.addProperty("grade_id", gradeId);
    nbgrader.addProperty("solution", isSolution);
    nbgrader.addProperty("grade", points.isPresent());
    nbgrader.addProperty("locked", isLocked);
    nbgrader.addProperty("task", false);
    points.ifPresent(value -> nbgrader.addProperty("points", value));
    metadata.add("nbgrader", nbgrader);
    metadata.addProperty("deletable", false);
    metadata.addProperty("editable", !isLocked);
    if (opens) {
      JsonObject folded = new JsonObject();
      folded.addProperty("source_hidden", true);
      metadata.add("jupyter", folded);
    }
    return metadata;
  }

  private static String nbgraderField(JsonObject metadata, String name) {
    return metadata.get("nbgrader") instanceof JsonObject nbgrader
        ? Cell.text(nbgrader.get(name))
        : "";
  }
}
