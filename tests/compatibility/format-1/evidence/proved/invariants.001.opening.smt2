; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
; What is given.
(assert v6)
(assert v8)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 20.0)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 0.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 0.0)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
