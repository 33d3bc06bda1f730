#include "bc_session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bc_platform.h"

enum { PATIENCE_MILLISECONDS = 5000 };

typedef struct flight {
    uint32_t step;
    bool landed;
    bc_canceller canceller;
    struct flight *next;
} flight;

static bc_program program;
static FILE *trace;
static uint32_t current_step;
/* The newest first. Only the main thread changes the list. */
static flight *flights;
static bc_reader *queue, **queue_end = &queue;
static int64_t live_callbacks;

static bool is(const char *word, const char *wanted) { return strcmp(word, wanted) == 0; }

void bc_broken(const char *message) {
    fprintf(stderr, "the consumer is broken: %s\n", message);
    if (trace) {
        fprintf(trace, "%lu broken x", (unsigned long)current_step);
        for (const char *at = message; *at; at++) fprintf(trace, "%02x", (unsigned char)*at);
        fputc('\n', trace);
    }
    exit(1);
}

void bc_refuse(const char *cause, const char *detail) {
    fprintf(stderr, "%s: %s\n", cause, detail);
    exit(1);
}

static void send_line(bc_writer *out) {
    bc_lock();
    bool written = fwrite(out->text, 1, out->length, trace) == out->length && fputc('\n', trace) != EOF;
    if (!written || fflush(trace) != 0) bc_broken("cannot write consumer.trace");
    bc_unlock();
    bc_discard(out);
}

static void call(bc_reader *in) {
    const char *key = bc_word(in);
    const bc_call *entry = program.calls;
    while (entry->key && !is(entry->key, key)) entry++;
    if (!entry->key) bc_broken("the script calls a function that was not emitted");
    bc_writer out = bc_line(in->step);
    entry->run(in, &out);
    if (is(in->operation, "start")) bc_discard(&out);
    else send_line(&out);
}

void *bc_launch(const bc_reader *in, bc_canceller canceller) {
    flight *started = bc_resize(NULL, sizeof *started);
    *started = (flight){in->step, false, canceller, flights};
    return flights = started;
}

bc_writer bc_landing(void *context) { return bc_line(((flight *)context)->step); }

void bc_landed(void *context, bc_writer *out) {
    send_line(out);
    bc_lock();
    ((flight *)context)->landed = true;
    bc_wake();
    bc_unlock();
}

/* Waits for the newest flight, and says whether it ended. One that did not keeps its memory, as it still may. */
static bool retire_flight(uint64_t deadline) {
    flight *newest = flights;
    flights = newest->next;
    bc_lock();
    while (!newest->landed && bc_milliseconds() < deadline) bc_wait();
    bool landed = newest->landed;
    bc_unlock();
    if (newest->canceller.dispose) newest->canceller.dispose(newest->canceller.token);
    if (landed) free(newest);
    return landed;
}

static void await_pending(bool wanted) {
    uint64_t deadline = bc_milliseconds() + PATIENCE_MILLISECONDS;
    while ((program.pending() != 0) != wanted && bc_milliseconds() < deadline) {
        bc_lock();
        bc_wait();
        bc_unlock();
    }
}

static void cancel(bool at_once) {
    if (!flights || !flights->canceller.cancel) bc_broken("there is no call that can be cancelled");
    uint32_t step = flights->step;
    if (!at_once) await_pending(true);
    flights->canceller.cancel(flights->canceller.token);
    if (!retire_flight(bc_milliseconds() + PATIENCE_MILLISECONDS)) {
        bc_writer out = bc_line(step);
        bc_put_word(&out, "stuck");
        send_line(&out);
    }
    await_pending(false);
}

static void count_callbacks(int change) {
    bc_lock();
    live_callbacks += change;
    bc_unlock();
}

void *bc_callback_new(bc_reader *in) {
    int64_t *place = bc_resize(NULL, sizeof *place);
    *place = bc_signed(in);
    count_callbacks(1);
    return place;
}

void bc_callback_free(void *context) {
    free(context);
    count_callbacks(-1);
}

static void enqueue(bc_reader *in) {
    bc_lock();
    *queue_end = in;
    queue_end = &in->next;
    bc_unlock();
}

static bc_reader *dequeue(void) {
    bc_lock();
    bc_reader *first = queue;
    if (first && !(queue = first->next)) queue_end = &queue;
    bc_unlock();
    return first;
}

bc_writer bc_invoked(void *context, int method) {
    bc_lock();
    const bc_reader *reply = queue;
    while (reply && !is(reply->operation, "reply")) reply = reply->next;
    uint32_t step = reply ? reply->step : 0;
    bc_unlock();
    bc_writer out = bc_line(step);
    bc_put_word(&out, "got");
    bc_put_signed(&out, *(int64_t *)context);
    bc_put_signed(&out, method);
    return out;
}

bc_reply_kind bc_reply(bc_writer *out, bc_reader **in) {
    static const char unexpected[] = "0 reply fail x";
    send_line(out);
    while ((*in = dequeue()) && is((*in)->operation, "nested")) {
        program.step((*in)->step);
        call(*in);
        bc_finish(*in);
    }
    if (!*in) *in = bc_parse(strcpy(bc_resize(NULL, sizeof unexpected), unexpected));
    const char *kind = bc_word(*in);
    return is(kind, "ok") ? BC_REPLY_OK : is(kind, "err") ? BC_REPLY_ERR : BC_REPLY_FAIL;
}

static void report_live(uint32_t step) {
    bc_writer out = bc_line(step);
    bc_put_word(&out, "live");
    bc_lock();
    int64_t live = live_callbacks;
    bc_unlock();
    bc_put_signed(&out, live);
    send_line(&out);
}

static void perform(bc_reader *in) {
    const char *operation = in->operation;
    if (is(operation, "call") || is(operation, "start")) {
        call(in);
    } else if (is(operation, "join")) {
        while (flights) retire_flight(UINT64_MAX);
    } else if (is(operation, "cancel") || is(operation, "abort")) {
        cancel(is(operation, "abort"));
    } else if (is(operation, "release") || is(operation, "forget")) {
        /* C has no collector, so there is one way to give up a reference. */
        bc_release((uint32_t)bc_unsigned(in));
    } else if (is(operation, "clone")) {
        bc_clone((uint32_t)bc_unsigned(in));
    } else if (is(operation, "end")) {
        for (bc_reader *unused; (unused = dequeue());) bc_finish(unused);
        bc_release_all();
    } else if (is(operation, "collect")) {
        report_live(in->step);
    } else if (!is(operation, "mark")) {
        bc_broken("the script has an unknown operation");
    }
}

static char *next_line(FILE *script) {
    char *text = NULL;
    for (size_t length = 0, capacity = 256;; capacity *= 2) {
        text = bc_resize(text, capacity);
        if (!fgets(text + length, (int)(capacity - length), script)) {
            if (length > 0) return text;
            free(text);
            return NULL;
        }
        length += strlen(text + length);
        if (text[length - 1] == '\n') {
            text[length - 1] = '\0';
            return text;
        }
    }
}

void bc_run(bc_program given) {
    program = given;
    trace = bc_open_run_file("consumer.trace", "ab");
    FILE *script = bc_open_run_file("consumer.script", "rb");
    if (!trace || !script) bc_broken("cannot open consumer.script and consumer.trace in BINDCHECK_RUN");
    for (char *text; (text = next_line(script));) {
        bc_reader *in = bc_parse(text);
        if (is(in->operation, "reply") || is(in->operation, "nested")) {
            enqueue(in);
            continue;
        }
        program.step(current_step = in->step);
        perform(in);
        bc_finish(in);
    }
    fclose(script);
}
