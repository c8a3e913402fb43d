#include "rows.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"

/* A hash table this sparse seldom probes twice. A plain table may be as sparse as the second. */
enum { HASHED_PLACES_PER_ID = 4, PLAIN_PLACES_PER_ID = 16 };

bool rows_index(struct rows *rows) {
  int64_t least = INT64_MAX, most = INT64_MIN;
  for (int64_t row = 0; row < rows->count; row++) {
    if (rows->ids[row] < least) least = rows->ids[row];
    if (rows->ids[row] > most) most = rows->ids[row];
  }
  uint64_t count = (uint64_t)rows->count;
  rows->first = (uint64_t)least;
  rows->size = (uint64_t)most - rows->first + 1;
  if (rows->size - 1 > PLAIN_PLACES_PER_ID * count) {
    for (rows->size = 2, rows->shift = 63; rows->size < HASHED_PLACES_PER_ID * count; rows->shift--) {
      rows->size *= 2;
    }
  }
  rows->table = malloc(rows->size * sizeof *rows->table);
  if (!rows->table) return false;
  memset(rows->table, 0xFF, rows->size * sizeof *rows->table);
  for (int32_t row = 0; row < rows->count; row++) {
    int64_t id = rows->ids[row];
    uint64_t place = rows->shift ? rows_hash(rows, id) : (uint64_t)id - rows->first;
    while (rows->table[place] >= 0) place = (place + 1) % rows->size;
    rows->table[place] = row;
  }
  return true;
}

void rows_free(struct rows *rows) {
  free(rows->ids);
  free(rows->table);
}

int require_count(int64_t given, int64_t wanted, const char *what) {
  if (given == wanted) return ALEATOR_OK;
  return fail(ALEATOR_BAD_ARGUMENT, "There are %" PRId64 " %s, but the array has %" PRId64 " entries.",
              wanted, what, given);
}

int rows_copy_ids(const struct rows *rows, int64_t count, int64_t *ids) {
  int code = require_count(count, rows->count, "ids");
  if (!code) memcpy(ids, rows->ids, (size_t)count * sizeof *ids);
  return code;
}
