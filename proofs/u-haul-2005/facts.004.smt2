; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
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
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v16_calendar_date Real)
(define-fun v17 () Bool (<= 732125.0 v16_calendar_date))
(declare-const v18_last_date Real)
(define-fun v19 () Bool (<= v18_last_date v16_calendar_date))
(declare-const v24_input_market_value Real)
(declare-const v26_input_prepayment Real)
(declare-const v27_input_expenses_due Real)
(declare-const v29_input_default_continues Bool)
(declare-const v30_input_event_of_default Bool)
(declare-const v31_input_deposit_failure Bool)
(declare-const v36_state_loans Real)
(declare-const v37_state_loans_interest_arrears Real)
(declare-const v40_state_non_use_fee_arrears Real)
(declare-const v42_state_prepayment_fee_arrears Real)
(declare-const v44_state_expenses_arrears Real)
(declare-const v51 Real) ; collection before the first step
(declare-const v52 Real) ; sub_account before the first step
(declare-const v195 Real) ; commitment
(define-fun v197 () Bool (or v29_input_default_continues v30_input_event_of_default))
(define-fun v199 () Bool (or v197 v31_input_deposit_failure)) ; blocked
(declare-const v215 Real) ; loans.interest.accrued
(declare-const v217 Real) (assert (= v217 (+ v215 v37_state_loans_interest_arrears))) ; loans.interest.due
(declare-const v224 Real) ; non_use_fee.accrued
(declare-const v225 Real) ; non_use_fee.accrued
(declare-const v227 Real) (assert (= v227 (+ v225 v40_state_non_use_fee_arrears))) ; non_use_fee.due
(define-fun v228 () Bool (< 0.0 v36_state_loans))
(declare-const v230 Real) (assert (and (>= v230 v36_state_loans) (>= v230 1000000.0) (or (<= v230 v36_state_loans) (<= v230 1000000.0))))
(define-fun v231 () Bool (<= v230 v26_input_prepayment))
(define-fun v232 () Bool (and v228 v231))
(define-fun v234 () Bool (<= v16_calendar_date 732490.0))
(define-fun v236 () Bool (< 733208.0 v16_calendar_date))
(declare-const v239 Real) (assert (= v239 (ite v236 0.0 (/ 1.0 100.0))))
(declare-const v241 Real) (assert (= v241 (ite v234 (/ 1.0 50.0) v239)))
(declare-const v242 Real)
(declare-const v244 Real) (assert (= v244 (ite v232 v242 0.0))) ; prepayment_fee.accrued
(declare-const v245 Real) ; prepayment_fee.accrued
(declare-const v247 Real) (assert (= v247 (+ v245 v42_state_prepayment_fee_arrears))) ; prepayment_fee.due
(declare-const v248 Real) ; expenses.accrued
(declare-const v250 Real) (assert (= v250 (+ v248 v44_state_expenses_arrears))) ; expenses.due
(declare-const v253 Real) ; other_obligations.due
(define-fun v256 () Bool (not v199))
(declare-const v258 Real) ; paid to hybrid_facility at clause 5.03(b)
(declare-const v270 Real) (assert (= v270 (+ v217 v227)))
(declare-const v271 Real) (assert (= v271 (+ v270 v247)))
(declare-const v272 Real) (assert (= v272 (+ v271 v250))) ; due at step 2
(declare-const v273 Real) (assert (and (<= v273 v272) (<= v273 v52) (or (>= v273 v272) (>= v273 v52)))) ; paid at step 2
(declare-const v279 Real)
(declare-const v280 Real)
(declare-const v281 Real)
(declare-const v282 Real)
(declare-const v376 Real) ; paid to loans.interest at step 2
(declare-const v377 Real) ; paid to non_use_fee at step 2
(declare-const v378 Real) ; paid to prepayment_fee at step 2
(declare-const v379 Real) ; paid to expenses at step 2
(declare-const v388 Real) (assert (= v388 (- v52 v273))) ; sub_account after step 2
(declare-const v411 Real) (assert (= v411 (* (/ 1.0 2.0) v24_input_market_value)))
(declare-const v412 Real) (assert (and (<= v412 v411) (<= v412 v195) (or (>= v412 v411) (>= v412 v195)))) ; borrowing_base
(declare-const v413 Real)
(declare-const v414 Real)
(declare-const v415 Real) (assert (and (>= v415 v414) (>= v415 0.0) (or (<= v415 v414) (<= v415 0.0))))
(declare-const v416 Real) (assert (= v416 (ite v30_input_event_of_default v36_state_loans v415))) ; targeted_principal
(declare-const v423 Real) (assert (and (<= v423 v416) (<= v423 v388) (or (>= v423 v416) (>= v423 v388))))
(declare-const v424 Real) (assert (and (<= v424 v36_state_loans) (<= v424 v423) (or (>= v424 v36_state_loans) (>= v424 v423)))) ; paid to loans.principal at step 3
(declare-const v425 Real) (assert (= v425 (+ v376 v424)))
(declare-const v426 Real) (assert (= v426 (- v36_state_loans v424))) ; loans.principal still owed after step 3
(declare-const v427 Real) (assert (= v427 (- v388 v424))) ; sub_account after step 3
(declare-const v437 Real) (assert (and (<= v437 v253) (<= v437 v427) (or (>= v437 v253) (>= v437 v427)))) ; paid to other_obligations at step 4
(declare-const v439 Real) (assert (= v439 (- v427 v437))) ; sub_account after step 4
(declare-const v448 Real) (assert (= v448 (- v426 v413)))
(declare-const v449 Real) (assert (and (>= v449 v448) (>= v449 0.0) (or (<= v449 v448) (<= v449 0.0)))) ; deficiency
(define-fun v450 () Bool (= v449 0.0))
(define-fun v451 () Bool (and v256 v450))
(declare-const v453 Real) (assert (= v453 (ite v451 v439 0.0))) ; paid to hybrid_facility at step 5
(declare-const v454 Real) (assert (= v454 (+ v258 v453)))
(declare-const v455 Real) (assert (= v455 (- v439 v453))) ; sub_account after step 5
(declare-const v480 Real) (assert (= v480 (+ v51 v52))) ; collection after clause 5.03(d), paragraph 1
(declare-const v485 Real) (assert (and (<= v485 v272) (<= v485 v480) (or (>= v485 v272) (>= v485 v480)))) ; paid at clause (i)
(declare-const v491 Real)
(declare-const v492 Real)
(declare-const v493 Real)
(declare-const v494 Real)
(declare-const v588 Real) ; paid to loans.interest at clause (i)
(declare-const v589 Real) ; paid to non_use_fee at clause (i)
(declare-const v590 Real) ; paid to prepayment_fee at clause (i)
(declare-const v591 Real) ; paid to expenses at clause (i)
(declare-const v600 Real) (assert (= v600 (- v480 v485))) ; collection after clause (i)
(define-fun v982 () Bool (<= 0.0 v24_input_market_value))
(define-fun v984 () Bool (<= 0.0 v26_input_prepayment))
(define-fun v985 () Bool (<= 0.0 v27_input_expenses_due))
; What is known of products, splits and rounding.
(assert (common_factor v242 v195 0.0 0.0 v241))
(assert (common_factor v242 v195 v241 1.0 v241))
(assert (common_factor v242 v195 (* 150000000.0 v241) 150000000.0 v241))
(assert (common_factor v242 v241 (* (/ 1.0 100.0) v195) (/ 1.0 100.0) v195))
(assert (common_factor v242 v241 (* (/ 1.0 50.0) v195) (/ 1.0 50.0) v195))
(assert (common_factor v242 v241 v195 1.0 v195))
(assert (rounded_half_up_1_100 v225 v224))
(assert (rounded_half_up_1_100 v245 v244))
(assert (in_order_half_up_1_100 v245 v244 v195 v195))
(assert (in_order_half_up_1_100 v245 v244 v241 v241))
(assert (rounded_half_up_1_100 v248 v27_input_expenses_due))
(assert (rounded_half_up_1_100 v413 v412))
(assert (in_order_half_up_1_100 v413 v412 v195 v195))
(assert (in_order_half_up_1_100 v225 v224 v245 v244))
(assert (in_order_half_up_1_100 v225 v224 v248 v27_input_expenses_due))
(assert (in_order_half_up_1_100 v225 v224 v413 v412))
(assert (in_order_half_up_1_100 v245 v244 v248 v27_input_expenses_due))
(assert (in_order_half_up_1_100 v245 v244 v413 v412))
(assert (in_order_half_up_1_100 v248 v27_input_expenses_due v413 v412))
(assert (shares_sum_4 v273 v279 v280 v281 v282 v217 v227 v247 v250))
(assert (pro_rata_share v279 v217 v273 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v280 v227 v273 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v281 v247 v273 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v282 v250 v273 (+ v217 v227 v247 v250)))
(assert (split_sum_4_largest_remainder_1_100 v273 v376 v377 v378 v379))
(assert (split_4_largest_remainder_1_100 v273 v376 v377 v378 v379 v279 v280 v281 v282 v217 v227 v247 v250))
(assert (shares_sum_4 v485 v491 v492 v493 v494 v217 v227 v247 v250))
(assert (pro_rata_share v491 v217 v485 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v492 v227 v485 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v493 v247 v485 (+ v217 v227 v247 v250)))
(assert (pro_rata_share v494 v250 v485 (+ v217 v227 v247 v250)))
(assert (split_sum_4_largest_remainder_1_100 v485 v588 v589 v590 v591))
(assert (split_4_largest_remainder_1_100 v485 v588 v589 v590 v591 v491 v492 v493 v494 v217 v227 v247 v250))
(assert (larger_share v279 v217 v273 (+ v217 v227 v247 v250) v491 v217 v485 (+ v217 v227 v247 v250)))
(assert (larger_share v491 v217 v485 (+ v217 v227 v247 v250) v279 v217 v273 (+ v217 v227 v247 v250)))
(assert (larger_share v280 v227 v273 (+ v217 v227 v247 v250) v492 v227 v485 (+ v217 v227 v247 v250)))
(assert (larger_share v492 v227 v485 (+ v217 v227 v247 v250) v280 v227 v273 (+ v217 v227 v247 v250)))
(assert (larger_share v281 v247 v273 (+ v217 v227 v247 v250) v493 v247 v485 (+ v217 v227 v247 v250)))
(assert (larger_share v493 v247 v485 (+ v217 v227 v247 v250) v281 v247 v273 (+ v217 v227 v247 v250)))
(assert (larger_share v282 v250 v273 (+ v217 v227 v247 v250) v494 v250 v485 (+ v217 v227 v247 v250)))
(assert (larger_share v494 v250 v485 (+ v217 v227 v247 v250) v282 v250 v273 (+ v217 v227 v247 v250)))
(assert (=> (and (= v273 v485) (= v279 v491) (= v280 v492) (= v281 v493) (= v282 v494) (= v217 v217) (= v227 v227) (= v247 v247) (= v250 v250)) (and (= v376 v588) (= v377 v589) (= v378 v590) (= v379 v591))))
; What is given.
(assert v17)
(assert v19)
(assert v982)
(assert v984)
(assert v985)
(assert (<= 0.0 v36_state_loans))
(assert (<= 0.0 v37_state_loans_interest_arrears))
(assert (<= 0.0 v40_state_non_use_fee_arrears))
(assert (<= 0.0 v42_state_prepayment_fee_arrears))
(assert (<= 0.0 v44_state_expenses_arrears))
(assert (<= 0.0 v16_calendar_date))
(assert (<= 0.0 v24_input_market_value))
(assert (<= 0.0 v26_input_prepayment))
(assert (<= 0.0 v27_input_expenses_due))
(assert (<= 0.0 v36_state_loans))
(assert (<= 0.0 v37_state_loans_interest_arrears))
(assert (<= 0.0 v40_state_non_use_fee_arrears))
(assert (<= 0.0 v42_state_prepayment_fee_arrears))
(assert (<= 0.0 v44_state_expenses_arrears))
(assert (<= 0.0 v51))
(assert (<= 0.0 v52))
(assert (<= 0.0 v195))
(assert (<= 0.0 v215))
(assert (<= 0.0 v217))
(assert (<= v279 v217))
(assert (<= 0.0 v224))
(assert (<= 0.0 v225))
(assert (<= 0.0 v227))
(assert (<= v280 v227))
(assert (<= 0.0 v230))
(assert (<= 0.0 v239))
(assert (<= 0.0 v241))
(assert (<= 0.0 v242))
(assert (<= 0.0 v244))
(assert (<= 0.0 v245))
(assert (<= 0.0 v247))
(assert (<= 0.0 v248))
(assert (<= 0.0 v250))
(assert (<= 0.0 v253))
(assert (<= 0.0 v258))
(assert (<= 0.0 v270))
(assert (<= 0.0 v271))
(assert (<= 0.0 v272))
(assert (<= 0.0 v273))
(assert (<= 0.0 v279))
(assert (<= 0.0 v280))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v281)))
(declare-const goal1 Bool) (assert (= goal1 (<= v281 v247)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v282)))
(declare-const goal3 Bool) (assert (= goal3 (<= v282 v250)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v376)))
(declare-const goal5 Bool) (assert (= goal5 (<= v376 v217)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v377)))
(declare-const goal7 Bool) (assert (= goal7 (<= v377 v227)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v378)))
(declare-const goal9 Bool) (assert (= goal9 (<= v378 v247)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v379)))
(declare-const goal11 Bool) (assert (= goal11 (<= v379 v250)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v388)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v411)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v412)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v413)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v415)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v416)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v423)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v424)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v425)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v426)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v427)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v437)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v439)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v449)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v453)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v454)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v455)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v480)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v485)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v491)))
(declare-const goal32 Bool) (assert (= goal32 (<= v491 v217)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v492)))
(declare-const goal34 Bool) (assert (= goal34 (<= v492 v227)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v493)))
(declare-const goal36 Bool) (assert (= goal36 (<= v493 v247)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v494)))
(declare-const goal38 Bool) (assert (= goal38 (<= v494 v250)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v588)))
(declare-const goal40 Bool) (assert (= goal40 (<= v588 v217)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v589)))
(declare-const goal42 Bool) (assert (= goal42 (<= v589 v227)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v590)))
(declare-const goal44 Bool) (assert (= goal44 (<= v590 v247)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v591)))
(declare-const goal46 Bool) (assert (= goal46 (<= v591 v250)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v600)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
