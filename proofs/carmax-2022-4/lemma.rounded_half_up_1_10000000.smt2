; Lemma: the contract rounded_half_up_1_10000000 is true.
(set-logic QF_LIRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/10000000.
(define-fun rounded_half_up_1_10000000 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 20000000.0)) r) (<= r (+ x (/ 1.0 20000000.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 20000000.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 20000000.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
(declare-const r Real)
(declare-const x Real)
(declare-const r_units Int)
(assert (= r (* (/ 1.0 10000000.0) (to_real r_units))))
(assert (=> (>= x 0.0) (and (< (- x (/ 1.0 20000000.0)) r) (<= r (+ x (/ 1.0 20000000.0))))))
(assert (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 20000000.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 20000000.0))))))
(assert (not (rounded_half_up_1_10000000 r x)))
(check-sat)
