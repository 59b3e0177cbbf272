# Model-labelled, from 8.1.1, 8.1.3 and 8.2.2.
facts: {}
cases:
  - {item: block_stack_height, class: advisory, verdict: unchecked, conforms: [1.99, 2], misses: [2.01]}
  - {item: panel_stack_height, class: advisory, verdict: unchecked, conforms: [2.99, 3], misses: [3.01]}
  - {item: kept_dry, class: general, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: stack_labels, class: general, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: ventilation, class: general, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: panel_handling, class: general, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: sorted_stacks, class: advisory, verdict: unchecked, conforms: [true], misses: [false]}
