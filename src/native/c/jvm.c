#include "jvm.h"

#include <dlfcn.h>
#include <jni.h>
#include <locale.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "locate.h"

enum { MOST_OPTIONS = 100 };

typedef jint (*find_vms)(JavaVM **, jsize, jsize *);
typedef jint (*create_vm)(JavaVM **, void **, void *);

static char *const OPTIONS[] = {
    /* Leave the host's signals, its limit on files, and /tmp alone. */
    "-Xrs", "-XX:-MaxFDLimit", "-XX:-UsePerfData",
    /* A small, fixed young generation keeps memory flat, and the host needs the rest. */
    "-XX:+UseSerialGC", "-Xms96m", "-Xmn48m", "-XX:MaxRAMPercentage=50",
    /* The optimising compiler waits for hotter code, since it competes with the host. */
    "-XX:Tier4InvocationThreshold=40000", "-XX:Tier4MinInvocationThreshold=2000",
    "-XX:Tier4CompileThreshold=100000", "-XX:Tier4BackEdgeThreshold=200000",
    "--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"};

static _Atomic(struct start *) creating;
static char output[MESSAGE_SIZE / 2];
static char *host_locale;

static jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
  if (!creating) return vfprintf(stream, format, arguments);
  size_t used = strlen(output);
  return vsnprintf(output + used, sizeof output - used, format, arguments);
}

static void report_refusal(struct start *start) {
  for (char *end; (end = strchr(output, '\n'));) *end = ' ';
  snprintf(start->message, MESSAGE_SIZE,
           "Java cannot start: %sCheck ALEATOR_JAVA_OPTIONS and the limits on memory, then run the "
           "program again.", output);
  start->hopeless = true;
}

/* A JVM that cannot start ends the process after this hook, so the hook does not return. */
static void JNICALL on_abort(void) {
  struct start *start = creating;
  if (!start) return;
  report_refusal(start);
  start->give_up();
  for (;;) pause();
}

static void JNICALL on_exit_call(jint code) {
  (void)code;
  on_abort();
}

static bool create(create_vm create_java, JavaVM **vm, JNIEnv **env, struct start *start) {
  JavaVMOption options[MOST_OPTIONS] = {
      {"vfprintf", (void *)on_print}, {"abort", (void *)on_abort}, {"exit", (void *)on_exit_call}};
  int count = 3;
  const char *given = getenv("ALEATOR_JAVA_OPTIONS");
  char *words = strdup(given ? given : ""), *rest = NULL;
  for (size_t i = 0; i < sizeof OPTIONS / sizeof *OPTIONS; i++) options[count++].optionString = OPTIONS[i];
  for (char *word = words ? strtok_r(words, " \t\n", &rest) : NULL; word && count < MOST_OPTIONS;
       word = strtok_r(NULL, " \t\n", &rest)) {
    options[count++].optionString = word;
  }
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, count, options, JNI_FALSE};
  host_locale = strdup(setlocale(LC_ALL, NULL));
  /* Java takes the encoding of file names from this thread's locale. */
  locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  if (unicode) uselocale(unicode);
  creating = start;
  bool created = create_java(vm, (void **)env, &arguments) == JNI_OK;
  creating = NULL;
  free(words);
  if (created) fputs(output, stderr);
  else report_refusal(start);
  return created;
}

void jvm_restore_host(void) {
  if (host_locale) setlocale(LC_ALL, host_locale);
  free(host_locale);
  host_locale = NULL;
}

static bool attach(JavaVM **vm, JNIEnv **env, struct start *start) {
  void *java = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
  char path[PATH_MAX];
  if (!java && !locate_libjvm(path, start->message)) return false;
  if (!java) java = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
  find_vms find = java ? (find_vms)dlsym(java, "JNI_GetCreatedJavaVMs") : NULL;
  create_vm create_java = find ? (create_vm)dlsym(java, "JNI_CreateJavaVM") : NULL;
  if (!create_java) {
    snprintf(start->message, MESSAGE_SIZE, "Cannot load Java: %s. Set JAVA_HOME to another.", dlerror());
    return false;
  }
  jsize running = 0;
  if (find(vm, 1, &running) != JNI_OK || running == 0) return create(create_java, vm, env, start);
  /* Felix's threads inherit this, so they do not keep a Java host from ending. */
  if ((**vm)->AttachCurrentThreadAsDaemon(*vm, (void **)env, NULL) == JNI_OK) return true;
  snprintf(start->message, MESSAGE_SIZE, "The Java that runs in this process takes no new thread.");
  return false;
}

