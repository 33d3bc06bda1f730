format: 1
functions:
  - { name: crate, return: i32 }
