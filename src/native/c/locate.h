/* Finds the distribution and Java. Each function returns false with a message if it cannot. */
#ifndef LOCATE_H
#define LOCATE_H

#include <limits.h>
#include <stdbool.h>

#include "errors.h"

#define LAUNCHER "lib/aleator-launcher.jar"

bool locate_distribution(char home[PATH_MAX], char message[MESSAGE_SIZE]);
bool locate_libjvm(char library[PATH_MAX], char message[MESSAGE_SIZE]);

#endif
