format: 1
callbacks:
  - { name: Scribe, methods: [{ name: spell, params: [{ name: n, type: i32 }], return: string }] }
functions:
  - { name: dictate, params: [{ name: scribe, type: Scribe }] }
