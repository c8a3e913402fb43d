package org.aleator.numerics;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Lends working space to one thread at a time, and makes more only while all of it is in use. */
public final class Reused<T> {
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;

  /** Starts with none. */
  public Reused(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns working space, which the caller gives back unless its work fails. */
  public T take() {
    return Objects.requireNonNullElseGet(idle.poll(), maker);
  }

  /** Keeps working space for the next caller. */
  public void giveBack(T space) {
    idle.add(space);
  }
}
