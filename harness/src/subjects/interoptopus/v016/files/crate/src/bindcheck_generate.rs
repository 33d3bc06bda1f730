//! Interoptopus has no program. Its backend is a library, which takes the crate's inventory at run time. It is run from
//! inside the built library, which spares a second build of the crate.

use ::interoptopus_csharp::{dispatch::Dispatch, RustLibrary};
use std::ffi::c_char;

fn generate() -> Result<(), Box<dyn std::error::Error>> {
    std::fs::create_dir_all("generated")?;
    let library = RustLibrary::builder(crate::bindcheck_inventory()).dll_name("probe");
    library.dispatch(Dispatch::single_file("Probe")).build().process()?.write_buffers_to("generated")?;
    Ok(())
}

/// Returns an exit code.
#[no_mangle]
pub extern "C" fn bindcheck_generate(_target: *const c_char) -> i32 {
    match std::panic::catch_unwind(generate) {
        Ok(Ok(())) => 0,
        Ok(Err(error)) => {
            eprintln!("error: {error}");
            1
        }
        Err(_) => 101,
    }
}
