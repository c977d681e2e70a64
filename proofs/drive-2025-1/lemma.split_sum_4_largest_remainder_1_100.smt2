; Lemma: the contract split_sum_4_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; The values.
(declare-const v4_amount Real)
(declare-const v92 Real)
(declare-const v93 Real) (assert (= v93 (- v4_amount v92)))
(declare-const v99 Real)
(declare-const v100 Real) (assert (= v100 (- v93 v99)))
(declare-const v106 Real)
(declare-const v107 Real) (assert (= v107 (- v100 v106)))
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_sum_4_largest_remainder_1_100 v4_amount v92 v99 v106 v107)))
(assert (not goal0))
(check-sat)
