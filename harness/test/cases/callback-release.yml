format: 1
callbacks:
  - { name: Listener0, methods: [{ name: release }] }
functions:
  - { name: fn0, params: [{ name: p0, type: Listener0 }] }
