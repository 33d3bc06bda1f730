#include "bc_platform.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void *library;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;

static _Noreturn void give_up(const char *what, const char *name) {
    const char *cause = dlerror();
    fprintf(stderr, "%s %s: %s\n", what, name, cause ? cause : "its address is NULL");
    exit(1);
}

void bc_load(const char *path) {
    library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) give_up("cannot load the library", path);
}

bc_function bc_symbol(const char *name) {
    void *address = dlsym(library, name);
    if (!address) give_up("the library lacks the symbol", name);
    return (bc_function)address;
}

void *bc_open_run_file(const char *name, const char *mode) {
    const char *folder = getenv("BINDCHECK_RUN");
    char path[4096];
    int length = snprintf(path, sizeof path, "%s/%s", folder ? folder : "run", name);
    return length < (int)sizeof path ? fopen(path, mode) : NULL;
}

void bc_lock(void) { pthread_mutex_lock(&lock); }
void bc_unlock(void) { pthread_mutex_unlock(&lock); }
void bc_wake(void) { pthread_cond_broadcast(&changed); }

void bc_wait(void) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += 500000;
    until.tv_sec += until.tv_nsec / 1000000000;
    until.tv_nsec %= 1000000000;
    pthread_cond_timedwait(&changed, &lock, &until);
}

uint64_t bc_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}
