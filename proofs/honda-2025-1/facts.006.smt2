; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v35_input_reserve_earnings Real)
(declare-const v47_input_event_of_default Bool)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v52_state_reserve Real)
(declare-const v67_state_a1 Real)
(declare-const v68_state_a1_interest_arrears Real)
(declare-const v71_state_a2 Real)
(declare-const v72_state_a2_interest_arrears Real)
(declare-const v75_state_a3 Real)
(declare-const v76_state_a3_interest_arrears Real)
(declare-const v79_state_a4 Real)
(declare-const v80_state_a4_interest_arrears Real)
(declare-const v87_state_defaulted Bool)
(declare-const v90_state_note_carryover Real)
(declare-const v96 Real) (assert (= v96 (+ v52_state_reserve v35_input_reserve_earnings))) ; reserve before the first step
(define-fun v98 () Bool (or v47_input_event_of_default v48_input_acceleration_notice))
(define-fun v99 () Bool (or v98 v87_state_defaulted)) ; defaulted
(declare-const v109 Real) ; principal_amount
(declare-const v115 Real)
(define-fun v117 () Bool (<= 739670.0 v115)) ; a1.matured
(define-fun v119 () Bool (<= 740216.0 v115)) ; a2.matured
(define-fun v121 () Bool (<= 740976.0 v115)) ; a3.matured
(define-fun v123 () Bool (<= 741583.0 v115)) ; a4.matured
(declare-const v127 Real)
(declare-const v146 Real) ; indenture_trustee.due
(declare-const v149 Real) ; owner_trustee.due
(declare-const v152 Real) ; asset_reviewer.due
(declare-const v160 Real) ; a1.interest.accrued
(declare-const v162 Real) (assert (= v162 (+ v160 v68_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v169 Real) ; a2.interest.accrued
(declare-const v171 Real) (assert (= v171 (+ v169 v72_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v176 Real) ; a3.interest.accrued
(declare-const v178 Real) (assert (= v178 (+ v176 v76_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v183 Real) ; a4.interest.accrued
(declare-const v185 Real) (assert (= v185 (+ v183 v80_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v219 Real) ; available after clause second
(declare-const v225 Real) ; notes
(define-fun v226 () Bool (< 0.0 v225))
(define-fun v227 () Bool (not v99))
(define-fun v228 () Bool (and v226 v227))
(define-fun v229 () Bool (= v225 0.0))
(define-fun v231 () Bool (or v229 v99))
(declare-const v233 Real)
(declare-const v235 Real) (assert (= v235 (+ v146 v149)))
(declare-const v294 Real) (assert (and (<= v294 v233) (<= v294 v219) (or (>= v294 v233) (>= v294 v219))))
(declare-const v295 Real) (assert (= v295 (ite v228 v294 0.0)))
(declare-const v296 Real) (assert (and (<= v296 v235) (<= v296 v295) (or (>= v296 v235) (>= v296 v295))))
(declare-const v300 Real)
(declare-const v301 Real)
(declare-const v317 Real)
(declare-const v318 Real)
(declare-const v319 Real) (assert (= v319 (- v146 v317)))
(declare-const v320 Real) (assert (= v320 (- v149 v318)))
(declare-const v322 Real) (assert (= v322 (- v219 v296)))
(declare-const v323 Real) (assert (= v323 (ite v231 v322 0.0)))
(declare-const v326 Real) (assert (= v326 (+ v319 v320)))
(declare-const v327 Real) (assert (and (<= v327 v326) (<= v327 v323) (or (>= v327 v326) (>= v327 v323))))
(declare-const v355 Real) (assert (= v355 (+ v296 v327))) ; paid at clause third
(declare-const v356 Real) (assert (= v356 (- v219 v355))) ; available after clause third
(declare-const v362 Real) (assert (= v362 (- 150000.0 v127)))
(declare-const v363 Real) (assert (and (>= v363 v362) (>= v363 0.0) (or (<= v363 v362) (<= v363 0.0))))
(declare-const v373 Real) (assert (and (<= v373 v363) (<= v373 v356) (or (>= v373 v363) (>= v373 v356))))
(declare-const v374 Real) (assert (= v374 (ite v226 v373 0.0)))
(declare-const v375 Real) (assert (and (<= v375 v152) (<= v375 v374) (or (>= v375 v152) (>= v375 v374))))
(declare-const v376 Real) (assert (= v376 (- v152 v375)))
(declare-const v378 Real) (assert (= v378 (- v356 v375)))
(declare-const v379 Real) (assert (= v379 (ite v229 v378 0.0)))
(declare-const v380 Real) (assert (and (<= v380 v376) (<= v380 v379) (or (>= v380 v376) (>= v380 v379))))
(declare-const v381 Real) (assert (= v381 (+ v375 v380))) ; paid to asset_reviewer at clause fourth
(declare-const v382 Real) (assert (= v382 (- v376 v380))) ; asset_reviewer still owed after clause fourth
(declare-const v384 Real) (assert (= v384 (- v356 v381))) ; available after clause fourth
(declare-const v389 Real) (assert (= v389 (+ v384 v96)))
(declare-const v406 Real) (assert (= v406 (+ v162 v171)))
(declare-const v407 Real) (assert (= v407 (+ v406 v178)))
(declare-const v408 Real) (assert (= v408 (+ v407 v185))) ; due at clause fifth
(declare-const v409 Real) (assert (and (<= v409 v408) (<= v409 v389) (or (>= v409 v408) (>= v409 v389)))) ; paid at clause fifth
(declare-const v415 Real)
(declare-const v416 Real)
(declare-const v417 Real)
(declare-const v418 Real)
(declare-const v513 Real) ; paid to a1.interest at clause fifth
(declare-const v514 Real) ; paid to a2.interest at clause fifth
(declare-const v515 Real) ; paid to a3.interest at clause fifth
(declare-const v516 Real) ; paid to a4.interest at clause fifth
(declare-const v537 Real) (assert (and (<= v537 v409) (<= v537 v384) (or (>= v537 v409) (>= v537 v384))))
(declare-const v538 Real) (assert (= v538 (- v409 v537)))
(declare-const v539 Real) (assert (= v539 (- v384 v537))) ; available after clause fifth
(declare-const v542 Real) (assert (= v542 (- v96 v538))) ; reserve after clause fifth
(declare-const v549 Real)
(declare-const v550 Real) (assert (and (>= v550 v549) (>= v550 0.0) (or (<= v550 v549) (<= v550 0.0))))
(declare-const v551 Real) (assert (and (<= v551 v109) (<= v551 v550) (or (>= v551 v109) (>= v551 v550)))) ; note_monthly_principal
(declare-const v552 Real) (assert (= v552 (+ v551 v90_state_note_carryover)))
(declare-const v554 Real) (assert (= v554 (ite v117 v67_state_a1 0.0)))
(declare-const v556 Real) (assert (= v556 (ite v119 v71_state_a2 0.0)))
(declare-const v557 Real) (assert (= v557 (+ v554 v556)))
(declare-const v559 Real) (assert (= v559 (ite v121 v75_state_a3 0.0)))
(declare-const v560 Real) (assert (= v560 (+ v557 v559)))
(declare-const v562 Real) (assert (= v562 (ite v123 v79_state_a4 0.0)))
(declare-const v563 Real) (assert (= v563 (+ v560 v562))) ; notes_matured
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v296 v300 v301 v146 v149))
(assert (pro_rata_share v300 v146 v296 (+ v146 v149)))
(assert (pro_rata_share v301 v149 v296 (+ v146 v149)))
(assert (split_sum_2_largest_remainder_1_100 v296 v317 v318))
(assert (split_2_largest_remainder_1_100 v296 v317 v318 v300 v301 v146 v149))
(assert (shares_sum_4 v409 v415 v416 v417 v418 v162 v171 v178 v185))
(assert (pro_rata_share v415 v162 v409 (+ v162 v171 v178 v185)))
(assert (pro_rata_share v416 v171 v409 (+ v162 v171 v178 v185)))
(assert (pro_rata_share v417 v178 v409 (+ v162 v171 v178 v185)))
(assert (pro_rata_share v418 v185 v409 (+ v162 v171 v178 v185)))
(assert (split_sum_4_largest_remainder_1_100 v409 v513 v514 v515 v516))
(assert (split_4_largest_remainder_1_100 v409 v513 v514 v515 v516 v415 v416 v417 v418 v162 v171 v178 v185))
; What is given.
(assert v1406)
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v90_state_note_carryover))
(assert (<= 0.0 v35_input_reserve_earnings))
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v90_state_note_carryover))
(assert (<= 0.0 v96))
(assert (<= 0.0 v109))
(assert (<= 0.0 v115))
(assert (<= 0.0 v127))
(assert (<= 0.0 v146))
(assert (<= v300 v146))
(assert (<= v317 v146))
(assert (<= 0.0 v149))
(assert (<= v301 v149))
(assert (<= v318 v149))
(assert (<= 0.0 v152))
(assert (<= 0.0 v160))
(assert (<= 0.0 v162))
(assert (<= 0.0 v169))
(assert (<= 0.0 v171))
(assert (<= 0.0 v176))
(assert (<= 0.0 v178))
(assert (<= 0.0 v183))
(assert (<= 0.0 v185))
(assert (<= 0.0 v219))
(assert (<= 0.0 v225))
(assert (<= 0.0 v233))
(assert (<= 0.0 v235))
(assert (<= 0.0 v294))
(assert (<= 0.0 v295))
(assert (<= 0.0 v296))
(assert (<= 0.0 v300))
(assert (<= 0.0 v301))
(assert (<= 0.0 v317))
(assert (<= 0.0 v318))
(assert (<= 0.0 v319))
(assert (<= 0.0 v320))
(assert (<= 0.0 v322))
(assert (<= 0.0 v323))
(assert (<= 0.0 v326))
(assert (<= 0.0 v327))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v355)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v356)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v363)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v373)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v374)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v375)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v376)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v378)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v379)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v380)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v381)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v382)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v384)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v389)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v406)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v407)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v408)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v409)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v415)))
(declare-const goal19 Bool) (assert (= goal19 (<= v415 v162)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v416)))
(declare-const goal21 Bool) (assert (= goal21 (<= v416 v171)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v417)))
(declare-const goal23 Bool) (assert (= goal23 (<= v417 v178)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v418)))
(declare-const goal25 Bool) (assert (= goal25 (<= v418 v185)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v513)))
(declare-const goal27 Bool) (assert (= goal27 (<= v513 v162)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v514)))
(declare-const goal29 Bool) (assert (= goal29 (<= v514 v171)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v515)))
(declare-const goal31 Bool) (assert (= goal31 (<= v515 v178)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v516)))
(declare-const goal33 Bool) (assert (= goal33 (<= v516 v185)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v537)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v538)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v539)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v542)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v550)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v551)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v552)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v554)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v556)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v557)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v559)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v560)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v562)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v563)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
