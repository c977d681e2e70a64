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
(declare-const v6_parameter_advance_rate Real)
(define-fun v8 () Bool (<= (/ 1.0 2.0) v6_parameter_advance_rate))
(define-fun v9 () Bool (<= v6_parameter_advance_rate 1.0))
(declare-const v11_parameter_reserve_amount Real)
(define-fun v12 () Bool (<= 0.0 v11_parameter_reserve_amount))
(define-fun v14 () Bool (<= v11_parameter_reserve_amount 1000000.0))
(declare-const v245 Real) ; reserve.original
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v245 v11_parameter_reserve_amount))
; What is given.
(assert v8)
(assert v9)
(assert v12)
(assert v14)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v245)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 0.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 0.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 8000000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 0.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 1000000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 0.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7)))
(check-sat)
