#include "rows.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"

/* Gives up on the ids' order once they have taken two probes each. */
static bool fill(struct rows *rows) {
  memset(rows->table, 0xFF, rows->size * sizeof *rows->table);
  int64_t collisions = 0;
  for (int32_t row = 0; row < rows->count; row++) {
    uint64_t place = rows_place(rows, rows->ids[row]);
    for (; rows->table[place] >= 0; place = (place + 1) & (rows->size - 1)) collisions++;
    if (collisions > rows->count && !rows->hashed) return false;
    rows->table[place] = row;
  }
  return true;
}

bool rows_index(struct rows *rows) {
  int64_t least = INT64_MAX, most = INT64_MIN;
  for (int64_t row = 0; row < rows->count; row++) {
    if (rows->ids[row] < least) least = rows->ids[row];
    if (rows->ids[row] > most) most = rows->ids[row];
  }
  rows->first = (uint64_t)least;
  uint64_t count = (uint64_t)rows->count, span = (uint64_t)most - rows->first;
  uint64_t wanted = span < PLAIN_PLACES_PER_ID * count ? span + 1 : PROBED_PLACES_PER_ID * count;
  int bits = 1;
  while ((uint64_t)1 << bits < wanted) bits++;
  rows->size = (uint64_t)1 << bits;
  while (span >> rows->shift >= rows->size) rows->shift++;
  rows->table = malloc(rows->size * sizeof *rows->table);
  if (!rows->table) return false;
  if (fill(rows)) return true;
  rows->hashed = true;
  rows->shift = 64 - bits;
  return fill(rows);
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
