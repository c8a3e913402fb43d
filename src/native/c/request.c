/* Java never runs on a host's thread. It would put guard pages in that thread's stack, overflow a
 * small one, and divide by zero under the host's floating-point traps. */
#include "request.h"

#include <errno.h>
#include <fenv.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "jvm.h"

enum { STACK_BYTES = 8 << 20 };

struct job {
  struct request *request; /* NULL to start Java */
  int code;
  sem_t done;
};

static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static _Atomic(entry_point) entry;
static _Atomic pid_t owner;
static struct job start_job;
static struct start start;

static void *work(void *argument) {
  struct job *job = argument;
  fesetenv(FE_DFL_ENV);
  if (job->request) {
    job->code = entry(job->request);
  } else {
    jvm_start(&start);
  }
  sem_post(&job->done);
  return NULL;
}

/* Java's threads inherit the mask, which leaves the host's signals to the host's threads. */
static int run(struct job *job) {
  sigset_t blocked, before;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGSEGV);
  sigdelset(&blocked, SIGBUS);
  sigdelset(&blocked, SIGFPE);
  sigdelset(&blocked, SIGILL);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  sem_init(&job->done, 0, 0);
  pthread_t thread;
  pthread_sigmask(SIG_SETMASK, &blocked, &before);
  int error = pthread_create(&thread, &attributes, work, job);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  pthread_attr_destroy(&attributes);
  if (error) return fail(ALEATOR_FAILED, "Cannot start a thread: %s.", strerror(error));
  while (sem_wait(&job->done) != 0 && errno == EINTR) continue;
  /* A start that Java gave up on may never return. */
  if (job->request || !start.hopeless) pthread_join(thread, NULL);
  return ALEATOR_OK;
}

static void wake_starter(void) { sem_post(&start_job.done); }

static int ensure_started(void) {
  pid_t process = owner;
  if (process && process != getpid()) {
    return fail(ALEATOR_NO_RUNTIME, "Java does not survive fork(). Fork before the first call to "
                                    "Aleator, or start a new program; in Python, use 'spawn'.");
  }
  if (entry) return ALEATOR_OK;
  owner = getpid();
  int code = ALEATOR_OK;
  pthread_mutex_lock(&starting);
  if (!entry && !start.hopeless) {
    start.give_up = wake_starter;
    code = run(&start_job);
    jvm_restore_host();
    entry = start.entry;
  }
  if (!code && !entry) code = fail(ALEATOR_NO_RUNTIME, "%s", start.message);
  pthread_mutex_unlock(&starting);
  return code;
}

int submit(struct request *request) {
  struct job job = {.request = request};
  int code = ensure_started();
  if (!code) code = run(&job);
  return code ? code : job.code ? fail(job.code, "%s", request->message) : ALEATOR_OK;
}

void release(int64_t key) {
  struct request request = {.operation = RELEASE, .arguments = {key}};
  struct job job = {.request = &request};
  if (key && owner == getpid()) run(&job);
}
