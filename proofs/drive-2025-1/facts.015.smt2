; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v1415 Real)
(declare-const v2309 Real)
(declare-const v2411 Real)
(declare-const v2412 Real) (assert (= v2412 (+ v2411 v1415)))
(declare-const v2413 Real) (assert (= v2413 (+ v2412 v2309)))
; What is given.
(assert (<= 0.0 v1415))
(assert (<= 0.0 v2309))
(assert (<= 0.0 v2411))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2412)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2413)))
(assert (not (and goal0 goal1)))
(check-sat)
