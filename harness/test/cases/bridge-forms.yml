# What swift-bridge has beside structs, enums and opaque types.
format: 1
records:
  - { name: Reading, form: tuple, fields: [{ name: channel, type: u8 }, { name: level, type: f64 }] }
  - { name: Stamp, form: opaque, fields: [{ name: zone, type: u8 }, { name: ticks, type: u64 }] }
  - { name: Spot, fields: [{ name: east, type: i32 }, { name: north, type: i32 }] }
callbacks:
  - name: Gauge
    methods: [{ name: scale, params: [{ name: raw_level, type: u32 }], return: i64 }]
functions:
  - { name: smooth, params: [{ name: reading, type: Reading }], return: Reading }
  - { name: postpone, params: [{ name: stamp, type: Stamp }], return: Stamp }
  - { name: mirror, params: [{ name: spot, type: Spot }], return: Spot, module: sibling }
  - { name: calibrate, params: [{ name: gauge, type: Gauge }] }
