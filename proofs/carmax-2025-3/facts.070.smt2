; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v107_state_accelerated Bool)
(define-fun v114 () Bool (not v49_input_acceleration_rescinded))
(define-fun v115 () Bool (and v48_input_acceleration_notice v114))
(define-fun v118 () Bool (and v107_state_accelerated v114))
(define-fun v119 () Bool (or v115 v118)) ; accelerated
(define-fun v275 () Bool (not v119))
(declare-const v1914 Real) ; paid to depositor at clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v2012 Real) (assert (= v2012 (ite v275 v1914 0.0)))
(declare-const v3312 Real)
(declare-const v3554 Real) (assert (= v3554 (+ v3312 v2012)))
; What is given.
(assert (<= 0.0 v1914))
(assert (<= 0.0 v3312))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2012)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3554)))
(assert (not (and goal0 goal1)))
(check-sat)
