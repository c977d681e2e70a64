; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v29_input_default_continues Bool)
(declare-const v30_input_event_of_default Bool)
(define-fun v196 () Bool (not v29_input_default_continues))
(define-fun v200 () Bool (not v30_input_event_of_default))
(declare-const v726 Real)
(define-fun v729 () Bool (and v196 v200))
(declare-const v739 Real) ; paid to direct at step 14
(declare-const v740 Real) (assert (= v740 (+ v726 v739)))
(declare-const v755 Real) (assert (= v755 (ite v729 v740 v726)))
; What is given.
(assert (<= 0.0 v726))
(assert (<= 0.0 v739))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v740)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v755)))
(assert (not (and goal0 goal1)))
(check-sat)
