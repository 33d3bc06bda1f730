//! How each type is read from the script and written to the trace.

use crate::{Reader, Writer};
use std::collections::{HashMap, HashSet};
use std::hash::Hash;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

pub trait Scripted: Sized {
    fn read(script: &mut Reader) -> Self;

    /// Lets `u8` have its lists be bytes.
    fn read_many(script: &mut Reader) -> Vec<Self> {
        let count: usize = script.number();
        let mut items = Vec::with_capacity(count);
        for _ in 0..count {
            items.push(Self::read(script));
        }
        items
    }
}

pub trait Traced {
    fn trace(&self, line: &mut Writer);

    fn trace_many(items: &[Self], line: &mut Writer)
    where
        Self: Sized,
    {
        line.word(items.len());
        for item in items {
            item.trace(line);
        }
    }
}

/// What lives behind an `Arc`: objects and callbacks.
pub trait Shared {
    fn trace_shared(this: &Arc<Self>, line: &mut Writer);
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Scripted for $type {
            fn read(script: &mut Reader) -> Self {
                script.number()
            }
        }
        impl Traced for $type {
            fn trace(&self, line: &mut Writer) {
                line.word(self);
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 isize u16 u32 u64 usize);

impl Scripted for u8 {
    fn read(script: &mut Reader) -> Self {
        script.number()
    }
    fn read_many(script: &mut Reader) -> Vec<Self> {
        script.bytes()
    }
}

impl Traced for u8 {
    fn trace(&self, line: &mut Writer) {
        line.word(self);
    }
    fn trace_many(items: &[Self], line: &mut Writer) {
        line.bytes(items);
    }
}

impl Scripted for f32 {
    fn read(script: &mut Reader) -> Self {
        f32::from_bits(script.bits() as u32)
    }
}

impl Traced for f32 {
    fn trace(&self, line: &mut Writer) {
        line.word(format_args!("{:08x}", self.to_bits()));
    }
}

impl Scripted for f64 {
    fn read(script: &mut Reader) -> Self {
        f64::from_bits(script.bits())
    }
}

impl Traced for f64 {
    fn trace(&self, line: &mut Writer) {
        line.word(format_args!("{:016x}", self.to_bits()));
    }
}

impl Scripted for bool {
    fn read(script: &mut Reader) -> Self {
        script.word() == "1"
    }
}

impl Traced for bool {
    fn trace(&self, line: &mut Writer) {
        // SAFETY: a bool is one byte. It is read as a byte, because a faulty binding can store more than 0 or 1.
        match unsafe { std::ptr::from_ref(self).cast::<u8>().read_volatile() } {
            byte @ (0 | 1) => line.word(byte),
            byte => line.alien(&format!("a bool whose byte is {byte}")),
        }
    }
}

impl Scripted for () {
    fn read(_: &mut Reader) -> Self {}
}

impl Traced for () {
    fn trace(&self, _: &mut Writer) {}
}

impl Scripted for String {
    fn read(script: &mut Reader) -> Self {
        script.string()
    }
}

impl Traced for str {
    fn trace(&self, line: &mut Writer) {
        line.bytes(self.as_bytes());
    }
}

impl Traced for String {
    fn trace(&self, line: &mut Writer) {
        line.bytes(self.as_bytes());
    }
}

impl<T: Scripted> Scripted for Option<T> {
    fn read(script: &mut Reader) -> Self {
        if bool::read(script) {
            Some(T::read(script))
        } else {
            None
        }
    }
}

impl<T: Traced> Traced for Option<T> {
    fn trace(&self, line: &mut Writer) {
        self.is_some().trace(line);
        if let Some(value) = self {
            value.trace(line);
        }
    }
}

impl<T: Scripted> Scripted for Vec<T> {
    fn read(script: &mut Reader) -> Self {
        T::read_many(script)
    }
}

impl<T: Traced> Traced for [T] {
    fn trace(&self, line: &mut Writer) {
        T::trace_many(self, line);
    }
}

impl<T: Traced> Traced for Vec<T> {
    fn trace(&self, line: &mut Writer) {
        T::trace_many(self, line);
    }
}

impl<K: Scripted + Eq + Hash, V: Scripted> Scripted for HashMap<K, V> {
    fn read(script: &mut Reader) -> Self {
        let mut map = HashMap::new();
        for _ in 0..script.number::<usize>() {
            map.insert(K::read(script), V::read(script));
        }
        map
    }
}

impl<K: Traced, V: Traced> Traced for HashMap<K, V> {
    fn trace(&self, line: &mut Writer) {
        let mut entries = Vec::new();
        for (key, value) in self {
            let mut entry = Writer::default();
            key.trace(&mut entry);
            value.trace(&mut entry);
            entries.push(entry);
        }
        trace_entries(entries, line);
    }
}

/// A set stands in scripts and traces as a map from its items to `true`.
impl<T: Scripted + Eq + Hash> Scripted for HashSet<T> {
    fn read(script: &mut Reader) -> Self {
        HashMap::<T, bool>::read(script).into_keys().collect()
    }
}

impl<T: Traced> Traced for HashSet<T> {
    fn trace(&self, line: &mut Writer) {
        let mut entries = Vec::new();
        for item in self {
            let mut entry = Writer::default();
            item.trace(&mut entry);
            true.trace(&mut entry);
            entries.push(entry);
        }
        trace_entries(entries, line);
    }
}

/// In the order of their text, so that equal maps give equal lines.
fn trace_entries(mut entries: Vec<Writer>, line: &mut Writer) {
    entries.sort_by(|a, b| a.text().cmp(b.text()));
    line.word(entries.len());
    entries.iter().for_each(|entry| line.append(entry));
}

impl Scripted for Duration {
    fn read(script: &mut Reader) -> Self {
        Duration::from_nanos(script.number())
    }
}

impl Traced for Duration {
    fn trace(&self, line: &mut Writer) {
        line.word(self.as_nanos());
    }
}

impl Scripted for SystemTime {
    fn read(script: &mut Reader) -> Self {
        let nanos: i64 = script.number();
        let distance = Duration::from_nanos(nanos.unsigned_abs());
        if nanos < 0 {
            SystemTime::UNIX_EPOCH - distance
        } else {
            SystemTime::UNIX_EPOCH + distance
        }
    }
}

impl Traced for SystemTime {
    fn trace(&self, line: &mut Writer) {
        match self.duration_since(SystemTime::UNIX_EPOCH) {
            Ok(after) => after.trace(line),
            Err(before) => line.word(format_args!("-{}", before.duration().as_nanos())),
        }
    }
}

impl<T: Scripted> Scripted for Box<T> {
    fn read(script: &mut Reader) -> Self {
        Box::new(T::read(script))
    }
}

impl<T: Traced> Traced for Box<T> {
    fn trace(&self, line: &mut Writer) {
        (**self).trace(line);
    }
}

impl<T: Traced + ?Sized> Traced for &T {
    fn trace(&self, line: &mut Writer) {
        (**self).trace(line);
    }
}

impl<T: Shared + ?Sized> Traced for Arc<T> {
    fn trace(&self, line: &mut Writer) {
        T::trace_shared(self, line);
    }
}
