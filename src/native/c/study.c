/* Studies, which live in Java. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "handles.h"
#include "request.h"

static int create(struct request *request, aleator_study **study) {
  int64_t *key = malloc(sizeof *key);
  int code = key ? submit(request) : out_of_memory();
  if (!code) {
    *key = request->replies[0];
    *study = handle_create(key, STUDY);
    if (*study) return ALEATOR_OK;
    release(*key);
  }
  free(key);
  return code ? code : ALEATOR_FAILED;
}

/* Java's working directory stays where the JVM was created. */
static int working_directory(char folder[PATH_MAX]) {
  if (getcwd(folder, PATH_MAX)) return ALEATOR_OK;
  return fail(ALEATOR_FAILED, "The working directory cannot be read. Change to another.");
}

int aleator_study_read(const char *path, aleator_study **study) {
  REQUIRE(study);
  *study = NULL;
  REQUIRE(path);
  char folder[PATH_MAX], *whole = NULL;
  if (*path != '/' && working_directory(folder)) return ALEATOR_FAILED;
  if (*path != '/' && asprintf(&whole, "%s/%s", folder, path) < 0) return out_of_memory();
  int code = create(&(struct request){.operation = READ, .arguments = {ADDRESS(whole ? whole : path)}}, study);
  free(whole);
  return code;
}

int aleator_study_parse(const char *text, aleator_study **study) {
  REQUIRE(study);
  *study = NULL;
  REQUIRE(text);
  char folder[PATH_MAX];
  if (working_directory(folder)) return ALEATOR_FAILED;
  return create(&(struct request){.operation = PARSE, .arguments = {ADDRESS(text), ADDRESS(folder)}}, study);
}

int submit_on_study(const aleator_study *study, struct request *request) {
  const int64_t *key = handle_lock(study, STUDY);
  if (!key) return bad_handle(study, STUDY);
  request->arguments[0] = *key;
  int code = submit(request);
  handle_unlock(study);
  return code;
}

#define CHANGE(study, name, ...) \
  submit_on_study(study, &(struct request){.operation = name, .arguments = {0, __VA_ARGS__}})

int aleator_study_set(aleator_study *study, const char *key, const char *value) {
  REQUIRE(key);
  REQUIRE(value);
  return CHANGE(study, SET, ADDRESS(key), ADDRESS(value));
}

int aleator_study_nodes(aleator_study *study, int32_t axes, int64_t count, const int64_t *ids,
                        const double *coordinates) {
  REQUIRE(ids);
  REQUIRE(coordinates);
  return CHANGE(study, NODES, axes, count, ADDRESS(ids), ADDRESS(coordinates));
}

int aleator_study_elements(aleator_study *study, const char *shape, const char *region,
                           int64_t count, const int64_t *ids, const int64_t *node_ids) {
  REQUIRE(shape);
  REQUIRE(ids);
  REQUIRE(node_ids);
  return CHANGE(study, ELEMENTS, ADDRESS(shape), ADDRESS(region ? region : ""), count, ADDRESS(ids),
                ADDRESS(node_ids));
}

int aleator_study_points(aleator_study *study, int32_t axes, int64_t count,
                         const int64_t *element_ids, const double *coordinates) {
  REQUIRE(element_ids);
  REQUIRE(coordinates);
  return CHANGE(study, POINTS, axes, count, ADDRESS(element_ids), ADDRESS(coordinates));
}

int aleator_study_strains(aleator_study *study, const char *load_case, int64_t count,
                          const int64_t *bar_ids, const double *strains) {
  REQUIRE(load_case);
  REQUIRE(bar_ids);
  REQUIRE(strains);
  return CHANGE(study, STRAINS, ADDRESS(load_case), count, ADDRESS(bar_ids), ADDRESS(strains));
}

int aleator_study_close(aleator_study *study) {
  int64_t *key = handle_lock(study, STUDY);
  if (!key) return bad_handle(study, STUDY);
  handle_destroy(study);
  release(*key);
  free(key);
  return ALEATOR_OK;
}
