/* Finds the row of an id in a table with linear probing. The table keeps the ids' order, which suits
 * the cache when a solver asks in order. Ids that lie in clusters are hashed, a run at a time. */
#ifndef ROWS_H
#define ROWS_H

#include <stdbool.h>
#include <stdint.h>

/* A table this sparse seldom probes twice. One that needs no probing may be as sparse as the second. */
enum { PROBED_PLACES_PER_ID = 4, PLAIN_PLACES_PER_ID = 16, RUN = 64 };

struct rows {
  int64_t count;
  int64_t *ids;
  int32_t *table; /* a row, or -1 */
  uint64_t size;  /* a power of two */
  uint64_t first; /* the least id */
  int shift;      /* 0 if every id has a place of its own */
  bool hashed;
};

/* Fills the table from `count` and `ids`. Returns false if memory runs out. */
bool rows_index(struct rows *rows);
void rows_free(struct rows *rows);

/* Copies the ids to an array of the host's. */
int rows_copy_ids(const struct rows *rows, int64_t count, int64_t *ids);
/* Refuses an array that is not of the size wanted. */
int require_count(int64_t given, int64_t wanted, const char *what);

static inline uint64_t rows_place(const struct rows *rows, int64_t id) {
  uint64_t key = (uint64_t)id - rows->first;
  if (!rows->hashed) return key >> rows->shift;
  /* Two rounds, because one multiplication clusters ids with some even steps. */
  uint64_t mixed = key / RUN * 0x9E3779B97F4A7C15u;
  mixed = (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93u >> rows->shift;
  return (mixed + key % RUN * PROBED_PLACES_PER_ID) & (rows->size - 1);
}

static inline int32_t rows_find(const struct rows *rows, int64_t id) {
  uint64_t place = rows_place(rows, id);
  if (place >= rows->size) return -1;
  if (rows->shift == 0) return rows->table[place];
  for (;; place = (place + 1) & (rows->size - 1)) {
    int32_t row = rows->table[place];
    if (row < 0 || rows->ids[row] == id) return row;
  }
}

#endif
