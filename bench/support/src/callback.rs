//! The consumer's objects. A timed call invokes one at once, and Rust keeps none.

use crate::{hot, Reader, Scripted, Traced, Writer};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// Since the scenario began: how many callbacks were traced, and how many invocations failed.
pub(crate) static TRACED: AtomicU32 = AtomicU32::new(0);
pub(crate) static FAILURES: AtomicU32 = AtomicU32::new(0);

#[inline(always)]
pub fn retain(line: &mut Writer, invoker: impl Fn(usize, &mut Reader, Answer) + Send + Sync + 'static) {
    match hot::with(|hot| hot.signature.and(hot.invocation)) {
        // An empty script gives zeros and empty containers.
        Some((_, method)) => invoker(method, &mut Reader::new(""), Answer(())),
        None => line.word(TRACED.fetch_add(1, Relaxed)),
    }
}

pub fn foreign_failure<E: Scripted>(_message: String) -> E {
    E::read(&mut Reader::new(""))
}

pub struct Answer(());

impl Answer {
    #[inline(always)]
    pub fn value(self, _value: &dyn Traced) {}

    pub fn error(self, _error: &dyn Traced) {
        FAILURES.fetch_add(1, Relaxed);
    }

    pub fn failure(self, _message: &str) {
        FAILURES.fetch_add(1, Relaxed);
    }
}
