# yaml-language-server: $schema=interface.schema.json
format: 1
functions:
  - name: reset_meter
  - name: mix_signed
    params: [{ name: tiny_step, type: i8 }, { name: small_step, type: i16 }, { name: wide_step, type: i32 }, { name: huge_step, type: i64 }]
    return: i64
  - name: mix_unsigned
    params: [{ name: tiny_tally, type: u8 }, { name: small_tally, type: u16 }, { name: wide_tally, type: u32 }, { name: huge_tally, type: u64 }]
    return: u64
  - name: blend_gain
    params: [{ name: coarse_gain, type: f32 }, { name: fine_gain, type: f64 }]
    return: f32
  - name: toggle_lamp
    params: [{ name: lamp_lit, type: bool }]
    return: bool
  - name: trim_offset
    params: [{ name: raw_offset, type: f64 }]
    return: i8
  - name: count_slots
    params: [{ name: slot_total, type: usize }, { name: slot_shift, type: isize }]
    return: usize
