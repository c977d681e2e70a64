; Lemma: the contract split_sum_5_largest_remainder_1_100 is true.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; The values.
(declare-const v4_amount Real)
(declare-const v128 Real)
(declare-const v129 Real) (assert (= v129 (- v4_amount v128)))
(declare-const v135 Real)
(declare-const v136 Real) (assert (= v136 (- v129 v135)))
(declare-const v142 Real)
(declare-const v143 Real) (assert (= v143 (- v136 v142)))
(declare-const v149 Real)
(declare-const v150 Real) (assert (= v150 (- v143 v149)))
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (split_sum_5_largest_remainder_1_100 v4_amount v128 v135 v142 v149 v150)))
(assert (not goal0))
(check-sat)
