/* An identified truss, copied whole from Java. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "handles.h"
#include "request.h"
#include "rows.h"

struct truss {
  struct rows bars;
  int64_t *statuses;
  double (*estimates)[4];
  char *texts; /* the warnings, then the summary */
};

#define REQUIRE_TRUSS(name, handle) \
  const struct truss *name = handle_content(handle, TRUSS); \
  if (!name) return bad_handle(handle, TRUSS)

static void discard(struct truss *truss) {
  rows_free(&truss->bars);
  free(truss->statuses);
  free(truss->estimates);
  free(truss->texts);
  free(truss);
}

int aleator_identify(const aleator_study *test, aleator_truss **truss) {
  REQUIRE(truss);
  *truss = NULL;
  struct truss *own = malloc(sizeof *own);
  if (!own) return out_of_memory();
  struct request request = {.operation = IDENTIFY};
  int code = submit_on_study(test, &request);
  *own = (struct truss){.bars = {.ids = REPLY(request, 0), .count = request.replies[2]},
                        .texts = REPLY(request, 1),
                        .statuses = REPLY(request, 3),
                        .estimates = REPLY(request, 4)};
  if (!code && !rows_index(&own->bars)) code = out_of_memory();
  if (!code && !(*truss = handle_create(own, TRUSS))) code = ALEATOR_FAILED;
  if (code) discard(own);
  return code;
}

int aleator_bar_count(const aleator_truss *truss, int64_t *count) {
  REQUIRE_TRUSS(own, truss);
  REQUIRE(count);
  *count = own->bars.count;
  return ALEATOR_OK;
}

int aleator_bar_ids(const aleator_truss *truss, int64_t count, int64_t *ids) {
  REQUIRE_TRUSS(own, truss);
  REQUIRE(ids);
  return rows_copy_ids(&own->bars, count, ids);
}

static int no_bar(int64_t id) { return fail(ALEATOR_NO_VALUE, "The truss has no bar %" PRId64 ".", id); }

int aleator_bar_status(const aleator_truss *truss, int64_t bar_id, int32_t *status) {
  REQUIRE_TRUSS(own, truss);
  REQUIRE(status);
  int32_t row = rows_find(&own->bars, bar_id);
  if (row < 0) return no_bar(bar_id);
  *status = (int32_t)own->statuses[row];
  return ALEATOR_OK;
}

int aleator_bar_stiffness(const aleator_truss *truss, int64_t bar_id, double *ea, double *std,
                          double *low, double *high) {
  REQUIRE_TRUSS(own, truss);
  int32_t row = rows_find(&own->bars, bar_id);
  if (row < 0) return no_bar(bar_id);
  if (own->statuses[row] == ALEATOR_UNIDENTIFIABLE) {
    return fail(ALEATOR_NO_VALUE, "Bar %" PRId64 " is unidentifiable; the warnings say why.", bar_id);
  }
  double *results[] = {ea, std, low, high};
  for (int k = 0; k < 4; k++) {
    if (results[k]) *results[k] = own->estimates[row][k];
  }
  return ALEATOR_OK;
}

int aleator_truss_warnings(const aleator_truss *truss, const char **warnings) {
  REQUIRE_TRUSS(own, truss);
  REQUIRE(warnings);
  *warnings = own->texts;
  return ALEATOR_OK;
}

int aleator_truss_summary(const aleator_truss *truss, const char **json) {
  REQUIRE_TRUSS(own, truss);
  REQUIRE(json);
  *json = own->texts + strlen(own->texts) + 1;
  return ALEATOR_OK;
}

int aleator_truss_close(aleator_truss *truss) {
  struct truss *own = handle_lock(truss, TRUSS);
  if (!own) return bad_handle(truss, TRUSS);
  handle_destroy(truss);
  discard(own);
  return ALEATOR_OK;
}
