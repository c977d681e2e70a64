; conservation: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; The values.
(declare-const v5_parameter_incentive_share Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_incentive_share))
(define-fun v7 () Bool (<= v5_parameter_incentive_share 1.0))
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v18_input_interest_account Real)
(declare-const v19_input_principal_proceeds_for_waterfall Real)
(declare-const v20_input_interest_smoothing_amount Real)
(declare-const v21_input_euribor Real)
(declare-const v22_input_actual_days Real)
(declare-const v23_input_days_30_360 Real)
(declare-const v24_input_tax_1_due Real)
(declare-const v25_input_tax_2_due Real)
(declare-const v26_input_issuer_profit_due Real)
(declare-const v27_input_trustee_fees_due Real)
(declare-const v28_input_admin_1_agent_bank_due Real)
(declare-const v29_input_admin_2_corporate_trust_due Real)
(declare-const v30_input_admin_3_rating_agency_due Real)
(declare-const v31_input_admin_4_walkers_due Real)
(declare-const v32_input_admin_5_other_bank_fees_due Real)
(declare-const v33_input_admin_6_reporting_due Real)
(declare-const v34_input_admin_7_manager_expenses_due Real)
(declare-const v35_input_admin_8_accountants_due Real)
(declare-const v36_input_admin_9_finsight_due Real)
(declare-const v37_input_senior_mgmt_fee_due Real)
(declare-const v38_input_sub_mgmt_fee_due Real)
(declare-const v39_input_hedge_payments_due Real)
(declare-const v40_input_defaulted_hedge_due Real)
(declare-const v41_input_expense_reserve_topup Real)
(declare-const v42_input_enhancement_amount Real)
(declare-const v43_input_special_redemption_amount Real)
(declare-const v44_input_late_reinvestment_amount Real)
(declare-const v45_input_senior_expenses_limit Real)
(declare-const v46_input_collateral_par Real)
(declare-const v47_input_principal_cash_trade_date Real)
(declare-const v48_input_defaulted_par Real)
(declare-const v49_input_defaulted_value Real)
(declare-const v50_input_discount_par Real)
(declare-const v51_input_discount_purchase_price Real)
(declare-const v52_input_excess_ccc_adjustment Real)
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v54_input_irr_threshold_reached Bool)
(declare-const v57_state_taxes_arrears Real)
(declare-const v59_state_issuer_profit_arrears Real)
(declare-const v61_state_trustee_arrears Real)
(declare-const v63_state_administration_arrears Real)
(declare-const v66_state_senior_manager_arrears Real)
(declare-const v68_state_subordinated_manager_arrears Real)
(declare-const v70_state_hedges_arrears Real)
(declare-const v72_state_defaulted_hedges_arrears Real)
(declare-const v75_state_a Real)
(declare-const v76_state_a_interest_arrears Real)
(declare-const v79_state_b1 Real)
(declare-const v80_state_b1_interest_arrears Real)
(declare-const v83_state_b2 Real)
(declare-const v84_state_b2_interest_arrears Real)
(declare-const v87_state_c Real)
(declare-const v88_state_c_interest_arrears Real)
(declare-const v91_state_d Real)
(declare-const v92_state_d_interest_arrears Real)
(declare-const v95_state_e Real)
(declare-const v96_state_e_interest_arrears Real)
(declare-const v99_state_f Real)
(declare-const v100_state_f_interest_arrears Real)
(define-fun v114 () Bool (<= v20_input_interest_smoothing_amount v18_input_interest_account))
(declare-const v115 Real) (assert (= v115 (+ v46_input_collateral_par v47_input_principal_cash_trade_date)))
(declare-const v116 Real) (assert (= v116 (- v115 v48_input_defaulted_par)))
(declare-const v117 Real) (assert (= v117 (+ v116 v49_input_defaulted_value)))
(declare-const v118 Real) (assert (= v118 (- v117 v50_input_discount_par)))
(declare-const v119 Real) (assert (= v119 (+ v118 v51_input_discount_purchase_price)))
(declare-const v120 Real) (assert (= v120 (- v119 v52_input_excess_ccc_adjustment))) ; par_numerator
(declare-const v122 Real) (assert (= v122 (+ v75_state_a v79_state_b1)))
(declare-const v123 Real) (assert (= v123 (+ v122 v83_state_b2)))
(declare-const v124 Real) (assert (= v124 (* (/ 813.0 625.0) v123)))
(define-fun v125 () Bool (< v120 v124))
(define-fun v126 () Bool (< 0.0 v123))
(define-fun v127 () Bool (and v126 v125)) ; par_ab
(declare-const v129 Real) (assert (= v129 (+ v123 v87_state_c)))
(declare-const v130 Real) (assert (= v130 (* (/ 6087.0 5000.0) v129)))
(define-fun v131 () Bool (< v120 v130))
(define-fun v132 () Bool (< 0.0 v129))
(define-fun v133 () Bool (and v132 v131)) ; par_c
(declare-const v135 Real) (assert (= v135 (+ v129 v91_state_d)))
(declare-const v136 Real) (assert (= v136 (* (/ 5631.0 5000.0) v135)))
(define-fun v137 () Bool (< v120 v136))
(define-fun v138 () Bool (< 0.0 v135))
(define-fun v139 () Bool (and v138 v137)) ; par_d
(declare-const v141 Real) (assert (= v141 (+ v135 v95_state_e)))
(declare-const v142 Real) (assert (= v142 (* (/ 10787.0 10000.0) v141)))
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real) (assert (= v150 (+ v141 v99_state_f)))
(declare-const v151 Real) (assert (= v151 (* (/ 1039.0 1000.0) v150)))
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v161 Real) ; senior_expenses_cap.limit
(declare-const v163 Real) ; smoothing_account.accrued
(declare-const v166 Real) ; taxes.accrued
(declare-const v168 Real) (assert (= v168 (+ v166 v57_state_taxes_arrears))) ; taxes.due
(declare-const v169 Real) ; issuer_profit.accrued
(declare-const v171 Real) (assert (= v171 (+ v169 v59_state_issuer_profit_arrears))) ; issuer_profit.due
(declare-const v172 Real) ; trustee.accrued
(declare-const v174 Real) (assert (= v174 (+ v172 v61_state_trustee_arrears))) ; trustee.due
(declare-const v183 Real) ; administration.accrued
(declare-const v185 Real) (assert (= v185 (+ v183 v63_state_administration_arrears))) ; administration.due
(declare-const v186 Real) ; expense_reserve.accrued
(declare-const v188 Real) ; senior_manager.accrued
(declare-const v190 Real) (assert (= v190 (+ v188 v66_state_senior_manager_arrears))) ; senior_manager.due
(declare-const v191 Real) ; subordinated_manager.accrued
(declare-const v193 Real) (assert (= v193 (+ v191 v68_state_subordinated_manager_arrears))) ; subordinated_manager.due
(declare-const v194 Real) ; hedges.accrued
(declare-const v196 Real) (assert (= v196 (+ v194 v70_state_hedges_arrears))) ; hedges.due
(declare-const v197 Real) ; defaulted_hedges.accrued
(declare-const v199 Real) (assert (= v199 (+ v197 v72_state_defaulted_hedges_arrears))) ; defaulted_hedges.due
(declare-const v200 Real) ; enhancement_account.accrued
(declare-const v208 Real) ; a.interest.accrued
(declare-const v210 Real) (assert (= v210 (+ v208 v76_state_a_interest_arrears))) ; a.interest.due
(declare-const v216 Real) ; b1.interest.accrued
(declare-const v218 Real) (assert (= v218 (+ v216 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v223 Real) ; b2.interest.accrued
(declare-const v225 Real) (assert (= v225 (+ v223 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v231 Real)
(declare-const v233 Real)
(declare-const v234 Real) (assert (= v234 (+ v231 v233))) ; c.interest.accrued
(declare-const v236 Real) (assert (= v236 (+ v234 v88_state_c_interest_arrears))) ; c.interest.due
(declare-const v242 Real)
(declare-const v244 Real)
(declare-const v245 Real) (assert (= v245 (+ v242 v244))) ; d.interest.accrued
(declare-const v247 Real) (assert (= v247 (+ v245 v92_state_d_interest_arrears))) ; d.interest.due
(declare-const v253 Real)
(declare-const v255 Real)
(declare-const v256 Real) (assert (= v256 (+ v253 v255))) ; e.interest.accrued
(declare-const v258 Real) (assert (= v258 (+ v256 v96_state_e_interest_arrears))) ; e.interest.due
(declare-const v264 Real)
(declare-const v266 Real)
(declare-const v267 Real) (assert (= v267 (+ v264 v266))) ; f.interest.accrued
(declare-const v269 Real) (assert (= v269 (+ v267 v100_state_f_interest_arrears))) ; f.interest.due
(declare-const v270 Real) (assert (and (<= v270 v163) (<= v270 v18_input_interest_account) (or (>= v270 v163) (>= v270 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v272 Real) (assert (= v272 (- v18_input_interest_account v270))) ; interest after clause D2
(declare-const v275 Real) (assert (and (<= v275 v168) (<= v275 v272) (or (>= v275 v168) (>= v275 v272)))) ; paid to taxes at clause Interest A(i)
(declare-const v276 Real) (assert (= v276 (- v168 v275))) ; taxes still owed after clause Interest A(i)
(declare-const v277 Real) (assert (= v277 (- v272 v275))) ; interest after clause Interest A(i)
(declare-const v281 Real) (assert (and (<= v281 v171) (<= v281 v277) (or (>= v281 v171) (>= v281 v277)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v282 Real) (assert (= v282 (- v171 v281))) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v283 Real) (assert (= v283 (- v277 v281))) ; interest after clause Interest A(ii)
(declare-const v287 Real) (assert (and (>= v287 v161) (>= v287 0.0) (or (<= v287 v161) (<= v287 0.0))))
(declare-const v290 Real) (assert (and (<= v290 v287) (<= v290 v283) (or (>= v290 v287) (>= v290 v283))))
(declare-const v291 Real) (assert (and (<= v291 v174) (<= v291 v290) (or (>= v291 v174) (>= v291 v290)))) ; paid to trustee at clause Interest B
(declare-const v292 Real) (assert (= v292 (- v174 v291))) ; trustee still owed after clause Interest B
(declare-const v293 Real) (assert (= v293 (- v283 v291))) ; interest after clause Interest B
(declare-const v298 Real) (assert (= v298 (- v161 v291)))
(declare-const v299 Real) (assert (and (>= v299 v298) (>= v299 0.0) (or (<= v299 v298) (<= v299 0.0))))
(declare-const v303 Real) (assert (and (<= v303 v299) (<= v303 v293) (or (>= v303 v299) (>= v303 v293))))
(declare-const v304 Real) (assert (and (<= v304 v185) (<= v304 v303) (or (>= v304 v185) (>= v304 v303)))) ; paid to administration at clause Interest C
(declare-const v305 Real) (assert (= v305 (- v185 v304))) ; administration still owed after clause Interest C
(declare-const v306 Real) (assert (= v306 (+ v291 v304)))
(declare-const v307 Real) (assert (= v307 (- v293 v304))) ; interest after clause Interest C
(declare-const v312 Real) (assert (and (<= v312 v186) (<= v312 v307) (or (>= v312 v186) (>= v312 v307)))) ; paid to expense_reserve at clause Interest D
(declare-const v313 Real) (assert (= v313 (- v186 v312))) ; expense_reserve still owed after clause Interest D
(declare-const v314 Real) (assert (= v314 (- v307 v312))) ; interest after clause Interest D
(declare-const v318 Real) (assert (and (<= v318 v190) (<= v318 v314) (or (>= v318 v190) (>= v318 v314)))) ; paid to senior_manager at clause Interest E
(declare-const v319 Real) (assert (= v319 (- v190 v318))) ; senior_manager still owed after clause Interest E
(declare-const v320 Real) (assert (= v320 (- v314 v318))) ; interest after clause Interest E
(declare-const v324 Real) (assert (and (<= v324 v196) (<= v324 v320) (or (>= v324 v196) (>= v324 v320)))) ; paid to hedges at clause Interest F
(declare-const v325 Real) (assert (= v325 (- v196 v324))) ; hedges still owed after clause Interest F
(declare-const v326 Real) (assert (= v326 (- v320 v324))) ; interest after clause Interest F
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v333 Real) (assert (= v333 (+ v216 v223)))
(declare-const v334 Real) (assert (= v334 (+ v208 v333)))
(declare-const v335 Real) (assert (= v335 (* (/ 6.0 5.0) v334)))
(define-fun v336 () Bool (< v326 v335))
(define-fun v337 () Bool (< 0.0 v334))
(define-fun v338 () Bool (and v331 v337))
(define-fun v339 () Bool (and v338 v336)) ; cover_ab
(declare-const v341 Real) (assert (= v341 (+ v334 v234)))
(declare-const v342 Real) (assert (= v342 (* (/ 11.0 10.0) v341)))
(define-fun v343 () Bool (< v326 v342))
(define-fun v344 () Bool (< 0.0 v341))
(define-fun v345 () Bool (and v331 v344))
(define-fun v346 () Bool (and v345 v343)) ; cover_c
(declare-const v348 Real) (assert (= v348 (+ v341 v245)))
(declare-const v349 Real) (assert (= v349 (* (/ 21.0 20.0) v348)))
(define-fun v350 () Bool (< v326 v349))
(define-fun v351 () Bool (< 0.0 v348))
(define-fun v352 () Bool (and v331 v351))
(define-fun v353 () Bool (and v352 v350)) ; cover_d
(declare-const v358 Real) (assert (and (<= v358 v210) (<= v358 v326) (or (>= v358 v210) (>= v358 v326)))) ; paid to a.interest at clause Interest G
(declare-const v361 Real) (assert (= v361 (- v210 v358))) ; a.interest still owed after clause Interest G
(declare-const v364 Real) (assert (= v364 (- v326 v358))) ; interest after clause Interest G
(declare-const v376 Real) (assert (= v376 (+ v218 v225))) ; due at clause Interest H
(declare-const v377 Real) (assert (and (<= v377 v376) (<= v377 v364) (or (>= v377 v376) (>= v377 v364)))) ; paid at clause Interest H
(declare-const v399 Real) ; paid to b1.interest at clause Interest H
(declare-const v400 Real) ; paid to b2.interest at clause Interest H
(declare-const v403 Real) (assert (= v403 (- v218 v399))) ; b1.interest still owed after clause Interest H
(declare-const v408 Real) (assert (= v408 (- v225 v400))) ; b2.interest still owed after clause Interest H
(declare-const v411 Real) (assert (= v411 (- v364 v377))) ; interest after clause Interest H
(declare-const v420 Real)
(declare-const v421 Real) (assert (= v421 (ite v127 v420 0.0))) ; par_ab.cure
(declare-const v432 Real) (assert (= v432 (+ v79_state_b1 v83_state_b2)))
(declare-const v440 Real)
(declare-const v441 Real) (assert (= v441 (ite v339 v440 0.0))) ; cover_ab.cure
(declare-const v443 Real) (assert (and (>= v443 v421) (>= v443 v441) (or (<= v443 v421) (<= v443 v441)))) ; cure_ab
(declare-const v482 Real) (assert (and (<= v482 v443) (<= v482 v411) (or (>= v482 v443) (>= v482 v411))))
(declare-const v483 Real) (assert (and (<= v483 v75_state_a) (<= v483 v482) (or (>= v483 v75_state_a) (>= v483 v482)))) ; paid to a.principal at clause Interest I
(declare-const v484 Real) (assert (= v484 (+ v358 v483)))
(declare-const v485 Real) (assert (= v485 (- v75_state_a v483))) ; a.principal still owed after clause Interest I
(declare-const v486 Real) (assert (= v486 (- v482 v483)))
(declare-const v487 Real) (assert (and (<= v487 v432) (<= v487 v486) (or (>= v487 v432) (>= v487 v486))))
(declare-const v508 Real) ; paid to b1.principal at clause Interest I
(declare-const v509 Real) ; paid to b2.principal at clause Interest I
(declare-const v510 Real) (assert (= v510 (+ v399 v508)))
(declare-const v511 Real) (assert (= v511 (- v79_state_b1 v508))) ; b1.principal still owed after clause Interest I
(declare-const v512 Real) (assert (= v512 (+ v400 v509)))
(declare-const v513 Real) (assert (= v513 (- v83_state_b2 v509))) ; b2.principal still owed after clause Interest I
(declare-const v515 Real) (assert (= v515 (+ v483 v487))) ; paid at clause Interest I
(declare-const v517 Real) (assert (= v517 (- v411 v515))) ; interest after clause Interest I
(declare-const v525 Real) (assert (and (<= v525 v234) (<= v525 v517) (or (>= v525 v234) (>= v525 v517)))) ; paid to c.current_interest at clause Interest J
(declare-const v526 Real) (assert (= v526 (- v234 v525))) ; c.current_interest still owed after clause Interest J
(declare-const v527 Real) (assert (= v527 (- v236 v525)))
(declare-const v528 Real) (assert (= v528 (- v517 v525))) ; interest after clause Interest J
(declare-const v534 Real) (assert (and (<= v534 v88_state_c_interest_arrears) (<= v534 v528) (or (>= v534 v88_state_c_interest_arrears) (>= v534 v528)))) ; paid to c.deferred_interest at clause Interest K
(declare-const v535 Real) (assert (= v535 (+ v525 v534)))
(declare-const v536 Real) (assert (= v536 (- v88_state_c_interest_arrears v534))) ; c.deferred_interest still owed after clause Interest K
(declare-const v537 Real) (assert (= v537 (- v527 v534)))
(declare-const v538 Real) (assert (= v538 (- v528 v534))) ; interest after clause Interest K
(declare-const v548 Real)
(declare-const v549 Real) (assert (= v549 (ite v133 v548 0.0))) ; par_c.cure
(declare-const v575 Real) (assert (= v575 (+ v511 v513)))
(declare-const v590 Real)
(declare-const v591 Real) (assert (= v591 (ite v346 v590 0.0))) ; cover_c.cure
(declare-const v593 Real) (assert (and (>= v593 v549) (>= v593 v591) (or (<= v593 v549) (<= v593 v591)))) ; cure_c
(declare-const v646 Real) (assert (and (<= v646 v593) (<= v646 v538) (or (>= v646 v593) (>= v646 v538))))
(declare-const v647 Real) (assert (and (<= v647 v485) (<= v647 v646) (or (>= v647 v485) (>= v647 v646)))) ; paid to a.principal at clause Interest L
(declare-const v648 Real) (assert (= v648 (+ v484 v647)))
(declare-const v650 Real) (assert (= v650 (- v485 v647))) ; a.principal still owed after clause Interest L
(declare-const v651 Real) (assert (= v651 (- v646 v647)))
(declare-const v652 Real) (assert (and (<= v652 v575) (<= v652 v651) (or (>= v652 v575) (>= v652 v651))))
(declare-const v673 Real) ; paid to b1.principal at clause Interest L
(declare-const v674 Real) ; paid to b2.principal at clause Interest L
(declare-const v675 Real) (assert (= v675 (+ v510 v673)))
(declare-const v677 Real) (assert (= v677 (- v511 v673))) ; b1.principal still owed after clause Interest L
(declare-const v678 Real) (assert (= v678 (+ v512 v674)))
(declare-const v680 Real) (assert (= v680 (- v513 v674))) ; b2.principal still owed after clause Interest L
(declare-const v682 Real) (assert (= v682 (+ v647 v652)))
(declare-const v683 Real) (assert (= v683 (- v646 v682)))
(declare-const v684 Real) (assert (and (<= v684 v87_state_c) (<= v684 v683) (or (>= v684 v87_state_c) (>= v684 v683)))) ; paid to c.principal at clause Interest L
(declare-const v685 Real) (assert (= v685 (+ v535 v684)))
(declare-const v686 Real) (assert (= v686 (- v87_state_c v684))) ; c.principal still owed after clause Interest L
(declare-const v688 Real) (assert (= v688 (+ v682 v684))) ; paid at clause Interest L
(declare-const v690 Real) (assert (= v690 (- v538 v688))) ; interest after clause Interest L
(declare-const v699 Real) (assert (and (<= v699 v245) (<= v699 v690) (or (>= v699 v245) (>= v699 v690)))) ; paid to d.current_interest at clause Interest M
(declare-const v700 Real) (assert (= v700 (- v245 v699))) ; d.current_interest still owed after clause Interest M
(declare-const v701 Real) (assert (= v701 (- v247 v699)))
(declare-const v702 Real) (assert (= v702 (- v690 v699))) ; interest after clause Interest M
(declare-const v708 Real) (assert (and (<= v708 v92_state_d_interest_arrears) (<= v708 v702) (or (>= v708 v92_state_d_interest_arrears) (>= v708 v702)))) ; paid to d.deferred_interest at clause Interest N
(declare-const v709 Real) (assert (= v709 (+ v699 v708)))
(declare-const v710 Real) (assert (= v710 (- v92_state_d_interest_arrears v708))) ; d.deferred_interest still owed after clause Interest N
(declare-const v711 Real) (assert (= v711 (- v701 v708)))
(declare-const v712 Real) (assert (= v712 (- v702 v708))) ; interest after clause Interest N
(declare-const v723 Real)
(declare-const v724 Real) (assert (= v724 (ite v139 v723 0.0))) ; par_d.cure
(declare-const v755 Real) (assert (= v755 (+ v677 v680)))
(declare-const v777 Real)
(declare-const v778 Real) (assert (= v778 (ite v353 v777 0.0))) ; cover_d.cure
(declare-const v780 Real) (assert (and (>= v780 v724) (>= v780 v778) (or (<= v780 v724) (<= v780 v778)))) ; cure_d
(declare-const v843 Real) (assert (and (<= v843 v780) (<= v843 v712) (or (>= v843 v780) (>= v843 v712))))
(declare-const v844 Real) (assert (and (<= v844 v650) (<= v844 v843) (or (>= v844 v650) (>= v844 v843)))) ; paid to a.principal at clause Interest O
(declare-const v845 Real) (assert (= v845 (+ v648 v844)))
(declare-const v847 Real) (assert (= v847 (- v650 v844))) ; a.principal still owed after clause Interest O
(declare-const v848 Real) (assert (= v848 (- v843 v844)))
(declare-const v849 Real) (assert (and (<= v849 v755) (<= v849 v848) (or (>= v849 v755) (>= v849 v848))))
(declare-const v870 Real) ; paid to b1.principal at clause Interest O
(declare-const v871 Real) ; paid to b2.principal at clause Interest O
(declare-const v872 Real) (assert (= v872 (+ v675 v870)))
(declare-const v874 Real) (assert (= v874 (- v677 v870))) ; b1.principal still owed after clause Interest O
(declare-const v875 Real) (assert (= v875 (+ v678 v871)))
(declare-const v877 Real) (assert (= v877 (- v680 v871))) ; b2.principal still owed after clause Interest O
(declare-const v879 Real) (assert (= v879 (+ v844 v849)))
(declare-const v880 Real) (assert (= v880 (- v843 v879)))
(declare-const v881 Real) (assert (and (<= v881 v686) (<= v881 v880) (or (>= v881 v686) (>= v881 v880)))) ; paid to c.principal at clause Interest O
(declare-const v882 Real) (assert (= v882 (+ v685 v881)))
(declare-const v884 Real) (assert (= v884 (- v686 v881))) ; c.principal still owed after clause Interest O
(declare-const v886 Real) (assert (= v886 (+ v879 v881)))
(declare-const v887 Real) (assert (= v887 (- v843 v886)))
(declare-const v888 Real) (assert (and (<= v888 v91_state_d) (<= v888 v887) (or (>= v888 v91_state_d) (>= v888 v887)))) ; paid to d.principal at clause Interest O
(declare-const v889 Real) (assert (= v889 (+ v709 v888)))
(declare-const v890 Real) (assert (= v890 (- v91_state_d v888))) ; d.principal still owed after clause Interest O
(declare-const v892 Real) (assert (= v892 (+ v886 v888))) ; paid at clause Interest O
(declare-const v894 Real) (assert (= v894 (- v712 v892))) ; interest after clause Interest O
(declare-const v904 Real) (assert (and (<= v904 v256) (<= v904 v894) (or (>= v904 v256) (>= v904 v894)))) ; paid to e.current_interest at clause Interest P
(declare-const v905 Real) (assert (= v905 (- v256 v904))) ; e.current_interest still owed after clause Interest P
(declare-const v906 Real) (assert (= v906 (- v258 v904)))
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(declare-const v913 Real) (assert (and (<= v913 v96_state_e_interest_arrears) (<= v913 v907) (or (>= v913 v96_state_e_interest_arrears) (>= v913 v907)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v914 Real) (assert (= v914 (+ v904 v913)))
(declare-const v915 Real) (assert (= v915 (- v96_state_e_interest_arrears v913))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v916 Real) (assert (= v916 (- v906 v913)))
(declare-const v917 Real) (assert (= v917 (- v907 v913))) ; interest after clause Interest Q
(declare-const v929 Real)
(declare-const v930 Real) (assert (= v930 (ite v145 v929 0.0))) ; par_e.cure
(declare-const v942 Real) (assert (= v942 (+ v874 v877)))
(declare-const v1005 Real) (assert (and (<= v1005 v930) (<= v1005 v917) (or (>= v1005 v930) (>= v1005 v917))))
(declare-const v1006 Real) (assert (and (<= v1006 v847) (<= v1006 v1005) (or (>= v1006 v847) (>= v1006 v1005)))) ; paid to a.principal at clause Interest R
(declare-const v1007 Real) (assert (= v1007 (+ v845 v1006)))
(declare-const v1009 Real) (assert (= v1009 (- v847 v1006))) ; a.principal still owed after clause Interest R
(declare-const v1010 Real) (assert (= v1010 (- v1005 v1006)))
(declare-const v1011 Real) (assert (and (<= v1011 v942) (<= v1011 v1010) (or (>= v1011 v942) (>= v1011 v1010))))
(declare-const v1032 Real) ; paid to b1.principal at clause Interest R
(declare-const v1033 Real) ; paid to b2.principal at clause Interest R
(declare-const v1034 Real) (assert (= v1034 (+ v872 v1032)))
(declare-const v1036 Real) (assert (= v1036 (- v874 v1032))) ; b1.principal still owed after clause Interest R
(declare-const v1037 Real) (assert (= v1037 (+ v875 v1033)))
(declare-const v1039 Real) (assert (= v1039 (- v877 v1033))) ; b2.principal still owed after clause Interest R
(declare-const v1041 Real) (assert (= v1041 (+ v1006 v1011)))
(declare-const v1042 Real) (assert (= v1042 (- v1005 v1041)))
(declare-const v1043 Real) (assert (and (<= v1043 v884) (<= v1043 v1042) (or (>= v1043 v884) (>= v1043 v1042)))) ; paid to c.principal at clause Interest R
(declare-const v1044 Real) (assert (= v1044 (+ v882 v1043)))
(declare-const v1046 Real) (assert (= v1046 (- v884 v1043))) ; c.principal still owed after clause Interest R
(declare-const v1048 Real) (assert (= v1048 (+ v1041 v1043)))
(declare-const v1049 Real) (assert (= v1049 (- v1005 v1048)))
(declare-const v1050 Real) (assert (and (<= v1050 v890) (<= v1050 v1049) (or (>= v1050 v890) (>= v1050 v1049)))) ; paid to d.principal at clause Interest R
(declare-const v1051 Real) (assert (= v1051 (+ v889 v1050)))
(declare-const v1053 Real) (assert (= v1053 (- v890 v1050))) ; d.principal still owed after clause Interest R
(declare-const v1055 Real) (assert (= v1055 (+ v1048 v1050)))
(declare-const v1056 Real) (assert (= v1056 (- v1005 v1055)))
(declare-const v1057 Real) (assert (and (<= v1057 v95_state_e) (<= v1057 v1056) (or (>= v1057 v95_state_e) (>= v1057 v1056)))) ; paid to e.principal at clause Interest R
(declare-const v1058 Real) (assert (= v1058 (+ v914 v1057)))
(declare-const v1059 Real) (assert (= v1059 (- v95_state_e v1057))) ; e.principal still owed after clause Interest R
(declare-const v1061 Real) (assert (= v1061 (+ v1055 v1057))) ; paid at clause Interest R
(declare-const v1063 Real) (assert (= v1063 (- v917 v1061))) ; interest after clause Interest R
(declare-const v1074 Real) (assert (and (<= v1074 v267) (<= v1074 v1063) (or (>= v1074 v267) (>= v1074 v1063)))) ; paid to f.current_interest at clause Interest S
(declare-const v1075 Real) (assert (= v1075 (- v267 v1074))) ; f.current_interest still owed after clause Interest S
(declare-const v1076 Real) (assert (= v1076 (- v269 v1074)))
(declare-const v1077 Real) (assert (= v1077 (- v1063 v1074))) ; interest after clause Interest S
(declare-const v1083 Real) (assert (and (<= v1083 v100_state_f_interest_arrears) (<= v1083 v1077) (or (>= v1083 v100_state_f_interest_arrears) (>= v1083 v1077)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v1084 Real) (assert (= v1084 (+ v1074 v1083)))
(declare-const v1085 Real) (assert (= v1085 (- v100_state_f_interest_arrears v1083))) ; f.deferred_interest still owed after clause Interest T
(declare-const v1086 Real) (assert (= v1086 (- v1076 v1083)))
(declare-const v1087 Real) (assert (= v1087 (- v1077 v1083))) ; interest after clause Interest T
(declare-const v1100 Real)
(declare-const v1101 Real) (assert (= v1101 (ite v155 v1100 0.0))) ; par_f.cure
(declare-const v1113 Real) (assert (= v1113 (+ v1036 v1039)))
(declare-const v1186 Real) (assert (and (<= v1186 v1101) (<= v1186 v1087) (or (>= v1186 v1101) (>= v1186 v1087))))
(declare-const v1187 Real) (assert (and (<= v1187 v1009) (<= v1187 v1186) (or (>= v1187 v1009) (>= v1187 v1186)))) ; paid to a.principal at clause Interest U
(declare-const v1188 Real) (assert (= v1188 (+ v1007 v1187)))
(declare-const v1190 Real) (assert (= v1190 (- v1009 v1187))) ; a.principal still owed after clause Interest U
(declare-const v1191 Real) (assert (= v1191 (- v1186 v1187)))
(declare-const v1192 Real) (assert (and (<= v1192 v1113) (<= v1192 v1191) (or (>= v1192 v1113) (>= v1192 v1191))))
(declare-const v1213 Real) ; paid to b1.principal at clause Interest U
(declare-const v1214 Real) ; paid to b2.principal at clause Interest U
(declare-const v1215 Real) (assert (= v1215 (+ v1034 v1213)))
(declare-const v1217 Real) (assert (= v1217 (- v1036 v1213))) ; b1.principal still owed after clause Interest U
(declare-const v1218 Real) (assert (= v1218 (+ v1037 v1214)))
(declare-const v1220 Real) (assert (= v1220 (- v1039 v1214))) ; b2.principal still owed after clause Interest U
(declare-const v1222 Real) (assert (= v1222 (+ v1187 v1192)))
(declare-const v1223 Real) (assert (= v1223 (- v1186 v1222)))
(declare-const v1224 Real) (assert (and (<= v1224 v1046) (<= v1224 v1223) (or (>= v1224 v1046) (>= v1224 v1223)))) ; paid to c.principal at clause Interest U
(declare-const v1225 Real) (assert (= v1225 (+ v1044 v1224)))
(declare-const v1227 Real) (assert (= v1227 (- v1046 v1224))) ; c.principal still owed after clause Interest U
(declare-const v1229 Real) (assert (= v1229 (+ v1222 v1224)))
(declare-const v1230 Real) (assert (= v1230 (- v1186 v1229)))
(declare-const v1231 Real) (assert (and (<= v1231 v1053) (<= v1231 v1230) (or (>= v1231 v1053) (>= v1231 v1230)))) ; paid to d.principal at clause Interest U
(declare-const v1232 Real) (assert (= v1232 (+ v1051 v1231)))
(declare-const v1234 Real) (assert (= v1234 (- v1053 v1231))) ; d.principal still owed after clause Interest U
(declare-const v1236 Real) (assert (= v1236 (+ v1229 v1231)))
(declare-const v1237 Real) (assert (= v1237 (- v1186 v1236)))
(declare-const v1238 Real) (assert (and (<= v1238 v1059) (<= v1238 v1237) (or (>= v1238 v1059) (>= v1238 v1237)))) ; paid to e.principal at clause Interest U
(declare-const v1239 Real) (assert (= v1239 (+ v1058 v1238)))
(declare-const v1241 Real) (assert (= v1241 (- v1059 v1238))) ; e.principal still owed after clause Interest U
(declare-const v1243 Real) (assert (= v1243 (+ v1236 v1238)))
(declare-const v1244 Real) (assert (= v1244 (- v1186 v1243)))
(declare-const v1245 Real) (assert (and (<= v1245 v99_state_f) (<= v1245 v1244) (or (>= v1245 v99_state_f) (>= v1245 v1244)))) ; paid to f.principal at clause Interest U
(declare-const v1246 Real) (assert (= v1246 (+ v1084 v1245)))
(declare-const v1247 Real) (assert (= v1247 (- v99_state_f v1245))) ; f.principal still owed after clause Interest U
(declare-const v1249 Real) (assert (= v1249 (+ v1243 v1245))) ; paid at clause Interest U
(declare-const v1251 Real) (assert (= v1251 (- v1087 v1249))) ; interest after clause Interest U
(declare-const v1268 Real) (assert (= v1268 (+ v1217 v1220)))
(declare-const v1347 Real) (assert (= v1347 (ite v53_input_ratings_unconfirmed v1251 0.0)))
(declare-const v1348 Real) (assert (and (<= v1348 v1190) (<= v1348 v1347) (or (>= v1348 v1190) (>= v1348 v1347)))) ; paid to a.principal at clause Interest V
(declare-const v1349 Real) (assert (= v1349 (+ v1188 v1348)))
(declare-const v1351 Real) (assert (= v1351 (- v1190 v1348))) ; a.principal still owed after clause Interest V
(declare-const v1352 Real) (assert (= v1352 (- v1347 v1348)))
(declare-const v1353 Real) (assert (and (<= v1353 v1268) (<= v1353 v1352) (or (>= v1353 v1268) (>= v1353 v1352))))
(declare-const v1374 Real) ; paid to b1.principal at clause Interest V
(declare-const v1375 Real) ; paid to b2.principal at clause Interest V
(declare-const v1376 Real) (assert (= v1376 (+ v1215 v1374)))
(declare-const v1378 Real) (assert (= v1378 (- v1217 v1374))) ; b1.principal still owed after clause Interest V
(declare-const v1379 Real) (assert (= v1379 (+ v1218 v1375)))
(declare-const v1381 Real) (assert (= v1381 (- v1220 v1375))) ; b2.principal still owed after clause Interest V
(declare-const v1383 Real) (assert (= v1383 (+ v1348 v1353)))
(declare-const v1384 Real) (assert (= v1384 (- v1347 v1383)))
(declare-const v1385 Real) (assert (and (<= v1385 v1227) (<= v1385 v1384) (or (>= v1385 v1227) (>= v1385 v1384)))) ; paid to c.principal at clause Interest V
(declare-const v1386 Real) (assert (= v1386 (+ v1225 v1385)))
(declare-const v1388 Real) (assert (= v1388 (- v1227 v1385))) ; c.principal still owed after clause Interest V
(declare-const v1390 Real) (assert (= v1390 (+ v1383 v1385)))
(declare-const v1391 Real) (assert (= v1391 (- v1347 v1390)))
(declare-const v1392 Real) (assert (and (<= v1392 v1234) (<= v1392 v1391) (or (>= v1392 v1234) (>= v1392 v1391)))) ; paid to d.principal at clause Interest V
(declare-const v1393 Real) (assert (= v1393 (+ v1232 v1392)))
(declare-const v1395 Real) (assert (= v1395 (- v1234 v1392))) ; d.principal still owed after clause Interest V
(declare-const v1397 Real) (assert (= v1397 (+ v1390 v1392)))
(declare-const v1398 Real) (assert (= v1398 (- v1347 v1397)))
(declare-const v1399 Real) (assert (and (<= v1399 v1241) (<= v1399 v1398) (or (>= v1399 v1241) (>= v1399 v1398)))) ; paid to e.principal at clause Interest V
(declare-const v1400 Real) (assert (= v1400 (+ v1239 v1399)))
(declare-const v1402 Real) (assert (= v1402 (- v1241 v1399))) ; e.principal still owed after clause Interest V
(declare-const v1404 Real) (assert (= v1404 (+ v1397 v1399)))
(declare-const v1405 Real) (assert (= v1405 (- v1347 v1404)))
(declare-const v1406 Real) (assert (and (<= v1406 v1247) (<= v1406 v1405) (or (>= v1406 v1247) (>= v1406 v1405)))) ; paid to f.principal at clause Interest V
(declare-const v1407 Real) (assert (= v1407 (+ v1246 v1406)))
(declare-const v1409 Real) (assert (= v1409 (- v1247 v1406))) ; f.principal still owed after clause Interest V
(declare-const v1411 Real) (assert (= v1411 (+ v1404 v1406))) ; paid at clause Interest V
(declare-const v1412 Real) (assert (= v1412 (- v1251 v1411))) ; interest after clause Interest V
(declare-const v1463 Real) ; due at clause Interest W
(declare-const v1466 Real) (assert (and (<= v1466 v1463) (<= v1466 v1412) (or (>= v1466 v1463) (>= v1466 v1412)))) ; paid to principal at clause Interest W
(declare-const v1467 Real) (assert (= v1467 (+ v19_input_principal_proceeds_for_waterfall v1466))) ; principal after clause Interest W
(declare-const v1468 Real) (assert (= v1468 (- v1412 v1466))) ; interest after clause Interest W
(declare-const v1473 Real) (assert (and (<= v1473 v193) (<= v1473 v1468) (or (>= v1473 v193) (>= v1473 v1468)))) ; paid to subordinated_manager at clause Interest X
(declare-const v1474 Real) (assert (= v1474 (- v193 v1473))) ; subordinated_manager still owed after clause Interest X
(declare-const v1475 Real) (assert (= v1475 (- v1468 v1473))) ; interest after clause Interest X
(declare-const v1480 Real) (assert (and (<= v1480 v292) (<= v1480 v1475) (or (>= v1480 v292) (>= v1480 v1475)))) ; paid to trustee at clause Interest Y
(declare-const v1481 Real) (assert (= v1481 (+ v291 v1480)))
(declare-const v1482 Real) (assert (= v1482 (- v292 v1480))) ; trustee still owed after clause Interest Y
(declare-const v1483 Real) (assert (= v1483 (- v1475 v1480))) ; interest after clause Interest Y
(declare-const v1488 Real) (assert (and (<= v1488 v305) (<= v1488 v1483) (or (>= v1488 v305) (>= v1488 v1483)))) ; paid to administration at clause Interest Z
(declare-const v1489 Real) (assert (= v1489 (+ v304 v1488)))
(declare-const v1490 Real) (assert (= v1490 (- v305 v1488))) ; administration still owed after clause Interest Z
(declare-const v1491 Real) (assert (= v1491 (- v1483 v1488))) ; interest after clause Interest Z
(declare-const v1495 Real) (assert (and (<= v1495 v199) (<= v1495 v1491) (or (>= v1495 v199) (>= v1495 v1491)))) ; paid to defaulted_hedges at clause Interest AA
(declare-const v1496 Real) (assert (= v1496 (- v199 v1495))) ; defaulted_hedges still owed after clause Interest AA
(declare-const v1497 Real) (assert (= v1497 (- v1491 v1495))) ; interest after clause Interest AA
(declare-const v1504 Real) (assert (= v1504 (ite v147 v1497 0.0)))
(declare-const v1505 Real) (assert (and (<= v1505 v200) (<= v1505 v1504) (or (>= v1505 v200) (>= v1505 v1504)))) ; paid to enhancement_account at clause Interest BB
(declare-const v1507 Real) (assert (= v1507 (- v1497 v1505))) ; interest after clause Interest BB
(declare-const v1518 Real) (assert (= v1518 (ite v54_input_irr_threshold_reached v5_parameter_incentive_share 0.0)))
(declare-const v1519 Real) (assert (= v1519 (- 1.0 v5_parameter_incentive_share)))
(declare-const v1520 Real) (assert (= v1520 (ite v54_input_irr_threshold_reached v1519 1.0)))
(declare-const v1523 Real) (assert (= v1523 (+ v1518 v1520)))
(define-fun v1524 () Bool (= v1523 1.0))
(declare-const v1530 Real)
(declare-const v1531 Real) (assert (= v1531 (ite v1524 v1507 v1530)))
(declare-const v1549 Real) ; paid to incentive_fee at clause Interest CC
(declare-const v1550 Real) ; paid to subordinated at clause Interest CC
(declare-const v1551 Real) (assert (= v1551 (+ v1549 v1550))) ; paid at clause Interest CC
(declare-const v1552 Real) (assert (= v1552 (- v1507 v1551))) ; interest after clause Interest CC
(declare-const v1559 Real) (assert (= v1559 (- v161 v306)))
(declare-const v1560 Real) (assert (and (>= v1560 v1559) (>= v1560 0.0) (or (<= v1560 v1559) (<= v1560 0.0))))
(declare-const v1598 Real) (assert (= v1598 (+ v403 v408)))
(declare-const v1606 Real) (assert (and (<= v1606 v276) (<= v1606 v1467) (or (>= v1606 v276) (>= v1606 v1467)))) ; paid to taxes at clause Principal A
(declare-const v1607 Real) (assert (= v1607 (+ v275 v1606)))
(declare-const v1609 Real) (assert (= v1609 (- v1467 v1606)))
(declare-const v1610 Real) (assert (and (<= v1610 v282) (<= v1610 v1609) (or (>= v1610 v282) (>= v1610 v1609)))) ; paid to issuer_profit at clause Principal A
(declare-const v1611 Real) (assert (= v1611 (+ v281 v1610)))
(declare-const v1613 Real) (assert (= v1613 (- v1609 v1610)))
(declare-const v1614 Real) (assert (and (<= v1614 v1560) (<= v1614 v1613) (or (>= v1614 v1560) (>= v1614 v1613))))
(declare-const v1615 Real) (assert (and (<= v1615 v1482) (<= v1615 v1614) (or (>= v1615 v1482) (>= v1615 v1614)))) ; paid to trustee at clause Principal A
(declare-const v1616 Real) (assert (= v1616 (+ v1481 v1615)))
(declare-const v1617 Real) (assert (= v1617 (- v1482 v1615))) ; trustee still owed after clause Principal A
(declare-const v1618 Real) (assert (= v1618 (- v1614 v1615)))
(declare-const v1619 Real) (assert (and (<= v1619 v1490) (<= v1619 v1618) (or (>= v1619 v1490) (>= v1619 v1618)))) ; paid to administration at clause Principal A
(declare-const v1620 Real) (assert (= v1620 (+ v1489 v1619)))
(declare-const v1621 Real) (assert (= v1621 (- v1490 v1619))) ; administration still owed after clause Principal A
(declare-const v1623 Real) (assert (= v1623 (+ v1615 v1619)))
(declare-const v1625 Real) (assert (= v1625 (- v1613 v1623)))
(declare-const v1626 Real) (assert (and (<= v1626 v313) (<= v1626 v1625) (or (>= v1626 v313) (>= v1626 v1625)))) ; paid to expense_reserve at clause Principal A
(declare-const v1627 Real) (assert (= v1627 (+ v312 v1626)))
(declare-const v1629 Real) (assert (= v1629 (- v1625 v1626)))
(declare-const v1630 Real) (assert (and (<= v1630 v319) (<= v1630 v1629) (or (>= v1630 v319) (>= v1630 v1629)))) ; paid to senior_manager at clause Principal A
(declare-const v1631 Real) (assert (= v1631 (+ v318 v1630)))
(declare-const v1633 Real) (assert (= v1633 (- v1629 v1630)))
(declare-const v1634 Real) (assert (and (<= v1634 v325) (<= v1634 v1633) (or (>= v1634 v325) (>= v1634 v1633)))) ; paid to hedges at clause Principal A
(declare-const v1635 Real) (assert (= v1635 (+ v324 v1634)))
(declare-const v1637 Real) (assert (= v1637 (- v1633 v1634)))
(declare-const v1638 Real) (assert (and (<= v1638 v361) (<= v1638 v1637) (or (>= v1638 v361) (>= v1638 v1637)))) ; paid to a.interest at clause Principal A
(declare-const v1639 Real) (assert (= v1639 (+ v1349 v1638)))
(declare-const v1648 Real) (assert (= v1648 (- v1637 v1638)))
(declare-const v1649 Real) (assert (and (<= v1649 v1598) (<= v1649 v1648) (or (>= v1649 v1598) (>= v1649 v1648))))
(declare-const v1670 Real) ; paid to b1.interest at clause Principal A
(declare-const v1671 Real) ; paid to b2.interest at clause Principal A
(declare-const v1672 Real) (assert (= v1672 (+ v1376 v1670)))
(declare-const v1681 Real) (assert (= v1681 (+ v1379 v1671)))
(declare-const v1691 Real) (assert (= v1691 (+ v1606 v1610)))
(declare-const v1692 Real) (assert (= v1692 (+ v1691 v1623)))
(declare-const v1693 Real) (assert (= v1693 (+ v1692 v1626)))
(declare-const v1694 Real) (assert (= v1694 (+ v1693 v1630)))
(declare-const v1695 Real) (assert (= v1695 (+ v1694 v1634)))
(declare-const v1696 Real) (assert (= v1696 (+ v1695 v1638)))
(declare-const v1697 Real) (assert (= v1697 (+ v1696 v1649))) ; paid at clause Principal A
(declare-const v1698 Real) (assert (= v1698 (- v1467 v1697))) ; principal after clause Principal A
(declare-const v1713 Real)
(declare-const v1714 Real) (assert (= v1714 (ite v127 v1713 0.0))) ; par_ab.cure
(declare-const v1737 Real) (assert (= v1737 (+ v1378 v1381)))
(declare-const v1745 Real)
(declare-const v1746 Real) (assert (= v1746 (ite v339 v1745 0.0))) ; cover_ab.cure
(declare-const v1747 Real) (assert (and (>= v1747 v1714) (>= v1747 v1746) (or (<= v1747 v1714) (<= v1747 v1746)))) ; cure_ab
(declare-const v1792 Real) (assert (and (<= v1792 v1747) (<= v1792 v1698) (or (>= v1792 v1747) (>= v1792 v1698))))
(declare-const v1793 Real) (assert (and (<= v1793 v1351) (<= v1793 v1792) (or (>= v1793 v1351) (>= v1793 v1792)))) ; paid to a.principal at clause Principal A
(declare-const v1794 Real) (assert (= v1794 (+ v1639 v1793)))
(declare-const v1796 Real) (assert (= v1796 (- v1351 v1793))) ; a.principal still owed after clause Principal A
(declare-const v1797 Real) (assert (= v1797 (- v1792 v1793)))
(declare-const v1798 Real) (assert (and (<= v1798 v1737) (<= v1798 v1797) (or (>= v1798 v1737) (>= v1798 v1797))))
(declare-const v1819 Real) ; paid to b1.principal at clause Principal A
(declare-const v1820 Real) ; paid to b2.principal at clause Principal A
(declare-const v1821 Real) (assert (= v1821 (+ v1672 v1819)))
(declare-const v1823 Real) (assert (= v1823 (- v1378 v1819))) ; b1.principal still owed after clause Principal A
(declare-const v1824 Real) (assert (= v1824 (+ v1681 v1820)))
(declare-const v1826 Real) (assert (= v1826 (- v1381 v1820))) ; b2.principal still owed after clause Principal A
(declare-const v1828 Real) (assert (= v1828 (+ v1793 v1798))) ; paid at clause Principal A
(declare-const v1830 Real) (assert (= v1830 (- v1698 v1828))) ; principal after clause Principal A
(declare-const v1837 Real) (assert (= v1837 (+ v1796 v1823)))
(declare-const v1838 Real) (assert (= v1838 (+ v1837 v1826)))
(define-fun v1839 () Bool (= v1838 0.0))
(declare-const v1851 Real) (assert (= v1851 (ite v1839 v1830 0.0)))
(declare-const v1852 Real) (assert (and (<= v1852 v526) (<= v1852 v1851) (or (>= v1852 v526) (>= v1852 v1851)))) ; paid to c.current_interest at clause Principal B
(declare-const v1853 Real) (assert (= v1853 (+ v1386 v1852)))
(declare-const v1857 Real) (assert (= v1857 (- v537 v1852)))
(declare-const v1858 Real) (assert (= v1858 (- v1830 v1852))) ; principal after clause Principal B
(declare-const v1880 Real) (assert (= v1880 (ite v1839 v1858 0.0)))
(declare-const v1881 Real) (assert (and (<= v1881 v536) (<= v1881 v1880) (or (>= v1881 v536) (>= v1881 v1880)))) ; paid to c.deferred_interest at clause Principal C
(declare-const v1882 Real) (assert (= v1882 (+ v1853 v1881)))
(declare-const v1886 Real) (assert (= v1886 (- v1857 v1881)))
(declare-const v1887 Real) (assert (= v1887 (- v1858 v1881))) ; principal after clause Principal C
(declare-const v1900 Real)
(declare-const v1901 Real) (assert (= v1901 (ite v133 v1900 0.0))) ; par_c.cure
(declare-const v1929 Real) (assert (= v1929 (+ v1823 v1826)))
(declare-const v1944 Real)
(declare-const v1945 Real) (assert (= v1945 (ite v346 v1944 0.0))) ; cover_c.cure
(declare-const v1946 Real) (assert (and (>= v1946 v1901) (>= v1946 v1945) (or (<= v1946 v1901) (<= v1946 v1945)))) ; cure_c
(declare-const v2001 Real) (assert (and (<= v2001 v1946) (<= v2001 v1887) (or (>= v2001 v1946) (>= v2001 v1887))))
(declare-const v2002 Real) (assert (and (<= v2002 v1796) (<= v2002 v2001) (or (>= v2002 v1796) (>= v2002 v2001)))) ; paid to a.principal at clause Principal D
(declare-const v2003 Real) (assert (= v2003 (+ v1794 v2002)))
(declare-const v2005 Real) (assert (= v2005 (- v1796 v2002))) ; a.principal still owed after clause Principal D
(declare-const v2006 Real) (assert (= v2006 (- v2001 v2002)))
(declare-const v2007 Real) (assert (and (<= v2007 v1929) (<= v2007 v2006) (or (>= v2007 v1929) (>= v2007 v2006))))
(declare-const v2028 Real) ; paid to b1.principal at clause Principal D
(declare-const v2029 Real) ; paid to b2.principal at clause Principal D
(declare-const v2030 Real) (assert (= v2030 (+ v1821 v2028)))
(declare-const v2032 Real) (assert (= v2032 (- v1823 v2028))) ; b1.principal still owed after clause Principal D
(declare-const v2033 Real) (assert (= v2033 (+ v1824 v2029)))
(declare-const v2035 Real) (assert (= v2035 (- v1826 v2029))) ; b2.principal still owed after clause Principal D
(declare-const v2037 Real) (assert (= v2037 (+ v2002 v2007)))
(declare-const v2038 Real) (assert (= v2038 (- v2001 v2037)))
(declare-const v2039 Real) (assert (and (<= v2039 v1388) (<= v2039 v2038) (or (>= v2039 v1388) (>= v2039 v2038)))) ; paid to c.principal at clause Principal D
(declare-const v2040 Real) (assert (= v2040 (+ v1882 v2039)))
(declare-const v2042 Real) (assert (= v2042 (- v1388 v2039))) ; c.principal still owed after clause Principal D
(declare-const v2044 Real) (assert (= v2044 (+ v2037 v2039))) ; paid at clause Principal D
(declare-const v2046 Real) (assert (= v2046 (- v1887 v2044))) ; principal after clause Principal D
(declare-const v2054 Real) (assert (= v2054 (+ v2005 v2032)))
(declare-const v2055 Real) (assert (= v2055 (+ v2054 v2035)))
(declare-const v2056 Real) (assert (= v2056 (+ v2055 v2042)))
(define-fun v2057 () Bool (= v2056 0.0))
(declare-const v2069 Real) (assert (= v2069 (ite v2057 v2046 0.0)))
(declare-const v2070 Real) (assert (and (<= v2070 v700) (<= v2070 v2069) (or (>= v2070 v700) (>= v2070 v2069)))) ; paid to d.current_interest at clause Principal E
(declare-const v2071 Real) (assert (= v2071 (+ v1393 v2070)))
(declare-const v2075 Real) (assert (= v2075 (- v711 v2070)))
(declare-const v2076 Real) (assert (= v2076 (- v2046 v2070))) ; principal after clause Principal E
(declare-const v2098 Real) (assert (= v2098 (ite v2057 v2076 0.0)))
(declare-const v2099 Real) (assert (and (<= v2099 v710) (<= v2099 v2098) (or (>= v2099 v710) (>= v2099 v2098)))) ; paid to d.deferred_interest at clause Principal F
(declare-const v2100 Real) (assert (= v2100 (+ v2071 v2099)))
(declare-const v2104 Real) (assert (= v2104 (- v2075 v2099)))
(declare-const v2105 Real) (assert (= v2105 (- v2076 v2099))) ; principal after clause Principal F
(declare-const v2118 Real)
(declare-const v2119 Real) (assert (= v2119 (ite v139 v2118 0.0))) ; par_d.cure
(declare-const v2152 Real) (assert (= v2152 (+ v2032 v2035)))
(declare-const v2174 Real)
(declare-const v2175 Real) (assert (= v2175 (ite v353 v2174 0.0))) ; cover_d.cure
(declare-const v2176 Real) (assert (and (>= v2176 v2119) (>= v2176 v2175) (or (<= v2176 v2119) (<= v2176 v2175)))) ; cure_d
(declare-const v2241 Real) (assert (and (<= v2241 v2176) (<= v2241 v2105) (or (>= v2241 v2176) (>= v2241 v2105))))
(declare-const v2242 Real) (assert (and (<= v2242 v2005) (<= v2242 v2241) (or (>= v2242 v2005) (>= v2242 v2241)))) ; paid to a.principal at clause Principal G
(declare-const v2243 Real) (assert (= v2243 (+ v2003 v2242)))
(declare-const v2245 Real) (assert (= v2245 (- v2005 v2242))) ; a.principal still owed after clause Principal G
(declare-const v2246 Real) (assert (= v2246 (- v2241 v2242)))
(declare-const v2247 Real) (assert (and (<= v2247 v2152) (<= v2247 v2246) (or (>= v2247 v2152) (>= v2247 v2246))))
(declare-const v2268 Real) ; paid to b1.principal at clause Principal G
(declare-const v2269 Real) ; paid to b2.principal at clause Principal G
(declare-const v2270 Real) (assert (= v2270 (+ v2030 v2268)))
(declare-const v2272 Real) (assert (= v2272 (- v2032 v2268))) ; b1.principal still owed after clause Principal G
(declare-const v2273 Real) (assert (= v2273 (+ v2033 v2269)))
(declare-const v2275 Real) (assert (= v2275 (- v2035 v2269))) ; b2.principal still owed after clause Principal G
(declare-const v2277 Real) (assert (= v2277 (+ v2242 v2247)))
(declare-const v2278 Real) (assert (= v2278 (- v2241 v2277)))
(declare-const v2279 Real) (assert (and (<= v2279 v2042) (<= v2279 v2278) (or (>= v2279 v2042) (>= v2279 v2278)))) ; paid to c.principal at clause Principal G
(declare-const v2280 Real) (assert (= v2280 (+ v2040 v2279)))
(declare-const v2282 Real) (assert (= v2282 (- v2042 v2279))) ; c.principal still owed after clause Principal G
(declare-const v2284 Real) (assert (= v2284 (+ v2277 v2279)))
(declare-const v2285 Real) (assert (= v2285 (- v2241 v2284)))
(declare-const v2286 Real) (assert (and (<= v2286 v1395) (<= v2286 v2285) (or (>= v2286 v1395) (>= v2286 v2285)))) ; paid to d.principal at clause Principal G
(declare-const v2287 Real) (assert (= v2287 (+ v2100 v2286)))
(declare-const v2289 Real) (assert (= v2289 (- v1395 v2286))) ; d.principal still owed after clause Principal G
(declare-const v2291 Real) (assert (= v2291 (+ v2284 v2286))) ; paid at clause Principal G
(declare-const v2293 Real) (assert (= v2293 (- v2105 v2291))) ; principal after clause Principal G
(declare-const v2302 Real) (assert (= v2302 (+ v2245 v2272)))
(declare-const v2303 Real) (assert (= v2303 (+ v2302 v2275)))
(declare-const v2304 Real) (assert (= v2304 (+ v2303 v2282)))
(declare-const v2305 Real) (assert (= v2305 (+ v2304 v2289)))
(define-fun v2306 () Bool (= v2305 0.0))
(declare-const v2318 Real) (assert (= v2318 (ite v2306 v2293 0.0)))
(declare-const v2319 Real) (assert (and (<= v2319 v905) (<= v2319 v2318) (or (>= v2319 v905) (>= v2319 v2318)))) ; paid to e.current_interest at clause Principal H
(declare-const v2320 Real) (assert (= v2320 (+ v1400 v2319)))
(declare-const v2324 Real) (assert (= v2324 (- v916 v2319)))
(declare-const v2325 Real) (assert (= v2325 (- v2293 v2319))) ; principal after clause Principal H
(declare-const v2347 Real) (assert (= v2347 (ite v2306 v2325 0.0)))
(declare-const v2348 Real) (assert (and (<= v2348 v915) (<= v2348 v2347) (or (>= v2348 v915) (>= v2348 v2347)))) ; paid to e.deferred_interest at clause Principal I
(declare-const v2349 Real) (assert (= v2349 (+ v2320 v2348)))
(declare-const v2353 Real) (assert (= v2353 (- v2324 v2348)))
(declare-const v2354 Real) (assert (= v2354 (- v2325 v2348))) ; principal after clause Principal I
(declare-const v2367 Real)
(declare-const v2368 Real) (assert (= v2368 (ite v145 v2367 0.0))) ; par_e.cure
(declare-const v2379 Real) (assert (= v2379 (+ v2272 v2275)))
(declare-const v2444 Real) (assert (and (<= v2444 v2368) (<= v2444 v2354) (or (>= v2444 v2368) (>= v2444 v2354))))
(declare-const v2445 Real) (assert (and (<= v2445 v2245) (<= v2445 v2444) (or (>= v2445 v2245) (>= v2445 v2444)))) ; paid to a.principal at clause Principal J
(declare-const v2446 Real) (assert (= v2446 (+ v2243 v2445)))
(declare-const v2448 Real) (assert (= v2448 (- v2245 v2445))) ; a.principal still owed after clause Principal J
(declare-const v2449 Real) (assert (= v2449 (- v2444 v2445)))
(declare-const v2450 Real) (assert (and (<= v2450 v2379) (<= v2450 v2449) (or (>= v2450 v2379) (>= v2450 v2449))))
(declare-const v2471 Real) ; paid to b1.principal at clause Principal J
(declare-const v2472 Real) ; paid to b2.principal at clause Principal J
(declare-const v2473 Real) (assert (= v2473 (+ v2270 v2471)))
(declare-const v2475 Real) (assert (= v2475 (- v2272 v2471))) ; b1.principal still owed after clause Principal J
(declare-const v2476 Real) (assert (= v2476 (+ v2273 v2472)))
(declare-const v2478 Real) (assert (= v2478 (- v2275 v2472))) ; b2.principal still owed after clause Principal J
(declare-const v2480 Real) (assert (= v2480 (+ v2445 v2450)))
(declare-const v2481 Real) (assert (= v2481 (- v2444 v2480)))
(declare-const v2482 Real) (assert (and (<= v2482 v2282) (<= v2482 v2481) (or (>= v2482 v2282) (>= v2482 v2481)))) ; paid to c.principal at clause Principal J
(declare-const v2483 Real) (assert (= v2483 (+ v2280 v2482)))
(declare-const v2485 Real) (assert (= v2485 (- v2282 v2482))) ; c.principal still owed after clause Principal J
(declare-const v2487 Real) (assert (= v2487 (+ v2480 v2482)))
(declare-const v2488 Real) (assert (= v2488 (- v2444 v2487)))
(declare-const v2489 Real) (assert (and (<= v2489 v2289) (<= v2489 v2488) (or (>= v2489 v2289) (>= v2489 v2488)))) ; paid to d.principal at clause Principal J
(declare-const v2490 Real) (assert (= v2490 (+ v2287 v2489)))
(declare-const v2492 Real) (assert (= v2492 (- v2289 v2489))) ; d.principal still owed after clause Principal J
(declare-const v2494 Real) (assert (= v2494 (+ v2487 v2489)))
(declare-const v2495 Real) (assert (= v2495 (- v2444 v2494)))
(declare-const v2496 Real) (assert (and (<= v2496 v1402) (<= v2496 v2495) (or (>= v2496 v1402) (>= v2496 v2495)))) ; paid to e.principal at clause Principal J
(declare-const v2497 Real) (assert (= v2497 (+ v2349 v2496)))
(declare-const v2499 Real) (assert (= v2499 (- v1402 v2496))) ; e.principal still owed after clause Principal J
(declare-const v2501 Real) (assert (= v2501 (+ v2494 v2496))) ; paid at clause Principal J
(declare-const v2503 Real) (assert (= v2503 (- v2354 v2501))) ; principal after clause Principal J
(declare-const v2513 Real) (assert (= v2513 (+ v2448 v2475)))
(declare-const v2514 Real) (assert (= v2514 (+ v2513 v2478)))
(declare-const v2515 Real) (assert (= v2515 (+ v2514 v2485)))
(declare-const v2516 Real) (assert (= v2516 (+ v2515 v2492)))
(declare-const v2517 Real) (assert (= v2517 (+ v2516 v2499)))
(define-fun v2518 () Bool (= v2517 0.0))
(declare-const v2530 Real) (assert (= v2530 (ite v2518 v2503 0.0)))
(declare-const v2531 Real) (assert (and (<= v2531 v1075) (<= v2531 v2530) (or (>= v2531 v1075) (>= v2531 v2530)))) ; paid to f.current_interest at clause Principal K
(declare-const v2532 Real) (assert (= v2532 (+ v1407 v2531)))
(declare-const v2536 Real) (assert (= v2536 (- v1086 v2531)))
(declare-const v2537 Real) (assert (= v2537 (- v2503 v2531))) ; principal after clause Principal K
(declare-const v2559 Real) (assert (= v2559 (ite v2518 v2537 0.0)))
(declare-const v2560 Real) (assert (and (<= v2560 v1085) (<= v2560 v2559) (or (>= v2560 v1085) (>= v2560 v2559)))) ; paid to f.deferred_interest at clause Principal L
(declare-const v2561 Real) (assert (= v2561 (+ v2532 v2560)))
(declare-const v2565 Real) (assert (= v2565 (- v2536 v2560)))
(declare-const v2566 Real) (assert (= v2566 (- v2537 v2560))) ; principal after clause Principal L
(declare-const v2579 Real)
(declare-const v2580 Real) (assert (= v2580 (ite v155 v2579 0.0))) ; par_f.cure
(declare-const v2591 Real) (assert (= v2591 (+ v2475 v2478)))
(declare-const v2666 Real) (assert (and (<= v2666 v2580) (<= v2666 v2566) (or (>= v2666 v2580) (>= v2666 v2566))))
(declare-const v2667 Real) (assert (and (<= v2667 v2448) (<= v2667 v2666) (or (>= v2667 v2448) (>= v2667 v2666)))) ; paid to a.principal at clause Principal M
(declare-const v2668 Real) (assert (= v2668 (+ v2446 v2667)))
(declare-const v2670 Real) (assert (= v2670 (- v2448 v2667))) ; a.principal still owed after clause Principal M
(declare-const v2671 Real) (assert (= v2671 (- v2666 v2667)))
(declare-const v2672 Real) (assert (and (<= v2672 v2591) (<= v2672 v2671) (or (>= v2672 v2591) (>= v2672 v2671))))
(declare-const v2693 Real) ; paid to b1.principal at clause Principal M
(declare-const v2694 Real) ; paid to b2.principal at clause Principal M
(declare-const v2695 Real) (assert (= v2695 (+ v2473 v2693)))
(declare-const v2697 Real) (assert (= v2697 (- v2475 v2693))) ; b1.principal still owed after clause Principal M
(declare-const v2698 Real) (assert (= v2698 (+ v2476 v2694)))
(declare-const v2700 Real) (assert (= v2700 (- v2478 v2694))) ; b2.principal still owed after clause Principal M
(declare-const v2702 Real) (assert (= v2702 (+ v2667 v2672)))
(declare-const v2703 Real) (assert (= v2703 (- v2666 v2702)))
(declare-const v2704 Real) (assert (and (<= v2704 v2485) (<= v2704 v2703) (or (>= v2704 v2485) (>= v2704 v2703)))) ; paid to c.principal at clause Principal M
(declare-const v2705 Real) (assert (= v2705 (+ v2483 v2704)))
(declare-const v2707 Real) (assert (= v2707 (- v2485 v2704))) ; c.principal still owed after clause Principal M
(declare-const v2709 Real) (assert (= v2709 (+ v2702 v2704)))
(declare-const v2710 Real) (assert (= v2710 (- v2666 v2709)))
(declare-const v2711 Real) (assert (and (<= v2711 v2492) (<= v2711 v2710) (or (>= v2711 v2492) (>= v2711 v2710)))) ; paid to d.principal at clause Principal M
(declare-const v2712 Real) (assert (= v2712 (+ v2490 v2711)))
(declare-const v2714 Real) (assert (= v2714 (- v2492 v2711))) ; d.principal still owed after clause Principal M
(declare-const v2716 Real) (assert (= v2716 (+ v2709 v2711)))
(declare-const v2717 Real) (assert (= v2717 (- v2666 v2716)))
(declare-const v2718 Real) (assert (and (<= v2718 v2499) (<= v2718 v2717) (or (>= v2718 v2499) (>= v2718 v2717)))) ; paid to e.principal at clause Principal M
(declare-const v2719 Real) (assert (= v2719 (+ v2497 v2718)))
(declare-const v2721 Real) (assert (= v2721 (- v2499 v2718))) ; e.principal still owed after clause Principal M
(declare-const v2723 Real) (assert (= v2723 (+ v2716 v2718)))
(declare-const v2724 Real) (assert (= v2724 (- v2666 v2723)))
(declare-const v2725 Real) (assert (and (<= v2725 v1409) (<= v2725 v2724) (or (>= v2725 v1409) (>= v2725 v2724)))) ; paid to f.principal at clause Principal M
(declare-const v2726 Real) (assert (= v2726 (+ v2561 v2725)))
(declare-const v2728 Real) (assert (= v2728 (- v1409 v2725))) ; f.principal still owed after clause Principal M
(declare-const v2730 Real) (assert (= v2730 (+ v2723 v2725))) ; paid at clause Principal M
(declare-const v2732 Real) (assert (= v2732 (- v2566 v2730))) ; principal after clause Principal M
(declare-const v2749 Real) (assert (= v2749 (+ v2697 v2700)))
(declare-const v2828 Real) (assert (= v2828 (ite v53_input_ratings_unconfirmed v2732 0.0)))
(declare-const v2829 Real) (assert (and (<= v2829 v2670) (<= v2829 v2828) (or (>= v2829 v2670) (>= v2829 v2828)))) ; paid to a.principal at clause Principal N
(declare-const v2830 Real) (assert (= v2830 (+ v2668 v2829)))
(declare-const v2832 Real) (assert (= v2832 (- v2670 v2829))) ; a.principal still owed after clause Principal N
(declare-const v2833 Real) (assert (= v2833 (- v2828 v2829)))
(declare-const v2834 Real) (assert (and (<= v2834 v2749) (<= v2834 v2833) (or (>= v2834 v2749) (>= v2834 v2833))))
(declare-const v2855 Real) ; paid to b1.principal at clause Principal N
(declare-const v2856 Real) ; paid to b2.principal at clause Principal N
(declare-const v2857 Real) (assert (= v2857 (+ v2695 v2855)))
(declare-const v2859 Real) (assert (= v2859 (- v2697 v2855))) ; b1.principal still owed after clause Principal N
(declare-const v2860 Real) (assert (= v2860 (+ v2698 v2856)))
(declare-const v2862 Real) (assert (= v2862 (- v2700 v2856))) ; b2.principal still owed after clause Principal N
(declare-const v2864 Real) (assert (= v2864 (+ v2829 v2834)))
(declare-const v2865 Real) (assert (= v2865 (- v2828 v2864)))
(declare-const v2866 Real) (assert (and (<= v2866 v2707) (<= v2866 v2865) (or (>= v2866 v2707) (>= v2866 v2865)))) ; paid to c.principal at clause Principal N
(declare-const v2867 Real) (assert (= v2867 (+ v2705 v2866)))
(declare-const v2869 Real) (assert (= v2869 (- v2707 v2866))) ; c.principal still owed after clause Principal N
(declare-const v2871 Real) (assert (= v2871 (+ v2864 v2866)))
(declare-const v2872 Real) (assert (= v2872 (- v2828 v2871)))
(declare-const v2873 Real) (assert (and (<= v2873 v2714) (<= v2873 v2872) (or (>= v2873 v2714) (>= v2873 v2872)))) ; paid to d.principal at clause Principal N
(declare-const v2874 Real) (assert (= v2874 (+ v2712 v2873)))
(declare-const v2876 Real) (assert (= v2876 (- v2714 v2873))) ; d.principal still owed after clause Principal N
(declare-const v2878 Real) (assert (= v2878 (+ v2871 v2873)))
(declare-const v2879 Real) (assert (= v2879 (- v2828 v2878)))
(declare-const v2880 Real) (assert (and (<= v2880 v2721) (<= v2880 v2879) (or (>= v2880 v2721) (>= v2880 v2879)))) ; paid to e.principal at clause Principal N
(declare-const v2881 Real) (assert (= v2881 (+ v2719 v2880)))
(declare-const v2883 Real) (assert (= v2883 (- v2721 v2880))) ; e.principal still owed after clause Principal N
(declare-const v2885 Real) (assert (= v2885 (+ v2878 v2880)))
(declare-const v2886 Real) (assert (= v2886 (- v2828 v2885)))
(declare-const v2887 Real) (assert (and (<= v2887 v2728) (<= v2887 v2886) (or (>= v2887 v2728) (>= v2887 v2886)))) ; paid to f.principal at clause Principal N
(declare-const v2888 Real) (assert (= v2888 (+ v2726 v2887)))
(declare-const v2890 Real) (assert (= v2890 (- v2728 v2887))) ; f.principal still owed after clause Principal N
(declare-const v2892 Real) (assert (= v2892 (+ v2885 v2887))) ; paid at clause Principal N
(declare-const v2893 Real) (assert (= v2893 (- v2732 v2892))) ; principal after clause Principal N
(declare-const v2929 Real)
(declare-const v2940 Real) (assert (= v2940 (+ v2859 v2862)))
(declare-const v3015 Real) (assert (and (<= v3015 v2929) (<= v3015 v2893) (or (>= v3015 v2929) (>= v3015 v2893))))
(declare-const v3016 Real) (assert (and (<= v3016 v2832) (<= v3016 v3015) (or (>= v3016 v2832) (>= v3016 v3015)))) ; paid to a.principal at clause Principal O
(declare-const v3017 Real) (assert (= v3017 (+ v2830 v3016)))
(declare-const v3019 Real) (assert (= v3019 (- v2832 v3016))) ; a.principal still owed after clause Principal O
(declare-const v3020 Real) (assert (= v3020 (- v3015 v3016)))
(declare-const v3021 Real) (assert (and (<= v3021 v2940) (<= v3021 v3020) (or (>= v3021 v2940) (>= v3021 v3020))))
(declare-const v3042 Real) ; paid to b1.principal at clause Principal O
(declare-const v3043 Real) ; paid to b2.principal at clause Principal O
(declare-const v3044 Real) (assert (= v3044 (+ v2857 v3042)))
(declare-const v3046 Real) (assert (= v3046 (- v2859 v3042))) ; b1.principal still owed after clause Principal O
(declare-const v3047 Real) (assert (= v3047 (+ v2860 v3043)))
(declare-const v3049 Real) (assert (= v3049 (- v2862 v3043))) ; b2.principal still owed after clause Principal O
(declare-const v3051 Real) (assert (= v3051 (+ v3016 v3021)))
(declare-const v3052 Real) (assert (= v3052 (- v3015 v3051)))
(declare-const v3053 Real) (assert (and (<= v3053 v2869) (<= v3053 v3052) (or (>= v3053 v2869) (>= v3053 v3052)))) ; paid to c.principal at clause Principal O
(declare-const v3054 Real) (assert (= v3054 (+ v2867 v3053)))
(declare-const v3056 Real) (assert (= v3056 (- v2869 v3053))) ; c.principal still owed after clause Principal O
(declare-const v3058 Real) (assert (= v3058 (+ v3051 v3053)))
(declare-const v3059 Real) (assert (= v3059 (- v3015 v3058)))
(declare-const v3060 Real) (assert (and (<= v3060 v2876) (<= v3060 v3059) (or (>= v3060 v2876) (>= v3060 v3059)))) ; paid to d.principal at clause Principal O
(declare-const v3061 Real) (assert (= v3061 (+ v2874 v3060)))
(declare-const v3063 Real) (assert (= v3063 (- v2876 v3060))) ; d.principal still owed after clause Principal O
(declare-const v3065 Real) (assert (= v3065 (+ v3058 v3060)))
(declare-const v3066 Real) (assert (= v3066 (- v3015 v3065)))
(declare-const v3067 Real) (assert (and (<= v3067 v2883) (<= v3067 v3066) (or (>= v3067 v2883) (>= v3067 v3066)))) ; paid to e.principal at clause Principal O
(declare-const v3068 Real) (assert (= v3068 (+ v2881 v3067)))
(declare-const v3070 Real) (assert (= v3070 (- v2883 v3067))) ; e.principal still owed after clause Principal O
(declare-const v3072 Real) (assert (= v3072 (+ v3065 v3067)))
(declare-const v3073 Real) (assert (= v3073 (- v3015 v3072)))
(declare-const v3074 Real) (assert (and (<= v3074 v2890) (<= v3074 v3073) (or (>= v3074 v2890) (>= v3074 v3073)))) ; paid to f.principal at clause Principal O
(declare-const v3075 Real) (assert (= v3075 (+ v2888 v3074)))
(declare-const v3077 Real) (assert (= v3077 (- v2890 v3074))) ; f.principal still owed after clause Principal O
(declare-const v3079 Real) (assert (= v3079 (+ v3072 v3074))) ; paid at clause Principal O
(declare-const v3081 Real) (assert (= v3081 (- v2893 v3079))) ; principal after clause Principal O
(declare-const v3093 Real) ; due at clause Principal P
(declare-const v3095 Real) (assert (and (<= v3095 v3093) (<= v3095 v3081) (or (>= v3095 v3093) (>= v3095 v3081)))) ; paid to reinvestment at clause Principal P
(declare-const v3096 Real) (assert (= v3096 (- v3081 v3095))) ; principal after clause Principal P
(declare-const v3107 Real) (assert (= v3107 (+ v3046 v3049)))
(declare-const v3267 Real) (assert (= v3267 (ite v148 v3096 0.0)))
(declare-const v3268 Real) (assert (and (<= v3268 v3019) (<= v3268 v3267) (or (>= v3268 v3019) (>= v3268 v3267)))) ; paid to a.principal at clause Principal Q
(declare-const v3269 Real) (assert (= v3269 (+ v3017 v3268)))
(declare-const v3272 Real) (assert (= v3272 (- v3267 v3268)))
(declare-const v3273 Real) (assert (and (<= v3273 v3107) (<= v3273 v3272) (or (>= v3273 v3107) (>= v3273 v3272))))
(declare-const v3294 Real) ; paid to b1.principal at clause Principal Q
(declare-const v3295 Real) ; paid to b2.principal at clause Principal Q
(declare-const v3296 Real) (assert (= v3296 (+ v3044 v3294)))
(declare-const v3299 Real) (assert (= v3299 (+ v3047 v3295)))
(declare-const v3303 Real) (assert (= v3303 (+ v3268 v3273)))
(declare-const v3304 Real) (assert (= v3304 (- v3267 v3303)))
(declare-const v3305 Real) (assert (and (<= v3305 v1886) (<= v3305 v3304) (or (>= v3305 v1886) (>= v3305 v3304)))) ; paid to c.interest at clause Principal Q
(declare-const v3306 Real) (assert (= v3306 (+ v3054 v3305)))
(declare-const v3315 Real) (assert (= v3315 (- v3304 v3305)))
(declare-const v3316 Real) (assert (and (<= v3316 v3056) (<= v3316 v3315) (or (>= v3316 v3056) (>= v3316 v3315)))) ; paid to c.principal at clause Principal Q
(declare-const v3317 Real) (assert (= v3317 (+ v3306 v3316)))
(declare-const v3320 Real) (assert (= v3320 (- v3315 v3316)))
(declare-const v3321 Real) (assert (and (<= v3321 v2104) (<= v3321 v3320) (or (>= v3321 v2104) (>= v3321 v3320)))) ; paid to d.interest at clause Principal Q
(declare-const v3322 Real) (assert (= v3322 (+ v3061 v3321)))
(declare-const v3331 Real) (assert (= v3331 (- v3320 v3321)))
(declare-const v3332 Real) (assert (and (<= v3332 v3063) (<= v3332 v3331) (or (>= v3332 v3063) (>= v3332 v3331)))) ; paid to d.principal at clause Principal Q
(declare-const v3333 Real) (assert (= v3333 (+ v3322 v3332)))
(declare-const v3336 Real) (assert (= v3336 (- v3331 v3332)))
(declare-const v3337 Real) (assert (and (<= v3337 v2353) (<= v3337 v3336) (or (>= v3337 v2353) (>= v3337 v3336)))) ; paid to e.interest at clause Principal Q
(declare-const v3338 Real) (assert (= v3338 (+ v3068 v3337)))
(declare-const v3347 Real) (assert (= v3347 (- v3336 v3337)))
(declare-const v3348 Real) (assert (and (<= v3348 v3070) (<= v3348 v3347) (or (>= v3348 v3070) (>= v3348 v3347)))) ; paid to e.principal at clause Principal Q
(declare-const v3349 Real) (assert (= v3349 (+ v3338 v3348)))
(declare-const v3352 Real) (assert (= v3352 (- v3347 v3348)))
(declare-const v3353 Real) (assert (and (<= v3353 v2565) (<= v3353 v3352) (or (>= v3353 v2565) (>= v3353 v3352)))) ; paid to f.interest at clause Principal Q
(declare-const v3354 Real) (assert (= v3354 (+ v3075 v3353)))
(declare-const v3363 Real) (assert (= v3363 (- v3352 v3353)))
(declare-const v3364 Real) (assert (and (<= v3364 v3077) (<= v3364 v3363) (or (>= v3364 v3077) (>= v3364 v3363)))) ; paid to f.principal at clause Principal Q
(declare-const v3365 Real) (assert (= v3365 (+ v3354 v3364)))
(declare-const v3369 Real) (assert (= v3369 (+ v3303 v3305)))
(declare-const v3370 Real) (assert (= v3370 (+ v3369 v3316)))
(declare-const v3371 Real) (assert (= v3371 (+ v3370 v3321)))
(declare-const v3372 Real) (assert (= v3372 (+ v3371 v3332)))
(declare-const v3373 Real) (assert (= v3373 (+ v3372 v3337)))
(declare-const v3374 Real) (assert (= v3374 (+ v3373 v3348)))
(declare-const v3375 Real) (assert (= v3375 (+ v3374 v3353)))
(declare-const v3376 Real) (assert (= v3376 (+ v3375 v3364))) ; paid at clause Principal Q
(declare-const v3377 Real) (assert (= v3377 (- v3096 v3376))) ; principal after clause Principal Q
(declare-const v3437 Real) (assert (and (<= v3437 v1474) (<= v3437 v3377) (or (>= v3437 v1474) (>= v3437 v3377)))) ; paid to subordinated_manager at clause Principal R
(declare-const v3438 Real) (assert (= v3438 (+ v1473 v3437)))
(declare-const v3440 Real) (assert (= v3440 (- v3377 v3437)))
(declare-const v3441 Real) (assert (and (<= v3441 v1617) (<= v3441 v3440) (or (>= v3441 v1617) (>= v3441 v3440)))) ; paid to trustee at clause Principal R
(declare-const v3442 Real) (assert (= v3442 (+ v1616 v3441)))
(declare-const v3444 Real) (assert (= v3444 (- v3440 v3441)))
(declare-const v3445 Real) (assert (and (<= v3445 v1621) (<= v3445 v3444) (or (>= v3445 v1621) (>= v3445 v3444)))) ; paid to administration at clause Principal R
(declare-const v3446 Real) (assert (= v3446 (+ v1620 v3445)))
(declare-const v3448 Real) (assert (= v3448 (- v3444 v3445)))
(declare-const v3449 Real) (assert (and (<= v3449 v1496) (<= v3449 v3448) (or (>= v3449 v1496) (>= v3449 v3448)))) ; paid to defaulted_hedges at clause Principal R
(declare-const v3450 Real) (assert (= v3450 (+ v1495 v3449)))
(declare-const v3453 Real) (assert (= v3453 (+ v3437 v3441)))
(declare-const v3454 Real) (assert (= v3454 (+ v3453 v3445)))
(declare-const v3455 Real) (assert (= v3455 (+ v3454 v3449))) ; paid at clause Principal R
(declare-const v3456 Real) (assert (= v3456 (- v3377 v3455))) ; principal after clause Principal R
(declare-const v3467 Real)
(declare-const v3468 Real) (assert (= v3468 (ite v1524 v3456 v3467)))
(declare-const v3486 Real) ; paid to incentive_fee at clause Principal S
(declare-const v3487 Real) ; paid to subordinated at clause Principal S
(declare-const v3488 Real) (assert (= v3488 (+ v1549 v3486)))
(declare-const v3489 Real) (assert (= v3489 (+ v1550 v3487)))
(declare-const v3490 Real) (assert (= v3490 (+ v3486 v3487))) ; paid at clause Principal S
(declare-const v3491 Real) (assert (= v3491 (- v3456 v3490))) ; principal after clause Principal S
(define-fun v3521 () Bool (= v1552 0.0))
(define-fun v3522 () Bool (= v3491 0.0))
(declare-const v3523 Real) (assert (= v3523 (+ v270 v1607)))
(declare-const v3524 Real) (assert (= v3524 (+ v3523 v1611)))
(declare-const v3525 Real) (assert (= v3525 (+ v3524 v3442)))
(declare-const v3526 Real) (assert (= v3526 (+ v3525 v3446)))
(declare-const v3527 Real) (assert (= v3527 (+ v3526 v1627)))
(declare-const v3528 Real) (assert (= v3528 (+ v3527 v1631)))
(declare-const v3529 Real) (assert (= v3529 (+ v3528 v3438)))
(declare-const v3530 Real) (assert (= v3530 (+ v3529 v1635)))
(declare-const v3531 Real) (assert (= v3531 (+ v3530 v3450)))
(declare-const v3532 Real) (assert (= v3532 (+ v3531 v1505)))
(declare-const v3533 Real) (assert (= v3533 (+ v3532 v3269)))
(declare-const v3534 Real) (assert (= v3534 (+ v3533 v3296)))
(declare-const v3535 Real) (assert (= v3535 (+ v3534 v3299)))
(declare-const v3536 Real) (assert (= v3536 (+ v3535 v3317)))
(declare-const v3537 Real) (assert (= v3537 (+ v3536 v3333)))
(declare-const v3538 Real) (assert (= v3538 (+ v3537 v3349)))
(declare-const v3539 Real) (assert (= v3539 (+ v3538 v3365)))
(declare-const v3540 Real) (assert (= v3540 (+ v3539 v3095)))
(declare-const v3541 Real) (assert (= v3541 (+ v3540 v3488)))
(declare-const v3542 Real) (assert (= v3542 (+ v3541 v3489)))
(declare-const v3543 Real) (assert (= v3543 (+ v3542 v1552)))
(declare-const v3544 Real) (assert (= v3544 (+ v3543 v3491)))
(declare-const v3545 Real) (assert (= v3545 (+ v18_input_interest_account v19_input_principal_proceeds_for_waterfall)))
(declare-const v3546 Real) (assert (= v3546 (- v3544 v3545)))
(define-fun v3547 () Bool (= v3546 0.0))
(define-fun v4470 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4471 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(define-fun v4472 () Bool (<= 0.0 v20_input_interest_smoothing_amount))
(define-fun v4474 () Bool (<= (- (/ 9.0 500.0)) v21_input_euribor))
(define-fun v4476 () Bool (<= v21_input_euribor (/ 1.0 4.0)))
(define-fun v4477 () Bool (<= 0.0 v22_input_actual_days))
(define-fun v4479 () Bool (<= v22_input_actual_days 220.0))
(define-fun v4480 () Bool (<= 0.0 v23_input_days_30_360))
(define-fun v4481 () Bool (<= v23_input_days_30_360 220.0))
(define-fun v4482 () Bool (<= 0.0 v24_input_tax_1_due))
(define-fun v4483 () Bool (<= 0.0 v25_input_tax_2_due))
(define-fun v4484 () Bool (<= 0.0 v26_input_issuer_profit_due))
(define-fun v4485 () Bool (<= 0.0 v27_input_trustee_fees_due))
(define-fun v4486 () Bool (<= 0.0 v28_input_admin_1_agent_bank_due))
(define-fun v4487 () Bool (<= 0.0 v29_input_admin_2_corporate_trust_due))
(define-fun v4488 () Bool (<= 0.0 v30_input_admin_3_rating_agency_due))
(define-fun v4489 () Bool (<= 0.0 v31_input_admin_4_walkers_due))
(define-fun v4490 () Bool (<= 0.0 v32_input_admin_5_other_bank_fees_due))
(define-fun v4491 () Bool (<= 0.0 v33_input_admin_6_reporting_due))
(define-fun v4492 () Bool (<= 0.0 v34_input_admin_7_manager_expenses_due))
(define-fun v4493 () Bool (<= 0.0 v35_input_admin_8_accountants_due))
(define-fun v4494 () Bool (<= 0.0 v36_input_admin_9_finsight_due))
(define-fun v4495 () Bool (<= 0.0 v37_input_senior_mgmt_fee_due))
(define-fun v4496 () Bool (<= 0.0 v38_input_sub_mgmt_fee_due))
(define-fun v4497 () Bool (<= 0.0 v39_input_hedge_payments_due))
(define-fun v4498 () Bool (<= 0.0 v40_input_defaulted_hedge_due))
(define-fun v4499 () Bool (<= 0.0 v41_input_expense_reserve_topup))
(define-fun v4500 () Bool (<= 0.0 v42_input_enhancement_amount))
(define-fun v4501 () Bool (<= 0.0 v43_input_special_redemption_amount))
(define-fun v4502 () Bool (<= 0.0 v44_input_late_reinvestment_amount))
(define-fun v4503 () Bool (<= 0.0 v45_input_senior_expenses_limit))
(define-fun v4504 () Bool (<= 0.0 v46_input_collateral_par))
(define-fun v4505 () Bool (<= 0.0 v48_input_defaulted_par))
(define-fun v4506 () Bool (<= 0.0 v49_input_defaulted_value))
(define-fun v4507 () Bool (<= 0.0 v50_input_discount_par))
(define-fun v4508 () Bool (<= 0.0 v51_input_discount_purchase_price))
(define-fun v4509 () Bool (<= 0.0 v52_input_excess_ccc_adjustment))
; What is known of products, splits and rounding.
(assert (split_sum_2_largest_remainder_1_100 v377 v399 v400))
(assert (split_sum_2_largest_remainder_1_100 v487 v508 v509))
(assert (split_sum_2_largest_remainder_1_100 v652 v673 v674))
(assert (split_sum_2_largest_remainder_1_100 v849 v870 v871))
(assert (split_sum_2_largest_remainder_1_100 v1011 v1032 v1033))
(assert (split_sum_2_largest_remainder_1_100 v1192 v1213 v1214))
(assert (split_sum_2_largest_remainder_1_100 v1353 v1374 v1375))
(assert (split_sum_2_largest_remainder_1_100 v1531 v1549 v1550))
(assert (split_sum_2_largest_remainder_1_100 v1649 v1670 v1671))
(assert (split_sum_2_largest_remainder_1_100 v1798 v1819 v1820))
(assert (split_sum_2_largest_remainder_1_100 v2007 v2028 v2029))
(assert (split_sum_2_largest_remainder_1_100 v2247 v2268 v2269))
(assert (split_sum_2_largest_remainder_1_100 v2450 v2471 v2472))
(assert (split_sum_2_largest_remainder_1_100 v2672 v2693 v2694))
(assert (split_sum_2_largest_remainder_1_100 v2834 v2855 v2856))
(assert (split_sum_2_largest_remainder_1_100 v3021 v3042 v3043))
(assert (split_sum_2_largest_remainder_1_100 v3273 v3294 v3295))
(assert (split_sum_2_largest_remainder_1_100 v3468 v3486 v3487))
; What is given.
(assert v6)
(assert v7)
(assert v12)
(assert v14)
(assert v16)
(assert v4470)
(assert v4471)
(assert v4472)
(assert v4474)
(assert v4476)
(assert v4477)
(assert v4479)
(assert v4480)
(assert v4481)
(assert v4482)
(assert v4483)
(assert v4484)
(assert v4485)
(assert v4486)
(assert v4487)
(assert v4488)
(assert v4489)
(assert v4490)
(assert v4491)
(assert v4492)
(assert v4493)
(assert v4494)
(assert v4495)
(assert v4496)
(assert v4497)
(assert v4498)
(assert v4499)
(assert v4500)
(assert v4501)
(assert v4502)
(assert v4503)
(assert v4504)
(assert v4505)
(assert v4506)
(assert v4507)
(assert v4508)
(assert v4509)
(assert v114)
(assert (<= 0.0 v13_last_scheduled_date))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v57_state_taxes_arrears))
(assert (<= 0.0 v59_state_issuer_profit_arrears))
(assert (<= 0.0 v61_state_trustee_arrears))
(assert (<= 0.0 v63_state_administration_arrears))
(assert (<= 0.0 v66_state_senior_manager_arrears))
(assert (<= 0.0 v68_state_subordinated_manager_arrears))
(assert (<= 0.0 v70_state_hedges_arrears))
(assert (<= 0.0 v72_state_defaulted_hedges_arrears))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v76_state_a_interest_arrears))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v87_state_c))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v92_state_d_interest_arrears))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v5_parameter_incentive_share))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v18_input_interest_account))
(assert (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(assert (<= 0.0 v20_input_interest_smoothing_amount))
(assert (<= 0.0 v22_input_actual_days))
(assert (<= 0.0 v23_input_days_30_360))
(assert (<= 0.0 v24_input_tax_1_due))
(assert (<= 0.0 v25_input_tax_2_due))
(assert (<= 0.0 v26_input_issuer_profit_due))
(assert (<= 0.0 v27_input_trustee_fees_due))
(assert (<= 0.0 v28_input_admin_1_agent_bank_due))
(assert (<= 0.0 v29_input_admin_2_corporate_trust_due))
(assert (<= 0.0 v30_input_admin_3_rating_agency_due))
(assert (<= 0.0 v31_input_admin_4_walkers_due))
(assert (<= 0.0 v32_input_admin_5_other_bank_fees_due))
(assert (<= 0.0 v33_input_admin_6_reporting_due))
(assert (<= 0.0 v34_input_admin_7_manager_expenses_due))
(assert (<= 0.0 v35_input_admin_8_accountants_due))
(assert (<= 0.0 v36_input_admin_9_finsight_due))
(assert (<= 0.0 v37_input_senior_mgmt_fee_due))
(assert (<= 0.0 v38_input_sub_mgmt_fee_due))
(assert (<= 0.0 v39_input_hedge_payments_due))
(assert (<= 0.0 v40_input_defaulted_hedge_due))
(assert (<= 0.0 v41_input_expense_reserve_topup))
(assert (<= 0.0 v42_input_enhancement_amount))
(assert (<= 0.0 v43_input_special_redemption_amount))
(assert (<= 0.0 v44_input_late_reinvestment_amount))
(assert (<= 0.0 v45_input_senior_expenses_limit))
(assert (<= 0.0 v46_input_collateral_par))
(assert (<= 0.0 v48_input_defaulted_par))
(assert (<= 0.0 v49_input_defaulted_value))
(assert (<= 0.0 v50_input_discount_par))
(assert (<= 0.0 v51_input_discount_purchase_price))
(assert (<= 0.0 v52_input_excess_ccc_adjustment))
(assert (<= 0.0 v57_state_taxes_arrears))
(assert (<= 0.0 v59_state_issuer_profit_arrears))
(assert (<= 0.0 v61_state_trustee_arrears))
(assert (<= 0.0 v63_state_administration_arrears))
(assert (<= 0.0 v66_state_senior_manager_arrears))
(assert (<= 0.0 v68_state_subordinated_manager_arrears))
(assert (<= 0.0 v70_state_hedges_arrears))
(assert (<= 0.0 v72_state_defaulted_hedges_arrears))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v76_state_a_interest_arrears))
(assert (<= 0.0 v79_state_b1))
(assert (<= v508 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= v509 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v87_state_c))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v92_state_d_interest_arrears))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v122))
(assert (<= 0.0 v123))
(assert (<= 0.0 v124))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v135))
(assert (<= 0.0 v136))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v161))
(assert (<= 0.0 v163))
(assert (<= 0.0 v166))
(assert (<= 0.0 v168))
(assert (<= 0.0 v169))
(assert (<= 0.0 v171))
(assert (<= 0.0 v172))
(assert (<= 0.0 v174))
(assert (<= 0.0 v183))
(assert (<= 0.0 v185))
(assert (<= 0.0 v186))
(assert (<= 0.0 v188))
(assert (<= 0.0 v190))
(assert (<= 0.0 v191))
(assert (<= 0.0 v193))
(assert (<= 0.0 v194))
(assert (<= 0.0 v196))
(assert (<= 0.0 v197))
(assert (<= 0.0 v199))
(assert (<= 0.0 v200))
(assert (<= 0.0 v208))
(assert (<= 0.0 v210))
(assert (<= 0.0 v216))
(assert (<= 0.0 v218))
(assert (<= v399 v218))
(assert (<= 0.0 v223))
(assert (<= 0.0 v225))
(assert (<= v400 v225))
(assert (<= 0.0 v231))
(assert (<= 0.0 v233))
(assert (<= 0.0 v234))
(assert (<= 0.0 v236))
(assert (<= 0.0 v242))
(assert (<= 0.0 v244))
(assert (<= 0.0 v245))
(assert (<= 0.0 v247))
(assert (<= 0.0 v253))
(assert (<= 0.0 v255))
(assert (<= 0.0 v256))
(assert (<= 0.0 v258))
(assert (<= 0.0 v264))
(assert (<= 0.0 v266))
(assert (<= 0.0 v267))
(assert (<= 0.0 v269))
(assert (<= 0.0 v270))
(assert (<= 0.0 v272))
(assert (<= 0.0 v275))
(assert (<= 0.0 v276))
(assert (<= 0.0 v277))
(assert (<= 0.0 v281))
(assert (<= 0.0 v282))
(assert (<= 0.0 v283))
(assert (<= 0.0 v287))
(assert (<= 0.0 v290))
(assert (<= 0.0 v291))
(assert (<= 0.0 v292))
(assert (<= 0.0 v293))
(assert (<= 0.0 v298))
(assert (<= 0.0 v299))
(assert (<= 0.0 v303))
(assert (<= 0.0 v304))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= 0.0 v307))
(assert (<= 0.0 v312))
(assert (<= 0.0 v313))
(assert (<= 0.0 v314))
(assert (<= 0.0 v318))
(assert (<= 0.0 v319))
(assert (<= 0.0 v320))
(assert (<= 0.0 v324))
(assert (<= 0.0 v325))
(assert (<= 0.0 v326))
(assert (<= 0.0 v333))
(assert (<= 0.0 v334))
(assert (<= 0.0 v335))
(assert (<= 0.0 v341))
(assert (<= 0.0 v342))
(assert (<= 0.0 v348))
(assert (<= 0.0 v349))
(assert (<= 0.0 v358))
(assert (<= 0.0 v361))
(assert (<= 0.0 v364))
(assert (<= 0.0 v376))
(assert (<= 0.0 v377))
(assert (<= 0.0 v399))
(assert (<= 0.0 v400))
(assert (<= 0.0 v403))
(assert (<= v1670 v403))
(assert (<= 0.0 v408))
(assert (<= v1671 v408))
(assert (<= 0.0 v411))
(assert (<= 0.0 v420))
(assert (<= 0.0 v421))
(assert (<= 0.0 v432))
(assert (<= 0.0 v440))
(assert (<= 0.0 v441))
(assert (<= 0.0 v443))
(assert (<= 0.0 v482))
(assert (<= 0.0 v483))
(assert (<= 0.0 v484))
(assert (<= 0.0 v485))
(assert (<= 0.0 v486))
(assert (<= 0.0 v487))
(assert (<= 0.0 v508))
(assert (<= 0.0 v509))
(assert (<= 0.0 v510))
(assert (<= 0.0 v511))
(assert (<= v673 v511))
(assert (<= 0.0 v512))
(assert (<= 0.0 v513))
(assert (<= v674 v513))
(assert (<= 0.0 v515))
(assert (<= 0.0 v517))
(assert (<= 0.0 v525))
(assert (<= 0.0 v526))
(assert (<= 0.0 v527))
(assert (<= 0.0 v528))
(assert (<= 0.0 v534))
(assert (<= 0.0 v535))
(assert (<= 0.0 v536))
(assert (<= 0.0 v537))
(assert (<= 0.0 v538))
(assert (<= 0.0 v548))
(assert (<= 0.0 v549))
(assert (<= 0.0 v575))
(assert (<= 0.0 v590))
(assert (<= 0.0 v591))
(assert (<= 0.0 v593))
(assert (<= 0.0 v646))
(assert (<= 0.0 v647))
(assert (<= 0.0 v648))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v652))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v677))
(assert (<= v870 v677))
(assert (<= 0.0 v678))
(assert (<= 0.0 v680))
(assert (<= v871 v680))
(assert (<= 0.0 v682))
(assert (<= 0.0 v683))
(assert (<= 0.0 v684))
(assert (<= 0.0 v685))
(assert (<= 0.0 v686))
(assert (<= 0.0 v688))
(assert (<= 0.0 v690))
(assert (<= 0.0 v699))
(assert (<= 0.0 v700))
(assert (<= 0.0 v701))
(assert (<= 0.0 v702))
(assert (<= 0.0 v708))
(assert (<= 0.0 v709))
(assert (<= 0.0 v710))
(assert (<= 0.0 v711))
(assert (<= 0.0 v712))
(assert (<= 0.0 v723))
(assert (<= 0.0 v724))
(assert (<= 0.0 v755))
(assert (<= 0.0 v777))
(assert (<= 0.0 v778))
(assert (<= 0.0 v780))
(assert (<= 0.0 v843))
(assert (<= 0.0 v844))
(assert (<= 0.0 v845))
(assert (<= 0.0 v847))
(assert (<= 0.0 v848))
(assert (<= 0.0 v849))
(assert (<= 0.0 v870))
(assert (<= 0.0 v871))
(assert (<= 0.0 v872))
(assert (<= 0.0 v874))
(assert (<= v1032 v874))
(assert (<= 0.0 v875))
(assert (<= 0.0 v877))
(assert (<= v1033 v877))
(assert (<= 0.0 v879))
(assert (<= 0.0 v880))
(assert (<= 0.0 v881))
(assert (<= 0.0 v882))
(assert (<= 0.0 v884))
(assert (<= 0.0 v886))
(assert (<= 0.0 v887))
(assert (<= 0.0 v888))
(assert (<= 0.0 v889))
(assert (<= 0.0 v890))
(assert (<= 0.0 v892))
(assert (<= 0.0 v894))
(assert (<= 0.0 v904))
(assert (<= 0.0 v905))
(assert (<= 0.0 v906))
(assert (<= 0.0 v907))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v915))
(assert (<= 0.0 v916))
(assert (<= 0.0 v917))
(assert (<= 0.0 v929))
(assert (<= 0.0 v930))
(assert (<= 0.0 v942))
(assert (<= 0.0 v1005))
(assert (<= 0.0 v1006))
(assert (<= 0.0 v1007))
(assert (<= 0.0 v1009))
(assert (<= 0.0 v1010))
(assert (<= 0.0 v1011))
(assert (<= 0.0 v1032))
(assert (<= 0.0 v1033))
(assert (<= 0.0 v1034))
(assert (<= 0.0 v1036))
(assert (<= v1213 v1036))
(assert (<= 0.0 v1037))
(assert (<= 0.0 v1039))
(assert (<= v1214 v1039))
(assert (<= 0.0 v1041))
(assert (<= 0.0 v1042))
(assert (<= 0.0 v1043))
(assert (<= 0.0 v1044))
(assert (<= 0.0 v1046))
(assert (<= 0.0 v1048))
(assert (<= 0.0 v1049))
(assert (<= 0.0 v1050))
(assert (<= 0.0 v1051))
(assert (<= 0.0 v1053))
(assert (<= 0.0 v1055))
(assert (<= 0.0 v1056))
(assert (<= 0.0 v1057))
(assert (<= 0.0 v1058))
(assert (<= 0.0 v1059))
(assert (<= 0.0 v1061))
(assert (<= 0.0 v1063))
(assert (<= 0.0 v1074))
(assert (<= 0.0 v1075))
(assert (<= 0.0 v1076))
(assert (<= 0.0 v1077))
(assert (<= 0.0 v1083))
(assert (<= 0.0 v1084))
(assert (<= 0.0 v1085))
(assert (<= 0.0 v1086))
(assert (<= 0.0 v1087))
(assert (<= 0.0 v1100))
(assert (<= 0.0 v1101))
(assert (<= 0.0 v1113))
(assert (<= 0.0 v1186))
(assert (<= 0.0 v1187))
(assert (<= 0.0 v1188))
(assert (<= 0.0 v1190))
(assert (<= 0.0 v1191))
(assert (<= 0.0 v1192))
(assert (<= 0.0 v1213))
(assert (<= 0.0 v1214))
(assert (<= 0.0 v1215))
(assert (<= 0.0 v1217))
(assert (<= v1374 v1217))
(assert (<= 0.0 v1218))
(assert (<= 0.0 v1220))
(assert (<= v1375 v1220))
(assert (<= 0.0 v1222))
(assert (<= 0.0 v1223))
(assert (<= 0.0 v1224))
(assert (<= 0.0 v1225))
(assert (<= 0.0 v1227))
(assert (<= 0.0 v1229))
(assert (<= 0.0 v1230))
(assert (<= 0.0 v1231))
(assert (<= 0.0 v1232))
(assert (<= 0.0 v1234))
(assert (<= 0.0 v1236))
(assert (<= 0.0 v1237))
(assert (<= 0.0 v1238))
(assert (<= 0.0 v1239))
(assert (<= 0.0 v1241))
(assert (<= 0.0 v1243))
(assert (<= 0.0 v1244))
(assert (<= 0.0 v1245))
(assert (<= 0.0 v1246))
(assert (<= 0.0 v1247))
(assert (<= 0.0 v1249))
(assert (<= 0.0 v1251))
(assert (<= 0.0 v1268))
(assert (<= 0.0 v1347))
(assert (<= 0.0 v1348))
(assert (<= 0.0 v1349))
(assert (<= 0.0 v1351))
(assert (<= 0.0 v1352))
(assert (<= 0.0 v1353))
(assert (<= 0.0 v1374))
(assert (<= 0.0 v1375))
(assert (<= 0.0 v1376))
(assert (<= 0.0 v1378))
(assert (<= v1819 v1378))
(assert (<= 0.0 v1379))
(assert (<= 0.0 v1381))
(assert (<= v1820 v1381))
(assert (<= 0.0 v1383))
(assert (<= 0.0 v1384))
(assert (<= 0.0 v1385))
(assert (<= 0.0 v1386))
(assert (<= 0.0 v1388))
(assert (<= 0.0 v1390))
(assert (<= 0.0 v1391))
(assert (<= 0.0 v1392))
(assert (<= 0.0 v1393))
(assert (<= 0.0 v1395))
(assert (<= 0.0 v1397))
(assert (<= 0.0 v1398))
(assert (<= 0.0 v1399))
(assert (<= 0.0 v1400))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1404))
(assert (<= 0.0 v1405))
(assert (<= 0.0 v1406))
(assert (<= 0.0 v1407))
(assert (<= 0.0 v1409))
(assert (<= 0.0 v1411))
(assert (<= 0.0 v1412))
(assert (<= 0.0 v1463))
(assert (<= 0.0 v1466))
(assert (<= 0.0 v1467))
(assert (<= 0.0 v1468))
(assert (<= 0.0 v1473))
(assert (<= 0.0 v1474))
(assert (<= 0.0 v1475))
(assert (<= 0.0 v1480))
(assert (<= 0.0 v1481))
(assert (<= 0.0 v1482))
(assert (<= 0.0 v1483))
(assert (<= 0.0 v1488))
(assert (<= 0.0 v1489))
(assert (<= 0.0 v1490))
(assert (<= 0.0 v1491))
(assert (<= 0.0 v1495))
(assert (<= 0.0 v1496))
(assert (<= 0.0 v1497))
(assert (<= 0.0 v1504))
(assert (<= 0.0 v1505))
(assert (<= 0.0 v1507))
(assert (<= 0.0 v1518))
(assert (<= 0.0 v1519))
(assert (<= 0.0 v1520))
(assert (<= 0.0 v1523))
(assert (<= 0.0 v1530))
(assert (<= 0.0 v1531))
(assert (<= 0.0 v1549))
(assert (<= 0.0 v1550))
(assert (<= 0.0 v1551))
(assert (<= 0.0 v1552))
(assert (<= v1552 0.0))
(assert (<= 0.0 v1559))
(assert (<= 0.0 v1560))
(assert (<= 0.0 v1598))
(assert (<= 0.0 v1606))
(assert (<= 0.0 v1607))
(assert (<= 0.0 v1609))
(assert (<= 0.0 v1610))
(assert (<= 0.0 v1611))
(assert (<= 0.0 v1613))
(assert (<= 0.0 v1614))
(assert (<= 0.0 v1615))
(assert (<= 0.0 v1616))
(assert (<= 0.0 v1617))
(assert (<= 0.0 v1618))
(assert (<= 0.0 v1619))
(assert (<= 0.0 v1620))
(assert (<= 0.0 v1621))
(assert (<= 0.0 v1623))
(assert (<= 0.0 v1625))
(assert (<= 0.0 v1626))
(assert (<= 0.0 v1627))
(assert (<= 0.0 v1629))
(assert (<= 0.0 v1630))
(assert (<= 0.0 v1631))
(assert (<= 0.0 v1633))
(assert (<= 0.0 v1634))
(assert (<= 0.0 v1635))
(assert (<= 0.0 v1637))
(assert (<= 0.0 v1638))
(assert (<= 0.0 v1639))
(assert (<= 0.0 v1648))
(assert (<= 0.0 v1649))
(assert (<= 0.0 v1670))
(assert (<= 0.0 v1671))
(assert (<= 0.0 v1672))
(assert (<= 0.0 v1681))
(assert (<= 0.0 v1691))
(assert (<= 0.0 v1692))
(assert (<= 0.0 v1693))
(assert (<= 0.0 v1694))
(assert (<= 0.0 v1695))
(assert (<= 0.0 v1696))
(assert (<= 0.0 v1697))
(assert (<= 0.0 v1698))
(assert (<= 0.0 v1713))
(assert (<= 0.0 v1714))
(assert (<= 0.0 v1737))
(assert (<= 0.0 v1745))
(assert (<= 0.0 v1746))
(assert (<= 0.0 v1747))
(assert (<= 0.0 v1792))
(assert (<= 0.0 v1793))
(assert (<= 0.0 v1794))
(assert (<= 0.0 v1796))
(assert (<= 0.0 v1797))
(assert (<= 0.0 v1798))
(assert (<= 0.0 v1819))
(assert (<= 0.0 v1820))
(assert (<= 0.0 v1821))
(assert (<= 0.0 v1823))
(assert (<= v2028 v1823))
(assert (<= 0.0 v1824))
(assert (<= 0.0 v1826))
(assert (<= v2029 v1826))
(assert (<= 0.0 v1828))
(assert (<= 0.0 v1830))
(assert (<= 0.0 v1837))
(assert (<= 0.0 v1838))
(assert (<= 0.0 v1851))
(assert (<= 0.0 v1852))
(assert (<= 0.0 v1853))
(assert (<= 0.0 v1857))
(assert (<= 0.0 v1858))
(assert (<= 0.0 v1880))
(assert (<= 0.0 v1881))
(assert (<= 0.0 v1882))
(assert (<= 0.0 v1886))
(assert (<= 0.0 v1887))
(assert (<= 0.0 v1900))
(assert (<= 0.0 v1901))
(assert (<= 0.0 v1929))
(assert (<= 0.0 v1944))
(assert (<= 0.0 v1945))
(assert (<= 0.0 v1946))
(assert (<= 0.0 v2001))
(assert (<= 0.0 v2002))
(assert (<= 0.0 v2003))
(assert (<= 0.0 v2005))
(assert (<= 0.0 v2006))
(assert (<= 0.0 v2007))
(assert (<= 0.0 v2028))
(assert (<= 0.0 v2029))
(assert (<= 0.0 v2030))
(assert (<= 0.0 v2032))
(assert (<= v2268 v2032))
(assert (<= 0.0 v2033))
(assert (<= 0.0 v2035))
(assert (<= v2269 v2035))
(assert (<= 0.0 v2037))
(assert (<= 0.0 v2038))
(assert (<= 0.0 v2039))
(assert (<= 0.0 v2040))
(assert (<= 0.0 v2042))
(assert (<= 0.0 v2044))
(assert (<= 0.0 v2046))
(assert (<= 0.0 v2054))
(assert (<= 0.0 v2055))
(assert (<= 0.0 v2056))
(assert (<= 0.0 v2069))
(assert (<= 0.0 v2070))
(assert (<= 0.0 v2071))
(assert (<= 0.0 v2075))
(assert (<= 0.0 v2076))
(assert (<= 0.0 v2098))
(assert (<= 0.0 v2099))
(assert (<= 0.0 v2100))
(assert (<= 0.0 v2104))
(assert (<= 0.0 v2105))
(assert (<= 0.0 v2118))
(assert (<= 0.0 v2119))
(assert (<= 0.0 v2152))
(assert (<= 0.0 v2174))
(assert (<= 0.0 v2175))
(assert (<= 0.0 v2176))
(assert (<= 0.0 v2241))
(assert (<= 0.0 v2242))
(assert (<= 0.0 v2243))
(assert (<= 0.0 v2245))
(assert (<= 0.0 v2246))
(assert (<= 0.0 v2247))
(assert (<= 0.0 v2268))
(assert (<= 0.0 v2269))
(assert (<= 0.0 v2270))
(assert (<= 0.0 v2272))
(assert (<= v2471 v2272))
(assert (<= 0.0 v2273))
(assert (<= 0.0 v2275))
(assert (<= v2472 v2275))
(assert (<= 0.0 v2277))
(assert (<= 0.0 v2278))
(assert (<= 0.0 v2279))
(assert (<= 0.0 v2280))
(assert (<= 0.0 v2282))
(assert (<= 0.0 v2284))
(assert (<= 0.0 v2285))
(assert (<= 0.0 v2286))
(assert (<= 0.0 v2287))
(assert (<= 0.0 v2289))
(assert (<= 0.0 v2291))
(assert (<= 0.0 v2293))
(assert (<= 0.0 v2302))
(assert (<= 0.0 v2303))
(assert (<= 0.0 v2304))
(assert (<= 0.0 v2305))
(assert (<= 0.0 v2318))
(assert (<= 0.0 v2319))
(assert (<= 0.0 v2320))
(assert (<= 0.0 v2324))
(assert (<= 0.0 v2325))
(assert (<= 0.0 v2347))
(assert (<= 0.0 v2348))
(assert (<= 0.0 v2349))
(assert (<= 0.0 v2353))
(assert (<= 0.0 v2354))
(assert (<= 0.0 v2367))
(assert (<= 0.0 v2368))
(assert (<= 0.0 v2379))
(assert (<= 0.0 v2444))
(assert (<= 0.0 v2445))
(assert (<= 0.0 v2446))
(assert (<= 0.0 v2448))
(assert (<= 0.0 v2449))
(assert (<= 0.0 v2450))
(assert (<= 0.0 v2471))
(assert (<= 0.0 v2472))
(assert (<= 0.0 v2473))
(assert (<= 0.0 v2475))
(assert (<= v2693 v2475))
(assert (<= 0.0 v2476))
(assert (<= 0.0 v2478))
(assert (<= v2694 v2478))
(assert (<= 0.0 v2480))
(assert (<= 0.0 v2481))
(assert (<= 0.0 v2482))
(assert (<= 0.0 v2483))
(assert (<= 0.0 v2485))
(assert (<= 0.0 v2487))
(assert (<= 0.0 v2488))
(assert (<= 0.0 v2489))
(assert (<= 0.0 v2490))
(assert (<= 0.0 v2492))
(assert (<= 0.0 v2494))
(assert (<= 0.0 v2495))
(assert (<= 0.0 v2496))
(assert (<= 0.0 v2497))
(assert (<= 0.0 v2499))
(assert (<= 0.0 v2501))
(assert (<= 0.0 v2503))
(assert (<= 0.0 v2513))
(assert (<= 0.0 v2514))
(assert (<= 0.0 v2515))
(assert (<= 0.0 v2516))
(assert (<= 0.0 v2517))
(assert (<= 0.0 v2530))
(assert (<= 0.0 v2531))
(assert (<= 0.0 v2532))
(assert (<= 0.0 v2536))
(assert (<= 0.0 v2537))
(assert (<= 0.0 v2559))
(assert (<= 0.0 v2560))
(assert (<= 0.0 v2561))
(assert (<= 0.0 v2565))
(assert (<= 0.0 v2566))
(assert (<= 0.0 v2579))
(assert (<= 0.0 v2580))
(assert (<= 0.0 v2591))
(assert (<= 0.0 v2666))
(assert (<= 0.0 v2667))
(assert (<= 0.0 v2668))
(assert (<= 0.0 v2670))
(assert (<= 0.0 v2671))
(assert (<= 0.0 v2672))
(assert (<= 0.0 v2693))
(assert (<= 0.0 v2694))
(assert (<= 0.0 v2695))
(assert (<= 0.0 v2697))
(assert (<= v2855 v2697))
(assert (<= 0.0 v2698))
(assert (<= 0.0 v2700))
(assert (<= v2856 v2700))
(assert (<= 0.0 v2702))
(assert (<= 0.0 v2703))
(assert (<= 0.0 v2704))
(assert (<= 0.0 v2705))
(assert (<= 0.0 v2707))
(assert (<= 0.0 v2709))
(assert (<= 0.0 v2710))
(assert (<= 0.0 v2711))
(assert (<= 0.0 v2712))
(assert (<= 0.0 v2714))
(assert (<= 0.0 v2716))
(assert (<= 0.0 v2717))
(assert (<= 0.0 v2718))
(assert (<= 0.0 v2719))
(assert (<= 0.0 v2721))
(assert (<= 0.0 v2723))
(assert (<= 0.0 v2724))
(assert (<= 0.0 v2725))
(assert (<= 0.0 v2726))
(assert (<= 0.0 v2728))
(assert (<= 0.0 v2730))
(assert (<= 0.0 v2732))
(assert (<= 0.0 v2749))
(assert (<= 0.0 v2828))
(assert (<= 0.0 v2829))
(assert (<= 0.0 v2830))
(assert (<= 0.0 v2832))
(assert (<= 0.0 v2833))
(assert (<= 0.0 v2834))
(assert (<= 0.0 v2855))
(assert (<= 0.0 v2856))
(assert (<= 0.0 v2857))
(assert (<= 0.0 v2859))
(assert (<= v3042 v2859))
(assert (<= 0.0 v2860))
(assert (<= 0.0 v2862))
(assert (<= v3043 v2862))
(assert (<= 0.0 v2864))
(assert (<= 0.0 v2865))
(assert (<= 0.0 v2866))
(assert (<= 0.0 v2867))
(assert (<= 0.0 v2869))
(assert (<= 0.0 v2871))
(assert (<= 0.0 v2872))
(assert (<= 0.0 v2873))
(assert (<= 0.0 v2874))
(assert (<= 0.0 v2876))
(assert (<= 0.0 v2878))
(assert (<= 0.0 v2879))
(assert (<= 0.0 v2880))
(assert (<= 0.0 v2881))
(assert (<= 0.0 v2883))
(assert (<= 0.0 v2885))
(assert (<= 0.0 v2886))
(assert (<= 0.0 v2887))
(assert (<= 0.0 v2888))
(assert (<= 0.0 v2890))
(assert (<= 0.0 v2892))
(assert (<= 0.0 v2893))
(assert (<= 0.0 v2929))
(assert (<= 0.0 v2940))
(assert (<= 0.0 v3015))
(assert (<= 0.0 v3016))
(assert (<= 0.0 v3017))
(assert (<= 0.0 v3019))
(assert (<= 0.0 v3020))
(assert (<= 0.0 v3021))
(assert (<= 0.0 v3042))
(assert (<= 0.0 v3043))
(assert (<= 0.0 v3044))
(assert (<= 0.0 v3046))
(assert (<= v3294 v3046))
(assert (<= 0.0 v3047))
(assert (<= 0.0 v3049))
(assert (<= v3295 v3049))
(assert (<= 0.0 v3051))
(assert (<= 0.0 v3052))
(assert (<= 0.0 v3053))
(assert (<= 0.0 v3054))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3058))
(assert (<= 0.0 v3059))
(assert (<= 0.0 v3060))
(assert (<= 0.0 v3061))
(assert (<= 0.0 v3063))
(assert (<= 0.0 v3065))
(assert (<= 0.0 v3066))
(assert (<= 0.0 v3067))
(assert (<= 0.0 v3068))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3072))
(assert (<= 0.0 v3073))
(assert (<= 0.0 v3074))
(assert (<= 0.0 v3075))
(assert (<= 0.0 v3077))
(assert (<= 0.0 v3079))
(assert (<= 0.0 v3081))
(assert (<= 0.0 v3093))
(assert (<= 0.0 v3095))
(assert (<= 0.0 v3096))
(assert (<= 0.0 v3107))
(assert (<= 0.0 v3267))
(assert (<= 0.0 v3268))
(assert (<= 0.0 v3269))
(assert (<= 0.0 v3272))
(assert (<= 0.0 v3273))
(assert (<= 0.0 v3294))
(assert (<= 0.0 v3295))
(assert (<= 0.0 v3296))
(assert (<= 0.0 v3299))
(assert (<= 0.0 v3303))
(assert (<= 0.0 v3304))
(assert (<= 0.0 v3305))
(assert (<= 0.0 v3306))
(assert (<= 0.0 v3315))
(assert (<= 0.0 v3316))
(assert (<= 0.0 v3317))
(assert (<= 0.0 v3320))
(assert (<= 0.0 v3321))
(assert (<= 0.0 v3322))
(assert (<= 0.0 v3331))
(assert (<= 0.0 v3332))
(assert (<= 0.0 v3333))
(assert (<= 0.0 v3336))
(assert (<= 0.0 v3337))
(assert (<= 0.0 v3338))
(assert (<= 0.0 v3347))
(assert (<= 0.0 v3348))
(assert (<= 0.0 v3349))
(assert (<= 0.0 v3352))
(assert (<= 0.0 v3353))
(assert (<= 0.0 v3354))
(assert (<= 0.0 v3363))
(assert (<= 0.0 v3364))
(assert (<= 0.0 v3365))
(assert (<= 0.0 v3369))
(assert (<= 0.0 v3370))
(assert (<= 0.0 v3371))
(assert (<= 0.0 v3372))
(assert (<= 0.0 v3373))
(assert (<= 0.0 v3374))
(assert (<= 0.0 v3375))
(assert (<= 0.0 v3376))
(assert (<= 0.0 v3377))
(assert (<= 0.0 v3437))
(assert (<= 0.0 v3438))
(assert (<= 0.0 v3440))
(assert (<= 0.0 v3441))
(assert (<= 0.0 v3442))
(assert (<= 0.0 v3444))
(assert (<= 0.0 v3445))
(assert (<= 0.0 v3446))
(assert (<= 0.0 v3448))
(assert (<= 0.0 v3449))
(assert (<= 0.0 v3450))
(assert (<= 0.0 v3453))
(assert (<= 0.0 v3454))
(assert (<= 0.0 v3455))
(assert (<= 0.0 v3456))
(assert (<= 0.0 v3467))
(assert (<= 0.0 v3468))
(assert (<= 0.0 v3486))
(assert (<= 0.0 v3487))
(assert (<= 0.0 v3488))
(assert (<= 0.0 v3489))
(assert (<= 0.0 v3490))
(assert (<= 0.0 v3491))
(assert (<= 0.0 v3523))
(assert (<= 0.0 v3524))
(assert (<= 0.0 v3525))
(assert (<= 0.0 v3526))
(assert (<= 0.0 v3527))
(assert (<= 0.0 v3528))
(assert (<= 0.0 v3529))
(assert (<= 0.0 v3530))
(assert (<= 0.0 v3531))
(assert (<= 0.0 v3532))
(assert (<= 0.0 v3533))
(assert (<= 0.0 v3534))
(assert (<= 0.0 v3535))
(assert (<= 0.0 v3536))
(assert (<= 0.0 v3537))
(assert (<= 0.0 v3538))
(assert (<= 0.0 v3539))
(assert (<= 0.0 v3540))
(assert (<= 0.0 v3541))
(assert (<= 0.0 v3542))
(assert (<= 0.0 v3543))
(assert (<= 0.0 v3544))
(assert (<= 0.0 v3545))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v1524))
(declare-const goal1 Bool) (assert (= goal1 v3521))
(declare-const goal2 Bool) (assert (= goal2 v3522))
(declare-const goal3 Bool) (assert (= goal3 v3547))
(assert (not (and goal0 goal1 goal2 goal3)))
(check-sat)
