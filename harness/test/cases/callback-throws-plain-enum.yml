format: 1
errors:
  - name: Fault0
    plain: true
    codes:
      - { name: Code0, code: 1, message: "failure number 0" }
      - { name: Code1, code: 2, message: "failure number 1" }
callbacks:
  - name: Listener0
    methods:
      - { name: m0, return: u8, throws: Fault0 }
functions:
  - name: fn0
    params: [{ name: p0, type: Listener0 }]
