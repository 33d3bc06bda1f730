# yaml-language-server: $schema=interface.schema.json
format: 1
records:
  - name: CounterLease
    fields: [{ name: leased_counter, type: TicketCounter }, { name: lease_days, type: u32 }]
interfaces:
  - name: TicketCounter
    constructors:
      - { name: starting_at, params: [{ name: first_ticket, type: u32 }] }
    methods:
      - { name: next_ticket, return: u32 }
      - { name: swap_with, params: [{ name: other_counter, type: "TicketCounter?" }], return: "TicketCounter?" }
    statics:
      - { name: longest_queue, return: u16 }
  - name: VectorUnit
    align: 64
    constructors:
      - { name: power_up }
    methods:
      - { name: lane_total, return: u8 }
functions:
  - name: renew_lease
    params: [{ name: old_lease, type: CounterLease }, { name: spare_counters, type: "[TicketCounter]" }]
    return: CounterLease
