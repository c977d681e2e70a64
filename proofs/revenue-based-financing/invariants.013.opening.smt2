; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v6_parameter_multiple Real)
(define-fun v7 () Bool (<= 1.0 v6_parameter_multiple))
(define-fun v9 () Bool (<= v6_parameter_multiple 3.0))
; What is given.
(assert v7)
(assert v9)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 0.0)))
(assert (not goal0))
(check-sat)
