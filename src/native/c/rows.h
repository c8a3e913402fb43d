/* Finds the row of an id: in a table if the ids are close together, and otherwise by hashing. */
#ifndef ROWS_H
#define ROWS_H

#include <stdbool.h>
#include <stdint.h>

struct rows {
  int64_t count;
  int64_t *ids;
  int32_t *table; /* a row, or -1 */
  uint64_t size;
  uint64_t first; /* the least id */
  int shift;      /* 0 unless the ids are hashed */
};

/* Fills the table from `count` and `ids`. Returns false if memory runs out. */
bool rows_index(struct rows *rows);
void rows_free(struct rows *rows);

/* Copies the ids to an array of the host's. */
int rows_copy_ids(const struct rows *rows, int64_t count, int64_t *ids);
/* Refuses an array that is not of the size wanted. */
int require_count(int64_t given, int64_t wanted, const char *what);

/* Two rounds, because one multiplication clusters ids with some even steps. */
static inline uint64_t rows_hash(const struct rows *rows, int64_t id) {
  uint64_t mixed = (uint64_t)id * 0x9E3779B97F4A7C15u;
  return (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93u >> rows->shift;
}

static inline int32_t rows_find(const struct rows *rows, int64_t id) {
  if (!rows->shift) {
    uint64_t place = (uint64_t)id - rows->first;
    return place < rows->size ? rows->table[place] : -1;
  }
  for (uint64_t place = rows_hash(rows, id);; place = (place + 1) & (rows->size - 1)) {
    int32_t row = rows->table[place];
    if (row < 0 || rows->ids[row] == id) return row;
  }
}

#endif
