; repaid: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v4_calendar_period Real)
(define-fun v5 () Bool (<= 1.0 v4_calendar_period))
(declare-const v7_input_receipts Real)
(declare-const v8_input_notice Bool)
(declare-const v10_state_a Real)
(declare-const v14_state_b Real)
(declare-const v19 Real) (assert (= v19 (* 30.0 v4_calendar_period)))
(define-fun v20 () Bool (<= v19 v7_input_receipts))
(define-fun v21 () Bool (not v8_input_notice))
(declare-const v32 Real) (assert (and (<= v32 1.0) (<= v32 v7_input_receipts) (or (>= v32 1.0) (>= v32 v7_input_receipts))))
(declare-const v33 Real) (assert (= v33 (ite v21 v32 0.0)))
(declare-const v34 Real) (assert (and (<= v34 v10_state_a) (<= v34 v33) (or (>= v34 v10_state_a) (>= v34 v33)))) ; paid to a.principal at clause 1
(declare-const v35 Real) (assert (= v35 (- v10_state_a v34))) ; a.principal still owed after clause 1
(define-fun v71 () Bool (< v4_calendar_period 12.0))
(define-fun v72 () Bool (= v35 0.0))
(define-fun v74 () Bool (or v71 v72))
(define-fun v94 () Bool (<= 0.0 v7_input_receipts))
(define-fun v95 () Bool (<= v7_input_receipts 100.0))
; What is given.
(assert v5)
(assert v94)
(assert v95)
(assert v20)
(assert (<= 0.0 v4_calendar_period))
(assert (<= 0.0 v10_state_a))
(assert (<= 0.0 v14_state_b))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v74))
(assert (not goal0))
(check-sat)
