; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 1.0 1.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= (/ 70124996.0 25.0) (/ 70124996.0 25.0))))
(declare-const goal2 Bool) (assert (= goal2 (<= 265960000.0 265960000.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 340000000.0 340000000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 390000000.0 390000000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 63200000.0 63200000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 23560000.0 23560000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 19640000.0 19640000.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 14590000.0 14590000.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8)))
(check-sat)
