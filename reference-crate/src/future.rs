//! The future inside every drawn async function.

use crate::session::{locked, PENDING};
use crate::Writer;
use std::future::Future;
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Waker};
use std::thread::JoinHandle;

static WAKING_THREADS: Mutex<Vec<JoinHandle<()>>> = Mutex::new(Vec::new());

/// A thread that is still ending holds blocks, which must not show in the ledger.
pub(crate) fn join_threads() {
    for thread in std::mem::take(&mut *locked(&WAKING_THREADS)) {
        if thread.is_finished() {
            let _ = thread.join();
        }
    }
}

pub struct Paced {
    step: u32,
    pace: &'static str,
    /// The latest waker, once the future has been polled.
    waker: Option<Arc<Mutex<Waker>>>,
    woken: Arc<AtomicBool>,
}

impl Paced {
    pub(crate) fn new(step: u32, pace: &'static str) -> Self {
        Self { step, pace, waker: None, woken: Arc::default() }
    }

    fn suspend(&mut self, waker: &Waker) {
        let latest = Arc::new(Mutex::new(waker.clone()));
        self.waker = Some(latest.clone());
        let woken = self.woken.clone();
        let wake = move || {
            woken.store(true, SeqCst);
            let waker = locked(&latest).clone();
            waker.wake();
        };
        match self.pace {
            "yield" => wake(),
            "thread" => locked(&WAKING_THREADS).push(std::thread::spawn(wake)),
            _ => PENDING.store(self.step, SeqCst),
        }
    }
}

impl Future for Paced {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        if self.pace == "ready" {
            return Poll::Ready(());
        }
        let Some(latest) = &self.waker else {
            self.suspend(context.waker());
            return Poll::Pending;
        };
        locked(latest).clone_from(context.waker());
        if self.woken.load(SeqCst) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    }
}

impl Drop for Paced {
    fn drop(&mut self) {
        if self.pace == "never" {
            Writer::line(self.step, "dropped").send();
            let _ = PENDING.compare_exchange(self.step, 0, SeqCst, SeqCst);
        }
    }
}
