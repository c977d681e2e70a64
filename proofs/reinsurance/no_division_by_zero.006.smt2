; no_division_by_zero: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v8_input_loss Real)
(declare-const v9_state_deductible_used Real)
(declare-const v10_state_aggregate_used Real)
(declare-const v12_state_reinsurer_paid_before Real)
(define-fun v108 () Bool (<= 0.0 v8_input_loss))
; What is given.
(assert v108)
(assert (<= 0.0 v9_state_deductible_used))
(assert (<= 0.0 v10_state_aggregate_used))
(assert (<= 0.0 v12_state_reinsurer_paid_before))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 true))
(assert (not goal0))
(check-sat)
