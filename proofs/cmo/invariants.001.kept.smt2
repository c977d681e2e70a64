; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_calendar_period Real)
(define-fun v6 () Bool (<= 1.0 v5_calendar_period))
(declare-const v7 Real) (assert (= v7 (+ v5_calendar_period 1.0)))
(declare-const v8_calendar_days_30_360 Real)
(define-fun v10 () Bool (<= 30.0 v8_calendar_days_30_360))
(define-fun v11 () Bool (<= v8_calendar_days_30_360 30.0))
(declare-const v12_input_pool_interest Real)
(declare-const v13_input_pool_principal Real)
(declare-const v15_state_pac Real)
(declare-const v16_state_pac_interest_arrears Real)
(declare-const v19_state_a Real)
(declare-const v20_state_a_interest_arrears Real)
(declare-const v23_state_z Real)
(define-fun v71 () Bool (< 0.0 v19_state_a)) ; accreting
(declare-const v76 Real) ; pac.interest.accrued
(define-fun v77 () Bool (<= 0.0 v76))
(declare-const v78 Real) (assert (= v78 (+ v76 v16_state_pac_interest_arrears))) ; pac.interest.due
(declare-const v80 Real) ; a.interest.accrued
(define-fun v81 () Bool (<= 0.0 v80))
(declare-const v82 Real) (assert (= v82 (+ v80 v20_state_a_interest_arrears))) ; a.interest.due
(declare-const v84 Real) ; z.interest.accrued
(define-fun v85 () Bool (<= 0.0 v84))
(declare-const v95 Real) ; paid at clause 1
(declare-const v117 Real) ; paid to pac.interest at clause 1
(declare-const v118 Real) ; paid to a.interest at clause 1
(declare-const v121 Real) (assert (= v121 (- v78 v117))) ; pac.interest still owed after clause 1
(declare-const v126 Real) (assert (= v126 (- v82 v118))) ; a.interest still owed after clause 1
(declare-const v129 Real) (assert (= v129 (- v12_input_pool_interest v95))) ; interest after clause 1
(define-fun v130 () Bool (<= 0.0 v129))
(define-fun v132 () Bool (<= 0.0 v117))
(define-fun v133 () Bool (<= 0.0 v118))
(define-fun v134 () Bool (not v71))
(define-fun v135 () Bool (or v134 v85))
(declare-const v137 Real) ; paid to principal at clause 2(a)
(declare-const v138 Real) (assert (= v138 (+ v13_input_pool_principal v137))) ; principal after clause 2(a)
(declare-const v139 Real) (assert (= v139 (- v129 v137))) ; interest after clause 2(a)
(define-fun v141 () Bool (<= 0.0 v139))
(define-fun v142 () Bool (or v134 v141))
(declare-const v143 Real) (assert (= v143 (- v84 v137))) ; z.interest still owed after clause 2(b)
(define-fun v144 () Bool (<= 0.0 v137))
(define-fun v145 () Bool (or v134 v144))
(define-fun v157 () Bool (not v134))
(define-fun v158 () Bool (or v157 v141))
(define-fun v159 () Bool (or v157 v144))
(declare-const v163 Real) (assert (= v163 (ite v71 v138 v13_input_pool_principal)))
(declare-const v164 Real) (assert (= v164 (ite v71 v84 v143)))
(declare-const v167 Real) (assert (= v167 (ite v71 0.0 v137)))
(declare-const v171 Real)
(define-fun v172 () Bool (<= 0.0 v171))
(declare-const v178 Real) ; paid to pac.principal at clause 3
(declare-const v179 Real) (assert (= v179 (+ v117 v178)))
(declare-const v180 Real) (assert (= v180 (- v15_state_pac v178))) ; pac.principal still owed after clause 3
(declare-const v181 Real) (assert (= v181 (- v163 v178))) ; principal after clause 3
(define-fun v182 () Bool (<= 0.0 v181))
(define-fun v184 () Bool (<= 0.0 v178))
(declare-const v200 Real) ; paid to a.principal at clause 4
(declare-const v201 Real) (assert (= v201 (+ v118 v200)))
(declare-const v202 Real) (assert (= v202 (- v19_state_a v200))) ; a.principal still owed after clause 4
(declare-const v204 Real) ; paid to z.principal at clause 4
(declare-const v205 Real) (assert (= v205 (+ v167 v204)))
(declare-const v206 Real) (assert (= v206 (- v23_state_z v204))) ; z.principal still owed after clause 4
(declare-const v208 Real) ; paid to z.interest at clause 4
(declare-const v209 Real) (assert (= v209 (+ v205 v208)))
(declare-const v213 Real) (assert (= v213 (- v164 v208))) ; z.interest still owed after clause 4
(declare-const v219 Real) ; paid to pac.principal at clause 4
(declare-const v220 Real) (assert (= v220 (+ v179 v219)))
(declare-const v222 Real) (assert (= v222 (- v180 v219))) ; pac.principal still owed after clause 4
(declare-const v224 Real) (assert (= v224 (+ v200 v204)))
(declare-const v225 Real) (assert (= v225 (+ v224 v208)))
(declare-const v226 Real) (assert (= v226 (+ v225 v219))) ; paid at clause 4
(declare-const v227 Real) (assert (= v227 (- v181 v226))) ; principal after clause 4
(define-fun v229 () Bool (<= 0.0 v227))
(define-fun v231 () Bool (<= 0.0 v200))
(define-fun v232 () Bool (<= 0.0 v204))
(define-fun v233 () Bool (<= 0.0 v208))
(define-fun v234 () Bool (<= 0.0 v219))
(declare-const v235 Real) (assert (= v235 (+ v139 v227))) ; paid to residual at clause 5
(declare-const v236 Real)
(declare-const v237 Real) (assert (= v237 (- v235 v236)))
(declare-const v238 Real) (assert (= v238 (- v139 v236))) ; interest after clause 5
(define-fun v240 () Bool (<= 0.0 v238))
(declare-const v241 Real) (assert (= v241 (- v227 v237))) ; principal after clause 5
(define-fun v243 () Bool (<= 0.0 v241))
(define-fun v244 () Bool (<= 0.0 v235))
(define-fun v245 () Bool (<= 0.0 v121))
(define-fun v246 () Bool (<= 0.0 v222))
(define-fun v247 () Bool (<= 0.0 v126))
(define-fun v248 () Bool (<= 0.0 v202))
(define-fun v249 () Bool (<= 0.0 v213))
(define-fun v250 () Bool (<= 0.0 v206))
(define-fun v251 () Bool (= v238 0.0))
(define-fun v252 () Bool (= v241 0.0))
(declare-const v253 Real) (assert (= v253 (+ v220 v201)))
(declare-const v254 Real) (assert (= v254 (+ v253 v209)))
(declare-const v255 Real) (assert (= v255 (+ v254 v235)))
(declare-const v256 Real) (assert (= v256 (+ v255 v238)))
(declare-const v257 Real) (assert (= v257 (+ v256 v241)))
(declare-const v258 Real) (assert (= v258 (+ v12_input_pool_interest v13_input_pool_principal)))
(declare-const v259 Real) (assert (= v259 (- v257 v258)))
(define-fun v260 () Bool (= v259 0.0))
(declare-const v267 Real) (assert (= v267 (+ v206 v213)))
(define-fun v416 () Bool (<= 0.0 v12_input_pool_interest))
(define-fun v417 () Bool (<= 0.0 v13_input_pool_principal))
; What is given.
(assert v6)
(assert v10)
(assert v11)
(assert v416)
(assert v417)
(assert (<= 0.0 v5_calendar_period))
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v16_state_pac_interest_arrears))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v20_state_a_interest_arrears))
(assert (<= 0.0 v23_state_z))
(assert v77)
(assert v81)
(assert v85)
(assert v130)
(assert v132)
(assert v133)
(assert v135)
(assert v142)
(assert v145)
(assert v158)
(assert v159)
(assert v172)
(assert v182)
(assert v184)
(assert v229)
(assert v231)
(assert v232)
(assert v233)
(assert v234)
(assert v240)
(assert v243)
(assert v244)
(assert v245)
(assert v246)
(assert v247)
(assert v248)
(assert v249)
(assert v250)
(assert v251)
(assert v252)
(assert v260)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v7)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v222)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v121)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v202)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v126)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v267)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5)))
(check-sat)
