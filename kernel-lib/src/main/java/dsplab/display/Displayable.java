package dsplab.display;

/** Something that shows itself when it is the last expression of a cell. */
public interface Displayable {
  /** What is shown. */
  Output output();
}
