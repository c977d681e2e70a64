; Lemma: the contract split_2_largest_remainder_1_100 is true. The bounds lie around the exact shares.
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
(declare-const v7_limit_0 Real)
(declare-const v8_limit_1 Real)
(declare-const v9 Real)
(declare-const v10 Real)
(declare-const v12 Real) (assert (= v12 (+ v9 (/ 1.0 100.0))))
(declare-const v13 Real) (assert (and (<= v13 v12) (<= v13 v7_limit_0) (or (>= v13 v12) (>= v13 v7_limit_0))))
(declare-const v14 Real) (assert (= v14 (+ v10 (/ 1.0 100.0))))
(declare-const v15 Real) (assert (and (<= v15 v14) (<= v15 v8_limit_1) (or (>= v15 v14) (>= v15 v8_limit_1))))
; What is known of products, splits and rounding.
(assert (rounded_down_1_100 v9 v5_exact_0))
(assert (rounded_down_1_100 v10 v6_exact_1))
(assert (in_order_down_1_100 v9 v5_exact_0 v10 v6_exact_1))
; What is given.
(assert (= (+ v5_exact_0 v6_exact_1) v4_amount))
(assert (<= 0.0 v5_exact_0 v7_limit_0))
(assert (<= 0.0 v6_exact_1 v8_limit_1))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (and (<= 0.0 v9 v5_exact_0 v13 v7_limit_0) (<= (- v5_exact_0 (/ 1.0 100.0)) v9) (<= v13 (+ v5_exact_0 (/ 1.0 100.0))))))
(declare-const goal1 Bool) (assert (= goal1 (and (<= 0.0 v10 v6_exact_1 v15 v8_limit_1) (<= (- v6_exact_1 (/ 1.0 100.0)) v10) (<= v15 (+ v6_exact_1 (/ 1.0 100.0))))))
(assert (not (and goal0 goal1)))
(check-sat)
