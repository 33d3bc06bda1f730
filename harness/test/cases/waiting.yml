format: 1
functions:
  - { name: wait, async: true, cancellable: true, return: string }
