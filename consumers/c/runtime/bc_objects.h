/* The references to Rust's objects that the consumer holds, by serial. */
#ifndef BC_OBJECTS_H
#define BC_OBJECTS_H

#include <stdint.h>

typedef struct bc_class {
    /* Takes one more reference. NULL where the bindings cannot. */
    void *(*clone)(void *object);
    void (*release)(void *object);
} bc_class;

/* Takes over one reference, and returns the object. */
void *bc_hold(uint32_t serial, const bc_class *class, void *object);
/* Lends a reference that is held, or gives NULL. */
void *bc_held(uint32_t serial);
void bc_clone(uint32_t serial);
void bc_release(uint32_t serial);
void bc_release_all(void);

#endif
