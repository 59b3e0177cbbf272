# Model-labelled, from table 9.3.13, 9.3, 7.2.7, 7.2.8, 7.3.4 and 4.4.1.
facts: {quantity: 50, storeys: 6, total_height_m: 18}
cases:
  - {item: no_serious_defect, class: dominant, waivable: false, conforms: [true], misses: [false]}
  - item: foundation_level
    class: general
    waivable: true
    conforms: [-10, 0, 10]
    misses: [-10.1, -15, 10.1, 15]
    beyond_cap: [-15.1, 15.1]
  - item: storey_height
    class: general
    waivable: false
    conforms: [-5, 0, 5]
    misses: [-5.1, -7.5, 5.1, 7.5]
    beyond_cap: [-7.6, 7.6]
  - item: axis_offset
    class: general
    waivable: false
    conforms: [-3, 0, 3]
    misses: [-3.1, -4.5, 3.1, 4.5]
    beyond_cap: [-4.6, 4.6]
  - item: plumb
    class: general
    waivable: false
    conforms: [-5, 0, 5]
    misses: [-5.1, -7.5, 5.1, 7.5]
    beyond_cap: [-7.6, 7.6]
  - item: slab_bearing_deviation
    class: general
    waivable: false
    conforms: [-10, 0, 10]
    misses: [-10.1, -15, 10.1, 15]
    beyond_cap: [-15.1, 15.1]
  - item: slab_step
    class: general
    waivable: false
    conforms: [-5, 0, 5]
    misses: [-5.1, -7.5, 5.1, 7.5]
    beyond_cap: [-7.6, 7.6]
  - item: joint_width
    class: general
    waivable: false
    conforms: [-8, -1.5, 5]
    misses: [-8.1, -12, 5.1, 7.5]
    beyond_cap: [-12.1, 7.6]
  - item: gable_lean
    class: general
    waivable: true
    conforms: [-2, 0, 2]
    misses: [-2.1, -3, 2.1, 3]
    beyond_cap: [-3.1, 3.1]
  - item: dowel_offset
    class: general
    waivable: false
    conforms: [-20, 0, 20]
    misses: [-20.1, -30, 20.1, 30]
    beyond_cap: [-30.1, 30.1]
  - item: shaft_axis_offset
    class: general
    waivable: true
    conforms: [-3, 0, 3]
    misses: [-3.1, -4.5, 3.1, 4.5]
    beyond_cap: [-4.6, 4.6]
  - item: shaft_plumb
    class: general
    waivable: true
    conforms: [-3, 0, 3]
    misses: [-3.1, -4.5, 3.1, 4.5]
    beyond_cap: [-4.6, 4.6]
    required: 5
  - item: shaft_plumb_total
    class: general
    waivable: true
    conforms: [-10, 0, 10]
    misses: [-10.1, -15, 10.1, 15]
    beyond_cap: [-15.1, 15.1]
    required: 1

  # H/2000 is 9 mm for 18 m and 17.5 mm for 35 m. High-rise begins at 8 storeys.
  - item: plumb_total
    class: general
    waivable: true
    conforms: [-9, 0, 9]
    misses: [-9.1, -13.5, 9.1, 13.5]
    beyond_cap: [-13.6, 13.6]
    required: 1
  - item: plumb_total
    facts: {total_height_m: 35}
    class: general
    waivable: true
    conforms: [-17.5, 0, 17.5]
    misses: [-17.6, -26.25, 17.6, 26.25]
    beyond_cap: [-26.35, 26.35]
  - {item: plumb_total, facts: {total_height_m: null}, readings: [0], verdict: incomplete}
  - item: building_height
    facts: {storeys: 7}
    class: general
    waivable: true
    conforms: [-40, 0, 40]
    misses: [-40.1, -60, 40.1, 60]
    beyond_cap: [-60.1, 60.1]
    required: 1
  - item: building_height
    facts: {storeys: 8}
    class: general
    waivable: true
    conforms: [-60, 0, 60]
    misses: [-60.1, -90, 60.1, 90]
    beyond_cap: [-90.1, 90.1]
  - {item: building_height, facts: {storeys: null}, readings: [0], verdict: incomplete}

  # A tenth of the panels, and at least three. A wild reading fails; it is not refused.
  - {item: plumb, facts: {quantity: 50}, required: 5}
  - {item: plumb, facts: {quantity: 51}, required: 6}
  - {item: plumb, facts: {quantity: 10}, required: 3}
  - {item: plumb, facts: {quantity: 2}, required: 2}
  - {item: plumb, beyond_cap: [300, -300]}

  # Outside the table.
  - item: shaft_clearance
    class: dominant
    waivable: true
    conforms: [0, 25, {design: 1800, measured: 1800}]
    misses: [-0.1, {design: 1800, measured: 1799}]
    required: 1
  - {item: setting_out, class: dominant, waivable: false, conforms: [-2, 0, 2], misses: [-2.1, 2.1], required: 1}
  - {item: bed_thickness, class: general, waivable: false, conforms: [19, 20], misses: [20.1], required: 1}
  - {item: sling_angle, class: advisory, waivable: false, conforms: [60, 61], misses: [59.9]}
  - {item: foundation_key_offset, class: dominant, waivable: true, conforms: [-20, 0, 20], misses: [-20.1, 20.1]}
  - {item: bed_mortar_grade, class: dominant, waivable: false, conforms: [10, 11], misses: [9.9]}
  - {item: bed_mortar_grade, facts: {winter: true}, conforms: [15, 16], misses: [14.9]}
  - item: slab_bearing
    facts: {wall_thickness_mm: 140}
    class: dominant
    waivable: false
    conforms: [40, 41]
    misses: [39.9]
  - {item: slab_bearing, facts: {wall_thickness_mm: 160, storeys: 8}, conforms: [50, 51], misses: [49.9]}
  - {item: slab_bearing, facts: {wall_thickness_mm: 150}, conforms: [50, 51], misses: [49.9]}
  - {item: slab_bearing, readings: [60], verdict: incomplete}
  - {item: landing_bearing, class: advisory, waivable: true, conforms: [100, 101], misses: [99.9]}
  - {item: flight_bearing, class: dominant, waivable: true, conforms: [80, 81], misses: [79.9]}
  - {item: expansion_joint_spacing, class: general, waivable: true, conforms: [64, 65], misses: [65.1]}

  # For 30 m, H/300 is 100 mm and H/200 is 150 mm; for 9 m both are under the least 60 mm.
  - item: seismic_gap
    facts: {intensity: "6", lower_height_m: 30}
    class: dominant
    waivable: true
    conforms: [100, 101]
    misses: [99.9]
  - {item: seismic_gap, facts: {intensity: "7", lower_height_m: 30}, conforms: [100, 101], misses: [99.9]}
  - {item: seismic_gap, facts: {intensity: "8", lower_height_m: 30}, conforms: [150, 151], misses: [149.9]}
  - {item: seismic_gap, facts: {intensity: "7", lower_height_m: 9}, conforms: [60, 61], misses: [59.9]}
  - {item: seismic_gap, facts: {intensity: "8", lower_height_m: 9}, conforms: [60, 61], misses: [59.9]}
  - {item: seismic_gap, facts: {lower_height_m: 9}, readings: [200], verdict: incomplete}
  - {item: seismic_gap, facts: {intensity: "8"}, readings: [200], verdict: incomplete}
  - {item: panels_accepted, class: dominant, waivable: false, conforms: [true], misses: [false]}
  - {item: bedding, class: dominant, waivable: false, conforms: [true], misses: [false]}
  - {item: joints_below, class: dominant, waivable: true, conforms: [true], misses: [false]}
  - {item: double_wall, class: dominant, waivable: true, conforms: [true], misses: [false]}
  - {item: bracing, facts: {braced: true}, class: dominant, waivable: false, conforms: [true], misses: [false]}
  - {item: bracing, verdict: not_applicable}
  - {item: joints_below, facts: {braced: true}, verdict: not_applicable}
  - {item: preparation, class: general, waivable: false, conforms: [true], misses: [false]}
  - {item: control_lines, class: general, waivable: false, conforms: [true], misses: [false]}
  - {item: placing, class: general, waivable: false, conforms: [true], misses: [false]}
  - {item: shaft_door, class: general, waivable: true, conforms: [true], misses: [false]}
  - {item: sequence, class: advisory, waivable: false, conforms: [true], misses: [false]}
  - {item: thick_bed, class: advisory, waivable: true, conforms: [true], misses: [false]}
