package org.aleator.api;

import java.util.Arrays;
import java.util.Objects;

/** Ids in the order they were added, with look-up by id. Consecutive ids need no hash table. */
final class IdIndex {
  private long[] ids = new long[16];
  private int size;

  /** Open addressing; a slot holds a position plus one. Empty while the ids are consecutive. */
  private int[] slots = new int[0];

  int size() {
    return size;
  }

  long id(int position) {
    return ids[Objects.checkIndex(position, size)];
  }

  /** Returns the position of an id, or -1. */
  int position(long id) {
    if (slots.length == 0) {
      long offset = id - ids[0];
      return offset >= 0 && offset < size ? (int) offset : -1;
    }
    return slots[slot(id)] - 1;
  }

  /** Appends an id; returns false, and changes nothing, if it is already there. */
  boolean add(long id) {
    if (position(id) >= 0) {
      return false;
    }
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
    }
    ids[size++] = id;
    if (slots.length == 0 && id - ids[0] == size - 1) {
      return true;
    }
    if (slots.length < 2 * size) {
      slots = new int[4 * Integer.highestOneBit(size)];
      for (int i = 0; i < size - 1; i++) {
        slots[slot(ids[i])] = i + 1;
      }
    }
    slots[slot(id)] = size;
    return true;
  }

  private int slot(long id) {
    int mask = slots.length - 1;
    int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
