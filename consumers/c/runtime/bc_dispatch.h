/* The dispatch table. Include this after the generated header, with `BC_SYMBOLS(X)` naming the functions that are
 * used. Each entry takes its type from the header, so a wrong declaration there is a wrong call here. */
#include "bc_platform.h"

void bindcheck_step(uint32_t step);
uint32_t bindcheck_pending(void);

#define BC_ALL_SYMBOLS(X) X(bindcheck_step) X(bindcheck_pending) BC_SYMBOLS(X)
#define BC_ENTRY(name) __typeof__(name) *name;

static struct {
    BC_ALL_SYMBOLS(BC_ENTRY)
} bc_api;

#ifdef BC_STATIC
#define BC_BIND(name) bc_api.name = name;
#else
#define BC_BIND(name) bc_api.name = (__typeof__(name) *)bc_symbol(#name);
#endif

static void bc_bind(void) { BC_ALL_SYMBOLS(BC_BIND) }
