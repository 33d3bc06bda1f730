// Names the types inside a function's type, so that their layouts can be asserted.
#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>

namespace bindcheck {

template <class Function> struct Signature;

template <class Returned, class... Taken> struct Signature<Returned(Taken...)> {
    using Result = Returned;
    using Parameters = std::tuple<Taken...>;
    static constexpr std::size_t count = sizeof...(Taken);
};

template <class Function> using Result = typename Signature<Function>::Result;

template <class Function, std::size_t place>
using Parameter = std::tuple_element_t<place, typename Signature<Function>::Parameters>;

template <class Pointer> using Target = std::remove_cv_t<std::remove_pointer_t<Pointer>>;

} // namespace bindcheck
