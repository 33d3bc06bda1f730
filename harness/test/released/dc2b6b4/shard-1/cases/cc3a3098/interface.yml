format: 1
functions:
  - name: add
    return: i32
