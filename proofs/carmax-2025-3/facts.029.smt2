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
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; The values.
(declare-const v22_input_reserve_earnings Real)
(declare-const v29_input_successor_servicer_due Real)
(declare-const v30_input_successor_other_costs_due Real)
(declare-const v32_input_asset_reviewer_due Real)
(declare-const v33_input_trustees_due Real)
(declare-const v34_input_servicer_replaced Bool)
(declare-const v37_state_reserve Real)
(declare-const v45_state_successor_servicer_arrears Real)
(declare-const v47_state_successor_other_costs_arrears Real)
(declare-const v51_state_asset_reviewer_arrears Real)
(declare-const v53_state_trustees_arrears Real)
(declare-const v55_state_a1 Real)
(declare-const v56_state_a1_interest_arrears Real)
(declare-const v59_state_a2a Real)
(declare-const v63_state_a2b Real)
(declare-const v67_state_a3 Real)
(declare-const v71_state_a4 Real)
(declare-const v75_state_b Real)
(declare-const v79_state_c Real)
(declare-const v83_state_d Real)
(declare-const v91 Real) ; available before the first step
(declare-const v92 Real) (assert (= v92 (+ v37_state_reserve v22_input_reserve_earnings))) ; reserve before the first step
(declare-const v249 Real) (assert (= v249 (ite v34_input_servicer_replaced v92 0.0)))
(declare-const v1279 Real) (assert (= v1279 (+ v59_state_a2a v63_state_a2b)))
(define-fun v3579 () Bool (<= 0.0 v22_input_reserve_earnings))
(define-fun v3592 () Bool (<= 0.0 v29_input_successor_servicer_due))
(define-fun v3593 () Bool (<= 0.0 v30_input_successor_other_costs_due))
(define-fun v3595 () Bool (<= 0.0 v32_input_asset_reviewer_due))
(define-fun v3596 () Bool (<= 0.0 v33_input_trustees_due))
(declare-const v3598 Real) ; servicer.due
(declare-const v3600 Real) (assert (= v3600 (+ v29_input_successor_servicer_due v45_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v3601 Real) (assert (= v3601 (+ v30_input_successor_other_costs_due v47_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v3603 Real) (assert (= v3603 (+ v32_input_asset_reviewer_due v51_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v3604 Real) (assert (= v3604 (+ v33_input_trustees_due v53_state_trustees_arrears))) ; trustees.due
(declare-const v3605 Real) ; a1.interest.accrued
(declare-const v3607 Real) (assert (= v3607 (+ v3605 v56_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v3610 Real) ; a2a.interest.due
(declare-const v3613 Real) ; a2b.interest.due
(declare-const v3616 Real) ; a3.interest.due
(declare-const v3619 Real) ; a4.interest.due
(declare-const v3630 Real) ; paid to servicer at clause 1
(declare-const v3631 Real) (assert (= v3631 (- v3598 v3630))) ; servicer still owed after clause 1
(declare-const v3636 Real) ; paid at clause 1
(declare-const v3637 Real) (assert (= v3637 (- v91 v3636))) ; available after clause 1
(declare-const v3657 Real) (assert (and (<= v3657 v3631) (<= v3657 v249) (or (>= v3657 v3631) (>= v3657 v249)))) ; paid to servicer at clause D6
(declare-const v3660 Real) (assert (= v3660 (- v92 v3657))) ; reserve after clause D6
(declare-const v3669 Real) (assert (= v3669 (+ v3637 v3660)))
(declare-const v3740 Real) (assert (= v3740 (+ v3607 v3610)))
(declare-const v3741 Real) (assert (= v3741 (+ v3740 v3613)))
(declare-const v3742 Real) (assert (= v3742 (+ v3741 v3616)))
(declare-const v3743 Real) (assert (= v3743 (+ v3742 v3619))) ; due at clause 3
(declare-const v3935 Real) ; principal after clause 8
(declare-const v3992 Real) ; paid to principal at clause 10
(declare-const v3993 Real) (assert (= v3993 (+ v3935 v3992))) ; principal after clause 10
(declare-const v4000 Real) ; reserve after clause 10
(declare-const v4016 Real) ; paid to reserve at clause 11
(declare-const v4017 Real) (assert (= v4017 (+ v4000 v4016))) ; reserve after clause 11
(declare-const v4019 Real) ; available after clause 11
(declare-const v4036 Real) ; due at clause 12
(declare-const v4040 Real) (assert (and (<= v4040 v4036) (<= v4040 v4019) (or (>= v4040 v4036) (>= v4040 v4019)))) ; paid to principal at clause 12
(declare-const v4041 Real) (assert (= v4041 (+ v3993 v4040))) ; principal after clause 12
(declare-const v4046 Real)
(declare-const v4100 Real) ; reserve_surplus
(declare-const v4101 Real) (assert (and (<= v4101 v4100) (<= v4101 v4046) (or (>= v4101 v4100) (>= v4101 v4046)))) ; due at clause D7(a)
(declare-const v4105 Real) (assert (and (<= v4105 v4101) (<= v4105 v4017) (or (>= v4105 v4101) (>= v4105 v4017)))) ; paid to principal at clause D7(a)
(declare-const v4106 Real) (assert (= v4106 (+ v4041 v4105))) ; principal after clause D7(a)
(declare-const v4212 Real) (assert (and (<= v4212 v55_state_a1) (<= v4212 v4106) (or (>= v4212 v55_state_a1) (>= v4212 v4106)))) ; paid to a1.principal at clause Principal
(declare-const v4214 Real) (assert (= v4214 (- v55_state_a1 v4212))) ; a1.principal still owed after clause Principal
(declare-const v4215 Real) (assert (= v4215 (- v4106 v4212)))
(declare-const v4216 Real) (assert (and (<= v4216 v1279) (<= v4216 v4215) (or (>= v4216 v1279) (>= v4216 v4215))))
(declare-const v4220 Real) ; paid to a2a.principal at clause Principal
(declare-const v4221 Real) ; paid to a2b.principal at clause Principal
(declare-const v4223 Real) (assert (= v4223 (- v59_state_a2a v4220))) ; a2a.principal still owed after clause Principal
(declare-const v4225 Real) (assert (= v4225 (- v63_state_a2b v4221))) ; a2b.principal still owed after clause Principal
(declare-const v4226 Real) (assert (= v4226 (- v4215 v4216)))
(declare-const v4227 Real) (assert (and (<= v4227 v67_state_a3) (<= v4227 v4226) (or (>= v4227 v67_state_a3) (>= v4227 v4226)))) ; paid to a3.principal at clause Principal
(declare-const v4229 Real) (assert (= v4229 (- v67_state_a3 v4227))) ; a3.principal still owed after clause Principal
(declare-const v4230 Real) (assert (= v4230 (- v4226 v4227)))
(declare-const v4231 Real) (assert (and (<= v4231 v71_state_a4) (<= v4231 v4230) (or (>= v4231 v71_state_a4) (>= v4231 v4230)))) ; paid to a4.principal at clause Principal
(declare-const v4233 Real) (assert (= v4233 (- v71_state_a4 v4231))) ; a4.principal still owed after clause Principal
(declare-const v4234 Real) (assert (= v4234 (- v4230 v4231)))
(declare-const v4235 Real) (assert (and (<= v4235 v75_state_b) (<= v4235 v4234) (or (>= v4235 v75_state_b) (>= v4235 v4234)))) ; paid to b.principal at clause Principal
(declare-const v4237 Real) (assert (= v4237 (- v75_state_b v4235))) ; b.principal still owed after clause Principal
(declare-const v4238 Real) (assert (= v4238 (- v4234 v4235)))
(declare-const v4239 Real) (assert (and (<= v4239 v79_state_c) (<= v4239 v4238) (or (>= v4239 v79_state_c) (>= v4239 v4238)))) ; paid to c.principal at clause Principal
(declare-const v4241 Real) (assert (= v4241 (- v79_state_c v4239))) ; c.principal still owed after clause Principal
(declare-const v4242 Real) (assert (= v4242 (- v4238 v4239)))
(declare-const v4243 Real) (assert (and (<= v4243 v83_state_d) (<= v4243 v4242) (or (>= v4243 v83_state_d) (>= v4243 v4242)))) ; paid to d.principal at clause Principal
(declare-const v4245 Real) (assert (= v4245 (- v83_state_d v4243))) ; d.principal still owed after clause Principal
(declare-const v4373 Real) (assert (= v4373 (+ v3600 v3603)))
(declare-const v4374 Real) (assert (= v4374 (+ v4373 v3601)))
(declare-const v4375 Real) (assert (= v4375 (+ v4374 v3604))) ; due at clause 5.4(b)(2)
(declare-const v4376 Real) (assert (and (<= v4376 v4375) (<= v4376 v3669) (or (>= v4376 v4375) (>= v4376 v3669)))) ; paid at clause 5.4(b)(2)
(declare-const v4382 Real) ; paid to successor_servicer at clause 5.4(b)(2)
(declare-const v4383 Real) ; paid to asset_reviewer at clause 5.4(b)(2)
(declare-const v4384 Real) ; paid to successor_other_costs at clause 5.4(b)(2)
(declare-const v4385 Real) ; paid to trustees at clause 5.4(b)(2)
(declare-const v4386 Real) (assert (= v4386 (- v3600 v4382))) ; successor_servicer still owed after clause 5.4(b)(2)
(declare-const v4387 Real) (assert (= v4387 (- v3603 v4383))) ; asset_reviewer still owed after clause 5.4(b)(2)
(declare-const v4388 Real) (assert (= v4388 (- v3601 v4384))) ; successor_other_costs still owed after clause 5.4(b)(2)
(declare-const v4389 Real) (assert (= v4389 (- v3604 v4385))) ; trustees still owed after clause 5.4(b)(2)
(declare-const v4390 Real) (assert (and (<= v4390 v4376) (<= v4390 v3637) (or (>= v4390 v4376) (>= v4390 v3637))))
(declare-const v4391 Real) (assert (= v4391 (- v4376 v4390)))
(declare-const v4392 Real) (assert (= v4392 (- v3637 v4390))) ; available after clause 5.4(b)(2)
(declare-const v4396 Real) (assert (= v4396 (- v3660 v4391))) ; reserve after clause 5.4(b)(2)
(declare-const v4422 Real) (assert (= v4422 (+ v4392 v4396)))
(declare-const v4423 Real) (assert (and (<= v4423 v3743) (<= v4423 v4422) (or (>= v4423 v3743) (>= v4423 v4422)))) ; paid at clause 5.4(b)(3)
(declare-const v4430 Real) ; paid to a1.interest at clause 5.4(b)(3)
(declare-const v4431 Real) ; paid to a2a.interest at clause 5.4(b)(3)
(declare-const v4432 Real) ; paid to a2b.interest at clause 5.4(b)(3)
(declare-const v4433 Real) ; paid to a3.interest at clause 5.4(b)(3)
(declare-const v4434 Real) ; paid to a4.interest at clause 5.4(b)(3)
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4216 v4220 v4221 v59_state_a2a v63_state_a2b))
(assert (pro_rata_share v4220 v59_state_a2a v4216 (+ v59_state_a2a v63_state_a2b)))
(assert (pro_rata_share v4221 v63_state_a2b v4216 (+ v59_state_a2a v63_state_a2b)))
(assert (shares_sum_4 v4376 v4382 v4383 v4384 v4385 v3600 v3603 v3601 v3604))
(assert (pro_rata_share v4382 v3600 v4376 (+ v3600 v3603 v3601 v3604)))
(assert (pro_rata_share v4383 v3603 v4376 (+ v3600 v3603 v3601 v3604)))
(assert (pro_rata_share v4384 v3601 v4376 (+ v3600 v3603 v3601 v3604)))
(assert (pro_rata_share v4385 v3604 v4376 (+ v3600 v3603 v3601 v3604)))
(assert (shares_sum_5 v4423 v4430 v4431 v4432 v4433 v4434 v3607 v3610 v3613 v3616 v3619))
(assert (pro_rata_share v4430 v3607 v4423 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v4431 v3610 v4423 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v4432 v3613 v4423 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v4433 v3616 v4423 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v4434 v3619 v4423 (+ v3607 v3610 v3613 v3616 v3619)))
; What is given.
(assert v3579)
(assert v3592)
(assert v3593)
(assert v3595)
(assert v3596)
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v22_input_reserve_earnings))
(assert (<= 0.0 v29_input_successor_servicer_due))
(assert (<= 0.0 v30_input_successor_other_costs_due))
(assert (<= 0.0 v32_input_asset_reviewer_due))
(assert (<= 0.0 v33_input_trustees_due))
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v91))
(assert (<= 0.0 v92))
(assert (<= 0.0 v249))
(assert (<= 0.0 v1279))
(assert (<= 0.0 v3598))
(assert (<= 0.0 v3600))
(assert (<= 0.0 v3601))
(assert (<= 0.0 v3603))
(assert (<= 0.0 v3604))
(assert (<= 0.0 v3605))
(assert (<= 0.0 v3607))
(assert (<= 0.0 v3610))
(assert (<= 0.0 v3613))
(assert (<= 0.0 v3616))
(assert (<= 0.0 v3619))
(assert (<= 0.0 v3630))
(assert (<= 0.0 v3631))
(assert (<= 0.0 v3636))
(assert (<= 0.0 v3637))
(assert (<= 0.0 v3657))
(assert (<= 0.0 v3660))
(assert (<= 0.0 v3669))
(assert (<= 0.0 v3740))
(assert (<= 0.0 v3741))
(assert (<= 0.0 v3742))
(assert (<= 0.0 v3743))
(assert (<= 0.0 v3935))
(assert (<= 0.0 v3992))
(assert (<= 0.0 v3993))
(assert (<= 0.0 v4000))
(assert (<= 0.0 v4016))
(assert (<= 0.0 v4017))
(assert (<= 0.0 v4019))
(assert (<= 0.0 v4036))
(assert (<= 0.0 v4040))
(assert (<= 0.0 v4041))
(assert (<= 0.0 v4046))
(assert (<= 0.0 v4100))
(assert (<= 0.0 v4101))
(assert (<= 0.0 v4105))
(assert (<= 0.0 v4106))
(assert (<= 0.0 v4212))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4214)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4215)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4216)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4220)))
(declare-const goal4 Bool) (assert (= goal4 (<= v4220 v59_state_a2a)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4221)))
(declare-const goal6 Bool) (assert (= goal6 (<= v4221 v63_state_a2b)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4223)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4225)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4226)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4227)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4229)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4230)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4231)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4233)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4234)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4235)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4237)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4238)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4239)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4241)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4242)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4243)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4245)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4373)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4374)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4375)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4376)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4382)))
(declare-const goal29 Bool) (assert (= goal29 (<= v4382 v3600)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4383)))
(declare-const goal31 Bool) (assert (= goal31 (<= v4383 v3603)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4384)))
(declare-const goal33 Bool) (assert (= goal33 (<= v4384 v3601)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4385)))
(declare-const goal35 Bool) (assert (= goal35 (<= v4385 v3604)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4386)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4387)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4388)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4389)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4390)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4391)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4392)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4396)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4422)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4423)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4430)))
(declare-const goal47 Bool) (assert (= goal47 (<= v4430 v3607)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
