; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v889 Real)
(declare-const v890 Real)
(declare-const v891 Real)
(declare-const v892 Real)
(declare-const v977 Real) (assert (= v977 (+ v890 v891)))
(declare-const v978 Real) (assert (= v978 (+ v977 v889)))
(declare-const v979 Real) (assert (= v979 (+ v978 v892)))
; What is given.
(assert (<= 0.0 v889))
(assert (<= 0.0 v890))
(assert (<= 0.0 v891))
(assert (<= 0.0 v892))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v977)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v978)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v979)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
