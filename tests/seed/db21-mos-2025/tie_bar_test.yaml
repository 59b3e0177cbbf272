# Model-labelled, from GB 50203 9.2.3, to which 7.1.1 and 7.1.2 lead. 5% of 6.0 kN is 0.3 kN.
facts: {quantity: 90}
cases:
  - item: pull_test
    class: dominant
    required: 5
    waivable: false
    figures: {proof_load_kn: 6}
    conforms:
      - &ok {load_kn: 6, end_load_kn: 6, hold_s: 120, slip: false, damage: false}
      - {<<: *ok, end_load_kn: 5.7}
    misses:
      - &bad {<<: *ok, slip: true}
      - {<<: *ok, damage: true}
      - {<<: *ok, end_load_kn: 5.69}
  - {item: pull_test, readings: [*ok, *ok, *ok, *ok, {<<: *ok, load_kn: 5.9, end_load_kn: 5.9}], verdict: incomplete, passed: 4}
  - {item: pull_test, readings: [*ok, *ok, *ok, *ok, {<<: *ok, hold_s: 119}], verdict: incomplete, passed: 4}
  - {item: pull_test, facts: {quantity: 3}, required: 3}
  - {item: pull_test, facts: {quantity: 3201}, readings: [*ok], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 91}, readings: [*bad, *ok, *ok, *ok, *ok, *ok, *ok, *ok], verdict: pass}
  - {item: pull_test, facts: {sample_size: 8}, required: 8, readings: [*bad, *ok, *ok, *ok, *ok, *ok, *ok, *ok], verdict: fail}

  # Each band at both ends: the failures allowed leave a short sample open, and one more fails it.
  - {item: pull_test, facts: {quantity: 90}, required: 5, readings: [*bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 91}, required: 8, readings: [*bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 150}, required: 8, readings: [*bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 151}, required: 13, readings: [*bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 280}, required: 13, readings: [*bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 281}, required: 20, readings: [*bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 500}, required: 20, readings: [*bad, *bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 501}, required: 32, readings: [*bad, *bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 1200}, required: 32, readings: [*bad, *bad, *bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 1201}, required: 50, readings: [*bad, *bad, *bad, *bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 3200}, required: 50, readings: [*bad, *bad, *bad, *bad, *bad, *bad], verdict: fail}
