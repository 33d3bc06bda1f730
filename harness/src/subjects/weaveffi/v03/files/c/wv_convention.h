/* The parts of the calling convention of WeaveFFI 0.3 that no interface changes. Included after the dispatch table. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The codes that the reference library gives these. */
enum { WV_UNTYPED = -1, WV_CANCELLED = -2 };

/* The entries for which a returned map is given room. */
enum { WV_ROOM = 512 };

/* What is passed as one array or two, and a length. `items` is NULL only for an absent value. */
typedef struct wv_run {
    void *items;
    void *values;
    size_t length;
} wv_run;

static inline void *wv_array(bc_reader *in, size_t count, size_t size) { return bc_alloc(in, count ? count : 1, size); }

static inline wv_run run_bytes(bc_reader *in) {
    bc_span span = bc_bytes(in);
    return (wv_run){span.length ? (void *)span.bytes : wv_array(in, 0, 1), NULL, span.length};
}

static inline const uint8_t *element_bytes(bc_reader *in) { return run_bytes(in).items; }

static inline const char *element_string(bc_reader *in) {
    wv_run run = run_bytes(in);
    return memcpy(bc_alloc(in, run.length + 1, 1), run.items, run.length);
}

static inline void put_string(bc_writer *out, const char *value) {
    if (value) bc_put_bytes(out, value, strlen(value));
    else bc_put_alien(out, "a null pointer");
    weaveffi_free_string(value);
}

/* With no length, nothing may be read or freed. */
static inline void put_bytes(bc_writer *out, const uint8_t *value) { bc_put_bytes(out, value, 0); }

typedef struct wv_owned {
    void *object;
    void (*destroy)(void *object);
} wv_owned;

static inline void wv_destroy(void *owned) { ((wv_owned *)owned)->destroy(((wv_owned *)owned)->object); }

/* Gives the struct back, and destroys it when the line ends. */
static inline void *wv_own(bc_reader *in, void *object, void (*destroy)(void *)) {
    *(wv_owned *)bc_alloc_with(in, sizeof(wv_owned), wv_destroy) = (wv_owned){object, destroy};
    return object;
}

/* The registrations of one callback's methods. */
typedef struct wv_listeners {
    void *context;
    uint64_t ids[];
} wv_listeners;

/* They are held like an object, under a serial that no script names. */
static inline wv_listeners *wv_listen(bc_reader *in, size_t count, const bc_class *class) {
    wv_listeners *listeners = bc_resize(NULL, sizeof *listeners + count * sizeof(uint64_t));
    listeners->context = bc_callback_new(in);
    return bc_hold(UINT32_MAX, class, listeners);
}

static inline void wv_dismiss(wv_listeners *listeners) {
    bc_callback_free(listeners->context);
    free(listeners);
}

/* Writes a failure, if there is one. `codes` are those of the function's domain, and end with 0. */
static inline bool wv_failed(bc_writer *out, const weaveffi_error *err, const int32_t *codes) {
    if (!err || err->code == 0) return false;
    const char *message = err->message ? err->message : "";
    int place = 0;
    while (codes && codes[place] && codes[place] != err->code) place++;
    char text[512];
    if (codes && codes[place]) {
        bc_put_word(out, "err");
        bc_put_signed(out, place);
    } else if (err->code == WV_CANCELLED) {
        bc_put_word(out, "cancelled");
        return true;
    } else {
        bc_put_word(out, "fail");
        /* No script asks for any other code, so it must not pass for a failure that has the same message. */
        snprintf(text, sizeof text, "code %d: %.400s", (int)err->code, message);
        if (err->code != WV_UNTYPED) message = text;
    }
    bc_put_bytes(out, message, strlen(message));
    return true;
}

/* The same for the caller's own error, which it must clear. */
static inline bool wv_caught(bc_writer *out, weaveffi_error *err, const int32_t *codes) {
    bool failed = wv_failed(out, err, codes);
    weaveffi_error_clear(err);
    return failed;
}

static inline void wv_cancel(void *token) { weaveffi_cancel_token_cancel(token); }
static inline void wv_dispose(void *token) { weaveffi_cancel_token_destroy(token); }

static inline bc_canceller wv_canceller(void) {
    return (bc_canceller){weaveffi_cancel_token_create(), wv_cancel, wv_dispose};
}
