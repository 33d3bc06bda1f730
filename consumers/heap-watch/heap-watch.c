/* Counts the live blocks of the C heap, when preloaded into a consumer. It needs glibc.
 *
 * BINDCHECK_HEAP_IGNORE holds parts of file names, with colons between them. A block is not counted when the code
 * that asks for it lies in such a module. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

extern void *__libc_malloc(size_t);
extern void *__libc_calloc(size_t, size_t);
extern void *__libc_realloc(void *, size_t);
extern void *__libc_memalign(size_t, size_t);
extern void __libc_free(void *);

/* One bit for each 16 bytes of address space says whether a counted block starts there. */
enum { CHUNK_BITS = 30, CHUNKS = 1 << (48 - CHUNK_BITS), CHUNK_BYTES = 1 << (CHUNK_BITS - 7) };
static _Atomic(_Atomic uint64_t *) chunks[CHUNKS];
static _Atomic int64_t live;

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
    return &chunk[(address & ((1u << CHUNK_BITS) - 1)) >> 10];
}

static uint64_t bit_of(const void *block) { return 1ull << (((uintptr_t)block >> 4) & 63); }

static int names_ignored_module(const char *path) {
    const char *list = getenv("BINDCHECK_HEAP_IGNORE");
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    while (list && *list) {
        size_t length = strcspn(list, ":");
        if (length > 0 && memmem(name, strlen(name), list, length)) return 1;
        list += length + (list[length] == ':');
    }
    return 0;
}

static int is_ignored(void *caller) {
    /* Remembers the verdict by the caller's page, in the lowest bit. */
    static _Atomic uintptr_t verdicts[4096];
    uintptr_t page = (uintptr_t)caller >> 12;
    uintptr_t remembered = verdicts[page % 4096];
    if (remembered >> 1 == page) return remembered & 1;
    /* Unlike dladdr, this takes no lock and allocates nothing. */
    struct dl_find_object found;
    int ignored = 0;
    if (_dl_find_object(caller, &found) == 0) {
        const char *path = found.dlfo_link_map->l_name;
        ignored = names_ignored_module(*path ? path : program_invocation_name);
    }
    verdicts[page % 4096] = page << 1 | (uintptr_t)ignored;
    return ignored;
}

static void *mark(void *block) {
    if (block && !(atomic_fetch_or(word_of(block), bit_of(block)) & bit_of(block))) live++;
    return block;
}

static int unmark(void *block) {
    int counted = block && (atomic_fetch_and(word_of(block), ~bit_of(block)) & bit_of(block));
    live -= counted;
    return counted;
}

#define COUNTED(block) (is_ignored(__builtin_return_address(0)) ? (block) : mark(block))

void *malloc(size_t size) { return COUNTED(__libc_malloc(size)); }
void *calloc(size_t count, size_t size) { return COUNTED(__libc_calloc(count, size)); }
void *memalign(size_t align, size_t size) { return COUNTED(__libc_memalign(align, size)); }
void *aligned_alloc(size_t align, size_t size) { return COUNTED(__libc_memalign(align, size)); }

int posix_memalign(void **block, size_t align, size_t size) {
    *block = COUNTED(__libc_memalign(align, size));
    return *block ? 0 : ENOMEM;
}

void *realloc(void *old, size_t size) {
    if (!old) return COUNTED(__libc_malloc(size));
    int counted = unmark(old);
    void *block = __libc_realloc(old, size);
    if (counted) mark(block || size == 0 ? block : old);
    return block;
}

void free(void *block) {
    unmark(block);
    __libc_free(block);
}

int64_t bindcheck_heap_blocks(void) { return live; }
