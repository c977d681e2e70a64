; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v738 Real)
(declare-const v1081 Real)
(declare-const v1092 Real) (assert (= v1092 (+ v1081 v738)))
; What is given.
(assert (<= 0.0 v738))
(assert (<= 0.0 v1081))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1092)))
(assert (not goal0))
(check-sat)
