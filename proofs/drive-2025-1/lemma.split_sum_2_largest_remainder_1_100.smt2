; Lemma: the contract split_sum_2_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; The values.
(declare-const v4_amount Real)
(declare-const v23 Real)
(declare-const v24 Real) (assert (= v24 (- v4_amount v23)))
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_sum_2_largest_remainder_1_100 v4_amount v23 v24)))
(assert (not goal0))
(check-sat)
