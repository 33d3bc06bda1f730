//! All that a timed call touches. It takes no lock, which would cost more than some calls do.

use crate::{Reader, Scripted};
use std::cell::UnsafeCell;

pub(crate) struct Hot {
    /// Where the name of the timed function lies, once it has been called.
    pub signature: Option<(usize, usize)>,
    pub received: u64,
    /// The place of a callback among the arguments, and that of the method to invoke.
    pub invocation: Option<(usize, usize)>,
    pub stock: Stock,
}

struct Shared(UnsafeCell<Hot>);

// SAFETY: see `with`.
unsafe impl Sync for Shared {}

const COLD: Hot = Hot { signature: None, received: 0, invocation: None, stock: Stock(None) };
static HOT: Shared = Shared(UnsafeCell::new(COLD));

/// `work` must not call this again.
#[inline(always)]
pub(crate) fn with<T>(work: impl FnOnce(&mut Hot) -> T) -> T {
    // SAFETY: a timed consumer waits for each call before it makes the next, or asks for a lap.
    work(unsafe { &mut *HOT.0.get() })
}

pub(crate) fn clear() {
    with(|hot| {
        hot.stock.fill("", 0);
        *hot = COLD;
    });
}

type Fill = unsafe fn(*mut (), &'static str, usize);

/// The results of a lap's calls, made before it starts. Their type is known only to the function that returns them,
/// which leaves here a `Vec` of that type and the way to fill it.
pub(crate) struct Stock(Option<(*mut (), Fill)>);

/// `results` must point to a `Vec<T>`.
unsafe fn fill<T: Scripted>(results: *mut (), reply: &'static str, count: usize) {
    *results.cast::<Vec<T>>() = (0..count).map(|_| T::read(&mut Reader::new(reply))).collect();
}

impl Stock {
    pub fn fill(&mut self, reply: &'static str, count: usize) {
        if let Some((results, fill)) = self.0 {
            // SAFETY: `take` stored the two together.
            unsafe { fill(results, reply, count) };
        }
    }

    /// Only the timed function may call this, so that `T` stays the same until `clear`.
    #[inline(always)]
    pub unsafe fn take<T: Scripted>(&mut self) -> Option<T> {
        let (results, _) = *self.0.get_or_insert_with(|| (Box::into_raw(Box::<Vec<T>>::default()).cast(), fill::<T>));
        (*results.cast::<Vec<T>>()).pop()
    }
}
