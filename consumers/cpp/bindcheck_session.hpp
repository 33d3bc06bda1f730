// Runs the consumer's script. The emitted code supplies a function for each signature.
#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <type_traits>

#include "bindcheck_tokens.hpp"

namespace bindcheck {

/** One reference to an object of the library. Its wrapper's destructor releases it. */
class Reference {
public:
    virtual ~Reference() = default;
    /** A new reference, or null where the wrapper cannot be copied. */
    virtual Reference* clone() const = 0;
};

template <typename Object>
class Held final : public Reference {
public:
    explicit Held(Object wrapper) : object(std::move(wrapper)) {}

    Reference* clone() const override {
        if constexpr (std::is_copy_constructible_v<Object>) return new Held(object);
        else return nullptr;
    }

    Object object;
};

/** Takes ownership of the reference. */
Reference* keep(std::uint32_t serial, Reference* reference);
/** The newest reference that is held under the serial, or null. */
Reference* find(std::uint32_t serial);

template <typename Object>
void hold(Writer& out, std::uint32_t serial, Object wrapper) {
    keep(serial, new Held<Object>(std::move(wrapper)));
    out.integer(serial);
}

template <typename Object>
Object& lend(Reader& script, Object (*make)(std::uint32_t)) {
    const std::uint32_t serial = script.u32();
    Reference* reference = find(serial);
    auto* held = dynamic_cast<Held<Object>*>(reference ? reference : keep(serial, new Held<Object>(make(serial))));
    if (!held) script.broken("the object is of another type");
    return held->object;
}

/** A record or an enum that a `keep` line was returned. */
class Result {
public:
    virtual ~Result() = default;
    /** Nothing where the type has no `==`. The other is of the same type. */
    virtual std::optional<bool> equals(const Result& other) const = 0;
};

template <typename Value, typename = void>
constexpr bool has_equality = false;
template <typename Value>
constexpr bool has_equality<Value, std::void_t<decltype(std::declval<const Value&>() == std::declval<const Value&>())>> =
    true;

template <typename Value>
class Kept final : public Result {
public:
    explicit Kept(Value value) : value_(std::move(value)) {}

    std::optional<bool> equals(const Result& other) const override {
        if constexpr (has_equality<Value>) return value_ == static_cast<const Kept&>(other).value_;
        else return std::nullopt;
    }

private:
    Value value_;
};

/** Whether this thread is running a `keep` line. */
bool is_keeping();
/** Takes ownership of the result. */
void keep_result(Result* result);

template <typename Value>
void returned(Value& value) {
    if (is_keeping()) keep_result(new Kept<Value>(std::move(value)));
}

/** A member of every implementation of a callback. It counts them, because a weak pointer would keep memory. */
class Scripted {
public:
    explicit Scripted(Reader& script);
    Scripted(const Scripted&) = delete;
    ~Scripted();

    /** Begins the line on which a method writes its arguments. */
    Writer invoked(int method) const;

private:
    std::uint32_t place_;
};

/** Sends that line, makes the nested calls, and throws or gives the reply. `throw_error` reads a domain's error. */
Reader reply(Writer& out, void (*throw_error)(Reader&) = nullptr);

/**
 * An async call has a thread of its own. It calls this when it has its future, and the script then goes on.
 * `cancel` is called with the token if the script cancels the call.
 */
void launched(std::shared_ptr<void> token = nullptr, void (*cancel)(void* token) = nullptr);

struct Caller {
    const char* key;
    void (*call)(Reader&, Writer&);
};

int run(std::initializer_list<Caller> callers);

} // namespace bindcheck
