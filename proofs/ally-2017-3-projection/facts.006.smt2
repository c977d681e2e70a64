; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v20_state_a2 Real)
(declare-const v24_state_a3 Real)
(declare-const v28_state_a4 Real)
(declare-const v32_state_b Real)
(declare-const v36_state_c Real)
(declare-const v40_state_d Real)
(declare-const v244 Real)
(declare-const v245 Real) (assert (and (<= v245 v20_state_a2) (<= v245 v244) (or (>= v245 v20_state_a2) (>= v245 v244)))) ; paid to a2.principal at clause 7
(declare-const v247 Real) (assert (= v247 (- v20_state_a2 v245))) ; a2.principal still owed after clause 7
(declare-const v248 Real)
(declare-const v249 Real) (assert (and (<= v249 v24_state_a3) (<= v249 v248) (or (>= v249 v24_state_a3) (>= v249 v248)))) ; paid to a3.principal at clause 7
(declare-const v251 Real) (assert (= v251 (- v24_state_a3 v249))) ; a3.principal still owed after clause 7
(declare-const v252 Real)
(declare-const v253 Real) (assert (and (<= v253 v28_state_a4) (<= v253 v252) (or (>= v253 v28_state_a4) (>= v253 v252)))) ; paid to a4.principal at clause 7
(declare-const v255 Real) (assert (= v255 (- v28_state_a4 v253))) ; a4.principal still owed after clause 7
(declare-const v256 Real)
(declare-const v257 Real) (assert (and (<= v257 v32_state_b) (<= v257 v256) (or (>= v257 v32_state_b) (>= v257 v256)))) ; paid to b.principal at clause 7
(declare-const v259 Real) (assert (= v259 (- v32_state_b v257))) ; b.principal still owed after clause 7
(declare-const v260 Real)
(declare-const v261 Real) (assert (and (<= v261 v36_state_c) (<= v261 v260) (or (>= v261 v36_state_c) (>= v261 v260)))) ; paid to c.principal at clause 7
(declare-const v263 Real) (assert (= v263 (- v36_state_c v261))) ; c.principal still owed after clause 7
(declare-const v264 Real)
(declare-const v265 Real) (assert (and (<= v265 v40_state_d) (<= v265 v264) (or (>= v265 v40_state_d) (>= v265 v264)))) ; paid to d.principal at clause 7
(declare-const v267 Real) (assert (= v267 (- v40_state_d v265))) ; d.principal still owed after clause 7
; What is given.
(assert (<= 0.0 v20_state_a2))
(assert (<= 0.0 v24_state_a3))
(assert (<= 0.0 v28_state_a4))
(assert (<= 0.0 v32_state_b))
(assert (<= 0.0 v36_state_c))
(assert (<= 0.0 v40_state_d))
(assert (<= 0.0 v20_state_a2))
(assert (<= 0.0 v24_state_a3))
(assert (<= 0.0 v28_state_a4))
(assert (<= 0.0 v32_state_b))
(assert (<= 0.0 v36_state_c))
(assert (<= 0.0 v40_state_d))
(assert (<= 0.0 v244))
(assert (<= 0.0 v245))
(assert (<= 0.0 v248))
(assert (<= 0.0 v249))
(assert (<= 0.0 v252))
(assert (<= 0.0 v253))
(assert (<= 0.0 v256))
(assert (<= 0.0 v257))
(assert (<= 0.0 v260))
(assert (<= 0.0 v261))
(assert (<= 0.0 v264))
(assert (<= 0.0 v265))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v247)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v251)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v255)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v259)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v263)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v267)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5)))
(check-sat)
