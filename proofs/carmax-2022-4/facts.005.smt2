; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The values.
(declare-const v89_calendar_new_year Bool)
(declare-const v95_input_pool_begin Real)
(declare-const v96_input_pool_end Real)
(declare-const v101_input_unrecoverable_advances_due Real)
(declare-const v102_input_unrelated_amounts_due Real)
(declare-const v103_input_successor_servicer_due Real)
(declare-const v104_input_successor_other_costs_due Real)
(declare-const v105_input_successor_extra_fee_due Real)
(declare-const v106_input_asset_reviewer_due Real)
(declare-const v107_input_trustees_due Real)
(declare-const v108_input_owner_trustee_due Real)
(declare-const v109_input_servicer_replaced Bool)
(declare-const v116_state_review_cap_used Real)
(declare-const v118_state_servicer_arrears Real)
(declare-const v120_state_advances_arrears Real)
(declare-const v122_state_unrelated_amounts_arrears Real)
(declare-const v124_state_successor_servicer_arrears Real)
(declare-const v126_state_successor_other_costs_arrears Real)
(declare-const v128_state_successor_extra_fee_arrears Real)
(declare-const v130_state_asset_reviewer_arrears Real)
(declare-const v132_state_trustees_arrears Real)
(declare-const v134_state_owner_trustee_arrears Real)
(declare-const v174 Real) ; available before the first step
(declare-const v175 Real) ; reserve before the first step
(declare-const v280 Real)
(declare-const v281 Real) (assert (= v281 (* (/ 1.0 100.0) v95_input_pool_begin)))
(declare-const v283 Real) (assert (= v283 (* (/ 1.0 12.0) v281))) ; servicer.accrued
(declare-const v284 Real) ; servicer.accrued
(declare-const v286 Real) (assert (= v286 (+ v284 v118_state_servicer_arrears))) ; servicer.due
(declare-const v287 Real) ; advances.accrued
(declare-const v289 Real) (assert (= v289 (+ v287 v120_state_advances_arrears))) ; advances.due
(declare-const v290 Real) (assert (= v290 (+ v286 v289)))
(declare-const v291 Real) ; unrelated_amounts.accrued
(declare-const v293 Real) (assert (= v293 (+ v291 v122_state_unrelated_amounts_arrears))) ; unrelated_amounts.due
(declare-const v294 Real) (assert (= v294 (+ v290 v293))) ; due at clause 1
(declare-const v295 Real) (assert (= v295 (+ v280 v294)))
(declare-const v296 Real) ; successor_servicer.accrued
(declare-const v298 Real) (assert (= v298 (+ v296 v124_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v299 Real) ; successor_other_costs.accrued
(declare-const v301 Real) (assert (= v301 (+ v299 v126_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v302 Real) (assert (= v302 (+ v298 v301)))
(declare-const v303 Real) ; successor_extra_fee.accrued
(declare-const v305 Real) (assert (= v305 (+ v303 v128_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v306 Real) (assert (= v306 (+ v302 v305)))
(declare-const v307 Real) ; asset_reviewer.accrued
(declare-const v309 Real) (assert (= v309 (+ v307 v130_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v310 Real) (assert (= v310 (+ v306 v309)))
(declare-const v311 Real) (assert (= v311 (+ v295 v310)))
(declare-const v315 Real) (assert (= v315 (ite v89_calendar_new_year 0.0 v116_state_review_cap_used)))
(declare-const v316 Real) ; trustees.accrued
(declare-const v318 Real) (assert (= v318 (+ v316 v132_state_trustees_arrears))) ; trustees.due
(declare-const v319 Real) ; owner_trustee.accrued
(declare-const v321 Real) (assert (= v321 (+ v319 v134_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v324 Real) (assert (and (<= v324 v286) (<= v324 v174) (or (>= v324 v286) (>= v324 v174)))) ; paid to servicer at clause 1
(declare-const v325 Real) (assert (= v325 (- v286 v324))) ; servicer still owed after clause 1
(declare-const v326 Real) (assert (= v326 (- v174 v324)))
(declare-const v327 Real) (assert (and (<= v327 v289) (<= v327 v326) (or (>= v327 v289) (>= v327 v326)))) ; paid to advances at clause 1
(declare-const v329 Real) (assert (= v329 (- v326 v327)))
(declare-const v330 Real) (assert (and (<= v330 v293) (<= v330 v329) (or (>= v330 v293) (>= v330 v329)))) ; paid to unrelated_amounts at clause 1
(declare-const v333 Real) (assert (= v333 (+ v324 v327)))
(declare-const v334 Real) (assert (= v334 (+ v333 v330))) ; paid at clause 1
(declare-const v335 Real) (assert (= v335 (- v174 v334))) ; available after clause 1
(declare-const v360 Real) (assert (= v360 (ite v109_input_servicer_replaced v175 0.0)))
(declare-const v361 Real) (assert (and (<= v361 v325) (<= v361 v360) (or (>= v361 v325) (>= v361 v360)))) ; paid to servicer at clause 1
(declare-const v362 Real) (assert (= v362 (+ v324 v361)))
(declare-const v364 Real) (assert (= v364 (- v175 v361))) ; reserve after clause 1
(declare-const v374 Real) ; pool
(define-fun v375 () Bool (= v374 0.0))
(declare-const v377 Real) (assert (= v377 (ite v375 v364 0.0))) ; paid to available at clause definition of Reserve Account Draw Amount
(declare-const v378 Real) (assert (= v378 (+ v335 v377))) ; available after clause definition of Reserve Account Draw Amount
(declare-const v380 Real) (assert (= v380 (- v364 v377))) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v388 Real) (assert (= v388 (+ v378 v380)))
(declare-const v389 Real)
(declare-const v390 Real) (assert (and (>= v390 v389) (>= v390 0.0) (or (<= v390 v389) (<= v390 0.0))))
(declare-const v391 Real) (assert (and (<= v391 v298) (<= v391 v390) (or (>= v391 v298) (>= v391 v390))))
(declare-const v394 Real)
(declare-const v395 Real) (assert (and (>= v395 v394) (>= v395 0.0) (or (<= v395 v394) (<= v395 0.0))))
(declare-const v396 Real) (assert (and (<= v396 v309) (<= v396 v395) (or (>= v396 v309) (>= v396 v395))))
(define-fun v4749 () Bool (<= 0.0 v95_input_pool_begin))
(define-fun v4750 () Bool (<= 0.0 v96_input_pool_end))
(define-fun v4761 () Bool (<= 0.0 v101_input_unrecoverable_advances_due))
(define-fun v4762 () Bool (<= 0.0 v102_input_unrelated_amounts_due))
(define-fun v4763 () Bool (<= 0.0 v103_input_successor_servicer_due))
(define-fun v4764 () Bool (<= 0.0 v104_input_successor_other_costs_due))
(define-fun v4765 () Bool (<= 0.0 v105_input_successor_extra_fee_due))
(define-fun v4766 () Bool (<= 0.0 v106_input_asset_reviewer_due))
(define-fun v4767 () Bool (<= 0.0 v107_input_trustees_due))
(define-fun v4768 () Bool (<= 0.0 v108_input_owner_trustee_due))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v284 v283))
(assert (rounded_half_up_1_100 v287 v101_input_unrecoverable_advances_due))
(assert (rounded_half_up_1_100 v291 v102_input_unrelated_amounts_due))
(assert (rounded_half_up_1_100 v296 v103_input_successor_servicer_due))
(assert (rounded_half_up_1_100 v299 v104_input_successor_other_costs_due))
(assert (rounded_half_up_1_100 v303 v105_input_successor_extra_fee_due))
(assert (rounded_half_up_1_100 v307 v106_input_asset_reviewer_due))
(assert (rounded_half_up_1_100 v316 v107_input_trustees_due))
(assert (rounded_half_up_1_100 v319 v108_input_owner_trustee_due))
(assert (rounded_half_up_1_100 v374 v96_input_pool_end))
; What is given.
(assert v4749)
(assert v4750)
(assert v4761)
(assert v4762)
(assert v4763)
(assert v4764)
(assert v4765)
(assert v4766)
(assert v4767)
(assert v4768)
(assert (<= 0.0 v116_state_review_cap_used))
(assert (<= 0.0 v118_state_servicer_arrears))
(assert (<= 0.0 v120_state_advances_arrears))
(assert (<= 0.0 v122_state_unrelated_amounts_arrears))
(assert (<= 0.0 v124_state_successor_servicer_arrears))
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v130_state_asset_reviewer_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v134_state_owner_trustee_arrears))
(assert (<= 0.0 v95_input_pool_begin))
(assert (<= 0.0 v96_input_pool_end))
(assert (<= 0.0 v101_input_unrecoverable_advances_due))
(assert (<= 0.0 v102_input_unrelated_amounts_due))
(assert (<= 0.0 v103_input_successor_servicer_due))
(assert (<= 0.0 v104_input_successor_other_costs_due))
(assert (<= 0.0 v105_input_successor_extra_fee_due))
(assert (<= 0.0 v106_input_asset_reviewer_due))
(assert (<= 0.0 v107_input_trustees_due))
(assert (<= 0.0 v108_input_owner_trustee_due))
(assert (<= 0.0 v116_state_review_cap_used))
(assert (<= 0.0 v118_state_servicer_arrears))
(assert (<= 0.0 v120_state_advances_arrears))
(assert (<= 0.0 v122_state_unrelated_amounts_arrears))
(assert (<= 0.0 v124_state_successor_servicer_arrears))
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v130_state_asset_reviewer_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v134_state_owner_trustee_arrears))
(assert (<= 0.0 v174))
(assert (<= 0.0 v175))
(assert (<= 0.0 v280))
(assert (<= 0.0 v281))
(assert (<= 0.0 v283))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v284)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v286)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v287)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v289)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v290)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v291)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v293)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v294)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v295)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v296)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v298)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v299)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v301)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v302)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v303)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v305)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v306)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v307)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v309)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v310)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v311)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v315)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v316)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v318)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v319)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v321)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v324)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v325)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v326)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v327)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v329)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v330)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v333)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v334)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v335)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v360)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v361)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v362)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v364)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v374)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v377)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v378)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v380)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v388)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v390)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v391)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v395)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v396)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
