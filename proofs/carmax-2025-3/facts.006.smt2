; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (e4 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real) (m4 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3 e4) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3) (<= 0.0 e4 m4))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))) (<= 0.0 r4 m4) (<= (- e4 (/ 1.0 100.0)) r4 (+ e4 (/ 1.0 100.0))))))
; The values.
(declare-const v24_input_pool_end Real)
(declare-const v55_state_a1 Real)
(declare-const v59_state_a2a Real)
(declare-const v63_state_a2b Real)
(declare-const v64_state_a2b_interest_arrears Real)
(declare-const v67_state_a3 Real)
(declare-const v68_state_a3_interest_arrears Real)
(declare-const v71_state_a4 Real)
(declare-const v72_state_a4_interest_arrears Real)
(declare-const v75_state_b Real)
(declare-const v94 Real)
(define-fun v96 () Bool (<= 739812.0 v94)) ; a1.matured
(define-fun v98 () Bool (<= 740574.0 v94)) ; a2a.matured
(define-fun v100 () Bool (<= 741273.0 v94)) ; a3.matured
(define-fun v102 () Bool (<= 741457.0 v94)) ; a4.matured
(define-fun v104 () Bool (<= 741518.0 v94)) ; b.matured
(declare-const v131 Real) ; asset_reviewer.due
(declare-const v145 Real) ; a1.interest.due
(declare-const v155 Real) ; a2a.interest.due
(declare-const v165 Real) ; a2b.interest.accrued
(declare-const v167 Real) (assert (= v167 (+ v165 v64_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v175 Real) ; a3.interest.accrued
(declare-const v177 Real) (assert (= v177 (+ v175 v68_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v185 Real) ; a4.interest.accrued
(declare-const v187 Real) (assert (= v187 (+ v185 v72_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v197 Real) ; b.interest.due
(declare-const v207 Real) ; c.interest.due
(declare-const v228 Real) ; available after clause 1
(declare-const v253 Real) ; reserve after clause D6
(declare-const v297 Real)
(declare-const v303 Real)
(declare-const v304 Real)
(declare-const v305 Real) (assert (and (<= v305 v131) (<= v305 v304) (or (>= v305 v131) (>= v305 v304)))) ; paid to asset_reviewer at clause 2
(declare-const v308 Real) (assert (= v308 (- v297 v305)))
(declare-const v309 Real) (assert (= v309 (- v303 v308))) ; paid at clause 2
(declare-const v310 Real) (assert (and (<= v310 v309) (<= v310 v228) (or (>= v310 v309) (>= v310 v228))))
(declare-const v311 Real) (assert (= v311 (- v309 v310)))
(declare-const v312 Real) (assert (= v312 (- v228 v310))) ; available after clause 2
(declare-const v316 Real) (assert (= v316 (- v253 v311))) ; reserve after clause 2
(declare-const v334 Real) (assert (= v334 (+ v312 v316)))
(declare-const v355 Real) (assert (= v355 (+ v145 v155)))
(declare-const v356 Real) (assert (= v356 (+ v355 v167)))
(declare-const v357 Real) (assert (= v357 (+ v356 v177)))
(declare-const v358 Real) (assert (= v358 (+ v357 v187))) ; due at clause 3
(declare-const v359 Real) (assert (and (<= v359 v358) (<= v359 v334) (or (>= v359 v358) (>= v359 v334)))) ; paid at clause 3
(declare-const v366 Real)
(declare-const v367 Real)
(declare-const v368 Real)
(declare-const v369 Real)
(declare-const v370 Real)
(declare-const v506 Real) ; paid to a1.interest at clause 3
(declare-const v507 Real) ; paid to a2a.interest at clause 3
(declare-const v508 Real) ; paid to a2b.interest at clause 3
(declare-const v509 Real) ; paid to a3.interest at clause 3
(declare-const v510 Real) ; paid to a4.interest at clause 3
(declare-const v536 Real) (assert (and (<= v536 v359) (<= v536 v312) (or (>= v536 v359) (>= v536 v312))))
(declare-const v537 Real) (assert (= v537 (- v359 v536)))
(declare-const v538 Real) (assert (= v538 (- v312 v536))) ; available after clause 3
(declare-const v542 Real) (assert (= v542 (- v316 v537))) ; reserve after clause 3
(declare-const v572 Real) (assert (= v572 (+ v55_state_a1 v59_state_a2a)))
(declare-const v573 Real) (assert (= v573 (+ v572 v63_state_a2b)))
(declare-const v574 Real) (assert (= v574 (+ v573 v67_state_a3)))
(declare-const v575 Real) (assert (= v575 (+ v574 v71_state_a4))) ; class_a
(declare-const v576 Real) ; pool
(declare-const v577 Real) (assert (= v577 (- v575 v576)))
(declare-const v579 Real) (assert (= v579 (ite v96 v55_state_a1 0.0)))
(declare-const v581 Real) (assert (= v581 (ite v98 v59_state_a2a 0.0)))
(declare-const v582 Real) (assert (= v582 (+ v579 v581)))
(declare-const v583 Real) (assert (= v583 (ite v98 v63_state_a2b 0.0)))
(declare-const v584 Real) (assert (= v584 (+ v582 v583)))
(declare-const v586 Real) (assert (= v586 (ite v100 v67_state_a3 0.0)))
(declare-const v587 Real) (assert (= v587 (+ v584 v586)))
(declare-const v589 Real) (assert (= v589 (ite v102 v71_state_a4 0.0)))
(declare-const v590 Real) (assert (= v590 (+ v587 v589))) ; class_a_matured
(declare-const v591 Real) (assert (and (>= v591 v577) (>= v591 v590) (or (<= v591 v577) (<= v591 v590)))) ; due at clause 4
(declare-const v594 Real) (assert (= v594 (+ v538 v542)))
(declare-const v595 Real) (assert (and (<= v595 v591) (<= v595 v594) (or (>= v595 v591) (>= v595 v594)))) ; paid to principal at clause 4
(declare-const v596 Real) (assert (and (<= v596 v595) (<= v596 v538) (or (>= v596 v595) (>= v596 v538))))
(declare-const v597 Real) (assert (= v597 (- v595 v596)))
(declare-const v598 Real) (assert (= v598 (- v538 v596))) ; available after clause 4
(declare-const v602 Real) (assert (= v602 (- v542 v597))) ; reserve after clause 4
(declare-const v614 Real) (assert (= v614 (+ v598 v602)))
(declare-const v619 Real) (assert (and (<= v619 v197) (<= v619 v614) (or (>= v619 v197) (>= v619 v614)))) ; paid to b.interest at clause 5
(declare-const v625 Real) (assert (and (<= v625 v619) (<= v625 v598) (or (>= v625 v619) (>= v625 v598))))
(declare-const v626 Real) (assert (= v626 (- v619 v625)))
(declare-const v627 Real) (assert (= v627 (- v598 v625))) ; available after clause 5
(declare-const v631 Real) (assert (= v631 (- v602 v626))) ; reserve after clause 5
(declare-const v642 Real) (assert (= v642 (+ v575 v75_state_b))) ; through_b
(declare-const v643 Real) (assert (= v643 (- v642 v576)))
(declare-const v645 Real) (assert (= v645 (ite v104 v642 v643)))
(declare-const v646 Real) (assert (= v646 (- v645 v591)))
(declare-const v647 Real) (assert (and (>= v647 v646) (>= v647 0.0) (or (<= v647 v646) (<= v647 0.0)))) ; due at clause 6
(declare-const v650 Real) (assert (= v650 (+ v627 v631)))
(declare-const v652 Real) (assert (and (<= v652 v647) (<= v652 v650) (or (>= v652 v647) (>= v652 v650)))) ; paid to principal at clause 6
(declare-const v653 Real) (assert (= v653 (+ v595 v652))) ; principal after clause 6
(declare-const v654 Real) (assert (and (<= v654 v652) (<= v654 v627) (or (>= v654 v652) (>= v654 v627))))
(declare-const v655 Real) (assert (= v655 (- v652 v654)))
(declare-const v656 Real) (assert (= v656 (- v627 v654))) ; available after clause 6
(declare-const v660 Real) (assert (= v660 (- v631 v655))) ; reserve after clause 6
(declare-const v672 Real) (assert (= v672 (+ v656 v660)))
(declare-const v677 Real) (assert (and (<= v677 v207) (<= v677 v672) (or (>= v677 v207) (>= v677 v672)))) ; paid to c.interest at clause 7
(declare-const v683 Real) (assert (and (<= v683 v677) (<= v683 v656) (or (>= v683 v677) (>= v683 v656))))
(define-fun v3581 () Bool (<= 0.0 v24_input_pool_end))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v576 v24_input_pool_end))
(assert (shares_sum_5 v359 v366 v367 v368 v369 v370 v145 v155 v167 v177 v187))
(assert (pro_rata_share v366 v145 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v367 v155 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v368 v167 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v369 v177 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v370 v187 v359 (+ v145 v155 v167 v177 v187)))
(assert (split_sum_5_largest_remainder_1_100 v359 v506 v507 v508 v509 v510))
(assert (split_5_largest_remainder_1_100 v359 v506 v507 v508 v509 v510 v366 v367 v368 v369 v370 v145 v155 v167 v177 v187))
; What is given.
(assert v3581)
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v24_input_pool_end))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v94))
(assert (<= 0.0 v131))
(assert (<= 0.0 v145))
(assert (<= v366 v145))
(assert (<= v506 v145))
(assert (<= 0.0 v155))
(assert (<= v367 v155))
(assert (<= v507 v155))
(assert (<= 0.0 v165))
(assert (<= 0.0 v167))
(assert (<= v368 v167))
(assert (<= 0.0 v175))
(assert (<= 0.0 v177))
(assert (<= v369 v177))
(assert (<= 0.0 v185))
(assert (<= 0.0 v187))
(assert (<= v370 v187))
(assert (<= 0.0 v197))
(assert (<= 0.0 v207))
(assert (<= 0.0 v228))
(assert (<= 0.0 v253))
(assert (<= 0.0 v297))
(assert (<= 0.0 v303))
(assert (<= 0.0 v304))
(assert (<= 0.0 v305))
(assert (<= 0.0 v308))
(assert (<= v308 0.0))
(assert (<= 0.0 v309))
(assert (<= 0.0 v310))
(assert (<= 0.0 v311))
(assert (<= 0.0 v312))
(assert (<= 0.0 v316))
(assert (<= 0.0 v334))
(assert (<= 0.0 v355))
(assert (<= 0.0 v356))
(assert (<= 0.0 v357))
(assert (<= 0.0 v358))
(assert (<= 0.0 v359))
(assert (<= 0.0 v366))
(assert (<= 0.0 v367))
(assert (<= 0.0 v368))
(assert (<= 0.0 v369))
(assert (<= 0.0 v370))
(assert (<= 0.0 v506))
(assert (<= 0.0 v507))
(assert (<= 0.0 v508))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v508 v167)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v509)))
(declare-const goal2 Bool) (assert (= goal2 (<= v509 v177)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v510)))
(declare-const goal4 Bool) (assert (= goal4 (<= v510 v187)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v536)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v537)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v538)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v542)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v572)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v573)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v574)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v575)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v576)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v579)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v581)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v582)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v583)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v584)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v586)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v587)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v589)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v590)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v591)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v594)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v595)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v596)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v597)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v598)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v602)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v614)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v619)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v625)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v626)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v627)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v631)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v642)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v647)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v650)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v652)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v653)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v654)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v655)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v656)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v660)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v672)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v677)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v683)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
