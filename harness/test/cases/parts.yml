format: 1
records:
  - name: Point
    fields: [{ name: x, type: i32 }, { name: y, type: i32 }]
interfaces:
  - name: Meter
    constructors: [{ name: new }]
    methods: [{ name: reading, return: i32 }]
callbacks:
  - name: Watcher
    methods: [{ name: seen, params: [{ name: level, type: i32 }] }]
functions:
  - { name: shift, params: [{ name: point, type: Point }], return: Point }
  - { name: get_text, return: string }
  - { name: watch, params: [{ name: watcher, type: Watcher }] }
