format: 1
enums:
  - name: Floor
    variants: [{ name: Cellar, value: -2 }, { name: Roof, value: 70000 }]
interfaces:
  - name: Counter
    constructors: [{ name: starting_at, params: [{ name: first, type: u32 }] }]
    methods: [{ name: next_ticket, return: u64 }]
callbacks:
  - name: Watcher
    methods:
      - { name: on_progress, params: [{ name: sent, type: u16 }, { name: stage, type: string }], return: bool }
      - { name: on_finished }
functions:
  - name: toggle
    params: [{ name: lit, type: bool }, { name: level, type: u8 }, { name: ratio, type: f32 }]
    return: bool
  - name: climb
    params: [{ name: floor, type: Floor }, { name: steps, type: "i16?" }]
    return: string
  - name: upload
    params: [{ name: watcher, type: Watcher }]
  - name: fetch_ratio
    return: f64
    async: true
