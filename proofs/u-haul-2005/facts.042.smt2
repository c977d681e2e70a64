; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v678 Real)
(declare-const v680 Real)
(declare-const v801 Real) (assert (= v801 (+ v678 v680)))
; What is given.
(assert (<= 0.0 v678))
(assert (<= 0.0 v680))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v801)))
(assert (not goal0))
(check-sat)
