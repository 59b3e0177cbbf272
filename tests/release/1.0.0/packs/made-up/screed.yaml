name: {zh: 找平层, en: Screed}
division: {zh: 地面, en: Floors}
sub_item: {zh: 找平层, en: Screed}
facts:
  span_mm: {like: span_mm}
  rooms: {name: {zh: 间数, en: Rooms}, type: count, range: [1, 100]}
sample: {clause: 1.0.2, basis: printed, rows: {share: 10%, of: rooms, at_least: 2}}
items:
  level:
    name: {zh: 标高, en: Level}
    method: {zh: 水准仪, en: Level}
    clause: 2.0.1
    basis: printed
    type: deviation
    class: general
    tolerance: true
    unit: mm
    range: [-99, 99]
    limit:
      - {when: {span_mm: {max: 6000}}, within: span_mm / 1000}
      - {plus_minus: 6}
