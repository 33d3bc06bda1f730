format: 1
options:
  generators.ruby.module_name: SampleApi
  generators.python.import_name: sample_api
functions:
  - { name: twice, params: [{ name: n, type: i32 }], return: i32 }
