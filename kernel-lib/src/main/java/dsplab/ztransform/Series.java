package dsplab.ztransform;

import dsplab.internal.Polynomials;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Systems one after another: H = H₁·H₂·… */
record Series(List<Network> factors) implements Network {
  static Network of(List<? extends Network> parts) {
    List<Network> factors = parts.stream().flatMap(part -> part.factors().stream()).toList();
    return factors.size() == 1 ? factors.get(0) : new Series(factors);
  }

  @Override
  public double[] numerator() {
    return factors.stream().map(Network::numerator).reduce(Polynomials::multiply).orElseThrow();
  }

  @Override
  public double[] denominator() {
    return factors.stream().map(Network::denominator).reduce(Polynomials::multiply).orElseThrow();
  }

  @Override
  public List<Complex> zeros() {
    return factors.stream().map(Network::zeros).reduce(Roots::join).orElseThrow();
  }

  @Override
  public List<Complex> poles() {
    return factors.stream().map(Network::poles).reduce(Roots::join).orElseThrow();
  }

  @Override
  public Complex at(Complex w) {
    Complex product = Complex.ONE;
    for (Network factor : factors) {
      product = product.multiply(factor.at(w));
    }
    return product;
  }

  @Override
  public double groupDelay(Complex w) {
    return factors.stream().mapToDouble(factor -> factor.groupDelay(w)).sum();
  }

  @Override
  public List<Stage> sections() {
    return factors.stream().flatMap(factor -> factor.sections().stream()).toList();
  }

  @Override
  public Network scale(double factor) {
    return of(
        IntStream.range(0, factors.size())
            .mapToObj(i -> i == 0 ? factors.get(i).scale(factor) : factors.get(i))
            .toList());
  }

  @Override
  public UnaryOperator<double[]> start() {
    List<UnaryOperator<double[]>> filters = factors.stream().map(Network::start).toList();
    return x -> {
      double[] y = x;
      for (UnaryOperator<double[]> filter : filters) {
        y = filter.apply(y);
      }
      return y;
    };
  }
}
