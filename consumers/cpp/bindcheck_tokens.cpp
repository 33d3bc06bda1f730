#include "bindcheck_tokens.hpp"

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace bindcheck {
namespace {

constexpr char hex_digits[] = "0123456789abcdef";

template <typename To, typename From>
To same_bits(From from) {
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

int nibble(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

std::FILE* open_trace() {
    const std::string path = run_path("consumer.trace");
    if (std::FILE* file = std::fopen(path.c_str(), "ab")) return file;
    std::perror(path.c_str());
    std::_Exit(1);
}

} // namespace

std::string run_path(const char* name) {
    const char* folder = std::getenv("BINDCHECK_RUN");
    return std::string(folder ? folder : "run") + "/" + name;
}

float f32_from_bits(std::uint32_t bits) { return same_bits<float>(bits); }
double f64_from_bits(std::uint64_t bits) { return same_bits<double>(bits); }

Reader::Reader(std::string line) : line_(std::move(line)) {
    step = u32();
    operation = word();
}

std::string_view Reader::word() {
    if (at_ >= line_.size()) broken("the script's line ends early");
    const std::size_t end = std::min(line_.find(' ', at_), line_.size());
    const std::string_view word = std::string_view(line_).substr(at_, end - at_);
    at_ = end + 1;
    return word;
}

template <typename Integer>
Integer Reader::number(int base) {
    const std::string_view text = word();
    Integer value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    if (error != std::errc() || end != text.data() + text.size()) {
        broken("the script has '" + std::string(text) + "' for a number");
    }
    return value;
}

std::int64_t Reader::i64() { return number<std::int64_t>(10); }
std::uint64_t Reader::u64() { return number<std::uint64_t>(10); }
float Reader::f32() { return f32_from_bits(number<std::uint32_t>(16)); }
double Reader::f64() { return f64_from_bits(number<std::uint64_t>(16)); }
bool Reader::boolean() { return word() == "1"; }

std::string Reader::string() {
    const std::vector<std::uint8_t> value = bytes();
    return std::string(value.begin(), value.end());
}

std::vector<std::uint8_t> Reader::bytes() {
    const std::string_view hex = word().substr(1);
    std::vector<std::uint8_t> value(hex.size() / 2);
    for (std::size_t at = 0; at < value.size(); ++at) {
        value[at] = static_cast<std::uint8_t>(nibble(hex[2 * at]) << 4 | nibble(hex[2 * at + 1]));
    }
    return value;
}

void Reader::broken(const std::string& why) const {
    Writer out(step);
    out.word("broken");
    out.string(why);
    out.send();
    std::_Exit(1);
}

Writer::Writer(std::uint32_t step) : line_(std::to_string(step)) {}

void Writer::word(std::string_view word) { line_.append(" ").append(word); }
void Writer::signed_integer(std::int64_t value) { word(std::to_string(value)); }
void Writer::unsigned_integer(std::uint64_t value) { word(std::to_string(value)); }
void Writer::f32(float value) { bits(same_bits<std::uint32_t>(value), 8); }
void Writer::f64(double value) { bits(same_bits<std::uint64_t>(value), 16); }
void Writer::boolean(bool value) { integer(same_bits<std::uint8_t>(value)); }
void Writer::string(std::string_view value) { hex("x", value); }
void Writer::alien(std::string_view description) { hex("!", description); }

void Writer::bytes(const std::vector<std::uint8_t>& value) {
    hex("x", std::string_view(reinterpret_cast<const char*>(value.data()), value.size()));
}

void Writer::hex(std::string_view prefix, std::string_view bytes) {
    word(prefix);
    for (const unsigned char byte : bytes) {
        line_ += hex_digits[byte >> 4];
        line_ += hex_digits[byte & 15];
    }
}

void Writer::bits(std::uint64_t value, int digits) {
    word("");
    while (digits-- > 0) line_ += hex_digits[value >> (4 * digits) & 15];
}

void Writer::send() {
    static std::FILE* const trace = open_trace();
    line_ += '\n';
    std::fwrite(line_.data(), 1, line_.size(), trace);
    std::fflush(trace);
}

} // namespace bindcheck
