; Lemma: the contract split_3_largest_remainder_1_100 is true. The bounds lie around the exact shares.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded down to a multiple of 1/100.
(define-fun rounded_down_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 100.0)) r) (<= r x)))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 100.0)) (- r)) (<= (- r) (- x))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_down_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The values.
(declare-const v4_amount Real)
(declare-const v5_exact_0 Real)
(declare-const v6_exact_1 Real)
(declare-const v7_exact_2 Real)
(declare-const v8_limit_0 Real)
(declare-const v9_limit_1 Real)
(declare-const v10_limit_2 Real)
(declare-const v11 Real)
(declare-const v12 Real)
(declare-const v13 Real)
(declare-const v15 Real) (assert (= v15 (+ v11 (/ 1.0 100.0))))
(declare-const v16 Real) (assert (and (<= v16 v15) (<= v16 v8_limit_0) (or (>= v16 v15) (>= v16 v8_limit_0))))
(declare-const v17 Real) (assert (= v17 (+ v12 (/ 1.0 100.0))))
(declare-const v18 Real) (assert (and (<= v18 v17) (<= v18 v9_limit_1) (or (>= v18 v17) (>= v18 v9_limit_1))))
(declare-const v19 Real) (assert (= v19 (+ v13 (/ 1.0 100.0))))
(declare-const v20 Real) (assert (and (<= v20 v19) (<= v20 v10_limit_2) (or (>= v20 v19) (>= v20 v10_limit_2))))
; What is known of products, splits and rounding.
(assert (rounded_down_1_100 v11 v5_exact_0))
(assert (rounded_down_1_100 v12 v6_exact_1))
(assert (rounded_down_1_100 v13 v7_exact_2))
(assert (in_order_down_1_100 v11 v5_exact_0 v12 v6_exact_1))
(assert (in_order_down_1_100 v11 v5_exact_0 v13 v7_exact_2))
(assert (in_order_down_1_100 v12 v6_exact_1 v13 v7_exact_2))
; What is given.
(assert (= (+ v5_exact_0 v6_exact_1 v7_exact_2) v4_amount))
(assert (<= 0.0 v5_exact_0 v8_limit_0))
(assert (<= 0.0 v6_exact_1 v9_limit_1))
(assert (<= 0.0 v7_exact_2 v10_limit_2))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (and (<= 0.0 v11 v5_exact_0 v16 v8_limit_0) (<= (- v5_exact_0 (/ 1.0 100.0)) v11) (<= v16 (+ v5_exact_0 (/ 1.0 100.0))))))
(declare-const goal1 Bool) (assert (= goal1 (and (<= 0.0 v12 v6_exact_1 v18 v9_limit_1) (<= (- v6_exact_1 (/ 1.0 100.0)) v12) (<= v18 (+ v6_exact_1 (/ 1.0 100.0))))))
(declare-const goal2 Bool) (assert (= goal2 (and (<= 0.0 v13 v7_exact_2 v20 v10_limit_2) (<= (- v7_exact_2 (/ 1.0 100.0)) v13) (<= v20 (+ v7_exact_2 (/ 1.0 100.0))))))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
