package dsplab.ztransform;

import dsplab.internal.Formulas;
import dsplab.internal.Numbers;
import dsplab.internal.Polynomials;
import dsplab.ztransform.ClosedForm.Term;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Writes the terms of a closed form, leaving out every factor that is 1. */
final class TermWriter {
  private static final int MOST_TERMS = 40;

  private TermWriter() {}

  static String sum(List<Term> terms) {
    List<Complex> poles =
        terms.stream()
            .filter(term -> term.base() != 0)
            .map(term -> Polynomials.onCircle(term.angleDegrees() / 180).multiply(term.base()))
            .toList();
    int digits = Formulas.digitsToTellApart(poles);
    List<String> written = terms.stream().map(term -> write(term, digits)).toList();
    return Formulas.sum(Formulas.shortened(written, MOST_TERMS));
  }

  private static String write(Term term, int digits) {
    String index = term.delay() == 0 ? "n" : "n-" + term.delay();
    String m = term.delay() == 0 ? "n" : "(" + index + ")";
    if (term.base() == 0) {
      return Formulas.weighted(term.amplitude(), "δ(" + index + ")", digits);
    }
    List<String> factors = new ArrayList<>();
    if (term.power() > 0) {
      factors.add(term.power() == 1 ? m : m + "^" + term.power());
    }
    if (term.base() != 1) {
      String base = Numbers.format(term.base(), digits);
      factors.add((term.base() < 0 || base.contains("e") ? "(" + base + ")" : base) + "^" + m);
    }
    double sign = 1;
    if (term.angleDegrees() != 0) {
      // A phase of whole quarter turns is a sine or a cosine with a sign.
      double phase = term.phaseDegrees();
      boolean isSine = Math.abs(phase) == 90;
      boolean isPlain = phase % 90 == 0;
      sign = phase == 90 || Math.abs(phase) == 180 ? -1 : 1;
      String angle = Numbers.format(term.angleDegrees(), digits) + "°" + m;
      String argument =
          isPlain ? angle : Formulas.sum(List.of(angle, Numbers.format(phase, digits) + "°"));
      factors.add((isSine ? "sin(" : "cos(") + argument + ")");
    }
    if (term.delay() > 0) {
      factors.add("u(" + index + ")");
    }
    return Formulas.weighted(sign * term.amplitude(), String.join("·", factors), digits);
  }
}
