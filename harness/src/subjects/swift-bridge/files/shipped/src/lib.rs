#[swift_bridge::bridge]
mod ffi {
    extern "Rust" {
        fn probe_add(a: i32, b: i32) -> i32;
        fn probe_greet(name: String) -> String;
    }
}

pub fn probe_add(a: i32, b: i32) -> i32 {
    a + b
}

pub fn probe_greet(name: String) -> String {
    format!("hello {name}")
}
