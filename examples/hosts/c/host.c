/* Prints a property of every element in one realization: host STUDY PROPERTY INDEX */
#include <aleator.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void check(int code) {
  if (code != ALEATOR_OK) {
    fprintf(stderr, "error %d: %s\n", code, aleator_last_error());
    exit(2);
  }
}

int main(int count, char **arguments) {
  if (count != 4) {
    fputs("usage: host STUDY PROPERTY INDEX\n", stderr);
    return 2;
  }
  aleator_field *field;
  int32_t property;
  check(aleator_open(arguments[1], &field));
  check(aleator_property(field, arguments[2], &property));
  check(aleator_realize(field, atoll(arguments[3])));

  /* A solver knows its ids; this host asks for them. */
  int64_t rows;
  check(aleator_counts(field, &rows, NULL, NULL, NULL));
  int64_t *ids = malloc((size_t)rows * sizeof *ids);
  check(aleator_ids(field, rows, ids));
  for (int64_t row = 0; row < rows; row++) {
    double value;
    check(aleator_value(field, property, ids[row], &value));
    printf("%" PRId64 ",%.17g\n", ids[row], value);
  }
  free(ids);
  check(aleator_close(field));
  return 0;
}
