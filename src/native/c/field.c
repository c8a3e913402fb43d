/* Opens, describes and realizes fields. */
#include "field.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "request.h"

enum { WARNINGS, SUMMARY, FIRST_NAME };

static const char *text(const struct field *field, int index) {
  const char *found = field->texts;
  while (index-- > 0) found += strlen(found) + 1;
  return found;
}

const char *field_property_name(const struct field *field, int32_t property) {
  return text(field, FIRST_NAME + property);
}

int bad_property(const struct field *field, int32_t property) {
  return fail(ALEATOR_BAD_ARGUMENT, "There is no property number %d; the field has 0 to %d. Use aleator_property.",
              property, field->properties - 1);
}

static void discard(struct field *field) {
  release(field->key);
  rows_free(&field->rows);
  free(field->values);
  free(field->texts);
  free(field);
}

int aleator_study_open(const aleator_study *study, aleator_field **field) {
  REQUIRE(field);
  *field = NULL;
  struct field *own = malloc(sizeof *own);
  if (!own) return out_of_memory();
  struct request request = {.operation = OPEN};
  int code = submit_on_study(study, &request);
  *own = (struct field){.stamp = 1,
                        .rows = {.ids = REPLY(request, 0), .count = request.replies[2]},
                        .texts = REPLY(request, 1),
                        .properties = (int32_t)request.replies[3],
                        .normals = request.replies[4],
                        .realizations = request.replies[5],
                        .on_points = request.replies[6],
                        .key = request.replies[7]};
  if (!code) {
    own->values = calloc((size_t)own->rows.count, (size_t)own->properties * sizeof(double));
    if (!own->values || !rows_index(&own->rows)) code = out_of_memory();
  }
  if (!code && !(*field = handle_create(own, FIELD))) code = ALEATOR_FAILED;
  if (code) discard(own);
  return code;
}

int aleator_open(const char *study_path, aleator_field **field) {
  REQUIRE(field);
  *field = NULL;
  REQUIRE(study_path);
  aleator_study *study;
  int code = aleator_study_read(study_path, &study);
  if (code) return code;
  code = aleator_study_open(study, field);
  aleator_study_close(study);
  const char *line = "";
  if (!code) aleator_warnings(*field, &line);
  for (const char *end; (end = strchr(line, '\n')); line = end + 1) {
    fprintf(stderr, "aleator: warning: %.*s\n", (int)(end - line), line);
  }
  return code;
}

int aleator_close(aleator_field *field) {
  struct field *own = handle_lock(field, FIELD);
  if (!own) return bad_handle(field, FIELD);
  handle_destroy(field);
  discard(own);
  return ALEATOR_OK;
}

int aleator_property(const aleator_field *field, const char *name, int32_t *property) {
  REQUIRE_FIELD(own, field);
  REQUIRE(name);
  REQUIRE(property);
  for (*property = 0; *property < own->properties; ++*property) {
    if (strcmp(name, field_property_name(own, *property)) == 0) return ALEATOR_OK;
  }
  *property = -1;
  char valid[MESSAGE_SIZE / 2] = "";
  for (int32_t other = 0; other < own->properties; other++) {
    size_t used = strlen(valid);
    snprintf(valid + used, sizeof valid - used, "%s%s", other ? ", " : "", field_property_name(own, other));
  }
  return fail(ALEATOR_NO_VALUE, "Unknown property '%.200s'. The study has: %s.", name, valid);
}

int aleator_property_name(const aleator_field *field, int32_t property, const char **name) {
  REQUIRE_FIELD(own, field);
  REQUIRE(name);
  if (property < 0 || property >= own->properties) return bad_property(own, property);
  *name = field_property_name(own, property);
  return ALEATOR_OK;
}

int aleator_warnings(const aleator_field *field, const char **warnings) {
  REQUIRE_FIELD(own, field);
  REQUIRE(warnings);
  *warnings = text(own, WARNINGS);
  return ALEATOR_OK;
}

