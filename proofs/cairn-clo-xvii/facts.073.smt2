; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v306 Real)
(declare-const v1623 Real)
(declare-const v1624 Real) (assert (= v1624 (+ v306 v1623)))
; What is given.
(assert (<= 0.0 v306))
(assert (<= 0.0 v1623))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1624)))
(assert (not goal0))
(check-sat)
