; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v722 Real)
(declare-const v723 Real)
(declare-const v724 Real)
(define-fun v763 () Bool (= v722 0.0))
(declare-const v833 Real) (assert (= v833 (+ v722 v723)))
(declare-const v834 Real) (assert (= v834 (+ v833 v724)))
; What is given.
(assert (<= 0.0 v722))
(assert v763)
(assert (<= 0.0 v723))
(assert (<= 0.0 v724))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v833)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v834)))
(assert (not (and goal0 goal1)))
(check-sat)
