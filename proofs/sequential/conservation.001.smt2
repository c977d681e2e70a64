; conservation: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_debt_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_debt_service))
(define-fun v8 () Bool (<= v5_parameter_debt_service 1000000.0))
(declare-const v9_input_revenue Real)
(declare-const v12 Real) (assert (and (<= v12 v5_parameter_debt_service) (<= v12 v9_input_revenue) (or (>= v12 v5_parameter_debt_service) (>= v12 v9_input_revenue)))) ; paid to senior at clause 7.3(a)
(declare-const v14 Real) (assert (= v14 (- v9_input_revenue v12))) ; available after clause 7.3(a)
(declare-const v17 Real) (assert (= v17 (+ v12 v14)))
(declare-const v19 Real) (assert (= v19 (- v17 v9_input_revenue)))
(define-fun v20 () Bool (= v19 0.0))
(define-fun v35 () Bool (<= 0.0 v9_input_revenue))
; What is given.
(assert v6)
(assert v8)
(assert v35)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v20))
(assert (not goal0))
(check-sat)
