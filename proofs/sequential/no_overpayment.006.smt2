; no_overpayment: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_debt_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_debt_service))
(define-fun v8 () Bool (<= v5_parameter_debt_service 1000000.0))
(declare-const v9_input_revenue Real)
(declare-const v12 Real) (assert (and (<= v12 v5_parameter_debt_service) (<= v12 v9_input_revenue) (or (>= v12 v5_parameter_debt_service) (>= v12 v9_input_revenue)))) ; paid to senior at clause 7.3(a)
(declare-const v13 Real) (assert (= v13 (- v5_parameter_debt_service v12))) ; senior still owed after clause 7.3(a)
(define-fun v16 () Bool (<= 0.0 v12))
(define-fun v18 () Bool (<= 0.0 v13))
(define-fun v35 () Bool (<= 0.0 v9_input_revenue))
; What is given.
(assert v6)
(assert v8)
(assert v35)
(assert v6)
(assert v16)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v18))
(assert (not goal0))
(check-sat)
