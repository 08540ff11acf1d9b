package dsplab.cli.notebook;

import dsplab.internal.notebook.Cell;
import dsplab.internal.notebook.Notebook;
import java.util.ArrayList;
import java.util.List;

/**
 * What came of running a notebook.
 *
 * @param notebook with the outputs of the cells that ran
 * @param lastCell the index of the last cell that was started, or -1
 * @param log the end of what the kernel's process wrote outside the notebook
 */
public record Execution(Notebook notebook, Ending ending, int lastCell, String log) {
  /** Why the run ended. */
  public enum Ending {
    FINISHED,
    CELL_FAILED,
    TIMED_OUT,
    KERNEL_DIED,
    NEVER_STARTED
  }

  /** Every cell's error, then what cut the run short, each in words that locate the cell. */
  public List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (Cell cell : notebook.cells()) {
      cell.error().ifPresent(error -> failures.add(cell + " failed:" + indented(error)));
    }
    switch (ending) {
      case TIMED_OUT -> failures.add(notebook.cells().get(lastCell) + " ran past the time limit.");
      case KERNEL_DIED ->
          failures.add(
              "the kernel died in %s. System.exit or a lack of memory can do that."
                  .formatted(notebook.cells().get(lastCell)));
      case NEVER_STARTED ->
          failures.add("the kernel did not start; 'dsplab doctor' may say why." + indented(log));
      case FINISHED, CELL_FAILED -> {}
    }
    return failures;
  }

  private static String indented(String text) {
    return ("\n" + text.indent(4)).stripTrailing();
  }
}
