# yaml-language-server: $schema=interface.schema.json
format: 1
records:
  - name: StreetAddress
    fields: [{ name: street_name, type: string }, { name: house_number, type: u16 }]
  - name: ParcelLabel
    fields:
      - { name: tracking_number, type: u64 }
      - { name: sent_to, type: StreetAddress }
      - { name: sent_from, type: "StreetAddress?" }
      - { name: handling_notes, type: "[string]" }
  - name: SensorSample
    fields:
      - { name: channel_number, type: u8 }
      - { name: peak_level, type: f64 }
      - { name: was_clipped, type: bool }
      - { name: drift_rate, type: f32 }
  - name: BlankReceipt
    fields: []
functions:
  - name: forward_parcel
    params: [{ name: old_label, type: ParcelLabel }]
    return: ParcelLabel
  - name: scale_sample
    params: [{ name: raw_sample, type: SensorSample }]
    return: SensorSample
  - name: group_addresses
    params: [{ name: all_addresses, type: "[StreetAddress]" }]
    return: "{string:StreetAddress}"
  - name: stamp_receipt
    params: [{ name: blank_receipt, type: BlankReceipt }]
    return: BlankReceipt
