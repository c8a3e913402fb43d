/* Prints costs of the C library as "name value" lines.
 * Usage: native_speed open STUDY | read RUN WIDEST_GAP | cycle STUDY */
#define _GNU_SOURCE
#include <aleator.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { ROWS = 100000, PASSES = 51, CYCLES = 10000 };

static int64_t nodes[ROWS + 1], ends[2 * ROWS], ids[ROWS];
static double places[ROWS + 1];

static void check(int code) {
  if (code != ALEATOR_OK) {
    fprintf(stderr, "%s\n", aleator_last_error());
    exit(2);
  }
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static double resident_megabytes(void) {
  char line[256];
  double kilobytes = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (fgets(line, sizeof line, status)) sscanf(line, "VmRSS: %lf", &kilobytes);
  fclose(status);
  return kilobytes * 1024 / 1e6;
}

static void time_open(const char *path) {
  aleator_field *field;
  double start = seconds();
  check(aleator_open(path, &field));
  printf("open %g\n", seconds() - start);
}

static int compare(const void *a, const void *b) {
  return (*(const int64_t *)a > *(const int64_t *)b) - (*(const int64_t *)a < *(const int64_t *)b);
}

/* Takes the median pass. The peer is the C library's bsearch, finding the same rows. */
static void time_passes(const char *name, const aleator_field *field, const int64_t *wanted) {
  int64_t ours[PASSES], peer[PASSES];
  for (int pass = 0; pass < PASSES; pass++) {
    double start = seconds(), sum = 0, value;
    for (int call = 0; call < ROWS; call++) {
      check(aleator_value(field, 0, wanted[call], &value));
      sum += value;
    }
    double middle = seconds();
    for (int call = 0; call < ROWS; call++) sum -= bsearch(&wanted[call], ids, ROWS, sizeof *ids, compare) != NULL;
    peer[pass] = (int64_t)(1e9 * (seconds() - middle));
    ours[pass] = (int64_t)(1e9 * (middle - start));
    check(sum != 0);
  }
  qsort(ours, PASSES, sizeof *ours, compare);
  qsort(peer, PASSES, sizeof *peer, compare);
  printf("%s %g\n%s-peer %g\n", name, (double)ours[PASSES / 2] / ROWS, name, (double)peer[PASSES / 2] / ROWS);
}

/* Ids come in runs of consecutive numbers, with random gaps between the runs. */
static void time_reads(int run, int64_t widest_gap) {
  static int64_t shuffled[ROWS];
  for (int row = 0; row <= ROWS; row++) places[row] = (double)(nodes[row] = row);
  for (int row = 0; row < ROWS; row++) {
    ends[2 * row] = row;
    ends[2 * row + 1] = row + 1;
    ids[row] = (row ? ids[row - 1] : 0) + 1 + (row % run ? 0 : random() % widest_gap);
    int other = (int)(random() % (row + 1));
    shuffled[row] = shuffled[other];
    shuffled[other] = ids[row];
  }
  aleator_study *study;
  aleator_field *field;
  check(aleator_study_parse("{version: 1, regions: {all: {properties: {E: 1}}}}", &study));
  check(aleator_study_nodes(study, 1, ROWS + 1, nodes, places));
  check(aleator_study_elements(study, "line2", NULL, ROWS, ids, ends));
  check(aleator_study_open(study, &field));
  check(aleator_realize(field, 0));
  time_passes("ordered", field, ids);
  time_passes("shuffled", field, shuffled);
}

/* The first round lets the compiler and the heap settle. */
static void cycle(const char *path) {
  for (int round = 0; round < 2; round++) {
    for (int count = 0; count < CYCLES; count++) {
      aleator_field *field;
      check(aleator_open(path, &field));
      check(aleator_realize(field, count));
      check(aleator_close(field));
    }
    printf("round-%d %g\n", round, resident_megabytes());
  }
}

int main(int count, char **arguments) {
  if (count < 3) return 2;
  if (strcmp(arguments[1], "open") == 0) time_open(arguments[2]);
  if (strcmp(arguments[1], "read") == 0 && count == 4) time_reads(atoi(arguments[2]), atoll(arguments[3]));
  if (strcmp(arguments[1], "cycle") == 0) cycle(arguments[2]);
  return 0;
}
