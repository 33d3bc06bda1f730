/* For bindings that are a plain C ABI. What is passed lasts as long as the script's line. */
#ifndef BC_PLAIN_H
#define BC_PLAIN_H

/* Zeroed memory for `count` values, whose type may be over-aligned. NULL for none. */
static inline void *bc_aligned(bc_reader *in, size_t count, size_t size, size_t align) {
    if (count == 0 || align <= __alignof__(max_align_t)) return bc_alloc(in, count, size);
    uintptr_t start = (uintptr_t)bc_alloc(in, 1, count * size + align);
    return (void *)(start + align - start % align);
}

#define bc_room(in, count, type) ((type *)bc_aligned(in, count, sizeof(type), __alignof__(type)))

/* The type that a pointer leads to. The second drops `const`, and is not for arrays. */
#define bc_target(pointer) __typeof__(*(pointer))
#define bc_writable_target(pointer) __typeof__((void)0, *(pointer))

#define bc_clear(value) __builtin_memset(&(value), 0, sizeof(value))

static inline const char *bc_text(bc_reader *in) {
    bc_span span = bc_bytes(in);
    char *text = bc_room(in, span.length + 1, char);
    if (span.length > 0) __builtin_memcpy(text, span.bytes, span.length);
    return text;
}

static inline void bc_put_text(bc_writer *out, const char *text) {
    if (text) bc_put_bytes(out, text, __builtin_strlen(text));
    else bc_put_alien(out, "NULL");
}

/* Writes the count of a list, and gives the number of items that can be read. */
static inline size_t bc_put_count(bc_writer *out, const void *items, uint64_t count) {
    bool absurd = count > (uint64_t)1 << 28 || (!items && count > 0);
    if (absurd) bc_put_alien(out, "an impossible length");
    else bc_put_unsigned(out, count);
    return absurd ? 0 : (size_t)count;
}

static inline void bc_put_failure(bc_writer *out, const char *message) {
    bc_put_word(out, "fail");
    bc_put_text(out, message);
}

#endif
