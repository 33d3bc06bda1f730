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
#define BC_READ_TIME(place, nanos)                                       \
    do {                                                                 \
        __auto_type all = nanos;                                         \
        int part = all % BC_SECOND;                                      \
        BC_SET((place).seconds, all / BC_SECOND - (part < 0));           \
        BC_SET((place).nanoseconds, part < 0 ? part + BC_SECOND : part); \
    } while (0)

/* A timestamp's seconds are signed and a duration's are not, and 32-bit platforms have no type that holds both. */
#define BC_PUT_TIME(place) bc_put_time(out, (place).seconds < 0, (place).seconds, (place).nanoseconds)

static inline void bc_put_time(bc_writer *out, int is_negative, uint64_t seconds, uint32_t nanos) {
    int64_t before;
    uint64_t after;
    if (nanos < BC_SECOND && is_negative && !__builtin_mul_overflow((int64_t)seconds + 1, BC_SECOND, &before) &&
        !__builtin_sub_overflow(before, BC_SECOND - nanos, &before))
        bc_put_signed(out, before);
    else if (nanos < BC_SECOND && !is_negative && !__builtin_mul_overflow(seconds, BC_SECOND, &after) &&
             !__builtin_add_overflow(after, nanos, &after))
        bc_put_unsigned(out, after);
    else
        bc_put_alien(out, "%lld s and %u ns", (long long)seconds, (unsigned)nanos);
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