int aleator_summary(const aleator_field *field, const char **json) {
  REQUIRE_FIELD(own, field);
  REQUIRE(json);
  *json = text(own, SUMMARY);
  return ALEATOR_OK;
}

int aleator_counts(const aleator_field *field, int64_t *rows, int32_t *properties, int64_t *normals,
                   int64_t *realizations) {
  REQUIRE_FIELD(own, field);
  if (rows) *rows = own->rows.count;
  if (properties) *properties = own->properties;
  if (normals) *normals = own->normals;
  if (realizations) *realizations = own->realizations;
  return ALEATOR_OK;
}

int aleator_ids(const aleator_field *field, int64_t rows, int64_t *ids) {
  REQUIRE_FIELD(own, field);
  REQUIRE(ids);
  return rows_copy_ids(&own->rows, rows, ids);
}

/* The stamp turns odd first, so that no failure leaves the last realization to be read as the new. */
static int realize(aleator_field *field, enum operation operation, int64_t source, int64_t normals) {
  struct field *own = handle_lock(field, FIELD);
  if (!own) return bad_handle(field, FIELD);
  atomic_fetch_or(&own->stamp, 1);
  int code = ALEATOR_OK;
  if (operation == REALIZE_NORMALS) {
    code = source ? require_count(normals, own->normals, "normals")
                  : fail(ALEATOR_BAD_ARGUMENT, "aleator_realize_normals: 'normals' is NULL.");
  }
  struct request request = {.operation = operation, .arguments = {own->key, source, ADDRESS(own->values)}};
  if (!code) code = submit(&request);
  if (!code) atomic_fetch_add(&own->stamp, 1);
  handle_unlock(field);
  return code;
}

int aleator_realize(aleator_field *field, int64_t index) { return realize(field, REALIZE, index, 0); }

int aleator_realize_normals(aleator_field *field, int64_t count, const double *normals) {
  return realize(field, REALIZE_NORMALS, ADDRESS(normals), count);
}

int aleator_normals(const aleator_field *field, int64_t index, int64_t count, double *normals) {
  REQUIRE_FIELD(own, field);
  REQUIRE(normals);
  struct request request = {.operation = NORMALS, .arguments = {own->key, index, ADDRESS(normals)}};
  int code = require_count(count, own->normals, "normals");
  return code ? code : submit(&request);
}

int aleator_adjoint(const aleator_field *field, int64_t count, const double *normals, int64_t values,
                    const double *derivatives, double *gradient) {
  REQUIRE_FIELD(own, field);
  REQUIRE(normals);
  REQUIRE(derivatives);
  REQUIRE(gradient);
  struct request request = {.operation = ADJOINT,
                            .arguments = {own->key, ADDRESS(normals), ADDRESS(derivatives), ADDRESS(gradient)}};
  int code = require_count(count, own->normals, "normals");
  if (!code) code = require_count(values, own->rows.count * own->properties, "values");
  return code ? code : submit(&request);
}

int aleator_mode_count(const aleator_field *field, int64_t *count) {
  REQUIRE_FIELD(own, field);
  REQUIRE(count);
  struct request request = {.operation = MODE_COUNT, .arguments = {own->key}};
  int code = submit(&request);
  if (!code) *count = request.replies[0];
  return code;
}

int aleator_mode(const aleator_field *field, int64_t mode, int32_t property, double *eigenvalue,
                 int64_t *normal, int64_t rows, double *shape) {
  REQUIRE_FIELD(own, field);
  REQUIRE(eigenvalue);
  REQUIRE(normal);
  REQUIRE(shape);
  if (property < 0 || property >= own->properties) return bad_property(own, property);
  struct request request = {.operation = MODE,
                            .arguments = {own->key, mode, property, ADDRESS(eigenvalue), ADDRESS(shape)}};
  int code = require_count(rows, own->rows.count, "rows");
  if (!code) code = submit(&request);
  if (!code) *normal = request.replies[0];
  return code;
}
