; Lemma: the contract shares_sum_2 is true.
(set-logic QF_NRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
(declare-const a Real)
(declare-const s0 Real)
(declare-const s1 Real)
(declare-const c0 Real)
(declare-const c1 Real)
(declare-const fraction Real)
(assert (or (= (+ c0 c1) 0.0) (= a (* fraction (+ c0 c1)))))
(assert (= s0 (* fraction c0)))
(assert (= s1 (* fraction c1)))
(assert (not (shares_sum_2 a s0 s1 c0 c1)))
(check-sat)
