// Lets a C++ program use the C runtime, and the C that is emitted for a plain ABI.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#define _Noreturn [[noreturn]]
#define class klass
extern "C" {
#include "bc_session.h"

void bindcheck_step(uint32_t step);
uint32_t bindcheck_pending(void);
}
#undef class
#undef _Noreturn

#define __auto_type auto

// As in C, these go by the type that the header gave the value.
#undef bc_put_integer
#undef bc_put_f32
#undef bc_put_f64

template <typename Value>
void bc_put_integer(bc_writer* out, Value value) {
    if constexpr (!std::is_integral_v<Value>) bc_put_mistyped(out, static_cast<long double>(value));
    else if constexpr (std::is_signed_v<Value>) bc_put_signed(out, value);
    else bc_put_unsigned(out, value);
}

template <typename Value>
void bc_put_f32(bc_writer* out, Value value) {
    if constexpr (std::is_same_v<Value, float>) bc_put_float(out, value);
    else bc_put_mistyped(out, static_cast<long double>(value));
}

template <typename Value>
void bc_put_f64(bc_writer* out, Value value) {
    if constexpr (std::is_same_v<Value, double>) bc_put_double(out, value);
    else bc_put_mistyped(out, static_cast<long double>(value));
}
