#include "errors.h"

#include <stdarg.h>
#include <stdio.h>

static _Thread_local char message[MESSAGE_SIZE];

int fail(int code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  return code;
}

int out_of_memory(void) { return fail(ALEATOR_FAILED, "Out of memory. Close some fields."); }

const char *aleator_last_error(void) { return message; }

int aleator_abi_version(int32_t *version) {
  REQUIRE(version);
  *version = ALEATOR_ABI_VERSION;
  return ALEATOR_OK;
}
