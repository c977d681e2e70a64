; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v3943 Real)
(declare-const v4010 Real)
(declare-const v4018 Real)
(declare-const v4019 Real) (assert (and (>= v4019 v4018) (>= v4019 0.0) (or (<= v4019 v4018) (<= v4019 0.0)))) ; due at clause 8.04(d)
(declare-const v4022 Real) (assert (and (<= v4022 v4019) (<= v4022 v3943) (or (>= v4022 v4019) (>= v4022 v3943)))) ; paid to certificates at clause 8.04(d)
(declare-const v4023 Real) (assert (= v4023 (+ v4010 v4022)))
; What is given.
(assert (<= 0.0 v3943))
(assert (<= 0.0 v4010))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4019)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4022)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4023)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
