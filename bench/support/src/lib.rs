//! The support crate of a timed build. It has the reference crate's public items, and no ledger. Between the start and
//! the end of a lap, a drawn function reads no script and writes no trace.
//!
//! `macros.rs`, `tokens.rs`, `trace.rs` and `values.rs` are the reference crate's own files.

mod call;
mod callback;
mod counter;
mod hot;
mod laps;
mod macros;
mod object;
mod script;
pub mod session;
mod tokens;
pub mod trace;
mod values;

pub use call::{enter, Call};
pub use callback::{foreign_failure, retain, Answer};
pub use counter::Counter as Ledger;
pub use object::{make, Object, Tracked};
pub use tokens::{Reader, Writer};
pub use values::{Scripted, Shared, Traced};
