/* Two WeaveFFI libraries in one program. Each must find its own contract, and free what it has allocated. */
#include "other.h"
#include "probe.h"

int main(void) {
    probe_run_free((probe_run){probe_alloc(8), 8});
    other_run_free((other_run){other_alloc(8), 8});
    return probe_contract_check() != NULL || other_contract_check() != NULL;
}
