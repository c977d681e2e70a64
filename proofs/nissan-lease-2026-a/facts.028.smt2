; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v3866 Real)
(declare-const v3933 Real)
(declare-const v3941 Real)
(declare-const v3942 Real) (assert (and (>= v3942 v3941) (>= v3942 0.0) (or (<= v3942 v3941) (<= v3942 0.0)))) ; due at clause 8.04(d)
(declare-const v3945 Real) (assert (and (<= v3945 v3942) (<= v3945 v3866) (or (>= v3945 v3942) (>= v3945 v3866)))) ; paid to certificates at clause 8.04(d)
(declare-const v3946 Real) (assert (= v3946 (+ v3933 v3945)))
; What is given.
(assert (<= 0.0 v3866))
(assert (<= 0.0 v3933))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3942)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3945)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3946)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
