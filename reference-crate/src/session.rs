//! The library's place in its script. The consumer moves it on, through `bindcheck_step`.

use crate::{callback, future, heap, ledger, standard, Reader, Writer};
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

/// Each line, at the place of its step's number.
static SCRIPT: OnceLock<Vec<&'static str>> = OnceLock::new();
static STEP: AtomicU32 = AtomicU32::new(0);

/// The calls that the consumer has announced and Rust has not yet received.
static ARMED: Mutex<Vec<Armed>> = Mutex::new(Vec::new());

/// The step whose future waits to be cancelled, or 0.
pub(crate) static PENDING: AtomicU32 = AtomicU32::new(0);

struct Armed {
    signature: &'static str,
    arguments_hash: u32,
    plan: Plan,
}

pub(crate) struct Plan {
    pub step: u32,
    pub pace: &'static str,
    pub script: Reader,
    pub expected: bool,
}

/// Scripted panics unwind through holders of these locks, and leave nothing half done.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn current_step() -> u32 {
    STEP.load(SeqCst)
}

pub fn pending() -> u32 {
    PENDING.load(SeqCst)
}

fn index(text: &'static str) -> Vec<&'static str> {
    let mut lines = Vec::new();
    for (step, line) in text.lines().filter_map(|line| line.split_once(' ')) {
        let step: usize = Reader::new(step).number();
        lines.resize(lines.len().max(step + 1), "");
        lines[step] = line;
    }
    ledger::SPARES_FREED.store(lines.first() == Some(&"spare"), SeqCst);
    lines
}

#[cfg(not(target_arch = "wasm32"))]
fn script_text() -> &'static str {
    let path = crate::trace::run_folder().join("library.script");
    std::fs::read_to_string(path).unwrap_or_else(|_| crate::tokens::malformed("no file")).leak()
}

#[cfg(target_arch = "wasm32")]
static HANDED: OnceLock<(usize, usize)> = OnceLock::new();

/// Wasm has no files, so the consumer copies the script into this buffer before the first step.
#[cfg(target_arch = "wasm32")]
pub fn script_buffer(length: usize) -> *mut u8 {
    HANDED.get_or_init(|| (vec![0u8; length].leak().as_mut_ptr() as usize, length)).0 as *mut u8
}

#[cfg(target_arch = "wasm32")]
fn script_text() -> &'static str {
    let &(start, length) = HANDED.get().unwrap_or_else(|| crate::tokens::malformed("no buffer"));
    // SAFETY: the buffer is never freed, and the consumer has filled it with ASCII.
    unsafe { std::str::from_utf8_unchecked(std::slice::from_raw_parts(start as *const u8, length)) }
}

pub fn step(number: u32) {
    let lines = SCRIPT.get_or_init(|| index(script_text()));
    STEP.store(number, SeqCst);
    Writer::line(number, "step").send();
    let mut script = Reader::new(lines.get(number as usize).unwrap_or(&""));
    match script.word() {
        "call" => {
            let (signature, arguments_hash, pace) = (script.word(), script.number(), script.word());
            let plan = Plan { step: number, pace, script, expected: true };
            locked(&ARMED).push(Armed { signature, arguments_hash, plan });
        }
        "end" => {
            *locked(&ARMED) = Vec::new();
            PENDING.store(0, SeqCst);
            callback::release_all();
            standard::forget_hashed();
        }
        "mark" => mark(number),
        _ => {}
    }
}

fn mark(number: u32) {
    future::join_threads();
    ledger::check_recently_freed();
    let totals = ledger::totals();
    let foreign = heap::live_blocks().map(|all| all - (totals.blocks + totals.quarantined) as i64);
    let mut line = Writer::line(number, "ledger");
    line.word(totals.blocks);
    line.word(totals.bytes);
    line.word(foreign.map_or("-".to_string(), |blocks| blocks.to_string()));
    line.send();
}

pub(crate) fn is_announced(signature: &str) -> bool {
    locked(&ARMED).iter().any(|call| call.signature == signature)
}

/// Async calls in flight may reach Rust in any order, so one whose arguments match comes first.
pub(crate) fn claim(signature: &str, arguments: &str) -> Plan {
    let mut armed = locked(&ARMED);
    let mut place = armed.iter().rposition(|call| call.signature == signature);
    if armed.len() > 1 {
        let hash = fnv1a(arguments);
        place = armed.iter().position(|call| call.signature == signature && call.arguments_hash == hash).or(place);
    }
    match place {
        Some(place) => armed.remove(place).plan,
        None => Plan { step: current_step(), pace: "ready", script: Reader::new(""), expected: false },
    }
}

fn fnv1a(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
