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
(define-fun v21 () Bool (<= 739373.0 v19_calendar_date))
(declare-const v22_last_date Real)
(define-fun v23 () Bool (<= v22_last_date v19_calendar_date))
(declare-const v24_calendar_scheduled_date Real)
(define-fun v25 () Bool (<= 739373.0 v24_calendar_scheduled_date))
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
(declare-const v208 Real) (assert (= v208 (* (/ 287.0 5000.0) v37_input_days_30_360)))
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
(define-fun v254 () Bool (<= 739751.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740545.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741151.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741396.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741457.0 v252)) ; c.matured
(define-fun v264 () Bool (<= 741730.0 v252)) ; d.matured
(declare-const v266 Real) (assert (= v266 (ite v18_calendar_new_year 0.0 v54_state_review_cap_used)))
(declare-const v275 Real) (assert (and (<= v275 v224) (<= v275 v112) (or (>= v275 v224) (>= v275 v112)))) ; paid to servicer at clause 1
(declare-const v276 Real) (assert (= v276 (- v224 v275))) ; servicer still owed after clause 1
(declare-const v277 Real) (assert (= v277 (- v112 v275)))
(declare-const v278 Real) (assert (and (<= v278 v227) (<= v278 v277) (or (>= v278 v227) (>= v278 v277)))) ; paid to advances at clause 1
(declare-const v280 Real) (assert (= v280 (- v277 v278)))
(declare-const v281 Real) (assert (and (<= v281 v231) (<= v281 v280) (or (>= v281 v231) (>= v281 v280)))) ; paid to unrelated_amounts at clause 1
(declare-const v284 Real) (assert (= v284 (+ v275 v278)))
(declare-const v285 Real) (assert (= v285 (+ v284 v281))) ; paid at clause 1
(declare-const v286 Real) (assert (= v286 (- v112 v285))) ; available after clause 1
(declare-const v311 Real) (assert (= v311 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v312 Real) (assert (and (<= v312 v276) (<= v312 v311) (or (>= v312 v276) (>= v312 v311)))) ; paid to servicer at clause 1
(declare-const v315 Real) (assert (= v315 (- v113 v312))) ; reserve after clause 1
(declare-const v325 Real) ; pool
(define-fun v326 () Bool (= v325 0.0))
(declare-const v328 Real) (assert (= v328 (ite v326 v315 0.0))) ; paid to available at clause definition of Reserve Account Draw Amount
(declare-const v329 Real) (assert (= v329 (+ v286 v328))) ; available after clause definition of Reserve Account Draw Amount
(declare-const v331 Real) (assert (= v331 (- v315 v328))) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v339 Real) (assert (= v339 (+ v329 v331)))
(declare-const v340 Real) (assert (= v340 (- 175000.0 v53_state_transition_cap_used)))
(declare-const v341 Real) (assert (and (>= v341 v340) (>= v341 0.0) (or (<= v341 v340) (<= v341 0.0))))
(declare-const v342 Real) (assert (and (<= v342 v236) (<= v342 v341) (or (>= v342 v236) (>= v342 v341))))
(declare-const v345 Real) (assert (= v345 (- 175000.0 v266)))
(declare-const v346 Real) (assert (and (>= v346 v345) (>= v346 0.0) (or (<= v346 v345) (<= v346 0.0))))
(declare-const v347 Real) (assert (and (<= v347 v247) (<= v347 v346) (or (>= v347 v247) (>= v347 v346))))
(declare-const v350 Real) (assert (= v350 (+ v342 v347))) ; due at clause 2
(declare-const v351 Real) (assert (and (<= v351 v350) (<= v351 v339) (or (>= v351 v350) (>= v351 v339))))
(declare-const v355 Real)
(declare-const v356 Real)
(declare-const v372 Real)
(declare-const v373 Real)
(declare-const v374 Real) (assert (and (<= v374 v341) (<= v374 v372) (or (>= v374 v341) (>= v374 v372))))
(declare-const v375 Real) (assert (and (<= v375 v236) (<= v375 v374) (or (>= v375 v236) (>= v375 v374)))) ; paid to successor_servicer at clause 2
(declare-const v376 Real) (assert (= v376 (- v236 v375))) ; successor_servicer still owed after clause 2
(declare-const v378 Real) (assert (= v378 (- v372 v375)))
(declare-const v379 Real) (assert (= v379 (- v351 v378)))
(declare-const v380 Real) (assert (and (<= v380 v346) (<= v380 v373) (or (>= v380 v346) (>= v380 v373))))
(declare-const v381 Real) (assert (and (<= v381 v247) (<= v381 v380) (or (>= v381 v247) (>= v381 v380)))) ; paid to asset_reviewer at clause 2
(declare-const v382 Real) (assert (= v382 (- v247 v381))) ; asset_reviewer still owed after clause 2
(declare-const v384 Real) (assert (= v384 (- v373 v381)))
(declare-const v385 Real) (assert (= v385 (- v379 v384))) ; paid at clause 2
(declare-const v386 Real) (assert (and (<= v386 v385) (<= v386 v329) (or (>= v386 v385) (>= v386 v329))))
(declare-const v387 Real) (assert (= v387 (- v385 v386)))
(declare-const v388 Real) (assert (= v388 (- v329 v386))) ; available after clause 2
(declare-const v392 Real) (assert (= v392 (- v331 v387))) ; reserve after clause 2
(declare-const v410 Real) (assert (= v410 (+ v388 v392)))
(declare-const v431 Real) (assert (and (<= v431 v187) (<= v431 v410) (or (>= v431 v187) (>= v431 v410)))) ; paid at clause 3
(declare-const v608 Real) (assert (and (<= v608 v431) (<= v608 v388) (or (>= v608 v431) (>= v608 v388))))
(declare-const v609 Real) (assert (= v609 (- v431 v608)))
(declare-const v610 Real) (assert (= v610 (- v388 v608))) ; available after clause 3
(declare-const v614 Real) (assert (= v614 (- v392 v609))) ; reserve after clause 3
(declare-const v644 Real) (assert (= v644 (- v128 v325)))
(declare-const v646 Real) (assert (= v646 (ite v254 v74_state_a1 0.0)))
(declare-const v648 Real) (assert (= v648 (ite v256 v78_state_a2a 0.0)))
(declare-const v649 Real) (assert (= v649 (+ v646 v648)))
(declare-const v650 Real) (assert (= v650 (ite v256 v82_state_a2b 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v649 v650)))
(declare-const v653 Real) (assert (= v653 (ite v258 v86_state_a3 0.0)))
(declare-const v654 Real) (assert (= v654 (+ v651 v653)))
(declare-const v656 Real) (assert (= v656 (ite v260 v90_state_a4 0.0)))
(declare-const v657 Real) (assert (= v657 (+ v654 v656))) ; class_a_matured
(declare-const v658 Real) (assert (and (>= v658 v644) (>= v658 v657) (or (<= v658 v644) (<= v658 v657)))) ; priority_amount
(declare-const v661 Real) (assert (= v661 (+ v610 v614)))
(declare-const v662 Real) (assert (and (<= v662 v658) (<= v662 v661) (or (>= v662 v658) (>= v662 v661)))) ; paid to principal at clause 4
(declare-const v663 Real) (assert (and (<= v663 v662) (<= v663 v610) (or (>= v663 v662) (>= v663 v610))))
(declare-const v664 Real) (assert (= v664 (- v662 v663)))
(declare-const v665 Real) (assert (= v665 (- v610 v663))) ; available after clause 4
(declare-const v669 Real) (assert (= v669 (- v614 v664))) ; reserve after clause 4
(declare-const v681 Real) (assert (= v681 (+ v665 v669)))
(declare-const v686 Real) (assert (and (<= v686 v196) (<= v686 v681) (or (>= v686 v196) (>= v686 v681)))) ; paid to b.interest at clause 5
(declare-const v692 Real) (assert (and (<= v692 v686) (<= v692 v665) (or (>= v692 v686) (>= v692 v665))))
(declare-const v693 Real) (assert (= v693 (- v686 v692)))
(declare-const v694 Real) (assert (= v694 (- v665 v692))) ; available after clause 5
(declare-const v698 Real) (assert (= v698 (- v669 v693))) ; reserve after clause 5
(declare-const v709 Real) (assert (= v709 (- v129 v325)))
(declare-const v710 Real) (assert (= v710 (ite v260 v129 v709)))
(declare-const v711 Real) (assert (= v711 (- v710 v658)))
(declare-const v712 Real) (assert (and (>= v712 v711) (>= v712 0.0) (or (<= v712 v711) (<= v712 0.0)))) ; secondary_amount
(declare-const v715 Real) (assert (= v715 (+ v694 v698)))
(declare-const v717 Real) (assert (and (<= v717 v712) (<= v717 v715) (or (>= v717 v712) (>= v717 v715)))) ; paid to principal at clause 6
(declare-const v718 Real) (assert (= v718 (+ v662 v717))) ; principal after clause 6
(declare-const v719 Real) (assert (and (<= v719 v717) (<= v719 v694) (or (>= v719 v717) (>= v719 v694))))
(declare-const v720 Real) (assert (= v720 (- v717 v719)))
(declare-const v721 Real) (assert (= v721 (- v694 v719))) ; available after clause 6
(declare-const v725 Real) (assert (= v725 (- v698 v720))) ; reserve after clause 6
(declare-const v737 Real) (assert (= v737 (+ v721 v725)))
(declare-const v742 Real) (assert (and (<= v742 v206) (<= v742 v737) (or (>= v742 v206) (>= v742 v737)))) ; paid to c.interest at clause 7
(declare-const v748 Real) (assert (and (<= v748 v742) (<= v748 v721) (or (>= v748 v742) (>= v748 v721))))
(declare-const v749 Real) (assert (= v749 (- v742 v748)))
(declare-const v750 Real) (assert (= v750 (- v721 v748))) ; available after clause 7
(declare-const v754 Real) (assert (= v754 (- v725 v749))) ; reserve after clause 7
(declare-const v765 Real) (assert (= v765 (- v130 v325)))
(declare-const v767 Real) (assert (= v767 (ite v262 v130 v765)))
(declare-const v768 Real) (assert (= v768 (- v767 v658)))
(declare-const v769 Real) (assert (= v769 (- v768 v712)))
(declare-const v770 Real) (assert (and (>= v770 v769) (>= v770 0.0) (or (<= v770 v769) (<= v770 0.0)))) ; tertiary_amount
(declare-const v773 Real) (assert (= v773 (+ v750 v754)))
(declare-const v775 Real) (assert (and (<= v775 v770) (<= v775 v773) (or (>= v775 v770) (>= v775 v773)))) ; paid to principal at clause 8
(declare-const v776 Real) (assert (= v776 (+ v718 v775))) ; principal after clause 8
(declare-const v777 Real) (assert (and (<= v777 v775) (<= v777 v750) (or (>= v777 v775) (>= v777 v750))))
(declare-const v778 Real) (assert (= v778 (- v775 v777)))
(declare-const v779 Real) (assert (= v779 (- v750 v777))) ; available after clause 8
(declare-const v783 Real) (assert (= v783 (- v754 v778))) ; reserve after clause 8
(declare-const v795 Real) (assert (= v795 (+ v779 v783)))
(declare-const v800 Real) (assert (and (<= v800 v216) (<= v800 v795) (or (>= v800 v216) (>= v800 v795)))) ; paid to d.interest at clause 9
(declare-const v806 Real) (assert (and (<= v806 v800) (<= v806 v779) (or (>= v806 v800) (>= v806 v779))))
(declare-const v807 Real) (assert (= v807 (- v800 v806)))
(declare-const v808 Real) (assert (= v808 (- v779 v806))) ; available after clause 9
(declare-const v812 Real) (assert (= v812 (- v783 v807))) ; reserve after clause 9
(declare-const v823 Real) (assert (= v823 (- v131 v325)))
(declare-const v825 Real) (assert (= v825 (ite v264 v131 v823)))
(declare-const v826 Real) (assert (= v826 (- v825 v658)))
(declare-const v827 Real) (assert (= v827 (- v826 v712)))
(declare-const v828 Real) (assert (= v828 (- v827 v770)))
(declare-const v829 Real) (assert (and (>= v829 v828) (>= v829 0.0) (or (<= v829 v828) (<= v829 0.0)))) ; quaternary_amount
(declare-const v832 Real) (assert (= v832 (+ v808 v812)))
(declare-const v834 Real) (assert (and (<= v834 v829) (<= v834 v832) (or (>= v834 v829) (>= v834 v832)))) ; paid to principal at clause 10
(declare-const v835 Real) (assert (= v835 (+ v776 v834))) ; principal after clause 10
(declare-const v836 Real) (assert (and (<= v836 v834) (<= v836 v808) (or (>= v836 v834) (>= v836 v808))))
(declare-const v837 Real) (assert (= v837 (- v834 v836)))
(declare-const v838 Real) (assert (= v838 (- v808 v836))) ; available after clause 10
(declare-const v842 Real) (assert (= v842 (- v812 v837))) ; reserve after clause 10
(declare-const v855 Real) (assert (= v855 (ite v326 0.0 (/ 70528971.0 20.0)))) ; reserve_target
(declare-const v858 Real) (assert (= v858 (- v855 v842)))
(declare-const v859 Real) (assert (and (>= v859 v858) (>= v859 0.0) (or (<= v859 v858) (<= v859 0.0)))) ; due at clause 11
(declare-const v862 Real) (assert (and (<= v862 v859) (<= v862 v838) (or (>= v862 v859) (>= v862 v838)))) ; paid to reserve at clause 11
(declare-const v863 Real) (assert (= v863 (+ v842 v862))) ; reserve after clause 11
(declare-const v865 Real) (assert (= v865 (- v838 v862))) ; available after clause 11
(declare-const v877 Real) (assert (= v877 (+ v131 (/ 528967283.0 50.0))))
(declare-const v878 Real) (assert (= v878 (- v877 v325)))
(declare-const v879 Real) (assert (= v879 (+ v658 v712)))
(declare-const v880 Real) (assert (= v880 (+ v879 v770)))
(declare-const v881 Real) (assert (= v881 (+ v880 v829))) ; parity_principal
(declare-const v882 Real) (assert (= v882 (- v878 v881)))
(declare-const v883 Real) (assert (and (>= v883 v882) (>= v883 0.0) (or (<= v883 v882) (<= v883 0.0))))
(declare-const v884 Real) (assert (and (<= v884 v131) (<= v884 v883) (or (>= v884 v131) (>= v884 v883)))) ; regular_amount
(declare-const v885 Real) (assert (= v885 (- v131 v881)))
(declare-const v886 Real) (assert (and (<= v886 v884) (<= v886 v885) (or (>= v886 v884) (>= v886 v885)))) ; due at clause 12
(declare-const v890 Real) (assert (and (<= v890 v886) (<= v890 v865) (or (>= v890 v886) (>= v890 v865)))) ; paid to principal at clause 12
(declare-const v891 Real) (assert (= v891 (+ v835 v890))) ; principal after clause 12
(declare-const v892 Real) (assert (= v892 (- v865 v890))) ; available after clause 12
(declare-const v896 Real) (assert (= v896 (- v886 v890)))
(declare-const v903 Real) (assert (= v903 (- v131 v891))) ; principal_unfunded
(declare-const v907 Real) (assert (= v907 (+ v892 v863)))
(declare-const v910 Real) (assert (and (<= v910 v903) (<= v910 v907) (or (>= v910 v903) (>= v910 v907))))
(declare-const v911 Real) (assert (= v911 (ite v251 v910 0.0))) ; paid to principal at clause paragraph 2
(declare-const v912 Real) (assert (= v912 (+ v891 v911))) ; principal after clause paragraph 2
(declare-const v913 Real) (assert (and (<= v913 v911) (<= v913 v892) (or (>= v913 v911) (>= v913 v892))))
(declare-const v914 Real) (assert (= v914 (- v911 v913)))
(declare-const v915 Real) (assert (= v915 (- v892 v913))) ; available after clause paragraph 2
(declare-const v919 Real) (assert (= v919 (- v863 v914))) ; reserve after clause paragraph 2
(declare-const v931 Real) (assert (= v931 (+ v915 v919)))
(declare-const v934 Real) (assert (= v934 (+ v376 v239)))
(declare-const v935 Real) (assert (= v935 (+ v934 v243)))
(declare-const v936 Real) (assert (= v936 (+ v935 v382)))
(declare-const v1051 Real) (assert (= v1051 (ite v251 v931 0.0)))
(declare-const v1052 Real) (assert (and (<= v1052 v936) (<= v1052 v1051) (or (>= v1052 v936) (>= v1052 v1051)))) ; paid at clause paragraph 2
(declare-const v1058 Real)
(declare-const v1059 Real)
(declare-const v1060 Real)
(declare-const v1061 Real)
(declare-const v1155 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v1156 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v1157 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v1158 Real) ; paid to asset_reviewer at clause paragraph 2
(define-fun v4704 () Bool (<= 0.0 v33_input_pool_begin))
(define-fun v4705 () Bool (<= 0.0 v34_input_pool_end))
(define-fun v4713 () Bool (<= 0.0 v37_input_days_30_360))
(define-fun v4714 () Bool (<= v37_input_days_30_360 62.0))
(define-fun v4716 () Bool (<= 0.0 v39_input_unrecoverable_advances_due))
(define-fun v4717 () Bool (<= 0.0 v40_input_unrelated_amounts_due))
(define-fun v4718 () Bool (<= 0.0 v41_input_successor_servicer_due))
(define-fun v4721 () Bool (<= 0.0 v44_input_asset_reviewer_due))
; What is known of products, splits and rounding.
(assert (common_factor v210 v102_state_d 0.0 0.0 v209))
(assert (common_factor v210 v102_state_d v209 1.0 v209))
(assert (common_factor v210 v209 (* (/ 8897.0 900000.0) v102_state_d) (/ 8897.0 900000.0) v102_state_d))
(assert (common_factor v210 v209 v102_state_d 1.0 v102_state_d))
(assert (common_factor v212 v103_state_d_interest_arrears 0.0 0.0 v209))
(assert (common_factor v212 v103_state_d_interest_arrears v209 1.0 v209))
(assert (common_factor v212 v209 (* (/ 8897.0 900000.0) v103_state_d_interest_arrears) (/ 8897.0 900000.0) v103_state_d_interest_arrears))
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
(assert (rounded_half_up_1_100 v325 v34_input_pool_end))
(assert (in_order_half_up_1_100 v211 v210 v213 v212))
(assert (shares_sum_2 v351 v355 v356 v342 v347))
(assert (pro_rata_share v355 v342 v351 (+ v342 v347)))
(assert (pro_rata_share v356 v347 v351 (+ v342 v347)))
(assert (split_sum_2_largest_remainder_1_100 v351 v372 v373))
(assert (split_2_largest_remainder_1_100 v351 v372 v373 v355 v356 v342 v347))
(assert (shares_sum_4 v1052 v1058 v1059 v1060 v1061 v376 v239 v243 v382))
(assert (pro_rata_share v1058 v376 v1052 (+ v376 v239 v243 v382)))
(assert (pro_rata_share v1059 v239 v1052 (+ v376 v239 v243 v382)))
(assert (pro_rata_share v1060 v243 v1052 (+ v376 v239 v243 v382)))
(assert (pro_rata_share v1061 v382 v1052 (+ v376 v239 v243 v382)))
(assert (split_sum_4_largest_remainder_1_100 v1052 v1155 v1156 v1157 v1158))
(assert (split_4_largest_remainder_1_100 v1052 v1155 v1156 v1157 v1158 v1058 v1059 v1060 v1061 v376 v239 v243 v382))
; What is given.
(assert v21)
(assert v23)
(assert v25)
(assert v27)
(assert v4704)
(assert v4705)
(assert v4713)
(assert v4714)
(assert v4716)
(assert v4717)
(assert v4718)
(assert v4721)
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
(assert (<= 0.0 v266))
(assert (<= 0.0 v275))
(assert (<= 0.0 v276))
(assert (<= 0.0 v277))
(assert (<= 0.0 v278))
(assert (<= 0.0 v280))
(assert (<= 0.0 v281))
(assert (<= 0.0 v284))
(assert (<= 0.0 v285))
(assert (<= 0.0 v286))
(assert (<= 0.0 v311))
(assert (<= 0.0 v312))
(assert (<= 0.0 v315))
(assert (<= 0.0 v325))
(assert (<= 0.0 v328))
(assert (<= 0.0 v329))
(assert (<= 0.0 v331))
(assert (<= 0.0 v339))
(assert (<= 0.0 v341))
(assert (<= 0.0 v342))
(assert (<= v355 v342))
(assert (<= v372 v342))
(assert (<= 0.0 v346))
(assert (<= 0.0 v347))
(assert (<= v356 v347))
(assert (<= v373 v347))
(assert (<= 0.0 v350))
(assert (<= 0.0 v351))
(assert (<= 0.0 v355))
(assert (<= 0.0 v356))
(assert (<= 0.0 v372))
(assert (<= 0.0 v373))
(assert (<= 0.0 v374))
(assert (<= 0.0 v375))
(assert (<= 0.0 v376))
(assert (<= 0.0 v378))
(assert (<= v378 0.0))
(assert (<= 0.0 v379))
(assert (<= 0.0 v380))
(assert (<= 0.0 v381))
(assert (<= 0.0 v382))
(assert (<= 0.0 v384))
(assert (<= v384 0.0))
(assert (<= 0.0 v385))
(assert (<= 0.0 v386))
(assert (<= 0.0 v387))
(assert (<= 0.0 v388))
(assert (<= 0.0 v392))
(assert (<= 0.0 v410))
(assert (<= 0.0 v431))
(assert (<= 0.0 v608))
(assert (<= 0.0 v609))
(assert (<= 0.0 v610))
(assert (<= 0.0 v614))
(assert (<= 0.0 v646))
(assert (<= 0.0 v648))
(assert (<= 0.0 v649))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v653))
(assert (<= 0.0 v654))
(assert (<= 0.0 v656))
(assert (<= 0.0 v657))
(assert (<= 0.0 v658))
(assert (<= 0.0 v661))
(assert (<= 0.0 v662))
(assert (<= 0.0 v663))
(assert (<= 0.0 v664))
(assert (<= 0.0 v665))
(assert (<= 0.0 v669))
(assert (<= 0.0 v681))
(assert (<= 0.0 v686))
(assert (<= 0.0 v692))
(assert (<= 0.0 v693))
(assert (<= 0.0 v694))
(assert (<= 0.0 v698))
(assert (<= 0.0 v712))
(assert (<= 0.0 v715))
(assert (<= 0.0 v717))
(assert (<= 0.0 v718))
(assert (<= 0.0 v719))
(assert (<= 0.0 v720))
(assert (<= 0.0 v721))
(assert (<= 0.0 v725))
(assert (<= 0.0 v737))
(assert (<= 0.0 v742))
(assert (<= 0.0 v748))
(assert (<= 0.0 v749))
(assert (<= 0.0 v750))
(assert (<= 0.0 v754))
(assert (<= 0.0 v770))
(assert (<= 0.0 v773))
(assert (<= 0.0 v775))
(assert (<= 0.0 v776))
(assert (<= 0.0 v777))
(assert (<= 0.0 v778))
(assert (<= 0.0 v779))
(assert (<= 0.0 v783))
(assert (<= 0.0 v795))
(assert (<= 0.0 v800))
(assert (<= 0.0 v806))
(assert (<= 0.0 v807))
(assert (<= 0.0 v808))
(assert (<= 0.0 v812))
(assert (<= 0.0 v829))
(assert (<= 0.0 v832))
(assert (<= 0.0 v834))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v835)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v836)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v837)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v838)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v842)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v855)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v859)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v862)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v863)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v865)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v877)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v879)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v880)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v881)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v883)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v884)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v885)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v886)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v890)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v891)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v892)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v896)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v903)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v907)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v910)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v911)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v912)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v913)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v914)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v915)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v919)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v931)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v934)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v935)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v936)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1051)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1052)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1058)))
(declare-const goal38 Bool) (assert (= goal38 (<= v1058 v376)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1059)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1059 v239)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1060)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1060 v243)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1061)))
(declare-const goal44 Bool) (assert (= goal44 (<= v1061 v382)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1155)))
(declare-const goal46 Bool) (assert (= goal46 (<= v1155 v376)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1156)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
