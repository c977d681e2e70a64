; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 0.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 1.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 0.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 0.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 0.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 0.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 3000000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 0.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 0.0)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 0.0)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 0.0)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 84000000.0)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 0.0)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 0.0)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 0.0)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15)))
(check-sat)
