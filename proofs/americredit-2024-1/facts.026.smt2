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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The values.
(declare-const v48_input_servicer_other_due Real)
(declare-const v49_input_sponsor_due Real)
(declare-const v50_input_trustee_due Real)
(declare-const v51_input_owner_trustee_due Real)
(declare-const v52_input_asset_reviewer_due Real)
(declare-const v53_input_servicer_termination_event Bool)
(declare-const v58_state_reserve Real)
(declare-const v63_state_servicer_arrears Real)
(declare-const v65_state_servicer_other_arrears Real)
(declare-const v67_state_sponsor_arrears Real)
(declare-const v69_state_trustee_arrears Real)
(declare-const v71_state_owner_trustee_arrears Real)
(declare-const v73_state_asset_reviewer_arrears Real)
(declare-const v76_state_a1_interest_arrears Real)
(declare-const v80_state_a2a_interest_arrears Real)
(declare-const v84_state_a2b_interest_arrears Real)
(declare-const v88_state_a3_interest_arrears Real)
(declare-const v108_state_servicer_terminated Bool)
(declare-const v113 Real) ; available before the first step
(define-fun v119 () Bool (or v53_input_servicer_termination_event v108_state_servicer_terminated)) ; servicer_terminated
(declare-const v143 Real)
(declare-const v155 Real) ; servicer.accrued
(define-fun v251 () Bool (not v119))
(declare-const v253 Real)
(declare-const v361 Real)
(declare-const v362 Real) (assert (and (>= v362 v361) (>= v362 0.0) (or (<= v362 v361) (<= v362 0.0))))
(declare-const v366 Real)
(declare-const v367 Real) (assert (and (>= v367 v366) (>= v367 0.0) (or (<= v367 v366) (<= v367 0.0))))
(declare-const v371 Real) (assert (= v371 (- 200000.0 v143)))
(declare-const v372 Real) (assert (and (>= v372 v371) (>= v372 0.0) (or (<= v372 v371) (<= v372 0.0))))
(define-fun v3116 () Bool (<= 0.0 v48_input_servicer_other_due))
(define-fun v3117 () Bool (<= 0.0 v49_input_sponsor_due))
(define-fun v3118 () Bool (<= 0.0 v50_input_trustee_due))
(define-fun v3119 () Bool (<= 0.0 v51_input_owner_trustee_due))
(define-fun v3120 () Bool (<= 0.0 v52_input_asset_reviewer_due))
(declare-const v3122 Real) (assert (= v3122 (+ v155 v63_state_servicer_arrears))) ; servicer.due
(declare-const v3123 Real) (assert (= v3123 (+ v48_input_servicer_other_due v65_state_servicer_other_arrears))) ; servicer_other.due
(declare-const v3124 Real) (assert (= v3124 (+ v49_input_sponsor_due v67_state_sponsor_arrears))) ; sponsor.due
(declare-const v3125 Real) (assert (= v3125 (+ v50_input_trustee_due v69_state_trustee_arrears))) ; trustee.due
(declare-const v3126 Real) (assert (= v3126 (+ v51_input_owner_trustee_due v71_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v3127 Real) (assert (= v3127 (+ v52_input_asset_reviewer_due v73_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v3128 Real) ; a1.interest.accrued
(declare-const v3130 Real) (assert (= v3130 (+ v3128 v76_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v3131 Real) ; a2a.interest.accrued
(declare-const v3133 Real) (assert (= v3133 (+ v3131 v80_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v3134 Real) ; a2b.interest.accrued
(declare-const v3136 Real) (assert (= v3136 (+ v3134 v84_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v3137 Real) ; a3.interest.accrued
(declare-const v3139 Real) (assert (= v3139 (+ v3137 v88_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v3152 Real) (assert (= v3152 (+ v3122 v3123)))
(declare-const v3153 Real) (assert (= v3153 (ite v251 v3152 0.0)))
(declare-const v3154 Real) (assert (and (<= v3154 v3152) (<= v3154 v3153) (or (>= v3154 v3152) (>= v3154 v3153))))
(declare-const v3162 Real) (assert (= v3162 (+ v3154 v3124))) ; due at clause 1
(declare-const v3163 Real) (assert (and (<= v3163 v3162) (<= v3163 v253) (or (>= v3163 v3162) (>= v3163 v253))))
(declare-const v3167 Real)
(declare-const v3168 Real) ; paid to sponsor at clause 1
(declare-const v3169 Real) (assert (= v3169 (ite v251 v3167 0.0)))
(declare-const v3170 Real) (assert (and (<= v3170 v3152) (<= v3170 v3169) (or (>= v3170 v3152) (>= v3170 v3169))))
(declare-const v3178 Real) (assert (= v3178 (- v3167 v3170)))
(declare-const v3179 Real) (assert (= v3179 (- v3163 v3178))) ; paid at clause 1
(declare-const v3181 Real) (assert (and (<= v3181 v3179) (<= v3181 v113) (or (>= v3181 v3179) (>= v3181 v113))))
(declare-const v3182 Real) (assert (= v3182 (- v3179 v3181)))
(declare-const v3183 Real) (assert (= v3183 (- v113 v3181))) ; available after clause 1
(declare-const v3186 Real) (assert (= v3186 (- v58_state_reserve v3182))) ; reserve after clause 1
(declare-const v3207 Real) (assert (= v3207 (+ v3183 v3186)))
(declare-const v3208 Real) (assert (and (<= v3208 v3125) (<= v3208 v362) (or (>= v3208 v3125) (>= v3208 v362))))
(declare-const v3211 Real) (assert (and (<= v3211 v3126) (<= v3211 v367) (or (>= v3211 v3126) (>= v3211 v367))))
(declare-const v3214 Real) (assert (and (<= v3214 v3127) (<= v3214 v372) (or (>= v3214 v3127) (>= v3214 v372))))
(declare-const v3217 Real) (assert (= v3217 (+ v3208 v3211)))
(declare-const v3218 Real) (assert (= v3218 (+ v3217 v3214))) ; due at clause 2
(declare-const v3219 Real) (assert (and (<= v3219 v3218) (<= v3219 v3207) (or (>= v3219 v3218) (>= v3219 v3207))))
(declare-const v3224 Real)
(declare-const v3225 Real)
(declare-const v3226 Real)
(declare-const v3227 Real) (assert (and (<= v3227 v362) (<= v3227 v3224) (or (>= v3227 v362) (>= v3227 v3224))))
(declare-const v3228 Real) (assert (and (<= v3228 v3125) (<= v3228 v3227) (or (>= v3228 v3125) (>= v3228 v3227)))) ; paid to trustee at clause 2
(declare-const v3229 Real) (assert (= v3229 (- v3125 v3228))) ; trustee still owed after clause 2
(declare-const v3231 Real) (assert (= v3231 (- v3224 v3228)))
(declare-const v3232 Real) (assert (= v3232 (- v3219 v3231)))
(declare-const v3233 Real) (assert (and (<= v3233 v367) (<= v3233 v3225) (or (>= v3233 v367) (>= v3233 v3225))))
(declare-const v3234 Real) (assert (and (<= v3234 v3126) (<= v3234 v3233) (or (>= v3234 v3126) (>= v3234 v3233)))) ; paid to owner_trustee at clause 2
(declare-const v3235 Real) (assert (= v3235 (- v3126 v3234))) ; owner_trustee still owed after clause 2
(declare-const v3237 Real) (assert (= v3237 (- v3225 v3234)))
(declare-const v3238 Real) (assert (= v3238 (- v3232 v3237)))
(declare-const v3239 Real) (assert (and (<= v3239 v372) (<= v3239 v3226) (or (>= v3239 v372) (>= v3239 v3226))))
(declare-const v3240 Real) (assert (and (<= v3240 v3127) (<= v3240 v3239) (or (>= v3240 v3127) (>= v3240 v3239)))) ; paid to asset_reviewer at clause 2
(declare-const v3241 Real) (assert (= v3241 (- v3127 v3240))) ; asset_reviewer still owed after clause 2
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
(declare-const v3305 Real) (assert (= v3305 (- v3130 v3299))) ; a1.interest still owed after clause 3
; What is known of products, splits and rounding.
(assert (shares_sum_2 v3163 v3167 v3168 v3154 v3124))
(assert (pro_rata_share v3167 v3154 v3163 (+ v3154 v3124)))
(assert (pro_rata_share v3168 v3124 v3163 (+ v3154 v3124)))
(assert (shares_sum_3 v3219 v3224 v3225 v3226 v3208 v3211 v3214))
(assert (pro_rata_share v3224 v3208 v3219 (+ v3208 v3211 v3214)))
(assert (pro_rata_share v3225 v3211 v3219 (+ v3208 v3211 v3214)))
(assert (pro_rata_share v3226 v3214 v3219 (+ v3208 v3211 v3214)))
(assert (shares_sum_4 v3293 v3299 v3300 v3301 v3302 v3130 v3133 v3136 v3139))
(assert (pro_rata_share v3299 v3130 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3300 v3133 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3301 v3136 v3293 (+ v3130 v3133 v3136 v3139)))
(assert (pro_rata_share v3302 v3139 v3293 (+ v3130 v3133 v3136 v3139)))
; What is given.
(assert v3116)
(assert v3117)
(assert v3118)
(assert v3119)
(assert v3120)
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v63_state_servicer_arrears))
(assert (<= 0.0 v65_state_servicer_other_arrears))
(assert (<= 0.0 v67_state_sponsor_arrears))
(assert (<= 0.0 v69_state_trustee_arrears))
(assert (<= 0.0 v71_state_owner_trustee_arrears))
(assert (<= 0.0 v73_state_asset_reviewer_arrears))
(assert (<= 0.0 v76_state_a1_interest_arrears))
(assert (<= 0.0 v80_state_a2a_interest_arrears))
(assert (<= 0.0 v84_state_a2b_interest_arrears))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v48_input_servicer_other_due))
(assert (<= 0.0 v49_input_sponsor_due))
(assert (<= 0.0 v50_input_trustee_due))
(assert (<= 0.0 v51_input_owner_trustee_due))
(assert (<= 0.0 v52_input_asset_reviewer_due))
(assert (<= 0.0 v58_state_reserve))
(assert (<= 0.0 v63_state_servicer_arrears))
(assert (<= 0.0 v65_state_servicer_other_arrears))
(assert (<= 0.0 v67_state_sponsor_arrears))
(assert (<= 0.0 v69_state_trustee_arrears))
(assert (<= 0.0 v71_state_owner_trustee_arrears))
(assert (<= 0.0 v73_state_asset_reviewer_arrears))
(assert (<= 0.0 v76_state_a1_interest_arrears))
(assert (<= 0.0 v80_state_a2a_interest_arrears))
(assert (<= 0.0 v84_state_a2b_interest_arrears))
(assert (<= 0.0 v88_state_a3_interest_arrears))
(assert (<= 0.0 v113))
(assert (<= 0.0 v143))
(assert (<= 0.0 v155))
(assert (<= 0.0 v253))
(assert (<= 0.0 v362))
(assert (<= 0.0 v367))
(assert (<= 0.0 v372))
(assert (<= 0.0 v3122))
(assert (<= 0.0 v3123))
(assert (<= 0.0 v3124))
(assert (<= v3168 v3124))
(assert (<= 0.0 v3125))
(assert (<= 0.0 v3126))
(assert (<= 0.0 v3127))
(assert (<= 0.0 v3128))
(assert (<= 0.0 v3130))
(assert (<= 0.0 v3131))
(assert (<= 0.0 v3133))
(assert (<= 0.0 v3134))
(assert (<= 0.0 v3136))
(assert (<= 0.0 v3137))
(assert (<= 0.0 v3139))
(assert (<= 0.0 v3152))
(assert (<= 0.0 v3153))
(assert (<= 0.0 v3154))
(assert (<= v3167 v3154))
(assert (<= 0.0 v3162))
(assert (<= 0.0 v3163))
(assert (<= 0.0 v3167))
(assert (<= 0.0 v3168))
(assert (<= 0.0 v3169))
(assert (<= 0.0 v3170))
(assert (<= 0.0 v3178))
(assert (<= v3178 0.0))
(assert (<= 0.0 v3179))
(assert (<= 0.0 v3181))
(assert (<= 0.0 v3182))
(assert (<= 0.0 v3183))
(assert (<= 0.0 v3186))
(assert (<= 0.0 v3207))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3208)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3211)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3214)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3217)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3218)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3219)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3224)))
(declare-const goal7 Bool) (assert (= goal7 (<= v3224 v3208)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3225)))
(declare-const goal9 Bool) (assert (= goal9 (<= v3225 v3211)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3226)))
(declare-const goal11 Bool) (assert (= goal11 (<= v3226 v3214)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3227)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3228)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3229)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3231)))
(declare-const goal16 Bool) (assert (= goal16 (<= v3231 0.0)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3232)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3233)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3234)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3235)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3237)))
(declare-const goal22 Bool) (assert (= goal22 (<= v3237 0.0)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3238)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3239)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3240)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3241)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3243)))
(declare-const goal28 Bool) (assert (= goal28 (<= v3243 0.0)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3244)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3245)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3246)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3247)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3251)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3273)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3290)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3291)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3292)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3293)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3299)))
(declare-const goal40 Bool) (assert (= goal40 (<= v3299 v3130)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3300)))
(declare-const goal42 Bool) (assert (= goal42 (<= v3300 v3133)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3301)))
(declare-const goal44 Bool) (assert (= goal44 (<= v3301 v3136)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3302)))
(declare-const goal46 Bool) (assert (= goal46 (<= v3302 v3139)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3305)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
