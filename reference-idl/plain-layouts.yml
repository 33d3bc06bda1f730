# Layouts that only a plain C ABI shows.
format: 1
customs:
  - { name: Ticks, repr: u16 }
records:
  - name: WireHeader
    packed: true
    fields: [{ name: flags, type: u8 }, { name: sequence, type: u32 }, { name: ticks, type: Ticks }]
  - name: Lanes
    align: 32
    fields: [{ name: weights, type: "[f32; 3]" }, { name: mask, type: u8 }]
  - name: Stamped
    generic: true
    fields: [{ name: reading, type: f64 }, { name: stamp, type: i32 }]
  - name: Board
    fields: [{ name: cells, type: "[[u8; 3]; 2]" }, { name: corner, type: "[i16; 2]?" }]
enums:
  - name: Slope
    tag: i8
    variants: [{ name: Falling, value: -1 }, { name: Level }, { name: Rising }]
  - name: Opcode
    tag: u8
    layout: compact
    variants: [{ name: Halt }, { name: Jump, fields: [{ name: near_by, type: u8 }, { name: distance, type: i32 }] }]
  - name: Sample
    layout: union
    variants:
      - { name: Whole, fields: [{ name: amount, type: i64 }] }
      - { name: Halves, fields: [{ name: low, type: f32 }, { name: high, type: f32 }] }
      - { name: Missing }
functions:
  - { name: relay_header, params: [{ name: header, type: WireHeader }], return: WireHeader }
  - { name: blend_lanes, params: [{ name: lead, type: u8 }, { name: lanes, type: Lanes }], return: Lanes }
  - { name: restamp, params: [{ name: stamped, type: Stamped }], return: Stamped }
  - { name: turn_board, params: [{ name: board, type: Board }], return: Board }
  - { name: flip_slope, params: [{ name: slope, type: Slope }], return: Slope }
  - { name: next_opcode, params: [{ name: opcode, type: Opcode }], return: Opcode }
  - { name: resample, params: [{ name: sample, type: Sample }], return: Sample }
  - name: clamp_level
    params:
      - { name: level, type: u32 }
      - { name: ceiling, type: u32, default: 4000000000, constant: true }
      - { name: gain, type: f32, default: 0.5, constant: true }
