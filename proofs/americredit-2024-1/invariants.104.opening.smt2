; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 1.0 1.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= (/ 1316861669.0 100.0) (/ 1316861669.0 100.0))))
(declare-const goal2 Bool) (assert (= goal2 (<= 227810000.0 227810000.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 97460000.0 97460000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 292370000.0 292370000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 289840000.0 289840000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 85560000.0 85560000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 107270000.0 107270000.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 103330000.0 103330000.0)))
(declare-const goal9 Bool) (assert (= goal9 (<= 37520000.0 37520000.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9)))
(check-sat)
