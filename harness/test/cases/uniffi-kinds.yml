# One signature for each of UniFFI's further kinds of type and member. Every lane gets them right.
format: 1
customs:
  - { name: Meters, repr: i32 }
  - { name: Height, repr: Meters }
records:
  - { name: Retry, fields: [{ name: first, type: bool }, { name: tries, type: u8, default: 3 }] }
  - { name: Span, fields: [{ name: wide, type: bool }], methods: [{ name: area, return: u16 }] }
  - { name: Wired, fields: [{ name: bell, type: Bell }] }
  - { name: Parcel, fields: [{ name: weight, type: "box<i64>" }] }
interfaces:
  - { name: Gauge, trait: true, methods: [{ name: level, return: i16 }] }
callbacks:
  - { name: Bell, methods: [{ name: ring, params: [{ name: times, type: i8 }] }] }
functions:
  - { name: created, return: timestamp }
  - { name: wait_for, params: [{ name: pause, type: duration }] }
  - { name: sizes, return: "set<u32>" }
  - { name: retry_with, params: [{ name: retry, type: Retry }] }
  - { name: connect, params: [{ name: wired, type: Wired }] }
  - { name: next_parcel, return: Parcel }
  - { name: tallest, return: Height }
