// The tokens of scripts and traces.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace bindcheck {

float f32_from_bits(std::uint32_t bits);
double f64_from_bits(std::uint64_t bits);

class Reader {
public:
    explicit Reader(std::string line);

    std::string_view word();
    std::int64_t i64();
    std::uint64_t u64();
    std::int8_t i8() { return static_cast<std::int8_t>(i64()); }
    std::int16_t i16() { return static_cast<std::int16_t>(i64()); }
    std::int32_t i32() { return static_cast<std::int32_t>(i64()); }
    std::uint8_t u8() { return static_cast<std::uint8_t>(u64()); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(u64()); }
    std::uint32_t u32() { return static_cast<std::uint32_t>(u64()); }
    float f32();
    double f64();
    bool boolean();
    std::string string();
    std::vector<std::uint8_t> bytes();

    /** Reports a fault of the consumer itself, and ends the process. */
    [[noreturn]] void broken(const std::string& why) const;

    std::uint32_t step = 0;
    std::string operation;

private:
    template <typename Integer>
    Integer number(int base);

    std::string line_;
    std::size_t at_ = 0;
};

/** No method converts its argument, since a conversion could turn a wrong value into the right one. */
class Writer {
public:
    explicit Writer(std::uint32_t step);

    void word(std::string_view word);

    template <typename Integer>
    void integer(Integer value) {
        static_assert(std::is_integral_v<Integer>);
        if constexpr (std::is_signed_v<Integer>) signed_integer(value);
        else unsigned_integer(value);
    }

    void f32(float value);
    void f64(double value);
    void boolean(bool value);
    template <typename Other> void f32(Other) = delete;
    template <typename Other> void f64(Other) = delete;
    template <typename Other> void boolean(Other) = delete;
    void string(std::string_view value);
    void bytes(const std::vector<std::uint8_t>& value);
    void alien(std::string_view description);

    /** Appends the line to the trace. */
    void send();

private:
    void signed_integer(std::int64_t value);
    void unsigned_integer(std::uint64_t value);
    void hex(std::string_view prefix, std::string_view bytes);
    void bits(std::uint64_t value, int digits);

    std::string line_;
};

/** The path of a file in the folder that BINDCHECK_RUN names. */
std::string run_path(const char* name);

} // namespace bindcheck
