//! The C heap, where wrappers allocate. A preloaded library counts its blocks, on the lanes that can have one.

#[cfg(target_os = "linux")]
pub fn live_blocks() -> Option<i64> {
    use std::ffi::{c_char, c_void};
    extern "C" {
        fn dlsym(handle: *mut c_void, name: *const c_char) -> Option<extern "C" fn() -> i64>;
    }
    static COUNTER: std::sync::OnceLock<Option<extern "C" fn() -> i64>> = std::sync::OnceLock::new();
    // SAFETY: a null handle searches the whole process, and the heap watcher defines the symbol with this type.
    let find = || unsafe { dlsym(std::ptr::null_mut(), c"bindcheck_heap_blocks".as_ptr()) };
    COUNTER.get_or_init(find).map(|count| count())
}

#[cfg(not(target_os = "linux"))]
pub fn live_blocks() -> Option<i64> {
    None
}
