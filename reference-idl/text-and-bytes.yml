# yaml-language-server: $schema=interface.schema.json
format: 1
functions:
  - name: greet_visitor
    params: [{ name: visitor_name, type: string }]
    return: string
  - name: pack_payload
    params: [{ name: raw_payload, type: bytes }]
    return: bytes
  - name: measure_caption
    params: [{ name: caption_text, type: string }, { name: font_blob, type: bytes }, { name: font_points, type: u8 }]
    return: f64
