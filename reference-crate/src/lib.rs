//! The part that every drawn crate shares. A drawn function writes what it received to a trace and returns what a
//! script says, and neither passes through the generator. The allocator keeps a ledger of every block.

mod call;
mod callback;
mod future;
mod heap;
mod ledger;
mod macros;
mod object;
pub mod session;
pub mod standard;
mod table;
mod tokens;
pub mod trace;
mod values;

pub use call::{enter, Call};
pub use callback::{await_later, foreign_failure, retain, Answer};
pub use ledger::Ledger;
pub use object::{make, Implemented, Made, Object, Tracked};
pub use tokens::{Reader, Writer};
pub use values::{Scripted, Shared, Traced};