/* These two do nothing once an exception is pending, so that a chain of calls needs one check. */
static jobject call(JNIEnv *env, jobject target, const char *name, const char *signature, ...) {
  if ((*env)->ExceptionCheck(env)) return NULL;
  jmethodID method = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature);
  va_list arguments;
  va_start(arguments, signature);
  jobject result = method ? (*env)->CallObjectMethodV(env, target, method, arguments) : NULL;
  va_end(arguments);
  return result;
}

static jobject construct(JNIEnv *env, const char *name, const char *signature, ...) {
  jclass type = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
  jmethodID method = type ? (*env)->GetMethodID(env, type, "<init>", signature) : NULL;
  va_list arguments;
  va_start(arguments, signature);
  jobject result = method ? (*env)->NewObjectV(env, type, method, arguments) : NULL;
  va_end(arguments);
  return result;
}

/* A class loader of its own keeps Aleator apart from a host's classes, another Felix included. */
static entry_point start_bundles(JNIEnv *env, const char *home) {
  jclass loaders = (*env)->FindClass(env, "java/lang/ClassLoader");
  jmethodID platform = (*env)->GetStaticMethodID(env, loaders, "getPlatformClassLoader",
                                                 "()Ljava/lang/ClassLoader;");
  jobject parent = platform ? (*env)->CallStaticObjectMethod(env, loaders, platform) : NULL;
  if ((*env)->ExceptionCheck(env)) return NULL;
  jstring folder = (*env)->NewStringUTF(env, home);
  jstring name = (*env)->NewStringUTF(env, "org.aleator.launcher.NativeEntry");
  jobject jar = construct(env, "java/io/File", "(Ljava/lang/String;Ljava/lang/String;)V", folder,
                          (*env)->NewStringUTF(env, LAUNCHER));
  jobject url = call(env, call(env, jar, "toURI", "()Ljava/net/URI;"), "toURL", "()Ljava/net/URL;");
  if ((*env)->ExceptionCheck(env)) return NULL;
  jobject loader = construct(env, "java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V",
                             (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url), parent);
  jclass type = call(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", name);
  if ((*env)->ExceptionCheck(env)) return NULL;
  jmethodID method = (*env)->GetStaticMethodID(env, type, "start", "(Ljava/lang/String;)J");
  return method ? (entry_point)(intptr_t)(*env)->CallStaticLongMethod(env, type, method, folder) : NULL;
}

static void report_exception(JNIEnv *env, struct start *start) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  jstring text = call(env, thrown, "toString", "()Ljava/lang/String;");
  (*env)->ExceptionClear(env);
  const char *cause = text ? (*env)->GetStringUTFChars(env, text, NULL) : NULL;
  snprintf(start->message, MESSAGE_SIZE,
           "Aleator's bundles cannot start (%.1500s). They need Java 17 or later, a whole "
           "distribution, and a temporary folder.", cause ? cause : "out of memory");
  if (cause) (*env)->ReleaseStringUTFChars(env, text, cause);
  start->entry = NULL;
}

void jvm_start(struct start *start) {
  char home[PATH_MAX];
  JavaVM *vm;
  JNIEnv *env;
  if (!locate_distribution(home, start->message) || !attach(&vm, &env, start)) return;
  /* Before the bundles start, as the host's other threads may be printing numbers. */
  jvm_restore_host();
  start->entry = start_bundles(env, home);
  if ((*env)->ExceptionCheck(env)) report_exception(env, start);
  (*vm)->DetachCurrentThread(vm);
}
