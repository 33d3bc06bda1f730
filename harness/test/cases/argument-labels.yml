version: "0.13.0"
interfaces:
  - name: Store
    constructors:
      - { name: new, params: [{ name: file_path, type: string }, { name: repeat, type: "{i32:bool}" }] }
callbacks:
  - name: Watcher
    methods:
      - { name: changed, params: [{ name: class, type: string }, { name: old_value, type: "i32?" }], return: i32 }
functions:
  - { name: watch, params: [{ name: protocol, type: Watcher }] }
