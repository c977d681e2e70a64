; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v18_input_interest_account Real)
(declare-const v20_input_interest_smoothing_amount Real)
(declare-const v26_input_issuer_profit_due Real)
(declare-const v27_input_trustee_fees_due Real)
(declare-const v37_input_senior_mgmt_fee_due Real)
(declare-const v38_input_sub_mgmt_fee_due Real)
(declare-const v39_input_hedge_payments_due Real)
(declare-const v41_input_expense_reserve_topup Real)
(declare-const v45_input_senior_expenses_limit Real)
(declare-const v57_state_taxes_arrears Real)
(declare-const v59_state_issuer_profit_arrears Real)
(declare-const v61_state_trustee_arrears Real)
(declare-const v63_state_administration_arrears Real)
(declare-const v66_state_senior_manager_arrears Real)
(declare-const v68_state_subordinated_manager_arrears Real)
(declare-const v70_state_hedges_arrears Real)
(declare-const v76_state_a_interest_arrears Real)
(declare-const v80_state_b1_interest_arrears Real)
(declare-const v84_state_b2_interest_arrears Real)
(define-fun v114 () Bool (<= v20_input_interest_smoothing_amount v18_input_interest_account))
(declare-const v165 Real) ; taxes.accrued
(declare-const v182 Real) ; administration.accrued
(declare-const v207 Real) ; a.interest.accrued
(declare-const v215 Real) ; b1.interest.accrued
(declare-const v222 Real) ; b2.interest.accrued
(declare-const v230 Real)
(declare-const v232 Real)
(declare-const v241 Real)
(declare-const v243 Real)
(declare-const v252 Real)
(declare-const v254 Real)
(declare-const v263 Real)
(declare-const v265 Real)
(define-fun v4295 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4297 () Bool (<= 0.0 v20_input_interest_smoothing_amount))
(define-fun v4309 () Bool (<= 0.0 v26_input_issuer_profit_due))
(define-fun v4310 () Bool (<= 0.0 v27_input_trustee_fees_due))
(define-fun v4320 () Bool (<= 0.0 v37_input_senior_mgmt_fee_due))
(define-fun v4321 () Bool (<= 0.0 v38_input_sub_mgmt_fee_due))
(define-fun v4322 () Bool (<= 0.0 v39_input_hedge_payments_due))
(define-fun v4324 () Bool (<= 0.0 v41_input_expense_reserve_topup))
(define-fun v4328 () Bool (<= 0.0 v45_input_senior_expenses_limit))
(declare-const v4336 Real) (assert (= v4336 (+ v165 v57_state_taxes_arrears))) ; taxes.due
(declare-const v4337 Real) (assert (= v4337 (+ v26_input_issuer_profit_due v59_state_issuer_profit_arrears))) ; issuer_profit.due
(declare-const v4338 Real) (assert (= v4338 (+ v27_input_trustee_fees_due v61_state_trustee_arrears))) ; trustee.due
(declare-const v4340 Real) (assert (= v4340 (+ v182 v63_state_administration_arrears))) ; administration.due
(declare-const v4341 Real) (assert (= v4341 (+ v37_input_senior_mgmt_fee_due v66_state_senior_manager_arrears))) ; senior_manager.due
(declare-const v4342 Real) (assert (= v4342 (+ v38_input_sub_mgmt_fee_due v68_state_subordinated_manager_arrears))) ; subordinated_manager.due
(declare-const v4343 Real) (assert (= v4343 (+ v39_input_hedge_payments_due v70_state_hedges_arrears))) ; hedges.due
(declare-const v4346 Real) (assert (= v4346 (+ v207 v76_state_a_interest_arrears))) ; a.interest.due
(declare-const v4348 Real) (assert (= v4348 (+ v215 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v4350 Real) (assert (= v4350 (+ v222 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v4351 Real) (assert (= v4351 (+ v230 v232))) ; c.interest.accrued
(declare-const v4354 Real) (assert (= v4354 (+ v241 v243))) ; d.interest.accrued
(declare-const v4357 Real) (assert (= v4357 (+ v252 v254))) ; e.interest.accrued
(declare-const v4360 Real) (assert (= v4360 (+ v263 v265))) ; f.interest.accrued
(declare-const v4363 Real) (assert (and (<= v4363 v20_input_interest_smoothing_amount) (<= v4363 v18_input_interest_account) (or (>= v4363 v20_input_interest_smoothing_amount) (>= v4363 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v4365 Real) (assert (= v4365 (- v18_input_interest_account v4363))) ; interest after clause D2
(declare-const v4368 Real) (assert (and (<= v4368 v4336) (<= v4368 v4365) (or (>= v4368 v4336) (>= v4368 v4365)))) ; paid to taxes at clause Interest A(i)
(declare-const v4369 Real) (assert (= v4369 (- v4336 v4368))) ; taxes still owed after clause Interest A(i)
(declare-const v4370 Real) (assert (= v4370 (- v4365 v4368))) ; interest after clause Interest A(i)
(declare-const v4374 Real) (assert (and (<= v4374 v4337) (<= v4374 v4370) (or (>= v4374 v4337) (>= v4374 v4370)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v4375 Real) (assert (= v4375 (- v4337 v4374))) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v4376 Real) (assert (= v4376 (- v4370 v4374))) ; interest after clause Interest A(ii)
(declare-const v4380 Real) (assert (and (>= v4380 v45_input_senior_expenses_limit) (>= v4380 0.0) (or (<= v4380 v45_input_senior_expenses_limit) (<= v4380 0.0))))
(declare-const v4383 Real) (assert (and (<= v4383 v4380) (<= v4383 v4376) (or (>= v4383 v4380) (>= v4383 v4376))))
(declare-const v4384 Real) (assert (and (<= v4384 v4338) (<= v4384 v4383) (or (>= v4384 v4338) (>= v4384 v4383)))) ; paid to trustee at clause Interest B
(declare-const v4385 Real) (assert (= v4385 (- v4338 v4384))) ; trustee still owed after clause Interest B
(declare-const v4386 Real) (assert (= v4386 (- v4376 v4384))) ; interest after clause Interest B
(declare-const v4391 Real) (assert (= v4391 (- v45_input_senior_expenses_limit v4384)))
(declare-const v4392 Real) (assert (and (>= v4392 v4391) (>= v4392 0.0) (or (<= v4392 v4391) (<= v4392 0.0))))
(declare-const v4396 Real) (assert (and (<= v4396 v4392) (<= v4396 v4386) (or (>= v4396 v4392) (>= v4396 v4386))))
(declare-const v4397 Real) (assert (and (<= v4397 v4340) (<= v4397 v4396) (or (>= v4397 v4340) (>= v4397 v4396)))) ; paid to administration at clause Interest C
(declare-const v4398 Real) (assert (= v4398 (- v4340 v4397))) ; administration still owed after clause Interest C
(declare-const v4399 Real) (assert (= v4399 (+ v4384 v4397)))
(declare-const v4400 Real) (assert (= v4400 (- v4386 v4397))) ; interest after clause Interest C
(declare-const v4405 Real) (assert (and (<= v4405 v41_input_expense_reserve_topup) (<= v4405 v4400) (or (>= v4405 v41_input_expense_reserve_topup) (>= v4405 v4400)))) ; paid to expense_reserve at clause Interest D
(declare-const v4406 Real) (assert (= v4406 (- v41_input_expense_reserve_topup v4405))) ; expense_reserve still owed after clause Interest D
(declare-const v4407 Real) (assert (= v4407 (- v4400 v4405))) ; interest after clause Interest D
(declare-const v4411 Real) (assert (and (<= v4411 v4341) (<= v4411 v4407) (or (>= v4411 v4341) (>= v4411 v4407)))) ; paid to senior_manager at clause Interest E
(declare-const v4412 Real) (assert (= v4412 (- v4341 v4411))) ; senior_manager still owed after clause Interest E
(declare-const v4413 Real) (assert (= v4413 (- v4407 v4411))) ; interest after clause Interest E
(declare-const v4417 Real) (assert (and (<= v4417 v4343) (<= v4417 v4413) (or (>= v4417 v4343) (>= v4417 v4413)))) ; paid to hedges at clause Interest F
(declare-const v4418 Real) (assert (= v4418 (- v4343 v4417))) ; hedges still owed after clause Interest F
(declare-const v4419 Real) (assert (= v4419 (- v4413 v4417))) ; interest after clause Interest F
(declare-const v4423 Real) (assert (= v4423 (+ v215 v222)))
(declare-const v4424 Real) (assert (= v4424 (+ v207 v4423)))
(declare-const v4425 Real) (assert (= v4425 (* (/ 6.0 5.0) v4424)))
(declare-const v4430 Real) (assert (= v4430 (+ v4424 v4351)))
(declare-const v4431 Real) (assert (= v4431 (* (/ 11.0 10.0) v4430)))
; What is given.
(assert v4295)
(assert v114)
(assert v4297)
(assert v4309)
(assert v4310)
(assert v4320)
(assert v4321)
(assert v4322)
(assert v4324)
(assert v4328)
(assert (<= 0.0 v57_state_taxes_arrears))
(assert (<= 0.0 v59_state_issuer_profit_arrears))
(assert (<= 0.0 v61_state_trustee_arrears))
(assert (<= 0.0 v63_state_administration_arrears))
(assert (<= 0.0 v66_state_senior_manager_arrears))
(assert (<= 0.0 v68_state_subordinated_manager_arrears))
(assert (<= 0.0 v70_state_hedges_arrears))
(assert (<= 0.0 v76_state_a_interest_arrears))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v18_input_interest_account))
(assert (<= 0.0 v20_input_interest_smoothing_amount))
(assert (<= 0.0 v26_input_issuer_profit_due))
(assert (<= 0.0 v27_input_trustee_fees_due))
(assert (<= 0.0 v37_input_senior_mgmt_fee_due))
(assert (<= 0.0 v38_input_sub_mgmt_fee_due))
(assert (<= 0.0 v39_input_hedge_payments_due))
(assert (<= 0.0 v41_input_expense_reserve_topup))
(assert (<= 0.0 v45_input_senior_expenses_limit))
(assert (<= 0.0 v57_state_taxes_arrears))
(assert (<= 0.0 v59_state_issuer_profit_arrears))
(assert (<= 0.0 v61_state_trustee_arrears))
(assert (<= 0.0 v63_state_administration_arrears))
(assert (<= 0.0 v66_state_senior_manager_arrears))
(assert (<= 0.0 v68_state_subordinated_manager_arrears))
(assert (<= 0.0 v70_state_hedges_arrears))
(assert (<= 0.0 v76_state_a_interest_arrears))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v165))
(assert (<= 0.0 v182))
(assert (<= 0.0 v207))
(assert (<= 0.0 v215))
(assert (<= 0.0 v222))
(assert (<= 0.0 v230))
(assert (<= 0.0 v232))
(assert (<= 0.0 v241))
(assert (<= 0.0 v243))
(assert (<= 0.0 v252))
(assert (<= 0.0 v254))
(assert (<= 0.0 v263))
(assert (<= 0.0 v265))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4336)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4337)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4338)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4340)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4341)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4342)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4343)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4346)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4348)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4350)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4351)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4354)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4357)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4360)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4363)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4365)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4368)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4369)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4370)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4374)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4375)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4376)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4380)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4383)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4384)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4385)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4386)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4391)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4392)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4396)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4397)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4398)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4399)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v4400)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4405)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v4406)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4407)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4411)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4412)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4413)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4417)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4418)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4419)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4423)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4424)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4425)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4430)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4431)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
