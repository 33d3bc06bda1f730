//! Where the library's trace goes. Each line is written at once, so that a crash loses none.

#[cfg(not(target_arch = "wasm32"))]
pub use file::*;
#[cfg(target_arch = "wasm32")]
pub use memory::*;

#[cfg(not(target_arch = "wasm32"))]
mod file {
    use std::fs::{File, OpenOptions};
    use std::io::Write;
    use std::path::PathBuf;
    use std::sync::{Mutex, OnceLock};

    /// Locked, because appending is not atomic under Wine, where two threads would overwrite each other's lines.
    static FILE: OnceLock<Option<Mutex<File>>> = OnceLock::new();

    pub fn run_folder() -> PathBuf {
        std::env::var_os("BINDCHECK_RUN").map_or_else(|| PathBuf::from("run"), PathBuf::from)
    }

    pub fn write(line: &[u8]) {
        let open = || OpenOptions::new().create(true).append(true).open(run_folder().join("library.trace")).ok();
        if let Some(file) = FILE.get_or_init(|| open().map(Mutex::new)) {
            let _ = crate::session::locked(file).write_all(line);
        }
    }
}

/// Wasm has no files, so the consumer drains this buffer. It is kept off the ledger.
#[cfg(target_arch = "wasm32")]
mod memory {
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

    static START: AtomicPtr<u8> = AtomicPtr::new(std::ptr::null_mut());
    static LENGTH: AtomicUsize = AtomicUsize::new(0);
    static CAPACITY: AtomicUsize = AtomicUsize::new(0);

    pub fn write(line: &[u8]) {
        let (length, capacity) = (LENGTH.load(Relaxed), CAPACITY.load(Relaxed));
        let needed = length + line.len();
        // SAFETY: there is one thread, and START holds CAPACITY bytes from the system's allocator.
        unsafe {
            if needed > capacity {
                let grown = 2 * needed;
                let start = match capacity {
                    0 => System.alloc(Layout::from_size_align_unchecked(grown, 1)),
                    _ => System.realloc(START.load(Relaxed), Layout::from_size_align_unchecked(capacity, 1), grown),
                };
                START.store(start, Relaxed);
                CAPACITY.store(grown, Relaxed);
            }
            START.load(Relaxed).add(length).copy_from_nonoverlapping(line.as_ptr(), line.len());
        }
        LENGTH.store(needed, Relaxed);
    }

    pub fn start() -> *const u8 {
        START.load(Relaxed)
    }

    /// How many bytes were written since the last time. They stand at `start()` until the next line is written.
    pub fn drain() -> usize {
        LENGTH.swap(0, Relaxed)
    }
}
