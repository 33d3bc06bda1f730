/* Runs the consumer's script. The emitted code supplies a function for each signature. */
#ifndef BC_SESSION_H
#define BC_SESSION_H

#include "bc_objects.h"
#include "bc_tokens.h"

typedef struct bc_call {
    const char *key;
    /* Reads the arguments, calls, and writes the outcome. An async one leaves `out` alone, and uses `bc_launch`. */
    void (*run)(bc_reader *in, bc_writer *out);
} bc_call;

typedef struct bc_program {
    void (*step)(uint32_t step);
    uint32_t (*pending)(void);
    /* Ends with an entry that has no key. */
    const bc_call *calls;
} bc_program;

void bc_run(bc_program program);
/* Ends a consumer whose bindings refuse the library. */
_Noreturn void bc_refuse(const char *cause, const char *detail);

/* How a started call is cancelled. All zeroes where it cannot be. */
typedef struct bc_canceller {
    void *token;
    void (*cancel)(void *token);
    void (*dispose)(void *token);
} bc_canceller;

/* Records an async call that is about to start, and gives the context for its completion. */
void *bc_launch(const bc_reader *in, bc_canceller canceller);
/* A completion, on any thread, begins its outcome with the first of these and sends it with the second. */
bc_writer bc_landing(void *context);
void bc_landed(void *context, bc_writer *out);

/* The context of a new callback, which counts as live until the library frees it. */
void *bc_callback_new(bc_reader *in);
void bc_callback_free(void *context);
/* Begins the line on which a callback method writes its arguments. */
bc_writer bc_invoked(void *context, int method);

typedef enum bc_reply_kind { BC_REPLY_OK, BC_REPLY_ERR, BC_REPLY_FAIL } bc_reply_kind;

/* Sends that line, makes the nested calls, and gives the rest of the reply in `in`, which is for `bc_finish`. */
bc_reply_kind bc_reply(bc_writer *out, bc_reader **in);

#endif
