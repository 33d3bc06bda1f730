format: 1
enums:
  - name: Shade
    variants: [{ name: Light, value: 0 }, { name: Dark, value: 1 }]
callbacks:
  - name: Visitor
    methods: [{ name: visit, params: [{ name: depth, type: i32 }], return: bool }]
interfaces:
  - name: Tree
    methods:
      - { name: height, return: u32 }
      - { name: walk, params: [{ name: visitor, type: Visitor }] }
      - { name: leaves, return: "iter<string>" }
functions:
  - { name: paint, params: [{ name: shade, type: Shade }, { name: coats, type: u8 }, { name: label, type: string }], return: string }
  - { name: grow, return: Tree }
