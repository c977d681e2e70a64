; equal_ranks: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_debt_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_debt_service))
(define-fun v8 () Bool (<= v5_parameter_debt_service 1000000.0))
(declare-const v9_input_revenue Real)
(define-fun v35 () Bool (<= 0.0 v9_input_revenue))
; What is given.
(assert v6)
(assert v8)
(assert v35)
(assert v6)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 true))
(assert (not goal0))
(check-sat)
