#include "bc_tokens.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each value has a block of its own, so that a sanitizer sees where it ends. */
struct bc_block {
    struct bc_block *next;
    size_t size;
    void (*cleanup)(void *);
    max_align_t memory[];
};

void *bc_resize(void *block, size_t size) {
    void *resized = realloc(block, size);
    if (!resized) bc_broken("out of memory");
    return resized;
}

bc_reader *bc_parse(char *text) {
    bc_reader *in = bc_resize(NULL, sizeof *in);
    *in = (bc_reader){.text = text, .rest = text};
    in->step = (uint32_t)bc_unsigned(in);
    in->operation = bc_word(in);
    return in;
}

void bc_finish(bc_reader *in) {
    /* An optimiser would drop a plain `memset` before `free`. */
    static void *(*volatile overwrite)(void *, int, size_t) = memset;
    while (in->blocks) {
        struct bc_block *block = in->blocks;
        in->blocks = block->next;
        if (block->cleanup) block->cleanup(block->memory);
        overwrite(block->memory, 0xdd, block->size);
        free(block);
    }
    free(in->text);
    free(in);
}

void *bc_alloc_with(bc_reader *in, size_t size, void (*cleanup)(void *)) {
    struct bc_block *block = bc_resize(NULL, sizeof *block + size);
    block->next = in->blocks;
    block->size = size;
    block->cleanup = cleanup;
    in->blocks = block;
    return memset(block->memory, 0, size);
}

void *bc_alloc(bc_reader *in, size_t count, size_t size) {
    return count == 0 ? NULL : bc_alloc_with(in, count * size, NULL);
}

const char *bc_word(bc_reader *in) {
    char *word = in->rest;
    if (!*word) bc_broken("a line of the script ends too soon");
    in->rest += strcspn(word, " ");
    if (*in->rest) *in->rest++ = '\0';
    return word;
}

int64_t bc_signed(bc_reader *in) { return strtoll(bc_word(in), NULL, 10); }
uint64_t bc_unsigned(bc_reader *in) { return strtoull(bc_word(in), NULL, 10); }
bool bc_bool(bc_reader *in) { return *bc_word(in) == '1'; }
float bc_f32(bc_reader *in) { return bc_f32_of((uint32_t)strtoull(bc_word(in), NULL, 16)); }
double bc_f64(bc_reader *in) { return bc_f64_of(strtoull(bc_word(in), NULL, 16)); }

typedef union { uint32_t bits; float value; } pun32;
typedef union { uint64_t bits; double value; } pun64;

float bc_f32_of(uint32_t bits) { return (pun32){.bits = bits}.value; }
double bc_f64_of(uint64_t bits) { return (pun64){.bits = bits}.value; }

static int digit_value(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

bc_span bc_bytes(bc_reader *in) {
    const char *hex = bc_word(in) + 1;
    size_t length = strlen(hex) / 2;
    uint8_t *bytes = bc_alloc(in, length, 1);
    for (size_t i = 0; i < length; i++) {
        bytes[i] = (uint8_t)(digit_value(hex[2 * i]) << 4 | digit_value(hex[2 * i + 1]));
    }
    return (bc_span){bytes, length};
}

/* Room for a token of this length, after its space. */
static char *token(bc_writer *out, size_t length) {
    if (out->capacity - out->length < length + 1) {
        out->capacity = 2 * (out->length + length) + 64;
        out->text = bc_resize(out->text, out->capacity);
    }
    if (out->length > 0) out->text[out->length++] = ' ';
    out->length += length;
    return out->text + out->length - length;
}

void bc_put_word(bc_writer *out, const char *word) { memcpy(token(out, strlen(word)), word, strlen(word)); }

static void put_number(bc_writer *out, const char *format, ...) {
    char word[24];
    va_list number;
    va_start(number, format);
    vsnprintf(word, sizeof word, format, number);
    va_end(number);
    bc_put_word(out, word);
}

void bc_put_signed(bc_writer *out, int64_t value) { put_number(out, "%" PRId64, value); }
void bc_put_unsigned(bc_writer *out, uint64_t value) { put_number(out, "%" PRIu64, value); }
void bc_put_float(bc_writer *out, float value) { put_number(out, "%08" PRIx32, (pun32){.value = value}.bits); }
void bc_put_double(bc_writer *out, double value) { put_number(out, "%016" PRIx64, (pun64){.value = value}.bits); }

bc_writer bc_line(uint32_t step) {
    bc_writer out = {0};
    bc_put_unsigned(&out, step);
    return out;
}

static void put_hex(bc_writer *out, char mark, const uint8_t *bytes, size_t length) {
    char *at = token(out, 1 + 2 * length);
    *at++ = mark;
    for (size_t i = 0; i < length; i++) {
        *at++ = "0123456789abcdef"[bytes[i] >> 4];
        *at++ = "0123456789abcdef"[bytes[i] & 15];
    }
}

void bc_put_bytes(bc_writer *out, const void *bytes, size_t length) {
    /* No script holds that much, and trying to copy it would look like the consumer's own fault. */
    bool absurd = length > (size_t)1 << 28;
    if (absurd || (!bytes && length > 0)) bc_put_alien(out, absurd ? "an impossible length" : "NULL with a length");
    else put_hex(out, 'x', bytes, length);
}

void bc_put_alien(bc_writer *out, const char *format, ...) {
    char description[160];
    va_list parts;
    va_start(parts, format);
    vsnprintf(description, sizeof description, format, parts);
    va_end(parts);
    put_hex(out, '!', (const uint8_t *)description, strlen(description));
}

void bc_put_mistyped(bc_writer *out, long double value) { bc_put_alien(out, "%Lg, of another C type", value); }

void bc_discard(bc_writer *part) {
    free(part->text);
    *part = (bc_writer){0};
}

void bc_put_part(bc_writer *out, bc_writer *part) {
    if (part->length > 0) memcpy(token(out, part->length), part->text, part->length);
    bc_discard(part);
}

bool bc_wants_item(const bc_items *items) {
    /* An exhausted iterator must stay so, and is asked once more. */
    return items->take < 0 ? items->ends < 2 : items->ends < 1 && items->count < items->take;
}

void bc_put_items(bc_writer *out, bc_items *items) {
    bc_put_signed(out, items->count);
    bc_put_part(out, &items->part);
}
