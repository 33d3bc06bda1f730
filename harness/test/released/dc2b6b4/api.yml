format: 1
functions:
  - { name: read_text, return: string }
  - { name: read_table, return: "{string:i32}" }
  - { name: add, params: [{ name: a, type: i32 }, { name: b, type: i32 }], return: i32 }
