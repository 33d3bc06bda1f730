/* The parts of WeaveFFI's calling convention that no interface changes. Included after the dispatch table, so that the
 * generated helpers call through it too. */

/* It is generated only for an interface that has value buffers. It comes before the macros of the C library, such as
 * `EOF`, since it is compiled without them when it stands alone. */
#if __has_include("probe_buffer.h")
#include "probe_buffer.h"
#endif

#include <stdio.h>
#include <string.h>

enum { WV_UNTYPED = -1, WV_PANIC = -2, WV_CALLBACK_FAILED = -4, WV_CANCELLED = -5 };

/* A call promises to overwrite the slot, so it starts with a code that shows when one does not. */
#define WV_UNWRITTEN ((probe_error){.code = INT32_MIN})

/* Writes the outcome for a code of one domain, and says whether the code is one of them. */
typedef bool wv_domain(bc_writer *out, const probe_error *err);

static inline void wv_put_failure(bc_writer *out, const probe_error *err, wv_domain *domain) {
    if (err->code > 0 && domain && domain(out, err)) return;
    if (err->code == WV_CANCELLED) {
        bc_put_word(out, "cancelled");
        return;
    }
    bc_put_word(out, "fail");
    if (err->code == WV_UNTYPED || err->code == WV_PANIC) {
        bc_put_bytes(out, err->message_ptr, err->message_len);
        return;
    }
    /* No script asks for any other code, so it must not pass for a failure that has the same message. */
    char text[512];
    int shown = err->message_len < 400 ? (int)err->message_len : 400;
    snprintf(text, sizeof text, "code %d: %.*s", (int)err->code, shown, shown ? (const char *)err->message_ptr : "");
    bc_put_bytes(out, text, strlen(text));
}

/* Writes and releases a failure, if there is one. */
static inline bool wv_failed(bc_writer *out, probe_error *err, wv_domain *domain) {
    if (err->code == 0) return false;
    wv_put_failure(out, err, domain);
    probe_error_clear(err);
    return true;
}

static inline bool wv_succeeded(bc_writer *out, probe_error *err, wv_domain *domain) {
    if (wv_failed(out, err, domain)) return false;
    bc_put_word(out, "ok");
    return true;
}

/* The same for a completion, which owns its boxed error. */
static inline bool wv_completed(bc_writer *out, probe_error *err, wv_domain *domain) {
    bool succeeded = !err || err->code == 0;
    if (succeeded) bc_put_word(out, "ok");
    else wv_put_failure(out, err, domain);
    probe_error_free(err);
    return succeeded;
}

static inline void wv_put_code(bc_writer *out, int index, const probe_error *err) {
    bc_put_word(out, "err");
    bc_put_signed(out, index);
    bc_put_bytes(out, err->message_ptr, err->message_len);
}

static inline probe_run wv_run(bc_reader *in) {
    bc_span span = bc_bytes(in);
    return (probe_run){.ptr = span.bytes, .len = span.length};
}

/* Writes the count of a typed array and gives it, if the run is one as the header promises. */
static inline size_t wv_put_count(bc_writer *out, probe_run run, size_t size) {
    if (run.len % size == 0 && (run.len == 0 || (run.ptr && (uintptr_t)run.ptr % size == 0))) {
        bc_put_unsigned(out, run.len / size);
        return run.len / size;
    }
    bc_put_alien(out, "a run that is no aligned array of %d-byte items", (int)size);
    return 0;
}

/* A copy for the library to adopt, as a callback method's result. */
static inline probe_run wv_give(probe_run run) {
    uint8_t *copy = probe_alloc(run.len);
    if (run.len > 0) memcpy(copy, run.ptr, run.len);
    return (probe_run){.ptr = copy, .len = run.len};
}

static inline void wv_throw(bc_reader *in, probe_error *err, int32_t code) {
    bc_span message = bc_bytes(in);
    probe_error_set(err, code, message.bytes, message.length);
}

static inline void wv_cancel(void *token) { probe_cancel_token_cancel(token); }
static inline void wv_dispose(void *token) { probe_cancel_token_destroy(token); }

static inline bc_canceller wv_canceller(void) {
    return (bc_canceller){probe_cancel_token_create(), wv_cancel, wv_dispose};
}

#ifdef BC_STATIC
#define wv_contract_check probe_contract_check
#else
/* `probe_contract_check` needs the linker, so the build lifts its rows out of the header, to be looked up by name. */
static const char *wv_contract_check(void) {
    static const struct row {
        const char *symbol;
        uint64_t expected;
        const char *path;
    } rows[] = {
#include "wv_contract.inc"
        {NULL, 0, NULL},
    };
    for (const struct row *row = rows; row->symbol; row++) {
        if (((uint64_t (*)(void))bc_symbol(row->symbol))() != row->expected) return row->path;
    }
    return NULL;
}
#endif

static void wv_check_library(void) {
    if (probe_abi_version() != PROBE_ABI_VERSION) bc_refuse("the library and the header differ", "the ABI revision");
    const char *path = wv_contract_check();
    if (path) bc_refuse("the library and the header differ", path);
}

#if __has_include("probe_buffer.h")
static inline void wv_free_writer(void *writer) { probe_writer_free(writer); }

/* A writer that is freed when the line ends. */
static inline probe_writer *wv_writer(bc_reader *in) { return bc_alloc_with(in, sizeof(probe_writer), wv_free_writer); }

static inline probe_str wv_str(bc_reader *in) {
    bc_span span = bc_bytes(in);
    return (probe_str){.ptr = (const char *)span.bytes, .len = span.length};
}

static inline probe_bytes wv_bytes(bc_reader *in) {
    bc_span span = bc_bytes(in);
    return probe_bytes_of(span.bytes, span.length);
}

static inline void wv_put_str(bc_writer *out, probe_str text) {
    if (text.ptr && text.ptr[text.len] != '\0') bc_put_alien(out, "a decoded string without its promised terminator");
    else bc_put_bytes(out, text.ptr, text.len);
}
#endif
