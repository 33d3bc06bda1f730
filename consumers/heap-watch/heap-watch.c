/* Counts the live blocks of the C heap, when preloaded into a consumer. It needs glibc.
 *
 * BINDCHECK_HEAP_IGNORE holds parts of file names, with colons between them. A block is not counted when the code
 * that asks for it lies in such a module.
 *
 * It also stops a block of Rust's ledger from being given to free(). The ledger alone would see that only if the address
 * came back to it, and the heap would be corrupt by then. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

extern void *__libc_malloc(size_t);
extern void *__libc_calloc(size_t, size_t);
extern void *__libc_realloc(void *, size_t);
extern void *__libc_memalign(size_t, size_t);
extern void __libc_free(void *);

/* For each 16 bytes of address space, one bit says whether a counted block starts there, and one whether Rust's does. */
enum { CHUNK_BITS = 30, CHUNKS = 1 << (48 - CHUNK_BITS), CHUNK_BYTES = 1 << (CHUNK_BITS - 6) };
enum { COUNTED_BIT = 1, RUST_BIT = 2 };
static _Atomic(_Atomic uint64_t *) chunks[CHUNKS];
static _Atomic int64_t live, of_runtime, ignored_size = -1;

static _Atomic uint64_t *word_of(const void *block) {
    uintptr_t address = (uintptr_t)block;
    _Atomic(_Atomic uint64_t *) *slot = &chunks[(address >> CHUNK_BITS) % CHUNKS];
    _Atomic uint64_t *chunk = *slot;
    if (!chunk) {
        void *fresh = mmap(0, CHUNK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        if (fresh == MAP_FAILED) abort();
        if (atomic_compare_exchange_strong(slot, &chunk, fresh)) chunk = fresh;
        else munmap(fresh, CHUNK_BYTES);
    }
    return &chunk[(address & ((1u << CHUNK_BITS) - 1)) >> 9];
}

static int shift_of(const void *block) { return 2 * (((uintptr_t)block >> 4) & 31); }

static int is_ignored(const char *name) {
    const char *list = getenv("BINDCHECK_HEAP_IGNORE");
    while (list && *list) {
        size_t length = strcspn(list, ":");
        if (length > 0 && memmem(name, strlen(name), list, length)) return 1;
        list += length + (list[length] == ':');
    }
    return 0;
}

/* The bits for a block that the code at this address asks for. */
static int bits_for(void *caller) {
    /* Remembers them by the caller's page. */
    static _Atomic uintptr_t verdicts[4096];
    uintptr_t page = (uintptr_t)caller >> 12;
    uintptr_t remembered = verdicts[page % 4096];
    if (remembered >> 2 == page) return remembered & 3;
    /* Unlike dladdr, this takes no lock and allocates nothing. */
    struct dl_find_object found;
    int bits = COUNTED_BIT;
    if (_dl_find_object(caller, &found) == 0) {
        const char *path = *found.dlfo_link_map->l_name ? found.dlfo_link_map->l_name : program_invocation_name;
        const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
        bits = is_ignored(name) ? 0 : strncmp(name, "libprobe.", 9) == 0 ? COUNTED_BIT | RUST_BIT : COUNTED_BIT;
    }
    verdicts[page % 4096] = page << 2 | (uintptr_t)bits;
    return bits;
}

static void *mark(void *block, int bits) {
    if (block && bits && !(atomic_fetch_or(word_of(block), (uint64_t)bits << shift_of(block)) >> shift_of(block) & 3)) live++;
    return block;
}

static int unmark(void *block) {
    int bits = block ? atomic_fetch_and(word_of(block), ~(3ull << shift_of(block))) >> shift_of(block) & 3 : 0;
    live -= bits != 0;
    return bits;
}

/* The library may also call malloc itself, for the consumer to free. Only the ledger's blocks end in its fence. */
static int is_fenced(void *block) {
    size_t size = malloc_usable_size(block), tail = size < 8192 ? size : 8192;
    return memmem((char *)block + size - tail, tail, "\xfd\xfd\xfd\xfd\xfd\xfd\xfd\xfd", 8) != NULL;
}

/* In the library's trace, under the step 0, which stands for the current one. */
static void report_wrong_allocator(void) {
    static const char line[] = "0 fault wrong-allocator\n";
    char path[4096];
    snprintf(path, sizeof path, "%s/library.trace", getenv("BINDCHECK_RUN"));
    int trace = open(path, O_WRONLY | O_APPEND);
    if (write(trace, line, sizeof line - 1) < 0) abort();
    close(trace);
}

#define COUNTED(block) mark(block, bits_for(__builtin_return_address(0)))

void *malloc(size_t size) {
    int bits = bits_for(__builtin_return_address(0));
    return mark(__libc_malloc(size), (int64_t)size == ignored_size && !(bits & RUST_BIT) ? 0 : bits);
}

void *calloc(size_t count, size_t size) { return COUNTED(__libc_calloc(count, size)); }
void *memalign(size_t align, size_t size) { return COUNTED(__libc_memalign(align, size)); }
void *aligned_alloc(size_t align, size_t size) { return COUNTED(__libc_memalign(align, size)); }

int posix_memalign(void **block, size_t align, size_t size) {
    *block = COUNTED(__libc_memalign(align, size));
    return *block ? 0 : ENOMEM;
}

void *realloc(void *old, size_t size) {
    if (!old) return COUNTED(__libc_malloc(size));
    int bits = unmark(old);
    void *block = __libc_realloc(old, size);
    mark(block || size == 0 ? block : old, bits);
    return block;
}

void free(void *block) {
    int bits = unmark(block);
    if (bits & RUST_BIT && !(bits_for(__builtin_return_address(0)) & RUST_BIT) && is_fenced(block)) {
        mark(block, bits);
        report_wrong_allocator();
    } else {
        __libc_free(block);
    }
}

/* These two are for a runtime that cannot be ignored as a whole, and that knows some blocks to be its own. */
void bindcheck_heap_discount(int64_t blocks) { of_runtime = blocks; }
void bindcheck_heap_ignore_size(int64_t bytes) { ignored_size = bytes; }

int64_t bindcheck_heap_blocks(void) { return live - of_runtime; }
