/* A handle is a number, never an address, so that a stale one is recognised and not followed. */
#ifndef HANDLES_H
#define HANDLES_H

#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

enum kind { FIELD = 1, STUDY = 2, TRUSS = 3 };
enum { SLOT_COUNT = 1 << 14, KIND_COUNT = 4 };

struct slot {
  _Atomic uintptr_t handle;
  void *content;
  pthread_mutex_t turn;
};

extern struct slot slots[SLOT_COUNT] __attribute__((visibility("hidden")));

/* Returns what a handle stands for, or NULL. */
static inline void *handle_content(const void *handle, enum kind kind) {
  uintptr_t number = (uintptr_t)handle;
  struct slot *slot = &slots[number / KIND_COUNT % SLOT_COUNT];
  return number % KIND_COUNT == kind &&
                 atomic_load_explicit(&slot->handle, memory_order_acquire) == number
             ? slot->content
             : NULL;
}

/* Returns a new handle, or NULL with the message set. */
void *handle_create(void *content, enum kind kind);

/* Like handle_content, but other threads wait until the handle is unlocked or destroyed. */
void *handle_lock(const void *handle, enum kind kind);
void handle_unlock(const void *handle);
void handle_destroy(const void *locked_handle);

/* Sets the message for a handle that stands for nothing, and returns the code. */
int bad_handle(const void *handle, enum kind kind) __attribute__((cold));

#endif
