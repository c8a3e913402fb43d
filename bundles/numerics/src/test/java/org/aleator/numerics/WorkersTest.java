package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private final WorkerPool pool = new WorkerPool();

  private Workers workers(int threads) {
    return pool.workers(Execution.defaults().withThreads(threads));
  }

  @AfterEach
  void close() {
    pool.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void consumesInOrderAndStaysOnlyALittleAhead(int threads) {
    AtomicInteger produced = new AtomicInteger();
    List<Integer> consumed = new ArrayList<>();
    workers(threads)
        .inOrder(
            200,
            i -> {
              produced.incrementAndGet();
              return i;
            },
            i -> {
              assertTrue(produced.get() <= i + 1 + threads);
              consumed.add(i);
            });
    assertEquals(IntStream.range(0, 200).boxed().toList(), consumed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void throwsTheEarliestFailure(int threads) {
    IntConsumer body =
        i -> {
          if (i >= 500) {
            throw new IllegalArgumentException("step " + i);
          }
        };
    assertEquals(
        "step 500",
        assertThrows(IllegalArgumentException.class, () -> workers(threads).forEach(1000, body))
            .getMessage());
  }

  @Test
  void closingEndsTheThreadsAndRefusesMoreWork() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    workers(2).inOrder(10, i -> Thread.currentThread(), used::add);
    pool.close();
    assertTrue(used.stream().noneMatch(Thread::isAlive));
    assertThrows(IllegalStateException.class, () -> workers(2).forEach(10, i -> {}));
  }
}
