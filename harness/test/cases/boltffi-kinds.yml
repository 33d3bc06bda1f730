# One signature for each of BoltFFI's further kinds of type and parameter. Every lane gets them right.
format: 1
records:
  - { name: Retry, fields: [{ name: first, type: bool }, { name: tries, type: i32, default: 5021 }] }
functions:
  - { name: created, return: timestamp }
  - { name: wait_for, params: [{ name: pause, type: duration }] }
  - { name: shift, params: [{ name: times, type: "[timestamp]" }], return: "duration?" }
  - { name: retry_with, params: [{ name: retry, type: Retry }] }
  - { name: listen, params: [{ name: open, type: bool }, { name: port, type: i32, default: 8043 }] }
  - { name: resize, params: [{ name: open, type: bool }, { name: most, type: i32, default: 4095, constant: true }] }
