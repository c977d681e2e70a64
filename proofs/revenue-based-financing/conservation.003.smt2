; conservation: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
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
(declare-const v6_parameter_multiple Real)
(define-fun v7 () Bool (<= 1.0 v6_parameter_multiple))
(define-fun v9 () Bool (<= v6_parameter_multiple 3.0))
(declare-const v11_calendar_scheduled_date Real)
(define-fun v13 () Bool (<= 739647.0 v11_calendar_scheduled_date))
(declare-const v14_last_scheduled_date Real)
(define-fun v15 () Bool (<= v14_last_scheduled_date v11_calendar_scheduled_date))
(declare-const v16_input_revenue Real)
(declare-const v18_state_investor Real)
(declare-const v22_state_arrears Real)
(define-fun v24 () Bool (< v11_calendar_scheduled_date 740771.0))
(declare-const v27 Real) (assert (= v27 (ite v24 (/ 2.0 25.0) (/ 1.0 10.0)))) ; revenue_share
(declare-const v28 Real)
(declare-const v29 Real) (assert (and (>= v29 v28) (>= v29 5000.0) (or (<= v29 v28) (<= v29 5000.0))))
(declare-const v30 Real) (assert (= v30 (+ v29 v22_state_arrears)))
(declare-const v31 Real)
(declare-const v35 Real) (assert (and (<= v35 v31) (<= v35 v16_input_revenue) (or (>= v35 v31) (>= v35 v16_input_revenue))))
(declare-const v36 Real) (assert (and (<= v36 v18_state_investor) (<= v36 v35) (or (>= v36 v18_state_investor) (>= v36 v35)))) ; paid to investor.principal at clause 1
(declare-const v38 Real) (assert (= v38 (- v16_input_revenue v36))) ; receipts after clause 1
(declare-const v42 Real) (assert (= v42 (+ v36 v38)))
(declare-const v45 Real) (assert (= v45 (- v42 v16_input_revenue)))
(define-fun v46 () Bool (= v45 0.0))
(define-fun v70 () Bool (<= 0.0 v16_input_revenue))
; What is known of products, splits and rounding.
(assert (common_factor v28 v27 0.0 0.0 v16_input_revenue))
(assert (common_factor v28 v27 (* (/ 2.0 25.0) v16_input_revenue) (/ 2.0 25.0) v16_input_revenue))
(assert (common_factor v28 v27 (* (/ 1.0 10.0) v16_input_revenue) (/ 1.0 10.0) v16_input_revenue))
(assert (common_factor v28 v27 v16_input_revenue 1.0 v16_input_revenue))
(assert (common_factor v28 v16_input_revenue v27 1.0 v27))
(assert (rounded_half_up_1_100 v31 v30))
(assert (in_order_half_up_1_100 v31 v30 v27 v27))
(assert (in_order_half_up_1_100 v31 v30 v16_input_revenue v16_input_revenue))
; What is given.
(assert v7)
(assert v9)
(assert v13)
(assert v15)
(assert v70)
(assert (<= 0.0 v14_last_scheduled_date))
(assert (<= 0.0 v18_state_investor))
(assert (<= 0.0 v22_state_arrears))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v46))
(assert (not goal0))
(check-sat)
