# yaml-language-server: $schema=../reference-idl/interface.schema.json
# What `bindcheck bench` times. A signature's name is its row's name in the report.
format: 1
records:
  - name: Point
    fields: [{ name: x, type: f64 }, { name: y, type: f64 }]
  - name: Entry
    fields: [{ name: id, type: i64 }, { name: name, type: string }]
callbacks:
  - name: Listener
    methods: [{ name: notify, params: [{ name: count, type: i32 }] }]
interfaces:
  - name: Counter
    constructors: [{ name: create }]
    methods: [{ name: method, return: i32 }]
functions:
  - { name: no_arguments }
  - { name: scalars, params: [{ name: a, type: i32 }, { name: b, type: f64 }], return: i32 }
  - { name: record_to_rust, params: [{ name: point, type: Point }] }
  - { name: record_from_rust, return: Point }
  - { name: callback, params: [{ name: listener, type: Listener }] }
  - { name: async_call, params: [{ name: a, type: i32 }], return: i32, async: true }
  - { name: bytes_to_rust, params: [{ name: data, type: bytes }] }
  - { name: bytes_from_rust, return: bytes }
  - { name: string_to_rust, params: [{ name: text, type: string }] }
  - { name: string_from_rust, return: string }
  - { name: integers_to_rust, params: [{ name: items, type: "[i32]" }] }
  - { name: integers_from_rust, return: "[i32]" }
  - { name: records_to_rust, params: [{ name: items, type: "[Entry]" }] }
  - { name: records_from_rust, return: "[Entry]" }
