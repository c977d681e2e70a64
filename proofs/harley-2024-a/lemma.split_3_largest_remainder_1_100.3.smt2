; Lemma: the contract split_3_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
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
(declare-const v16 Real)
(declare-const v18 Real)
(declare-const v20 Real)
(declare-const v62 Real)
(declare-const v63 Real) (assert (= v63 (- v4_amount v62)))
(declare-const v69 Real)
(declare-const v70 Real) (assert (= v70 (- v63 v69)))
; What is given.
(assert (=> (and (= (+ v5_exact_0 v6_exact_1 v7_exact_2) v4_amount) (<= 0.0 v5_exact_0 v8_limit_0) (<= 0.0 v6_exact_1 v9_limit_1) (<= 0.0 v7_exact_2 v10_limit_2)) (and (and (<= 0.0 v11 v5_exact_0 v16 v8_limit_0) (<= (- v5_exact_0 (/ 1.0 100.0)) v11) (<= v16 (+ v5_exact_0 (/ 1.0 100.0)))) (and (<= 0.0 v12 v6_exact_1 v18 v9_limit_1) (<= (- v6_exact_1 (/ 1.0 100.0)) v12) (<= v18 (+ v6_exact_1 (/ 1.0 100.0)))) (and (<= 0.0 v13 v7_exact_2 v20 v10_limit_2) (<= (- v7_exact_2 (/ 1.0 100.0)) v13) (<= v20 (+ v7_exact_2 (/ 1.0 100.0)))) (<= v11 v62 v16) (<= v12 v69 v18) (<= v13 v70 v20))))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_3_largest_remainder_1_100 v4_amount v62 v69 v70 v5_exact_0 v6_exact_1 v7_exact_2 v8_limit_0 v9_limit_1 v10_limit_2)))
(assert (not goal0))
(check-sat)
