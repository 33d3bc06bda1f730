# A name that some language must escape or recase, in each position.
format: 1
records:
  - { name: HTTPReply, fields: [{ name: class, type: i32 }, { name: camelCase, type: string }] }
enums:
  - { name: Mode, variants: [{ name: Default }, { name: ALL_CAPS }] }
errors:
  - { name: Trouble, codes: [{ name: IOFault, code: 1, message: failed }] }
interfaces:
  - name: URLStore
    methods: [{ name: delete, params: [{ name: n, type: i32 }], return: i32 }]
callbacks:
  - { name: Watcher, methods: [{ name: switch, params: [{ name: n, type: i32 }], return: i32 }] }
functions:
  - { name: import, params: [{ name: n, type: i32 }], return: i32 }
  - { name: reply_to, params: [{ name: given, type: HTTPReply }], return: HTTPReply }
  - { name: next_mode, params: [{ name: given, type: Mode }], return: Mode }
  - { name: try_it, throws: Trouble }
  - { name: watch_with, params: [{ name: watcher, type: Watcher }] }
