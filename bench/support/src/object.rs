//! Objects that hold a serial, and leave no trace of their birth or death.

use crate::{Reader, Scripted, Writer};
use std::any::Any;
use std::sync::Arc;

pub struct Tracked {
    serial: u32,
}

impl Tracked {
    pub fn new(serial: u32) -> Self {
        Self { serial }
    }

    pub fn serial(&self) -> u32 {
        self.serial
    }

    pub fn trace(&self, _align: usize, line: &mut Writer) {
        line.word(self.serial);
    }
}

pub trait Object: Any + Send + Sync {
    fn new(tracked: Tracked) -> Self;
}

/// Always a new object, so that each timed call returns its own.
pub fn make<T: Object>(serial: u32) -> Arc<T> {
    Arc::new(T::new(Tracked::new(serial)))
}

impl<T: Object> Scripted for Arc<T> {
    fn read(script: &mut Reader) -> Self {
        make(script.number())
    }
}
