format: 1
functions:
  - { name: get_total, async: true, return: i32 }
