; non_negativity: it holds in any period.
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
(declare-const v8_input_loss Real)
(declare-const v9_state_deductible_used Real)
(declare-const v10_state_aggregate_used Real)
(declare-const v12_state_reinsurer_paid_before Real)
(declare-const v16 Real) (assert (and (<= v16 5000000.0) (<= v16 v8_input_loss) (or (>= v16 5000000.0) (>= v16 v8_input_loss)))) ; paid to cedent at clause 1
(declare-const v17 Real) (assert (= v17 (- v8_input_loss v16))) ; gross after clause 1
(define-fun v18 () Bool (<= 0.0 v17))
(define-fun v20 () Bool (<= 0.0 v16))
(declare-const v21 Real) (assert (= v21 (- 2000000.0 v9_state_deductible_used)))
(declare-const v22 Real) (assert (and (>= v22 v21) (>= v22 0.0) (or (<= v22 v21) (<= v22 0.0))))
(declare-const v26 Real) (assert (and (<= v26 10000000.0) (<= v26 v17) (or (>= v26 10000000.0) (>= v26 v17))))
(declare-const v27 Real) (assert (and (<= v27 v22) (<= v27 v26) (or (>= v27 v22) (>= v27 v26)))) ; paid to cedent at clause 2
(declare-const v30 Real) (assert (= v30 (- v17 v27))) ; gross after clause 2
(define-fun v31 () Bool (<= 0.0 v30))
(define-fun v33 () Bool (<= 0.0 v27))
(declare-const v34 Real) (assert (= v34 (- 10000000.0 v27)))
(define-fun v35 () Bool (<= 0.0 v34))
(declare-const v36 Real) (assert (= v36 (- 20000000.0 v10_state_aggregate_used)))
(declare-const v37 Real) (assert (and (>= v37 v36) (>= v37 0.0) (or (<= v37 v36) (<= v37 0.0))))
(declare-const v40 Real) (assert (and (<= v40 v34) (<= v40 v30) (or (>= v40 v34) (>= v40 v30))))
(declare-const v41 Real) (assert (and (<= v41 v37) (<= v41 v40) (or (>= v41 v37) (>= v41 v40)))) ; paid to reinsurer at clause 3
(declare-const v43 Real) (assert (= v43 (- v30 v41))) ; gross after clause 3
(define-fun v45 () Bool (<= 0.0 v43))
(define-fun v47 () Bool (<= 0.0 v41))
(declare-const v50 Real) (assert (= v50 (- 10000000.0 v12_state_reinsurer_paid_before)))
(declare-const v51 Real) (assert (and (<= v51 v41) (<= v51 v50) (or (>= v51 v41) (>= v51 v50))))
(declare-const v52 Real) (assert (and (>= v52 v51) (>= v52 0.0) (or (<= v52 v51) (<= v52 0.0)))) ; reinstated
(declare-const v53 Real) (assert (= v53 (* 1200000.0 v52)))
(declare-const v54 Real) (assert (= v54 (* (/ 1.0 10000000.0) v53))) ; paid to premiums at clause 5(a)
(declare-const v55 Real) ; paid to premiums at clause 5(a)
(define-fun v56 () Bool (<= 0.0 v55))
(define-fun v108 () Bool (<= 0.0 v8_input_loss))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v55 v54))
(assert (in_order_half_up_1_100 v55 v54 v53 v53))
; What is given.
(assert v108)
(assert (<= 0.0 v9_state_deductible_used))
(assert (<= 0.0 v10_state_aggregate_used))
(assert (<= 0.0 v12_state_reinsurer_paid_before))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v18))
(declare-const goal1 Bool) (assert (= goal1 v20))
(declare-const goal2 Bool) (assert (= goal2 v31))
(declare-const goal3 Bool) (assert (= goal3 v33))
(declare-const goal4 Bool) (assert (= goal4 v35))
(declare-const goal5 Bool) (assert (= goal5 v45))
(declare-const goal6 Bool) (assert (= goal6 v47))
(declare-const goal7 Bool) (assert (= goal7 v56))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7)))
(check-sat)
