; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v722 Real)
(declare-const v723 Real)
(declare-const v724 Real)
(define-fun v763 () Bool (= v722 0.0))
(declare-const v829 Real) (assert (= v829 (+ v722 v723)))
(declare-const v830 Real) (assert (= v830 (+ v829 v724)))
; What is given.
(assert (<= 0.0 v722))
(assert v763)
(assert (<= 0.0 v723))
(assert (<= 0.0 v724))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v829)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v830)))
(assert (not (and goal0 goal1)))
(check-sat)
