format: 1
functions:
  - { name: read_level, return: i16 }
