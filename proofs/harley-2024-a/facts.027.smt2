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
(declare-const v547 Real) ; asset_reviewer still owed after clause (9)
(declare-const v998 Real) ; asset_reviewer still owed after clause fifth
(declare-const v1014 Real) (assert (= v1014 (ite v80 v998 v547)))
; What is given.
(assert (<= 0.0 v547))
(assert (<= 0.0 v998))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1014)))
(assert (not goal0))
(check-sat)
