; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 1.0 1.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= (/ 431849103.0 100.0) (/ 431849103.0 100.0))))
(declare-const goal2 Bool) (assert (= goal2 (<= (/ 10061132979.0 100.0) (/ 10061132979.0 100.0))))
(declare-const goal3 Bool) (assert (= goal3 (<= 426500000.0 426500000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 530000000.0 530000000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 634000000.0 634000000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 93711000.0 93711000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= (/ 2159270587.0 50.0) (/ 2159270587.0 50.0))))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8)))
(check-sat)
