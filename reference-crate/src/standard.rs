//! The bodies of `Display`, `PartialEq`, `Hash` and `Ord` for a type that exports them.
//!
//! A runtime may call these by itself, as when it puts a value in a set. So only a call that the script has announced
//! is traced and scripted. Any other goes by the value's text in the trace.

use crate::session::{is_announced, locked};
use crate::{enter, Traced, Writer};
use std::cmp::Ordering;
use std::sync::Mutex;

/// The first of two values whose hashes the consumer compares.
static HASHED: Mutex<Option<Writer>> = Mutex::new(None);

pub(crate) fn forget_hashed() {
    *locked(&HASHED) = None;
}

impl Traced for Writer {
    fn trace(&self, line: &mut Writer) {
        line.append(self);
    }
}

fn traced(value: &dyn Traced) -> Writer {
    let mut line = Writer::default();
    value.trace(&mut line);
    line
}

pub fn display(signature: &str, this: &dyn Traced) -> String {
    if is_announced(signature) {
        enter(signature, &[this]).reply()
    } else {
        traced(this).text().to_string()
    }
}

pub fn eq(signature: &str, this: &dyn Traced, other: &dyn Traced) -> bool {
    if is_announced(signature) {
        enter(signature, &[this, other]).reply()
    } else {
        traced(this).text() == traced(other).text()
    }
}

/// The script says whether `this` is less. Where it is not, the values choose between the two other answers, so that
/// a call has the same one wherever it stands in a script.
pub fn cmp(signature: &str, this: &dyn Traced, other: &dyn Traced) -> Ordering {
    if !is_announced(signature) {
        return traced(this).text().cmp(traced(other).text());
    }
    if enter(signature, &[this, other]).reply() {
        Ordering::Less
    } else if traced(this).text().len() % 2 == traced(other).text().len() % 2 {
        Ordering::Equal
    } else {
        Ordering::Greater
    }
}

/// The text to hash. The consumer hashes two values, and the script says whether they are to come out alike.
pub fn hashed(signature: &str, this: &dyn Traced) -> String {
    if !is_announced(signature) {
        return traced(this).text().to_string();
    }
    let earlier = locked(&HASHED).take();
    let Some(first) = earlier else {
        *locked(&HASHED) = Some(traced(this));
        return "first".to_string();
    };
    let is_alike: bool = enter(signature, &[&first, this]).reply();
    if is_alike { "first" } else { "second" }.to_string()
}
