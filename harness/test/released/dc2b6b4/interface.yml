format: 1
customs:
  - name: CouponText
    repr: string
  - name: OrderNumber
    repr: u64
  - name: Ticks
    repr: u16
records:
  - name: LoyaltyCard
    doc: "A card that collects points."
    fields: [{ name: point_balance, type: i32, doc: "The points not yet spent." }]
  - name: JournalLine
    fields: [{ name: line_number, type: u32 }, { name: line_text, type: string }]
  - name: CounterLease
    fields: [{ name: leased_counter, type: TicketCounter }, { name: lease_days, type: u32 }]
  - name: WireHeader
    packed: true
    fields: [{ name: flags, type: u8 }, { name: sequence, type: u32 }, { name: ticks, type: Ticks }]
  - name: Lanes
    align: 32
    fields: [{ name: weights, type: "[f32; 3]" }, { name: mask, type: u8 }]
  - name: Stamped
    generic: true
    fields: [{ name: reading, type: f64 }, { name: stamp, type: i32 }]
  - name: Board
    fields: [{ name: cells, type: "[[u8; 3]; 2]" }, { name: corner, type: "[i16; 2]?" }]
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
  - name: MenuBranch
    fields: [{ name: branch_title, type: string }, { name: sub_menus, type: "[MenuBranch]" }]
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
  - name: Slope
    tag: i8
    variants: [{ name: Falling, value: -1 }, { name: Level, value: 0 }, { name: Rising, value: 1 }]
  - name: Opcode
    tag: u8
    layout: compact
    variants: [{ name: Halt }, { name: Jump, fields: [{ name: near_by, type: u8 }, { name: distance, type: i32 }] }]
  - name: Sample
    layout: union
    variants:
      - { name: Whole, fields: [{ name: amount, type: i64 }] }
      - { name: Halves, fields: [{ name: low, type: f32 }, { name: high, type: f32 }] }
      - { name: Missing }
  - name: SettingTree
    variants:
      - { name: PlainSetting, fields: [{ name: setting_amount, type: i64 }] }
      - { name: SettingGroup, fields: [{ name: inner_settings, type: "{string:SettingTree}" }] }
errors:
  - name: MirrorFault
    codes: [{ name: MirrorDown, code: 1, message: "the mirror does not answer" }]
  - name: QuoteFault
    codes: [{ name: MarketShut, code: 1, message: "the market is shut" }]
  - name: BookingFault
    codes:
      - { name: SoldOut, code: 1, message: "no seats are left" }
      - name: SeatTaken
        code: 20
        message: "the seat is taken"
        fields: [{ name: seat_number, type: u16 }, { name: holder_name, type: string }]
interfaces:
  - name: TicketCounter
    constructors: [{ name: starting_at, params: [{ name: first_ticket, type: u32 }] }]
    methods:
      - { name: next_ticket, return: u32 }
      - { name: swap_with, params: [{ name: other_counter, type: "TicketCounter?" }], return: "TicketCounter?" }
    statics: [{ name: longest_queue, return: u16 }]
  - name: VectorUnit
    align: 64
    constructors: [{ name: power_up }]
    methods: [{ name: lane_total, return: u8 }]
callbacks:
  - name: UploadWatcher
    methods:
      - name: on_progress
        params: [{ name: sent_so_far, type: u64 }, { name: stage_name, type: string }]
        return: bool
      - { name: on_finished }
  - name: PriceSource
    methods:
      - { name: quote_price, params: [{ name: ticker_names, type: "[string]" }], return: string, throws: QuoteFault }
  - name: SpellChecker
    methods: [{ name: check_word, params: [{ name: typed_word, type: string }], return: bool, throws: any }]
