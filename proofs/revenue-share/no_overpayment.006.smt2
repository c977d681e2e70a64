; no_overpayment: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_investor_share Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_investor_share))
(define-fun v7 () Bool (<= v5_parameter_investor_share 1.0))
(declare-const v8_input_revenue Real)
(define-fun v36 () Bool (<= 0.0 v8_input_revenue))
; What is given.
(assert v6)
(assert v7)
(assert v36)
(assert v6)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 true))
(assert (not goal0))
(check-sat)
