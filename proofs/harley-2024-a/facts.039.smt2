; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v158 Real)
(declare-const v1032 Real)
(declare-const v1033 Real)
(declare-const v1034 Real)
(declare-const v1162 Real) (assert (= v1162 (+ v1032 v1033)))
(declare-const v1163 Real) (assert (= v1163 (+ v158 v1162)))
(declare-const v1164 Real) (assert (= v1164 (+ v1163 v1034)))
; What is given.
(assert (<= 0.0 v158))
(assert (<= 0.0 v1032))
(assert (<= 0.0 v1033))
(assert (<= 0.0 v1034))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1162)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1163)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1164)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
