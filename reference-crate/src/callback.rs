//! The consumer's objects. Rust keeps each until its scenario ends, so that later calls can use it as a listener.

use crate::session::locked;
use crate::{Reader, Scripted, Traced, Writer};
use std::cell::RefCell;
use std::future::Future;
use std::pin::Pin;
use std::sync::{Arc, Mutex};

/// Reads one method's arguments, calls it, and writes what came back.
type Invoker = dyn Fn(usize, &mut Reader, Answer) + Send + Sync;

static RETAINED: Mutex<Vec<Arc<Invoker>>> = Mutex::new(Vec::new());

type Waiting = Pin<Box<dyn Future<Output = ()> + Send>>;

/// The invocation of an async method, until the function that makes it awaits it.
static WAITING: Mutex<Option<Waiting>> = Mutex::new(None);

thread_local! {
    static FOREIGN_FAILURE: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Keeps a callback, and writes its place among those of this scenario.
pub fn retain(line: &mut Writer, invoker: impl Fn(usize, &mut Reader, Answer) + Send + Sync + 'static) {
    let mut retained = locked(&RETAINED);
    line.word(retained.len());
    retained.push(Arc::new(invoker));
}

/// For the invoker of an async method.
pub fn await_later(invocation: impl Future<Output = ()> + Send + 'static) {
    *locked(&WAITING) = Some(Box::pin(invocation));
}

pub(crate) fn take_waiting() -> Option<Waiting> {
    locked(&WAITING).take()
}

pub(crate) fn release_all() {
    let retained = std::mem::take(&mut *locked(&RETAINED));
    drop(retained);
}

pub(crate) fn invoke(script: &mut Reader) {
    let answer = Answer { step: script.number() };
    let (place, method, other_thread): (usize, usize, bool) = (script.number(), script.number(), bool::read(script));
    let Some(invoker) = locked(&RETAINED).get(place).cloned() else {
        // An earlier call did not deliver the callback. What follows in the script cannot be read without it.
        *script = Reader::new("");
        return;
    };
    if other_thread {
        let joined = std::thread::scope(|scope| scope.spawn(|| invoker(method, script, answer)).join());
        joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    } else {
        invoker(method, script, answer);
    }
}

/// For the `From` that turns a consumer's unexpected exception into a domain's error. A drawn domain has no code for
/// that, so the message is set aside for the trace and any code stands in.
pub fn foreign_failure<E: Scripted>(message: String) -> E {
    FOREIGN_FAILURE.set(Some(message));
    E::read(&mut Reader::new(""))
}

/// Writes what a callback method gave back.
pub struct Answer {
    step: u32,
}

impl Answer {
    pub fn value(self, value: &dyn Traced) {
        self.send("ok", value);
    }

    pub fn error(self, error: &dyn Traced) {
        match FOREIGN_FAILURE.take() {
            Some(message) => self.failure(&message),
            None => self.send("err", error),
        }
    }

    pub fn failure(self, message: &str) {
        self.send("fail", &message);
    }

    fn send(self, event: &str, value: &dyn Traced) {
        let mut line = Writer::line(self.step, event);
        value.trace(&mut line);
        line.send();
    }
}
