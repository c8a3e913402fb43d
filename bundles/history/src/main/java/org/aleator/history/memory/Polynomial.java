package org.aleator.history.memory;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Rows;

/**
 * A weighted sum of products of lagged values: Volterra's series to the second order, or Bendat's
 * first case (eqs. 3.7, 3.13).
 */
final class Polynomial implements LagModel {
  private final int memory;
  private final List<Term> terms;
  private final int[][] factors;

  private Polynomial(int memory, Stream<Term> higher) {
    this.memory = memory;
    terms =
        Stream.concat(
                Stream.concat(Stream.of(new Term("constant", List.of())), single("linear", memory)),
                higher)
            .toList();
    factors =
        terms.stream()
            .map(
                term ->
                    Collections.nCopies(
                            switch (term.kernel()) {
                              case "square" -> 2;
                              case "cube" -> 3;
                              default -> 1;
                            },
                            term.lags())
                        .stream()
                        .flatMap(List::stream)
                        .mapToInt(lag -> lag)
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Its quadratic kernel is symmetric, so one parameter stands for h(i, j) and h(j, i). */
  static Polynomial volterra(int memory, int quadraticMemory) {
    return new Polynomial(
        memory,
        IntStream.rangeClosed(0, quadraticMemory)
            .boxed()
            .flatMap(
                i ->
                    IntStream.rangeClosed(i, quadraticMemory)
                        .mapToObj(j -> new Term("quadratic", List.of(i, j)))));
  }

  static Polynomial bendat(int memory) {
    return new Polynomial(memory, Stream.concat(single("square", memory), single("cube", memory)));
  }

  private static Stream<Term> single(String kernel, int memory) {
    return IntStream.rangeClosed(0, memory).mapToObj(lag -> new Term(kernel, List.of(lag)));
  }

  @Override
  public int memory() {
    return memory;
  }

  @Override
  public double value(double[] parameters, double[] lags, double[] gradient) {
    for (int p = 0; p < factors.length; p++) {
      gradient[p] = factors[p].length == 2 && factors[p][0] != factors[p][1] ? 2 : 1;
      for (int lag : factors[p]) {
        gradient[p] *= lags[lag];
      }
    }
    return Rows.dot(parameters, gradient, factors.length);
  }

  @Override
  public List<Term> terms() {
    return terms;
  }
}
