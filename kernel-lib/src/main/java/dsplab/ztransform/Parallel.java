package dsplab.ztransform;

import dsplab.internal.Polynomials;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;

/** Two systems fed the same input, with their outputs added: H = H₁ + H₂. */
final class Parallel implements Network {
  private final Network first;
  private final Network second;
  private final Lazy<Stage> expanded = new Lazy<>(this::expand);

  Parallel(Network first, Network second) {
    this.first = first;
    this.second = second;
  }

  private Stage expand() {
    return Stage.of(
        Polynomials.add(
            Polynomials.multiply(first.numerator(), second.denominator()),
            Polynomials.multiply(second.numerator(), first.denominator())),
        Polynomials.multiply(first.denominator(), second.denominator()));
  }

  @Override
  public double[] numerator() {
    return expanded.get().numerator();
  }

  @Override
  public double[] denominator() {
    return expanded.get().denominator();
  }

  @Override
  public List<Complex> zeros() {
    return expanded.get().zeros();
  }

  @Override
  public List<Complex> poles() {
    return Roots.join(first.poles(), second.poles());
  }

  @Override
  public Complex at(Complex w) {
    return first.at(w).add(second.at(w));
  }

  @Override
  public double groupDelay(Complex w) {
    return expanded.get().groupDelay(w);
  }

  @Override
  public List<Stage> sections() {
    return expanded.get().sections();
  }

  @Override
  public Network scale(double factor) {
    return new Parallel(first.scale(factor), second.scale(factor));
  }

  @Override
  public UnaryOperator<double[]> start() {
    UnaryOperator<double[]> one = first.start();
    UnaryOperator<double[]> other = second.start();
    return x -> Polynomials.add(one.apply(x.clone()), other.apply(x));
  }
}
