; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v39_input_acceleration_notice Bool)
(declare-const v40_input_acceleration_rescinded Bool)
(declare-const v71_state_accelerated Bool)
(define-fun v75 () Bool (not v40_input_acceleration_rescinded))
(define-fun v76 () Bool (and v39_input_acceleration_notice v75))
(define-fun v79 () Bool (and v71_state_accelerated v75))
(define-fun v80 () Bool (or v76 v79)) ; accelerated
(declare-const v470 Real)
(declare-const v973 Real)
(declare-const v1060 Real) (assert (= v1060 (ite v80 v973 v470)))
; What is given.
(assert (<= 0.0 v470))
(assert (<= 0.0 v973))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1060)))
(assert (not goal0))
(check-sat)
