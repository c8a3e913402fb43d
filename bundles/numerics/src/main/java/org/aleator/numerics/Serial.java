package org.aleator.numerics;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/** Runs loops on the calling thread, for work that is small or already inside a parallel loop. */
public enum Serial implements Parallel {
  INSTANCE;

  @Override
  public void forEach(int count, IntConsumer body) {
    IntStream.range(0, count).forEach(body);
  }

  @Override
  public void forEach(String task, int count, IntConsumer body) {
    forEach(count, body);
  }
}
