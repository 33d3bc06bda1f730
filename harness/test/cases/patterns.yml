# A control for Interoptopus, with one function for each of its patterns.
format: 1
records:
  - name: Point
    fields: [{ name: x, type: f32 }, { name: y, type: "[i16; 2]" }]
errors:
  - name: Trouble
    codes: [{ name: Busy, code: 1, message: busy }, { name: Gone, code: 404, message: gone }]
interfaces:
  - name: Counter
    constructors: [{ name: start, params: [{ name: first, type: u32 }] }]
    methods: [{ name: advance, params: [{ name: steps, type: "[u16]" }], return: u64 }]
callbacks:
  - name: Visitor
    methods:
      - { name: visit, params: [{ name: point, type: Point }], return: i32 }
      - { name: label, params: [{ name: text, type: string }] }
functions:
  - { name: smooth, params: [{ name: points, type: "[Point]" }], return: bytes }
  - { name: scale, params: [{ name: factor, type: f64? }, { name: point, type: Point, borrowed: true }], return: Point }
  - { name: greet, params: [{ name: text, type: string }], return: string }
  - { name: walk, params: [{ name: visitor, type: Visitor }] }
  - { name: flush, params: [{ name: counter, type: Counter }], throws: Trouble }
