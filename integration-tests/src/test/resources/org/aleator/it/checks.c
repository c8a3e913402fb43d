/* A host that makes every mistake, and lives. Usage: checks NAME STUDY, with examples/hosts/bar.yaml. */
#define _GNU_SOURCE
#include <aleator.h>
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <omp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROWS = 100, THREADS = 4 };

#define HOLDS(condition)                                                          \
  if (!(condition)) {                                                             \
    fprintf(stderr, "line %d: %s; %s\n", __LINE__, #condition, aleator_last_error()); \
    exit(1);                                                                      \
  }
#define OK(call) HOLDS((call) == ALEATOR_OK)
#define FAILS(call, code, words) HOLDS((call) == ALEATOR_##code && strstr(aleator_last_error(), words))

static const char *path;

static void mistakes(void) {
  aleator_field *field, *other;
  int32_t property, version;
  double value = -1, values[ROWS], normal = 0;
  OK(aleator_abi_version(&version));
  HOLDS(version == ALEATOR_ABI_VERSION && !*aleator_last_error());
  FAILS(aleator_open(NULL, &field), BAD_ARGUMENT, "NULL");
  FAILS(aleator_open(path, NULL), BAD_ARGUMENT, "NULL");
  FAILS(aleator_open("missing-é.yaml", &field), WRONG_INPUT, "missing-é.yaml");
  HOLDS(field == NULL);
  FAILS(aleator_value(field, 0, 1, &value), BAD_ARGUMENT, "NULL");
  FAILS(aleator_realize(field, 0), BAD_ARGUMENT, "NULL");
  FAILS(aleator_close(field), BAD_ARGUMENT, "NULL");
  FAILS(aleator_value((aleator_field *)&value, 0, 1, &value), BAD_ARGUMENT, "never opened");

  OK(aleator_open(path, &field));
  FAILS(aleator_property(field, "G", &property), NO_VALUE, "E, nu");
  FAILS(aleator_value(field, property, 1, &value), BAD_ARGUMENT, "property number");
  FAILS(aleator_value(field, 0, 1, &value), NOT_REALIZED, "aleator_realize");
  OK(aleator_realize(field, 0));
  FAILS(aleator_value(field, 0, 1, NULL), BAD_ARGUMENT, "NULL");
  const int64_t unknown[] = {0, ROWS + 1, -1, INT64_MAX, INT64_MIN};
  for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++) {
    FAILS(aleator_value(field, 0, unknown[i], &value), NO_VALUE, "id");
  }
  FAILS(aleator_gather(field, 0, 2, unknown, values), NO_VALUE, "id");
  FAILS(aleator_values(field, 0, ROWS - 1, values), BAD_ARGUMENT, "100");
  FAILS(aleator_point_value(field, 0, 1, 1, &value), BAD_ARGUMENT, "no integration points");
  FAILS(aleator_study_close((aleator_study *)field), BAD_ARGUMENT, "study");
  FAILS(aleator_realize_normals(field, 1, &normal), BAD_ARGUMENT, "normals");
  FAILS(aleator_realize(field, -1), WRONG_INPUT, "-1");
  FAILS(aleator_value(field, 0, 1, &value), NOT_REALIZED, "succeeded");
  HOLDS(value == -1);

  OK(aleator_close(field));
  OK(aleator_open(path, &other));
  OK(aleator_realize(other, 0));
  FAILS(aleator_value(field, 0, 1, &value), BAD_ARGUMENT, "closed");
  FAILS(aleator_close(field), BAD_ARGUMENT, "closed");
  OK(aleator_value(other, 0, 1, &value));
}

