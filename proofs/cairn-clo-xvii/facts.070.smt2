; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v3594 Real)
(declare-const v3643 Real) (assert (= v3643 (* (/ 813.0 625.0) v3594)))
; What is given.
(assert (<= 0.0 v3594))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3643)))
(assert (not goal0))
(check-sat)
