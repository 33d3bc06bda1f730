//! Objects write their birth and death to the trace, under the serial that the script gave them.

use crate::session::{current_step, locked};
use crate::{Reader, Scripted, Traced, Writer};
use std::any::{Any, TypeId};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, Weak};

/// An entry goes when its object is dropped, so that it never keeps the object's block from being freed.
static ALIVE: Mutex<BTreeMap<u32, Weak<dyn Any + Send + Sync>>> = Mutex::new(BTreeMap::new());

/// The only field of every drawn object.
pub struct Tracked {
    serial: u32,
}

impl Tracked {
    pub fn new(serial: u32) -> Self {
        announce("new", serial);
        Self { serial }
    }

    pub fn serial(&self) -> u32 {
        self.serial
    }

    /// `align` is that of the object that holds this field, at its start.
    pub fn trace(&self, align: usize, line: &mut Writer) {
        if std::hint::black_box(std::ptr::from_ref(self) as usize) % align == 0 {
            line.word(self.serial);
        } else {
            line.alien(&format!("an object that is not aligned to {align} bytes"));
        }
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        announce("drop", self.serial);
        let mut alive = locked(&ALIVE);
        if alive.get(&self.serial).is_some_and(|weak| weak.strong_count() == 0) {
            alive.remove(&self.serial);
        }
    }
}

fn announce(event: &str, serial: u32) {
    let mut line = Writer::line(current_step(), event);
    line.word(serial);
    line.send();
}

pub trait Object: Any + Send + Sync {
    fn new(tracked: Tracked) -> Self;
}

type Erased = Arc<dyn Any + Send + Sync>;

/// Apart from `make`, since what is generic is compiled again for each object of each batch.
fn living_or_new(serial: u32, kind: TypeId, new: fn(Tracked) -> Erased) -> *const () {
    let living = locked(&ALIVE).get(&serial).and_then(Weak::upgrade);
    let object = living.filter(|object| (**object).type_id() == kind).unwrap_or_else(|| {
        let object = new(Tracked::new(serial));
        locked(&ALIVE).insert(serial, Arc::downgrade(&object));
        object
    });
    Arc::into_raw(object).cast()
}

/// The living object with this serial, or else a new one.
pub fn make<T: Object>(serial: u32) -> Arc<T> {
    let object = living_or_new(serial, TypeId::of::<T>(), |tracked| Arc::new(T::new(tracked)));
    // SAFETY: the pointer comes from an `Arc` of a `T`.
    unsafe { Arc::from_raw(object.cast()) }
}

/// What a script can name by its serial: an object, or the trait that one implements.
pub trait Made {
    fn made(serial: u32) -> Arc<Self>;
}

impl<T: Object> Made for T {
    fn made(serial: u32) -> Arc<Self> {
        make(serial)
    }
}

impl<T: Made + ?Sized> Scripted for Arc<T> {
    fn read(script: &mut Reader) -> Self {
        T::made(script.number())
    }
}

/// The supertrait of every drawn trait that Rust implements.
pub trait Implemented: Traced + Send + Sync {
    fn tracked(&self) -> &Tracked;
}
