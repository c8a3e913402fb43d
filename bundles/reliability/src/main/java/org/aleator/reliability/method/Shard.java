package org.aleator.reliability.method;

/** The part of some numbered work that leaves a remainder when divided by a count. */
public record Shard(int remainder, int count) {
  static final Shard WHOLE = new Shard(0, 1);

  boolean has(long number) {
    return number % count == remainder;
  }
}
