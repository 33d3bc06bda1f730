//! A toy generator: `tinybind LIB.rs` prints ctypes bindings for the file's `extern "C"` functions of scalars.

use std::error::Error;

fn ctype(rust: &str) -> Result<&'static str, String> {
    Ok(match rust {
        "i8" => "ctypes.c_int8",
        "i16" => "ctypes.c_int16",
        "i32" => "ctypes.c_int32",
        "i64" => "ctypes.c_int64",
        "u8" => "ctypes.c_uint8",
        "u16" => "ctypes.c_uint16",
        "u32" => "ctypes.c_uint32",
        "u64" => "ctypes.c_uint64",
        "f32" => "ctypes.c_float",
        "f64" => "ctypes.c_double",
        "bool" => "ctypes.c_bool",
        "" => "None",
        other => return Err(format!("{other} is not a scalar")),
    })
}

/// `head` is what follows `fn`, as in `add(a: i32, b: i32) -> i32 {`.
fn binding(head: &str) -> Result<String, String> {
    let (name, rest) = head.split_once('(').ok_or("a function has no parameter list")?;
    let (params, result) = rest.split_once(')').ok_or("a parameter list must be on one line")?;
    let name = name.trim_start_matches("r#");
    let mut types = vec![ctype(result.trim_matches([' ', '-', '>', '{']))?];
    for (_, rust) in params.split(", ").filter_map(|param| param.split_once(": ")) {
        types.push(ctype(rust)?);
    }
    Ok(format!("functions[\"{name}\"] = _bind(\"tiny_{name}\", {})", types.join(", ")))
}

fn main() -> Result<(), Box<dyn Error>> {
    let source = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: tinybind LIB.rs")?)?;
    println!("{}", include_str!("runtime.py"));
    for head in source.lines().filter_map(|line| line.strip_prefix("pub extern \"C\" fn ")) {
        println!("{}", binding(head)?);
    }
    Ok(())
}
