//! The library's place in its script. The consumer moves it on, through `bindcheck_step`.

use crate::{callback, laps, Reader, Writer};
use std::collections::HashMap;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

#[cfg(target_arch = "wasm32")]
pub use crate::script::script_buffer;

static SCRIPT: OnceLock<HashMap<u32, &'static str>> = OnceLock::new();
static STEP: AtomicU32 = AtomicU32::new(0);
static PLANNED: Mutex<Planned> = Mutex::new(Planned { step: 0, signature: "", result: "" });

/// The latest `call` line. An async call may reach Rust when the consumer is a step further on.
#[derive(Clone, Copy)]
pub(crate) struct Planned {
    pub step: u32,
    pub signature: &'static str,
    /// Its tokens.
    pub result: &'static str,
}

pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn current_step() -> u32 {
    STEP.load(SeqCst)
}

/// No future of a timed build is ever pending. The consumer asks this for the number of calls in the next lap.
pub fn pending() -> u32 {
    laps::next()
}

pub(crate) fn planned() -> Planned {
    *locked(&PLANNED)
}

fn script() -> HashMap<u32, &'static str> {
    let text = crate::script::text();
    let lines = text.lines().filter_map(|line| line.split_once(' '));
    lines.map(|(step, line)| (Reader::new(step).number(), line)).collect()
}

pub fn step(number: u32) {
    let line = SCRIPT.get_or_init(script).get(&number).copied().unwrap_or("");
    STEP.store(number, SeqCst);
    Writer::line(number, "step").send();
    let mut script = Reader::new(line);
    match script.word() {
        // call KEY HASH ready 0 ok RESULT
        "call" => {
            let result = line.splitn(7, ' ').nth(6).unwrap_or("");
            *locked(&PLANNED) = Planned { step: number, signature: script.word(), result };
        }
        "time" => laps::plan(number, script),
        "end" => {
            laps::stop();
            callback::TRACED.store(0, SeqCst);
        }
        // This shows how far the consumer came. There is no ledger to read.
        "mark" => Writer::line(number, "ledger 0 0 -").send(),
        _ => {}
    }
}
