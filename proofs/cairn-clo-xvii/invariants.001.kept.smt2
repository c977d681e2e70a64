; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v17 Real) (assert (= v17 (+ v15_calendar_period 1.0)))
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
(declare-const v129 Real) (assert (= v129 (+ v123 v87_state_c)))
(declare-const v135 Real) (assert (= v135 (+ v129 v91_state_d)))
(declare-const v141 Real) (assert (= v141 (+ v135 v95_state_e)))
(declare-const v142 Real)
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real) (assert (= v150 (+ v141 v99_state_f)))
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v161 Real) ; senior_expenses_cap.limit
(define-fun v162 () Bool (<= 0.0 v161))
(declare-const v163 Real) ; smoothing_account.accrued
(define-fun v164 () Bool (<= 0.0 v163))
(declare-const v166 Real) ; taxes.accrued
(define-fun v167 () Bool (<= 0.0 v166))
(declare-const v168 Real) (assert (= v168 (+ v166 v57_state_taxes_arrears))) ; taxes.due
(declare-const v169 Real) ; issuer_profit.accrued
(define-fun v170 () Bool (<= 0.0 v169))
(declare-const v171 Real) (assert (= v171 (+ v169 v59_state_issuer_profit_arrears))) ; issuer_profit.due
(declare-const v172 Real) ; trustee.accrued
(define-fun v173 () Bool (<= 0.0 v172))
(declare-const v174 Real) (assert (= v174 (+ v172 v61_state_trustee_arrears))) ; trustee.due
(declare-const v183 Real) ; administration.accrued
(define-fun v184 () Bool (<= 0.0 v183))
(declare-const v185 Real) (assert (= v185 (+ v183 v63_state_administration_arrears))) ; administration.due
(declare-const v186 Real) ; expense_reserve.accrued
(define-fun v187 () Bool (<= 0.0 v186))
(declare-const v188 Real) ; senior_manager.accrued
(define-fun v189 () Bool (<= 0.0 v188))
(declare-const v190 Real) (assert (= v190 (+ v188 v66_state_senior_manager_arrears))) ; senior_manager.due
(declare-const v191 Real) ; subordinated_manager.accrued
(define-fun v192 () Bool (<= 0.0 v191))
(declare-const v193 Real) (assert (= v193 (+ v191 v68_state_subordinated_manager_arrears))) ; subordinated_manager.due
(declare-const v194 Real) ; hedges.accrued
(define-fun v195 () Bool (<= 0.0 v194))
(declare-const v196 Real) (assert (= v196 (+ v194 v70_state_hedges_arrears))) ; hedges.due
(declare-const v197 Real) ; defaulted_hedges.accrued
(define-fun v198 () Bool (<= 0.0 v197))
(declare-const v199 Real) (assert (= v199 (+ v197 v72_state_defaulted_hedges_arrears))) ; defaulted_hedges.due
(declare-const v200 Real) ; enhancement_account.accrued
(define-fun v201 () Bool (<= 0.0 v200))
(declare-const v208 Real) ; a.interest.accrued
(define-fun v209 () Bool (<= 0.0 v208))
(declare-const v210 Real) (assert (= v210 (+ v208 v76_state_a_interest_arrears))) ; a.interest.due
(declare-const v216 Real) ; b1.interest.accrued
(define-fun v217 () Bool (<= 0.0 v216))
(declare-const v218 Real) (assert (= v218 (+ v216 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v223 Real) ; b2.interest.accrued
(define-fun v224 () Bool (<= 0.0 v223))
(declare-const v225 Real) (assert (= v225 (+ v223 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v231 Real)
(declare-const v233 Real)
(declare-const v234 Real) (assert (= v234 (+ v231 v233))) ; c.interest.accrued
(define-fun v235 () Bool (<= 0.0 v234))
(declare-const v236 Real) (assert (= v236 (+ v234 v88_state_c_interest_arrears))) ; c.interest.due
(declare-const v242 Real)
(declare-const v244 Real)
(declare-const v245 Real) (assert (= v245 (+ v242 v244))) ; d.interest.accrued
(define-fun v246 () Bool (<= 0.0 v245))
(declare-const v247 Real) (assert (= v247 (+ v245 v92_state_d_interest_arrears))) ; d.interest.due
(declare-const v253 Real)
(declare-const v255 Real)
(declare-const v256 Real) (assert (= v256 (+ v253 v255))) ; e.interest.accrued
(define-fun v257 () Bool (<= 0.0 v256))
(declare-const v258 Real) (assert (= v258 (+ v256 v96_state_e_interest_arrears))) ; e.interest.due
(declare-const v264 Real)
(declare-const v266 Real)
(declare-const v267 Real) (assert (= v267 (+ v264 v266))) ; f.interest.accrued
(define-fun v268 () Bool (<= 0.0 v267))
(declare-const v269 Real) (assert (= v269 (+ v267 v100_state_f_interest_arrears))) ; f.interest.due
(declare-const v270 Real) ; paid to smoothing_account at clause D2
(declare-const v271 Real) (assert (= v271 (- v163 v270))) ; smoothing_account still owed after clause D2
(declare-const v272 Real) (assert (= v272 (- v18_input_interest_account v270))) ; interest after clause D2
(define-fun v273 () Bool (<= 0.0 v272))
(define-fun v274 () Bool (<= 0.0 v270))
(declare-const v275 Real) ; paid to taxes at clause Interest A(i)
(declare-const v276 Real) (assert (= v276 (- v168 v275))) ; taxes still owed after clause Interest A(i)
(declare-const v277 Real) (assert (= v277 (- v272 v275))) ; interest after clause Interest A(i)
(define-fun v279 () Bool (<= 0.0 v277))
(define-fun v280 () Bool (<= 0.0 v275))
(declare-const v281 Real) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v282 Real) (assert (= v282 (- v171 v281))) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v283 Real) (assert (= v283 (- v277 v281))) ; interest after clause Interest A(ii)
(define-fun v285 () Bool (<= 0.0 v283))
(define-fun v286 () Bool (<= 0.0 v281))
(declare-const v291 Real) ; paid to trustee at clause Interest B
(declare-const v292 Real) (assert (= v292 (- v174 v291))) ; trustee still owed after clause Interest B
(declare-const v293 Real) (assert (= v293 (- v283 v291))) ; interest after clause Interest B
(define-fun v295 () Bool (<= 0.0 v293))
(define-fun v297 () Bool (<= 0.0 v291))
(declare-const v304 Real) ; paid to administration at clause Interest C
(declare-const v305 Real) (assert (= v305 (- v185 v304))) ; administration still owed after clause Interest C
(declare-const v307 Real) (assert (= v307 (- v293 v304))) ; interest after clause Interest C
(define-fun v309 () Bool (<= 0.0 v307))
(define-fun v311 () Bool (<= 0.0 v304))
(declare-const v312 Real) ; paid to expense_reserve at clause Interest D
(declare-const v313 Real) (assert (= v313 (- v186 v312))) ; expense_reserve still owed after clause Interest D
(declare-const v314 Real) (assert (= v314 (- v307 v312))) ; interest after clause Interest D
(define-fun v316 () Bool (<= 0.0 v314))
(define-fun v317 () Bool (<= 0.0 v312))
(declare-const v318 Real) ; paid to senior_manager at clause Interest E
(declare-const v319 Real) (assert (= v319 (- v190 v318))) ; senior_manager still owed after clause Interest E
(declare-const v320 Real) (assert (= v320 (- v314 v318))) ; interest after clause Interest E
(define-fun v322 () Bool (<= 0.0 v320))
(define-fun v323 () Bool (<= 0.0 v318))
(declare-const v324 Real) ; paid to hedges at clause Interest F
(declare-const v325 Real) (assert (= v325 (- v196 v324))) ; hedges still owed after clause Interest F
(declare-const v326 Real) (assert (= v326 (- v320 v324))) ; interest after clause Interest F
(define-fun v328 () Bool (<= 0.0 v326))
(define-fun v329 () Bool (<= 0.0 v324))
(declare-const v358 Real) ; paid to a.interest at clause Interest G
(declare-const v361 Real) (assert (= v361 (- v210 v358))) ; a.interest still owed after clause Interest G
(declare-const v364 Real) (assert (= v364 (- v326 v358))) ; interest after clause Interest G
(define-fun v366 () Bool (<= 0.0 v364))
(define-fun v367 () Bool (<= 0.0 v358))
(declare-const v377 Real) ; paid at clause Interest H
(declare-const v399 Real) ; paid to b1.interest at clause Interest H
(declare-const v400 Real) ; paid to b2.interest at clause Interest H
(declare-const v403 Real) (assert (= v403 (- v218 v399))) ; b1.interest still owed after clause Interest H
(declare-const v408 Real) (assert (= v408 (- v225 v400))) ; b2.interest still owed after clause Interest H
(declare-const v411 Real) (assert (= v411 (- v364 v377))) ; interest after clause Interest H
(define-fun v413 () Bool (<= 0.0 v411))
(define-fun v415 () Bool (<= 0.0 v399))
(define-fun v416 () Bool (<= 0.0 v400))
(declare-const v443 Real) ; cure_ab
(define-fun v444 () Bool (<= 0.0 v443))
(declare-const v483 Real) ; paid to a.principal at clause Interest I
(declare-const v484 Real) (assert (= v484 (+ v358 v483)))
(declare-const v485 Real) (assert (= v485 (- v75_state_a v483))) ; a.principal still owed after clause Interest I
(declare-const v487 Real)
(declare-const v508 Real) ; paid to b1.principal at clause Interest I
(declare-const v509 Real) ; paid to b2.principal at clause Interest I
(declare-const v510 Real) (assert (= v510 (+ v399 v508)))
(declare-const v511 Real) (assert (= v511 (- v79_state_b1 v508))) ; b1.principal still owed after clause Interest I
(declare-const v512 Real) (assert (= v512 (+ v400 v509)))
(declare-const v513 Real) (assert (= v513 (- v83_state_b2 v509))) ; b2.principal still owed after clause Interest I
(declare-const v515 Real) (assert (= v515 (+ v483 v487))) ; paid at clause Interest I
(declare-const v517 Real) (assert (= v517 (- v411 v515))) ; interest after clause Interest I
(define-fun v519 () Bool (<= 0.0 v517))
(define-fun v521 () Bool (<= 0.0 v483))
(define-fun v522 () Bool (<= 0.0 v508))
(define-fun v523 () Bool (<= 0.0 v509))
(declare-const v525 Real) ; paid to c.current_interest at clause Interest J
(declare-const v527 Real) (assert (= v527 (- v236 v525)))
(declare-const v528 Real) (assert (= v528 (- v517 v525))) ; interest after clause Interest J
(define-fun v530 () Bool (<= 0.0 v528))
(define-fun v531 () Bool (<= 0.0 v525))
(declare-const v534 Real) ; paid to c.deferred_interest at clause Interest K
(declare-const v535 Real) (assert (= v535 (+ v525 v534)))
(declare-const v537 Real) (assert (= v537 (- v527 v534)))
(declare-const v538 Real) (assert (= v538 (- v528 v534))) ; interest after clause Interest K
(define-fun v540 () Bool (<= 0.0 v538))
(define-fun v541 () Bool (<= 0.0 v534))
(declare-const v593 Real) ; cure_c
(define-fun v594 () Bool (<= 0.0 v593))
(declare-const v647 Real) ; paid to a.principal at clause Interest L
(declare-const v648 Real) (assert (= v648 (+ v484 v647)))
(declare-const v650 Real) (assert (= v650 (- v485 v647))) ; a.principal still owed after clause Interest L
(declare-const v652 Real)
(declare-const v673 Real) ; paid to b1.principal at clause Interest L
(declare-const v674 Real) ; paid to b2.principal at clause Interest L
(declare-const v675 Real) (assert (= v675 (+ v510 v673)))
(declare-const v677 Real) (assert (= v677 (- v511 v673))) ; b1.principal still owed after clause Interest L
(declare-const v678 Real) (assert (= v678 (+ v512 v674)))
(declare-const v680 Real) (assert (= v680 (- v513 v674))) ; b2.principal still owed after clause Interest L
(declare-const v682 Real) (assert (= v682 (+ v647 v652)))
(declare-const v684 Real) ; paid to c.principal at clause Interest L
(declare-const v685 Real) (assert (= v685 (+ v535 v684)))
(declare-const v686 Real) (assert (= v686 (- v87_state_c v684))) ; c.principal still owed after clause Interest L
(declare-const v688 Real) (assert (= v688 (+ v682 v684))) ; paid at clause Interest L
(declare-const v690 Real) (assert (= v690 (- v538 v688))) ; interest after clause Interest L
(define-fun v692 () Bool (<= 0.0 v690))
(define-fun v694 () Bool (<= 0.0 v647))
(define-fun v695 () Bool (<= 0.0 v673))
(define-fun v696 () Bool (<= 0.0 v674))
(define-fun v697 () Bool (<= 0.0 v684))
(declare-const v699 Real) ; paid to d.current_interest at clause Interest M
(declare-const v701 Real) (assert (= v701 (- v247 v699)))
(declare-const v702 Real) (assert (= v702 (- v690 v699))) ; interest after clause Interest M
(define-fun v704 () Bool (<= 0.0 v702))
(define-fun v705 () Bool (<= 0.0 v699))
(declare-const v708 Real) ; paid to d.deferred_interest at clause Interest N
(declare-const v709 Real) (assert (= v709 (+ v699 v708)))
(declare-const v711 Real) (assert (= v711 (- v701 v708)))
(declare-const v712 Real) (assert (= v712 (- v702 v708))) ; interest after clause Interest N
(define-fun v714 () Bool (<= 0.0 v712))
(define-fun v715 () Bool (<= 0.0 v708))
(declare-const v780 Real) ; cure_d
(define-fun v781 () Bool (<= 0.0 v780))
(declare-const v844 Real) ; paid to a.principal at clause Interest O
(declare-const v845 Real) (assert (= v845 (+ v648 v844)))
(declare-const v847 Real) (assert (= v847 (- v650 v844))) ; a.principal still owed after clause Interest O
(declare-const v849 Real)
(declare-const v870 Real) ; paid to b1.principal at clause Interest O
(declare-const v871 Real) ; paid to b2.principal at clause Interest O
(declare-const v872 Real) (assert (= v872 (+ v675 v870)))
(declare-const v874 Real) (assert (= v874 (- v677 v870))) ; b1.principal still owed after clause Interest O
(declare-const v875 Real) (assert (= v875 (+ v678 v871)))
(declare-const v877 Real) (assert (= v877 (- v680 v871))) ; b2.principal still owed after clause Interest O
(declare-const v879 Real) (assert (= v879 (+ v844 v849)))
(declare-const v881 Real) ; paid to c.principal at clause Interest O
(declare-const v882 Real) (assert (= v882 (+ v685 v881)))
(declare-const v884 Real) (assert (= v884 (- v686 v881))) ; c.principal still owed after clause Interest O
(declare-const v886 Real) (assert (= v886 (+ v879 v881)))
(declare-const v888 Real) ; paid to d.principal at clause Interest O
(declare-const v889 Real) (assert (= v889 (+ v709 v888)))
(declare-const v890 Real) (assert (= v890 (- v91_state_d v888))) ; d.principal still owed after clause Interest O
(declare-const v892 Real) (assert (= v892 (+ v886 v888))) ; paid at clause Interest O
(declare-const v894 Real) (assert (= v894 (- v712 v892))) ; interest after clause Interest O
(define-fun v896 () Bool (<= 0.0 v894))
(define-fun v898 () Bool (<= 0.0 v844))
(define-fun v899 () Bool (<= 0.0 v870))
(define-fun v900 () Bool (<= 0.0 v871))
(define-fun v901 () Bool (<= 0.0 v881))
(define-fun v902 () Bool (<= 0.0 v888))
(declare-const v904 Real) ; paid to e.current_interest at clause Interest P
(declare-const v906 Real) (assert (= v906 (- v258 v904)))
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(define-fun v909 () Bool (<= 0.0 v907))
(define-fun v910 () Bool (<= 0.0 v904))
(declare-const v913 Real) ; paid to e.deferred_interest at clause Interest Q
(declare-const v914 Real) (assert (= v914 (+ v904 v913)))
(declare-const v916 Real) (assert (= v916 (- v906 v913)))
(declare-const v917 Real) (assert (= v917 (- v907 v913))) ; interest after clause Interest Q
(define-fun v919 () Bool (<= 0.0 v917))
(define-fun v920 () Bool (<= 0.0 v913))
(declare-const v929 Real)
(declare-const v930 Real) (assert (= v930 (ite v145 v929 0.0))) ; par_e.cure
(define-fun v932 () Bool (<= 0.0 v930))
(declare-const v1006 Real) ; paid to a.principal at clause Interest R
(declare-const v1007 Real) (assert (= v1007 (+ v845 v1006)))
(declare-const v1009 Real) (assert (= v1009 (- v847 v1006))) ; a.principal still owed after clause Interest R
(declare-const v1011 Real)
(declare-const v1032 Real) ; paid to b1.principal at clause Interest R
(declare-const v1033 Real) ; paid to b2.principal at clause Interest R
(declare-const v1034 Real) (assert (= v1034 (+ v872 v1032)))
(declare-const v1036 Real) (assert (= v1036 (- v874 v1032))) ; b1.principal still owed after clause Interest R
(declare-const v1037 Real) (assert (= v1037 (+ v875 v1033)))
(declare-const v1039 Real) (assert (= v1039 (- v877 v1033))) ; b2.principal still owed after clause Interest R
(declare-const v1041 Real) (assert (= v1041 (+ v1006 v1011)))
(declare-const v1043 Real) ; paid to c.principal at clause Interest R
(declare-const v1044 Real) (assert (= v1044 (+ v882 v1043)))
(declare-const v1046 Real) (assert (= v1046 (- v884 v1043))) ; c.principal still owed after clause Interest R
(declare-const v1048 Real) (assert (= v1048 (+ v1041 v1043)))
(declare-const v1050 Real) ; paid to d.principal at clause Interest R
(declare-const v1051 Real) (assert (= v1051 (+ v889 v1050)))
(declare-const v1053 Real) (assert (= v1053 (- v890 v1050))) ; d.principal still owed after clause Interest R
(declare-const v1055 Real) (assert (= v1055 (+ v1048 v1050)))
(declare-const v1057 Real) ; paid to e.principal at clause Interest R
(declare-const v1058 Real) (assert (= v1058 (+ v914 v1057)))
(declare-const v1059 Real) (assert (= v1059 (- v95_state_e v1057))) ; e.principal still owed after clause Interest R
(declare-const v1061 Real) (assert (= v1061 (+ v1055 v1057))) ; paid at clause Interest R
(declare-const v1063 Real) (assert (= v1063 (- v917 v1061))) ; interest after clause Interest R
(define-fun v1065 () Bool (<= 0.0 v1063))
(define-fun v1067 () Bool (<= 0.0 v1006))
(define-fun v1068 () Bool (<= 0.0 v1032))
(define-fun v1069 () Bool (<= 0.0 v1033))
(define-fun v1070 () Bool (<= 0.0 v1043))
(define-fun v1071 () Bool (<= 0.0 v1050))
(define-fun v1072 () Bool (<= 0.0 v1057))
(declare-const v1074 Real) ; paid to f.current_interest at clause Interest S
(declare-const v1076 Real) (assert (= v1076 (- v269 v1074)))
(declare-const v1077 Real) (assert (= v1077 (- v1063 v1074))) ; interest after clause Interest S
(define-fun v1079 () Bool (<= 0.0 v1077))
(define-fun v1080 () Bool (<= 0.0 v1074))
(declare-const v1083 Real) ; paid to f.deferred_interest at clause Interest T
(declare-const v1084 Real) (assert (= v1084 (+ v1074 v1083)))
(declare-const v1086 Real) (assert (= v1086 (- v1076 v1083)))
(declare-const v1087 Real) (assert (= v1087 (- v1077 v1083))) ; interest after clause Interest T
(define-fun v1089 () Bool (<= 0.0 v1087))
(define-fun v1090 () Bool (<= 0.0 v1083))
(declare-const v1100 Real)
(declare-const v1101 Real) (assert (= v1101 (ite v155 v1100 0.0))) ; par_f.cure
(define-fun v1103 () Bool (<= 0.0 v1101))
(declare-const v1187 Real) ; paid to a.principal at clause Interest U
(declare-const v1188 Real) (assert (= v1188 (+ v1007 v1187)))
(declare-const v1190 Real) (assert (= v1190 (- v1009 v1187))) ; a.principal still owed after clause Interest U
(declare-const v1192 Real)
(declare-const v1213 Real) ; paid to b1.principal at clause Interest U
(declare-const v1214 Real) ; paid to b2.principal at clause Interest U
(declare-const v1215 Real) (assert (= v1215 (+ v1034 v1213)))
(declare-const v1217 Real) (assert (= v1217 (- v1036 v1213))) ; b1.principal still owed after clause Interest U
(declare-const v1218 Real) (assert (= v1218 (+ v1037 v1214)))
(declare-const v1220 Real) (assert (= v1220 (- v1039 v1214))) ; b2.principal still owed after clause Interest U
(declare-const v1222 Real) (assert (= v1222 (+ v1187 v1192)))
(declare-const v1224 Real) ; paid to c.principal at clause Interest U
(declare-const v1225 Real) (assert (= v1225 (+ v1044 v1224)))
(declare-const v1227 Real) (assert (= v1227 (- v1046 v1224))) ; c.principal still owed after clause Interest U
(declare-const v1229 Real) (assert (= v1229 (+ v1222 v1224)))
(declare-const v1231 Real) ; paid to d.principal at clause Interest U
(declare-const v1232 Real) (assert (= v1232 (+ v1051 v1231)))
(declare-const v1234 Real) (assert (= v1234 (- v1053 v1231))) ; d.principal still owed after clause Interest U
(declare-const v1236 Real) (assert (= v1236 (+ v1229 v1231)))
(declare-const v1238 Real) ; paid to e.principal at clause Interest U
(declare-const v1239 Real) (assert (= v1239 (+ v1058 v1238)))
(declare-const v1241 Real) (assert (= v1241 (- v1059 v1238))) ; e.principal still owed after clause Interest U
(declare-const v1243 Real) (assert (= v1243 (+ v1236 v1238)))
(declare-const v1245 Real) ; paid to f.principal at clause Interest U
(declare-const v1246 Real) (assert (= v1246 (+ v1084 v1245)))
(declare-const v1247 Real) (assert (= v1247 (- v99_state_f v1245))) ; f.principal still owed after clause Interest U
(declare-const v1249 Real) (assert (= v1249 (+ v1243 v1245))) ; paid at clause Interest U
(declare-const v1251 Real) (assert (= v1251 (- v1087 v1249))) ; interest after clause Interest U
(define-fun v1253 () Bool (<= 0.0 v1251))
(define-fun v1255 () Bool (<= 0.0 v1187))
(define-fun v1256 () Bool (<= 0.0 v1213))
(define-fun v1257 () Bool (<= 0.0 v1214))
(define-fun v1258 () Bool (<= 0.0 v1224))
(define-fun v1259 () Bool (<= 0.0 v1231))
(define-fun v1260 () Bool (<= 0.0 v1238))
(define-fun v1261 () Bool (<= 0.0 v1245))
(declare-const v1348 Real) ; paid to a.principal at clause Interest V
(declare-const v1349 Real) (assert (= v1349 (+ v1188 v1348)))
(declare-const v1351 Real) (assert (= v1351 (- v1190 v1348))) ; a.principal still owed after clause Interest V
(declare-const v1353 Real)
(declare-const v1374 Real) ; paid to b1.principal at clause Interest V
(declare-const v1375 Real) ; paid to b2.principal at clause Interest V
(declare-const v1376 Real) (assert (= v1376 (+ v1215 v1374)))
(declare-const v1378 Real) (assert (= v1378 (- v1217 v1374))) ; b1.principal still owed after clause Interest V
(declare-const v1379 Real) (assert (= v1379 (+ v1218 v1375)))
(declare-const v1381 Real) (assert (= v1381 (- v1220 v1375))) ; b2.principal still owed after clause Interest V
(declare-const v1383 Real) (assert (= v1383 (+ v1348 v1353)))
(declare-const v1385 Real) ; paid to c.principal at clause Interest V
(declare-const v1386 Real) (assert (= v1386 (+ v1225 v1385)))
(declare-const v1388 Real) (assert (= v1388 (- v1227 v1385))) ; c.principal still owed after clause Interest V
(declare-const v1390 Real) (assert (= v1390 (+ v1383 v1385)))
(declare-const v1392 Real) ; paid to d.principal at clause Interest V
(declare-const v1393 Real) (assert (= v1393 (+ v1232 v1392)))
(declare-const v1395 Real) (assert (= v1395 (- v1234 v1392))) ; d.principal still owed after clause Interest V
(declare-const v1397 Real) (assert (= v1397 (+ v1390 v1392)))
(declare-const v1399 Real) ; paid to e.principal at clause Interest V
(declare-const v1400 Real) (assert (= v1400 (+ v1239 v1399)))
(declare-const v1402 Real) (assert (= v1402 (- v1241 v1399))) ; e.principal still owed after clause Interest V
(declare-const v1404 Real) (assert (= v1404 (+ v1397 v1399)))
(declare-const v1406 Real) ; paid to f.principal at clause Interest V
(declare-const v1407 Real) (assert (= v1407 (+ v1246 v1406)))
(declare-const v1409 Real) (assert (= v1409 (- v1247 v1406))) ; f.principal still owed after clause Interest V
(declare-const v1411 Real) (assert (= v1411 (+ v1404 v1406))) ; paid at clause Interest V
(declare-const v1412 Real) (assert (= v1412 (- v1251 v1411))) ; interest after clause Interest V
(define-fun v1414 () Bool (<= 0.0 v1412))
(define-fun v1415 () Bool (not v53_input_ratings_unconfirmed))
(define-fun v1416 () Bool (or v1415 v1414))
(define-fun v1418 () Bool (<= 0.0 v1348))
(define-fun v1419 () Bool (or v1415 v1418))
(define-fun v1420 () Bool (<= 0.0 v1374))
(define-fun v1421 () Bool (or v1415 v1420))
(define-fun v1422 () Bool (<= 0.0 v1375))
(define-fun v1423 () Bool (or v1415 v1422))
(define-fun v1424 () Bool (<= 0.0 v1385))
(define-fun v1425 () Bool (or v1415 v1424))
(define-fun v1426 () Bool (<= 0.0 v1392))
(define-fun v1427 () Bool (or v1415 v1426))
(define-fun v1428 () Bool (<= 0.0 v1399))
(define-fun v1429 () Bool (or v1415 v1428))
(define-fun v1430 () Bool (<= 0.0 v1406))
(define-fun v1431 () Bool (or v1415 v1430))
(declare-const v1463 Real) ; due at clause Interest W
(define-fun v1464 () Bool (<= 0.0 v1463))
(declare-const v1466 Real) ; paid to principal at clause Interest W
(declare-const v1467 Real) (assert (= v1467 (+ v19_input_principal_proceeds_for_waterfall v1466))) ; principal after clause Interest W
(declare-const v1468 Real) (assert (= v1468 (- v1412 v1466))) ; interest after clause Interest W
(define-fun v1470 () Bool (<= 0.0 v1468))
(define-fun v1472 () Bool (<= 0.0 v1466))
(declare-const v1473 Real) ; paid to subordinated_manager at clause Interest X
(declare-const v1474 Real) (assert (= v1474 (- v193 v1473))) ; subordinated_manager still owed after clause Interest X
(declare-const v1475 Real) (assert (= v1475 (- v1468 v1473))) ; interest after clause Interest X
(define-fun v1477 () Bool (<= 0.0 v1475))
(define-fun v1478 () Bool (<= 0.0 v1473))
(declare-const v1480 Real) ; paid to trustee at clause Interest Y
(declare-const v1481 Real) (assert (= v1481 (+ v291 v1480)))
(declare-const v1482 Real) (assert (= v1482 (- v292 v1480))) ; trustee still owed after clause Interest Y
(declare-const v1483 Real) (assert (= v1483 (- v1475 v1480))) ; interest after clause Interest Y
(define-fun v1485 () Bool (<= 0.0 v1483))
(define-fun v1486 () Bool (<= 0.0 v1480))
(declare-const v1488 Real) ; paid to administration at clause Interest Z
(declare-const v1489 Real) (assert (= v1489 (+ v304 v1488)))
(declare-const v1490 Real) (assert (= v1490 (- v305 v1488))) ; administration still owed after clause Interest Z
(declare-const v1491 Real) (assert (= v1491 (- v1483 v1488))) ; interest after clause Interest Z
(define-fun v1493 () Bool (<= 0.0 v1491))
(define-fun v1494 () Bool (<= 0.0 v1488))
(declare-const v1495 Real) ; paid to defaulted_hedges at clause Interest AA
(declare-const v1496 Real) (assert (= v1496 (- v199 v1495))) ; defaulted_hedges still owed after clause Interest AA
(declare-const v1497 Real) (assert (= v1497 (- v1491 v1495))) ; interest after clause Interest AA
(define-fun v1499 () Bool (<= 0.0 v1497))
(define-fun v1500 () Bool (<= 0.0 v1495))
(declare-const v1505 Real) ; paid to enhancement_account at clause Interest BB
(declare-const v1506 Real) (assert (= v1506 (- v200 v1505))) ; enhancement_account still owed after clause Interest BB
(declare-const v1507 Real) (assert (= v1507 (- v1497 v1505))) ; interest after clause Interest BB
(define-fun v1509 () Bool (<= 0.0 v1507))
(define-fun v1510 () Bool (or v148 v1509))
(define-fun v1512 () Bool (<= 0.0 v1505))
(define-fun v1513 () Bool (or v148 v1512))
(declare-const v1518 Real) (assert (= v1518 (ite v54_input_irr_threshold_reached v5_parameter_incentive_share 0.0)))
(declare-const v1519 Real) (assert (= v1519 (- 1.0 v5_parameter_incentive_share)))
(declare-const v1520 Real) (assert (= v1520 (ite v54_input_irr_threshold_reached v1519 1.0)))
(define-fun v1521 () Bool (<= 0.0 v1518))
(define-fun v1522 () Bool (<= 0.0 v1520))
(declare-const v1523 Real) (assert (= v1523 (+ v1518 v1520)))
(define-fun v1524 () Bool (= v1523 1.0))
(declare-const v1549 Real) ; paid to incentive_fee at clause Interest CC
(declare-const v1550 Real) ; paid to subordinated at clause Interest CC
(declare-const v1551 Real) (assert (= v1551 (+ v1549 v1550))) ; paid at clause Interest CC
(declare-const v1552 Real) (assert (= v1552 (- v1507 v1551))) ; interest after clause Interest CC
(define-fun v1554 () Bool (<= 0.0 v1552))
(define-fun v1555 () Bool (<= 0.0 v1549))
(define-fun v1556 () Bool (<= 0.0 v1550))
(declare-const v1606 Real) ; paid to taxes at clause Principal A
(declare-const v1607 Real) (assert (= v1607 (+ v275 v1606)))
(declare-const v1608 Real) (assert (= v1608 (- v276 v1606))) ; taxes still owed after clause Principal A
(declare-const v1610 Real) ; paid to issuer_profit at clause Principal A
(declare-const v1611 Real) (assert (= v1611 (+ v281 v1610)))
(declare-const v1612 Real) (assert (= v1612 (- v282 v1610))) ; issuer_profit still owed after clause Principal A
(declare-const v1615 Real) ; paid to trustee at clause Principal A
(declare-const v1616 Real) (assert (= v1616 (+ v1481 v1615)))
(declare-const v1617 Real) (assert (= v1617 (- v1482 v1615))) ; trustee still owed after clause Principal A
(declare-const v1619 Real) ; paid to administration at clause Principal A
(declare-const v1620 Real) (assert (= v1620 (+ v1489 v1619)))
(declare-const v1621 Real) (assert (= v1621 (- v1490 v1619))) ; administration still owed after clause Principal A
(declare-const v1623 Real) (assert (= v1623 (+ v1615 v1619)))
(declare-const v1626 Real) ; paid to expense_reserve at clause Principal A
(declare-const v1627 Real) (assert (= v1627 (+ v312 v1626)))
(declare-const v1628 Real) (assert (= v1628 (- v313 v1626))) ; expense_reserve still owed after clause Principal A
(declare-const v1630 Real) ; paid to senior_manager at clause Principal A
(declare-const v1631 Real) (assert (= v1631 (+ v318 v1630)))
(declare-const v1632 Real) (assert (= v1632 (- v319 v1630))) ; senior_manager still owed after clause Principal A
(declare-const v1634 Real) ; paid to hedges at clause Principal A
(declare-const v1635 Real) (assert (= v1635 (+ v324 v1634)))
(declare-const v1636 Real) (assert (= v1636 (- v325 v1634))) ; hedges still owed after clause Principal A
(declare-const v1638 Real) ; paid to a.interest at clause Principal A
(declare-const v1639 Real) (assert (= v1639 (+ v1349 v1638)))
(declare-const v1643 Real) (assert (= v1643 (- v361 v1638))) ; a.interest still owed after clause Principal A
(declare-const v1649 Real)
(declare-const v1670 Real) ; paid to b1.interest at clause Principal A
(declare-const v1671 Real) ; paid to b2.interest at clause Principal A
(declare-const v1672 Real) (assert (= v1672 (+ v1376 v1670)))
(declare-const v1676 Real) (assert (= v1676 (- v403 v1670))) ; b1.interest still owed after clause Principal A
(declare-const v1681 Real) (assert (= v1681 (+ v1379 v1671)))
(declare-const v1685 Real) (assert (= v1685 (- v408 v1671))) ; b2.interest still owed after clause Principal A
(declare-const v1691 Real) (assert (= v1691 (+ v1606 v1610)))
(declare-const v1692 Real) (assert (= v1692 (+ v1691 v1623)))
(declare-const v1693 Real) (assert (= v1693 (+ v1692 v1626)))
(declare-const v1694 Real) (assert (= v1694 (+ v1693 v1630)))
(declare-const v1695 Real) (assert (= v1695 (+ v1694 v1634)))
(declare-const v1696 Real) (assert (= v1696 (+ v1695 v1638)))
(declare-const v1697 Real) (assert (= v1697 (+ v1696 v1649))) ; paid at clause Principal A
(declare-const v1698 Real) (assert (= v1698 (- v1467 v1697))) ; principal after clause Principal A
(define-fun v1699 () Bool (<= 0.0 v1698))
(define-fun v1701 () Bool (<= 0.0 v1606))
(define-fun v1702 () Bool (<= 0.0 v1610))
(define-fun v1703 () Bool (<= 0.0 v1615))
(define-fun v1704 () Bool (<= 0.0 v1619))
(define-fun v1705 () Bool (<= 0.0 v1626))
(define-fun v1706 () Bool (<= 0.0 v1630))
(define-fun v1707 () Bool (<= 0.0 v1634))
(define-fun v1708 () Bool (<= 0.0 v1638))
(define-fun v1709 () Bool (<= 0.0 v1670))
(define-fun v1710 () Bool (<= 0.0 v1671))
(declare-const v1747 Real) ; cure_ab
(define-fun v1748 () Bool (<= 0.0 v1747))
(declare-const v1793 Real) ; paid to a.principal at clause Principal A
(declare-const v1794 Real) (assert (= v1794 (+ v1639 v1793)))
(declare-const v1796 Real) (assert (= v1796 (- v1351 v1793))) ; a.principal still owed after clause Principal A
(declare-const v1798 Real)
(declare-const v1819 Real) ; paid to b1.principal at clause Principal A
(declare-const v1820 Real) ; paid to b2.principal at clause Principal A
(declare-const v1821 Real) (assert (= v1821 (+ v1672 v1819)))
(declare-const v1823 Real) (assert (= v1823 (- v1378 v1819))) ; b1.principal still owed after clause Principal A
(declare-const v1824 Real) (assert (= v1824 (+ v1681 v1820)))
(declare-const v1826 Real) (assert (= v1826 (- v1381 v1820))) ; b2.principal still owed after clause Principal A
(declare-const v1828 Real) (assert (= v1828 (+ v1793 v1798))) ; paid at clause Principal A
(declare-const v1830 Real) (assert (= v1830 (- v1698 v1828))) ; principal after clause Principal A
(define-fun v1832 () Bool (<= 0.0 v1830))
(define-fun v1834 () Bool (<= 0.0 v1793))
(define-fun v1835 () Bool (<= 0.0 v1819))
(define-fun v1836 () Bool (<= 0.0 v1820))
(declare-const v1837 Real) (assert (= v1837 (+ v1796 v1823)))
(declare-const v1838 Real) (assert (= v1838 (+ v1837 v1826)))
(define-fun v1839 () Bool (= v1838 0.0))
(declare-const v1852 Real) ; paid to c.current_interest at clause Principal B
(declare-const v1853 Real) (assert (= v1853 (+ v1386 v1852)))
(declare-const v1857 Real) (assert (= v1857 (- v537 v1852)))
(declare-const v1858 Real) (assert (= v1858 (- v1830 v1852))) ; principal after clause Principal B
(define-fun v1860 () Bool (<= 0.0 v1858))
(define-fun v1861 () Bool (not v1839))
(define-fun v1862 () Bool (or v1861 v1860))
(define-fun v1864 () Bool (<= 0.0 v1852))
(define-fun v1865 () Bool (or v1861 v1864))
(declare-const v1881 Real) ; paid to c.deferred_interest at clause Principal C
(declare-const v1882 Real) (assert (= v1882 (+ v1853 v1881)))
(declare-const v1886 Real) (assert (= v1886 (- v1857 v1881)))
(declare-const v1887 Real) (assert (= v1887 (- v1858 v1881))) ; principal after clause Principal C
(define-fun v1889 () Bool (<= 0.0 v1887))
(define-fun v1890 () Bool (or v1861 v1889))
(define-fun v1892 () Bool (<= 0.0 v1881))
(define-fun v1893 () Bool (or v1861 v1892))
(declare-const v1946 Real) ; cure_c
(define-fun v1947 () Bool (<= 0.0 v1946))
(declare-const v2002 Real) ; paid to a.principal at clause Principal D
(declare-const v2003 Real) (assert (= v2003 (+ v1794 v2002)))
(declare-const v2005 Real) (assert (= v2005 (- v1796 v2002))) ; a.principal still owed after clause Principal D
(declare-const v2007 Real)
(declare-const v2028 Real) ; paid to b1.principal at clause Principal D
(declare-const v2029 Real) ; paid to b2.principal at clause Principal D
(declare-const v2030 Real) (assert (= v2030 (+ v1821 v2028)))
(declare-const v2032 Real) (assert (= v2032 (- v1823 v2028))) ; b1.principal still owed after clause Principal D
(declare-const v2033 Real) (assert (= v2033 (+ v1824 v2029)))
(declare-const v2035 Real) (assert (= v2035 (- v1826 v2029))) ; b2.principal still owed after clause Principal D
(declare-const v2037 Real) (assert (= v2037 (+ v2002 v2007)))
(declare-const v2039 Real) ; paid to c.principal at clause Principal D
(declare-const v2040 Real) (assert (= v2040 (+ v1882 v2039)))
(declare-const v2042 Real) (assert (= v2042 (- v1388 v2039))) ; c.principal still owed after clause Principal D
(declare-const v2044 Real) (assert (= v2044 (+ v2037 v2039))) ; paid at clause Principal D
(declare-const v2046 Real) (assert (= v2046 (- v1887 v2044))) ; principal after clause Principal D
(define-fun v2048 () Bool (<= 0.0 v2046))
(define-fun v2050 () Bool (<= 0.0 v2002))
(define-fun v2051 () Bool (<= 0.0 v2028))
(define-fun v2052 () Bool (<= 0.0 v2029))
(define-fun v2053 () Bool (<= 0.0 v2039))
(declare-const v2054 Real) (assert (= v2054 (+ v2005 v2032)))
(declare-const v2055 Real) (assert (= v2055 (+ v2054 v2035)))
(declare-const v2056 Real) (assert (= v2056 (+ v2055 v2042)))
(define-fun v2057 () Bool (= v2056 0.0))
(declare-const v2070 Real) ; paid to d.current_interest at clause Principal E
(declare-const v2071 Real) (assert (= v2071 (+ v1393 v2070)))
(declare-const v2075 Real) (assert (= v2075 (- v711 v2070)))
(declare-const v2076 Real) (assert (= v2076 (- v2046 v2070))) ; principal after clause Principal E
(define-fun v2078 () Bool (<= 0.0 v2076))
(define-fun v2079 () Bool (not v2057))
(define-fun v2080 () Bool (or v2079 v2078))
(define-fun v2082 () Bool (<= 0.0 v2070))
(define-fun v2083 () Bool (or v2079 v2082))
(declare-const v2099 Real) ; paid to d.deferred_interest at clause Principal F
(declare-const v2100 Real) (assert (= v2100 (+ v2071 v2099)))
(declare-const v2104 Real) (assert (= v2104 (- v2075 v2099)))
(declare-const v2105 Real) (assert (= v2105 (- v2076 v2099))) ; principal after clause Principal F
(define-fun v2107 () Bool (<= 0.0 v2105))
(define-fun v2108 () Bool (or v2079 v2107))
(define-fun v2110 () Bool (<= 0.0 v2099))
(define-fun v2111 () Bool (or v2079 v2110))
(declare-const v2176 Real) ; cure_d
(define-fun v2177 () Bool (<= 0.0 v2176))
(declare-const v2242 Real) ; paid to a.principal at clause Principal G
(declare-const v2243 Real) (assert (= v2243 (+ v2003 v2242)))
(declare-const v2245 Real) (assert (= v2245 (- v2005 v2242))) ; a.principal still owed after clause Principal G
(declare-const v2247 Real)
(declare-const v2268 Real) ; paid to b1.principal at clause Principal G
(declare-const v2269 Real) ; paid to b2.principal at clause Principal G
(declare-const v2270 Real) (assert (= v2270 (+ v2030 v2268)))
(declare-const v2272 Real) (assert (= v2272 (- v2032 v2268))) ; b1.principal still owed after clause Principal G
(declare-const v2273 Real) (assert (= v2273 (+ v2033 v2269)))
(declare-const v2275 Real) (assert (= v2275 (- v2035 v2269))) ; b2.principal still owed after clause Principal G
(declare-const v2277 Real) (assert (= v2277 (+ v2242 v2247)))
(declare-const v2279 Real) ; paid to c.principal at clause Principal G
(declare-const v2280 Real) (assert (= v2280 (+ v2040 v2279)))
(declare-const v2282 Real) (assert (= v2282 (- v2042 v2279))) ; c.principal still owed after clause Principal G
(declare-const v2284 Real) (assert (= v2284 (+ v2277 v2279)))
(declare-const v2286 Real) ; paid to d.principal at clause Principal G
(declare-const v2287 Real) (assert (= v2287 (+ v2100 v2286)))
(declare-const v2289 Real) (assert (= v2289 (- v1395 v2286))) ; d.principal still owed after clause Principal G
(declare-const v2291 Real) (assert (= v2291 (+ v2284 v2286))) ; paid at clause Principal G
(declare-const v2293 Real) (assert (= v2293 (- v2105 v2291))) ; principal after clause Principal G
(define-fun v2295 () Bool (<= 0.0 v2293))
(define-fun v2297 () Bool (<= 0.0 v2242))
(define-fun v2298 () Bool (<= 0.0 v2268))
(define-fun v2299 () Bool (<= 0.0 v2269))
(define-fun v2300 () Bool (<= 0.0 v2279))
(define-fun v2301 () Bool (<= 0.0 v2286))
(declare-const v2302 Real) (assert (= v2302 (+ v2245 v2272)))
(declare-const v2303 Real) (assert (= v2303 (+ v2302 v2275)))
(declare-const v2304 Real) (assert (= v2304 (+ v2303 v2282)))
(declare-const v2305 Real) (assert (= v2305 (+ v2304 v2289)))
(define-fun v2306 () Bool (= v2305 0.0))
(declare-const v2319 Real) ; paid to e.current_interest at clause Principal H
(declare-const v2320 Real) (assert (= v2320 (+ v1400 v2319)))
(declare-const v2324 Real) (assert (= v2324 (- v916 v2319)))
(declare-const v2325 Real) (assert (= v2325 (- v2293 v2319))) ; principal after clause Principal H
(define-fun v2327 () Bool (<= 0.0 v2325))
(define-fun v2328 () Bool (not v2306))
(define-fun v2329 () Bool (or v2328 v2327))
(define-fun v2331 () Bool (<= 0.0 v2319))
(define-fun v2332 () Bool (or v2328 v2331))
(declare-const v2348 Real) ; paid to e.deferred_interest at clause Principal I
(declare-const v2349 Real) (assert (= v2349 (+ v2320 v2348)))
(declare-const v2353 Real) (assert (= v2353 (- v2324 v2348)))
(declare-const v2354 Real) (assert (= v2354 (- v2325 v2348))) ; principal after clause Principal I
(define-fun v2356 () Bool (<= 0.0 v2354))
(define-fun v2357 () Bool (or v2328 v2356))
(define-fun v2359 () Bool (<= 0.0 v2348))
(define-fun v2360 () Bool (or v2328 v2359))
(declare-const v2367 Real)
(declare-const v2368 Real) (assert (= v2368 (ite v145 v2367 0.0))) ; par_e.cure
(define-fun v2369 () Bool (<= 0.0 v2368))
(declare-const v2445 Real) ; paid to a.principal at clause Principal J
(declare-const v2446 Real) (assert (= v2446 (+ v2243 v2445)))
(declare-const v2448 Real) (assert (= v2448 (- v2245 v2445))) ; a.principal still owed after clause Principal J
(declare-const v2450 Real)
(declare-const v2471 Real) ; paid to b1.principal at clause Principal J
(declare-const v2472 Real) ; paid to b2.principal at clause Principal J
(declare-const v2473 Real) (assert (= v2473 (+ v2270 v2471)))
(declare-const v2475 Real) (assert (= v2475 (- v2272 v2471))) ; b1.principal still owed after clause Principal J
(declare-const v2476 Real) (assert (= v2476 (+ v2273 v2472)))
(declare-const v2478 Real) (assert (= v2478 (- v2275 v2472))) ; b2.principal still owed after clause Principal J
(declare-const v2480 Real) (assert (= v2480 (+ v2445 v2450)))
(declare-const v2482 Real) ; paid to c.principal at clause Principal J
(declare-const v2483 Real) (assert (= v2483 (+ v2280 v2482)))
(declare-const v2485 Real) (assert (= v2485 (- v2282 v2482))) ; c.principal still owed after clause Principal J
(declare-const v2487 Real) (assert (= v2487 (+ v2480 v2482)))
(declare-const v2489 Real) ; paid to d.principal at clause Principal J
(declare-const v2490 Real) (assert (= v2490 (+ v2287 v2489)))
(declare-const v2492 Real) (assert (= v2492 (- v2289 v2489))) ; d.principal still owed after clause Principal J
(declare-const v2494 Real) (assert (= v2494 (+ v2487 v2489)))
(declare-const v2496 Real) ; paid to e.principal at clause Principal J
(declare-const v2497 Real) (assert (= v2497 (+ v2349 v2496)))
(declare-const v2499 Real) (assert (= v2499 (- v1402 v2496))) ; e.principal still owed after clause Principal J
(declare-const v2501 Real) (assert (= v2501 (+ v2494 v2496))) ; paid at clause Principal J
(declare-const v2503 Real) (assert (= v2503 (- v2354 v2501))) ; principal after clause Principal J
(define-fun v2505 () Bool (<= 0.0 v2503))
(define-fun v2507 () Bool (<= 0.0 v2445))
(define-fun v2508 () Bool (<= 0.0 v2471))
(define-fun v2509 () Bool (<= 0.0 v2472))
(define-fun v2510 () Bool (<= 0.0 v2482))
(define-fun v2511 () Bool (<= 0.0 v2489))
(define-fun v2512 () Bool (<= 0.0 v2496))
(declare-const v2513 Real) (assert (= v2513 (+ v2448 v2475)))
(declare-const v2514 Real) (assert (= v2514 (+ v2513 v2478)))
(declare-const v2515 Real) (assert (= v2515 (+ v2514 v2485)))
(declare-const v2516 Real) (assert (= v2516 (+ v2515 v2492)))
(declare-const v2517 Real) (assert (= v2517 (+ v2516 v2499)))
(define-fun v2518 () Bool (= v2517 0.0))
(declare-const v2531 Real) ; paid to f.current_interest at clause Principal K
(declare-const v2532 Real) (assert (= v2532 (+ v1407 v2531)))
(declare-const v2536 Real) (assert (= v2536 (- v1086 v2531)))
(declare-const v2537 Real) (assert (= v2537 (- v2503 v2531))) ; principal after clause Principal K
(define-fun v2539 () Bool (<= 0.0 v2537))
(define-fun v2540 () Bool (not v2518))
(define-fun v2541 () Bool (or v2540 v2539))
(define-fun v2543 () Bool (<= 0.0 v2531))
(define-fun v2544 () Bool (or v2540 v2543))
(declare-const v2560 Real) ; paid to f.deferred_interest at clause Principal L
(declare-const v2561 Real) (assert (= v2561 (+ v2532 v2560)))
(declare-const v2565 Real) (assert (= v2565 (- v2536 v2560)))
(declare-const v2566 Real) (assert (= v2566 (- v2537 v2560))) ; principal after clause Principal L
(define-fun v2568 () Bool (<= 0.0 v2566))
(define-fun v2569 () Bool (or v2540 v2568))
(define-fun v2571 () Bool (<= 0.0 v2560))
(define-fun v2572 () Bool (or v2540 v2571))
(declare-const v2579 Real)
(declare-const v2580 Real) (assert (= v2580 (ite v155 v2579 0.0))) ; par_f.cure
(define-fun v2581 () Bool (<= 0.0 v2580))
(declare-const v2667 Real) ; paid to a.principal at clause Principal M
(declare-const v2668 Real) (assert (= v2668 (+ v2446 v2667)))
(declare-const v2670 Real) (assert (= v2670 (- v2448 v2667))) ; a.principal still owed after clause Principal M
(declare-const v2672 Real)
(declare-const v2693 Real) ; paid to b1.principal at clause Principal M
(declare-const v2694 Real) ; paid to b2.principal at clause Principal M
(declare-const v2695 Real) (assert (= v2695 (+ v2473 v2693)))
(declare-const v2697 Real) (assert (= v2697 (- v2475 v2693))) ; b1.principal still owed after clause Principal M
(declare-const v2698 Real) (assert (= v2698 (+ v2476 v2694)))
(declare-const v2700 Real) (assert (= v2700 (- v2478 v2694))) ; b2.principal still owed after clause Principal M
(declare-const v2702 Real) (assert (= v2702 (+ v2667 v2672)))
(declare-const v2704 Real) ; paid to c.principal at clause Principal M
(declare-const v2705 Real) (assert (= v2705 (+ v2483 v2704)))
(declare-const v2707 Real) (assert (= v2707 (- v2485 v2704))) ; c.principal still owed after clause Principal M
(declare-const v2709 Real) (assert (= v2709 (+ v2702 v2704)))
(declare-const v2711 Real) ; paid to d.principal at clause Principal M
(declare-const v2712 Real) (assert (= v2712 (+ v2490 v2711)))
(declare-const v2714 Real) (assert (= v2714 (- v2492 v2711))) ; d.principal still owed after clause Principal M
(declare-const v2716 Real) (assert (= v2716 (+ v2709 v2711)))
(declare-const v2718 Real) ; paid to e.principal at clause Principal M
(declare-const v2719 Real) (assert (= v2719 (+ v2497 v2718)))
(declare-const v2721 Real) (assert (= v2721 (- v2499 v2718))) ; e.principal still owed after clause Principal M
(declare-const v2723 Real) (assert (= v2723 (+ v2716 v2718)))
(declare-const v2725 Real) ; paid to f.principal at clause Principal M
(declare-const v2726 Real) (assert (= v2726 (+ v2561 v2725)))
(declare-const v2728 Real) (assert (= v2728 (- v1409 v2725))) ; f.principal still owed after clause Principal M
(declare-const v2730 Real) (assert (= v2730 (+ v2723 v2725))) ; paid at clause Principal M
(declare-const v2732 Real) (assert (= v2732 (- v2566 v2730))) ; principal after clause Principal M
(define-fun v2734 () Bool (<= 0.0 v2732))
(define-fun v2736 () Bool (<= 0.0 v2667))
(define-fun v2737 () Bool (<= 0.0 v2693))
(define-fun v2738 () Bool (<= 0.0 v2694))
(define-fun v2739 () Bool (<= 0.0 v2704))
(define-fun v2740 () Bool (<= 0.0 v2711))
(define-fun v2741 () Bool (<= 0.0 v2718))
(define-fun v2742 () Bool (<= 0.0 v2725))
(declare-const v2829 Real) ; paid to a.principal at clause Principal N
(declare-const v2830 Real) (assert (= v2830 (+ v2668 v2829)))
(declare-const v2832 Real) (assert (= v2832 (- v2670 v2829))) ; a.principal still owed after clause Principal N
(declare-const v2834 Real)
(declare-const v2855 Real) ; paid to b1.principal at clause Principal N
(declare-const v2856 Real) ; paid to b2.principal at clause Principal N
(declare-const v2857 Real) (assert (= v2857 (+ v2695 v2855)))
(declare-const v2859 Real) (assert (= v2859 (- v2697 v2855))) ; b1.principal still owed after clause Principal N
(declare-const v2860 Real) (assert (= v2860 (+ v2698 v2856)))
(declare-const v2862 Real) (assert (= v2862 (- v2700 v2856))) ; b2.principal still owed after clause Principal N
(declare-const v2864 Real) (assert (= v2864 (+ v2829 v2834)))
(declare-const v2866 Real) ; paid to c.principal at clause Principal N
(declare-const v2867 Real) (assert (= v2867 (+ v2705 v2866)))
(declare-const v2869 Real) (assert (= v2869 (- v2707 v2866))) ; c.principal still owed after clause Principal N
(declare-const v2871 Real) (assert (= v2871 (+ v2864 v2866)))
(declare-const v2873 Real) ; paid to d.principal at clause Principal N
(declare-const v2874 Real) (assert (= v2874 (+ v2712 v2873)))
(declare-const v2876 Real) (assert (= v2876 (- v2714 v2873))) ; d.principal still owed after clause Principal N
(declare-const v2878 Real) (assert (= v2878 (+ v2871 v2873)))
(declare-const v2880 Real) ; paid to e.principal at clause Principal N
(declare-const v2881 Real) (assert (= v2881 (+ v2719 v2880)))
(declare-const v2883 Real) (assert (= v2883 (- v2721 v2880))) ; e.principal still owed after clause Principal N
(declare-const v2885 Real) (assert (= v2885 (+ v2878 v2880)))
(declare-const v2887 Real) ; paid to f.principal at clause Principal N
(declare-const v2888 Real) (assert (= v2888 (+ v2726 v2887)))
(declare-const v2890 Real) (assert (= v2890 (- v2728 v2887))) ; f.principal still owed after clause Principal N
(declare-const v2892 Real) (assert (= v2892 (+ v2885 v2887))) ; paid at clause Principal N
(declare-const v2893 Real) (assert (= v2893 (- v2732 v2892))) ; principal after clause Principal N
(define-fun v2895 () Bool (<= 0.0 v2893))
(define-fun v2896 () Bool (or v1415 v2895))
(define-fun v2898 () Bool (<= 0.0 v2829))
(define-fun v2899 () Bool (or v1415 v2898))
(define-fun v2900 () Bool (<= 0.0 v2855))
(define-fun v2901 () Bool (or v1415 v2900))
(define-fun v2902 () Bool (<= 0.0 v2856))
(define-fun v2903 () Bool (or v1415 v2902))
(define-fun v2904 () Bool (<= 0.0 v2866))
(define-fun v2905 () Bool (or v1415 v2904))
(define-fun v2906 () Bool (<= 0.0 v2873))
(define-fun v2907 () Bool (or v1415 v2906))
(define-fun v2908 () Bool (<= 0.0 v2880))
(define-fun v2909 () Bool (or v1415 v2908))
(define-fun v2910 () Bool (<= 0.0 v2887))
(define-fun v2911 () Bool (or v1415 v2910))
(declare-const v2929 Real)
(define-fun v2930 () Bool (<= 0.0 v2929))
(declare-const v3016 Real) ; paid to a.principal at clause Principal O
(declare-const v3017 Real) (assert (= v3017 (+ v2830 v3016)))
(declare-const v3019 Real) (assert (= v3019 (- v2832 v3016))) ; a.principal still owed after clause Principal O
(declare-const v3021 Real)
(declare-const v3042 Real) ; paid to b1.principal at clause Principal O
(declare-const v3043 Real) ; paid to b2.principal at clause Principal O
(declare-const v3044 Real) (assert (= v3044 (+ v2857 v3042)))
(declare-const v3046 Real) (assert (= v3046 (- v2859 v3042))) ; b1.principal still owed after clause Principal O
(declare-const v3047 Real) (assert (= v3047 (+ v2860 v3043)))
(declare-const v3049 Real) (assert (= v3049 (- v2862 v3043))) ; b2.principal still owed after clause Principal O
(declare-const v3051 Real) (assert (= v3051 (+ v3016 v3021)))
(declare-const v3053 Real) ; paid to c.principal at clause Principal O
(declare-const v3054 Real) (assert (= v3054 (+ v2867 v3053)))
(declare-const v3056 Real) (assert (= v3056 (- v2869 v3053))) ; c.principal still owed after clause Principal O
(declare-const v3058 Real) (assert (= v3058 (+ v3051 v3053)))
(declare-const v3060 Real) ; paid to d.principal at clause Principal O
(declare-const v3061 Real) (assert (= v3061 (+ v2874 v3060)))
(declare-const v3063 Real) (assert (= v3063 (- v2876 v3060))) ; d.principal still owed after clause Principal O
(declare-const v3065 Real) (assert (= v3065 (+ v3058 v3060)))
(declare-const v3067 Real) ; paid to e.principal at clause Principal O
(declare-const v3068 Real) (assert (= v3068 (+ v2881 v3067)))
(declare-const v3070 Real) (assert (= v3070 (- v2883 v3067))) ; e.principal still owed after clause Principal O
(declare-const v3072 Real) (assert (= v3072 (+ v3065 v3067)))
(declare-const v3074 Real) ; paid to f.principal at clause Principal O
(declare-const v3075 Real) (assert (= v3075 (+ v2888 v3074)))
(declare-const v3077 Real) (assert (= v3077 (- v2890 v3074))) ; f.principal still owed after clause Principal O
(declare-const v3079 Real) (assert (= v3079 (+ v3072 v3074))) ; paid at clause Principal O
(declare-const v3081 Real) (assert (= v3081 (- v2893 v3079))) ; principal after clause Principal O
(define-fun v3083 () Bool (<= 0.0 v3081))
(define-fun v3085 () Bool (<= 0.0 v3016))
(define-fun v3086 () Bool (<= 0.0 v3042))
(define-fun v3087 () Bool (<= 0.0 v3043))
(define-fun v3088 () Bool (<= 0.0 v3053))
(define-fun v3089 () Bool (<= 0.0 v3060))
(define-fun v3090 () Bool (<= 0.0 v3067))
(define-fun v3091 () Bool (<= 0.0 v3074))
(declare-const v3093 Real) ; due at clause Principal P
(define-fun v3094 () Bool (<= 0.0 v3093))
(declare-const v3095 Real) ; paid to reinvestment at clause Principal P
(declare-const v3096 Real) (assert (= v3096 (- v3081 v3095))) ; principal after clause Principal P
(define-fun v3098 () Bool (<= 0.0 v3096))
(define-fun v3100 () Bool (<= 0.0 v3095))
(declare-const v3268 Real) ; paid to a.principal at clause Principal Q
(declare-const v3269 Real) (assert (= v3269 (+ v3017 v3268)))
(declare-const v3271 Real) (assert (= v3271 (- v3019 v3268))) ; a.principal still owed after clause Principal Q
(declare-const v3273 Real)
(declare-const v3294 Real) ; paid to b1.principal at clause Principal Q
(declare-const v3295 Real) ; paid to b2.principal at clause Principal Q
(declare-const v3296 Real) (assert (= v3296 (+ v3044 v3294)))
(declare-const v3298 Real) (assert (= v3298 (- v3046 v3294))) ; b1.principal still owed after clause Principal Q
(declare-const v3299 Real) (assert (= v3299 (+ v3047 v3295)))
(declare-const v3301 Real) (assert (= v3301 (- v3049 v3295))) ; b2.principal still owed after clause Principal Q
(declare-const v3303 Real) (assert (= v3303 (+ v3268 v3273)))
(declare-const v3305 Real) ; paid to c.interest at clause Principal Q
(declare-const v3306 Real) (assert (= v3306 (+ v3054 v3305)))
(declare-const v3310 Real) (assert (= v3310 (- v1886 v3305))) ; c.interest still owed after clause Principal Q
(declare-const v3316 Real) ; paid to c.principal at clause Principal Q
(declare-const v3317 Real) (assert (= v3317 (+ v3306 v3316)))
(declare-const v3319 Real) (assert (= v3319 (- v3056 v3316))) ; c.principal still owed after clause Principal Q
(declare-const v3321 Real) ; paid to d.interest at clause Principal Q
(declare-const v3322 Real) (assert (= v3322 (+ v3061 v3321)))
(declare-const v3326 Real) (assert (= v3326 (- v2104 v3321))) ; d.interest still owed after clause Principal Q
(declare-const v3332 Real) ; paid to d.principal at clause Principal Q
(declare-const v3333 Real) (assert (= v3333 (+ v3322 v3332)))
(declare-const v3335 Real) (assert (= v3335 (- v3063 v3332))) ; d.principal still owed after clause Principal Q
(declare-const v3337 Real) ; paid to e.interest at clause Principal Q
(declare-const v3338 Real) (assert (= v3338 (+ v3068 v3337)))
(declare-const v3342 Real) (assert (= v3342 (- v2353 v3337))) ; e.interest still owed after clause Principal Q
(declare-const v3348 Real) ; paid to e.principal at clause Principal Q
(declare-const v3349 Real) (assert (= v3349 (+ v3338 v3348)))
(declare-const v3351 Real) (assert (= v3351 (- v3070 v3348))) ; e.principal still owed after clause Principal Q
(declare-const v3353 Real) ; paid to f.interest at clause Principal Q
(declare-const v3354 Real) (assert (= v3354 (+ v3075 v3353)))
(declare-const v3358 Real) (assert (= v3358 (- v2565 v3353))) ; f.interest still owed after clause Principal Q
(declare-const v3364 Real) ; paid to f.principal at clause Principal Q
(declare-const v3365 Real) (assert (= v3365 (+ v3354 v3364)))
(declare-const v3367 Real) (assert (= v3367 (- v3077 v3364))) ; f.principal still owed after clause Principal Q
(declare-const v3369 Real) (assert (= v3369 (+ v3303 v3305)))
(declare-const v3370 Real) (assert (= v3370 (+ v3369 v3316)))
(declare-const v3371 Real) (assert (= v3371 (+ v3370 v3321)))
(declare-const v3372 Real) (assert (= v3372 (+ v3371 v3332)))
(declare-const v3373 Real) (assert (= v3373 (+ v3372 v3337)))
(declare-const v3374 Real) (assert (= v3374 (+ v3373 v3348)))
(declare-const v3375 Real) (assert (= v3375 (+ v3374 v3353)))
(declare-const v3376 Real) (assert (= v3376 (+ v3375 v3364))) ; paid at clause Principal Q
(declare-const v3377 Real) (assert (= v3377 (- v3096 v3376))) ; principal after clause Principal Q
(define-fun v3379 () Bool (<= 0.0 v3377))
(define-fun v3380 () Bool (not v148))
(define-fun v3381 () Bool (or v3380 v3379))
(define-fun v3383 () Bool (<= 0.0 v3268))
(define-fun v3384 () Bool (or v3380 v3383))
(define-fun v3385 () Bool (<= 0.0 v3294))
(define-fun v3386 () Bool (or v3380 v3385))
(define-fun v3387 () Bool (<= 0.0 v3295))
(define-fun v3388 () Bool (or v3380 v3387))
(define-fun v3389 () Bool (<= 0.0 v3305))
(define-fun v3390 () Bool (or v3380 v3389))
(define-fun v3391 () Bool (<= 0.0 v3316))
(define-fun v3392 () Bool (or v3380 v3391))
(define-fun v3393 () Bool (<= 0.0 v3321))
(define-fun v3394 () Bool (or v3380 v3393))
(define-fun v3395 () Bool (<= 0.0 v3332))
(define-fun v3396 () Bool (or v3380 v3395))
(define-fun v3397 () Bool (<= 0.0 v3337))
(define-fun v3398 () Bool (or v3380 v3397))
(define-fun v3399 () Bool (<= 0.0 v3348))
(define-fun v3400 () Bool (or v3380 v3399))
(define-fun v3401 () Bool (<= 0.0 v3353))
(define-fun v3402 () Bool (or v3380 v3401))
(define-fun v3403 () Bool (<= 0.0 v3364))
(define-fun v3404 () Bool (or v3380 v3403))
(declare-const v3437 Real) ; paid to subordinated_manager at clause Principal R
(declare-const v3438 Real) (assert (= v3438 (+ v1473 v3437)))
(declare-const v3439 Real) (assert (= v3439 (- v1474 v3437))) ; subordinated_manager still owed after clause Principal R
(declare-const v3441 Real) ; paid to trustee at clause Principal R
(declare-const v3442 Real) (assert (= v3442 (+ v1616 v3441)))
(declare-const v3443 Real) (assert (= v3443 (- v1617 v3441))) ; trustee still owed after clause Principal R
(declare-const v3445 Real) ; paid to administration at clause Principal R
(declare-const v3446 Real) (assert (= v3446 (+ v1620 v3445)))
(declare-const v3447 Real) (assert (= v3447 (- v1621 v3445))) ; administration still owed after clause Principal R
(declare-const v3449 Real) ; paid to defaulted_hedges at clause Principal R
(declare-const v3450 Real) (assert (= v3450 (+ v1495 v3449)))
(declare-const v3451 Real) (assert (= v3451 (- v1496 v3449))) ; defaulted_hedges still owed after clause Principal R
(declare-const v3453 Real) (assert (= v3453 (+ v3437 v3441)))
(declare-const v3454 Real) (assert (= v3454 (+ v3453 v3445)))
(declare-const v3455 Real) (assert (= v3455 (+ v3454 v3449))) ; paid at clause Principal R
(declare-const v3456 Real) (assert (= v3456 (- v3377 v3455))) ; principal after clause Principal R
(define-fun v3458 () Bool (<= 0.0 v3456))
(define-fun v3460 () Bool (<= 0.0 v3437))
(define-fun v3461 () Bool (<= 0.0 v3441))
(define-fun v3462 () Bool (<= 0.0 v3445))
(define-fun v3463 () Bool (<= 0.0 v3449))
(declare-const v3486 Real) ; paid to incentive_fee at clause Principal S
(declare-const v3487 Real) ; paid to subordinated at clause Principal S
(declare-const v3488 Real) (assert (= v3488 (+ v1549 v3486)))
(declare-const v3489 Real) (assert (= v3489 (+ v1550 v3487)))
(declare-const v3490 Real) (assert (= v3490 (+ v3486 v3487))) ; paid at clause Principal S
(declare-const v3491 Real) (assert (= v3491 (- v3456 v3490))) ; principal after clause Principal S
(define-fun v3493 () Bool (<= 0.0 v3491))
(define-fun v3494 () Bool (<= 0.0 v3486))
(define-fun v3495 () Bool (<= 0.0 v3487))
(define-fun v3496 () Bool (<= 0.0 v271))
(define-fun v3497 () Bool (<= 0.0 v1608))
(define-fun v3498 () Bool (<= 0.0 v1612))
(define-fun v3499 () Bool (<= 0.0 v3443))
(define-fun v3500 () Bool (<= 0.0 v3447))
(define-fun v3501 () Bool (<= 0.0 v1628))
(define-fun v3502 () Bool (<= 0.0 v1632))
(define-fun v3503 () Bool (<= 0.0 v3439))
(define-fun v3504 () Bool (<= 0.0 v1636))
(define-fun v3505 () Bool (<= 0.0 v3451))
(define-fun v3506 () Bool (<= 0.0 v1506))
(define-fun v3507 () Bool (<= 0.0 v1643))
(define-fun v3508 () Bool (<= 0.0 v3271))
(define-fun v3509 () Bool (<= 0.0 v1676))
(define-fun v3510 () Bool (<= 0.0 v3298))
(define-fun v3511 () Bool (<= 0.0 v1685))
(define-fun v3512 () Bool (<= 0.0 v3301))
(define-fun v3513 () Bool (<= 0.0 v3310))
(define-fun v3514 () Bool (<= 0.0 v3319))
(define-fun v3515 () Bool (<= 0.0 v3326))
(define-fun v3516 () Bool (<= 0.0 v3335))
(define-fun v3517 () Bool (<= 0.0 v3342))
(define-fun v3518 () Bool (<= 0.0 v3351))
(define-fun v3519 () Bool (<= 0.0 v3358))
(define-fun v3520 () Bool (<= 0.0 v3367))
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
(assert v162)
(assert v164)
(assert v167)
(assert v170)
(assert v173)
(assert v184)
(assert v187)
(assert v189)
(assert v192)
(assert v195)
(assert v198)
(assert v201)
(assert v209)
(assert v217)
(assert v224)
(assert v235)
(assert v246)
(assert v257)
(assert v268)
(assert v273)
(assert v274)
(assert v279)
(assert v280)
(assert v285)
(assert v286)
(assert v295)
(assert v297)
(assert v309)
(assert v311)
(assert v316)
(assert v317)
(assert v322)
(assert v323)
(assert v328)
(assert v329)
(assert v366)
(assert v367)
(assert v413)
(assert v415)
(assert v416)
(assert v444)
(assert v519)
(assert v521)
(assert v522)
(assert v523)
(assert v530)
(assert v531)
(assert v540)
(assert v541)
(assert v594)
(assert v692)
(assert v694)
(assert v695)
(assert v696)
(assert v697)
(assert v704)
(assert v705)
(assert v714)
(assert v715)
(assert v781)
(assert v896)
(assert v898)
(assert v899)
(assert v900)
(assert v901)
(assert v902)
(assert v909)
(assert v910)
(assert v919)
(assert v920)
(assert v932)
(assert v1065)
(assert v1067)
(assert v1068)
(assert v1069)
(assert v1070)
(assert v1071)
(assert v1072)
(assert v1079)
(assert v1080)
(assert v1089)
(assert v1090)
(assert v1103)
(assert v1253)
(assert v1255)
(assert v1256)
(assert v1257)
(assert v1258)
(assert v1259)
(assert v1260)
(assert v1261)
(assert v1416)
(assert v1419)
(assert v1421)
(assert v1423)
(assert v1425)
(assert v1427)
(assert v1429)
(assert v1431)
(assert v1464)
(assert v1470)
(assert v1472)
(assert v1477)
(assert v1478)
(assert v1485)
(assert v1486)
(assert v1493)
(assert v1494)
(assert v1499)
(assert v1500)
(assert v1510)
(assert v1513)
(assert v1521)
(assert v1522)
(assert v1524)
(assert v1554)
(assert v1555)
(assert v1556)
(assert v1699)
(assert v1701)
(assert v1702)
(assert v1703)
(assert v1704)
(assert v1705)
(assert v1706)
(assert v1707)
(assert v1708)
(assert v1709)
(assert v1710)
(assert v1748)
(assert v1832)
(assert v1834)
(assert v1835)
(assert v1836)
(assert v1862)
(assert v1865)
(assert v1890)
(assert v1893)
(assert v1947)
(assert v2048)
(assert v2050)
(assert v2051)
(assert v2052)
(assert v2053)
(assert v2080)
(assert v2083)
(assert v2108)
(assert v2111)
(assert v2177)
(assert v2295)
(assert v2297)
(assert v2298)
(assert v2299)
(assert v2300)
(assert v2301)
(assert v2329)
(assert v2332)
(assert v2357)
(assert v2360)
(assert v2369)
(assert v2505)
(assert v2507)
(assert v2508)
(assert v2509)
(assert v2510)
(assert v2511)
(assert v2512)
(assert v2541)
(assert v2544)
(assert v2569)
(assert v2572)
(assert v2581)
(assert v2734)
(assert v2736)
(assert v2737)
(assert v2738)
(assert v2739)
(assert v2740)
(assert v2741)
(assert v2742)
(assert v2896)
(assert v2899)
(assert v2901)
(assert v2903)
(assert v2905)
(assert v2907)
(assert v2909)
(assert v2911)
(assert v2930)
(assert v3083)
(assert v3085)
(assert v3086)
(assert v3087)
(assert v3088)
(assert v3089)
(assert v3090)
(assert v3091)
(assert v3094)
(assert v3098)
(assert v3100)
(assert v3381)
(assert v3384)
(assert v3386)
(assert v3388)
(assert v3390)
(assert v3392)
(assert v3394)
(assert v3396)
(assert v3398)
(assert v3400)
(assert v3402)
(assert v3404)
(assert v3458)
(assert v3460)
(assert v3461)
(assert v3462)
(assert v3463)
(assert v3493)
(assert v3494)
(assert v3495)
(assert v3496)
(assert v3497)
(assert v3498)
(assert v3499)
(assert v3500)
(assert v3501)
(assert v3502)
(assert v3503)
(assert v3504)
(assert v3505)
(assert v3506)
(assert v3507)
(assert v3508)
(assert v3509)
(assert v3510)
(assert v3511)
(assert v3512)
(assert v3513)
(assert v3514)
(assert v3515)
(assert v3516)
(assert v3517)
(assert v3518)
(assert v3519)
(assert v3520)
(assert v3521)
(assert v3522)
(assert v3547)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v10_calendar_scheduled_date)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v17)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1608)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1612)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3443)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3447)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1632)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3439)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1636)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3451)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3271)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1643)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3298)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1676)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3301)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1685)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3319)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3310)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3335)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3326)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3351)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3342)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3367)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3358)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23)))
(check-sat)
