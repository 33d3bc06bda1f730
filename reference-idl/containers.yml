# yaml-language-server: $schema=interface.schema.json
format: 1
functions:
  - name: find_nickname
    params: [{ name: account_number, type: "u32?" }]
    return: "string?"
  - name: sort_readings
    params: [{ name: raw_readings, type: "[f64]" }]
    return: "[i16]"
  - name: tally_words
    params: [{ name: known_words, type: "[string]" }]
    return: "{string:u64}"
  - name: merge_shelves
    params: [{ name: shelf_labels, type: "{i32:[string?]}" }, { name: spare_rows, type: "[[bool]]?" }]
    return: "[{string:bytes}]"
