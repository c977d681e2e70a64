; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v29_input_default_continues Bool)
(declare-const v30_input_event_of_default Bool)
(define-fun v196 () Bool (not v29_input_default_continues))
(define-fun v200 () Bool (not v30_input_event_of_default))
(declare-const v412 Real) ; borrowing_base
(define-fun v729 () Bool (and v196 v200))
(define-fun v730 () Bool (not v729))
(declare-const v739 Real) ; paid to direct at step 14
(define-fun v744 () Bool (<= 0.0 v739))
(define-fun v745 () Bool (or v730 v744))
(declare-const v747 Real) (assert (= v747 (ite v729 v739 0.0)))
(declare-const v796 Real) (assert (= v796 (+ v412 (/ 1.0 100.0))))
; What is given.
(assert v745)
(assert (<= 0.0 v412))
(assert (<= 0.0 v739))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v747)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v796)))
(assert (not (and goal0 goal1)))
(check-sat)