functions:
  - name: hash_document
    params:
      - { name: document_title, type: string, borrowed: true }
      - { name: document_blob, type: bytes, borrowed: true }
    return: u64
  - name: redeem_coupon
    params: [{ name: coupon_text, type: CouponText }]
    return: OrderNumber
  - name: print_invoice
    params:
      - { name: invoice_number, type: u32 }
      - { name: copy_total, type: i32, default: 2 }
      - { name: footer_text, type: string, default: "Thank you" }
      - { name: in_colour, type: bool, default: true }
    return: bool
  - name: legacy_checkout
    deprecated: "Use print_invoice."
    return: i32
  - name: top_up_card
    doc: "Adds points to a card.\n\nThe old card stays as it was."
    params: [{ name: old_card, type: LoyaltyCard, doc: "The card to start from." }]
    return: LoyaltyCard
  - name: fetch_headline
    params: [{ name: feed_name, type: string }]
    return: string
    async: true
  - name: sync_mirror
    params: [{ name: mirror_number, type: i32 }]
    throws: MirrorFault
    async: true
  - name: wait_for_ferry
    params: [{ name: pier_number, type: u32 }]
    return: i32
    async: true
    cancellable: true
  - name: upload_archive
    params: [{ name: archive_blob, type: bytes }, { name: upload_watcher, type: UploadWatcher }]
    return: u32
  - name: watch_uploads
    params: [{ name: spare_watcher, type: "UploadWatcher?" }]
  - name: price_basket
    params: [{ name: price_source, type: PriceSource }]
    return: f64
  - name: proof_letter
    params: [{ name: spell_checker, type: SpellChecker }]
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
  - name: book_seat
    params: [{ name: guest_name, type: string }]
    return: string
    throws: BookingFault
  - name: drop_booking
    params: [{ name: booking_number, type: u64 }]
    throws: BookingFault
  - name: parse_timetable
    params: [{ name: timetable_text, type: string }]
    return: i32
    throws: any
  - name: stream_primes
    params: [{ name: prime_ceiling, type: u32 }]
    return: "iter<u32>"
  - name: stream_journal
    return: "iter<JournalLine>"
  - name: renew_lease
    params: [{ name: old_lease, type: CounterLease }, { name: spare_counters, type: "[TicketCounter]" }]
    return: CounterLease
  - name: relay_header
    params: [{ name: header, type: WireHeader }]
    return: WireHeader
  - name: blend_lanes
    params: [{ name: lead, type: u8 }, { name: lanes, type: Lanes }]
    return: Lanes
  - name: restamp
    params: [{ name: stamped, type: Stamped }]
    return: Stamped
  - name: turn_board
    params: [{ name: board, type: Board }]
    return: Board
  - name: flip_slope
    params: [{ name: slope, type: Slope }]
    return: Slope
  - name: next_opcode
    params: [{ name: opcode, type: Opcode }]
    return: Opcode
  - name: resample
    params: [{ name: sample, type: Sample }]
    return: Sample
  - name: clamp_level
    params:
      - { name: level, type: u32 }
      - { name: ceiling, type: u32, default: 4000000000, constant: true }
      - { name: gain, type: f32, default: 0.5, constant: true }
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
  - name: prune_menu
    params: [{ name: whole_menu, type: MenuBranch }]
    return: MenuBranch
  - name: merge_settings
    params: [{ name: base_settings, type: SettingTree }]
    return: SettingTree
  - name: reset_meter
  - name: mix_signed
    params:
      - { name: tiny_step, type: i8 }
      - { name: small_step, type: i16 }
      - { name: wide_step, type: i32 }
      - { name: huge_step, type: i64 }
    return: i64
  - name: mix_unsigned
    params:
      - { name: tiny_tally, type: u8 }
      - { name: small_tally, type: u16 }
      - { name: wide_tally, type: u32 }
      - { name: huge_tally, type: u64 }
    return: u64
  - name: blend_gain
    params: [{ name: coarse_gain, type: f32 }, { name: fine_gain, type: f64 }]
    return: f32
  - name: toggle_lamp
    params: [{ name: lamp_lit, type: bool }]
    return: bool
  - name: trim_offset
    params: [{ name: raw_offset, type: f64 }]
    return: i8
  - name: count_slots
    params: [{ name: slot_total, type: usize }, { name: slot_shift, type: isize }]
    return: usize
  - name: greet_visitor
    params: [{ name: visitor_name, type: string }]
    return: string
  - name: pack_payload
    params: [{ name: raw_payload, type: bytes }]
    return: bytes
  - name: measure_caption
    params: [{ name: caption_text, type: string }, { name: font_blob, type: bytes }, { name: font_points, type: u8 }]
    return: f64
