; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v41_input_acceleration_notice Bool)
(declare-const v82_state_accelerated Bool)
(define-fun v88 () Bool (or v41_input_acceleration_notice v82_state_accelerated)) ; accelerated
(define-fun v208 () Bool (not v88))
(declare-const v713 Real) ; paid at clause first
(declare-const v733 Real) (assert (= v733 (ite v208 v713 0.0)))
; What is given.
(assert (<= 0.0 v713))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v733)))
(assert (not goal0))
(check-sat)
