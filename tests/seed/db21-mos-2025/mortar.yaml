# Model-labelled, from tables 3.2.10 and 3.2.11, 6.2 and appendix B. For MG10, 1.10 × 10 = 11 and 0.85 × 10 = 8.5 MPa.
facts: {use: masonry, grade: MG10}
cases:
  - {item: product_strength, class: dominant, waivable: false, verdict: incomplete, conforms: [10, 11], misses: [9.9]}
  - {item: product_strength, facts: {grade: MG5}, conforms: [5], misses: [4.9]}
  - {item: product_strength, facts: {grade: MG7.5}, conforms: [7.5], misses: [7.4]}
  - {item: product_strength, facts: {grade: MG15}, conforms: [15], misses: [14.9]}
  - {item: product_strength, facts: {use: plaster, grade: MG20}, conforms: [20], misses: [19.9]}
  - {item: water_retention, class: dominant, waivable: false, verdict: incomplete, conforms: [99, 99.5], misses: [98.9]}
  - {item: water_retention, facts: {use: plaster}, conforms: [99], misses: [98.9]}
  - {item: bond_strength, class: dominant, waivable: false, verdict: incomplete, conforms: [0.40, 0.41], misses: [0.39]}
  - {item: bond_strength, facts: {grade: MG5}, conforms: [0.30], misses: [0.29]}
  - {item: bond_strength, facts: {grade: MG7.5}, conforms: [0.35], misses: [0.34]}
  - {item: bond_strength, facts: {grade: MG15}, conforms: [0.45], misses: [0.44]}
  - {item: bond_strength, facts: {grade: MG20}, conforms: [0.45], misses: [0.44]}
  - {item: bond_strength, facts: {use: plaster, grade: MG5}, conforms: [0.25], misses: [0.24]}
  - {item: bond_strength, facts: {use: plaster, grade: MG7.5}, conforms: [0.30], misses: [0.29]}
  - {item: bond_strength, facts: {use: plaster, grade: MG10}, conforms: [0.40], misses: [0.39]}
  - {item: bond_strength, facts: {use: plaster, grade: MG15}, conforms: [0.45], misses: [0.44]}
  - {item: bond_strength, facts: {use: plaster, grade: MG20}, conforms: [0.45], misses: [0.44]}
  - {item: bond_strength, facts: {use: thin_plaster, grade: MG5}, conforms: [0.25], misses: [0.24]}
  - {item: bond_strength, facts: {use: null, grade: MG5}, readings: [0.27], verdict: incomplete}
  - {item: shrinkage, class: dominant, waivable: true, verdict: incomplete, conforms: [0.19, 0.20], misses: [0.21]}
  - {item: frost_strength_loss, class: dominant, waivable: true, verdict: incomplete, conforms: [24, 25], misses: [25.1]}
  - {item: frost_mass_loss, class: dominant, waivable: true, verdict: incomplete, conforms: [0.5, 5], misses: [5.1]}

  - {item: cube_strength, class: dominant, waivable: false, verdict: incomplete, conforms: [11, 12], misses: [10.9]}
  - {item: cube_strength, readings: [10.9, 14], verdict: fail}
  - {item: cube_strength, readings: [8.5, 12, 12.5], verdict: pass, figures: {mean_mpa: 11}}
  - {item: cube_strength, readings: [8.5, 12, 12.4], verdict: fail}
  - {item: cube_strength, readings: [8.4, 14, 14], verdict: fail}
  - {item: cube_strength, facts: {planned_groups: 3}, readings: [9, 12], verdict: incomplete}
  - {item: cube_strength, facts: {planned_groups: 3}, readings: [8.4], verdict: fail}
  # 1.35 × 45 kN / 70.7² is 12.15, so 12.2; 44 kN gives 11.9 and 46 kN gives 12.4.
  - {item: cube_strength, readings: [{loads_kn: [44, 45, 46]}], verdict: pass, figures: {groups_mpa: [12.2]}}
  - {item: cube_strength, readings: [{cubes_mpa: [11.9, 12, 13.8]}, {cubes_mpa: [11.9, 12, 13.9]}], figures: {groups_mpa: [12.6, 12]}}
  - {item: cube_strength, readings: [{cubes_mpa: [10, 12, 14]}], verdict: retest}
  - {item: cube_strength, facts: {use: plaster}, verdict: not_applicable}

  # On two joints of 100 × 100 mm, 4,000 N is 0.2 MPa. Every run has that mean, so 3,200 and 4,800 N are just kept.
  - {item: joint_shear, class: dominant, required: 12, waivable: true, verdict: incomplete}
  - item: joint_shear
    readings: [&mid {load_n: 4000, width_mm: 100, length_mm: 100}, *mid, *mid, *mid, *mid, *mid, *mid, *mid, *mid, *mid,
      {<<: *mid, load_n: 3200}, {<<: *mid, load_n: 4800}]
    verdict: recorded
    figures: {mean_mpa: 0.2, kept: 12}
  - item: joint_shear
    readings: [*mid, *mid, *mid, *mid, *mid, *mid, &low {<<: *mid, load_n: 3199}, *low, *low, &high {<<: *mid, load_n: 4801}, *high, *high]
    verdict: recorded
    figures: {mean_mpa: 0.2, kept: 6}
  - item: joint_shear
    readings: [*mid, *mid, *mid, *mid, *mid, *low, *low, *low, *low, *high, *high, {<<: *mid, load_n: 5602}]
    verdict: retest
    figures: {kept: 5}
  - {item: joint_shear, facts: {use: plaster}, verdict: not_applicable}

  # Supplementary
  - {item: grade_for_use, class: advisory, verdict: unchecked}
  - {item: grade_for_use, facts: {wall: exterior}, conforms: [{grade: MG10}, {grade: MG15}, {grade: MG20}], misses: [{grade: MG7.5}, {grade: MG5}]}
  - {item: grade_for_use, facts: {wall: interior}, conforms: [{grade: MG5}, {grade: MG20}]}
  - {item: grade_for_use, facts: {use: plaster}, verdict: not_applicable}
  - {item: air_content, class: dominant, waivable: true, verdict: unchecked, conforms: [19, 20], misses: [20.1]}
  - {item: air_content, facts: {use: plaster}, verdict: not_applicable}
  - {item: documents, class: dominant, waivable: false, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: admixtures_tested, class: dominant, waivable: true, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: no_mixing, class: dominant, waivable: false, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: made_to_instructions, class: general, waivable: false, verdict: unchecked, conforms: [true], misses: [false]}
  - {item: premixed, class: advisory, waivable: false, verdict: unchecked, conforms: [true], misses: [false]}
