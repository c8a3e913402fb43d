/* Joins the process's JVM or creates one, and starts Aleator's bundles in it. */
#ifndef JVM_H
#define JVM_H

#include <stdbool.h>

#include "request.h"

struct start {
  entry_point entry; /* NULL after a failure */
  char message[MESSAGE_SIZE];
  bool hopeless;         /* a process has one try at creating a JVM */
  void (*give_up)(void); /* called if jvm_start will never return */
};

void jvm_start(struct start *start);

/* Undoes what a new JVM does to the host's locale. */
void jvm_restore_host(void);

#endif
