; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v38_input_enforcement_proceeds Real)
(declare-const v41_input_asset_reviewer_due Real)
(declare-const v42_input_review_costs_due Real)
(declare-const v43_input_transition_costs_due Real)
(declare-const v45_input_indenture_trustee_due Real)
(declare-const v49_state_reserve Real)
(declare-const v54_state_asset_reviewer_arrears Real)
(declare-const v56_state_review_costs_arrears Real)
(declare-const v58_state_transition_costs_arrears Real)
(declare-const v62_state_indenture_trustee_arrears Real)
(declare-const v95 Real) ; available before the first step
(declare-const v116 Real)
(declare-const v129 Real) ; servicer.due
(declare-const v130 Real) ; asset_reviewer.accrued
(declare-const v132 Real) (assert (= v132 (+ v130 v54_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v133 Real) ; review_costs.accrued
(declare-const v135 Real) (assert (= v135 (+ v133 v56_state_review_costs_arrears))) ; review_costs.due
(declare-const v136 Real) ; transition_costs.accrued
(declare-const v138 Real) (assert (= v138 (+ v136 v58_state_transition_costs_arrears))) ; transition_costs.due
(declare-const v141 Real) ; owner_trustee.due
(declare-const v142 Real) ; indenture_trustee.accrued
(declare-const v144 Real) (assert (= v144 (+ v142 v62_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v147 Real) ; administrator.due
(declare-const v154 Real) ; a1.interest.due
(declare-const v160 Real) ; a2.interest.due
(declare-const v191 Real) (assert (= v191 (+ v144 v138)))
(declare-const v192 Real) (assert (= v192 (+ v191 v135))) ; due at clause (1)
(declare-const v193 Real) (assert (and (<= v193 v192) (<= v193 v38_input_enforcement_proceeds) (or (>= v193 v192) (>= v193 v38_input_enforcement_proceeds)))) ; paid at clause (1)
(declare-const v198 Real)
(declare-const v199 Real)
(declare-const v200 Real)
(declare-const v260 Real) ; paid to indenture_trustee at clause (1)
(declare-const v261 Real) ; paid to transition_costs at clause (1)
(declare-const v262 Real) ; paid to review_costs at clause (1)
(declare-const v263 Real) (assert (= v263 (- v144 v260))) ; indenture_trustee still owed after clause (1)
(declare-const v264 Real) (assert (= v264 (- v138 v261))) ; transition_costs still owed after clause (1)
(declare-const v265 Real) (assert (= v265 (- v135 v262))) ; review_costs still owed after clause (1)
(declare-const v266 Real) (assert (= v266 (- v38_input_enforcement_proceeds v193))) ; enforcement after clause (1)
(declare-const v272 Real) (assert (and (<= v272 v141) (<= v272 v266) (or (>= v272 v141) (>= v272 v266)))) ; paid to owner_trustee at clause (2)
(declare-const v273 Real) (assert (= v273 (- v141 v272))) ; owner_trustee still owed after clause (2)
(declare-const v274 Real) (assert (= v274 (- v266 v272))) ; enforcement after clause (2)
(declare-const v278 Real) (assert (and (<= v278 v132) (<= v278 v274) (or (>= v278 v132) (>= v278 v274)))) ; paid to asset_reviewer at clause (3)
(declare-const v279 Real) (assert (= v279 (- v132 v278))) ; asset_reviewer still owed after clause (3)
(declare-const v280 Real) (assert (= v280 (- v274 v278))) ; enforcement after clause (3)
(declare-const v284 Real) (assert (and (<= v284 v147) (<= v284 v280) (or (>= v284 v147) (>= v284 v280)))) ; paid to administrator at clause (4)
(declare-const v285 Real) (assert (= v285 (- v147 v284))) ; administrator still owed after clause (4)
(declare-const v286 Real) (assert (= v286 (- v280 v284))) ; enforcement after clause (4)
(declare-const v290 Real) (assert (= v290 (+ v95 v286))) ; available after clause (5)
(declare-const v292 Real) (assert (= v292 (+ v290 v49_state_reserve))) ; available after clause paragraph 1
(declare-const v294 Real) (assert (and (<= v294 v129) (<= v294 v292) (or (>= v294 v129) (>= v294 v292)))) ; paid to servicer at clause 1
(declare-const v296 Real) (assert (= v296 (- v292 v294))) ; available after clause 1
(declare-const v299 Real) (assert (= v299 (- 275000.0 v116)))
(declare-const v300 Real) (assert (and (>= v300 v299) (>= v300 0.0) (or (<= v300 v299) (<= v300 0.0))))
(declare-const v303 Real) (assert (= v303 (+ v279 v265)))
(declare-const v332 Real) (assert (and (<= v332 v300) (<= v332 v296) (or (>= v332 v300) (>= v332 v296))))
(declare-const v333 Real) (assert (and (<= v333 v303) (<= v333 v332) (or (>= v333 v303) (>= v333 v332)))) ; paid at clause 2
(declare-const v337 Real)
(declare-const v338 Real)
(declare-const v354 Real) ; paid to asset_reviewer at clause 2
(declare-const v355 Real) ; paid to review_costs at clause 2
(declare-const v356 Real) (assert (= v356 (+ v278 v354)))
(declare-const v357 Real) (assert (= v357 (- v279 v354))) ; asset_reviewer still owed after clause 2
(declare-const v358 Real) (assert (= v358 (+ v262 v355)))
(declare-const v359 Real) (assert (= v359 (- v265 v355))) ; review_costs still owed after clause 2
(declare-const v361 Real) (assert (= v361 (- v296 v333))) ; available after clause 2
(declare-const v367 Real) (assert (= v367 (+ v154 v160)))
(define-fun v2879 () Bool (<= 0.0 v38_input_enforcement_proceeds))
(define-fun v2882 () Bool (<= 0.0 v41_input_asset_reviewer_due))
(define-fun v2883 () Bool (<= 0.0 v42_input_review_costs_due))
(define-fun v2884 () Bool (<= 0.0 v43_input_transition_costs_due))
(define-fun v2886 () Bool (<= 0.0 v45_input_indenture_trustee_due))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v130 v41_input_asset_reviewer_due))
(assert (rounded_half_up_1_100 v133 v42_input_review_costs_due))
(assert (rounded_half_up_1_100 v136 v43_input_transition_costs_due))
(assert (rounded_half_up_1_100 v142 v45_input_indenture_trustee_due))
(assert (in_order_half_up_1_100 v130 v41_input_asset_reviewer_due v133 v42_input_review_costs_due))
(assert (in_order_half_up_1_100 v130 v41_input_asset_reviewer_due v136 v43_input_transition_costs_due))
(assert (in_order_half_up_1_100 v130 v41_input_asset_reviewer_due v142 v45_input_indenture_trustee_due))
(assert (in_order_half_up_1_100 v133 v42_input_review_costs_due v136 v43_input_transition_costs_due))
(assert (in_order_half_up_1_100 v133 v42_input_review_costs_due v142 v45_input_indenture_trustee_due))
(assert (in_order_half_up_1_100 v136 v43_input_transition_costs_due v142 v45_input_indenture_trustee_due))
(assert (shares_sum_3 v193 v198 v199 v200 v144 v138 v135))
(assert (pro_rata_share v198 v144 v193 (+ v144 v138 v135)))
(assert (pro_rata_share v199 v138 v193 (+ v144 v138 v135)))
(assert (pro_rata_share v200 v135 v193 (+ v144 v138 v135)))
(assert (split_sum_3_largest_remainder_1_100 v193 v260 v261 v262))
(assert (split_3_largest_remainder_1_100 v193 v260 v261 v262 v198 v199 v200 v144 v138 v135))
(assert (shares_sum_2 v333 v337 v338 v279 v265))
(assert (pro_rata_share v337 v279 v333 (+ v279 v265)))
(assert (pro_rata_share v338 v265 v333 (+ v279 v265)))
(assert (split_sum_2_largest_remainder_1_100 v333 v354 v355))
(assert (split_2_largest_remainder_1_100 v333 v354 v355 v337 v338 v279 v265))
; What is given.
(assert v2879)
(assert v2882)
(assert v2883)
(assert v2884)
(assert v2886)
(assert (<= 0.0 v49_state_reserve))
(assert (<= 0.0 v54_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_review_costs_arrears))
(assert (<= 0.0 v58_state_transition_costs_arrears))
(assert (<= 0.0 v62_state_indenture_trustee_arrears))
(assert (<= 0.0 v38_input_enforcement_proceeds))
(assert (<= 0.0 v41_input_asset_reviewer_due))
(assert (<= 0.0 v42_input_review_costs_due))
(assert (<= 0.0 v43_input_transition_costs_due))
(assert (<= 0.0 v45_input_indenture_trustee_due))
(assert (<= 0.0 v49_state_reserve))
(assert (<= 0.0 v54_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_review_costs_arrears))
(assert (<= 0.0 v58_state_transition_costs_arrears))
(assert (<= 0.0 v62_state_indenture_trustee_arrears))
(assert (<= 0.0 v95))
(assert (<= 0.0 v116))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v132))
(assert (<= 0.0 v133))
(assert (<= 0.0 v135))
(assert (<= 0.0 v136))
(assert (<= 0.0 v138))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v144))
(assert (<= 0.0 v147))
(assert (<= 0.0 v154))
(assert (<= 0.0 v160))
(assert (<= 0.0 v191))
(assert (<= 0.0 v192))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v193)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v198)))
(declare-const goal2 Bool) (assert (= goal2 (<= v198 v144)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v199)))
(declare-const goal4 Bool) (assert (= goal4 (<= v199 v138)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v200)))
(declare-const goal6 Bool) (assert (= goal6 (<= v200 v135)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v260)))
(declare-const goal8 Bool) (assert (= goal8 (<= v260 v144)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v261)))
(declare-const goal10 Bool) (assert (= goal10 (<= v261 v138)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v262)))
(declare-const goal12 Bool) (assert (= goal12 (<= v262 v135)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v263)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v264)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v265)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v266)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v272)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v273)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v274)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v278)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v279)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v280)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v284)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v285)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v286)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v290)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v292)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v294)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v296)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v300)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v303)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v332)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v333)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v337)))
(declare-const goal35 Bool) (assert (= goal35 (<= v337 v279)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v338)))
(declare-const goal37 Bool) (assert (= goal37 (<= v338 v265)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v354)))
(declare-const goal39 Bool) (assert (= goal39 (<= v354 v279)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v355)))
(declare-const goal41 Bool) (assert (= goal41 (<= v355 v265)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v356)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v357)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v358)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v359)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v361)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v367)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
