format: 1
functions:
  - { name: fn0, params: [{ name: p0, type: "[i32]" }] }
