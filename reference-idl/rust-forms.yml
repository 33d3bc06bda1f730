# What Rust's own libraries use beyond plain data: time, sets, boxes, traits, and members of values.
format: 1
records:
  - name: Lease
    fields:
      - { name: since, type: timestamp }
      - { name: term, type: duration }
      - { name: renewals, type: u8, default: 3 }
      - { name: holder, type: string, default: nobody }
    methods:
      - { name: lease_ends, return: timestamp }
  - name: Alarm
    fields:
      - { name: bell, type: Bell }
      - { name: after, type: duration }
enums:
  - name: Formula
    variants:
      - { name: Constant, fields: [{ name: number, type: i32 }] }
      - { name: Negated, fields: [{ name: operand, type: "box<Formula>" }] }
    methods:
      - { name: simplified, return: Formula }
interfaces:
  - name: Almanac
    trait: true
    methods:
      - { name: holidays, params: [{ name: year, type: u16 }], return: "set<string>" }
callbacks:
  - name: Bell
    methods:
      - { name: ring, params: [{ name: at, type: timestamp }] }
functions:
  - { name: extend_lease, params: [{ name: lease, type: Lease }], return: Lease }
  - { name: open_almanac, params: [{ name: years, type: "set<u16>" }], return: Almanac }
  - { name: set_alarm, params: [{ name: alarm, type: Alarm }] }
