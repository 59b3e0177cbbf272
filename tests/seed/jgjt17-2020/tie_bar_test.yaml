# Model-labelled, from GB 50203 9.2.3.
facts: {quantity: 90}
cases:
  - item: pull_test
    class: dominant
    verdict: incomplete
    figures: {proof_load_kn: 6}
    conforms:
      - &ok {load_kn: 6.0, end_load_kn: 6.0, hold_s: 120, slip: false, damage: false}
      - {<<: *ok, end_load_kn: 5.7}
    misses:
      - &bad {<<: *ok, slip: true}
      - {<<: *ok, damage: true}
      - {<<: *ok, end_load_kn: 5.69}
  - {item: pull_test, readings: [*ok, *ok, *ok, *ok, {<<: *ok, load_kn: 5.99, end_load_kn: 5.99}], verdict: incomplete}
  - {item: pull_test, readings: [*ok, *ok, *ok, *ok, {<<: *ok, hold_s: 119}], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 3}, required: 3}
  - {item: pull_test, facts: {quantity: 90}, required: 5}
  - {item: pull_test, facts: {quantity: 91}, required: 8}
  - {item: pull_test, facts: {quantity: 150}, required: 8}
  - {item: pull_test, facts: {quantity: 151}, required: 13}
  - {item: pull_test, facts: {quantity: 280}, required: 13}
  - {item: pull_test, facts: {quantity: 281}, required: 20}
  - {item: pull_test, facts: {quantity: 500}, required: 20}
  - {item: pull_test, facts: {quantity: 501}, required: 32}
  - {item: pull_test, facts: {quantity: 1200}, required: 32}
  - {item: pull_test, facts: {quantity: 1201}, required: 50}
  - {item: pull_test, facts: {quantity: 3200}, required: 50}
  - {item: pull_test, facts: {quantity: 3201}, required: null}
  # On a short sample the failures allowed leave it open, and one more fails it
  - {item: pull_test, facts: {quantity: 90}, readings: [*bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 150}, readings: [*bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 150}, readings: [*bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 280}, readings: [*bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 280}, readings: [*bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 500}, readings: [*bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 500}, readings: [*bad, *bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 1200}, readings: [*bad, *bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 1200}, readings: [*bad, *bad, *bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 3200}, readings: [*bad, *bad, *bad, *bad, *bad], verdict: incomplete}
  - {item: pull_test, facts: {quantity: 3200}, readings: [*bad, *bad, *bad, *bad, *bad, *bad], verdict: fail}
  - {item: pull_test, facts: {quantity: 150}, readings: [*bad, *ok, *ok, *ok, *ok, *ok, *ok, *ok], verdict: pass}
  - {item: pull_test, facts: {sample_size: 20}, readings: [*ok, *ok, *ok, *ok, *ok], required: 20, verdict: incomplete}
  - {item: pull_test, facts: {sample_size: 20}, readings: [*bad], verdict: fail}
