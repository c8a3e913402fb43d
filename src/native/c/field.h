/* A field's native side, which answers every read without Java. */
#ifndef FIELD_H
#define FIELD_H

#include "handles.h"
#include "rows.h"

struct field {
  /* Even while `values` holds a realization. A reader checks that it has not moved. */
  _Atomic uint64_t stamp;
  double *values; /* by property, then row */
  struct rows rows;
  int32_t properties;
  bool on_points;
  int64_t normals;
  int64_t realizations;
  int64_t key;
  char *texts; /* the warnings, the summary, then the properties' names */
};

/* Declares `name`, or returns from a public function. */
#define REQUIRE_FIELD(name, handle) \
  const struct field *name = handle_content(handle, FIELD); \
  if (!name) return bad_handle(handle, FIELD)

const char *field_property_name(const struct field *field, int32_t property);
int bad_property(const struct field *field, int32_t property) __attribute__((cold));

#endif
