# Shapes that bindings spell in ways of their own, and that the reference interfaces lack.
format: 1
errors:
  - name: DoorFault
    codes: [{ name: Locked, code: 1, message: locked }, { name: Jammed, code: 2, message: jammed }]
  - name: LoadFault
    codes:
      - { name: Empty, code: 1, message: empty }
      - { name: TooHeavy, code: 2, message: too heavy, fields: [{ name: excess_mass, type: u32 }] }
interfaces:
  - name: Crane
    constructors:
      - { name: new, params: [{ name: reach, type: u16 }] }
      - { name: folded }
      - { name: with_hook, params: [{ name: hook_size, type: u16 }] }
    methods:
      - { name: lift, params: [{ name: mass, type: usize }], return: isize, throws: LoadFault }
    statics:
      - { name: nearest, return: "Crane?" }
callbacks:
  - name: Foreman
    methods:
      - { name: inspect, params: [{ name: crane, type: Crane }], return: u8, throws: LoadFault }
functions:
  - { name: open_door, throws: DoorFault }
  - { name: weigh, params: [{ name: masses, type: "[u32]" }], return: "[f64]" }
  - { name: label, params: [{ name: labels, type: "[string]" }], return: "[string]" }
  - { name: hire, params: [{ name: foreman, type: Foreman }] }
