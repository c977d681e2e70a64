; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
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
(declare-const v42_input_pool_end Real)
(declare-const v53_input_servicer_termination_event Bool)
(declare-const v58_state_reserve Real)
(declare-const v69_state_trustee_arrears Real)
(declare-const v71_state_owner_trustee_arrears Real)
(declare-const v73_state_asset_reviewer_arrears Real)
(declare-const v75_state_a1 Real)
(declare-const v76_state_a1_interest_arrears Real)
(declare-const v79_state_a2a Real)
(declare-const v80_state_a2a_interest_arrears Real)
(declare-const v83_state_a2b Real)
(declare-const v84_state_a2b_interest_arrears Real)
(declare-const v87_state_a3 Real)
(declare-const v88_state_a3_interest_arrears Real)
(declare-const v108_state_servicer_terminated Bool)
(declare-const v113 Real) ; available before the first step
(define-fun v119 () Bool (or v53_input_servicer_termination_event v108_state_servicer_terminated)) ; servicer_terminated
(declare-const v140 Real)
(declare-const v141 Real)
(declare-const v143 Real)
(declare-const v164 Real) ; sponsor.due
(declare-const v165 Real) ; trustee.accrued
(declare-const v167 Real) (assert (= v167 (+ v165 v69_state_trustee_arrears))) ; trustee.due
(declare-const v168 Real) ; owner_trustee.accrued
(declare-const v170 Real) (assert (= v170 (+ v168 v71_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v171 Real) ; asset_reviewer.accrued
(declare-const v173 Real) (assert (= v173 (+ v171 v73_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v180 Real) ; a1.interest.accrued
(declare-const v182 Real) (assert (= v182 (+ v180 v76_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v189 Real) ; a2a.interest.accrued
(declare-const v191 Real) (assert (= v191 (+ v189 v80_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v199 Real) ; a2b.interest.accrued
(declare-const v201 Real) (assert (= v201 (+ v199 v84_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v208 Real) ; a3.interest.accrued
(declare-const v210 Real) (assert (= v210 (+ v208 v88_state_a3_interest_arrears))) ; a3.interest.due
(define-fun v251 () Bool (not v119))
(declare-const v253 Real)
(declare-const v254 Real)
(declare-const v255 Real)
(declare-const v256 Real) (assert (and (<= v256 v254) (<= v256 v255) (or (>= v256 v254) (>= v256 v255))))
(declare-const v281 Real) (assert (= v281 (+ v256 v164))) ; due at clause 1
(declare-const v282 Real) (assert (and (<= v282 v281) (<= v282 v253) (or (>= v282 v281) (>= v282 v253))))
(declare-const v286 Real)
(declare-const v287 Real)
(declare-const v303 Real)
(declare-const v304 Real) ; paid to sponsor at clause 1
(declare-const v305 Real) (assert (= v305 (ite v251 v303 0.0)))
(declare-const v306 Real) (assert (and (<= v306 v254) (<= v306 v305) (or (>= v306 v254) (>= v306 v305))))
(declare-const v331 Real) (assert (= v331 (- v303 v306)))
(declare-const v332 Real) (assert (= v332 (- v282 v331))) ; paid at clause 1
(declare-const v334 Real) (assert (and (<= v334 v332) (<= v334 v113) (or (>= v334 v332) (>= v334 v113))))
(declare-const v335 Real) (assert (= v335 (- v332 v334)))
(declare-const v336 Real) (assert (= v336 (- v113 v334))) ; available after clause 1
(declare-const v339 Real) (assert (= v339 (- v58_state_reserve v335))) ; reserve after clause 1
(declare-const v360 Real) (assert (= v360 (+ v336 v339)))
(declare-const v361 Real) (assert (= v361 (- 100000.0 v141)))
(declare-const v362 Real) (assert (and (>= v362 v361) (>= v362 0.0) (or (<= v362 v361) (<= v362 0.0))))
(declare-const v363 Real) (assert (and (<= v363 v167) (<= v363 v362) (or (>= v363 v167) (>= v363 v362))))
(declare-const v366 Real) (assert (= v366 (- 100000.0 v140)))
(declare-const v367 Real) (assert (and (>= v367 v366) (>= v367 0.0) (or (<= v367 v366) (<= v367 0.0))))
(declare-const v368 Real) (assert (and (<= v368 v170) (<= v368 v367) (or (>= v368 v170) (>= v368 v367))))
(declare-const v371 Real) (assert (= v371 (- 200000.0 v143)))
(declare-const v372 Real) (assert (and (>= v372 v371) (>= v372 0.0) (or (<= v372 v371) (<= v372 0.0))))
(declare-const v373 Real) (assert (and (<= v373 v173) (<= v373 v372) (or (>= v373 v173) (>= v373 v372))))
(declare-const v376 Real) (assert (= v376 (+ v363 v368)))
(declare-const v377 Real) (assert (= v377 (+ v376 v373))) ; due at clause 2
(declare-const v378 Real) (assert (and (<= v378 v377) (<= v378 v360) (or (>= v378 v377) (>= v378 v360))))
(declare-const v383 Real)
(declare-const v384 Real)
(declare-const v385 Real)
(declare-const v445 Real)
(declare-const v446 Real)
(declare-const v447 Real)
(declare-const v448 Real) (assert (and (<= v448 v362) (<= v448 v445) (or (>= v448 v362) (>= v448 v445))))
(declare-const v449 Real) (assert (and (<= v449 v167) (<= v449 v448) (or (>= v449 v167) (>= v449 v448)))) ; paid to trustee at clause 2
(declare-const v452 Real) (assert (= v452 (- v445 v449)))
(declare-const v453 Real) (assert (= v453 (- v378 v452)))
(declare-const v454 Real) (assert (and (<= v454 v367) (<= v454 v446) (or (>= v454 v367) (>= v454 v446))))
(declare-const v455 Real) (assert (and (<= v455 v170) (<= v455 v454) (or (>= v455 v170) (>= v455 v454)))) ; paid to owner_trustee at clause 2
(declare-const v456 Real) (assert (= v456 (- v170 v455))) ; owner_trustee still owed after clause 2
(declare-const v458 Real) (assert (= v458 (- v446 v455)))
(declare-const v459 Real) (assert (= v459 (- v453 v458)))
(declare-const v460 Real) (assert (and (<= v460 v372) (<= v460 v447) (or (>= v460 v372) (>= v460 v447))))
(declare-const v461 Real) (assert (and (<= v461 v173) (<= v461 v460) (or (>= v461 v173) (>= v461 v460)))) ; paid to asset_reviewer at clause 2
(declare-const v462 Real) (assert (= v462 (- v173 v461))) ; asset_reviewer still owed after clause 2
(declare-const v464 Real) (assert (= v464 (- v447 v461)))
(declare-const v465 Real) (assert (= v465 (- v459 v464))) ; paid at clause 2
(declare-const v466 Real) (assert (and (<= v466 v465) (<= v466 v336) (or (>= v466 v465) (>= v466 v336))))
(declare-const v467 Real) (assert (= v467 (- v465 v466)))
(declare-const v468 Real) (assert (= v468 (- v336 v466))) ; available after clause 2
(declare-const v472 Real) (assert (= v472 (- v339 v467))) ; reserve after clause 2
(declare-const v494 Real) (assert (= v494 (+ v468 v472)))
(declare-const v511 Real) (assert (= v511 (+ v182 v191)))
(declare-const v512 Real) (assert (= v512 (+ v511 v201)))
(declare-const v513 Real) (assert (= v513 (+ v512 v210))) ; due at clause 3
(declare-const v514 Real) (assert (and (<= v514 v513) (<= v514 v494) (or (>= v514 v513) (>= v514 v494)))) ; paid at clause 3
(declare-const v520 Real)
(declare-const v521 Real)
(declare-const v522 Real)
(declare-const v523 Real)
(declare-const v617 Real) ; paid to a1.interest at clause 3
(declare-const v618 Real) ; paid to a2a.interest at clause 3
(declare-const v619 Real) ; paid to a2b.interest at clause 3
(declare-const v620 Real) ; paid to a3.interest at clause 3
(declare-const v641 Real) (assert (and (<= v641 v514) (<= v641 v468) (or (>= v641 v514) (>= v641 v468))))
(declare-const v642 Real) (assert (= v642 (- v514 v641)))
(declare-const v643 Real) (assert (= v643 (- v468 v641))) ; available after clause 3
(declare-const v647 Real) (assert (= v647 (- v472 v642))) ; reserve after clause 3
(declare-const v673 Real) (assert (= v673 (+ v75_state_a1 v79_state_a2a)))
(declare-const v674 Real) (assert (= v674 (+ v673 v83_state_a2b)))
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v676 Real) ; pool
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v676 v42_input_pool_end))
(assert (shares_sum_2 v282 v286 v287 v256 v164))
(assert (pro_rata_share v286 v256 v282 (+ v256 v164)))
(assert (pro_rata_share v287 v164 v282 (+ v256 v164)))
(assert (split_sum_2_largest_remainder_1_100 v282 v303 v304))
(assert (split_2_largest_remainder_1_100 v282 v303 v304 v286 v287 v256 v164))
(assert (shares_sum_3 v378 v383 v384 v385 v363 v368 v373))
(assert (pro_rata_share v383 v363 v378 (+ v363 v368 v373)))
(assert (pro_rata_share v384 v368 v378 (+ v363 v368 v373)))
(assert (pro_rata_share v385 v373 v378 (+ v363 v368 v373)))
(assert (split_sum_3_largest_remainder_1_100 v378 v445 v446 v447))
(assert (split_3_largest_remainder_1_100 v378 v445 v446 v447 v383 v384 v385 v363 v368 v373))
(assert (shares_sum_4 v514 v520 v521 v522 v523 v182 v191 v201 v210))
(assert (pro_rata_share v520 v182 v514 (+ v182 v191 v201 v210)))
(assert (pro_rata_share v521 v191 v514 (+ v182 v191 v201 v210)))
(assert (pro_rata_share v522 v201 v514 (+ v182 v191 v201 v210)))
(assert (pro_rata_share v523 v210 v514 (+ v182 v191 v201 v210)))
(assert (split_sum_4_largest_remainder_1_100 v514 v617 v618 v619 v620))
(assert (split_4_largest_remainder_1_100 v514 v617 v618 v619 v620 v520 v521 v522 v523 v182 v191 v201 v210))
; What is given.
(assert v3107)
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v69_state_trustee_arrears))
(assert (<= 0.0 v71_state_owner_trustee_arrears))
(assert (<= 0.0 v73_state_asset_reviewer_arrears))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v76_state_a1_interest_arrears))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v80_state_a2a_interest_arrears))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v84_state_a2b_interest_arrears))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v42_input_pool_end))
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v69_state_trustee_arrears))
(assert (<= 0.0 v71_state_owner_trustee_arrears))
(assert (<= 0.0 v73_state_asset_reviewer_arrears))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v76_state_a1_interest_arrears))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v80_state_a2a_interest_arrears))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v84_state_a2b_interest_arrears))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v113))
(assert (<= 0.0 v140))
(assert (<= 0.0 v141))
(assert (<= 0.0 v143))
(assert (<= 0.0 v164))
(assert (<= v287 v164))
(assert (<= v304 v164))
(assert (<= 0.0 v165))
(assert (<= 0.0 v167))
(assert (<= 0.0 v168))
(assert (<= 0.0 v170))
(assert (<= 0.0 v171))
(assert (<= 0.0 v173))
(assert (<= 0.0 v180))
(assert (<= 0.0 v182))
(assert (<= 0.0 v189))
(assert (<= 0.0 v191))
(assert (<= 0.0 v199))
(assert (<= 0.0 v201))
(assert (<= 0.0 v208))
(assert (<= 0.0 v210))
(assert (<= 0.0 v253))
(assert (<= 0.0 v254))
(assert (<= 0.0 v255))
(assert (<= 0.0 v256))
(assert (<= v286 v256))
(assert (<= v303 v256))
(assert (<= 0.0 v281))
(assert (<= 0.0 v282))
(assert (<= 0.0 v286))
(assert (<= 0.0 v287))
(assert (<= 0.0 v303))
(assert (<= 0.0 v304))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= 0.0 v331))
(assert (<= v331 0.0))
(assert (<= 0.0 v332))
(assert (<= 0.0 v334))
(assert (<= 0.0 v335))
(assert (<= 0.0 v336))
(assert (<= 0.0 v339))
(assert (<= 0.0 v360))
(assert (<= 0.0 v362))
(assert (<= 0.0 v363))
(assert (<= v383 v363))
(assert (<= v445 v363))
(assert (<= 0.0 v367))
(assert (<= 0.0 v368))
(assert (<= v384 v368))
(assert (<= v446 v368))
(assert (<= 0.0 v372))
(assert (<= 0.0 v373))
(assert (<= v385 v373))
(assert (<= v447 v373))
(assert (<= 0.0 v376))
(assert (<= 0.0 v377))
(assert (<= 0.0 v378))
(assert (<= 0.0 v383))
(assert (<= 0.0 v384))
(assert (<= 0.0 v385))
(assert (<= 0.0 v445))
(assert (<= 0.0 v446))
(assert (<= 0.0 v447))
(assert (<= 0.0 v448))
(assert (<= 0.0 v449))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v452)))
(declare-const goal1 Bool) (assert (= goal1 (<= v452 0.0)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v453)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v454)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v455)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v456)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v458)))
(declare-const goal7 Bool) (assert (= goal7 (<= v458 0.0)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v459)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v460)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v461)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v462)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v464)))
(declare-const goal13 Bool) (assert (= goal13 (<= v464 0.0)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v465)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v466)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v467)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v468)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v472)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v494)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v511)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v512)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v513)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v514)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v520)))
(declare-const goal25 Bool) (assert (= goal25 (<= v520 v182)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v521)))
(declare-const goal27 Bool) (assert (= goal27 (<= v521 v191)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v522)))
(declare-const goal29 Bool) (assert (= goal29 (<= v522 v201)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v523)))
(declare-const goal31 Bool) (assert (= goal31 (<= v523 v210)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v617)))
(declare-const goal33 Bool) (assert (= goal33 (<= v617 v182)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v618)))
(declare-const goal35 Bool) (assert (= goal35 (<= v618 v191)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v619)))
(declare-const goal37 Bool) (assert (= goal37 (<= v619 v201)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v620)))
(declare-const goal39 Bool) (assert (= goal39 (<= v620 v210)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v641)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v642)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v643)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v647)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v673)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v674)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v675)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v676)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
