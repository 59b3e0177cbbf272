# Model-labelled, from 3.2, 3.3 and 9.4.
facts: {quantity: 20, storeys: 6, wind_m_s: 24}
cases:

  # 24²/16 = 36; 20²/16 = 25, so 30 governs; from 8 storeys, 1.5 × 36 = 54.
  - {item: cavity_height, class: dominant, waivable: true, conforms: [36, 37], misses: [35.9], required: 1}
  - {item: cavity_height, facts: {wind_m_s: 20}, conforms: [30, 31], misses: [29.9]}
  - {item: cavity_height, facts: {storeys: 8, height_factor: 1.5}, conforms: [54, 55], misses: [53.9]}
  - {item: cavity_height, facts: {storeys: 7, height_factor: 1.5}, conforms: [36, 37], misses: [35.9]}
  - {item: cavity_height, facts: {storeys: 8}, readings: [100], verdict: incomplete}
  - {item: cavity_height, facts: {storeys: null}, readings: [100], verdict: incomplete}
  - {item: cavity_height, facts: {wind_m_s: null}, readings: [100], verdict: incomplete}

  # A tenth of the joints, and at least one.
  - {item: spray_test, class: dominant, waivable: false, conforms: [true], misses: [false], required: 2}
  - {item: spray_test, facts: {quantity: 21}, required: 3}
  - {item: spray_test, facts: {quantity: 4}, required: 1}
  - {item: spray_duration, class: dominant, waivable: false, conforms: [10, 11], misses: [9.9], required: 1}
  - {item: spray_temperature, class: dominant, waivable: false, conforms: [5, 6], misses: [4.9], required: 1}
  - {item: spray_temperature, misses: [-10]}

  # The rest.
  - {item: sealed_joint_width, class: advisory, waivable: true, conforms: [19, 20], misses: [20.1]}
  - {item: sealant_depth, class: general, waivable: true, conforms: [20, 21], misses: [19.9]}
  - {item: sealant_cover, class: general, waivable: true, conforms: [15, 16], misses: [14.9]}
  - {item: floor_joint_coats, class: general, waivable: true, conforms: [2, 3], misses: [1]}
  - {item: leaks_repaired, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: all_joints_treated, class: general, waivable: false, conforms: [true], misses: [false]}
  - {item: profiles_intact, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: vertical_cavity, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: horizontal_cavity, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: pointing, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: cross_joints, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: primer, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: sealant, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: joint_insulation, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: thermal_bridges, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: pipe_sleeves, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: joint_form, class: advisory, waivable: true, conforms: [true], misses: [false]}
  - {item: plinth_step, class: advisory, waivable: true, conforms: [true], misses: [false]}