/* Each thread opens a field of its own, the first of them starting Java, and all read a common one. */
static void threads(void) {
  double own[THREADS][ROWS], value;
#pragma omp parallel for num_threads(THREADS)
  for (int index = 0; index < THREADS; index++) {
    aleator_field *field;
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    OK(aleator_open(path, &field));
    OK(aleator_realize(field, index));
    OK(aleator_values(field, 0, ROWS, own[index]));
    OK(aleator_close(field));
  }
  aleator_field *common;
  OK(aleator_open(path, &common));
  for (int index = 0; index < THREADS; index++) {
    OK(aleator_realize(common, index));
#pragma omp parallel for num_threads(THREADS) private(value)
    for (int row = 0; row < 100 * ROWS; row++) {
      char id[20];
      snprintf(id, sizeof id, "id %d.", -row);
      FAILS(aleator_value(common, 0, -row, &value), NO_VALUE, id);
      OK(aleator_value(common, 0, row % ROWS + 1, &value));
      HOLDS(value == own[index][row % ROWS]);
    }
  }
  HOLDS(own[0][0] != own[1][0]);
}

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number) { interrupted = number; }

/* The host's state neither changes, nor changes the values. */
static void state(void) {
  aleator_field *field;
  double upward[ROWS], nearest[ROWS];
  signal(SIGINT, on_interrupt);
  fesetround(FE_UPWARD);
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
  int traps = fegetexcept();
  OK(aleator_open(path, &field));
  OK(aleator_realize(field, 5));
  OK(aleator_values(field, 0, ROWS, upward));
  HOLDS(fegetround() == FE_UPWARD && fegetexcept() == traps);
  HOLDS(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  raise(SIGINT);
  HOLDS(interrupted == SIGINT);
  fesetenv(FE_DFL_ENV);
  OK(aleator_open(path, &field));
  OK(aleator_realize(field, 5));
  OK(aleator_values(field, 0, ROWS, nearest));
  HOLDS(memcmp(upward, nearest, sizeof upward) == 0);
}

static void forked(void) {
  aleator_field *field;
  double value;
  OK(aleator_open(path, &field));
  OK(aleator_realize(field, 0));
  if (fork() == 0) {
    OK(aleator_value(field, 0, 1, &value));
    FAILS(aleator_realize(field, 1), NO_RUNTIME, "fork");
    OK(aleator_close(field));
    exit(0);
  }
  int status;
  wait(&status);
  HOLDS(status == 0);
  OK(aleator_realize(field, 1));
}

/* Needs a small heap, in which Java throws OutOfMemoryError. */
static void exhausted(void) {
  aleator_study *study;
  aleator_field *field;
  OK(aleator_study_read(path, &study));
  OK(aleator_study_set(study, "grid", "{size: [10, 10], cells: [3000, 3000]}"));
  FAILS(aleator_study_open(study, &field), WRONG_INPUT, "needs at least");
  /* This one passes the estimate, which is a lower bound. */
  OK(aleator_study_set(study, "grid", "{size: [10, 10], cells: [780, 780]}"));
  FAILS(aleator_study_open(study, &field), FAILED, "memory");
  OK(aleator_open(path, &field));
  OK(aleator_realize(field, 0));
}

static void no_runtime(void) {
  aleator_field *field;
  for (int attempt = 0; attempt < 2; attempt++) FAILS(aleator_open(path, &field), NO_RUNTIME, "");
  puts(aleator_last_error());
}

/* Needs a heap too small for all these fields, were they kept. */
static void cycles(void) {
  aleator_study *study;
  OK(aleator_study_parse("{version: 1, grid: {size: [1], cells: [2000]}, regions: {all: {properties: {E: 1}}}}", &study));
  for (int cycle = 0; cycle < 10000; cycle++) {
    aleator_field *field;
    OK(aleator_study_open(study, &field));
    OK(aleator_close(field));
  }
}

int main(int count, char **arguments) {
  const struct {
    const char *name;
    void (*run)(void);
  } checks[] = {{"mistakes", mistakes}, {"threads", threads},     {"state", state},  {"forked", forked},
                {"exhausted", exhausted}, {"no-runtime", no_runtime}, {"cycles", cycles}};
  HOLDS(count == 3);
  path = arguments[2];
  for (size_t i = 0; i < sizeof checks / sizeof *checks; i++) {
    if (strcmp(arguments[1], checks[i].name) == 0) {
      checks[i].run();
      puts("alive");
    }
  }
  return 0;
}
