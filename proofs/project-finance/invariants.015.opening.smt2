; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v6_parameter_sweep_share Real)
(define-fun v7 () Bool (<= 0.0 v6_parameter_sweep_share))
(define-fun v8 () Bool (<= v6_parameter_sweep_share 1.0))
; What is given.
(assert v7)
(assert v8)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 1.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 1300000.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 0.0)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 0.0)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 10000000.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5)))
(check-sat)
