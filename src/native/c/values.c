/* Reads values, with no lock and no call to Java. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "errors.h"
#include "field.h"

/* Draft.java forms the ids of points by this too. */
enum { POINTS_PER_ELEMENT = 1000 };

static inline uint64_t begin_reading(const struct field *field) {
  return atomic_load_explicit(&field->stamp, memory_order_acquire);
}

static inline int end_reading(const struct field *field, uint64_t stamp) {
  atomic_thread_fence(memory_order_acquire);
  if (stamp % 2 == 0 && atomic_load_explicit(&field->stamp, memory_order_relaxed) == stamp) {
    return ALEATOR_OK;
  }
  return fail(ALEATOR_NOT_REALIZED, "The field holds no realization. Call aleator_realize, and read "
                                    "only after it has succeeded.");
}

__attribute__((cold)) static int no_value(const struct field *field, int32_t property, int64_t id) {
  int64_t element = field->on_points ? id / POINTS_PER_ELEMENT : id;
  if (rows_find(&field->rows, id) >= 0) {
    return fail(ALEATOR_NO_VALUE, "The region of element %" PRId64 " has no property '%s'. Add it to that region.",
                element, field_property_name(field, property));
  }
  if (field->on_points) {
    return fail(ALEATOR_NO_VALUE, "No region of the study has a point %d of element %" PRId64 ".",
                (int)(id % POINTS_PER_ELEMENT), element);
  }
  return fail(ALEATOR_NO_VALUE, "No region of the study has the id %" PRId64 ". Use the mesh's own ids.", id);
}

__attribute__((cold)) static int wrong_kind(const struct field *field) {
  return fail(ALEATOR_BAD_ARGUMENT, "%s",
              field->on_points ? "This field is on integration points. Use aleator_point_value."
                               : "This field has no integration points. Add them with aleator_study_points.");
}

__attribute__((always_inline)) static inline int read_one(const struct field *field, int32_t property,
                                                          int64_t id, double *value) {
  if (property < 0 || property >= field->properties) return bad_property(field, property);
  int32_t row = rows_find(&field->rows, id);
  if (row < 0) return no_value(field, property, id);
  uint64_t stamp = begin_reading(field);
  double found = field->values[property * field->rows.count + row];
  int code = end_reading(field, stamp);
  if (code) return code;
  if (isnan(found)) return no_value(field, property, id);
  *value = found;
  return ALEATOR_OK;
}

int aleator_value(const aleator_field *field, int32_t property, int64_t element_id, double *value) {
  REQUIRE_FIELD(own, field);
  REQUIRE(value);
  return own->on_points ? wrong_kind(own) : read_one(own, property, element_id, value);
}

int aleator_point_value(const aleator_field *field, int32_t property, int64_t element_id,
                        int32_t point, double *value) {
  REQUIRE_FIELD(own, field);
  REQUIRE(value);
  if (!own->on_points) return wrong_kind(own);
  if (point < 1 || point >= POINTS_PER_ELEMENT || element_id < 0 ||
      element_id >= INT64_MAX / POINTS_PER_ELEMENT) {
    return fail(ALEATOR_NO_VALUE, "There is no point %d of element %" PRId64 ". Points count from 1.",
                point, element_id);
  }
  return read_one(own, property, element_id * POINTS_PER_ELEMENT + point, value);
}

int aleator_gather(const aleator_field *field, int32_t property, int64_t count,
                   const int64_t *element_ids, double *values) {
  REQUIRE_FIELD(own, field);
  REQUIRE(element_ids);
  REQUIRE(values);
  if (count < 0) return fail(ALEATOR_BAD_ARGUMENT, "The count %" PRId64 " is negative.", count);
  if (own->on_points) return wrong_kind(own);
  uint64_t stamp = begin_reading(own);
  for (int64_t i = 0; i < count; i++) {
    int code = read_one(own, property, element_ids[i], &values[i]);
    if (code) return code;
  }
  return end_reading(own, stamp);
}

int aleator_values(const aleator_field *field, int32_t property, int64_t rows, double *values) {
  REQUIRE_FIELD(own, field);
  REQUIRE(values);
  if (property < 0 || property >= own->properties) return bad_property(own, property);
  uint64_t stamp = begin_reading(own);
  int code = require_count(rows, own->rows.count, "rows");
  if (code) return code;
  if (stamp % 2 == 0) memcpy(values, own->values + property * rows, (size_t)rows * sizeof *values);
  return end_reading(own, stamp);
}
