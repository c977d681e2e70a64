; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= (/ 70528971.0 20.0) (/ 70528971.0 20.0))))
(declare-const goal1 Bool) (assert (= goal1 (<= 283200000.0 283200000.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 350000000.0 350000000.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 161510000.0 161510000.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 452100000.0 452100000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 89000000.0 89000000.0)))
(declare-const goal6 Bool) (assert (= goal6 (<= 28920000.0 28920000.0)))
(declare-const goal7 Bool) (assert (= goal7 (<= 21160000.0 21160000.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 14110000.0 14110000.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8)))
(check-sat)
