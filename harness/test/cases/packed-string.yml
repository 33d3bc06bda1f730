# .NET lays these out in one way in memory, and in another when it marshals them.
format: 1
records:
  - { name: Tight, packed: true, fields: [{ name: label, type: string }, { name: a, type: i32 }, { name: b, type: i32 }] }
  - { name: Loose, fields: [{ name: label, type: string }, { name: a, type: i32 }, { name: b, type: i32 }] }
functions:
  - { name: take, params: [{ name: tight, type: Tight }, { name: loose, type: Loose }] }
