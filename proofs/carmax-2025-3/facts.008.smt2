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
(declare-const v18_calendar_new_year Bool)
(declare-const v19_calendar_date Real)
(define-fun v21 () Bool (<= 739455.0 v19_calendar_date))
(declare-const v22_last_date Real)
(define-fun v23 () Bool (<= v22_last_date v19_calendar_date))
(declare-const v24_calendar_scheduled_date Real)
(define-fun v25 () Bool (<= 739455.0 v24_calendar_scheduled_date))
(declare-const v26_last_scheduled_date Real)
(define-fun v27 () Bool (<= v26_last_scheduled_date v24_calendar_scheduled_date))
(declare-const v33_input_pool_begin Real)
(declare-const v34_input_pool_end Real)
(declare-const v37_input_days_30_360 Real)
(declare-const v39_input_unrecoverable_advances_due Real)
(declare-const v40_input_unrelated_amounts_due Real)
(declare-const v41_input_successor_servicer_due Real)
(declare-const v44_input_asset_reviewer_due Real)
(declare-const v47_input_servicer_replaced Bool)
(declare-const v53_state_transition_cap_used Real)
(declare-const v54_state_review_cap_used Real)
(declare-const v56_state_servicer_arrears Real)
(declare-const v58_state_advances_arrears Real)
(declare-const v60_state_unrelated_amounts_arrears Real)
(declare-const v62_state_successor_servicer_arrears Real)
(declare-const v64_state_successor_other_costs_arrears Real)
(declare-const v66_state_successor_extra_fee_arrears Real)
(declare-const v68_state_asset_reviewer_arrears Real)
(declare-const v74_state_a1 Real)
(declare-const v78_state_a2a Real)
(declare-const v82_state_a2b Real)
(declare-const v86_state_a3 Real)
(declare-const v90_state_a4 Real)
(declare-const v94_state_b Real)
(declare-const v98_state_c Real)
(declare-const v99_state_c_interest_arrears Real)
(declare-const v102_state_d Real)
(declare-const v103_state_d_interest_arrears Real)
(declare-const v112 Real) ; available before the first step
(declare-const v113 Real) ; reserve before the first step
(declare-const v125 Real) (assert (= v125 (+ v74_state_a1 v78_state_a2a)))
(declare-const v126 Real) (assert (= v126 (+ v125 v82_state_a2b)))
(declare-const v127 Real) (assert (= v127 (+ v126 v86_state_a3)))
(declare-const v128 Real) (assert (= v128 (+ v127 v90_state_a4))) ; class_a
(declare-const v129 Real) (assert (= v129 (+ v128 v94_state_b))) ; through_b
(declare-const v130 Real) (assert (= v130 (+ v129 v98_state_c))) ; through_c
(declare-const v131 Real) (assert (= v131 (+ v130 v102_state_d))) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(declare-const v187 Real) ; due at clause 3
(declare-const v196 Real) ; b.interest.due
(declare-const v201 Real)
(declare-const v203 Real)
(declare-const v204 Real) (assert (= v204 (+ v201 v203))) ; c.interest.accrued
(declare-const v206 Real) (assert (= v206 (+ v204 v99_state_c_interest_arrears))) ; c.interest.due
(declare-const v208 Real) (assert (= v208 (* (/ 261.0 5000.0) v37_input_days_30_360)))
(declare-const v209 Real) (assert (= v209 (* (/ 1.0 360.0) v208)))
(declare-const v210 Real)
(declare-const v211 Real)
(declare-const v212 Real)
(declare-const v213 Real)
(declare-const v214 Real) (assert (= v214 (+ v211 v213))) ; d.interest.accrued
(declare-const v216 Real) (assert (= v216 (+ v214 v103_state_d_interest_arrears))) ; d.interest.due
(declare-const v219 Real) (assert (= v219 (* (/ 1.0 100.0) v33_input_pool_begin)))
(declare-const v221 Real) (assert (= v221 (* (/ 1.0 12.0) v219))) ; servicer.accrued
(declare-const v222 Real) ; servicer.accrued
(declare-const v224 Real) (assert (= v224 (+ v222 v56_state_servicer_arrears))) ; servicer.due
(declare-const v225 Real) ; advances.accrued
(declare-const v227 Real) (assert (= v227 (+ v225 v58_state_advances_arrears))) ; advances.due
(declare-const v229 Real) ; unrelated_amounts.accrued
(declare-const v231 Real) (assert (= v231 (+ v229 v60_state_unrelated_amounts_arrears))) ; unrelated_amounts.due
(declare-const v234 Real) ; successor_servicer.accrued
(declare-const v236 Real) (assert (= v236 (+ v234 v62_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v237 Real) ; successor_other_costs.accrued
(declare-const v239 Real) (assert (= v239 (+ v237 v64_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v241 Real) ; successor_extra_fee.accrued
(declare-const v243 Real) (assert (= v243 (+ v241 v66_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v245 Real) ; asset_reviewer.accrued
(declare-const v247 Real) (assert (= v247 (+ v245 v68_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v249 Real)
(define-fun v250 () Bool (<= v249 v133))
(define-fun v251 () Bool (and v132 v250)) ; notes_can_be_retired
(declare-const v252 Real) (assert (and (>= v252 v19_calendar_date) (>= v252 v24_calendar_scheduled_date) (or (<= v252 v19_calendar_date) (<= v252 v24_calendar_scheduled_date))))
(define-fun v254 () Bool (<= 739812.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740574.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741273.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741457.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741518.0 v252)) ; b.matured
(define-fun v264 () Bool (<= 741547.0 v252)) ; c.matured
(define-fun v266 () Bool (<= 741945.0 v252)) ; d.matured
(declare-const v268 Real) (assert (= v268 (ite v18_calendar_new_year 0.0 v54_state_review_cap_used)))
(declare-const v277 Real) (assert (and (<= v277 v224) (<= v277 v112) (or (>= v277 v224) (>= v277 v112)))) ; paid to servicer at clause 1
(declare-const v278 Real) (assert (= v278 (- v224 v277))) ; servicer still owed after clause 1
(declare-const v279 Real) (assert (= v279 (- v112 v277)))
(declare-const v280 Real) (assert (and (<= v280 v227) (<= v280 v279) (or (>= v280 v227) (>= v280 v279)))) ; paid to advances at clause 1
(declare-const v282 Real) (assert (= v282 (- v279 v280)))
(declare-const v283 Real) (assert (and (<= v283 v231) (<= v283 v282) (or (>= v283 v231) (>= v283 v282)))) ; paid to unrelated_amounts at clause 1
(declare-const v286 Real) (assert (= v286 (+ v277 v280)))
(declare-const v287 Real) (assert (= v287 (+ v286 v283))) ; paid at clause 1
(declare-const v288 Real) (assert (= v288 (- v112 v287))) ; available after clause 1
(declare-const v313 Real) (assert (= v313 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v314 Real) (assert (and (<= v314 v278) (<= v314 v313) (or (>= v314 v278) (>= v314 v313)))) ; paid to servicer at clause 1
(declare-const v317 Real) (assert (= v317 (- v113 v314))) ; reserve after clause 1
(declare-const v327 Real) ; pool
(define-fun v328 () Bool (= v327 0.0))
(declare-const v330 Real) (assert (= v330 (ite v328 v317 0.0))) ; paid to available at clause definition of Reserve Account Draw Amount
(declare-const v331 Real) (assert (= v331 (+ v288 v330))) ; available after clause definition of Reserve Account Draw Amount
(declare-const v333 Real) (assert (= v333 (- v317 v330))) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v341 Real) (assert (= v341 (+ v331 v333)))
(declare-const v342 Real) (assert (= v342 (- 175000.0 v53_state_transition_cap_used)))
(declare-const v343 Real) (assert (and (>= v343 v342) (>= v343 0.0) (or (<= v343 v342) (<= v343 0.0))))
(declare-const v344 Real) (assert (and (<= v344 v236) (<= v344 v343) (or (>= v344 v236) (>= v344 v343))))
(declare-const v347 Real) (assert (= v347 (- 175000.0 v268)))
(declare-const v348 Real) (assert (and (>= v348 v347) (>= v348 0.0) (or (<= v348 v347) (<= v348 0.0))))
(declare-const v349 Real) (assert (and (<= v349 v247) (<= v349 v348) (or (>= v349 v247) (>= v349 v348))))
(declare-const v352 Real) (assert (= v352 (+ v344 v349))) ; due at clause 2
(declare-const v353 Real) (assert (and (<= v353 v352) (<= v353 v341) (or (>= v353 v352) (>= v353 v341))))
(declare-const v357 Real)
(declare-const v358 Real)
(declare-const v374 Real)
(declare-const v375 Real)
(declare-const v376 Real) (assert (and (<= v376 v343) (<= v376 v374) (or (>= v376 v343) (>= v376 v374))))
(declare-const v377 Real) (assert (and (<= v377 v236) (<= v377 v376) (or (>= v377 v236) (>= v377 v376)))) ; paid to successor_servicer at clause 2
(declare-const v378 Real) (assert (= v378 (- v236 v377))) ; successor_servicer still owed after clause 2
(declare-const v380 Real) (assert (= v380 (- v374 v377)))
(declare-const v381 Real) (assert (= v381 (- v353 v380)))
(declare-const v382 Real) (assert (and (<= v382 v348) (<= v382 v375) (or (>= v382 v348) (>= v382 v375))))
(declare-const v383 Real) (assert (and (<= v383 v247) (<= v383 v382) (or (>= v383 v247) (>= v383 v382)))) ; paid to asset_reviewer at clause 2
(declare-const v384 Real) (assert (= v384 (- v247 v383))) ; asset_reviewer still owed after clause 2
(declare-const v386 Real) (assert (= v386 (- v375 v383)))
(declare-const v387 Real) (assert (= v387 (- v381 v386))) ; paid at clause 2
(declare-const v388 Real) (assert (and (<= v388 v387) (<= v388 v331) (or (>= v388 v387) (>= v388 v331))))
(declare-const v389 Real) (assert (= v389 (- v387 v388)))
(declare-const v390 Real) (assert (= v390 (- v331 v388))) ; available after clause 2
(declare-const v394 Real) (assert (= v394 (- v333 v389))) ; reserve after clause 2
(declare-const v412 Real) (assert (= v412 (+ v390 v394)))
(declare-const v433 Real) (assert (and (<= v433 v187) (<= v433 v412) (or (>= v433 v187) (>= v433 v412)))) ; paid at clause 3
(declare-const v610 Real) (assert (and (<= v610 v433) (<= v610 v390) (or (>= v610 v433) (>= v610 v390))))
(declare-const v611 Real) (assert (= v611 (- v433 v610)))
(declare-const v612 Real) (assert (= v612 (- v390 v610))) ; available after clause 3
(declare-const v616 Real) (assert (= v616 (- v394 v611))) ; reserve after clause 3
(declare-const v646 Real) (assert (= v646 (- v128 v327)))
(declare-const v648 Real) (assert (= v648 (ite v254 v74_state_a1 0.0)))
(declare-const v650 Real) (assert (= v650 (ite v256 v78_state_a2a 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v648 v650)))
(declare-const v652 Real) (assert (= v652 (ite v256 v82_state_a2b 0.0)))
(declare-const v653 Real) (assert (= v653 (+ v651 v652)))
(declare-const v655 Real) (assert (= v655 (ite v258 v86_state_a3 0.0)))
(declare-const v656 Real) (assert (= v656 (+ v653 v655)))
(declare-const v658 Real) (assert (= v658 (ite v260 v90_state_a4 0.0)))
(declare-const v659 Real) (assert (= v659 (+ v656 v658))) ; class_a_matured
(declare-const v660 Real) (assert (and (>= v660 v646) (>= v660 v659) (or (<= v660 v646) (<= v660 v659)))) ; priority_amount
(declare-const v663 Real) (assert (= v663 (+ v612 v616)))
(declare-const v664 Real) (assert (and (<= v664 v660) (<= v664 v663) (or (>= v664 v660) (>= v664 v663)))) ; paid to principal at clause 4
(declare-const v665 Real) (assert (and (<= v665 v664) (<= v665 v612) (or (>= v665 v664) (>= v665 v612))))
(declare-const v666 Real) (assert (= v666 (- v664 v665)))
(declare-const v667 Real) (assert (= v667 (- v612 v665))) ; available after clause 4
(declare-const v671 Real) (assert (= v671 (- v616 v666))) ; reserve after clause 4
(declare-const v683 Real) (assert (= v683 (+ v667 v671)))
(declare-const v688 Real) (assert (and (<= v688 v196) (<= v688 v683) (or (>= v688 v196) (>= v688 v683)))) ; paid to b.interest at clause 5
(declare-const v694 Real) (assert (and (<= v694 v688) (<= v694 v667) (or (>= v694 v688) (>= v694 v667))))
(declare-const v695 Real) (assert (= v695 (- v688 v694)))
(declare-const v696 Real) (assert (= v696 (- v667 v694))) ; available after clause 5
(declare-const v700 Real) (assert (= v700 (- v671 v695))) ; reserve after clause 5
(declare-const v711 Real) (assert (= v711 (- v129 v327)))
(declare-const v713 Real) (assert (= v713 (ite v262 v129 v711)))
(declare-const v714 Real) (assert (= v714 (- v713 v660)))
(declare-const v715 Real) (assert (and (>= v715 v714) (>= v715 0.0) (or (<= v715 v714) (<= v715 0.0)))) ; secondary_amount
(declare-const v718 Real) (assert (= v718 (+ v696 v700)))
(declare-const v720 Real) (assert (and (<= v720 v715) (<= v720 v718) (or (>= v720 v715) (>= v720 v718)))) ; paid to principal at clause 6
(declare-const v721 Real) (assert (= v721 (+ v664 v720))) ; principal after clause 6
(declare-const v722 Real) (assert (and (<= v722 v720) (<= v722 v696) (or (>= v722 v720) (>= v722 v696))))
(declare-const v723 Real) (assert (= v723 (- v720 v722)))
(declare-const v724 Real) (assert (= v724 (- v696 v722))) ; available after clause 6
(declare-const v728 Real) (assert (= v728 (- v700 v723))) ; reserve after clause 6
(declare-const v740 Real) (assert (= v740 (+ v724 v728)))
(declare-const v745 Real) (assert (and (<= v745 v206) (<= v745 v740) (or (>= v745 v206) (>= v745 v740)))) ; paid to c.interest at clause 7
(declare-const v751 Real) (assert (and (<= v751 v745) (<= v751 v724) (or (>= v751 v745) (>= v751 v724))))
(declare-const v752 Real) (assert (= v752 (- v745 v751)))
(declare-const v753 Real) (assert (= v753 (- v724 v751))) ; available after clause 7
(declare-const v757 Real) (assert (= v757 (- v728 v752))) ; reserve after clause 7
(declare-const v768 Real) (assert (= v768 (- v130 v327)))
(declare-const v770 Real) (assert (= v770 (ite v264 v130 v768)))
(declare-const v771 Real) (assert (= v771 (- v770 v660)))
(declare-const v772 Real) (assert (= v772 (- v771 v715)))
(declare-const v773 Real) (assert (and (>= v773 v772) (>= v773 0.0) (or (<= v773 v772) (<= v773 0.0)))) ; tertiary_amount
(declare-const v776 Real) (assert (= v776 (+ v753 v757)))
(declare-const v778 Real) (assert (and (<= v778 v773) (<= v778 v776) (or (>= v778 v773) (>= v778 v776)))) ; paid to principal at clause 8
(declare-const v779 Real) (assert (= v779 (+ v721 v778))) ; principal after clause 8
(declare-const v780 Real) (assert (and (<= v780 v778) (<= v780 v753) (or (>= v780 v778) (>= v780 v753))))
(declare-const v781 Real) (assert (= v781 (- v778 v780)))
(declare-const v782 Real) (assert (= v782 (- v753 v780))) ; available after clause 8
(declare-const v786 Real) (assert (= v786 (- v757 v781))) ; reserve after clause 8
(declare-const v798 Real) (assert (= v798 (+ v782 v786)))
(declare-const v803 Real) (assert (and (<= v803 v216) (<= v803 v798) (or (>= v803 v216) (>= v803 v798)))) ; paid to d.interest at clause 9
(declare-const v809 Real) (assert (and (<= v809 v803) (<= v809 v782) (or (>= v809 v803) (>= v809 v782))))
(declare-const v810 Real) (assert (= v810 (- v803 v809)))
(declare-const v811 Real) (assert (= v811 (- v782 v809))) ; available after clause 9
(declare-const v815 Real) (assert (= v815 (- v786 v810))) ; reserve after clause 9
(declare-const v826 Real) (assert (= v826 (- v131 v327)))
(declare-const v828 Real) (assert (= v828 (ite v266 v131 v826)))
(declare-const v829 Real) (assert (= v829 (- v828 v660)))
(declare-const v830 Real) (assert (= v830 (- v829 v715)))
(declare-const v831 Real) (assert (= v831 (- v830 v773)))
(declare-const v832 Real) (assert (and (>= v832 v831) (>= v832 0.0) (or (<= v832 v831) (<= v832 0.0)))) ; quaternary_amount
(declare-const v835 Real) (assert (= v835 (+ v811 v815)))
(declare-const v837 Real) (assert (and (<= v837 v832) (<= v837 v835) (or (>= v837 v832) (>= v837 v835)))) ; paid to principal at clause 10
(declare-const v838 Real) (assert (= v838 (+ v779 v837))) ; principal after clause 10
(declare-const v839 Real) (assert (and (<= v839 v837) (<= v839 v811) (or (>= v839 v837) (>= v839 v811))))
(declare-const v840 Real) (assert (= v840 (- v837 v839)))
(declare-const v841 Real) (assert (= v841 (- v811 v839))) ; available after clause 10
(declare-const v845 Real) (assert (= v845 (- v815 v840))) ; reserve after clause 10
(declare-const v858 Real) (assert (= v858 (ite v328 0.0 (/ 364324733.0 100.0)))) ; reserve_target
(declare-const v861 Real) (assert (= v861 (- v858 v845)))
(declare-const v862 Real) (assert (and (>= v862 v861) (>= v862 0.0) (or (<= v862 v861) (<= v862 0.0)))) ; due at clause 11
(declare-const v865 Real) (assert (and (<= v865 v862) (<= v865 v841) (or (>= v865 v862) (>= v865 v841)))) ; paid to reserve at clause 11
(declare-const v866 Real) (assert (= v866 (+ v845 v865))) ; reserve after clause 11
(declare-const v868 Real) (assert (= v868 (- v841 v865))) ; available after clause 11
(declare-const v880 Real) (assert (= v880 (+ v131 (/ 364324733.0 50.0))))
(declare-const v881 Real) (assert (= v881 (- v880 v327)))
(declare-const v882 Real) (assert (= v882 (+ v660 v715)))
(declare-const v883 Real) (assert (= v883 (+ v882 v773)))
(declare-const v884 Real) (assert (= v884 (+ v883 v832))) ; parity_principal
(declare-const v885 Real) (assert (= v885 (- v881 v884)))
(declare-const v886 Real) (assert (and (>= v886 v885) (>= v886 0.0) (or (<= v886 v885) (<= v886 0.0))))
(declare-const v887 Real) (assert (and (<= v887 v131) (<= v887 v886) (or (>= v887 v131) (>= v887 v886)))) ; regular_amount
(declare-const v888 Real) (assert (= v888 (- v131 v884)))
(declare-const v889 Real) (assert (and (<= v889 v887) (<= v889 v888) (or (>= v889 v887) (>= v889 v888)))) ; due at clause 12
(declare-const v893 Real) (assert (and (<= v893 v889) (<= v893 v868) (or (>= v893 v889) (>= v893 v868)))) ; paid to principal at clause 12
(declare-const v894 Real) (assert (= v894 (+ v838 v893))) ; principal after clause 12
(declare-const v895 Real) (assert (= v895 (- v868 v893))) ; available after clause 12
(declare-const v899 Real) (assert (= v899 (- v889 v893)))
(declare-const v906 Real) (assert (= v906 (- v131 v894))) ; principal_unfunded
(declare-const v910 Real) (assert (= v910 (+ v895 v866)))
(declare-const v913 Real) (assert (and (<= v913 v906) (<= v913 v910) (or (>= v913 v906) (>= v913 v910))))
(declare-const v914 Real) (assert (= v914 (ite v251 v913 0.0))) ; paid to principal at clause paragraph 2
(declare-const v915 Real) (assert (= v915 (+ v894 v914))) ; principal after clause paragraph 2
(declare-const v916 Real) (assert (and (<= v916 v914) (<= v916 v895) (or (>= v916 v914) (>= v916 v895))))
(declare-const v917 Real) (assert (= v917 (- v914 v916)))
(declare-const v918 Real) (assert (= v918 (- v895 v916))) ; available after clause paragraph 2
(declare-const v922 Real) (assert (= v922 (- v866 v917))) ; reserve after clause paragraph 2
(declare-const v934 Real) (assert (= v934 (+ v918 v922)))
(declare-const v937 Real) (assert (= v937 (+ v378 v239)))
(declare-const v938 Real) (assert (= v938 (+ v937 v243)))
(declare-const v939 Real) (assert (= v939 (+ v938 v384)))
(declare-const v1054 Real) (assert (= v1054 (ite v251 v934 0.0)))
(declare-const v1055 Real) (assert (and (<= v1055 v939) (<= v1055 v1054) (or (>= v1055 v939) (>= v1055 v1054)))) ; paid at clause paragraph 2
(declare-const v1061 Real)
(declare-const v1062 Real)
(declare-const v1063 Real)
(declare-const v1064 Real)
(declare-const v1158 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v1159 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v1160 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v1161 Real) ; paid to asset_reviewer at clause paragraph 2
(define-fun v4706 () Bool (<= 0.0 v33_input_pool_begin))
(define-fun v4707 () Bool (<= 0.0 v34_input_pool_end))
(define-fun v4715 () Bool (<= 0.0 v37_input_days_30_360))
(define-fun v4716 () Bool (<= v37_input_days_30_360 62.0))
(define-fun v4718 () Bool (<= 0.0 v39_input_unrecoverable_advances_due))
(define-fun v4719 () Bool (<= 0.0 v40_input_unrelated_amounts_due))
(define-fun v4720 () Bool (<= 0.0 v41_input_successor_servicer_due))
(define-fun v4723 () Bool (<= 0.0 v44_input_asset_reviewer_due))
; What is known of products, splits and rounding.
(assert (common_factor v210 v102_state_d 0.0 0.0 v209))
(assert (common_factor v210 v102_state_d v209 1.0 v209))
(assert (common_factor v210 v209 (* (/ 899.0 100000.0) v102_state_d) (/ 899.0 100000.0) v102_state_d))
(assert (common_factor v210 v209 v102_state_d 1.0 v102_state_d))
(assert (common_factor v212 v103_state_d_interest_arrears 0.0 0.0 v209))
(assert (common_factor v212 v103_state_d_interest_arrears v209 1.0 v209))
(assert (common_factor v212 v209 (* (/ 899.0 100000.0) v103_state_d_interest_arrears) (/ 899.0 100000.0) v103_state_d_interest_arrears))
(assert (common_factor v212 v209 v103_state_d_interest_arrears 1.0 v103_state_d_interest_arrears))
(assert (common_factor v210 v102_state_d v212 v103_state_d_interest_arrears v209))
(assert (common_fraction v210 v102_state_d v212 v103_state_d_interest_arrears v209))
(assert (rounded_half_up_1_100 v211 v210))
(assert (in_order_half_up_1_100 v211 v210 v102_state_d v102_state_d))
(assert (rounded_half_up_1_100 v213 v212))
(assert (in_order_half_up_1_100 v213 v212 v103_state_d_interest_arrears v103_state_d_interest_arrears))
(assert (rounded_half_up_1_100 v222 v221))
(assert (rounded_half_up_1_100 v225 v39_input_unrecoverable_advances_due))
(assert (rounded_half_up_1_100 v229 v40_input_unrelated_amounts_due))
(assert (rounded_half_up_1_100 v234 v41_input_successor_servicer_due))
(assert (rounded_half_up_1_100 v245 v44_input_asset_reviewer_due))
(assert (rounded_half_up_1_100 v327 v34_input_pool_end))
(assert (in_order_half_up_1_100 v211 v210 v213 v212))
(assert (shares_sum_2 v353 v357 v358 v344 v349))
(assert (pro_rata_share v357 v344 v353 (+ v344 v349)))
(assert (pro_rata_share v358 v349 v353 (+ v344 v349)))
(assert (split_sum_2_largest_remainder_1_100 v353 v374 v375))
(assert (split_2_largest_remainder_1_100 v353 v374 v375 v357 v358 v344 v349))
(assert (shares_sum_4 v1055 v1061 v1062 v1063 v1064 v378 v239 v243 v384))
(assert (pro_rata_share v1061 v378 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1062 v239 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1063 v243 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1064 v384 v1055 (+ v378 v239 v243 v384)))
(assert (split_sum_4_largest_remainder_1_100 v1055 v1158 v1159 v1160 v1161))
(assert (split_4_largest_remainder_1_100 v1055 v1158 v1159 v1160 v1161 v1061 v1062 v1063 v1064 v378 v239 v243 v384))
; What is given.
(assert v21)
(assert v23)
(assert v25)
(assert v27)
(assert v4706)
(assert v4707)
(assert v4715)
(assert v4716)
(assert v4718)
(assert v4719)
(assert v4720)
(assert v4723)
(assert (<= 0.0 v53_state_transition_cap_used))
(assert (<= 0.0 v54_state_review_cap_used))
(assert (<= 0.0 v56_state_servicer_arrears))
(assert (<= 0.0 v58_state_advances_arrears))
(assert (<= 0.0 v60_state_unrelated_amounts_arrears))
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v68_state_asset_reviewer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v99_state_c_interest_arrears))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v103_state_d_interest_arrears))
(assert (<= 0.0 v19_calendar_date))
(assert (<= 0.0 v24_calendar_scheduled_date))
(assert (<= 0.0 v33_input_pool_begin))
(assert (<= 0.0 v34_input_pool_end))
(assert (<= 0.0 v37_input_days_30_360))
(assert (<= 0.0 v39_input_unrecoverable_advances_due))
(assert (<= 0.0 v40_input_unrelated_amounts_due))
(assert (<= 0.0 v41_input_successor_servicer_due))
(assert (<= 0.0 v44_input_asset_reviewer_due))
(assert (<= 0.0 v53_state_transition_cap_used))
(assert (<= 0.0 v54_state_review_cap_used))
(assert (<= 0.0 v56_state_servicer_arrears))
(assert (<= 0.0 v58_state_advances_arrears))
(assert (<= 0.0 v60_state_unrelated_amounts_arrears))
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v68_state_asset_reviewer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v99_state_c_interest_arrears))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v103_state_d_interest_arrears))
(assert (<= 0.0 v112))
(assert (<= 0.0 v113))
(assert (<= 0.0 v125))
(assert (<= 0.0 v126))
(assert (<= 0.0 v127))
(assert (<= 0.0 v128))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v187))
(assert (<= 0.0 v196))
(assert (<= 0.0 v201))
(assert (<= 0.0 v203))
(assert (<= 0.0 v204))
(assert (<= 0.0 v206))
(assert (<= 0.0 v208))
(assert (<= 0.0 v209))
(assert (<= 0.0 v210))
(assert (<= 0.0 v211))
(assert (<= 0.0 v212))
(assert (<= 0.0 v213))
(assert (<= 0.0 v214))
(assert (<= 0.0 v216))
(assert (<= 0.0 v219))
(assert (<= 0.0 v221))
(assert (<= 0.0 v222))
(assert (<= 0.0 v224))
(assert (<= 0.0 v225))
(assert (<= 0.0 v227))
(assert (<= 0.0 v229))
(assert (<= 0.0 v231))
(assert (<= 0.0 v234))
(assert (<= 0.0 v236))
(assert (<= 0.0 v237))
(assert (<= 0.0 v239))
(assert (<= 0.0 v241))
(assert (<= 0.0 v243))
(assert (<= 0.0 v245))
(assert (<= 0.0 v247))
(assert (<= 0.0 v249))
(assert (<= 0.0 v252))
(assert (<= 0.0 v268))
(assert (<= 0.0 v277))
(assert (<= 0.0 v278))
(assert (<= 0.0 v279))
(assert (<= 0.0 v280))
(assert (<= 0.0 v282))
(assert (<= 0.0 v283))
(assert (<= 0.0 v286))
(assert (<= 0.0 v287))
(assert (<= 0.0 v288))
(assert (<= 0.0 v313))
(assert (<= 0.0 v314))
(assert (<= 0.0 v317))
(assert (<= 0.0 v327))
(assert (<= 0.0 v330))
(assert (<= 0.0 v331))
(assert (<= 0.0 v333))
(assert (<= 0.0 v341))
(assert (<= 0.0 v343))
(assert (<= 0.0 v344))
(assert (<= v357 v344))
(assert (<= v374 v344))
(assert (<= 0.0 v348))
(assert (<= 0.0 v349))
(assert (<= v358 v349))
(assert (<= v375 v349))
(assert (<= 0.0 v352))
(assert (<= 0.0 v353))
(assert (<= 0.0 v357))
(assert (<= 0.0 v358))
(assert (<= 0.0 v374))
(assert (<= 0.0 v375))
(assert (<= 0.0 v376))
(assert (<= 0.0 v377))
(assert (<= 0.0 v378))
(assert (<= 0.0 v380))
(assert (<= v380 0.0))
(assert (<= 0.0 v381))
(assert (<= 0.0 v382))
(assert (<= 0.0 v383))
(assert (<= 0.0 v384))
(assert (<= 0.0 v386))
(assert (<= v386 0.0))
(assert (<= 0.0 v387))
(assert (<= 0.0 v388))
(assert (<= 0.0 v389))
(assert (<= 0.0 v390))
(assert (<= 0.0 v394))
(assert (<= 0.0 v412))
(assert (<= 0.0 v433))
(assert (<= 0.0 v610))
(assert (<= 0.0 v611))
(assert (<= 0.0 v612))
(assert (<= 0.0 v616))
(assert (<= 0.0 v648))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v652))
(assert (<= 0.0 v653))
(assert (<= 0.0 v655))
(assert (<= 0.0 v656))
(assert (<= 0.0 v658))
(assert (<= 0.0 v659))
(assert (<= 0.0 v660))
(assert (<= 0.0 v663))
(assert (<= 0.0 v664))
(assert (<= 0.0 v665))
(assert (<= 0.0 v666))
(assert (<= 0.0 v667))
(assert (<= 0.0 v671))
(assert (<= 0.0 v683))
(assert (<= 0.0 v688))
(assert (<= 0.0 v694))
(assert (<= 0.0 v695))
(assert (<= 0.0 v696))
(assert (<= 0.0 v700))
(assert (<= 0.0 v715))
(assert (<= 0.0 v718))
(assert (<= 0.0 v720))
(assert (<= 0.0 v721))
(assert (<= 0.0 v722))
(assert (<= 0.0 v723))
(assert (<= 0.0 v724))
(assert (<= 0.0 v728))
(assert (<= 0.0 v740))
(assert (<= 0.0 v745))
(assert (<= 0.0 v751))
(assert (<= 0.0 v752))
(assert (<= 0.0 v753))
(assert (<= 0.0 v757))
(assert (<= 0.0 v773))
(assert (<= 0.0 v776))
(assert (<= 0.0 v778))
(assert (<= 0.0 v779))
(assert (<= 0.0 v780))
(assert (<= 0.0 v781))
(assert (<= 0.0 v782))
(assert (<= 0.0 v786))
(assert (<= 0.0 v798))
(assert (<= 0.0 v803))
(assert (<= 0.0 v809))
(assert (<= 0.0 v810))
(assert (<= 0.0 v811))
(assert (<= 0.0 v815))
(assert (<= 0.0 v832))
(assert (<= 0.0 v835))
(assert (<= 0.0 v837))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v838)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v839)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v840)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v841)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v845)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v858)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v862)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v865)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v866)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v868)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v880)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v882)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v883)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v884)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v886)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v887)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v888)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v889)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v893)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v894)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v895)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v899)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v906)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v910)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v913)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v914)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v915)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v916)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v917)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v918)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v922)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v934)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v937)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v938)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v939)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1054)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1055)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1061)))
(declare-const goal38 Bool) (assert (= goal38 (<= v1061 v378)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1062)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1062 v239)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1063)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1063 v243)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1064)))
(declare-const goal44 Bool) (assert (= goal44 (<= v1064 v384)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1158)))
(declare-const goal46 Bool) (assert (= goal46 (<= v1158 v378)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1159)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
