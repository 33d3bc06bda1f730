format: 1
functions:
  - { name: halve, params: [{ name: numbers, type: "[i16]" }], return: "[[u64]]" }
