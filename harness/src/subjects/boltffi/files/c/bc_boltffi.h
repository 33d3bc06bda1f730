/* The parts of BoltFFI's C API that no interface changes. */
#include "bc_declared.h"

/* Views point to const, and the consumer fills them all the same. */
#define BC_SET(place, value)                         \
    do {                                             \
        __auto_type set = (__typeof__(place))(value); \
        memcpy((void *)&(place), &set, sizeof set);  \
    } while (0)

#define BC_SPAN(place)                   \
    do {                                 \
        bc_span span = bc_bytes(in);     \
        BC_SET((place).ptr, span.bytes); \
        BC_SET((place).len, span.length); \
    } while (0)

#define BC_ITEMS(place)                                                      \
    do {                                                                     \
        BC_SET((place).len, bc_unsigned(in));                                \
        BC_SET((place).ptr, bc_alloc(in, (place).len, sizeof *(place).ptr)); \
    } while (0)

#define BC_SECOND 1000000000

/* The nanoseconds count forwards, before 1970 too. */
#define BC_READ_TIME(place, nanos)                              \
    do {                                                        \
        __int128 all = nanos;                                   \
        int part = (all % BC_SECOND + BC_SECOND) % BC_SECOND;   \
        BC_SET((place).seconds, (all - part) / BC_SECOND);      \
        BC_SET((place).nanoseconds, part);                      \
    } while (0)

static inline void bc_put_time(bc_writer *out, __int128 seconds, uint32_t nanos) {
    __int128 all = seconds * BC_SECOND + nanos;
    if (nanos >= BC_SECOND || all < INT64_MIN || all > UINT64_MAX)
        bc_put_alien(out, "%lld s and %u ns", (long long)seconds, (unsigned)nanos);
    else if (all < 0)
        bc_put_signed(out, all);
    else
        bc_put_unsigned(out, all);
}

/* A callback's identity, which the library clones and frees. */
typedef struct bc_identity {
    _Atomic int references;
    void *context;
} bc_identity;

static inline uint64_t bc_identity_new(bc_reader *in) {
    bc_identity *identity = bc_resize(NULL, sizeof *identity);
    *identity = (bc_identity){1, bc_callback_new(in)};
    return (uintptr_t)identity;
}

static inline void *bc_context(uint64_t identity) { return ((bc_identity *)(uintptr_t)identity)->context; }

static inline uint64_t bc_identity_clone(uint64_t identity) {
    ((bc_identity *)(uintptr_t)identity)->references++;
    return identity;
}

static inline void bc_identity_free(uint64_t identity) {
    if (--((bc_identity *)(uintptr_t)identity)->references > 0) return;
    bc_callback_free(bc_context(identity));
    free((void *)(uintptr_t)identity);
}
