weaveffi::export_runtime!();

#[weaveffi::export]
pub fn add(a: i32, b: i32) -> i32 {
    a + b
}

#[weaveffi::export]
pub fn greet(name: String) -> String {
    format!("hello {name}")
}
