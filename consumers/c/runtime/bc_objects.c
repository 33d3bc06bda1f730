#include "bc_objects.h"

#include <stdlib.h>

#include "bc_platform.h"
#include "bc_tokens.h"

typedef struct reference {
    uint32_t serial;
    /* NULL for a clone that the bindings could not make, which lives on the reference below it. */
    const bc_class *class;
    void *object;
    struct reference *next;
} reference;

enum { BUCKETS = 1024 };
static reference *buckets[BUCKETS];

/* The link to the newest reference, or the NULL at the end of the bucket. */
static reference **link_to(uint32_t serial) {
    reference **link = &buckets[serial % BUCKETS];
    while (*link && (*link)->serial != serial) link = &(*link)->next;
    return link;
}

static reference newest(uint32_t serial) {
    bc_lock();
    reference *found = *link_to(serial);
    reference copy = found ? *found : (reference){0};
    bc_unlock();
    return copy;
}

void *bc_hold(uint32_t serial, const bc_class *class, void *object) {
    reference *added = bc_resize(NULL, sizeof *added);
    bc_lock();
    *added = (reference){serial, class, object, buckets[serial % BUCKETS]};
    buckets[serial % BUCKETS] = added;
    bc_unlock();
    return object;
}

void *bc_held(uint32_t serial) { return newest(serial).object; }

void bc_clone(uint32_t serial) {
    reference held = newest(serial);
    if (!held.object) return;
    if (held.class && held.class->clone) bc_hold(serial, held.class, held.class->clone(held.object));
    else bc_hold(serial, NULL, held.object);
}

/* Called with the lock, which it gives up while the library runs. */
static void release_at(reference **link) {
    reference *held = *link;
    *link = held->next;
    bc_unlock();
    if (held->class) held->class->release(held->object);
    free(held);
    bc_lock();
}

void bc_release(uint32_t serial) {
    bc_lock();
    reference **link = link_to(serial);
    if (*link) release_at(link);
    bc_unlock();
}

void bc_release_all(void) {
    bc_lock();
    for (int i = 0; i < BUCKETS; i++) {
        while (buckets[i]) release_at(&buckets[i]);
    }
    bc_unlock();
}
