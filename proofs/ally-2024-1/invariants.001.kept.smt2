; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v15_calendar_date Real)
(define-fun v17 () Bool (<= 738958.0 v15_calendar_date))
(declare-const v18_last_date Real)
(define-fun v19 () Bool (<= v18_last_date v15_calendar_date))
(declare-const v20_calendar_scheduled_date Real)
(define-fun v21 () Bool (<= 738958.0 v20_calendar_scheduled_date))
(declare-const v22_last_scheduled_date Real)
(define-fun v23 () Bool (<= v22_last_scheduled_date v20_calendar_scheduled_date))
(declare-const v24_calendar_period Real)
(define-fun v25 () Bool (<= 1.0 v24_calendar_period))
(declare-const v26 Real) (assert (= v26 (+ v24_calendar_period 1.0)))
(declare-const v27_calendar_days Real)
(define-fun v28 () Bool (<= 0.0 v27_calendar_days))
(define-fun v30 () Bool (<= v27_calendar_days 62.0))
(declare-const v31_calendar_days_30_360 Real)
(define-fun v33 () Bool (<= 30.0 v31_calendar_days_30_360))
(define-fun v35 () Bool (<= v31_calendar_days_30_360 32.0))
(declare-const v36_input_available_interest Real)
(declare-const v37_input_available_principal Real)
(declare-const v38_input_enforcement_proceeds Real)
(declare-const v39_input_face_begin Real)
(declare-const v40_input_pool_end Real)
(declare-const v41_input_asset_reviewer_due Real)
(declare-const v42_input_review_costs_due Real)
(declare-const v43_input_transition_costs_due Real)
(declare-const v44_input_owner_trustee_due Real)
(declare-const v45_input_indenture_trustee_due Real)
(declare-const v46_input_administrator_due Real)
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v49_state_reserve Real)
(declare-const v52_state_servicer_arrears Real)
(declare-const v54_state_asset_reviewer_arrears Real)
(declare-const v56_state_review_costs_arrears Real)
(declare-const v58_state_transition_costs_arrears Real)
(declare-const v60_state_owner_trustee_arrears Real)
(declare-const v62_state_indenture_trustee_arrears Real)
(declare-const v64_state_administrator_arrears Real)
(declare-const v66_state_a1 Real)
(declare-const v67_state_a1_interest_arrears Real)
(declare-const v70_state_a2 Real)
(declare-const v71_state_a2_interest_arrears Real)
(declare-const v74_state_a3 Real)
(declare-const v75_state_a3_interest_arrears Real)
(declare-const v78_state_a4 Real)
(declare-const v79_state_a4_interest_arrears Real)
(declare-const v82_state_b Real)
(declare-const v83_state_b_interest_arrears Real)
(declare-const v86_state_c Real)
(declare-const v87_state_c_interest_arrears Real)
(declare-const v90_state_d Real)
(declare-const v91_state_d_interest_arrears Real)
(declare-const v94_state_accelerated Bool)
(declare-const v95 Real) (assert (= v95 (+ v36_input_available_interest v37_input_available_principal))) ; available before the first step
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v102 Real)
(define-fun v114 () Bool (<= 741855.0 v102)) ; d.matured
(declare-const v127 Real) ; servicer.accrued
(define-fun v128 () Bool (<= 0.0 v127))
(declare-const v129 Real) (assert (= v129 (+ v127 v52_state_servicer_arrears))) ; servicer.due
(declare-const v130 Real) ; asset_reviewer.accrued
(define-fun v131 () Bool (<= 0.0 v130))
(declare-const v132 Real) (assert (= v132 (+ v130 v54_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v133 Real) ; review_costs.accrued
(define-fun v134 () Bool (<= 0.0 v133))
(declare-const v135 Real) (assert (= v135 (+ v133 v56_state_review_costs_arrears))) ; review_costs.due
(declare-const v136 Real) ; transition_costs.accrued
(define-fun v137 () Bool (<= 0.0 v136))
(declare-const v138 Real) (assert (= v138 (+ v136 v58_state_transition_costs_arrears))) ; transition_costs.due
(declare-const v139 Real) ; owner_trustee.accrued
(define-fun v140 () Bool (<= 0.0 v139))
(declare-const v141 Real) (assert (= v141 (+ v139 v60_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v142 Real) ; indenture_trustee.accrued
(define-fun v143 () Bool (<= 0.0 v142))
(declare-const v144 Real) (assert (= v144 (+ v142 v62_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v145 Real) ; administrator.accrued
(define-fun v146 () Bool (<= 0.0 v145))
(declare-const v147 Real) (assert (= v147 (+ v145 v64_state_administrator_arrears))) ; administrator.due
(declare-const v152 Real) ; a1.interest.accrued
(define-fun v153 () Bool (<= 0.0 v152))
(declare-const v154 Real) (assert (= v154 (+ v152 v67_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v158 Real) ; a2.interest.accrued
(define-fun v159 () Bool (<= 0.0 v158))
(declare-const v160 Real) (assert (= v160 (+ v158 v71_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v164 Real) ; a3.interest.accrued
(define-fun v165 () Bool (<= 0.0 v164))
(declare-const v166 Real) (assert (= v166 (+ v164 v75_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v170 Real) ; a4.interest.accrued
(define-fun v171 () Bool (<= 0.0 v170))
(declare-const v172 Real) (assert (= v172 (+ v170 v79_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v176 Real) ; b.interest.accrued
(define-fun v177 () Bool (<= 0.0 v176))
(declare-const v178 Real) (assert (= v178 (+ v176 v83_state_b_interest_arrears))) ; b.interest.due
(declare-const v182 Real) ; c.interest.accrued
(define-fun v183 () Bool (<= 0.0 v182))
(declare-const v184 Real) (assert (= v184 (+ v182 v87_state_c_interest_arrears))) ; c.interest.due
(declare-const v188 Real) ; d.interest.accrued
(define-fun v189 () Bool (<= 0.0 v188))
(declare-const v190 Real) (assert (= v190 (+ v188 v91_state_d_interest_arrears))) ; d.interest.due
(declare-const v193 Real) ; paid at clause (1)
(declare-const v260 Real) ; paid to indenture_trustee at clause (1)
(declare-const v261 Real) ; paid to transition_costs at clause (1)
(declare-const v262 Real) ; paid to review_costs at clause (1)
(declare-const v263 Real) (assert (= v263 (- v144 v260))) ; indenture_trustee still owed after clause (1)
(declare-const v264 Real) (assert (= v264 (- v138 v261))) ; transition_costs still owed after clause (1)
(declare-const v265 Real) (assert (= v265 (- v135 v262))) ; review_costs still owed after clause (1)
(declare-const v266 Real) (assert (= v266 (- v38_input_enforcement_proceeds v193))) ; enforcement after clause (1)
(define-fun v267 () Bool (<= 0.0 v266))
(define-fun v269 () Bool (<= 0.0 v260))
(define-fun v270 () Bool (<= 0.0 v261))
(define-fun v271 () Bool (<= 0.0 v262))
(declare-const v272 Real) ; paid to owner_trustee at clause (2)
(declare-const v273 Real) (assert (= v273 (- v141 v272))) ; owner_trustee still owed after clause (2)
(declare-const v274 Real) (assert (= v274 (- v266 v272))) ; enforcement after clause (2)
(define-fun v276 () Bool (<= 0.0 v274))
(define-fun v277 () Bool (<= 0.0 v272))
(declare-const v278 Real) ; paid to asset_reviewer at clause (3)
(declare-const v279 Real) (assert (= v279 (- v132 v278))) ; asset_reviewer still owed after clause (3)
(declare-const v280 Real) (assert (= v280 (- v274 v278))) ; enforcement after clause (3)
(define-fun v282 () Bool (<= 0.0 v280))
(define-fun v283 () Bool (<= 0.0 v278))
(declare-const v284 Real) ; paid to administrator at clause (4)
(declare-const v285 Real) (assert (= v285 (- v147 v284))) ; administrator still owed after clause (4)
(declare-const v286 Real) (assert (= v286 (- v280 v284))) ; enforcement after clause (4)
(define-fun v288 () Bool (<= 0.0 v286))
(define-fun v289 () Bool (<= 0.0 v284))
(declare-const v290 Real) (assert (= v290 (+ v95 v286))) ; available after clause (5)
(declare-const v292 Real) (assert (= v292 (+ v290 v49_state_reserve))) ; available after clause paragraph 1
(define-fun v293 () Bool (<= 0.0 v49_state_reserve))
(declare-const v294 Real) ; paid to servicer at clause 1
(declare-const v295 Real) (assert (= v295 (- v129 v294))) ; servicer still owed after clause 1
(declare-const v296 Real) (assert (= v296 (- v292 v294))) ; available after clause 1
(define-fun v297 () Bool (<= 0.0 v296))
(define-fun v298 () Bool (<= 0.0 v294))
(declare-const v333 Real) ; paid at clause 2
(declare-const v354 Real) ; paid to asset_reviewer at clause 2
(declare-const v355 Real) ; paid to review_costs at clause 2
(declare-const v356 Real) (assert (= v356 (+ v278 v354)))
(declare-const v357 Real) (assert (= v357 (- v279 v354))) ; asset_reviewer still owed after clause 2
(declare-const v358 Real) (assert (= v358 (+ v262 v355)))
(declare-const v359 Real) (assert (= v359 (- v265 v355))) ; review_costs still owed after clause 2
(declare-const v361 Real) (assert (= v361 (- v296 v333))) ; available after clause 2
(define-fun v363 () Bool (<= 0.0 v361))
(define-fun v365 () Bool (<= 0.0 v354))
(define-fun v366 () Bool (<= 0.0 v355))
(declare-const v367 Real) (assert (= v367 (+ v154 v160)))
(declare-const v368 Real) (assert (= v368 (+ v367 v166)))
(declare-const v369 Real) (assert (= v369 (+ v368 v172))) ; class_a_interest_amount
(define-fun v370 () Bool (<= 0.0 v369))
(declare-const v371 Real) ; paid to note_account at clause 3
(declare-const v372 Real) (assert (= v372 (- v361 v371))) ; available after clause 3
(define-fun v374 () Bool (<= 0.0 v372))
(define-fun v376 () Bool (<= 0.0 v371))
(declare-const v377 Real) (assert (= v377 (+ v66_state_a1 v70_state_a2)))
(declare-const v378 Real) (assert (= v378 (+ v377 v74_state_a3)))
(declare-const v379 Real) (assert (= v379 (+ v378 v78_state_a4))) ; class_a
(declare-const v382 Real) ; first_amount
(define-fun v383 () Bool (<= 0.0 v382))
(declare-const v385 Real) ; paid to note_account at clause 4
(declare-const v386 Real) (assert (= v386 (+ v371 v385))) ; note_account after clause 4
(declare-const v387 Real) (assert (= v387 (- v372 v385))) ; available after clause 4
(define-fun v389 () Bool (<= 0.0 v387))
(define-fun v391 () Bool (<= 0.0 v385))
(define-fun v392 () Bool (<= 0.0 v178))
(declare-const v394 Real) ; paid to note_account at clause 5
(declare-const v395 Real) (assert (= v395 (+ v386 v394))) ; note_account after clause 5
(declare-const v396 Real) (assert (= v396 (- v387 v394))) ; available after clause 5
(define-fun v398 () Bool (<= 0.0 v396))
(define-fun v400 () Bool (<= 0.0 v394))
(declare-const v401 Real) (assert (= v401 (+ v379 v82_state_b)))
(declare-const v405 Real) ; second_amount
(define-fun v406 () Bool (<= 0.0 v405))
(declare-const v408 Real) ; paid to note_account at clause 6
(declare-const v409 Real) (assert (= v409 (+ v395 v408))) ; note_account after clause 6
(declare-const v410 Real) (assert (= v410 (- v396 v408))) ; available after clause 6
(define-fun v412 () Bool (<= 0.0 v410))
(define-fun v414 () Bool (<= 0.0 v408))
(define-fun v415 () Bool (<= 0.0 v184))
(declare-const v417 Real) ; paid to note_account at clause 7
(declare-const v418 Real) (assert (= v418 (+ v409 v417))) ; note_account after clause 7
(declare-const v419 Real) (assert (= v419 (- v410 v417))) ; available after clause 7
(define-fun v421 () Bool (<= 0.0 v419))
(define-fun v423 () Bool (<= 0.0 v417))
(declare-const v424 Real) (assert (= v424 (+ v401 v86_state_c)))
(declare-const v427 Real) (assert (= v427 (+ v382 v405)))
(declare-const v429 Real) ; third_amount
(define-fun v430 () Bool (<= 0.0 v429))
(declare-const v432 Real) ; paid to note_account at clause 8
(declare-const v433 Real) (assert (= v433 (+ v418 v432))) ; note_account after clause 8
(declare-const v434 Real) (assert (= v434 (- v419 v432))) ; available after clause 8
(define-fun v436 () Bool (<= 0.0 v434))
(define-fun v438 () Bool (<= 0.0 v432))
(define-fun v439 () Bool (<= 0.0 v190))
(declare-const v441 Real) ; paid to note_account at clause 9
(declare-const v442 Real) (assert (= v442 (+ v433 v441))) ; note_account after clause 9
(declare-const v443 Real) (assert (= v443 (- v434 v441))) ; available after clause 9
(define-fun v445 () Bool (<= 0.0 v443))
(define-fun v447 () Bool (<= 0.0 v441))
(declare-const v448 Real) (assert (= v448 (+ v424 v90_state_d))) ; notes
(declare-const v451 Real) (assert (= v451 (+ v427 v429)))
(declare-const v453 Real) ; fourth_amount
(define-fun v454 () Bool (<= 0.0 v453))
(declare-const v456 Real) ; paid to note_account at clause 10
(declare-const v457 Real) (assert (= v457 (+ v442 v456))) ; note_account after clause 10
(declare-const v458 Real) (assert (= v458 (- v443 v456))) ; available after clause 10
(define-fun v460 () Bool (<= 0.0 v458))
(define-fun v462 () Bool (<= 0.0 v456))
(declare-const v465 Real) ; reserve_target
(define-fun v466 () Bool (<= 0.0 v465))
(declare-const v468 Real) ; paid to reserve at clause 11
(declare-const v469 Real) (assert (= v469 (- v458 v468))) ; available after clause 11
(define-fun v471 () Bool (<= 0.0 v469))
(define-fun v473 () Bool (<= 0.0 v468))
(declare-const v474 Real) (assert (= v474 (+ v451 v453))) ; priority_amount
(declare-const v475 Real) (assert (= v475 (- v448 v474)))
(declare-const v484 Real)
(declare-const v486 Real) (assert (= v486 (ite v114 v475 v484))) ; regular_amount
(define-fun v487 () Bool (<= 0.0 v486))
(declare-const v489 Real) ; paid to note_account at clause 12
(declare-const v490 Real) (assert (= v490 (+ v457 v489))) ; note_account after clause 12
(declare-const v491 Real) (assert (= v491 (- v469 v489))) ; available after clause 12
(define-fun v493 () Bool (<= 0.0 v491))
(define-fun v495 () Bool (<= 0.0 v489))
(declare-const v497 Real) ; paid to transition_costs at clause 13
(declare-const v498 Real) (assert (= v498 (+ v261 v497)))
(declare-const v499 Real) (assert (= v499 (- v264 v497))) ; transition_costs still owed after clause 13
(declare-const v500 Real) (assert (= v500 (- v491 v497))) ; available after clause 13
(define-fun v502 () Bool (<= 0.0 v500))
(define-fun v503 () Bool (<= 0.0 v497))
(declare-const v513 Real) ; paid at clause 14
(declare-const v659 Real) ; paid to owner_trustee at clause 14
(declare-const v660 Real) ; paid to indenture_trustee at clause 14
(declare-const v661 Real) ; paid to review_costs at clause 14
(declare-const v662 Real) ; paid to administrator at clause 14
(declare-const v663 Real) ; paid to asset_reviewer at clause 14
(declare-const v664 Real) (assert (= v664 (+ v272 v659)))
(declare-const v665 Real) (assert (= v665 (- v273 v659))) ; owner_trustee still owed after clause 14
(declare-const v666 Real) (assert (= v666 (+ v260 v660)))
(declare-const v667 Real) (assert (= v667 (- v263 v660))) ; indenture_trustee still owed after clause 14
(declare-const v668 Real) (assert (= v668 (+ v358 v661)))
(declare-const v669 Real) (assert (= v669 (- v359 v661))) ; review_costs still owed after clause 14
(declare-const v670 Real) (assert (= v670 (+ v284 v662)))
(declare-const v671 Real) (assert (= v671 (- v285 v662))) ; administrator still owed after clause 14
(declare-const v672 Real) (assert (= v672 (+ v356 v663)))
(declare-const v673 Real) (assert (= v673 (- v357 v663))) ; asset_reviewer still owed after clause 14
(declare-const v674 Real) (assert (= v674 (- v500 v513))) ; available after clause 14
(define-fun v676 () Bool (<= 0.0 v674))
(define-fun v678 () Bool (<= 0.0 v659))
(define-fun v679 () Bool (<= 0.0 v660))
(define-fun v680 () Bool (<= 0.0 v661))
(define-fun v681 () Bool (<= 0.0 v662))
(define-fun v682 () Bool (<= 0.0 v663))
(declare-const v683 Real) (assert (= v683 (- v475 v486)))
(define-fun v684 () Bool (not v101))
(declare-const v685 Real) (assert (= v685 (ite v101 v683 0.0))) ; due at clause Rights Upon Event of Default, paragraph 8
(define-fun v686 () Bool (<= 0.0 v685))
(declare-const v688 Real) ; paid to note_account at clause Rights Upon Event of Default, paragraph 8
(declare-const v689 Real) (assert (= v689 (+ v490 v688))) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v690 Real) (assert (= v690 (- v674 v688))) ; available after clause Rights Upon Event of Default, paragraph 8
(define-fun v692 () Bool (<= 0.0 v690))
(define-fun v694 () Bool (<= 0.0 v688))
(define-fun v696 () Bool (not v684))
(define-fun v697 () Bool (or v696 v376))
(declare-const v842 Real) ; paid at clause Payments of Interest, paragraph 3
(declare-const v945 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 3
(declare-const v946 Real) ; paid to a2.interest at clause Payments of Interest, paragraph 3
(declare-const v947 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 3
(declare-const v948 Real) ; paid to a4.interest at clause Payments of Interest, paragraph 3
(declare-const v951 Real) (assert (= v951 (- v154 v945))) ; a1.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v956 Real) (assert (= v956 (- v160 v946))) ; a2.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v961 Real) (assert (= v961 (- v166 v947))) ; a3.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v966 Real) (assert (= v966 (- v172 v948))) ; a4.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v969 Real) (assert (= v969 (- v689 v842))) ; note_account after clause Payments of Interest, paragraph 3
(define-fun v970 () Bool (<= 0.0 v969))
(define-fun v971 () Bool (or v696 v970))
(define-fun v973 () Bool (<= 0.0 v945))
(define-fun v974 () Bool (or v696 v973))
(define-fun v975 () Bool (<= 0.0 v946))
(define-fun v976 () Bool (or v696 v975))
(define-fun v977 () Bool (<= 0.0 v947))
(define-fun v978 () Bool (or v696 v977))
(define-fun v979 () Bool (<= 0.0 v948))
(define-fun v980 () Bool (or v696 v979))
(define-fun v992 () Bool (or v696 v400))
(declare-const v1004 Real) ; paid to b.interest at clause Payments of Interest, paragraph 3
(declare-const v1007 Real) (assert (= v1007 (- v178 v1004))) ; b.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v1010 Real) (assert (= v1010 (- v969 v1004))) ; note_account after clause Payments of Interest, paragraph 3
(define-fun v1012 () Bool (<= 0.0 v1010))
(define-fun v1013 () Bool (or v696 v1012))
(define-fun v1015 () Bool (<= 0.0 v1004))
(define-fun v1016 () Bool (or v696 v1015))
(define-fun v1020 () Bool (or v696 v423))
(declare-const v1032 Real) ; paid to c.interest at clause Payments of Interest, paragraph 3
(declare-const v1035 Real) (assert (= v1035 (- v184 v1032))) ; c.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v1038 Real) (assert (= v1038 (- v1010 v1032))) ; note_account after clause Payments of Interest, paragraph 3
(define-fun v1040 () Bool (<= 0.0 v1038))
(define-fun v1041 () Bool (or v696 v1040))
(define-fun v1043 () Bool (<= 0.0 v1032))
(define-fun v1044 () Bool (or v696 v1043))
(define-fun v1048 () Bool (or v696 v447))
(declare-const v1060 Real) ; paid to d.interest at clause Payments of Interest, paragraph 3
(declare-const v1063 Real) (assert (= v1063 (- v190 v1060))) ; d.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v1066 Real) (assert (= v1066 (- v1038 v1060))) ; note_account after clause Payments of Interest, paragraph 3
(define-fun v1068 () Bool (<= 0.0 v1066))
(define-fun v1069 () Bool (or v696 v1068))
(define-fun v1071 () Bool (<= 0.0 v1060))
(define-fun v1072 () Bool (or v696 v1071))
(declare-const v1077 Real) ; paid to a1.principal at clause Payments of Principal (first)
(declare-const v1078 Real) (assert (= v1078 (+ v945 v1077)))
(declare-const v1079 Real) (assert (= v1079 (- v66_state_a1 v1077))) ; a1.principal still owed after clause Payments of Principal (first)
(declare-const v1080 Real) (assert (= v1080 (- v1066 v1077))) ; note_account after clause Payments of Principal (first)
(define-fun v1082 () Bool (<= 0.0 v1080))
(define-fun v1083 () Bool (or v696 v1082))
(define-fun v1084 () Bool (<= 0.0 v1077))
(define-fun v1085 () Bool (or v696 v1084))
(declare-const v1090 Real) ; paid to a2.principal at clause Payments of Principal (second)
(declare-const v1091 Real) (assert (= v1091 (+ v946 v1090)))
(declare-const v1092 Real) (assert (= v1092 (- v70_state_a2 v1090))) ; a2.principal still owed after clause Payments of Principal (second)
(declare-const v1093 Real) (assert (= v1093 (- v1080 v1090))) ; note_account after clause Payments of Principal (second)
(define-fun v1095 () Bool (<= 0.0 v1093))
(define-fun v1096 () Bool (or v696 v1095))
(define-fun v1097 () Bool (<= 0.0 v1090))
(define-fun v1098 () Bool (or v696 v1097))
(declare-const v1103 Real) ; paid to a3.principal at clause Payments of Principal (third)
(declare-const v1104 Real) (assert (= v1104 (+ v947 v1103)))
(declare-const v1105 Real) (assert (= v1105 (- v74_state_a3 v1103))) ; a3.principal still owed after clause Payments of Principal (third)
(declare-const v1106 Real) (assert (= v1106 (- v1093 v1103))) ; note_account after clause Payments of Principal (third)
(define-fun v1108 () Bool (<= 0.0 v1106))
(define-fun v1109 () Bool (or v696 v1108))
(define-fun v1110 () Bool (<= 0.0 v1103))
(define-fun v1111 () Bool (or v696 v1110))
(declare-const v1116 Real) ; paid to a4.principal at clause Payments of Principal (fourth)
(declare-const v1117 Real) (assert (= v1117 (+ v948 v1116)))
(declare-const v1118 Real) (assert (= v1118 (- v78_state_a4 v1116))) ; a4.principal still owed after clause Payments of Principal (fourth)
(declare-const v1119 Real) (assert (= v1119 (- v1106 v1116))) ; note_account after clause Payments of Principal (fourth)
(define-fun v1121 () Bool (<= 0.0 v1119))
(define-fun v1122 () Bool (or v696 v1121))
(define-fun v1123 () Bool (<= 0.0 v1116))
(define-fun v1124 () Bool (or v696 v1123))
(declare-const v1129 Real) ; paid to b.principal at clause Payments of Principal (fifth)
(declare-const v1130 Real) (assert (= v1130 (+ v1004 v1129)))
(declare-const v1131 Real) (assert (= v1131 (- v82_state_b v1129))) ; b.principal still owed after clause Payments of Principal (fifth)
(declare-const v1132 Real) (assert (= v1132 (- v1119 v1129))) ; note_account after clause Payments of Principal (fifth)
(define-fun v1134 () Bool (<= 0.0 v1132))
(define-fun v1135 () Bool (or v696 v1134))
(define-fun v1136 () Bool (<= 0.0 v1129))
(define-fun v1137 () Bool (or v696 v1136))
(declare-const v1142 Real) ; paid to c.principal at clause Payments of Principal (sixth)
(declare-const v1143 Real) (assert (= v1143 (+ v1032 v1142)))
(declare-const v1144 Real) (assert (= v1144 (- v86_state_c v1142))) ; c.principal still owed after clause Payments of Principal (sixth)
(declare-const v1145 Real) (assert (= v1145 (- v1132 v1142))) ; note_account after clause Payments of Principal (sixth)
(define-fun v1147 () Bool (<= 0.0 v1145))
(define-fun v1148 () Bool (or v696 v1147))
(define-fun v1149 () Bool (<= 0.0 v1142))
(define-fun v1150 () Bool (or v696 v1149))
(declare-const v1155 Real) ; paid to d.principal at clause Payments of Principal (seventh)
(declare-const v1156 Real) (assert (= v1156 (+ v1060 v1155)))
(declare-const v1157 Real) (assert (= v1157 (- v90_state_d v1155))) ; d.principal still owed after clause Payments of Principal (seventh)
(declare-const v1158 Real) (assert (= v1158 (- v1145 v1155))) ; note_account after clause Payments of Principal (seventh)
(define-fun v1160 () Bool (<= 0.0 v1158))
(define-fun v1161 () Bool (or v696 v1160))
(define-fun v1162 () Bool (<= 0.0 v1155))
(define-fun v1163 () Bool (or v696 v1162))
(define-fun v1218 () Bool (< 0.0 v379))
(define-fun v1219 () Bool (and v101 v1218))
(define-fun v1220 () Bool (= v379 0.0))
(define-fun v1221 () Bool (not v1220))
(declare-const v1222 Real)
(define-fun v1223 () Bool (not v1219))
(define-fun v1224 () Bool (or v1223 v1221))
(declare-const v1225 Real)
(declare-const v1226 Real)
(declare-const v1227 Real)
(define-fun v1228 () Bool (<= 0.0 v1222))
(define-fun v1229 () Bool (or v1223 v1228))
(define-fun v1230 () Bool (<= 0.0 v1225))
(define-fun v1231 () Bool (or v1223 v1230))
(define-fun v1232 () Bool (<= 0.0 v1226))
(define-fun v1233 () Bool (or v1223 v1232))
(define-fun v1234 () Bool (<= 0.0 v1227))
(define-fun v1235 () Bool (or v1223 v1234))
(declare-const v1236 Real) (assert (= v1236 (+ v1222 v1225)))
(declare-const v1237 Real) (assert (= v1237 (+ v1236 v1226)))
(declare-const v1238 Real) (assert (= v1238 (+ v1237 v1227)))
(define-fun v1239 () Bool (= v1238 1.0))
(define-fun v1240 () Bool (or v1223 v1239))
(declare-const v1417 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 5
(declare-const v1420 Real) (assert (= v1420 (- v154 v1417))) ; a1.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1423 Real) ; paid to a2.interest at clause Payments of Interest, paragraph 5
(declare-const v1426 Real) (assert (= v1426 (- v160 v1423))) ; a2.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1429 Real) (assert (= v1429 (+ v1417 v1423)))
(declare-const v1430 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 5
(declare-const v1433 Real) (assert (= v1433 (- v166 v1430))) ; a3.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1436 Real) (assert (= v1436 (+ v1429 v1430)))
(declare-const v1437 Real) ; paid to a4.interest at clause Payments of Interest, paragraph 5
(declare-const v1440 Real) (assert (= v1440 (- v172 v1437))) ; a4.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1443 Real) (assert (= v1443 (+ v1436 v1437))) ; paid at clause Payments of Interest, paragraph 5
(declare-const v1444 Real) (assert (= v1444 (- v689 v1443))) ; note_account after clause Payments of Interest, paragraph 5
(define-fun v1445 () Bool (<= 0.0 v1444))
(define-fun v1446 () Bool (or v1223 v1445))
(define-fun v1448 () Bool (<= 0.0 v1417))
(define-fun v1449 () Bool (or v1223 v1448))
(define-fun v1450 () Bool (<= 0.0 v1423))
(define-fun v1451 () Bool (or v1223 v1450))
(define-fun v1452 () Bool (<= 0.0 v1430))
(define-fun v1453 () Bool (or v1223 v1452))
(define-fun v1454 () Bool (<= 0.0 v1437))
(define-fun v1455 () Bool (or v1223 v1454))
(declare-const v1512 Real)
(declare-const v1615 Real) ; paid to a1.interest at clause Priorities for Applications, paragraph 2
(declare-const v1616 Real) ; paid to a2.interest at clause Priorities for Applications, paragraph 2
(declare-const v1617 Real) ; paid to a3.interest at clause Priorities for Applications, paragraph 2
(declare-const v1618 Real) ; paid to a4.interest at clause Priorities for Applications, paragraph 2
(declare-const v1619 Real) (assert (= v1619 (+ v1417 v1615)))
(declare-const v1622 Real) (assert (= v1622 (- v1420 v1615))) ; a1.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1627 Real) (assert (= v1627 (+ v1423 v1616)))
(declare-const v1630 Real) (assert (= v1630 (- v1426 v1616))) ; a2.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1635 Real) (assert (= v1635 (+ v1430 v1617)))
(declare-const v1638 Real) (assert (= v1638 (- v1433 v1617))) ; a3.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1643 Real) (assert (= v1643 (+ v1437 v1618)))
(declare-const v1646 Real) (assert (= v1646 (- v1440 v1618))) ; a4.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1652 Real) ; paid to a1.principal at clause Priorities for Applications, paragraph 2
(declare-const v1653 Real) (assert (= v1653 (+ v1619 v1652)))
(declare-const v1654 Real) (assert (= v1654 (- v66_state_a1 v1652))) ; a1.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1656 Real) ; paid to a2.principal at clause Priorities for Applications, paragraph 2
(declare-const v1657 Real) (assert (= v1657 (+ v1627 v1656)))
(declare-const v1658 Real) (assert (= v1658 (- v70_state_a2 v1656))) ; a2.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1660 Real) ; paid to a3.principal at clause Priorities for Applications, paragraph 2
(declare-const v1661 Real) (assert (= v1661 (+ v1635 v1660)))
(declare-const v1662 Real) (assert (= v1662 (- v74_state_a3 v1660))) ; a3.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1664 Real) ; paid to a4.principal at clause Priorities for Applications, paragraph 2
(declare-const v1665 Real) (assert (= v1665 (+ v1643 v1664)))
(declare-const v1666 Real) (assert (= v1666 (- v78_state_a4 v1664))) ; a4.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1668 Real) (assert (= v1668 (+ v1652 v1656)))
(declare-const v1669 Real) (assert (= v1669 (+ v1668 v1660)))
(declare-const v1670 Real) (assert (= v1670 (+ v1669 v1664)))
(declare-const v1672 Real) ; paid to b.interest at clause Priorities for Applications, paragraph 2
(declare-const v1675 Real) (assert (= v1675 (- v178 v1672))) ; b.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1679 Real) ; paid to b.principal at clause Priorities for Applications, paragraph 2
(declare-const v1680 Real) (assert (= v1680 (+ v1672 v1679)))
(declare-const v1681 Real) (assert (= v1681 (- v82_state_b v1679))) ; b.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1683 Real) ; paid to c.interest at clause Priorities for Applications, paragraph 2
(declare-const v1686 Real) (assert (= v1686 (- v184 v1683))) ; c.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1690 Real) ; paid to c.principal at clause Priorities for Applications, paragraph 2
(declare-const v1691 Real) (assert (= v1691 (+ v1683 v1690)))
(declare-const v1692 Real) (assert (= v1692 (- v86_state_c v1690))) ; c.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1694 Real) ; paid to d.interest at clause Priorities for Applications, paragraph 2
(declare-const v1697 Real) (assert (= v1697 (- v190 v1694))) ; d.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1701 Real) ; paid to d.principal at clause Priorities for Applications, paragraph 2
(declare-const v1702 Real) (assert (= v1702 (+ v1694 v1701)))
(declare-const v1703 Real) (assert (= v1703 (- v90_state_d v1701))) ; d.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1705 Real) (assert (= v1705 (+ v1512 v1670)))
(declare-const v1706 Real) (assert (= v1706 (+ v1705 v1672)))
(declare-const v1707 Real) (assert (= v1707 (+ v1706 v1679)))
(declare-const v1708 Real) (assert (= v1708 (+ v1707 v1683)))
(declare-const v1709 Real) (assert (= v1709 (+ v1708 v1690)))
(declare-const v1710 Real) (assert (= v1710 (+ v1709 v1694)))
(declare-const v1711 Real) (assert (= v1711 (+ v1710 v1701))) ; paid at clause Priorities for Applications, paragraph 2
(declare-const v1712 Real) (assert (= v1712 (- v1444 v1711))) ; note_account after clause Priorities for Applications, paragraph 2
(define-fun v1714 () Bool (<= 0.0 v1712))
(define-fun v1715 () Bool (or v684 v1714))
(define-fun v1717 () Bool (<= 0.0 v1615))
(define-fun v1718 () Bool (or v684 v1717))
(define-fun v1719 () Bool (<= 0.0 v1616))
(define-fun v1720 () Bool (or v684 v1719))
(define-fun v1721 () Bool (<= 0.0 v1617))
(define-fun v1722 () Bool (or v684 v1721))
(define-fun v1723 () Bool (<= 0.0 v1618))
(define-fun v1724 () Bool (or v684 v1723))
(define-fun v1725 () Bool (<= 0.0 v1652))
(define-fun v1726 () Bool (or v684 v1725))
(define-fun v1727 () Bool (<= 0.0 v1656))
(define-fun v1728 () Bool (or v684 v1727))
(define-fun v1729 () Bool (<= 0.0 v1660))
(define-fun v1730 () Bool (or v684 v1729))
(define-fun v1731 () Bool (<= 0.0 v1664))
(define-fun v1732 () Bool (or v684 v1731))
(define-fun v1733 () Bool (<= 0.0 v1672))
(define-fun v1734 () Bool (or v684 v1733))
(define-fun v1735 () Bool (<= 0.0 v1679))
(define-fun v1736 () Bool (or v684 v1735))
(define-fun v1737 () Bool (<= 0.0 v1683))
(define-fun v1738 () Bool (or v684 v1737))
(define-fun v1739 () Bool (<= 0.0 v1690))
(define-fun v1740 () Bool (or v684 v1739))
(define-fun v1741 () Bool (<= 0.0 v1694))
(define-fun v1742 () Bool (or v684 v1741))
(define-fun v1743 () Bool (<= 0.0 v1701))
(define-fun v1744 () Bool (or v684 v1743))
(declare-const v1776 Real) (assert (= v1776 (ite v101 v1712 v1158)))
(declare-const v1777 Real) (assert (= v1777 (ite v101 v1654 v1079)))
(declare-const v1778 Real) (assert (= v1778 (ite v101 v1622 v951)))
(declare-const v1781 Real) (assert (= v1781 (ite v101 v1658 v1092)))
(declare-const v1782 Real) (assert (= v1782 (ite v101 v1630 v956)))
(declare-const v1785 Real) (assert (= v1785 (ite v101 v1662 v1105)))
(declare-const v1786 Real) (assert (= v1786 (ite v101 v1638 v961)))
(declare-const v1789 Real) (assert (= v1789 (ite v101 v1666 v1118)))
(declare-const v1790 Real) (assert (= v1790 (ite v101 v1646 v966)))
(declare-const v1793 Real) (assert (= v1793 (ite v101 v1681 v1131)))
(declare-const v1794 Real) (assert (= v1794 (ite v101 v1675 v1007)))
(declare-const v1797 Real) (assert (= v1797 (ite v101 v1692 v1144)))
(declare-const v1798 Real) (assert (= v1798 (ite v101 v1686 v1035)))
(declare-const v1801 Real) (assert (= v1801 (ite v101 v1703 v1157)))
(declare-const v1802 Real) (assert (= v1802 (ite v101 v1697 v1063)))
(declare-const v1805 Real) (assert (= v1805 (ite v101 v1653 v1078)))
(declare-const v1809 Real) (assert (= v1809 (ite v101 v1657 v1091)))
(declare-const v1813 Real) (assert (= v1813 (ite v101 v1661 v1104)))
(declare-const v1817 Real) (assert (= v1817 (ite v101 v1665 v1117)))
(declare-const v1822 Real) (assert (= v1822 (ite v101 v1680 v1130)))
(declare-const v1826 Real) (assert (= v1826 (ite v101 v1691 v1143)))
(declare-const v1830 Real) (assert (= v1830 (ite v101 v1702 v1156)))
(declare-const v1841 Real) (assert (= v1841 (+ v1777 v1781)))
(declare-const v1842 Real) (assert (= v1842 (+ v1841 v1785)))
(declare-const v1843 Real) (assert (= v1843 (+ v1842 v1789)))
(declare-const v1844 Real) (assert (= v1844 (+ v1843 v1793)))
(declare-const v1845 Real) (assert (= v1845 (+ v1844 v1797)))
(declare-const v1846 Real) (assert (= v1846 (+ v1845 v1801))) ; notes_left
(define-fun v1847 () Bool (= v1846 0.0))
(declare-const v1859 Real) (assert (= v1859 (ite v1847 v468 0.0)))
(declare-const v1860 Real) ; paid to transition_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v1861 Real) (assert (= v1861 (+ v498 v1860)))
(declare-const v1862 Real) (assert (= v1862 (- v499 v1860))) ; transition_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v1864 Real)
(declare-const v2010 Real) ; paid to owner_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2011 Real) ; paid to indenture_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2012 Real) ; paid to review_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2013 Real) ; paid to administrator at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2014 Real) ; paid to asset_reviewer at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2015 Real) (assert (= v2015 (+ v664 v2010)))
(declare-const v2016 Real) (assert (= v2016 (- v665 v2010))) ; owner_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2017 Real) (assert (= v2017 (+ v666 v2011)))
(declare-const v2018 Real) (assert (= v2018 (- v667 v2011))) ; indenture_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2019 Real) (assert (= v2019 (+ v668 v2012)))
(declare-const v2020 Real) (assert (= v2020 (- v669 v2012))) ; review_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2021 Real) (assert (= v2021 (+ v670 v2013)))
(declare-const v2022 Real) (assert (= v2022 (- v671 v2013))) ; administrator still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2023 Real) (assert (= v2023 (+ v672 v2014)))
(declare-const v2024 Real) (assert (= v2024 (- v673 v2014))) ; asset_reviewer still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2026 Real) (assert (= v2026 (+ v1860 v1864)))
(declare-const v2027 Real) (assert (= v2027 (- v1859 v2026))) ; paid to certificates at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2028 Real) (assert (= v2028 (+ v690 v2027)))
(declare-const v2029 Real) (assert (= v2029 (+ v2026 v2027))) ; paid at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2204 Real) (assert (= v2204 (- v468 v2029))) ; reserve after clause Distribution of Assets Following Payment in Full of the Notes
(define-fun v2206 () Bool (<= 0.0 v2204))
(define-fun v2207 () Bool (not v1847))
(define-fun v2208 () Bool (or v2207 v2206))
(define-fun v2210 () Bool (<= 0.0 v1860))
(define-fun v2211 () Bool (or v2207 v2210))
(define-fun v2212 () Bool (<= 0.0 v2010))
(define-fun v2213 () Bool (or v2207 v2212))
(define-fun v2214 () Bool (<= 0.0 v2011))
(define-fun v2215 () Bool (or v2207 v2214))
(define-fun v2216 () Bool (<= 0.0 v2012))
(define-fun v2217 () Bool (or v2207 v2216))
(define-fun v2218 () Bool (<= 0.0 v2013))
(define-fun v2219 () Bool (or v2207 v2218))
(define-fun v2220 () Bool (<= 0.0 v2014))
(define-fun v2221 () Bool (or v2207 v2220))
(define-fun v2222 () Bool (<= 0.0 v2027))
(define-fun v2223 () Bool (or v2207 v2222))
(define-fun v2241 () Bool (<= 0.0 v295))
(define-fun v2242 () Bool (<= 0.0 v2024))
(define-fun v2243 () Bool (<= 0.0 v2020))
(define-fun v2244 () Bool (<= 0.0 v1862))
(define-fun v2245 () Bool (<= 0.0 v2016))
(define-fun v2246 () Bool (<= 0.0 v2018))
(define-fun v2247 () Bool (<= 0.0 v2022))
(define-fun v2248 () Bool (<= 0.0 v1778))
(define-fun v2249 () Bool (<= 0.0 v1777))
(define-fun v2250 () Bool (<= 0.0 v1782))
(define-fun v2251 () Bool (<= 0.0 v1781))
(define-fun v2252 () Bool (<= 0.0 v1786))
(define-fun v2253 () Bool (<= 0.0 v1785))
(define-fun v2254 () Bool (<= 0.0 v1790))
(define-fun v2255 () Bool (<= 0.0 v1789))
(define-fun v2256 () Bool (<= 0.0 v1794))
(define-fun v2257 () Bool (<= 0.0 v1793))
(define-fun v2258 () Bool (<= 0.0 v1798))
(define-fun v2259 () Bool (<= 0.0 v1797))
(define-fun v2260 () Bool (<= 0.0 v1802))
(define-fun v2261 () Bool (<= 0.0 v1801))
(define-fun v2262 () Bool (= v1776 0.0))
(declare-const v2263 Real) (assert (= v2263 (+ v294 v2023)))
(declare-const v2264 Real) (assert (= v2264 (+ v2263 v2019)))
(declare-const v2265 Real) (assert (= v2265 (+ v2264 v1861)))
(declare-const v2266 Real) (assert (= v2266 (+ v2265 v2015)))
(declare-const v2267 Real) (assert (= v2267 (+ v2266 v2017)))
(declare-const v2268 Real) (assert (= v2268 (+ v2267 v2021)))
(declare-const v2269 Real) (assert (= v2269 (+ v2268 v1805)))
(declare-const v2270 Real) (assert (= v2270 (+ v2269 v1809)))
(declare-const v2271 Real) (assert (= v2271 (+ v2270 v1813)))
(declare-const v2272 Real) (assert (= v2272 (+ v2271 v1817)))
(declare-const v2273 Real) (assert (= v2273 (+ v2272 v1822)))
(declare-const v2274 Real) (assert (= v2274 (+ v2273 v1826)))
(declare-const v2275 Real) (assert (= v2275 (+ v2274 v1830)))
(declare-const v2276 Real) (assert (= v2276 (+ v2275 v2028)))
(declare-const v2277 Real) (assert (= v2277 (+ v2276 v1776)))
(declare-const v2278 Real) (assert (= v2278 (+ v2277 v2204)))
(declare-const v2279 Real) (assert (= v2279 (+ v95 v38_input_enforcement_proceeds)))
(declare-const v2280 Real) (assert (= v2280 (+ v2279 v49_state_reserve)))
(declare-const v2281 Real) (assert (= v2281 (- v2278 v2280)))
(define-fun v2282 () Bool (= v2281 0.0))
(define-fun v2877 () Bool (<= 0.0 v36_input_available_interest))
(define-fun v2878 () Bool (<= 0.0 v37_input_available_principal))
(define-fun v2879 () Bool (<= 0.0 v38_input_enforcement_proceeds))
(define-fun v2880 () Bool (<= 0.0 v39_input_face_begin))
(define-fun v2881 () Bool (<= 0.0 v40_input_pool_end))
(define-fun v2882 () Bool (<= 0.0 v41_input_asset_reviewer_due))
(define-fun v2883 () Bool (<= 0.0 v42_input_review_costs_due))
(define-fun v2884 () Bool (<= 0.0 v43_input_transition_costs_due))
(define-fun v2885 () Bool (<= 0.0 v44_input_owner_trustee_due))
(define-fun v2886 () Bool (<= 0.0 v45_input_indenture_trustee_due))
(define-fun v2887 () Bool (<= 0.0 v46_input_administrator_due))
; What is given.
(assert v17)
(assert v19)
(assert v21)
(assert v23)
(assert v25)
(assert v28)
(assert v30)
(assert v33)
(assert v35)
(assert v2877)
(assert v2878)
(assert v2879)
(assert v2880)
(assert v2881)
(assert v2882)
(assert v2883)
(assert v2884)
(assert v2885)
(assert v2886)
(assert v2887)
(assert (<= 0.0 v18_last_date))
(assert (<= 0.0 v22_last_scheduled_date))
(assert (<= 0.0 v24_calendar_period))
(assert (<= 0.0 v49_state_reserve))
(assert (<= 0.0 v52_state_servicer_arrears))
(assert (<= 0.0 v54_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_review_costs_arrears))
(assert (<= 0.0 v58_state_transition_costs_arrears))
(assert (<= 0.0 v60_state_owner_trustee_arrears))
(assert (<= 0.0 v62_state_indenture_trustee_arrears))
(assert (<= 0.0 v64_state_administrator_arrears))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v67_state_a1_interest_arrears))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v71_state_a2_interest_arrears))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v75_state_a3_interest_arrears))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v79_state_a4_interest_arrears))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v83_state_b_interest_arrears))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v87_state_c_interest_arrears))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v91_state_d_interest_arrears))
(assert v128)
(assert v131)
(assert v134)
(assert v137)
(assert v140)
(assert v143)
(assert v146)
(assert v153)
(assert v159)
(assert v165)
(assert v171)
(assert v177)
(assert v183)
(assert v189)
(assert v267)
(assert v269)
(assert v270)
(assert v271)
(assert v276)
(assert v277)
(assert v282)
(assert v283)
(assert v288)
(assert v289)
(assert v293)
(assert v297)
(assert v298)
(assert v363)
(assert v365)
(assert v366)
(assert v370)
(assert v374)
(assert v376)
(assert v383)
(assert v389)
(assert v391)
(assert v392)
(assert v398)
(assert v400)
(assert v406)
(assert v412)
(assert v414)
(assert v415)
(assert v421)
(assert v423)
(assert v430)
(assert v436)
(assert v438)
(assert v439)
(assert v445)
(assert v447)
(assert v454)
(assert v460)
(assert v462)
(assert v466)
(assert v471)
(assert v473)
(assert v487)
(assert v493)
(assert v495)
(assert v502)
(assert v503)
(assert v676)
(assert v678)
(assert v679)
(assert v680)
(assert v681)
(assert v682)
(assert v686)
(assert v692)
(assert v694)
(assert v697)
(assert v971)
(assert v974)
(assert v976)
(assert v978)
(assert v980)
(assert v992)
(assert v1013)
(assert v1016)
(assert v1020)
(assert v1041)
(assert v1044)
(assert v1048)
(assert v1069)
(assert v1072)
(assert v1083)
(assert v1085)
(assert v1096)
(assert v1098)
(assert v1109)
(assert v1111)
(assert v1122)
(assert v1124)
(assert v1135)
(assert v1137)
(assert v1148)
(assert v1150)
(assert v1161)
(assert v1163)
(assert v1224)
(assert v1229)
(assert v1231)
(assert v1233)
(assert v1235)
(assert v1240)
(assert v1446)
(assert v1449)
(assert v1451)
(assert v1453)
(assert v1455)
(assert v1715)
(assert v1718)
(assert v1720)
(assert v1722)
(assert v1724)
(assert v1726)
(assert v1728)
(assert v1730)
(assert v1732)
(assert v1734)
(assert v1736)
(assert v1738)
(assert v1740)
(assert v1742)
(assert v1744)
(assert v2208)
(assert v2211)
(assert v2213)
(assert v2215)
(assert v2217)
(assert v2219)
(assert v2221)
(assert v2223)
(assert v2241)
(assert v2242)
(assert v2243)
(assert v2244)
(assert v2245)
(assert v2246)
(assert v2247)
(assert v2248)
(assert v2249)
(assert v2250)
(assert v2251)
(assert v2252)
(assert v2253)
(assert v2254)
(assert v2255)
(assert v2256)
(assert v2257)
(assert v2258)
(assert v2259)
(assert v2260)
(assert v2261)
(assert v2262)
(assert v2282)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v15_calendar_date)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v20_calendar_scheduled_date)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v26)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2204)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v295)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2024)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2020)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1862)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2016)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2018)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2022)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1777)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1778)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1781)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1782)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1785)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1786)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1789)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1790)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1793)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1794)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1797)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1798)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1801)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1802)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24)))
(check-sat)
