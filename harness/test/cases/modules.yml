# What every target of WeaveFFI 0.3 but Kotlin gets right.
format: 1
functions:
  - { name: blend, params: [{ name: a, type: i32 }, { name: b, type: u32 }, { name: c, type: f64 }], return: i32 }
  - { name: inside, params: [{ name: a, type: i32 }], return: u32, module: nested }
  - { name: beside, params: [{ name: a, type: f64 }], throws: any, module: sibling }
