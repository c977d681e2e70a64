; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v110_input_acceleration_notice Bool)
(declare-const v111_input_acceleration_rescinded Bool)
(declare-const v169_state_accelerated Bool)
(define-fun v176 () Bool (not v111_input_acceleration_rescinded))
(define-fun v177 () Bool (and v110_input_acceleration_notice v176))
(define-fun v180 () Bool (and v169_state_accelerated v176))
(define-fun v181 () Bool (or v177 v180)) ; accelerated
(define-fun v322 () Bool (not v181))
(declare-const v1945 Real) ; paid to depositor at clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v2043 Real) (assert (= v2043 (ite v322 v1945 0.0)))
(declare-const v3343 Real)
(declare-const v3597 Real) (assert (= v3597 (+ v3343 v2043)))
; What is given.
(assert (<= 0.0 v1945))
(assert (<= 0.0 v3343))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2043)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3597)))
(assert (not (and goal0 goal1)))
(check-sat)
