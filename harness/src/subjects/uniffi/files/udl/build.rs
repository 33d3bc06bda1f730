//! Does what `uniffi::generate_scaffolding` does, with the program that is already built.

fn main() {
    println!("cargo:rerun-if-changed=src/probe.udl");
    let status = std::process::Command::new("uniffi-bindgen")
        .args(["scaffolding", "--no-format", "src/probe.udl", "--out-dir"])
        .arg(std::env::var_os("OUT_DIR").unwrap())
        .status()
        .expect("uniffi-bindgen must be on PATH");
    std::process::exit(status.code().unwrap_or(1));
}
