//! Interoptopus has no program. Its backends are libraries, which take the crate's inventory at run time. They are run
//! from inside the built library, which spares a second build of the crate.

use ::interoptopus::util::NamespaceMappings;
use ::interoptopus::{Error, Interop};
use std::ffi::{c_char, CStr};

fn generate(target: &str) -> Result<(), Error> {
    let inventory = crate::bindcheck_inventory();
    std::fs::create_dir_all("generated")?;
    match target {
        "c" => ::interoptopus_backend_c::Generator::new(Default::default(), inventory).write_file("generated/probe.h"),
        "python" => ::interoptopus_backend_cpython::Generator::new(Default::default(), inventory)
            .write_file("generated/interop.py"),
        _ => {
            use ::interoptopus_backend_csharp::{overloads::DotNet, Config, Generator};
            let config = Config {
                dll_name: "probe".to_string(),
                namespace_mappings: NamespaceMappings::new("Probe"),
                ..Config::default()
            };
            Generator::new(config, inventory).add_overload_writer(DotNet::new()).write_file("generated/Interop.cs")
        }
    }
}

/// Returns an exit code.
#[no_mangle]
pub unsafe extern "C" fn bindcheck_generate(target: *const c_char) -> i32 {
    match std::panic::catch_unwind(|| generate(&CStr::from_ptr(target).to_string_lossy())) {
        Ok(Ok(())) => 0,
        Ok(Err(error)) => {
            eprintln!("error: {error}");
            1
        }
        Err(_) => 101,
    }
}
