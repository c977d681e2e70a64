; Lemma: the contract split_sum_3_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; The values.
(declare-const v4_amount Real)
(declare-const v62 Real)
(declare-const v63 Real) (assert (= v63 (- v4_amount v62)))
(declare-const v69 Real)
(declare-const v70 Real) (assert (= v70 (- v63 v69)))
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_sum_3_largest_remainder_1_100 v4_amount v62 v69 v70)))
(assert (not goal0))
(check-sat)
