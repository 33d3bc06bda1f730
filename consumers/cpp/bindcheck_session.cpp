#include "bindcheck_session.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <deque>
#include <fstream>
#include <future>
#include <map>
#include <mutex>
#include <stdexcept>
#include <thread>
#include <utility>

extern "C" void bindcheck_step(std::uint32_t step);
extern "C" std::uint32_t bindcheck_pending();

namespace bindcheck {
namespace {

using namespace std::chrono_literals;
constexpr auto patience = 5s;

/** What the script's thread and an async call's thread share. */
struct Flight {
    std::uint32_t step = 0;
    std::promise<void> launch;
    std::shared_ptr<void> token;
    void (*cancel)(void*) = nullptr;
    std::atomic<bool> ended = false;
};

std::map<std::string, void (*)(Reader&, Writer&), std::less<>> callers;
std::vector<std::pair<std::thread, std::shared_ptr<Flight>>> started;
bool has_started_since_collect = false;
thread_local Flight* launching = nullptr;
std::atomic<int> live_callbacks = 0;
thread_local bool keeping = false;
std::vector<std::unique_ptr<Result>> results;

/** Guards `held` and `queue`. No wrapper is destroyed under it. */
std::mutex mutex;
std::map<std::uint32_t, std::vector<std::unique_ptr<Reference>>> held;
std::deque<Reader> queue;

template <typename Action>
auto locked(Action action) {
    const std::lock_guard<std::mutex> lock(mutex);
    return action();
}

template <typename Condition>
bool wait_until(std::chrono::milliseconds limit, Condition condition) {
    const auto deadline = std::chrono::steady_clock::now() + limit;
    while (!condition() && std::chrono::steady_clock::now() < deadline) std::this_thread::sleep_for(500us);
    return condition();
}

void say(std::uint32_t step, std::string_view words, const char* message = nullptr) {
    Writer out(step);
    out.word(words);
    if (message) out.string(message);
    out.send();
}

void call(Reader& script) {
    const auto caller = callers.find(script.word());
    if (caller == callers.end()) script.broken("no such function");
    try {
        Writer out(script.step);
        caller->second(script, out);
        out.send();
    } catch (const std::exception& error) {
        say(script.step, "fail", error.what());
    } catch (...) {
        say(script.step, "fail", "an exception that is no std::exception");
    }
}

void start(Reader& script) {
    const auto flight = std::make_shared<Flight>();
    flight->step = script.step;
    const std::future<void> launch = flight->launch.get_future();
    std::thread thread([flight, script = std::move(script)]() mutable {
        launching = flight.get();
        call(script);
        if (launching) launched();
        flight->ended = true;
    });
    started.emplace_back(std::move(thread), flight);
    has_started_since_collect = true;
    launch.wait();
}

void cancel(const Reader& script) {
    if (started.empty()) script.broken("no call was started");
    std::thread thread = std::move(started.back().first);
    const std::shared_ptr<Flight> flight = std::move(started.back().second);
    started.pop_back();
    if (script.operation != "abort") wait_until(patience, [] { return bindcheck_pending() != 0; });
    if (flight->cancel) flight->cancel(flight->token.get());
    if (wait_until(patience, [&] { return flight->ended.load(); })) {
        thread.join();
    } else {
        say(flight->step, "stuck");
        thread.detach();
    }
    wait_until(patience, [] { return bindcheck_pending() == 0; });
}

std::unique_ptr<Reference> give_up(std::uint32_t serial) {
    const std::lock_guard<std::mutex> lock(mutex);
    auto& references = held[serial];
    if (references.empty()) return nullptr;
    std::unique_ptr<Reference> last = std::move(references.back());
    references.pop_back();
    return last;
}

void clone(std::uint32_t serial) {
    const Reference* reference = find(serial);
    if (Reference* copy = reference ? reference->clone() : nullptr) keep(serial, copy);
}

/** C++ has no collector, but the thread that completed an async call may still be letting go of a callback. */
void collect(std::uint32_t step) {
    if (std::exchange(has_started_since_collect, false)) wait_until(250ms, [] { return live_callbacks == 0; });
    say(step, "live " + std::to_string(live_callbacks));
}

void call_and_keep(Reader& script) {
    keeping = true;
    call(script);
    keeping = false;
}

void compare(std::uint32_t step) {
    std::string words = "compared";
    for (std::size_t at = 1; at < results.size(); ++at) {
        if (const auto equal = results.front()->equals(*results[at])) words += *equal ? " equal" : " unequal";
    }
    say(step, words);
}

void end() {
    results.clear();
    locked([] { return std::pair(std::exchange(queue, {}), std::exchange(held, {})); });
}

void perform(Reader& script) {
    const std::string operation = script.operation;
    if (operation == "call") call(script);
    else if (operation == "keep") call_and_keep(script);
    else if (operation == "compare") compare(script.step);
    else if (operation == "start") start(script);
    else if (operation == "join") for (auto& each : std::exchange(started, {})) each.first.join();
    else if (operation == "cancel" || operation == "abort") cancel(script);
    else if (operation == "release" || operation == "forget") give_up(script.u32());
    else if (operation == "clone") clone(script.u32());
    else if (operation == "end") end();
    else if (operation == "collect") collect(script.step);
    else if (operation != "mark") script.broken("no such operation: " + operation);
}

Reader next_queued() {
    const std::lock_guard<std::mutex> lock(mutex);
    if (queue.empty()) throw std::runtime_error("the script has no reply for this call");
    Reader script = std::move(queue.front());
    queue.pop_front();
    return script;
}

} // namespace

Reference* keep(std::uint32_t serial, Reference* reference) {
    return locked([&] { return held[serial].emplace_back(reference).get(); });
}

Reference* find(std::uint32_t serial) {
    return locked([&] { return held[serial].empty() ? nullptr : held[serial].back().get(); });
}

bool is_keeping() { return keeping; }

void keep_result(Result* result) { results.emplace_back(result); }

Scripted::Scripted(Reader& script) : place_(script.u32()) { ++live_callbacks; }
Scripted::~Scripted() { --live_callbacks; }

Writer Scripted::invoked(int method) const {
    const std::lock_guard<std::mutex> lock(mutex);
    const auto line = std::find_if(queue.begin(), queue.end(), [](auto& each) { return each.operation == "reply"; });
    Writer out(line == queue.end() ? 0 : line->step);
    out.word("got " + std::to_string(place_) + " " + std::to_string(method));
    return out;
}

Reader reply(Writer& out, void (*throw_error)(Reader&)) {
    out.send();
    Reader script = next_queued();
    for (; script.operation == "nested"; script = next_queued()) {
        bindcheck_step(script.step);
        call(script);
    }
    const std::string_view kind = script.word();
    if (kind == "fail") throw std::runtime_error(script.string());
    if (kind == "err" && throw_error) throw_error(script);
    if (kind != "ok") script.broken("the method cannot give this reply");
    return script;
}

void launched(std::shared_ptr<void> token, void (*cancel)(void*)) {
    Flight* flight = std::exchange(launching, nullptr);
    flight->token = std::move(token);
    flight->cancel = cancel;
    flight->launch.set_value();
}

int run(std::initializer_list<Caller> table) {
    for (const Caller& caller : table) callers.emplace(caller.key, caller.call);
    std::ifstream lines(run_path("consumer.script"));
    if (!lines) throw std::runtime_error("cannot open " + run_path("consumer.script"));
    for (std::string line; std::getline(lines, line);) {
        Reader script(std::move(line));
        if (script.operation == "reply" || script.operation == "nested") {
            locked([&] { queue.push_back(std::move(script)); });
        } else {
            bindcheck_step(script.step);
            perform(script);
        }
    }
    return 0;
}

} // namespace bindcheck
