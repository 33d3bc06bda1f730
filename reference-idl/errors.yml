# yaml-language-server: $schema=interface.schema.json
format: 1
errors:
  - name: BookingFault
    codes:
      - { name: SoldOut, code: 1, message: no seats are left }
      - name: SeatTaken
        code: 20
        message: the seat is taken
        fields: [{ name: seat_number, type: u16 }, { name: holder_name, type: string }]
functions:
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
