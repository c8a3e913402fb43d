#include "handles.h"

#include "errors.h"

struct slot slots[SLOT_COUNT];
static pthread_mutex_t creating = PTHREAD_MUTEX_INITIALIZER;
static uintptr_t generation;
static size_t initialised;

static struct slot *slot_of(const void *handle) {
  return &slots[(uintptr_t)handle / KIND_COUNT % SLOT_COUNT];
}

void *handle_create(void *content, enum kind kind) {
  uintptr_t number = 0;
  pthread_mutex_lock(&creating);
  size_t index = 0;
  while (index < initialised && atomic_load(&slots[index].handle) != 0) index++;
  if (index < SLOT_COUNT) {
    if (index == initialised) pthread_mutex_init(&slots[initialised++].turn, NULL);
    number = (++generation * SLOT_COUNT + index) * KIND_COUNT + kind;
    slots[index].content = content;
    atomic_store(&slots[index].handle, number);
  }
  pthread_mutex_unlock(&creating);
  if (!number) fail(ALEATOR_FAILED, "%d handles are open. Close some.", SLOT_COUNT);
  return (void *)number;
}

void *handle_lock(const void *handle, enum kind kind) {
  if (!handle_content(handle, kind)) return NULL;
  pthread_mutex_lock(&slot_of(handle)->turn);
  void *content = handle_content(handle, kind);
  if (!content) handle_unlock(handle);
  return content;
}

void handle_unlock(const void *handle) { pthread_mutex_unlock(&slot_of(handle)->turn); }

void handle_destroy(const void *locked_handle) {
  atomic_store(&slot_of(locked_handle)->handle, 0);
  handle_unlock(locked_handle);
}

int bad_handle(const void *handle, enum kind kind) {
  return fail(ALEATOR_BAD_ARGUMENT, "The %s %s. Use the handle of a successful call, before it is closed.",
              kind == FIELD ? "field" : kind == STUDY ? "study" : "truss",
              handle ? "is closed, or was never opened" : "is NULL");
}
