/* Each thread's last message. */
#ifndef ERRORS_H
#define ERRORS_H

#include "aleator.h"

enum { MESSAGE_SIZE = 2048 };

/* Sets the message, and returns the code. */
int fail(int code, const char *format, ...) __attribute__((cold, format(printf, 2, 3)));
int out_of_memory(void) __attribute__((cold));

/* Returns from a public function if one of its pointers is null. */
#define REQUIRE(pointer) \
  do { \
    if (!(pointer)) return fail(ALEATOR_BAD_ARGUMENT, "%s: '%s' is NULL.", __func__, #pointer); \
  } while (0)

#endif
