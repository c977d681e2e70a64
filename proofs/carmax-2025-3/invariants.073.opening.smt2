; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= (/ 364324733.0 100.0) (/ 364324733.0 100.0))))
(declare-const goal1 Bool) (assert (= goal1 (<= 287170000.0 287170000.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 385133000.0 385133000.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 120000000.0 120000000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 505133000.0 505133000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 92800000.0 92800000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 30606000.0 30606000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 14579000.0 14579000.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 14579000.0 14579000.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8)))
(check-sat)
