; The invariants hold of the opening state.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
; What is given.
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 0.0)))
(assert (not goal0))
(check-sat)
