package dsplab.cli.doctor;

/** One line of the doctor's report. */
record Finding(Verdict verdict, String subject, String detail) {
  enum Verdict {
    OK("ok"),
    /** The next lab or run command sees to it unasked. */
    PENDING("to do"),
    WRONG("WRONG");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }
  }

  static Finding ok(String subject, String detail) {
    return new Finding(Verdict.OK, subject, detail);
  }

  static Finding pending(String subject, String detail) {
    return new Finding(Verdict.PENDING, subject, detail);
  }

  static Finding wrong(String subject, String detail) {
    return new Finding(Verdict.WRONG, subject, detail);
  }

  @Override
  public String toString() {
    return "%-7s%-12s%s".formatted(verdict.label, subject, detail.indent(19).strip());
  }
}
