; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v39_input_investment_income Real)
(declare-const v40_input_sale_proceeds Real)
(declare-const v42_input_pool_end Real)
(declare-const v58_state_reserve Real)
(declare-const v75_state_a1 Real)
(declare-const v79_state_a2a Real)
(declare-const v83_state_a2b Real)
(declare-const v87_state_a3 Real)
(declare-const v88_state_a3_interest_arrears Real)
(declare-const v91_state_b Real)
(declare-const v111 Real)
(declare-const v112 Real) (assert (= v112 (+ v111 v39_input_investment_income)))
(declare-const v113 Real) (assert (= v113 (+ v112 v40_input_sale_proceeds))) ; available before the first step
(declare-const v124 Real)
(define-fun v126 () Bool (<= 739420.0 v124)) ; a1.matured
(define-fun v128 () Bool (<= 740395.0 v124)) ; a2a.matured
(define-fun v130 () Bool (<= 740730.0 v124)) ; a3.matured
(define-fun v132 () Bool (<= 740881.0 v124)) ; b.matured
(declare-const v673 Real) (assert (= v673 (+ v75_state_a1 v79_state_a2a)))
(declare-const v674 Real) (assert (= v674 (+ v673 v83_state_a2b)))
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v702 Real) (assert (= v702 (ite v126 v75_state_a1 0.0)))
(declare-const v704 Real) (assert (= v704 (ite v128 v79_state_a2a 0.0)))
(declare-const v705 Real) (assert (= v705 (+ v702 v704)))
(declare-const v706 Real) (assert (= v706 (ite v128 v83_state_a2b 0.0)))
(declare-const v707 Real) (assert (= v707 (+ v705 v706)))
(declare-const v709 Real) (assert (= v709 (ite v130 v87_state_a3 0.0)))
(declare-const v710 Real) (assert (= v710 (+ v707 v709))) ; class_a_matured
(declare-const v765 Real) (assert (= v765 (+ v675 v91_state_b))) ; through_b
(define-fun v3104 () Bool (<= 0.0 v39_input_investment_income))
(define-fun v3105 () Bool (<= 0.0 v40_input_sale_proceeds))
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
(declare-const v3130 Real) ; a1.interest.due
(declare-const v3133 Real) ; a2a.interest.due
(declare-const v3136 Real) ; a2b.interest.due
(declare-const v3137 Real) ; a3.interest.accrued
(declare-const v3139 Real) (assert (= v3139 (+ v3137 v88_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v3142 Real) ; b.interest.due
(declare-const v3163 Real)
(declare-const v3178 Real)
(declare-const v3179 Real) (assert (= v3179 (- v3163 v3178))) ; paid at clause 1
(declare-const v3181 Real) (assert (and (<= v3181 v3179) (<= v3181 v113) (or (>= v3181 v3179) (>= v3181 v113))))
(declare-const v3182 Real) (assert (= v3182 (- v3179 v3181)))
(declare-const v3183 Real) (assert (= v3183 (- v113 v3181))) ; available after clause 1
(declare-const v3186 Real) (assert (= v3186 (- v58_state_reserve v3182))) ; reserve after clause 1
(declare-const v3226 Real)
(declare-const v3232 Real)
(declare-const v3237 Real)
(declare-const v3238 Real) (assert (= v3238 (- v3232 v3237)))
(declare-const v3240 Real) ; paid to asset_reviewer at clause 2
(declare-const v3243 Real) (assert (= v3243 (- v3226 v3240)))
(declare-const v3244 Real) (assert (= v3244 (- v3238 v3243))) ; paid at clause 2
(declare-const v3245 Real) (assert (and (<= v3245 v3244) (<= v3245 v3183) (or (>= v3245 v3244) (>= v3245 v3183))))
(declare-const v3246 Real) (assert (= v3246 (- v3244 v3245)))
(declare-const v3247 Real) (assert (= v3247 (- v3183 v3245))) ; available after clause 2
(declare-const v3251 Real) (assert (= v3251 (- v3186 v3246))) ; reserve after clause 2
(declare-const v3273 Real) (assert (= v3273 (+ v3247 v3251)))
(declare-const v3290 Real) (assert (= v3290 (+ v3130 v3133)))
(declare-const v3291 Real) (assert (= v3291 (+ v3290 v3136)))
(declare-const v3292 Real) (assert (= v3292 (+ v3291 v3139))) ; due at clause 3
(declare-const v3293 Real) (assert (and (<= v3293 v3292) (<= v3293 v3273) (or (>= v3293 v3292) (>= v3293 v3273)))) ; paid at clause 3
(declare-const v3299 Real) ; paid to a1.interest at clause 3
(declare-const v3300 Real) ; paid to a2a.interest at clause 3
(declare-const v3301 Real) ; paid to a2b.interest at clause 3
(declare-const v3302 Real) ; paid to a3.interest at clause 3
(declare-const v3310 Real) (assert (= v3310 (- v3133 v3300))) ; a2a.interest still owed after clause 3
(declare-const v3315 Real) (assert (= v3315 (- v3136 v3301))) ; a2b.interest still owed after clause 3
(declare-const v3320 Real) (assert (= v3320 (- v3139 v3302))) ; a3.interest still owed after clause 3
(declare-const v3323 Real) (assert (and (<= v3323 v3293) (<= v3323 v3247) (or (>= v3323 v3293) (>= v3323 v3247))))
(declare-const v3324 Real) (assert (= v3324 (- v3293 v3323)))
(declare-const v3325 Real) (assert (= v3325 (- v3247 v3323))) ; available after clause 3
(declare-const v3329 Real) (assert (= v3329 (- v3251 v3324))) ; reserve after clause 3
(declare-const v3355 Real) (assert (= v3355 (- v675 v42_input_pool_end)))
(declare-const v3356 Real) (assert (and (>= v3356 v3355) (>= v3356 0.0) (or (<= v3356 v3355) (<= v3356 0.0)))) ; due at clause 4
(declare-const v3359 Real) (assert (= v3359 (+ v3325 v3329)))
(declare-const v3360 Real) (assert (and (<= v3360 v3356) (<= v3360 v3359) (or (>= v3360 v3356) (>= v3360 v3359)))) ; paid to principal at clause 4
(declare-const v3361 Real) (assert (and (<= v3361 v3360) (<= v3361 v3325) (or (>= v3361 v3360) (>= v3361 v3325))))
(declare-const v3362 Real) (assert (= v3362 (- v3360 v3361)))
(declare-const v3363 Real) (assert (= v3363 (- v3325 v3361))) ; available after clause 4
(declare-const v3367 Real) (assert (= v3367 (- v3329 v3362))) ; reserve after clause 4
(declare-const v3379 Real) (assert (= v3379 (- v710 v3360)))
(declare-const v3380 Real) (assert (and (>= v3380 v3379) (>= v3380 0.0) (or (<= v3380 v3379) (<= v3380 0.0)))) ; due at clause 5
(declare-const v3383 Real) (assert (= v3383 (+ v3363 v3367)))
(declare-const v3385 Real) (assert (and (<= v3385 v3380) (<= v3385 v3383) (or (>= v3385 v3380) (>= v3385 v3383)))) ; paid to principal at clause 5
(declare-const v3386 Real) (assert (= v3386 (+ v3360 v3385))) ; principal after clause 5
(declare-const v3387 Real) (assert (and (<= v3387 v3385) (<= v3387 v3363) (or (>= v3387 v3385) (>= v3387 v3363))))
(declare-const v3388 Real) (assert (= v3388 (- v3385 v3387)))
(declare-const v3389 Real) (assert (= v3389 (- v3363 v3387))) ; available after clause 5
(declare-const v3393 Real) (assert (= v3393 (- v3367 v3388))) ; reserve after clause 5
(declare-const v3405 Real) (assert (= v3405 (+ v3389 v3393)))
(declare-const v3410 Real) (assert (and (<= v3410 v3142) (<= v3410 v3405) (or (>= v3410 v3142) (>= v3410 v3405)))) ; paid to b.interest at clause 6
(declare-const v3413 Real) (assert (= v3413 (- v3142 v3410))) ; b.interest still owed after clause 6
(declare-const v3416 Real) (assert (and (<= v3416 v3410) (<= v3416 v3389) (or (>= v3416 v3410) (>= v3416 v3389))))
(declare-const v3417 Real) (assert (= v3417 (- v3410 v3416)))
(declare-const v3418 Real) (assert (= v3418 (- v3389 v3416))) ; available after clause 6
(declare-const v3422 Real) (assert (= v3422 (- v3393 v3417))) ; reserve after clause 6
(declare-const v3433 Real) (assert (= v3433 (- v765 v3386)))
(declare-const v3434 Real) (assert (= v3434 (- v3433 v42_input_pool_end)))
(declare-const v3435 Real) (assert (and (>= v3435 v3434) (>= v3435 0.0) (or (<= v3435 v3434) (<= v3435 0.0)))) ; due at clause 7
(declare-const v3438 Real) (assert (= v3438 (+ v3418 v3422)))
(declare-const v3440 Real) (assert (and (<= v3440 v3435) (<= v3440 v3438) (or (>= v3440 v3435) (>= v3440 v3438)))) ; paid to principal at clause 7
(declare-const v3441 Real) (assert (= v3441 (+ v3386 v3440))) ; principal after clause 7
(declare-const v3442 Real) (assert (and (<= v3442 v3440) (<= v3442 v3418) (or (>= v3442 v3440) (>= v3442 v3418))))
(declare-const v3443 Real) (assert (= v3443 (- v3440 v3442)))
(declare-const v3444 Real) (assert (= v3444 (- v3418 v3442))) ; available after clause 7
(declare-const v3448 Real) (assert (= v3448 (- v3422 v3443))) ; reserve after clause 7
(declare-const v3460 Real) (assert (= v3460 (- v765 v3441)))
(declare-const v3461 Real) (assert (= v3461 (ite v132 v3460 0.0))) ; due at clause 8
(declare-const v3464 Real) (assert (= v3464 (+ v3444 v3448)))
(declare-const v3466 Real) (assert (and (<= v3466 v3461) (<= v3466 v3464) (or (>= v3466 v3461) (>= v3466 v3464)))) ; paid to principal at clause 8
(declare-const v3467 Real) (assert (= v3467 (+ v3441 v3466))) ; principal after clause 8
(declare-const v3468 Real) (assert (and (<= v3468 v3466) (<= v3468 v3444) (or (>= v3468 v3466) (>= v3468 v3444))))
(declare-const v3469 Real) (assert (= v3469 (- v3466 v3468)))
(declare-const v3470 Real) (assert (= v3470 (- v3444 v3468))) ; available after clause 8
(declare-const v3474 Real) (assert (= v3474 (- v3448 v3469))) ; reserve after clause 8
(declare-const v3486 Real) (assert (= v3486 (+ v3470 v3474)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v3293 v3299 v3300 v3301 v3302 v3130 v3133 v3136 v3139))
(assert (pro_rata_share v3299 v3130 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3300 v3133 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3301 v3136 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3302 v3139 v3293 (+ v3130 v3133 v3136 v3139)))
; What is given.
(assert v3104)
(assert v3105)
(assert v3107)
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v39_input_investment_income))
(assert (<= 0.0 v40_input_sale_proceeds))
(assert (<= 0.0 v42_input_pool_end))
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v111))
(assert (<= 0.0 v112))
(assert (<= 0.0 v113))
(assert (<= 0.0 v124))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v702))
(assert (<= 0.0 v704))
(assert (<= 0.0 v705))
(assert (<= 0.0 v706))
(assert (<= 0.0 v707))
(assert (<= 0.0 v709))
(assert (<= 0.0 v710))
(assert (<= 0.0 v765))
(assert (<= 0.0 v3130))
(assert (<= v3299 v3130))
(assert (<= 0.0 v3133))
(assert (<= v3300 v3133))
(assert (<= 0.0 v3136))
(assert (<= v3301 v3136))
(assert (<= 0.0 v3137))
(assert (<= 0.0 v3139))
(assert (<= v3302 v3139))
(assert (<= 0.0 v3142))
(assert (<= 0.0 v3163))
(assert (<= 0.0 v3178))
(assert (<= v3178 0.0))
(assert (<= 0.0 v3179))
(assert (<= 0.0 v3181))
(assert (<= 0.0 v3182))
(assert (<= 0.0 v3183))
(assert (<= 0.0 v3186))
(assert (<= 0.0 v3226))
(assert (<= 0.0 v3232))
(assert (<= 0.0 v3237))
(assert (<= v3237 0.0))
(assert (<= 0.0 v3238))
(assert (<= 0.0 v3240))
(assert (<= 0.0 v3243))
(assert (<= v3243 0.0))
(assert (<= 0.0 v3244))
(assert (<= 0.0 v3245))
(assert (<= 0.0 v3246))
(assert (<= 0.0 v3247))
(assert (<= 0.0 v3251))
(assert (<= 0.0 v3273))
(assert (<= 0.0 v3290))
(assert (<= 0.0 v3291))
(assert (<= 0.0 v3292))
(assert (<= 0.0 v3293))
(assert (<= 0.0 v3299))
(assert (<= 0.0 v3300))
(assert (<= 0.0 v3301))
(assert (<= 0.0 v3302))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3310)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3315)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3320)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3323)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3324)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3325)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3329)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3356)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3359)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3360)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3361)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3362)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3363)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3367)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3380)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3383)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3385)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3386)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3387)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3388)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3389)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3393)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3405)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3410)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3413)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3416)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3417)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3418)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3422)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3433)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3435)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3438)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3440)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3441)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3442)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3443)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3444)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3448)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3460)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3461)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3464)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3466)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3467)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3468)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3469)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3470)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3474)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3486)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
