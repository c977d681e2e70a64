; Facts that hold in any period.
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
; r is x rounded up to a multiple of 1/100.
(define-fun rounded_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (<= x r) (< r (+ x (/ 1.0 100.0)))))
  (=> (>= (- x) 0.0) (and (<= (- x) (- r)) (< (- r) (+ (- x) (/ 1.0 100.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v75_state_a Real)
(declare-const v79_state_b1 Real)
(declare-const v80_state_b1_interest_arrears Real)
(declare-const v83_state_b2 Real)
(declare-const v84_state_b2_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v123 Real)
(declare-const v124 Real)
(define-fun v125 () Bool (< v120 v124))
(define-fun v126 () Bool (< 0.0 v123))
(define-fun v127 () Bool (and v126 v125)) ; par_ab
(declare-const v208 Real) ; a.interest.accrued
(declare-const v210 Real) ; a.interest.due
(declare-const v213 Real)
(declare-const v214 Real) (assert (= v214 (* (/ 1.0 360.0) v213)))
(declare-const v215 Real) ; b1.interest.accrued
(declare-const v216 Real) ; b1.interest.accrued
(declare-const v218 Real) (assert (= v218 (+ v216 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v220 Real)
(declare-const v221 Real) (assert (= v221 (* (/ 1.0 360.0) v220)))
(declare-const v222 Real) ; b2.interest.accrued
(declare-const v223 Real) ; b2.interest.accrued
(declare-const v225 Real) (assert (= v225 (+ v223 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v320 Real) ; interest after clause Interest E
(declare-const v324 Real) ; paid to hedges at clause Interest F
(declare-const v326 Real) (assert (= v326 (- v320 v324))) ; interest after clause Interest F
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v333 Real)
(declare-const v334 Real)
(declare-const v335 Real)
(define-fun v336 () Bool (< v326 v335))
(define-fun v337 () Bool (< 0.0 v334))
(define-fun v338 () Bool (and v331 v337))
(define-fun v339 () Bool (and v338 v336)) ; cover_ab
(declare-const v358 Real) (assert (and (<= v358 v210) (<= v358 v326) (or (>= v358 v210) (>= v358 v326)))) ; paid to a.interest at clause Interest G
(declare-const v364 Real) (assert (= v364 (- v326 v358))) ; interest after clause Interest G
(declare-const v376 Real) (assert (= v376 (+ v218 v225))) ; due at clause Interest H
(declare-const v377 Real) (assert (and (<= v377 v376) (<= v377 v364) (or (>= v377 v376) (>= v377 v364)))) ; paid at clause Interest H
(declare-const v381 Real)
(declare-const v382 Real)
(declare-const v399 Real) ; paid to b1.interest at clause Interest H
(declare-const v400 Real) ; paid to b2.interest at clause Interest H
(declare-const v403 Real) (assert (= v403 (- v218 v399))) ; b1.interest still owed after clause Interest H
(declare-const v408 Real) (assert (= v408 (- v225 v400))) ; b2.interest still owed after clause Interest H
(declare-const v411 Real) (assert (= v411 (- v364 v377))) ; interest after clause Interest H
(declare-const v418 Real)
(declare-const v419 Real) (assert (and (>= v419 v418) (>= v419 0.0) (or (<= v419 v418) (<= v419 0.0))))
(declare-const v420 Real)
(declare-const v421 Real) (assert (= v421 (ite v127 v420 0.0))) ; par_ab.cure
(declare-const v423 Real) (assert (= v423 (* (/ 5.0 6.0) v326)))
(declare-const v424 Real)
(declare-const v425 Real) (assert (and (>= v425 v424) (>= v425 0.0) (or (<= v425 v424) (<= v425 0.0))))
(declare-const v426 Real) (assert (ite (= v208 0.0) (= v426 0.0) true))
(declare-const v427 Real)
(define-fun v428 () Bool (< v208 v425))
(declare-const v429 Real) (assert (= v429 (ite v428 v75_state_a v427)))
(declare-const v430 Real)
(declare-const v431 Real) (assert (and (>= v431 v430) (>= v431 0.0) (or (<= v431 v430) (<= v431 0.0))))
(declare-const v432 Real) (assert (= v432 (+ v79_state_b1 v83_state_b2)))
(declare-const v433 Real) (assert (ite (= v333 0.0) (= v433 0.0) true))
(declare-const v434 Real)
(define-fun v435 () Bool (< v333 v431))
(declare-const v436 Real) (assert (= v436 (ite v435 v432 v434)))
(declare-const v437 Real) (assert (= v437 (+ v429 v436)))
(declare-const v440 Real)
(declare-const v441 Real) (assert (= v441 (ite v339 v440 0.0))) ; cover_ab.cure
(declare-const v443 Real) (assert (and (>= v443 v421) (>= v443 v441) (or (<= v443 v421) (<= v443 v441)))) ; cure_ab
(declare-const v482 Real) (assert (and (<= v482 v443) (<= v482 v411) (or (>= v482 v443) (>= v482 v411))))
(declare-const v483 Real) (assert (and (<= v483 v75_state_a) (<= v483 v482) (or (>= v483 v75_state_a) (>= v483 v482)))) ; paid to a.principal at clause Interest I
(declare-const v484 Real) (assert (= v484 (+ v358 v483)))
(declare-const v485 Real) (assert (= v485 (- v75_state_a v483))) ; a.principal still owed after clause Interest I
(declare-const v486 Real) (assert (= v486 (- v482 v483)))
(declare-const v487 Real) (assert (and (<= v487 v432) (<= v487 v486) (or (>= v487 v432) (>= v487 v486))))
(declare-const v491 Real)
(declare-const v492 Real)
(declare-const v508 Real) ; paid to b1.principal at clause Interest I
(declare-const v509 Real) ; paid to b2.principal at clause Interest I
(declare-const v510 Real) (assert (= v510 (+ v399 v508)))
(declare-const v511 Real) (assert (= v511 (- v79_state_b1 v508))) ; b1.principal still owed after clause Interest I
(declare-const v512 Real) (assert (= v512 (+ v400 v509)))
(declare-const v513 Real) (assert (= v513 (- v83_state_b2 v509))) ; b2.principal still owed after clause Interest I
(declare-const v515 Real) (assert (= v515 (+ v483 v487))) ; paid at clause Interest I
; What is known of products, splits and rounding.
(assert (common_factor v215 v79_state_b1 0.0 0.0 v214))
(assert (common_factor v215 v79_state_b1 v214 1.0 v214))
(assert (common_factor v215 v214 (* (/ 209.0 36000.0) v79_state_b1) (/ 209.0 36000.0) v79_state_b1))
(assert (common_factor v215 v214 (* (/ 407.0 2400.0) v79_state_b1) (/ 407.0 2400.0) v79_state_b1))
(assert (common_factor v215 v214 v79_state_b1 1.0 v79_state_b1))
(assert (common_factor v222 v83_state_b2 0.0 0.0 v221))
(assert (common_factor v222 v83_state_b2 v221 1.0 v221))
(assert (common_factor v222 v221 (* (/ 2519.0 60000.0) v83_state_b2) (/ 2519.0 60000.0) v83_state_b2))
(assert (common_factor v222 v221 v83_state_b2 1.0 v83_state_b2))
(assert (=> (not (= v208 0.0)) (common_factor v425 v426 0.0 0.0 v208)))
(assert (=> (not (= v208 0.0)) (common_factor v425 v426 v208 1.0 v208)))
(assert (=> (not (= v208 0.0)) (common_factor v425 v208 v426 1.0 v426)))
(assert (common_factor v427 v75_state_a 0.0 0.0 v426))
(assert (common_factor v427 v75_state_a v426 1.0 v426))
(assert (common_factor v427 v426 v75_state_a 1.0 v75_state_a))
(assert (=> (not (= v333 0.0)) (common_factor v431 v433 0.0 0.0 v333)))
(assert (=> (not (= v333 0.0)) (common_factor v431 v433 v333 1.0 v333)))
(assert (=> (not (= v333 0.0)) (common_factor v431 v333 v433 1.0 v433)))
(assert (common_factor v434 v432 0.0 0.0 v433))
(assert (common_factor v434 v432 v433 1.0 v433))
(assert (common_factor v434 v433 v432 1.0 v432))
(assert (=> (not (= v208 0.0)) (common_factor v425 v208 v427 v75_state_a v426)))
(assert (=> (not (= v208 0.0)) (common_fraction v425 v208 v427 v75_state_a v426)))
(assert (=> (not (= v333 0.0)) (common_factor v431 v333 v434 v432 v433)))
(assert (=> (not (= v333 0.0)) (common_fraction v431 v333 v434 v432 v433)))
(assert (rounded_half_up_1_100 v216 v215))
(assert (in_order_half_up_1_100 v216 v215 v79_state_b1 v79_state_b1))
(assert (rounded_half_up_1_100 v223 v222))
(assert (in_order_half_up_1_100 v223 v222 v83_state_b2 v83_state_b2))
(assert (rounded_up_1_100 v420 v419))
(assert (in_order_up_1_100 v420 v419 v123 v123))
(assert (rounded_up_1_100 v440 v437))
(assert (in_order_up_1_100 v440 v437 v75_state_a v75_state_a))
(assert (in_order_up_1_100 v440 v437 v432 v432))
(assert (in_order_up_1_100 v440 v437 v208 v208))
(assert (in_order_half_up_1_100 v216 v215 v223 v222))
(assert (in_order_up_1_100 v420 v419 v440 v437))
(assert (shares_sum_2 v377 v381 v382 v218 v225))
(assert (pro_rata_share v381 v218 v377 (+ v218 v225)))
(assert (pro_rata_share v382 v225 v377 (+ v218 v225)))
(assert (split_sum_2_largest_remainder_1_100 v377 v399 v400))
(assert (split_2_largest_remainder_1_100 v377 v399 v400 v381 v382 v218 v225))
(assert (shares_sum_2 v487 v491 v492 v79_state_b1 v83_state_b2))
(assert (pro_rata_share v491 v79_state_b1 v487 (+ v79_state_b1 v83_state_b2)))
(assert (pro_rata_share v492 v83_state_b2 v487 (+ v79_state_b1 v83_state_b2)))
(assert (split_sum_2_largest_remainder_1_100 v487 v508 v509))
(assert (split_2_largest_remainder_1_100 v487 v508 v509 v491 v492 v79_state_b1 v83_state_b2))
(assert (larger_share v381 v218 v377 (+ v218 v225) v491 v79_state_b1 v487 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v491 v79_state_b1 v487 (+ v79_state_b1 v83_state_b2) v381 v218 v377 (+ v218 v225)))
(assert (larger_share v382 v225 v377 (+ v218 v225) v492 v83_state_b2 v487 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v492 v83_state_b2 v487 (+ v79_state_b1 v83_state_b2) v382 v225 v377 (+ v218 v225)))
(assert (=> (and (= v377 v487) (= v381 v491) (= v382 v492) (= v218 v79_state_b1) (= v225 v83_state_b2)) (and (= v399 v508) (= v400 v509))))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v123))
(assert (<= 0.0 v124))
(assert (<= 0.0 v208))
(assert (<= 0.0 v210))
(assert (<= 0.0 v213))
(assert (<= 0.0 v214))
(assert (<= 0.0 v215))
(assert (<= 0.0 v216))
(assert (<= 0.0 v218))
(assert (<= 0.0 v220))
(assert (<= 0.0 v221))
(assert (<= 0.0 v222))
(assert (<= 0.0 v223))
(assert (<= 0.0 v225))
(assert (<= 0.0 v320))
(assert (<= 0.0 v324))
(assert (<= 0.0 v326))
(assert (<= 0.0 v333))
(assert (<= 0.0 v334))
(assert (<= 0.0 v335))
(assert (<= 0.0 v358))
(assert (<= 0.0 v364))
(assert (<= 0.0 v376))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v377)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v381)))
(declare-const goal2 Bool) (assert (= goal2 (<= v381 v218)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v382)))
(declare-const goal4 Bool) (assert (= goal4 (<= v382 v225)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v399)))
(declare-const goal6 Bool) (assert (= goal6 (<= v399 v218)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v400)))
(declare-const goal8 Bool) (assert (= goal8 (<= v400 v225)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v403)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v408)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v411)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v419)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v420)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v421)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v423)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v425)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v426)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v427)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v429)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v431)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v432)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v433)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v434)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v436)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v437)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v440)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v441)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v443)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v482)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v483)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v484)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v485)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v486)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v487)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v491)))
(declare-const goal36 Bool) (assert (= goal36 (<= v491 v79_state_b1)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v492)))
(declare-const goal38 Bool) (assert (= goal38 (<= v492 v83_state_b2)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v508)))
(declare-const goal40 Bool) (assert (= goal40 (<= v508 v79_state_b1)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v509)))
(declare-const goal42 Bool) (assert (= goal42 (<= v509 v83_state_b2)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v510)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v511)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v512)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v513)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v515)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
