; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_half_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v12_calendar_days Real)
(define-fun v14 () Bool (<= 61.0 v12_calendar_days))
(define-fun v16 () Bool (<= v12_calendar_days 121.0))
(declare-const v17_calendar_month Real)
(define-fun v18 () Bool (<= 1.0 v17_calendar_month))
(define-fun v20 () Bool (<= v17_calendar_month 12.0))
(declare-const v21_input_proceeds Real)
(declare-const v22_input_temporary_income Real)
(declare-const v23_input_drawdown Real)
(declare-const v24_input_liquidation_due Real)
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v27_input_a_carry_taxes Real)
(declare-const v28_input_b_carry_taxes Real)
(declare-const v29_input_c_carry_taxes Real)
(declare-const v30_state_a_escrow Real)
(declare-const v31_state_b_escrow Real)
(declare-const v32_state_c_escrow Real)
(declare-const v34_state_creditors_arrears Real)
(declare-const v35_state_a_paid_before Real)
(declare-const v36_state_a Real)
(declare-const v37_state_a_interest_arrears Real)
(declare-const v39_state_a_profit_paid_before Real)
(declare-const v41_state_b_paid_before Real)
(declare-const v42_state_b Real)
(declare-const v43_state_b_interest_arrears Real)
(declare-const v45_state_b_profit_paid_before Real)
(declare-const v47_state_c_paid_before Real)
(declare-const v48_state_c Real)
(declare-const v49_state_c_interest_arrears Real)
(declare-const v51_state_c_profit_paid_before Real)
(declare-const v56_state_a_escrow_ends Bool)
(declare-const v57_state_b_escrow_ends Bool)
(declare-const v58_state_c_escrow_ends Bool)
(declare-const v59_state_a_compounded Real)
(declare-const v60_state_a_caught_up Real)
(declare-const v61_state_a_earlier_carry Real)
(declare-const v62_state_b_compounded Real)
(declare-const v63_state_b_caught_up Real)
(declare-const v64_state_b_earlier_carry Real)
(declare-const v65_state_c_compounded Real)
(declare-const v66_state_c_caught_up Real)
(declare-const v67_state_c_earlier_carry Real)
(declare-const v68_state_a_principal_paid_before Real)
(declare-const v69_state_b_principal_paid_before Real)
(declare-const v70_state_c_principal_paid_before Real)
(declare-const v71_state_a_interest_paid_before Real)
(declare-const v72_state_b_interest_paid_before Real)
(declare-const v73_state_c_interest_paid_before Real)
(declare-const v74 Real) ; creditors.accrued
(define-fun v75 () Bool (<= 0.0 v74))
(declare-const v76 Real) (assert (= v76 (+ v74 v34_state_creditors_arrears))) ; creditors.due
(declare-const v77 Real) (assert (= v77 (+ v36_state_a v59_state_a_compounded)))
(declare-const v78 Real) (assert (= v78 (* (/ 2.0 25.0) v77)))
(declare-const v79 Real)
(declare-const v81 Real) (assert (= v81 (* (/ 1.0 365.0) v79))) ; a.interest.accrued
(declare-const v82 Real) ; a.interest.accrued
(define-fun v83 () Bool (<= 0.0 v82))
(declare-const v84 Real) (assert (= v84 (+ v82 v37_state_a_interest_arrears))) ; a.interest.due
(declare-const v85 Real) (assert (= v85 (+ v42_state_b v62_state_b_compounded)))
(declare-const v86 Real) (assert (= v86 (* (/ 2.0 25.0) v85)))
(declare-const v87 Real)
(declare-const v88 Real) (assert (= v88 (* (/ 1.0 365.0) v87))) ; b.interest.accrued
(declare-const v89 Real) ; b.interest.accrued
(define-fun v90 () Bool (<= 0.0 v89))
(declare-const v91 Real) (assert (= v91 (+ v89 v43_state_b_interest_arrears))) ; b.interest.due
(declare-const v92 Real) (assert (= v92 (+ v48_state_c v65_state_c_compounded)))
(declare-const v93 Real) (assert (= v93 (* (/ 2.0 25.0) v92)))
(declare-const v94 Real)
(declare-const v95 Real) (assert (= v95 (* (/ 1.0 365.0) v94))) ; c.interest.accrued
(declare-const v96 Real) ; c.interest.accrued
(define-fun v97 () Bool (<= 0.0 v96))
(declare-const v98 Real) (assert (= v98 (+ v96 v49_state_c_interest_arrears))) ; c.interest.due
(declare-const v103 Real) (assert (= v103 (* (/ 1.0 2.0) v23_input_drawdown)))
(declare-const v104 Real) (assert (= v104 (+ v36_state_a v68_state_a_principal_paid_before))) ; a_contributed
(declare-const v105 Real) (assert (= v105 (- 50000000.0 v104)))
(declare-const v106 Real) (assert (and (>= v106 v105) (>= v106 0.0) (or (<= v106 v105) (<= v106 0.0))))
(declare-const v107 Real) (assert (and (<= v107 v103) (<= v107 v106) (or (>= v107 v103) (>= v107 v106)))) ; due at step 1
(declare-const v108 Real) ; due at step 1
(define-fun v109 () Bool (<= 0.0 v108))
(declare-const v110 Real) (assert (= v110 (- 50000000.0 v36_state_a)))
(declare-const v111 Real) (assert (and (>= v111 v110) (>= v111 0.0) (or (<= v111 v110) (<= v111 0.0))))
(declare-const v112 Real) (assert (and (<= v112 v108) (<= v112 v111) (or (>= v112 v108) (>= v112 v111)))) ; paid to called at step 1
(declare-const v113 Real) (assert (= v113 (+ v36_state_a v112))) ; due at clause 14.3.1
(define-fun v115 () Bool (<= 0.0 v112))
(declare-const v116 Real) (assert (= v116 (* (/ 3.0 10.0) v23_input_drawdown)))
(declare-const v117 Real) (assert (= v117 (+ v42_state_b v69_state_b_principal_paid_before))) ; b_contributed
(declare-const v118 Real) (assert (= v118 (- 30000000.0 v117)))
(declare-const v119 Real) (assert (and (>= v119 v118) (>= v119 0.0) (or (<= v119 v118) (<= v119 0.0))))
(declare-const v120 Real) (assert (and (<= v120 v116) (<= v120 v119) (or (>= v120 v116) (>= v120 v119)))) ; due at step 2
(declare-const v121 Real) ; due at step 2
(define-fun v122 () Bool (<= 0.0 v121))
(declare-const v123 Real) (assert (= v123 (- 30000000.0 v42_state_b)))
(declare-const v124 Real) (assert (and (>= v124 v123) (>= v124 0.0) (or (<= v124 v123) (<= v124 0.0))))
(declare-const v125 Real) (assert (and (<= v125 v121) (<= v125 v124) (or (>= v125 v121) (>= v125 v124)))) ; paid to called at step 2
(declare-const v126 Real) (assert (= v126 (+ v42_state_b v125))) ; due at clause 14.3.1
(declare-const v127 Real) (assert (= v127 (+ v112 v125))) ; called after step 2
(define-fun v129 () Bool (<= 0.0 v125))
(declare-const v131 Real) (assert (= v131 (* (/ 9.0 50.0) v23_input_drawdown)))
(declare-const v132 Real) (assert (= v132 (+ v48_state_c v70_state_c_principal_paid_before))) ; c_contributed
(declare-const v133 Real) (assert (= v133 (- 18000000.0 v132)))
(declare-const v134 Real) (assert (and (>= v134 v133) (>= v134 0.0) (or (<= v134 v133) (<= v134 0.0))))
(declare-const v135 Real) (assert (and (<= v135 v131) (<= v135 v134) (or (>= v135 v131) (>= v135 v134)))) ; due at step 3
(declare-const v136 Real) ; due at step 3
(define-fun v137 () Bool (<= 0.0 v136))
(declare-const v138 Real) (assert (= v138 (- 18000000.0 v48_state_c)))
(declare-const v139 Real) (assert (and (>= v139 v138) (>= v139 0.0) (or (<= v139 v138) (<= v139 0.0))))
(declare-const v140 Real) (assert (and (<= v140 v136) (<= v140 v139) (or (>= v140 v136) (>= v140 v139)))) ; paid to called at step 3
(declare-const v141 Real) (assert (= v141 (+ v48_state_c v140))) ; due at clause 14.3.1
(declare-const v142 Real) (assert (= v142 (+ v127 v140))) ; called after step 3
(define-fun v144 () Bool (<= 0.0 v140))
(define-fun v145 () Bool (<= 0.0 v142))
(declare-const v146 Real) (assert (= v146 (+ v21_input_proceeds v22_input_temporary_income)))
(declare-const v147 Real) (assert (and (<= v147 v76) (<= v147 v146) (or (>= v147 v76) (>= v147 v146)))) ; paid to creditors at clause 18.3.2.1
(declare-const v148 Real) (assert (= v148 (- v76 v147))) ; creditors still owed after clause 18.3.2.1
(declare-const v149 Real) (assert (and (<= v149 v147) (<= v149 v21_input_proceeds) (or (>= v149 v147) (>= v149 v21_input_proceeds))))
(declare-const v150 Real) (assert (= v150 (- v147 v149)))
(declare-const v151 Real) (assert (= v151 (- v21_input_proceeds v149))) ; distributable after clause 18.3.2.1
(define-fun v152 () Bool (<= 0.0 v151))
(declare-const v153 Real) (assert (= v153 (- v22_input_temporary_income v150))) ; income after clause 18.3.2.1
(define-fun v154 () Bool (<= 0.0 v153))
(define-fun v155 () Bool (<= 0.0 v147))
(declare-const v158 Real) (assert (= v158 (* (/ 1.0 2.0) v153)))
(declare-const v159 Real) (assert (= v159 (* (/ 3.0 10.0) v153)))
(declare-const v160 Real) (assert (= v160 (* (/ 9.0 50.0) v153)))
(declare-const v161 Real) (assert (= v161 (* (/ 1.0 50.0) v153)))
(declare-const v256 Real) ; paid to a_income at clause 14.2
(declare-const v257 Real) ; paid to b_income at clause 14.2
(declare-const v258 Real) ; paid to c_income at clause 14.2
(declare-const v259 Real) ; paid to affiliate at clause 14.2
(declare-const v260 Real) (assert (= v260 (+ v256 v257)))
(declare-const v261 Real) (assert (= v261 (+ v260 v258)))
(declare-const v262 Real) (assert (= v262 (+ v261 v259))) ; paid at clause 14.2
(declare-const v263 Real) (assert (= v263 (- v153 v262))) ; income after clause 14.2
(define-fun v265 () Bool (<= 0.0 v263))
(define-fun v266 () Bool (<= 0.0 v256))
(define-fun v267 () Bool (<= 0.0 v257))
(define-fun v268 () Bool (<= 0.0 v258))
(define-fun v269 () Bool (<= 0.0 v259))
(declare-const v270 Real) (assert (= v270 (* (/ 1.0 2.0) v151)))
(declare-const v271 Real) (assert (= v271 (* (/ 3.0 10.0) v151)))
(declare-const v272 Real) (assert (= v272 (* (/ 9.0 50.0) v151)))
(declare-const v273 Real) (assert (= v273 (* (/ 1.0 50.0) v151)))
(declare-const v367 Real) ; paid to a_pot at clause 14.3
(declare-const v368 Real) ; paid to b_pot at clause 14.3
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(declare-const v370 Real) ; paid to affiliate at clause 14.3
(declare-const v371 Real) (assert (= v371 (+ v367 v368)))
(declare-const v372 Real) (assert (= v372 (+ v371 v369)))
(declare-const v373 Real) (assert (= v373 (+ v259 v370)))
(declare-const v374 Real) (assert (= v374 (+ v372 v370))) ; paid at clause 14.3
(declare-const v375 Real) (assert (= v375 (- v151 v374))) ; distributable after clause 14.3
(define-fun v377 () Bool (<= 0.0 v375))
(define-fun v378 () Bool (<= 0.0 v367))
(define-fun v379 () Bool (<= 0.0 v368))
(define-fun v380 () Bool (<= 0.0 v369))
(define-fun v381 () Bool (<= 0.0 v370))
(declare-const v382 Real) (assert (and (<= v382 v113) (<= v382 v367) (or (>= v382 v113) (>= v382 v367)))) ; paid to a.principal at clause 14.3.1
(declare-const v383 Real) (assert (= v383 (- v113 v382))) ; a.principal still owed after clause 14.3.1
(declare-const v384 Real) (assert (= v384 (- v367 v382))) ; a_pot after clause 14.3.1
(define-fun v385 () Bool (<= 0.0 v384))
(define-fun v386 () Bool (<= 0.0 v382))
(declare-const v392 Real) (assert (and (<= v392 v84) (<= v392 v384) (or (>= v392 v84) (>= v392 v384)))) ; paid to a.interest at clause 14.3.2
(declare-const v393 Real) (assert (= v393 (+ v382 v392)))
(declare-const v396 Real) (assert (= v396 (- v84 v392))) ; a.interest still owed after clause 14.3.2
(declare-const v399 Real) (assert (= v399 (- v384 v392))) ; a_pot after clause 14.3.2
(define-fun v400 () Bool (<= 0.0 v399))
(define-fun v401 () Bool (<= 0.0 v392))
(declare-const v402 Real) (assert (= v402 (+ v71_state_a_interest_paid_before v392)))
(declare-const v403 Real) (assert (= v403 (* (/ 1.0 5.0) v402)))
(declare-const v405 Real) (assert (= v405 (* (/ 5.0 3.0) v403)))
(declare-const v406 Real) (assert (= v406 (- v405 v60_state_a_caught_up)))
(declare-const v407 Real) (assert (and (>= v407 v406) (>= v407 0.0) (or (<= v407 v406) (<= v407 0.0))))
(declare-const v408 Real)
(define-fun v409 () Bool (<= 0.0 v408))
(declare-const v430 Real) (assert (and (<= v430 v408) (<= v430 v399) (or (>= v430 v408) (>= v430 v399))))
(declare-const v431 Real) (assert (= v431 (* (/ 4.0 5.0) v430)))
(declare-const v432 Real) (assert (= v432 (* (/ 1.0 5.0) v430)))
(declare-const v448 Real) ; paid to a_carry at clause 14.3.3
(declare-const v449 Real) ; paid to a_profit at clause 14.3.3
(declare-const v450 Real) (assert (= v450 (+ v448 v449))) ; paid at clause 14.3.3
(declare-const v451 Real) (assert (= v451 (- v399 v450))) ; a_pot after clause 14.3.3
(define-fun v453 () Bool (<= 0.0 v451))
(define-fun v455 () Bool (<= 0.0 v448))
(define-fun v456 () Bool (<= 0.0 v449))
(declare-const v457 Real) (assert (= v457 (* (/ 1.0 5.0) v451)))
(declare-const v458 Real) (assert (= v458 (* (/ 4.0 5.0) v451)))
(declare-const v474 Real) ; paid to a_carry at clause 14.3.4
(declare-const v475 Real) ; paid to a_profit at clause 14.3.4
(declare-const v476 Real) (assert (= v476 (+ v448 v474))) ; a_carry after clause 14.3.4
(declare-const v477 Real) (assert (= v477 (+ v449 v475)))
(declare-const v478 Real) (assert (= v478 (+ v474 v475))) ; paid at clause 14.3.4
(declare-const v479 Real) (assert (= v479 (- v451 v478))) ; a_pot after clause 14.3.4
(define-fun v481 () Bool (<= 0.0 v479))
(define-fun v482 () Bool (<= 0.0 v474))
(define-fun v483 () Bool (<= 0.0 v475))
(declare-const v484 Real) (assert (= v484 (* (/ 3.0 10.0) v476)))
(declare-const v485 Real) ; due at clause 14.7.2
(define-fun v486 () Bool (<= 0.0 v485))
(declare-const v488 Real) (assert (and (<= v488 v485) (<= v488 v476) (or (>= v488 v485) (>= v488 v476)))) ; paid to a_escrow at clause 14.7.2
(declare-const v489 Real) (assert (= v489 (+ v30_state_a_escrow v488))) ; a_escrow after clause 14.7.2
(declare-const v490 Real) (assert (= v490 (- v476 v488))) ; a_carry after clause 14.7.2
(define-fun v491 () Bool (<= 0.0 v490))
(define-fun v493 () Bool (<= 0.0 v488))
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(define-fun v497 () Bool (not v496))
(declare-const v498 Real) (assert (= v498 (+ v61_state_a_earlier_carry v476))) ; a_carry_to_date
(declare-const v499 Real) (assert (= v499 (+ v35_state_a_paid_before v393)))
(declare-const v500 Real) (assert (= v500 (+ v39_state_a_profit_paid_before v477)))
(declare-const v501 Real) (assert (= v501 (+ v499 v500))) ; a_received
(declare-const v502 Real) (assert (= v502 (+ v501 v498)))
(declare-const v503 Real) (assert (= v503 (+ v68_state_a_principal_paid_before v382)))
(declare-const v504 Real) (assert (= v504 (+ v383 v503))) ; a_contributed
(declare-const v505 Real) (assert (= v505 (- v502 v504))) ; a_gain
(declare-const v506 Real) (assert (= v506 (* (/ 1.0 5.0) v505)))
(declare-const v507 Real) (assert (= v507 (+ v396 v402))) ; a_preferred
(declare-const v508 Real) (assert (= v508 (- v505 v507)))
(declare-const v509 Real) (assert (= v509 (* (/ 4.0 5.0) v508)))
(declare-const v510 Real) (assert (and (<= v510 v506) (<= v510 v509) (or (>= v510 v506) (>= v510 v509))))
(declare-const v511 Real) (assert (and (>= v511 v510) (>= v511 0.0) (or (<= v511 v510) (<= v511 0.0))))
(declare-const v512 Real) (assert (= v512 (- v498 v511))) ; a_excess_carry
(declare-const v513 Real) (assert (= v513 (+ v504 v507)))
(declare-const v514 Real) (assert (= v514 (- v513 v501))) ; a_shortfall
(declare-const v515 Real) (assert (and (>= v515 v512) (>= v515 v514) (or (<= v515 v512) (<= v515 v514))))
(declare-const v516 Real) (assert (= v516 (- v498 v27_input_a_carry_taxes)))
(declare-const v517 Real) (assert (and (<= v517 v515) (<= v517 v516) (or (>= v517 v515) (>= v517 v516))))
(declare-const v518 Real) (assert (and (>= v518 v517) (>= v518 0.0) (or (<= v518 v517) (<= v518 0.0))))
(declare-const v519 Real) ; a_clawback_amount
(declare-const v520 Real) (assert (= v520 (- v519 v489)))
(declare-const v521 Real) (assert (and (>= v521 v520) (>= v521 0.0) (or (<= v521 v520) (<= v521 0.0)))) ; paid to a_escrow at clause 14.7.1, paragraph 2
(define-fun v522 () Bool (<= 0.0 v521))
(define-fun v523 () Bool (or v497 v522))
(declare-const v524 Real) (assert (= v524 (+ v142 v521)))
(declare-const v525 Real) (assert (= v525 (+ v489 v521))) ; a_escrow after clause 14.7.1, paragraph 2
(define-fun v528 () Bool (<= 0.0 v519))
(define-fun v529 () Bool (or v497 v528))
(declare-const v559 Real) (assert (and (<= v559 v519) (<= v559 v525) (or (>= v559 v519) (>= v559 v525))))
(declare-const v560 Real) (assert (and (<= v560 v383) (<= v560 v559) (or (>= v560 v383) (>= v560 v559)))) ; paid to a.principal at clause 14.7.1, paragraph 2
(declare-const v561 Real) (assert (= v561 (+ v393 v560)))
(declare-const v563 Real) (assert (= v563 (- v383 v560))) ; a.principal still owed after clause 14.7.1, paragraph 2
(declare-const v564 Real) (assert (= v564 (- v559 v560)))
(declare-const v565 Real) (assert (and (<= v565 v396) (<= v565 v564) (or (>= v565 v396) (>= v565 v564)))) ; paid to a.interest at clause 14.7.1, paragraph 2
(declare-const v566 Real) (assert (= v566 (+ v561 v565)))
(declare-const v569 Real) (assert (= v569 (+ v392 v565)))
(declare-const v570 Real) (assert (= v570 (- v396 v565))) ; a.interest still owed after clause 14.7.1, paragraph 2
(declare-const v575 Real) (assert (= v575 (- v564 v565))) ; paid to a_profit at clause 14.7.1, paragraph 2
(declare-const v576 Real) (assert (= v576 (+ v477 v575)))
(declare-const v577 Real) (assert (= v577 (+ v560 v565)))
(declare-const v578 Real) (assert (= v578 (+ v577 v575))) ; paid at clause 14.7.1, paragraph 2
(declare-const v579 Real) (assert (= v579 (- v525 v578))) ; a_escrow after clause 14.7.1, paragraph 2
(define-fun v580 () Bool (<= 0.0 v579))
(define-fun v581 () Bool (or v497 v580))
(define-fun v583 () Bool (<= 0.0 v560))
(define-fun v584 () Bool (or v497 v583))
(define-fun v585 () Bool (<= 0.0 v565))
(define-fun v586 () Bool (or v497 v585))
(define-fun v587 () Bool (<= 0.0 v575))
(define-fun v588 () Bool (or v497 v587))
(declare-const v598 Real) (assert (= v598 (ite v496 v579 v489)))
(declare-const v600 Real) (assert (= v600 (ite v496 v563 v383)))
(declare-const v601 Real) (assert (= v601 (ite v496 v570 v396)))
(declare-const v605 Real) (assert (= v605 (ite v496 v566 v393)))
(declare-const v607 Real) (assert (= v607 (ite v496 v569 v392)))
(declare-const v610 Real) (assert (= v610 (ite v496 v576 v477)))
(declare-const v611 Real) (assert (= v611 (+ v35_state_a_paid_before v605)))
(declare-const v612 Real) (assert (= v612 (+ v39_state_a_profit_paid_before v610)))
(declare-const v613 Real) (assert (= v613 (+ v611 v612))) ; a_received
(declare-const v614 Real) (assert (= v614 (+ v71_state_a_interest_paid_before v607)))
(declare-const v615 Real) (assert (= v615 (+ v601 v614))) ; a_preferred
(declare-const v616 Real) (assert (= v616 (+ 50000000.0 v615)))
(define-fun v617 () Bool (<= v616 v613))
(define-fun v619 () Bool (or v26_input_final_distribution v617))
(define-fun v620 () Bool (or v619 v56_state_a_escrow_ends)) ; a_escrow_ends
(declare-const v621 Real) (assert (= v621 (ite v620 v598 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v622 Real) (assert (= v622 (+ v490 v621)))
(declare-const v623 Real) (assert (= v623 (- v598 v621))) ; a_escrow after clause 14.7.2
(define-fun v625 () Bool (<= 0.0 v623))
(define-fun v626 () Bool (not v620))
(define-fun v627 () Bool (or v626 v625))
(define-fun v628 () Bool (<= 0.0 v621))
(define-fun v629 () Bool (or v626 v628))
(declare-const v631 Real) (assert (and (<= v631 v126) (<= v631 v368) (or (>= v631 v126) (>= v631 v368)))) ; paid to b.principal at clause 14.3.1
(declare-const v632 Real) (assert (= v632 (- v126 v631))) ; b.principal still owed after clause 14.3.1
(declare-const v633 Real) (assert (= v633 (- v368 v631))) ; b_pot after clause 14.3.1
(define-fun v634 () Bool (<= 0.0 v633))
(define-fun v635 () Bool (<= 0.0 v631))
(declare-const v641 Real) (assert (and (<= v641 v91) (<= v641 v633) (or (>= v641 v91) (>= v641 v633)))) ; paid to b.interest at clause 14.3.2
(declare-const v642 Real) (assert (= v642 (+ v631 v641)))
(declare-const v645 Real) (assert (= v645 (- v91 v641))) ; b.interest still owed after clause 14.3.2
(declare-const v648 Real) (assert (= v648 (- v633 v641))) ; b_pot after clause 14.3.2
(define-fun v649 () Bool (<= 0.0 v648))
(define-fun v650 () Bool (<= 0.0 v641))
(declare-const v651 Real) (assert (= v651 (+ v72_state_b_interest_paid_before v641)))
(declare-const v652 Real) (assert (= v652 (* (/ 1.0 5.0) v651)))
(declare-const v653 Real) (assert (= v653 (* (/ 5.0 3.0) v652)))
(declare-const v654 Real) (assert (= v654 (- v653 v63_state_b_caught_up)))
(declare-const v655 Real) (assert (and (>= v655 v654) (>= v655 0.0) (or (<= v655 v654) (<= v655 0.0))))
(declare-const v656 Real)
(define-fun v657 () Bool (<= 0.0 v656))
(declare-const v678 Real) (assert (and (<= v678 v656) (<= v678 v648) (or (>= v678 v656) (>= v678 v648))))
(declare-const v679 Real) (assert (= v679 (* (/ 4.0 5.0) v678)))
(declare-const v680 Real) (assert (= v680 (* (/ 1.0 5.0) v678)))
(declare-const v696 Real) ; paid to b_carry at clause 14.3.3
(declare-const v697 Real) ; paid to b_profit at clause 14.3.3
(declare-const v698 Real) (assert (= v698 (+ v696 v697))) ; paid at clause 14.3.3
(declare-const v699 Real) (assert (= v699 (- v648 v698))) ; b_pot after clause 14.3.3
(define-fun v701 () Bool (<= 0.0 v699))
(define-fun v703 () Bool (<= 0.0 v696))
(define-fun v704 () Bool (<= 0.0 v697))
(declare-const v705 Real) (assert (= v705 (* (/ 1.0 5.0) v699)))
(declare-const v706 Real) (assert (= v706 (* (/ 4.0 5.0) v699)))
(declare-const v722 Real) ; paid to b_carry at clause 14.3.4
(declare-const v723 Real) ; paid to b_profit at clause 14.3.4
(declare-const v724 Real) (assert (= v724 (+ v696 v722))) ; b_carry after clause 14.3.4
(declare-const v725 Real) (assert (= v725 (+ v697 v723)))
(declare-const v726 Real) (assert (= v726 (+ v722 v723))) ; paid at clause 14.3.4
(declare-const v727 Real) (assert (= v727 (- v699 v726))) ; b_pot after clause 14.3.4
(define-fun v729 () Bool (<= 0.0 v727))
(define-fun v730 () Bool (<= 0.0 v722))
(define-fun v731 () Bool (<= 0.0 v723))
(declare-const v732 Real) (assert (= v732 (* (/ 3.0 10.0) v724)))
(declare-const v733 Real) ; due at clause 14.7.2
(define-fun v734 () Bool (<= 0.0 v733))
(declare-const v736 Real) (assert (and (<= v736 v733) (<= v736 v724) (or (>= v736 v733) (>= v736 v724)))) ; paid to b_escrow at clause 14.7.2
(declare-const v737 Real) (assert (= v737 (+ v31_state_b_escrow v736))) ; b_escrow after clause 14.7.2
(declare-const v738 Real) (assert (= v738 (- v724 v736))) ; b_carry after clause 14.7.2
(define-fun v739 () Bool (<= 0.0 v738))
(define-fun v741 () Bool (<= 0.0 v736))
(declare-const v742 Real) (assert (= v742 (+ v622 v738)))
(declare-const v744 Real) (assert (= v744 (+ v64_state_b_earlier_carry v724))) ; b_carry_to_date
(declare-const v745 Real) (assert (= v745 (+ v41_state_b_paid_before v642)))
(declare-const v746 Real) (assert (= v746 (+ v45_state_b_profit_paid_before v725)))
(declare-const v747 Real) (assert (= v747 (+ v745 v746))) ; b_received
(declare-const v748 Real) (assert (= v748 (+ v747 v744)))
(declare-const v749 Real) (assert (= v749 (+ v69_state_b_principal_paid_before v631)))
(declare-const v750 Real) (assert (= v750 (+ v632 v749))) ; b_contributed
(declare-const v751 Real) (assert (= v751 (- v748 v750))) ; b_gain
(declare-const v752 Real) (assert (= v752 (* (/ 1.0 5.0) v751)))
(declare-const v753 Real) (assert (= v753 (+ v645 v651))) ; b_preferred
(declare-const v754 Real) (assert (= v754 (- v751 v753)))
(declare-const v755 Real) (assert (= v755 (* (/ 4.0 5.0) v754)))
(declare-const v756 Real) (assert (and (<= v756 v752) (<= v756 v755) (or (>= v756 v752) (>= v756 v755))))
(declare-const v757 Real) (assert (and (>= v757 v756) (>= v757 0.0) (or (<= v757 v756) (<= v757 0.0))))
(declare-const v758 Real) (assert (= v758 (- v744 v757))) ; b_excess_carry
(declare-const v759 Real) (assert (= v759 (+ v750 v753)))
(declare-const v760 Real) (assert (= v760 (- v759 v747))) ; b_shortfall
(declare-const v761 Real) (assert (and (>= v761 v758) (>= v761 v760) (or (<= v761 v758) (<= v761 v760))))
(declare-const v762 Real) (assert (= v762 (- v744 v28_input_b_carry_taxes)))
(declare-const v763 Real) (assert (and (<= v763 v761) (<= v763 v762) (or (>= v763 v761) (>= v763 v762))))
(declare-const v764 Real) (assert (and (>= v764 v763) (>= v764 0.0) (or (<= v764 v763) (<= v764 0.0))))
(declare-const v765 Real) ; b_clawback_amount
(declare-const v766 Real) (assert (= v766 (- v765 v737)))
(declare-const v767 Real) (assert (and (>= v767 v766) (>= v767 0.0) (or (<= v767 v766) (<= v767 0.0)))) ; paid to b_escrow at clause 14.7.1, paragraph 2
(define-fun v768 () Bool (<= 0.0 v767))
(define-fun v769 () Bool (or v497 v768))
(declare-const v770 Real) (assert (= v770 (+ v524 v767)))
(declare-const v771 Real) (assert (= v771 (+ v737 v767))) ; b_escrow after clause 14.7.1, paragraph 2
(define-fun v774 () Bool (<= 0.0 v765))
(define-fun v775 () Bool (or v497 v774))
(declare-const v805 Real) (assert (and (<= v805 v765) (<= v805 v771) (or (>= v805 v765) (>= v805 v771))))
(declare-const v806 Real) (assert (and (<= v806 v632) (<= v806 v805) (or (>= v806 v632) (>= v806 v805)))) ; paid to b.principal at clause 14.7.1, paragraph 2
(declare-const v807 Real) (assert (= v807 (+ v642 v806)))
(declare-const v809 Real) (assert (= v809 (- v632 v806))) ; b.principal still owed after clause 14.7.1, paragraph 2
(declare-const v810 Real) (assert (= v810 (- v805 v806)))
(declare-const v811 Real) (assert (and (<= v811 v645) (<= v811 v810) (or (>= v811 v645) (>= v811 v810)))) ; paid to b.interest at clause 14.7.1, paragraph 2
(declare-const v812 Real) (assert (= v812 (+ v807 v811)))
(declare-const v815 Real) (assert (= v815 (+ v641 v811)))
(declare-const v816 Real) (assert (= v816 (- v645 v811))) ; b.interest still owed after clause 14.7.1, paragraph 2
(declare-const v821 Real) (assert (= v821 (- v810 v811))) ; paid to b_profit at clause 14.7.1, paragraph 2
(declare-const v822 Real) (assert (= v822 (+ v725 v821)))
(declare-const v823 Real) (assert (= v823 (+ v806 v811)))
(declare-const v824 Real) (assert (= v824 (+ v823 v821))) ; paid at clause 14.7.1, paragraph 2
(declare-const v825 Real) (assert (= v825 (- v771 v824))) ; b_escrow after clause 14.7.1, paragraph 2
(define-fun v826 () Bool (<= 0.0 v825))
(define-fun v827 () Bool (or v497 v826))
(define-fun v829 () Bool (<= 0.0 v806))
(define-fun v830 () Bool (or v497 v829))
(define-fun v831 () Bool (<= 0.0 v811))
(define-fun v832 () Bool (or v497 v831))
(define-fun v833 () Bool (<= 0.0 v821))
(define-fun v834 () Bool (or v497 v833))
(declare-const v844 Real) (assert (= v844 (ite v496 v825 v737)))
(declare-const v846 Real) (assert (= v846 (ite v496 v809 v632)))
(declare-const v847 Real) (assert (= v847 (ite v496 v816 v645)))
(declare-const v851 Real) (assert (= v851 (ite v496 v812 v642)))
(declare-const v853 Real) (assert (= v853 (ite v496 v815 v641)))
(declare-const v856 Real) (assert (= v856 (ite v496 v822 v725)))
(declare-const v857 Real) (assert (= v857 (+ v41_state_b_paid_before v851)))
(declare-const v858 Real) (assert (= v858 (+ v45_state_b_profit_paid_before v856)))
(declare-const v859 Real) (assert (= v859 (+ v857 v858))) ; b_received
(declare-const v860 Real) (assert (= v860 (+ v72_state_b_interest_paid_before v853)))
(declare-const v861 Real) (assert (= v861 (+ v847 v860))) ; b_preferred
(declare-const v862 Real) (assert (= v862 (+ 30000000.0 v861)))
(define-fun v863 () Bool (<= v862 v859))
(define-fun v864 () Bool (or v26_input_final_distribution v863))
(define-fun v865 () Bool (or v864 v57_state_b_escrow_ends)) ; b_escrow_ends
(declare-const v866 Real) (assert (= v866 (ite v865 v844 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v867 Real) (assert (= v867 (+ v742 v866)))
(declare-const v868 Real) (assert (= v868 (- v844 v866))) ; b_escrow after clause 14.7.2
(define-fun v870 () Bool (<= 0.0 v868))
(define-fun v871 () Bool (not v865))
(define-fun v872 () Bool (or v871 v870))
(define-fun v873 () Bool (<= 0.0 v866))
(define-fun v874 () Bool (or v871 v873))
(declare-const v876 Real) (assert (and (<= v876 v141) (<= v876 v369) (or (>= v876 v141) (>= v876 v369)))) ; paid to c.principal at clause 14.3.1
(declare-const v877 Real) (assert (= v877 (- v141 v876))) ; c.principal still owed after clause 14.3.1
(declare-const v878 Real) (assert (= v878 (- v369 v876))) ; c_pot after clause 14.3.1
(define-fun v879 () Bool (<= 0.0 v878))
(define-fun v880 () Bool (<= 0.0 v876))
(declare-const v886 Real) (assert (and (<= v886 v98) (<= v886 v878) (or (>= v886 v98) (>= v886 v878)))) ; paid to c.interest at clause 14.3.2
(declare-const v887 Real) (assert (= v887 (+ v876 v886)))
(declare-const v890 Real) (assert (= v890 (- v98 v886))) ; c.interest still owed after clause 14.3.2
(declare-const v893 Real) (assert (= v893 (- v878 v886))) ; c_pot after clause 14.3.2
(define-fun v894 () Bool (<= 0.0 v893))
(define-fun v895 () Bool (<= 0.0 v886))
(declare-const v896 Real) (assert (= v896 (+ v73_state_c_interest_paid_before v886)))
(declare-const v897 Real) (assert (= v897 (* (/ 1.0 5.0) v896)))
(declare-const v898 Real) (assert (= v898 (* (/ 5.0 3.0) v897)))
(declare-const v899 Real) (assert (= v899 (- v898 v66_state_c_caught_up)))
(declare-const v900 Real) (assert (and (>= v900 v899) (>= v900 0.0) (or (<= v900 v899) (<= v900 0.0))))
(declare-const v901 Real)
(define-fun v902 () Bool (<= 0.0 v901))
(declare-const v923 Real) (assert (and (<= v923 v901) (<= v923 v893) (or (>= v923 v901) (>= v923 v893))))
(declare-const v924 Real) (assert (= v924 (* (/ 4.0 5.0) v923)))
(declare-const v925 Real) (assert (= v925 (* (/ 1.0 5.0) v923)))
(declare-const v941 Real) ; paid to c_carry at clause 14.3.3
(declare-const v942 Real) ; paid to c_profit at clause 14.3.3
(declare-const v943 Real) (assert (= v943 (+ v941 v942))) ; paid at clause 14.3.3
(declare-const v944 Real) (assert (= v944 (- v893 v943))) ; c_pot after clause 14.3.3
(define-fun v946 () Bool (<= 0.0 v944))
(define-fun v948 () Bool (<= 0.0 v941))
(define-fun v949 () Bool (<= 0.0 v942))
(declare-const v950 Real) (assert (= v950 (* (/ 1.0 5.0) v944)))
(declare-const v951 Real) (assert (= v951 (* (/ 4.0 5.0) v944)))
(declare-const v967 Real) ; paid to c_carry at clause 14.3.4
(declare-const v968 Real) ; paid to c_profit at clause 14.3.4
(declare-const v969 Real) (assert (= v969 (+ v941 v967))) ; c_carry after clause 14.3.4
(declare-const v970 Real) (assert (= v970 (+ v942 v968)))
(declare-const v971 Real) (assert (= v971 (+ v967 v968))) ; paid at clause 14.3.4
(declare-const v972 Real) (assert (= v972 (- v944 v971))) ; c_pot after clause 14.3.4
(define-fun v974 () Bool (<= 0.0 v972))
(define-fun v975 () Bool (<= 0.0 v967))
(define-fun v976 () Bool (<= 0.0 v968))
(declare-const v977 Real) (assert (= v977 (* (/ 3.0 10.0) v969)))
(declare-const v978 Real) ; due at clause 14.7.2
(define-fun v979 () Bool (<= 0.0 v978))
(declare-const v981 Real) (assert (and (<= v981 v978) (<= v981 v969) (or (>= v981 v978) (>= v981 v969)))) ; paid to c_escrow at clause 14.7.2
(declare-const v982 Real) (assert (= v982 (+ v32_state_c_escrow v981))) ; c_escrow after clause 14.7.2
(declare-const v983 Real) (assert (= v983 (- v969 v981))) ; c_carry after clause 14.7.2
(define-fun v984 () Bool (<= 0.0 v983))
(define-fun v986 () Bool (<= 0.0 v981))
(declare-const v987 Real) (assert (= v987 (+ v867 v983)))
(declare-const v989 Real) (assert (= v989 (+ v67_state_c_earlier_carry v969))) ; c_carry_to_date
(declare-const v990 Real) (assert (= v990 (+ v47_state_c_paid_before v887)))
(declare-const v991 Real) (assert (= v991 (+ v51_state_c_profit_paid_before v970)))
(declare-const v992 Real) (assert (= v992 (+ v990 v991))) ; c_received
(declare-const v993 Real) (assert (= v993 (+ v992 v989)))
(declare-const v994 Real) (assert (= v994 (+ v70_state_c_principal_paid_before v876)))
(declare-const v995 Real) (assert (= v995 (+ v877 v994))) ; c_contributed
(declare-const v996 Real) (assert (= v996 (- v993 v995))) ; c_gain
(declare-const v997 Real) (assert (= v997 (* (/ 1.0 5.0) v996)))
(declare-const v998 Real) (assert (= v998 (+ v890 v896))) ; c_preferred
(declare-const v999 Real) (assert (= v999 (- v996 v998)))
(declare-const v1000 Real) (assert (= v1000 (* (/ 4.0 5.0) v999)))
(declare-const v1001 Real) (assert (and (<= v1001 v997) (<= v1001 v1000) (or (>= v1001 v997) (>= v1001 v1000))))
(declare-const v1002 Real) (assert (and (>= v1002 v1001) (>= v1002 0.0) (or (<= v1002 v1001) (<= v1002 0.0))))
(declare-const v1003 Real) (assert (= v1003 (- v989 v1002))) ; c_excess_carry
(declare-const v1004 Real) (assert (= v1004 (+ v995 v998)))
(declare-const v1005 Real) (assert (= v1005 (- v1004 v992))) ; c_shortfall
(declare-const v1006 Real) (assert (and (>= v1006 v1003) (>= v1006 v1005) (or (<= v1006 v1003) (<= v1006 v1005))))
(declare-const v1007 Real) (assert (= v1007 (- v989 v29_input_c_carry_taxes)))
(declare-const v1008 Real) (assert (and (<= v1008 v1006) (<= v1008 v1007) (or (>= v1008 v1006) (>= v1008 v1007))))
(declare-const v1009 Real) (assert (and (>= v1009 v1008) (>= v1009 0.0) (or (<= v1009 v1008) (<= v1009 0.0))))
(declare-const v1010 Real) ; c_clawback_amount
(declare-const v1011 Real) (assert (= v1011 (- v1010 v982)))
(declare-const v1012 Real) (assert (and (>= v1012 v1011) (>= v1012 0.0) (or (<= v1012 v1011) (<= v1012 0.0)))) ; paid to c_escrow at clause 14.7.1, paragraph 2
(define-fun v1013 () Bool (<= 0.0 v1012))
(define-fun v1014 () Bool (or v497 v1013))
(declare-const v1015 Real) (assert (= v1015 (+ v770 v1012)))
(declare-const v1016 Real) (assert (= v1016 (+ v982 v1012))) ; c_escrow after clause 14.7.1, paragraph 2
(define-fun v1019 () Bool (<= 0.0 v1010))
(define-fun v1020 () Bool (or v497 v1019))
(declare-const v1050 Real) (assert (and (<= v1050 v1010) (<= v1050 v1016) (or (>= v1050 v1010) (>= v1050 v1016))))
(declare-const v1051 Real) (assert (and (<= v1051 v877) (<= v1051 v1050) (or (>= v1051 v877) (>= v1051 v1050)))) ; paid to c.principal at clause 14.7.1, paragraph 2
(declare-const v1052 Real) (assert (= v1052 (+ v887 v1051)))
(declare-const v1054 Real) (assert (= v1054 (- v877 v1051))) ; c.principal still owed after clause 14.7.1, paragraph 2
(declare-const v1055 Real) (assert (= v1055 (- v1050 v1051)))
(declare-const v1056 Real) (assert (and (<= v1056 v890) (<= v1056 v1055) (or (>= v1056 v890) (>= v1056 v1055)))) ; paid to c.interest at clause 14.7.1, paragraph 2
(declare-const v1057 Real) (assert (= v1057 (+ v1052 v1056)))
(declare-const v1060 Real) (assert (= v1060 (+ v886 v1056)))
(declare-const v1061 Real) (assert (= v1061 (- v890 v1056))) ; c.interest still owed after clause 14.7.1, paragraph 2
(declare-const v1066 Real) (assert (= v1066 (- v1055 v1056))) ; paid to c_profit at clause 14.7.1, paragraph 2
(declare-const v1067 Real) (assert (= v1067 (+ v970 v1066)))
(declare-const v1068 Real) (assert (= v1068 (+ v1051 v1056)))
(declare-const v1069 Real) (assert (= v1069 (+ v1068 v1066))) ; paid at clause 14.7.1, paragraph 2
(declare-const v1070 Real) (assert (= v1070 (- v1016 v1069))) ; c_escrow after clause 14.7.1, paragraph 2
(define-fun v1071 () Bool (<= 0.0 v1070))
(define-fun v1072 () Bool (or v497 v1071))
(define-fun v1074 () Bool (<= 0.0 v1051))
(define-fun v1075 () Bool (or v497 v1074))
(define-fun v1076 () Bool (<= 0.0 v1056))
(define-fun v1077 () Bool (or v497 v1076))
(define-fun v1078 () Bool (<= 0.0 v1066))
(define-fun v1079 () Bool (or v497 v1078))
(declare-const v1089 Real) (assert (= v1089 (ite v496 v1070 v982)))
(declare-const v1091 Real) (assert (= v1091 (ite v496 v1054 v877)))
(declare-const v1092 Real) (assert (= v1092 (ite v496 v1061 v890)))
(declare-const v1095 Real) (assert (= v1095 (ite v496 v1015 v142)))
(declare-const v1096 Real) (assert (= v1096 (ite v496 v1057 v887)))
(declare-const v1098 Real) (assert (= v1098 (ite v496 v1060 v886)))
(declare-const v1101 Real) (assert (= v1101 (ite v496 v1067 v970)))
(declare-const v1102 Real) (assert (= v1102 (+ v47_state_c_paid_before v1096)))
(declare-const v1103 Real) (assert (= v1103 (+ v51_state_c_profit_paid_before v1101)))
(declare-const v1104 Real) (assert (= v1104 (+ v1102 v1103))) ; c_received
(declare-const v1105 Real) (assert (= v1105 (+ v73_state_c_interest_paid_before v1098)))
(declare-const v1106 Real) (assert (= v1106 (+ v1092 v1105))) ; c_preferred
(declare-const v1107 Real) (assert (= v1107 (+ 18000000.0 v1106)))
(define-fun v1108 () Bool (<= v1107 v1104))
(define-fun v1109 () Bool (or v26_input_final_distribution v1108))
(define-fun v1110 () Bool (or v1109 v58_state_c_escrow_ends)) ; c_escrow_ends
(declare-const v1111 Real) (assert (= v1111 (ite v1110 v1089 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v1112 Real) (assert (= v1112 (+ v987 v1111)))
(declare-const v1113 Real) (assert (= v1113 (- v1089 v1111))) ; c_escrow after clause 14.7.2
(define-fun v1115 () Bool (<= 0.0 v1113))
(define-fun v1116 () Bool (not v1110))
(define-fun v1117 () Bool (or v1116 v1115))
(define-fun v1118 () Bool (<= 0.0 v1111))
(define-fun v1119 () Bool (or v1116 v1118))
(define-fun v1121 () Bool (<= 0.0 v148))
(define-fun v1122 () Bool (<= 0.0 v601))
(define-fun v1123 () Bool (<= 0.0 v600))
(define-fun v1124 () Bool (<= 0.0 v847))
(define-fun v1125 () Bool (<= 0.0 v846))
(define-fun v1126 () Bool (<= 0.0 v1092))
(define-fun v1127 () Bool (<= 0.0 v1091))
(define-fun v1128 () Bool (= v375 0.0))
(define-fun v1129 () Bool (= v263 0.0))
(define-fun v1130 () Bool (= v479 0.0))
(define-fun v1131 () Bool (= v727 0.0))
(define-fun v1132 () Bool (= v972 0.0))
(declare-const v1133 Real) (assert (= v1133 (+ v147 v605)))
(declare-const v1134 Real) (assert (= v1134 (+ v1133 v610)))
(declare-const v1135 Real) (assert (= v1135 (+ v1134 v256)))
(declare-const v1136 Real) (assert (= v1136 (+ v1135 v851)))
(declare-const v1137 Real) (assert (= v1137 (+ v1136 v856)))
(declare-const v1138 Real) (assert (= v1138 (+ v1137 v257)))
(declare-const v1139 Real) (assert (= v1139 (+ v1138 v1096)))
(declare-const v1140 Real) (assert (= v1140 (+ v1139 v1101)))
(declare-const v1141 Real) (assert (= v1141 (+ v1140 v258)))
(declare-const v1142 Real) (assert (= v1142 (+ v1141 v373)))
(declare-const v1143 Real) (assert (= v1143 (+ v1142 v1112)))
(declare-const v1144 Real) (assert (= v1144 (+ v1143 v142)))
(declare-const v1145 Real) (assert (= v1145 (+ v1144 v375)))
(declare-const v1146 Real) (assert (= v1146 (+ v1145 v263)))
(declare-const v1147 Real) (assert (= v1147 (+ v1146 v479)))
(declare-const v1148 Real) (assert (= v1148 (+ v1147 v623)))
(declare-const v1149 Real) (assert (= v1149 (+ v1148 v727)))
(declare-const v1150 Real) (assert (= v1150 (+ v1149 v868)))
(declare-const v1151 Real) (assert (= v1151 (+ v1150 v972)))
(declare-const v1152 Real) (assert (= v1152 (+ v1151 v1113)))
(declare-const v1153 Real) (assert (= v1153 (+ v1095 v21_input_proceeds)))
(declare-const v1154 Real) (assert (= v1154 (+ v1153 v22_input_temporary_income)))
(declare-const v1155 Real) (assert (= v1155 (+ v1154 v30_state_a_escrow)))
(declare-const v1156 Real) (assert (= v1156 (+ v1155 v31_state_b_escrow)))
(declare-const v1157 Real) (assert (= v1157 (+ v1156 v32_state_c_escrow)))
(declare-const v1158 Real) (assert (= v1158 (- v1152 v1157)))
(define-fun v1159 () Bool (= v1158 0.0))
(define-fun v1167 () Bool (= v17_calendar_month 12.0))
(declare-const v1168 Real) (assert (and (<= v1168 v59_state_a_compounded) (<= v1168 v601) (or (>= v1168 v59_state_a_compounded) (>= v1168 v601))))
(declare-const v1170 Real) (assert (= v1170 (ite v1167 v601 v1168))) ; a_compounded.closing
(declare-const v1173 Real) (assert (and (<= v1173 v62_state_b_compounded) (<= v1173 v847) (or (>= v1173 v62_state_b_compounded) (>= v1173 v847))))
(declare-const v1174 Real) (assert (= v1174 (ite v1167 v847 v1173))) ; b_compounded.closing
(declare-const v1177 Real) (assert (and (<= v1177 v65_state_c_compounded) (<= v1177 v1092) (or (>= v1177 v65_state_c_compounded) (>= v1177 v1092))))
(declare-const v1178 Real) (assert (= v1178 (ite v1167 v1092 v1177))) ; c_compounded.closing
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(define-fun v1437 () Bool (<= 0.0 v22_input_temporary_income))
(define-fun v1438 () Bool (<= 0.0 v23_input_drawdown))
(define-fun v1439 () Bool (<= 0.0 v24_input_liquidation_due))
(define-fun v1440 () Bool (<= 0.0 v27_input_a_carry_taxes))
(define-fun v1441 () Bool (<= 0.0 v28_input_b_carry_taxes))
(define-fun v1442 () Bool (<= 0.0 v29_input_c_carry_taxes))
; What is known of products, splits and rounding.
(assert (common_factor v79 v78 0.0 0.0 v12_calendar_days))
(assert (common_factor v79 v78 v12_calendar_days 1.0 v12_calendar_days))
(assert (common_factor v79 v12_calendar_days v78 1.0 v78))
(assert (common_factor v79 v12_calendar_days (* 61.0 v78) 61.0 v78))
(assert (common_factor v79 v12_calendar_days (* 121.0 v78) 121.0 v78))
(assert (common_factor v87 v86 0.0 0.0 v12_calendar_days))
(assert (common_factor v87 v86 v12_calendar_days 1.0 v12_calendar_days))
(assert (common_factor v87 v12_calendar_days v86 1.0 v86))
(assert (common_factor v87 v12_calendar_days (* 61.0 v86) 61.0 v86))
(assert (common_factor v87 v12_calendar_days (* 121.0 v86) 121.0 v86))
(assert (common_factor v94 v93 0.0 0.0 v12_calendar_days))
(assert (common_factor v94 v93 v12_calendar_days 1.0 v12_calendar_days))
(assert (common_factor v94 v12_calendar_days v93 1.0 v93))
(assert (common_factor v94 v12_calendar_days (* 61.0 v93) 61.0 v93))
(assert (common_factor v94 v12_calendar_days (* 121.0 v93) 121.0 v93))
(assert (common_factor v79 v78 v87 v86 v12_calendar_days))
(assert (common_fraction v79 v78 v87 v86 v12_calendar_days))
(assert (common_factor v79 v78 v94 v93 v12_calendar_days))
(assert (common_fraction v79 v78 v94 v93 v12_calendar_days))
(assert (common_factor v87 v86 v94 v93 v12_calendar_days))
(assert (common_fraction v87 v86 v94 v93 v12_calendar_days))
(assert (rounded_half_up_1_100 v74 v24_input_liquidation_due))
(assert (rounded_half_up_1_100 v82 v81))
(assert (in_order_half_up_1_100 v82 v81 v12_calendar_days v12_calendar_days))
(assert (in_order_half_up_1_100 v82 v81 v36_state_a v36_state_a))
(assert (rounded_half_up_1_100 v89 v88))
(assert (in_order_half_up_1_100 v89 v88 v12_calendar_days v12_calendar_days))
(assert (in_order_half_up_1_100 v89 v88 v42_state_b v42_state_b))
(assert (rounded_half_up_1_100 v96 v95))
(assert (in_order_half_up_1_100 v96 v95 v12_calendar_days v12_calendar_days))
(assert (in_order_half_up_1_100 v96 v95 v48_state_c v48_state_c))
(assert (rounded_half_up_1_100 v108 v107))
(assert (in_order_half_up_1_100 v108 v107 v106 v106))
(assert (rounded_half_up_1_100 v121 v120))
(assert (in_order_half_up_1_100 v121 v120 v119 v119))
(assert (rounded_half_up_1_100 v136 v135))
(assert (in_order_half_up_1_100 v136 v135 v134 v134))
(assert (rounded_half_up_1_100 v408 v407))
(assert (in_order_half_up_1_100 v408 v407 v402 v402))
(assert (rounded_half_up_1_100 v485 v484))
(assert (in_order_half_up_1_100 v485 v484 v476 v476))
(assert (rounded_half_up_1_100 v519 v518))
(assert (in_order_half_up_1_100 v519 v518 v514 v514))
(assert (in_order_half_up_1_100 v519 v518 v476 v476))
(assert (rounded_half_up_1_100 v656 v655))
(assert (in_order_half_up_1_100 v656 v655 v651 v651))
(assert (rounded_half_up_1_100 v733 v732))
(assert (in_order_half_up_1_100 v733 v732 v724 v724))
(assert (rounded_half_up_1_100 v765 v764))
(assert (in_order_half_up_1_100 v765 v764 v760 v760))
(assert (in_order_half_up_1_100 v765 v764 v724 v724))
(assert (rounded_half_up_1_100 v901 v900))
(assert (in_order_half_up_1_100 v901 v900 v896 v896))
(assert (rounded_half_up_1_100 v978 v977))
(assert (in_order_half_up_1_100 v978 v977 v969 v969))
(assert (rounded_half_up_1_100 v1010 v1009))
(assert (in_order_half_up_1_100 v1010 v1009 v1005 v1005))
(assert (in_order_half_up_1_100 v1010 v1009 v969 v969))
(assert (split_sum_4_largest_remainder_1_100 v153 v256 v257 v258 v259))
(assert (split_4_largest_remainder_1_100 v153 v256 v257 v258 v259 v158 v159 v160 v161 v153 v153 v153 v153))
(assert (split_sum_4_largest_remainder_1_100 v151 v367 v368 v369 v370))
(assert (split_4_largest_remainder_1_100 v151 v367 v368 v369 v370 v270 v271 v272 v273 v151 v151 v151 v151))
(assert (split_sum_2_largest_remainder_1_100 v430 v448 v449))
(assert (split_2_largest_remainder_1_100 v430 v448 v449 v431 v432 v430 v430))
(assert (split_sum_2_largest_remainder_1_100 v451 v474 v475))
(assert (split_2_largest_remainder_1_100 v451 v474 v475 v457 v458 v451 v451))
(assert (split_sum_2_largest_remainder_1_100 v678 v696 v697))
(assert (split_2_largest_remainder_1_100 v678 v696 v697 v679 v680 v678 v678))
(assert (split_sum_2_largest_remainder_1_100 v699 v722 v723))
(assert (split_2_largest_remainder_1_100 v699 v722 v723 v705 v706 v699 v699))
(assert (split_sum_2_largest_remainder_1_100 v923 v941 v942))
(assert (split_2_largest_remainder_1_100 v923 v941 v942 v924 v925 v923 v923))
(assert (split_sum_2_largest_remainder_1_100 v944 v967 v968))
(assert (split_2_largest_remainder_1_100 v944 v967 v968 v950 v951 v944 v944))
; What is given.
(assert v14)
(assert v16)
(assert v18)
(assert v20)
(assert v1436)
(assert v1437)
(assert v1438)
(assert v1439)
(assert v1440)
(assert v1441)
(assert v1442)
(assert (<= 0.0 v30_state_a_escrow))
(assert (<= 0.0 v31_state_b_escrow))
(assert (<= 0.0 v32_state_c_escrow))
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v35_state_a_paid_before))
(assert (<= 0.0 v36_state_a))
(assert (<= 0.0 v37_state_a_interest_arrears))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v42_state_b))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v48_state_c))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v60_state_a_caught_up))
(assert (<= 0.0 v63_state_b_caught_up))
(assert (<= 0.0 v66_state_c_caught_up))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v59_state_a_compounded))
(assert (<= 0.0 v62_state_b_compounded))
(assert (<= 0.0 v65_state_c_compounded))
(assert v75)
(assert v83)
(assert v90)
(assert v97)
(assert v109)
(assert v115)
(assert v122)
(assert v129)
(assert v137)
(assert v144)
(assert v145)
(assert v152)
(assert v154)
(assert v155)
(assert v265)
(assert v266)
(assert v267)
(assert v268)
(assert v269)
(assert v377)
(assert v378)
(assert v379)
(assert v380)
(assert v381)
(assert v385)
(assert v386)
(assert v400)
(assert v401)
(assert v409)
(assert v453)
(assert v455)
(assert v456)
(assert v481)
(assert v482)
(assert v483)
(assert v486)
(assert v491)
(assert v493)
(assert v523)
(assert v529)
(assert v581)
(assert v584)
(assert v586)
(assert v588)
(assert v627)
(assert v629)
(assert v634)
(assert v635)
(assert v649)
(assert v650)
(assert v657)
(assert v701)
(assert v703)
(assert v704)
(assert v729)
(assert v730)
(assert v731)
(assert v734)
(assert v739)
(assert v741)
(assert v769)
(assert v775)
(assert v827)
(assert v830)
(assert v832)
(assert v834)
(assert v872)
(assert v874)
(assert v879)
(assert v880)
(assert v894)
(assert v895)
(assert v902)
(assert v946)
(assert v948)
(assert v949)
(assert v974)
(assert v975)
(assert v976)
(assert v979)
(assert v984)
(assert v986)
(assert v1014)
(assert v1020)
(assert v1072)
(assert v1075)
(assert v1077)
(assert v1079)
(assert v1117)
(assert v1119)
(assert v1121)
(assert v1122)
(assert v1123)
(assert v1124)
(assert v1125)
(assert v1126)
(assert v1127)
(assert v1128)
(assert v1129)
(assert v1130)
(assert v1131)
(assert v1132)
(assert v1159)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1170)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1174)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1178)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
