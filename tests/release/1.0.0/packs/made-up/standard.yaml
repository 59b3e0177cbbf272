format: 1
version: "1"
code: MADE-UP 1
name: {zh: 虚构的示例标准, en: A made-up standard}
acceptance: {pass_rate: 80, cap: 1.5, beyond_cap: fail, clause: 1.0.1, basis: printed}
shared:
  facts:
    span_mm: {name: {zh: 跨度, en: Span}, type: number, unit: mm, range: [1, 9000], per_reading: true}
