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
(define-fun v4470 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4472 () Bool (<= 0.0 v20_input_interest_smoothing_amount))
(define-fun v4484 () Bool (<= 0.0 v26_input_issuer_profit_due))
(define-fun v4485 () Bool (<= 0.0 v27_input_trustee_fees_due))
(define-fun v4495 () Bool (<= 0.0 v37_input_senior_mgmt_fee_due))
(define-fun v4496 () Bool (<= 0.0 v38_input_sub_mgmt_fee_due))
(define-fun v4497 () Bool (<= 0.0 v39_input_hedge_payments_due))
(define-fun v4499 () Bool (<= 0.0 v41_input_expense_reserve_topup))
(define-fun v4503 () Bool (<= 0.0 v45_input_senior_expenses_limit))
(declare-const v4511 Real) (assert (= v4511 (+ v165 v57_state_taxes_arrears))) ; taxes.due
(declare-const v4512 Real) (assert (= v4512 (+ v26_input_issuer_profit_due v59_state_issuer_profit_arrears))) ; issuer_profit.due
(declare-const v4513 Real) (assert (= v4513 (+ v27_input_trustee_fees_due v61_state_trustee_arrears))) ; trustee.due
(declare-const v4515 Real) (assert (= v4515 (+ v182 v63_state_administration_arrears))) ; administration.due
(declare-const v4516 Real) (assert (= v4516 (+ v37_input_senior_mgmt_fee_due v66_state_senior_manager_arrears))) ; senior_manager.due
(declare-const v4517 Real) (assert (= v4517 (+ v38_input_sub_mgmt_fee_due v68_state_subordinated_manager_arrears))) ; subordinated_manager.due
(declare-const v4518 Real) (assert (= v4518 (+ v39_input_hedge_payments_due v70_state_hedges_arrears))) ; hedges.due
(declare-const v4521 Real) (assert (= v4521 (+ v207 v76_state_a_interest_arrears))) ; a.interest.due
(declare-const v4523 Real) (assert (= v4523 (+ v215 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v4525 Real) (assert (= v4525 (+ v222 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v4526 Real) (assert (= v4526 (+ v230 v232))) ; c.interest.accrued
(declare-const v4529 Real) (assert (= v4529 (+ v241 v243))) ; d.interest.accrued
(declare-const v4532 Real) (assert (= v4532 (+ v252 v254))) ; e.interest.accrued
(declare-const v4535 Real) (assert (= v4535 (+ v263 v265))) ; f.interest.accrued
(declare-const v4538 Real) (assert (and (<= v4538 v20_input_interest_smoothing_amount) (<= v4538 v18_input_interest_account) (or (>= v4538 v20_input_interest_smoothing_amount) (>= v4538 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v4540 Real) (assert (= v4540 (- v18_input_interest_account v4538))) ; interest after clause D2
(declare-const v4543 Real) (assert (and (<= v4543 v4511) (<= v4543 v4540) (or (>= v4543 v4511) (>= v4543 v4540)))) ; paid to taxes at clause Interest A(i)
(declare-const v4544 Real) (assert (= v4544 (- v4511 v4543))) ; taxes still owed after clause Interest A(i)
(declare-const v4545 Real) (assert (= v4545 (- v4540 v4543))) ; interest after clause Interest A(i)
(declare-const v4549 Real) (assert (and (<= v4549 v4512) (<= v4549 v4545) (or (>= v4549 v4512) (>= v4549 v4545)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v4550 Real) (assert (= v4550 (- v4512 v4549))) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v4551 Real) (assert (= v4551 (- v4545 v4549))) ; interest after clause Interest A(ii)
(declare-const v4555 Real) (assert (and (>= v4555 v45_input_senior_expenses_limit) (>= v4555 0.0) (or (<= v4555 v45_input_senior_expenses_limit) (<= v4555 0.0))))
(declare-const v4558 Real) (assert (and (<= v4558 v4555) (<= v4558 v4551) (or (>= v4558 v4555) (>= v4558 v4551))))
(declare-const v4559 Real) (assert (and (<= v4559 v4513) (<= v4559 v4558) (or (>= v4559 v4513) (>= v4559 v4558)))) ; paid to trustee at clause Interest B
(declare-const v4560 Real) (assert (= v4560 (- v4513 v4559))) ; trustee still owed after clause Interest B
(declare-const v4561 Real) (assert (= v4561 (- v4551 v4559))) ; interest after clause Interest B
(declare-const v4566 Real) (assert (= v4566 (- v45_input_senior_expenses_limit v4559)))
(declare-const v4567 Real) (assert (and (>= v4567 v4566) (>= v4567 0.0) (or (<= v4567 v4566) (<= v4567 0.0))))
(declare-const v4571 Real) (assert (and (<= v4571 v4567) (<= v4571 v4561) (or (>= v4571 v4567) (>= v4571 v4561))))
(declare-const v4572 Real) (assert (and (<= v4572 v4515) (<= v4572 v4571) (or (>= v4572 v4515) (>= v4572 v4571)))) ; paid to administration at clause Interest C
(declare-const v4573 Real) (assert (= v4573 (- v4515 v4572))) ; administration still owed after clause Interest C
(declare-const v4574 Real) (assert (= v4574 (+ v4559 v4572)))
(declare-const v4575 Real) (assert (= v4575 (- v4561 v4572))) ; interest after clause Interest C
(declare-const v4580 Real) (assert (and (<= v4580 v41_input_expense_reserve_topup) (<= v4580 v4575) (or (>= v4580 v41_input_expense_reserve_topup) (>= v4580 v4575)))) ; paid to expense_reserve at clause Interest D
(declare-const v4581 Real) (assert (= v4581 (- v41_input_expense_reserve_topup v4580))) ; expense_reserve still owed after clause Interest D
(declare-const v4582 Real) (assert (= v4582 (- v4575 v4580))) ; interest after clause Interest D
(declare-const v4586 Real) (assert (and (<= v4586 v4516) (<= v4586 v4582) (or (>= v4586 v4516) (>= v4586 v4582)))) ; paid to senior_manager at clause Interest E
(declare-const v4587 Real) (assert (= v4587 (- v4516 v4586))) ; senior_manager still owed after clause Interest E
(declare-const v4588 Real) (assert (= v4588 (- v4582 v4586))) ; interest after clause Interest E
(declare-const v4592 Real) (assert (and (<= v4592 v4518) (<= v4592 v4588) (or (>= v4592 v4518) (>= v4592 v4588)))) ; paid to hedges at clause Interest F
(declare-const v4593 Real) (assert (= v4593 (- v4518 v4592))) ; hedges still owed after clause Interest F
(declare-const v4594 Real) (assert (= v4594 (- v4588 v4592))) ; interest after clause Interest F
(declare-const v4598 Real) (assert (= v4598 (+ v215 v222)))
(declare-const v4599 Real) (assert (= v4599 (+ v207 v4598)))
(declare-const v4600 Real) (assert (= v4600 (* (/ 6.0 5.0) v4599)))
(declare-const v4605 Real) (assert (= v4605 (+ v4599 v4526)))
(declare-const v4606 Real) (assert (= v4606 (* (/ 11.0 10.0) v4605)))
; What is given.
(assert v4470)
(assert v114)
(assert v4472)
(assert v4484)
(assert v4485)
(assert v4495)
(assert v4496)
(assert v4497)
(assert v4499)
(assert v4503)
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
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4511)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4512)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4513)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4515)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4516)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4517)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4518)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4521)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4523)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4525)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4526)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4529)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4532)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4535)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4538)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4540)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4543)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4544)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4545)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4549)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4550)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4551)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4555)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4558)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4559)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4560)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4561)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4566)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4567)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4571)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4572)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4573)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4574)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v4575)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4580)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v4581)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4582)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4586)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4587)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4588)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4592)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4593)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4594)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4598)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4599)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4600)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4605)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4606)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
