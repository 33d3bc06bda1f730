# The fewest signatures with which an audit tries every pattern and every misuse.
format: 1
records:
  - { name: Lease, fields: [{ name: days, type: u32 }, { name: holder, type: string }] }
enums:
  - { name: Mode, variants: [{ name: Slow }, { name: Fast }] }
errors:
  - { name: StoreFault, codes: [{ name: Shut, code: 1, message: the store is shut }] }
callbacks:
  - { name: Watcher, methods: [{ name: on_step, params: [{ name: step_count, type: u32 }], return: u32 }] }
  - { name: Namer, methods: [{ name: name_of, params: [{ name: step_count, type: u32 }], return: string }] }
interfaces:
  - name: Store
    constructors: [{ name: open_at, params: [{ name: slot, type: u32 }] }]
    methods:
      - { name: total, params: [{ name: slot, type: u8 }], return: u32 }
      - { name: walk, params: [{ name: watcher, type: Watcher }], return: u32 }
      - { name: entries, return: "iter<u32>" }
      - { name: total_later, async: true, return: u32 }
functions:
  - { name: merge_into, params: [{ name: store, type: Store }, { name: mode, type: Mode }], return: u32 }
  - { name: pick_stores, params: [{ name: stores, type: "[Store]" }], return: "[Store]" }
  - { name: renew, params: [{ name: lease, type: Lease }], return: Lease }
  - { name: rename, params: [{ name: title, type: string }], return: string }
  - { name: shut_down, throws: StoreFault }
  - { name: ask_name, params: [{ name: namer, type: Namer }] }
  - { name: wait_for, params: [{ name: title, type: string }], async: true, cancellable: true, return: string }
