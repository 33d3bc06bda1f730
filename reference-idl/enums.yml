# yaml-language-server: $schema=interface.schema.json
format: 1
enums:
  - name: ShippingSpeed
    variants: [{ name: SameDay }, { name: NextDay }, { name: SlowBoat }]
  - name: FloorLevel
    variants: [{ name: CarPark, value: -2 }, { name: FrontLobby, value: 0 }, { name: RoofGarden, value: 70000 }]
  - name: PaymentChoice
    variants:
      - { name: CashOnDelivery }
      - { name: GiftVoucher, fields: [{ name: voucher_text, type: string }] }
      - { name: BankTransfer, fields: [{ name: branch_number, type: u32 }, { name: payer_note, type: "string?" }] }
functions:
  - name: upgrade_shipping
    params: [{ name: booked_speed, type: ShippingSpeed }]
    return: ShippingSpeed
  - name: call_lift
    params: [{ name: wanted_floor, type: FloorLevel }]
    return: FloorLevel
  - name: settle_payment
    params: [{ name: offered_payment, type: PaymentChoice }]
    return: PaymentChoice
  - name: list_payments
    params: [{ name: speed_filter, type: "ShippingSpeed?" }]
    return: "[PaymentChoice]"
