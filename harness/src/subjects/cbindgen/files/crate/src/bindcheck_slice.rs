//! Joins the crate's struct for lists to the script and the trace.

use crate::bindcheck_plain::{lend, trace_slice, Seen, Told};
use crate::BindcheckSlice;
use ::bindcheck::{Reader, Writer};

impl<T: Told> Told for BindcheckSlice<T> {
    fn read(script: &mut Reader) -> Self {
        let items = T::read_many(script);
        Self { len: items.len(), data: lend(items) }
    }
}

impl<T: Seen> Seen for BindcheckSlice<T> {
    fn trace(&self, line: &mut Writer) {
        trace_slice(self.data, self.len, line);
    }
}
