format: 1
functions:
  - name: fn0
    return: "{string:i32}"
