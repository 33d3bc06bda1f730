//! Times the consumer's calls. The consumer asks how many to make, makes them, and asks again, until it is told 0.
//! So every language is timed by one clock, and its laps are sized and warmed up in one way.

use crate::session::{locked, planned};
use crate::{callback, counter, hot, Reader, Writer};
use std::hint::black_box;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::Mutex;

/// A lap has at most so many times the calls of the one before.
const GROWTH: u64 = 8;
/// Making a lap's results may take so many times the lap's length, which also bounds their memory.
const PREPARATION: u64 = 4;
const DIRECT_CALLS: u64 = 20_000;

static TIMING: Mutex<Option<Timing>> = Mutex::new(None);

/// Times are in nanoseconds.
struct Timing {
    step: u32,
    warm_up: u64,
    lap_length: u64,
    laps_left: u32,
    /// No lap starts once those that count have taken this long.
    budget: u64,
    began: u64,
    lap: Option<Lap>,
}

struct Lap {
    calls: u64,
    counts: bool,
    preparation: u64,
    allocations: u64,
    start: u64,
}

/// The CPU time of all the process's threads. Time in which other programs run is no part of it.
#[cfg(not(target_arch = "wasm32"))]
fn cpu_time() -> u64 {
    use std::ffi::{c_int, c_long};
    extern "C" {
        fn clock_gettime(clock: c_int, time: *mut [c_long; 2]) -> c_int;
    }
    const PROCESS_CPU_TIME: c_int = if cfg!(target_os = "macos") { 12 } else { 2 };
    let mut time = [0; 2];
    // SAFETY: `timespec` is two longs.
    unsafe { clock_gettime(PROCESS_CPU_TIME, &mut time) };
    time[0] as u64 * 1_000_000_000 + time[1] as u64
}

/// Wasm has no clock, so the consumer lends it the same one.
#[cfg(target_arch = "wasm32")]
fn cpu_time() -> u64 {
    #[link(wasm_import_module = "bindcheck")]
    extern "C" {
        fn cpu_nanoseconds() -> f64;
    }
    // SAFETY: it takes nothing and returns a number.
    unsafe { cpu_nanoseconds() as u64 }
}

/// `time WARM_UP LAP_LENGTH LAPS BUDGET`, then `0`, or `1 ARGUMENT METHOD` for a callback to invoke.
pub(crate) fn plan(step: u32, mut script: Reader) {
    let (warm_up, lap_length, laps_left, budget) = (script.number(), script.number(), script.number(), script.number());
    let invocation = (script.word() == "1").then(|| (script.number(), script.number()));
    hot::with(|hot| hot.invocation = invocation);
    *locked(&TIMING) = Some(Timing { step, warm_up, lap_length, laps_left, budget, began: 0, lap: None });
}

pub(crate) fn is_running() -> bool {
    locked(&TIMING).is_some()
}

pub(crate) fn stop() {
    *locked(&TIMING) = None;
    hot::clear();
}

/// Ends the lap that is under way, and starts the next. Returns the number of its calls, or 0 after the last.
pub(crate) fn next() -> u32 {
    let (now, allocations) = (cpu_time(), counter::allocations());
    let mut slot = locked(&TIMING);
    let Some(timing) = slot.as_mut() else { return 0 };
    // The first call never counts: it finds no result in stock.
    let (mut calls, mut counts) = (1, false);
    match timing.lap.take() {
        None => timing.began = now,
        Some(lap) => {
            let time = now.saturating_sub(lap.start).max(1);
            timing.record(&lap, time, allocations - lap.allocations);
            if timing.laps_left == 0 || timing.budget == 0 {
                time_direct_call(timing.step);
                drop(slot);
                stop();
                return 0;
            }
            let fitting = lap.calls * timing.lap_length / time.max(lap.preparation / PREPARATION);
            calls = fitting.clamp(1, GROWTH * lap.calls);
            counts = lap.counts || (now - timing.began >= timing.warm_up && fitting <= GROWTH * lap.calls);
        }
    }
    let before = cpu_time();
    let result = planned().result;
    hot::with(|hot| hot.stock.fill(result, calls as usize));
    let (allocations, start) = (counter::allocations(), cpu_time());
    timing.lap = Some(Lap { calls, counts, preparation: start - before, allocations, start });
    calls as u32
}

impl Timing {
    fn record(&mut self, lap: &Lap, time: u64, allocations: u64) {
        let mut line = Writer::line(self.step, if lap.counts { "lap" } else { "warm" });
        let received = hot::with(|hot| std::mem::take(&mut hot.received));
        for number in [lap.calls, time, allocations, received, callback::FAILURES.swap(0, Relaxed).into()] {
            line.word(number);
        }
        line.send();
        if lap.counts {
            self.laps_left -= 1;
            self.budget = self.budget.saturating_sub(time);
        }
    }
}

extern "C" fn direct(value: i32) -> i32 {
    value.wrapping_add(1)
}

/// A call with C's convention through a pointer, as a C program makes it to a library that it has loaded.
fn time_direct_call(step: u32) {
    let function = black_box(direct as extern "C" fn(i32) -> i32);
    for _ in 0..3 {
        let start = cpu_time();
        black_box((0..DIRECT_CALLS).fold(0, |value, _| function(value)));
        let time = cpu_time() - start;
        let mut line = Writer::line(step, "direct");
        line.word(DIRECT_CALLS);
        line.word(time);
        line.send();
    }
}
