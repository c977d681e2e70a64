; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The values.
(declare-const v6_parameter_multiple Real)
(define-fun v7 () Bool (<= 1.0 v6_parameter_multiple))
(define-fun v9 () Bool (<= v6_parameter_multiple 3.0))
(declare-const v48 Real) (assert (= v48 (* 500000.0 v6_parameter_multiple))) ; investor.original
(declare-const v49 Real) ; investor.original
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v49 v48))
; What is given.
(assert v7)
(assert v9)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v49 v49)))
(assert (not goal0))
(check-sat)
