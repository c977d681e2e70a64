; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v7_calendar_days_30_360 Real)
(define-fun v9 () Bool (<= 30.0 v7_calendar_days_30_360))
(define-fun v10 () Bool (<= v7_calendar_days_30_360 30.0))
(declare-const v11_input_interest_collections Real)
(declare-const v12_input_principal_collections Real)
(declare-const v13_input_pool_begin Real)
(declare-const v14_input_pool_end Real)
(declare-const v16_state_servicer_arrears Real)
(declare-const v18_state_administrator_arrears Real)
(declare-const v20_state_a2 Real)
(declare-const v21_state_a2_interest_arrears Real)
(declare-const v24_state_a3 Real)
(declare-const v25_state_a3_interest_arrears Real)
(declare-const v28_state_a4 Real)
(declare-const v29_state_a4_interest_arrears Real)
(declare-const v32_state_b Real)
(declare-const v33_state_b_interest_arrears Real)
(declare-const v36_state_c Real)
(declare-const v37_state_c_interest_arrears Real)
(declare-const v40_state_d Real)
(declare-const v41_state_d_interest_arrears Real)
(declare-const v44 Real) (assert (= v44 (+ v11_input_interest_collections v12_input_principal_collections))) ; available before the first step
(declare-const v47 Real) ; servicer.accrued
(define-fun v48 () Bool (<= 0.0 v47))
(declare-const v49 Real) (assert (= v49 (+ v47 v16_state_servicer_arrears))) ; servicer.due
(declare-const v50 Real) (assert (= v50 (+ 1500.0 v18_state_administrator_arrears))) ; administrator.due
(declare-const v55 Real) ; a2.interest.accrued
(define-fun v56 () Bool (<= 0.0 v55))
(declare-const v57 Real) (assert (= v57 (+ v55 v21_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v61 Real) ; a3.interest.accrued
(define-fun v62 () Bool (<= 0.0 v61))
(declare-const v63 Real) (assert (= v63 (+ v61 v25_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v67 Real) ; a4.interest.accrued
(define-fun v68 () Bool (<= 0.0 v67))
(declare-const v69 Real) (assert (= v69 (+ v67 v29_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v73 Real) ; b.interest.accrued
(define-fun v74 () Bool (<= 0.0 v73))
(declare-const v75 Real) (assert (= v75 (+ v73 v33_state_b_interest_arrears))) ; b.interest.due
(declare-const v79 Real) ; c.interest.accrued
(define-fun v80 () Bool (<= 0.0 v79))
(declare-const v81 Real) (assert (= v81 (+ v79 v37_state_c_interest_arrears))) ; c.interest.due
(declare-const v85 Real) ; d.interest.accrued
(define-fun v86 () Bool (<= 0.0 v85))
(declare-const v87 Real) (assert (= v87 (+ v85 v41_state_d_interest_arrears))) ; d.interest.due
(declare-const v89 Real) ; paid to servicer at clause 4
(declare-const v90 Real) (assert (= v90 (- v49 v89))) ; servicer still owed after clause 4
(declare-const v92 Real) ; paid to administrator at clause 4
(declare-const v93 Real) (assert (= v93 (- v50 v92))) ; administrator still owed after clause 4
(declare-const v95 Real) (assert (= v95 (+ v89 v92))) ; paid at clause 4
(declare-const v96 Real) (assert (= v96 (- v44 v95))) ; available after clause 4
(define-fun v97 () Bool (<= 0.0 v96))
(define-fun v99 () Bool (<= 0.0 v89))
(define-fun v100 () Bool (<= 0.0 v92))
(declare-const v130 Real)
(declare-const v135 Real) ; paid to a2.interest at clause 3
(declare-const v136 Real) ; paid to a3.interest at clause 3
(declare-const v137 Real) ; paid to a4.interest at clause 3
(declare-const v140 Real) (assert (= v140 (- v57 v135))) ; a2.interest still owed after clause 3
(declare-const v145 Real) (assert (= v145 (- v63 v136))) ; a3.interest still owed after clause 3
(declare-const v150 Real) (assert (= v150 (- v69 v137))) ; a4.interest still owed after clause 3
(declare-const v154 Real) ; paid to b.interest at clause 3
(declare-const v157 Real) (assert (= v157 (- v75 v154))) ; b.interest still owed after clause 3
(declare-const v161 Real) ; paid to c.interest at clause 3
(declare-const v164 Real) (assert (= v164 (- v81 v161))) ; c.interest still owed after clause 3
(declare-const v168 Real) ; paid to d.interest at clause 3
(declare-const v171 Real) (assert (= v171 (- v87 v168))) ; d.interest still owed after clause 3
(declare-const v175 Real) (assert (= v175 (+ v130 v154)))
(declare-const v176 Real) (assert (= v176 (+ v175 v161)))
(declare-const v177 Real) (assert (= v177 (+ v176 v168))) ; paid at clause 3
(declare-const v178 Real) (assert (= v178 (- v96 v177))) ; available after clause 3
(define-fun v180 () Bool (<= 0.0 v178))
(define-fun v182 () Bool (<= 0.0 v135))
(define-fun v183 () Bool (<= 0.0 v136))
(define-fun v184 () Bool (<= 0.0 v137))
(define-fun v185 () Bool (<= 0.0 v154))
(define-fun v186 () Bool (<= 0.0 v161))
(define-fun v187 () Bool (<= 0.0 v168))
(declare-const v207 Real)
(define-fun v208 () Bool (<= 0.0 v207))
(declare-const v245 Real) ; paid to a2.principal at clause 7
(declare-const v246 Real) (assert (= v246 (+ v135 v245)))
(declare-const v247 Real) (assert (= v247 (- v20_state_a2 v245))) ; a2.principal still owed after clause 7
(declare-const v249 Real) ; paid to a3.principal at clause 7
(declare-const v250 Real) (assert (= v250 (+ v136 v249)))
(declare-const v251 Real) (assert (= v251 (- v24_state_a3 v249))) ; a3.principal still owed after clause 7
(declare-const v253 Real) ; paid to a4.principal at clause 7
(declare-const v254 Real) (assert (= v254 (+ v137 v253)))
(declare-const v255 Real) (assert (= v255 (- v28_state_a4 v253))) ; a4.principal still owed after clause 7
(declare-const v257 Real) ; paid to b.principal at clause 7
(declare-const v258 Real) (assert (= v258 (+ v154 v257)))
(declare-const v259 Real) (assert (= v259 (- v32_state_b v257))) ; b.principal still owed after clause 7
(declare-const v261 Real) ; paid to c.principal at clause 7
(declare-const v262 Real) (assert (= v262 (+ v161 v261)))
(declare-const v263 Real) (assert (= v263 (- v36_state_c v261))) ; c.principal still owed after clause 7
(declare-const v265 Real) ; paid to d.principal at clause 7
(declare-const v266 Real) (assert (= v266 (+ v168 v265)))
(declare-const v267 Real) (assert (= v267 (- v40_state_d v265))) ; d.principal still owed after clause 7
(declare-const v269 Real) (assert (= v269 (+ v245 v249)))
(declare-const v270 Real) (assert (= v270 (+ v269 v253)))
(declare-const v271 Real) (assert (= v271 (+ v270 v257)))
(declare-const v272 Real) (assert (= v272 (+ v271 v261)))
(declare-const v273 Real) (assert (= v273 (+ v272 v265))) ; paid at clause 7
(declare-const v275 Real) (assert (= v275 (- v178 v273))) ; available after clause 7
(define-fun v277 () Bool (<= 0.0 v275))
(define-fun v279 () Bool (<= 0.0 v245))
(define-fun v280 () Bool (<= 0.0 v249))
(define-fun v281 () Bool (<= 0.0 v253))
(define-fun v282 () Bool (<= 0.0 v257))
(define-fun v283 () Bool (<= 0.0 v261))
(define-fun v284 () Bool (<= 0.0 v265))
(define-fun v286 () Bool (<= 0.0 v90))
(define-fun v287 () Bool (<= 0.0 v93))
(define-fun v288 () Bool (<= 0.0 v140))
(define-fun v289 () Bool (<= 0.0 v247))
(define-fun v290 () Bool (<= 0.0 v145))
(define-fun v291 () Bool (<= 0.0 v251))
(define-fun v292 () Bool (<= 0.0 v150))
(define-fun v293 () Bool (<= 0.0 v255))
(define-fun v294 () Bool (<= 0.0 v157))
(define-fun v295 () Bool (<= 0.0 v259))
(define-fun v296 () Bool (<= 0.0 v164))
(define-fun v297 () Bool (<= 0.0 v263))
(define-fun v298 () Bool (<= 0.0 v171))
(define-fun v299 () Bool (<= 0.0 v267))
(declare-const v300 Real) (assert (= v300 (+ v95 v246)))
(declare-const v301 Real) (assert (= v301 (+ v300 v250)))
(declare-const v302 Real) (assert (= v302 (+ v301 v254)))
(declare-const v303 Real) (assert (= v303 (+ v302 v258)))
(declare-const v304 Real) (assert (= v304 (+ v303 v262)))
(declare-const v305 Real) (assert (= v305 (+ v304 v266)))
(declare-const v306 Real) (assert (= v306 (+ v305 v275)))
(declare-const v307 Real) (assert (= v307 (- v306 v44)))
(define-fun v308 () Bool (= v307 0.0))
(define-fun v494 () Bool (<= 0.0 v11_input_interest_collections))
(define-fun v495 () Bool (<= 0.0 v12_input_principal_collections))
(define-fun v496 () Bool (<= 0.0 v13_input_pool_begin))
(define-fun v497 () Bool (<= 0.0 v14_input_pool_end))
; What is given.
(assert v9)
(assert v10)
(assert v494)
(assert v495)
(assert v496)
(assert v497)
(assert (<= 0.0 v16_state_servicer_arrears))
(assert (<= 0.0 v18_state_administrator_arrears))
(assert (<= 0.0 v20_state_a2))
(assert (<= 0.0 v21_state_a2_interest_arrears))
(assert (<= 0.0 v24_state_a3))
(assert (<= 0.0 v25_state_a3_interest_arrears))
(assert (<= 0.0 v28_state_a4))
(assert (<= 0.0 v29_state_a4_interest_arrears))
(assert (<= 0.0 v32_state_b))
(assert (<= 0.0 v33_state_b_interest_arrears))
(assert (<= 0.0 v36_state_c))
(assert (<= 0.0 v37_state_c_interest_arrears))
(assert (<= 0.0 v40_state_d))
(assert (<= 0.0 v41_state_d_interest_arrears))
(assert v48)
(assert v56)
(assert v62)
(assert v68)
(assert v74)
(assert v80)
(assert v86)
(assert v97)
(assert v99)
(assert v100)
(assert v180)
(assert v182)
(assert v183)
(assert v184)
(assert v185)
(assert v186)
(assert v187)
(assert v208)
(assert v277)
(assert v279)
(assert v280)
(assert v281)
(assert v282)
(assert v283)
(assert v284)
(assert v286)
(assert v287)
(assert v288)
(assert v289)
(assert v290)
(assert v291)
(assert v292)
(assert v293)
(assert v294)
(assert v295)
(assert v296)
(assert v297)
(assert v298)
(assert v299)
(assert v308)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v90)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v93)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v247)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v140)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v251)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v145)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v255)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v150)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v259)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v157)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v263)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v164)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v267)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v171)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13)))
(check-sat)
