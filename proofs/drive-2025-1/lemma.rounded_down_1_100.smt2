; Lemma: the contract rounded_down_1_100 is true.
(set-logic QF_LIRA)
(set-info :status unsat)
; r is x rounded down to a multiple of 1/100.
(define-fun rounded_down_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 100.0)) r) (<= r x)))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 100.0)) (- r)) (<= (- r) (- x))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
(declare-const r Real)
(declare-const x Real)
(declare-const r_units Int)
(assert (= r (* (/ 1.0 100.0) (to_real r_units))))
(assert (=> (>= x 0.0) (and (< (- x (/ 1.0 100.0)) r) (<= r x))))
(assert (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 100.0)) (- r)) (<= (- r) (- x)))))
(assert (not (rounded_down_1_100 r x)))
(check-sat)
