//! Where the library's script comes from.

#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn text() -> &'static str {
    let path = crate::trace::run_folder().join("library.script");
    std::fs::read_to_string(path).unwrap_or_else(|_| crate::tokens::malformed("no file")).leak()
}

#[cfg(target_arch = "wasm32")]
pub use handed::*;

/// Wasm has no files, so the consumer copies the script into a buffer before the first step.
#[cfg(target_arch = "wasm32")]
mod handed {
    static BUFFER: std::sync::Mutex<Vec<u8>> = std::sync::Mutex::new(Vec::new());

    pub fn script_buffer(length: usize) -> *mut u8 {
        let mut buffer = crate::session::locked(&BUFFER);
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    }

    pub fn text() -> &'static str {
        String::from_utf8_lossy(&crate::session::locked(&BUFFER)).into_owned().leak()
    }
}
