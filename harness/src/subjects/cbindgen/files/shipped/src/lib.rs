use std::ffi::c_char;

#[no_mangle]
pub extern "C" fn probe_add(a: i32, b: i32) -> i32 {
    a + b
}

#[no_mangle]
pub extern "C" fn probe_name() -> *const c_char {
    c"probe".as_ptr()
}
