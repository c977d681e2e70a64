; Lemma: the contract split_2_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v4_amount Real)
(declare-const v5_exact_0 Real)
(declare-const v6_exact_1 Real)
(declare-const v7_limit_0 Real)
(declare-const v8_limit_1 Real)
(declare-const v9 Real)
(declare-const v10 Real)
(declare-const v13 Real)
(declare-const v15 Real)
(declare-const v23 Real)
(declare-const v24 Real) (assert (= v24 (- v4_amount v23)))
; What is given.
(assert (=> (and (= (+ v5_exact_0 v6_exact_1) v4_amount) (<= 0.0 v5_exact_0 v7_limit_0) (<= 0.0 v6_exact_1 v8_limit_1)) (and (and (<= 0.0 v9 v5_exact_0 v13 v7_limit_0) (<= (- v5_exact_0 (/ 1.0 100.0)) v9) (<= v13 (+ v5_exact_0 (/ 1.0 100.0)))) (and (<= 0.0 v10 v6_exact_1 v15 v8_limit_1) (<= (- v6_exact_1 (/ 1.0 100.0)) v10) (<= v15 (+ v6_exact_1 (/ 1.0 100.0)))) (<= v9 v23 v13) (<= v10 v24 v15))))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_2_largest_remainder_1_100 v4_amount v23 v24 v5_exact_0 v6_exact_1 v7_limit_0 v8_limit_1)))
(assert (not goal0))
(check-sat)
