; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 0.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 0.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
