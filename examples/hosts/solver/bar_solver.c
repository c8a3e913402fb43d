/* A solver for Aleator to load: the elongation of elements in series under a stress. */
#include <aleator_solver.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct bar {
  double stress;
  int64_t count;
  int32_t young; /* the number of the property E */
  double lengths[];
};

static int refuse(char *message, const char *text) {
  snprintf(message, ALEATOR_SOLVER_MESSAGE_SIZE, "%s", text);
  return 1;
}

int32_t aleator_solver_version(void) { return ALEATOR_SOLVER_VERSION; }

int aleator_solver_open(const char *options, int32_t property_count, const char *const *properties,
                        int64_t row_count, const int64_t *ids, const double *geometry,
                        int32_t *response_count, void **state, char *message) {
  (void)ids;
  int32_t young = 0;
  while (young < property_count && strcmp(properties[young], "E") != 0) young++;
  if (young == property_count) return refuse(message, "the bar needs a property E");
  char *end;
  double stress = strtod(options, &end);
  if (end == options || *end) return refuse(message, "the option must be the stress");

  struct bar *bar = malloc(sizeof *bar + (size_t)row_count * sizeof(double));
  if (!bar) return refuse(message, "out of memory");
  *bar = (struct bar){stress, row_count, young};
  for (int64_t row = 0; row < row_count; row++) bar->lengths[row] = geometry[4 * row + 3];
  *response_count = 1;
  *state = bar;
  return 0;
}

int aleator_solver_solve(void *state, int64_t index, const double *values, double *responses,
                         char *message) {
  (void)index;
  const struct bar *bar = state;
  const double *moduli = values + bar->young * bar->count;
  responses[0] = 0;
  for (int64_t row = 0; row < bar->count; row++) {
    if (!(moduli[row] > 0)) return refuse(message, "E is not positive");
    responses[0] += bar->stress * bar->lengths[row] / moduli[row];
  }
  return 0;
}

void aleator_solver_close(void *state) { free(state); }
