; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 1.0 1.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= (/ 287852621.0 100.0) (/ 287852621.0 100.0))))
(declare-const goal2 Bool) (assert (= goal2 (<= 144000000.0 144000000.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 191500000.0 191500000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 191500000.0 191500000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 383000000.0 383000000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 90000000.0 90000000.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6)))
(check-sat)
