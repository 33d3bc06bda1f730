# One signature for each way of declaring that only UniFFI has.
format: 1
records:
  - { name: Point, fields: [{ name: x, type: i32 }], methods: [{ name: same, implements: Eq }] }
  - { name: Parcel, fields: [{ name: weight, type: u16 }, { name: label, type: string, default: plain }] }
  - { name: Remote, fields: [{ name: distance, type: u64 }] }
enums:
  - { name: Reason, error: true, variants: [{ name: Lost }, { name: Late, fields: [{ name: days, type: u8 }] }] }
errors:
  - { name: Delivery, codes: [{ name: Failed, code: 1, message: failed, fields: [{ name: reason, type: Reason }] }] }
  - name: Refusal
    plain: true
    codes: [{ name: Busy, code: 1, message: busy }, { name: Full, code: 2, message: full, fields: [{ name: size, type: i8 }] }]
interfaces:
  - name: Label
    methods:
      - { name: text, implements: Display }
      - { name: alike, implements: Hash }
      - { name: before, implements: Ord }
  - { name: Source, trait: true, methods: [{ name: fetch, async: true, return: i16 }] }
callbacks:
  - { name: Courier, methods: [{ name: carry, async: true, params: [{ name: load, type: u32 }], return: i64 }] }
  - { name: Porter, methods: [{ name: lift, params: [{ name: mass, type: u16 }], return: bool }] }
functions:
  - { name: hire, udl: true, params: [{ name: porter, type: Porter }] }
  - { name: deliver, throws: Delivery }
  - { name: book, throws: Refusal }
  - { name: send_by, async: true, params: [{ name: courier, type: Courier }] }
  - { name: weigh, udl: true, params: [{ name: parcel, type: Parcel }], return: Parcel, throws: any }
  - { name: reach, module: dependent, params: [{ name: remote, type: Remote }], return: Remote }
