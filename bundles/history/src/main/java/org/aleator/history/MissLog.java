package org.aleator.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.history.gaussian.Miss;
import org.aleator.numerics.Figures;

/** Gathers the misses of a run into one warning for each kind. */
final class MissLog {
  private static final int MOST_LISTED = 10;

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private record Entry(Miss worst, int count, List<Long> first) {
    Entry joined(Entry later) {
      return new Entry(
          later.worst.size() > worst.size() ? later.worst : worst,
          count + 1,
          Stream.concat(first.stream(), later.first.stream()).limit(MOST_LISTED).toList());
    }
  }

  void add(long index, Miss miss) {
    entries.merge(miss.kind(), new Entry(miss, 1, List.of(index)), Entry::joined);
  }

  List<String> warnings(int realizations) {
    return entries.values().stream()
        .map(
            entry ->
                entry.worst.kind()
                    + " in "
                    + entry.count
                    + " of "
                    + Figures.count(realizations, "realization")
                    + " (index "
                    + entry.first.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + (entry.count > MOST_LISTED ? ", ..." : "")
                    + "): "
                    + (entry.count > 1 ? "at worst " : "")
                    + entry.worst.reached()
                    + ". "
                    + entry.worst.remedy())
        .toList();
  }
}
