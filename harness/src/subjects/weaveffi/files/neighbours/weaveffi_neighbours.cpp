// Two WeaveFFI libraries in one program. Each must find its own contract.
#include "other.hpp"
#include "probe.hpp"

int main() {
    probe::check_library();
    other::check_library();
}
