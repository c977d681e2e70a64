; reserve_within_target: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_half_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
(declare-const v10_input_cash Real)
(declare-const v11_state_reserve Real)
(declare-const v13_state_senior_arrears Real)
(declare-const v15_state_agent_arrears Real)
(declare-const v17 Real) ; senior.accrued
(define-fun v18 () Bool (<= 0.0 v17))
(declare-const v19 Real) (assert (= v19 (+ v17 v13_state_senior_arrears))) ; senior.due
(declare-const v20 Real) (assert (= v20 (+ 1.0 v15_state_agent_arrears))) ; agent.due
(declare-const v21 Real) (assert (= v21 (+ v10_input_cash v11_state_reserve)))
(declare-const v22 Real) (assert (= v22 (+ v19 v20))) ; due at clause 1
(declare-const v23 Real) (assert (and (<= v23 v22) (<= v23 v21) (or (>= v23 v22) (>= v23 v21)))) ; paid at clause 1
(declare-const v49 Real) (assert (and (<= v49 v23) (<= v49 v10_input_cash) (or (>= v49 v23) (>= v49 v10_input_cash))))
(declare-const v50 Real) (assert (= v50 (- v23 v49)))
(declare-const v51 Real) (assert (= v51 (- v10_input_cash v49))) ; pot after clause 1
(define-fun v52 () Bool (<= 0.0 v51))
(declare-const v53 Real) (assert (= v53 (- v11_state_reserve v50))) ; reserve after clause 1
(define-fun v54 () Bool (<= 0.0 v53))
(declare-const v58 Real) (assert (= v58 (- 20.0 v53)))
(declare-const v59 Real) (assert (and (>= v59 v58) (>= v59 0.0) (or (<= v59 v58) (<= v59 0.0)))) ; due at clause 2
(declare-const v61 Real) (assert (and (<= v61 v59) (<= v61 v51) (or (>= v61 v59) (>= v61 v51)))) ; paid to reserve at clause 2
(declare-const v62 Real) (assert (= v62 (+ v53 v61))) ; reserve after clause 2
(define-fun v67 () Bool (<= 0.0 v61))
(define-fun v79 () Bool (<= v62 20.0))
(define-fun v103 () Bool (<= 0.0 v10_input_cash))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v17 v5_parameter_service))
(assert (in_order_half_up_1_100 v17 v5_parameter_service 20.0 20.0))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
(assert (<= v11_state_reserve 20.0))
(assert v18)
(assert v52)
(assert v54)
(assert v67)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v79))
(assert (not goal0))
(check-sat)
