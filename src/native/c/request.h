/* Work for Java. Request.java reads this layout, and Bridge.java serves the operations. */
#ifndef REQUEST_H
#define REQUEST_H

#include <stdint.h>

#include "errors.h"

enum operation {
  READ, PARSE, SET, NODES, ELEMENTS, POINTS, STRAINS,
  OPEN, REALIZE, REALIZE_NORMALS, NORMALS, MODE_COUNT, MODE, ADJOINT, IDENTIFY, RELEASE
};

struct request {
  int64_t operation;
  int64_t arguments[8];
  int64_t replies[8]; /* an array among them is the caller's to free, also after a failure */
  char message[MESSAGE_SIZE];
};

typedef int (*entry_point)(struct request *);

#define ADDRESS(pointer) ((int64_t)(intptr_t)(pointer))
#define REPLY(request, index) ((void *)(intptr_t)(request).replies[index])

/* Starts Java if need be, and waits for the answer. A failure sets the message. */
int submit(struct request *request);

/* Lets Java forget an object, unless the key is 0. It keeps the message. */
void release(int64_t key);

/* Submits a request on a study, whose key becomes the first argument. */
int submit_on_study(const aleator_study *study, struct request *request);

#endif
