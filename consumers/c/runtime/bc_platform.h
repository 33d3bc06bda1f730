/* What differs between POSIX and Windows. */
#ifndef BC_PLATFORM_H
#define BC_PLATFORM_H

#include <stdint.h>

typedef void (*bc_function)(void);

/* Loads the library from a path in UTF-8. Where it or a symbol is missing, these name the cause and exit. */
void bc_load(const char *path);
bc_function bc_symbol(const char *name);

/* A `FILE` in the folder that `BINDCHECK_RUN` names, or NULL. */
void *bc_open_run_file(const char *name, const char *mode);

/* One lock guards all of the runtime's state. It is never held during a call into the library. */
void bc_lock(void);
void bc_unlock(void);
/* With the lock held: waits for `bc_wake`, for a millisecond or so at most. */
void bc_wait(void);
void bc_wake(void);
uint64_t bc_milliseconds(void);

#endif
