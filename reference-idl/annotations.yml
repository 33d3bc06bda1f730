# yaml-language-server: $schema=interface.schema.json
format: 1
customs:
  - { name: OrderNumber, repr: u64 }
  - { name: CouponText, repr: string }
records:
  - name: LoyaltyCard
    doc: A card that collects points.
    fields: [{ name: point_balance, type: i32, doc: The points not yet spent. }]
functions:
  - name: hash_document
    params: [{ name: document_title, type: string, borrowed: true }, { name: document_blob, type: bytes, borrowed: true }]
    return: u64
  - name: redeem_coupon
    params: [{ name: coupon_text, type: CouponText }]
    return: OrderNumber
  - name: print_invoice
    params:
      - { name: invoice_number, type: u32 }
      - { name: copy_total, type: i32, default: 2 }
      - { name: footer_text, type: string, default: Thank you }
      - { name: in_colour, type: bool, default: true }
    return: bool
  - name: legacy_checkout
    deprecated: Use print_invoice.
    return: i32
  - name: top_up_card
    doc: |-
      Adds points to a card.

      The old card stays as it was.
    params: [{ name: old_card, type: LoyaltyCard, doc: The card to start from. }]
    return: LoyaltyCard
