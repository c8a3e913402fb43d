#include "locate.h"

#include <dlfcn.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OLDEST_JAVA = 17 };

static char own_file[PATH_MAX];

/* At load time, because a relative path means nothing once the host has changed its directory. */
__attribute__((constructor)) static void remember_own_file(void) {
  Dl_info self;
  if (!dladdr(own_file, &self) || !realpath(self.dli_fname, own_file)) own_file[0] = 0;
}

static bool has(const char *folder, const char *name, char path[PATH_MAX]) {
  return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX && access(path, R_OK) == 0;
}

static void go_up_twice(char *path) {
  for (int step = 0; step < 2; step++) {
    char *slash = strrchr(path, '/');
    if (slash) *slash = 0;
  }
}

static const char *setting(const char *name) {
  const char *value = getenv(name);
  return value && *value ? value : NULL;
}

bool locate_distribution(char home[PATH_MAX], char message[MESSAGE_SIZE]) {
  const char *named = setting("ALEATOR_HOME");
  if (!named || !realpath(named, home)) snprintf(home, PATH_MAX, "%s", named ? named : own_file);
  if (!named) go_up_twice(home);
  char launcher[PATH_MAX];
  if (has(home, LAUNCHER, launcher)) return true;
  snprintf(message, MESSAGE_SIZE,
           "Aleator's distribution was not found: '%.900s' has no " LAUNCHER ". Keep libaleator.so "
           "in its lib folder, or set ALEATOR_HOME to what 'aleator home' prints.", home);
  return false;
}

/* A Java that does not state its version is tried. */
static bool is_usable_java(const char *home, char library[PATH_MAX]) {
  int version = OLDEST_JAVA;
  FILE *release = has(home, "release", library) ? fopen(library, "re") : NULL;
  if (release) {
    char line[256];
    while (fgets(line, sizeof line, release) && sscanf(line, "JAVA_VERSION=\"%d", &version) != 1) {
      continue;
    }
    fclose(release);
  }
  return version >= OLDEST_JAVA && has(home, "lib/server/libjvm.so", library);
}

static bool on_path(char library[PATH_MAX]) {
  char *folders = strdup(setting("PATH") ? setting("PATH") : ""), *rest = NULL;
  bool found = false;
  for (char *folder = folders ? strtok_r(folders, ":", &rest) : NULL; folder && !found;
       folder = strtok_r(NULL, ":", &rest)) {
    char home[PATH_MAX];
    if (has(folder, "java", library) && realpath(library, home)) {
      go_up_twice(home);
      found = is_usable_java(home, library);
    }
  }
  free(folders);
  return found;
}

static bool installed(char library[PATH_MAX]) {
  glob_t homes = {0};
  bool found = false;
  glob("/usr/lib/jvm/*", 0, NULL, &homes);
  for (size_t i = 0; i < homes.gl_pathc && !found; i++) found = is_usable_java(homes.gl_pathv[i], library);
  globfree(&homes);
  return found;
}

bool locate_libjvm(char library[PATH_MAX], char message[MESSAGE_SIZE]) {
  const char *named = setting("JAVA_HOME");
  if (named ? is_usable_java(named, library) : on_path(library) || installed(library)) return true;
  if (named) {
    snprintf(message, MESSAGE_SIZE,
             "JAVA_HOME is '%.900s', which holds no Java %d or later with a lib/server/libjvm.so. "
             "Correct it, or unset it.", named, OLDEST_JAVA);
  } else {
    snprintf(message, MESSAGE_SIZE,
             "No Java %d or later was found on PATH or in /usr/lib/jvm. Install one, or set JAVA_HOME.",
             OLDEST_JAVA);
  }
  return false;
}
