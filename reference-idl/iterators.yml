# yaml-language-server: $schema=interface.schema.json
format: 1
records:
  - name: JournalLine
    fields: [{ name: line_number, type: u32 }, { name: line_text, type: string }]
functions:
  - name: stream_primes
    params: [{ name: prime_ceiling, type: u32 }]
    return: "iter<u32>"
  - name: stream_journal
    return: "iter<JournalLine>"
