/* Aleator for native hosts. The manual is docs/native.md.
 *
 * Every call returns 0 or a code, and aleator_last_error() has this thread's message. Text is UTF-8.
 * Arrays are copied, so the host may free its own after a call. Any thread may call. Values may be
 * read by many threads at once, but a handle must not be closed while another thread reads it. */
#ifndef ALEATOR_H
#define ALEATOR_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rises when functions are added. A library serves every program built for its version or below. */
#define ALEATOR_ABI_VERSION 1

enum {
  ALEATOR_OK = 0,
  ALEATOR_FAILED = 1,       /* the computation failed, or memory ran out */
  ALEATOR_WRONG_INPUT = 2,  /* the study or its arrays are wrong, or there is no such realization or mode */
  ALEATOR_BAD_ARGUMENT = 3, /* a null pointer, a closed handle, a wrong size of a result or property number */
  ALEATOR_NO_VALUE = 4,     /* the id or the property's name is unknown, or has no such value */
  ALEATOR_NOT_REALIZED = 5, /* the field holds no realization at the moment */
  ALEATOR_NO_RUNTIME = 6,   /* Java or the distribution is missing, or cannot start */
  ALEATOR_MISFIT = 7        /* the truss model does not explain the readings */
};

enum {
  ALEATOR_INTACT = 0,
  ALEATOR_DAMAGED = 1,
  ALEATOR_LOCAL_DAMAGE = 2,
  ALEATOR_AMBIGUOUS = 3,
  ALEATOR_UNIDENTIFIABLE = 4
};

typedef struct aleator_field aleator_field;
typedef struct aleator_study aleator_study;
typedef struct aleator_truss aleator_truss;

/* The message of this thread's last failed call, or "". It lasts until the next one fails. */
const char *aleator_last_error(void);
int aleator_abi_version(int32_t *version);

/* Fields ------------------------------------------------------------------------------------- */

/* Prepares a study's field, and prints its warnings to standard error. */
int aleator_open(const char *study_path, aleator_field **field);
/* Finds a property's number, from 0. */
int aleator_property(const aleator_field *field, const char *name, int32_t *property);
/* Computes realization `index`, from 0. After a failure the field holds none. */
int aleator_realize(aleator_field *field, int64_t index);
int aleator_value(const aleator_field *field, int32_t property, int64_t element_id, double *value);
int aleator_close(aleator_field *field);

/* Any of the four results may be NULL. `realizations` is the study's default, not a limit. */
int aleator_counts(const aleator_field *field, int64_t *rows, int32_t *properties, int64_t *normals,
                   int64_t *realizations);
/* These texts last until the field is closed. Each warning is a line; the summary is JSON. */
int aleator_property_name(const aleator_field *field, int32_t property, const char **name);
int aleator_warnings(const aleator_field *field, const char **warnings);
int aleator_summary(const aleator_field *field, const char **json);

/* Copy every row, in the order of elements.csv. A value is NaN where its region lacks the property. */
int aleator_ids(const aleator_field *field, int64_t rows, int64_t *ids);
int aleator_values(const aleator_field *field, int32_t property, int64_t rows, double *values);
/* Copies the values of some elements, and fails if one has none. A field on integration points
 * refuses it: use aleator_values or aleator_point_value. */
int aleator_gather(const aleator_field *field, int32_t property, int64_t count,
                   const int64_t *element_ids, double *values);
/* For a field on integration points, which are numbered from 1 in each element. */
int aleator_point_value(const aleator_field *field, int32_t property, int64_t element_id,
                        int32_t point, double *value);

/* Realizes from the host's standard normals; gives those behind a realization. */
int aleator_realize_normals(aleator_field *field, int64_t count, const double *normals);
int aleator_normals(const aleator_field *field, int64_t index, int64_t count, double *normals);

/* Turns a response's derivatives by the properties into its gradient by the `count` normals, at those
 * normals. The one by property p of row r is derivatives[p * rows + r]; `values` is their number. */
int aleator_adjoint(const aleator_field *field, int64_t count, const double *normals, int64_t values,
                    const double *derivatives, double *gradient);

/* The modes of 'method: karhunen-loeve', from 0. `normal` is the index of the mode's standard normal,
 * and `shape` its shape in the Gaussian field beneath a property, by row. */
int aleator_mode_count(const aleator_field *field, int64_t *count);
int aleator_mode(const aleator_field *field, int64_t mode, int32_t property, double *eigenvalue,
                 int64_t *normal, int64_t rows, double *shape);

/* Studies with the host's own data ----------------------------------------------------------- */

int aleator_study_read(const char *path, aleator_study **study);
/* From YAML or JSON text, whose paths start from the working directory. */
int aleator_study_parse(const char *text, aleator_study **study);
/* Sets a top-level key to a value in YAML, such as "seed" to "42". */
int aleator_study_set(aleator_study *study, const char *key, const char *value);

/* Add to a mesh that replaces the study's. There are `axes` (1 to 3) coordinates for each node.
 * `shape` is a name such as "triangle3" or "hex8", with nodes in VTK's order. `region` is the set
 * that the elements join, or NULL. */
int aleator_study_nodes(aleator_study *study, int32_t axes, int64_t count, const int64_t *ids,
                        const double *coordinates);
int aleator_study_elements(aleator_study *study, const char *shape, const char *region,
                           int64_t count, const int64_t *ids, const int64_t *node_ids);
/* Adds integration points by their global coordinates. Each is in the region of its element, and
 * is refused if far outside it. The field's rows are then these points,
 * with the id 1000 * element + point: at most 999 points each, in elements 0 to 9e15. */
int aleator_study_points(aleator_study *study, int32_t axes, int64_t count,
                         const int64_t *element_ids, const double *coordinates);
/* Adds a load case's readings, in the test's unit, to a table that replaces the test's.
 * A second reading of a bar in a load case is refused. */
int aleator_study_strains(aleator_study *study, const char *load_case, int64_t count,
                          const int64_t *bar_ids, const double *strains);

/* Prepares the field. It prints nothing, so show aleator_warnings() to the user. */
int aleator_study_open(const aleator_study *study, aleator_field **field);
/* Fields and trusses outlive their study. */
int aleator_study_close(aleator_study *study);

/* Trusses ------------------------------------------------------------------------------------ */

/* Identifies a truss test. A model that does not fit gives ALEATOR_MISFIT, and no result. */
int aleator_identify(const aleator_study *test, aleator_truss **truss);
int aleator_bar_count(const aleator_truss *truss, int64_t *count);
int aleator_bar_ids(const aleator_truss *truss, int64_t count, int64_t *ids);
int aleator_bar_status(const aleator_truss *truss, int64_t bar_id, int32_t *status);
/* EA, its standard deviation and its 95% interval; any may be NULL. An unidentifiable bar gives
 * ALEATOR_NO_VALUE. */
int aleator_bar_stiffness(const aleator_truss *truss, int64_t bar_id, double *ea, double *std,
                          double *low, double *high);
int aleator_truss_warnings(const aleator_truss *truss, const char **warnings);
int aleator_truss_summary(const aleator_truss *truss, const char **json);
int aleator_truss_close(aleator_truss *truss);

#ifdef __cplusplus
}
#endif

#endif
