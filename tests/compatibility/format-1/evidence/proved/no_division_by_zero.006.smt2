; no_division_by_zero: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
(declare-const v10_input_cash Real)
(declare-const v11_state_reserve Real)
(declare-const v13_state_senior_arrears Real)
(declare-const v15_state_agent_arrears Real)
(define-fun v103 () Bool (<= 0.0 v10_input_cash))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 true))
(assert (not goal0))
(check-sat)
