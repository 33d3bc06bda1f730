//! Joins Interoptopus's patterns to the script and the trace.

use crate::bindcheck_plain::{joined, lend, trace_slice, Seen, Told};
use ::bindcheck::{Reader, Writer};
use ::interoptopus::patterns::{option::FFIOption, slice::FFISlice, string::AsciiPointer};
use std::ffi::{c_char, CStr};
use std::mem::{transmute_copy, ManuallyDrop};

joined!(
    AsciiPointer<'static>,
    // SAFETY: what is read ends in a NUL.
    |script| AsciiPointer::from_cstr(unsafe { CStr::from_ptr(<*const c_char as Told>::read(script)) }),
    |this, line| this.as_c_str().map_or(std::ptr::null(), CStr::as_ptr).trace(line)
);

impl<T: Told> Told for FFISlice<'static, T> {
    fn read(script: &mut Reader) -> Self {
        let items = T::read_many(script);
        let count = items.len();
        // SAFETY: the items last until the next call.
        FFISlice::from_slice(unsafe { std::slice::from_raw_parts(lend(items), count) })
    }
}

impl<T: Seen> Seen for FFISlice<'static, T> {
    fn trace(&self, line: &mut Writer) {
        // `as_slice` would abort on a misaligned pointer, before the values could be shown.
        #[repr(C)]
        struct Raw<T>(*const T, u64);
        // SAFETY: that is the slice's documented layout.
        let Raw(first, count): Raw<T> = unsafe { transmute_copy(self) };
        trace_slice(first, count as usize, line);
    }
}

impl<T: Told> Told for FFIOption<T> {
    fn read(script: &mut Reader) -> Self {
        if bool::read(script) {
            return FFIOption::some(T::read(script));
        }
        // `none` wants a `Default`. An empty script gives the least value of any type.
        #[repr(C)]
        struct Raw<T>(T, u8);
        // SAFETY: that is the option's documented layout.
        unsafe { transmute_copy(&ManuallyDrop::new(Raw(T::read(&mut Reader::new("")), 0))) }
    }
}

impl<T: Seen> Seen for FFIOption<T> {
    fn trace(&self, line: &mut Writer) {
        self.as_ref().trace(line);
    }
}
