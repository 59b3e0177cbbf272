lots:
  - name: 3 mm over 3 m is on the limit
    standard: made-up
    kind: screed
    facts: {span_mm: 3000, rooms: 20}
    readings:
      level: [{design: 100, measured: 103}, {value: -6, span_mm: 7000, location: B/3}]
  - name: a wall whose top was closed after 13 days
    standard: JGJ/T 17-2020
    kind: masonry
    building: 3号楼
    storey: 2层
    crew: 砌筑一班
    number: A-1
    inspected_on: 2026-04-20
    facts: {load_bearing: false, joint: thin}
    readings:
      no_mixing: [true]
      top_closure: [{start: 2026-04-05, end: 2026-04-18}]
    not_applicable: {window_offset: interior walls only}
    populations: {opening_size: 1}
    events: {masonry_finished: 2026-04-05}
  - name: plaster that rests on it
    standard: jgjt17-2020
    kind: plaster
    rests_on: [a wall whose top was closed after 13 days]
    events: {plaster_started: [{at: 2026-06-10, location: 201}]}
