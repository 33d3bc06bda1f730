//! One call of a drawn function. A timed build's calls always succeed, and its futures are ready at once.

use crate::{hot, laps, session, Reader, Scripted, Traced, Writer};
use std::hint::black_box;

pub struct Call {
    timed: bool,
}

#[inline(always)]
pub fn enter(signature: &str, arguments: &[&dyn Traced]) -> Call {
    // Without this the optimiser could leave out the work of lifting them.
    black_box(arguments);
    let address = Some((signature.as_ptr() as usize, signature.len()));
    if hot::with(|hot| hot.signature != address) && !begins_timing(signature, arguments) {
        return Call { timed: false };
    }
    let invocation = hot::with(|hot| {
        hot.received += 1;
        hot.invocation
    });
    if let Some((callback, _)) = invocation {
        // Tracing a callback leads to `retain`, which invokes it.
        arguments[callback].trace(&mut Writer::default());
    }
    Call { timed: true }
}

/// Any other call is traced, as in the reference crate.
#[cold]
fn begins_timing(signature: &str, arguments: &[&dyn Traced]) -> bool {
    let planned = session::planned();
    let is_expected = signature == planned.signature;
    if is_expected && laps::is_running() {
        hot::with(|hot| hot.signature = Some((signature.as_ptr() as usize, signature.len())));
        return true;
    }
    let mut line = Writer::line(planned.step, if is_expected { "args" } else { "stray" });
    arguments.iter().for_each(|argument| argument.trace(&mut line));
    line.send();
    false
}

#[cold]
fn scripted<T: Scripted>() -> T {
    T::read(&mut Reader::new(session::planned().result))
}

impl Call {
    #[inline(always)]
    pub fn wait(&self) -> std::future::Ready<()> {
        std::future::ready(())
    }

    #[inline(always)]
    pub fn reply<T: Scripted>(self) -> T {
        // SAFETY: `enter` has seen that this is the timed function.
        let stocked = if self.timed { hot::with(|hot| unsafe { hot.stock.take() }) } else { None };
        stocked.unwrap_or_else(scripted)
    }

    #[inline(always)]
    pub fn reply_or_error<T: Scripted, E: Scripted>(self) -> Result<T, E> {
        Ok(self.reply())
    }

    #[inline(always)]
    pub fn reply_or_message<T: Scripted>(self) -> Result<T, String> {
        Ok(self.reply())
    }
}
