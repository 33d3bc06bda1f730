format: 1
records:
  - { name: Reading, fields: [{ name: channel, type: u32 }] }
callbacks:
  - name: Watcher
    methods:
      - { name: measured, params: [{ name: reading, type: Reading }, { name: levels, type: "[f64]" }] }
      - { name: stopped }
functions:
  - { name: watch, params: [{ name: watcher, type: Watcher }] }
