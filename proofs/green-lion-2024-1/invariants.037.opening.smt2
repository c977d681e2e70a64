; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 1000000000.0 1000000000.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= 53100000.0 53100000.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 10500000.0 10500000.0)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
