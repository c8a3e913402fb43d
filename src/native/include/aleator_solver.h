/* The four functions of a solver that Aleator loads from a shared library. The manual is
 * docs/native.md. The library need not link to libaleator.
 *
 * Calls on one state take turns, but may come from different threads. Arrays last only for the
 * call. To fail, return a code other than 0 and write a message; never exit. */
#ifndef ALEATOR_SOLVER_H
#define ALEATOR_SOLVER_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ALEATOR_SOLVER_VERSION 1
/* The bytes of `message`, its final zero included. */
#define ALEATOR_SOLVER_MESSAGE_SIZE 1024

/* Returns ALEATOR_SOLVER_VERSION. */
int32_t aleator_solver_version(void);

/* Prepares for a field. `geometry` holds x, y, z and the size of each row. `response_count` is 1
 * unless it is set. `state` is passed to the other calls. */
int aleator_solver_open(const char *options, int32_t property_count, const char *const *properties,
                        int64_t row_count, const int64_t *ids, const double *geometry,
                        int32_t *response_count, void **state, char *message);

/* Solves a realization, whose index is -1 if it comes from a host's normals. Property p of row r is
 * values[p * row_count + r], or NaN where the region lacks it. */
int aleator_solver_solve(void *state, int64_t index, const double *values, double *responses,
                         char *message);

/* Called once after a successful open. */
void aleator_solver_close(void *state);

#ifdef __cplusplus
}
#endif

#endif
