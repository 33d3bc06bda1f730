format: 1
functions:
  - { name: add, params: [{ name: a, type: i32 }, { name: b, type: i32 }], return: i32 }
  - { name: fetch, return: bytes }
