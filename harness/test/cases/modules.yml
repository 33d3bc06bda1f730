format: 1
records:
  - { name: Rec0, fields: [{ name: f0, type: i32 }] }
enums:
  - { name: Enum0, variants: [{ name: Variant0 }, { name: Variant1 }] }
errors:
  - { name: Fault0, codes: [{ name: Code0, code: 3, message: failed }] }
functions:
  - { name: fn0, params: [{ name: p0, type: i32 }, { name: p1, type: u32 }, { name: p2, type: f64 }], return: i32 }
  - { name: fn1, params: [{ name: p0, type: i32 }], throws: Fault0, module: nested }
  - { name: fn2, params: [{ name: p0, type: i32 }], throws: any, module: sibling }
  - { name: fn3, params: [{ name: p0, type: Rec0 }], return: Rec0 }
