/* The tokens of scripts and traces. The runtime's headers bring no macro that could break a generated header. */
#ifndef BC_TOKENS_H
#define BC_TOKENS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A line of the script, with the memory of the values that were read from it. */
typedef struct bc_reader {
    uint32_t step;
    const char *operation;
    char *text;
    char *rest;
    struct bc_block *blocks;
    struct bc_reader *next;
} bc_reader;

/* A line of the trace, or a part of one. All zeroes is an empty part. */
typedef struct bc_writer {
    char *text;
    size_t length;
    size_t capacity;
} bc_writer;

typedef struct bc_span {
    const uint8_t *bytes;
    size_t length;
} bc_span;

/* Reports a fault of the consumer itself, and exits. */
_Noreturn void bc_broken(const char *message);
/* `realloc`, which never fails. */
void *bc_resize(void *block, size_t size);

/* Takes over `text`, which is from `malloc`. */
bc_reader *bc_parse(char *text);
/* Frees the line. Its memory is overwritten first, so that a library which kept a borrowed pointer shows it. */
void bc_finish(bc_reader *in);
/* Zeroed memory that lasts as long as the line. NULL for none. */
void *bc_alloc(bc_reader *in, size_t count, size_t size);
/* The same for one value, which is given to `cleanup` when the line ends. */
void *bc_alloc_with(bc_reader *in, size_t size, void (*cleanup)(void *));

const char *bc_word(bc_reader *in);
int64_t bc_signed(bc_reader *in);
uint64_t bc_unsigned(bc_reader *in);
bool bc_bool(bc_reader *in);
float bc_f32(bc_reader *in);
double bc_f64(bc_reader *in);
/* A string or bytes, with no terminator. */
bc_span bc_bytes(bc_reader *in);
float bc_f32_of(uint32_t bits);
double bc_f64_of(uint64_t bits);

bc_writer bc_line(uint32_t step);
void bc_put_word(bc_writer *out, const char *word);
void bc_put_signed(bc_writer *out, int64_t value);
void bc_put_unsigned(bc_writer *out, uint64_t value);
void bc_put_float(bc_writer *out, float value);
void bc_put_double(bc_writer *out, double value);
void bc_put_bytes(bc_writer *out, const void *bytes, size_t length);
/* Says that what stands here is no value of its type. */
void bc_put_alien(bc_writer *out, const char *format, ...);
void bc_put_mistyped(bc_writer *out, long double value);
/* Appends a part, and frees it. */
void bc_put_part(bc_writer *out, bc_writer *part);
void bc_discard(bc_writer *part);

/* These go by the type that the header gave the value, since a conversion would repair a wrong one. */
#define bc_put_integer(out, value)               \
    _Generic((value),                            \
        float: bc_put_mistyped,                  \
        double: bc_put_mistyped,                 \
        unsigned long: bc_put_unsigned,          \
        unsigned long long: bc_put_unsigned,     \
        default: bc_put_signed)(out, value)
#define bc_put_f32(out, value) _Generic((value), float: bc_put_float, default: bc_put_mistyped)(out, value)
#define bc_put_f64(out, value) _Generic((value), double: bc_put_double, default: bc_put_mistyped)(out, value)

/* The items of an iterator, which are held back because their count goes first. Set `take` and zero the rest. */
typedef struct bc_items {
    int64_t take;
    int64_t count;
    /* How often the iterator has said that it is exhausted. */
    int ends;
    bc_writer part;
} bc_items;

bool bc_wants_item(const bc_items *items);
void bc_put_items(bc_writer *out, bc_items *items);

#endif
