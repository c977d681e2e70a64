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
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; The values.
(declare-const v104_input_successor_other_costs_due Real)
(declare-const v105_input_successor_extra_fee_due Real)
(declare-const v107_input_trustees_due Real)
(declare-const v126_state_successor_other_costs_arrears Real)
(declare-const v128_state_successor_extra_fee_arrears Real)
(declare-const v132_state_trustees_arrears Real)
(declare-const v193 Real) ; notes
(define-fun v194 () Bool (< 0.0 v193))
(declare-const v195 Real)
(define-fun v4764 () Bool (<= 0.0 v104_input_successor_other_costs_due))
(define-fun v4765 () Bool (<= 0.0 v105_input_successor_extra_fee_due))
(define-fun v4767 () Bool (<= 0.0 v107_input_trustees_due))
(declare-const v4809 Real) (assert (= v4809 (+ v104_input_successor_other_costs_due v126_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v4811 Real) (assert (= v4811 (+ v105_input_successor_extra_fee_due v128_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v4813 Real) ; asset_reviewer.due
(declare-const v4815 Real)
(define-fun v4816 () Bool (<= v4815 v195))
(define-fun v4817 () Bool (and v194 v4816)) ; notes_can_be_retired
(declare-const v4818 Real) (assert (= v4818 (+ v107_input_trustees_due v132_state_trustees_arrears))) ; trustees.due
(declare-const v4896 Real) ; successor_servicer still owed after clause 2
(declare-const v4901 Real) ; paid to asset_reviewer at clause 2
(declare-const v4902 Real) (assert (= v4902 (- v4813 v4901))) ; asset_reviewer still owed after clause 2
(declare-const v5134 Real) ; tertiary_amount
(declare-const v5191 Real) ; quaternary_amount
(declare-const v5197 Real) ; principal after clause 10
(declare-const v5225 Real) ; reserve after clause 11
(declare-const v5227 Real) ; available after clause 11
(declare-const v5240 Real)
(declare-const v5241 Real)
(declare-const v5242 Real) (assert (= v5242 (+ v5241 v5134)))
(declare-const v5243 Real) (assert (= v5243 (+ v5242 v5191))) ; parity_principal
(declare-const v5244 Real) (assert (= v5244 (- v5240 v5243)))
(declare-const v5245 Real) (assert (and (>= v5245 v5244) (>= v5245 0.0) (or (<= v5245 v5244) (<= v5245 0.0))))
(declare-const v5246 Real) (assert (and (<= v5246 v193) (<= v5246 v5245) (or (>= v5246 v193) (>= v5246 v5245)))) ; regular_amount
(declare-const v5247 Real) (assert (= v5247 (- v193 v5243)))
(declare-const v5248 Real) (assert (and (<= v5248 v5246) (<= v5248 v5247) (or (>= v5248 v5246) (>= v5248 v5247)))) ; due at clause 12
(declare-const v5252 Real) (assert (and (<= v5252 v5248) (<= v5252 v5227) (or (>= v5252 v5248) (>= v5252 v5227)))) ; paid to principal at clause 12
(declare-const v5253 Real) (assert (= v5253 (+ v5197 v5252))) ; principal after clause 12
(declare-const v5254 Real) (assert (= v5254 (- v5227 v5252))) ; available after clause 12
(declare-const v5258 Real)
(declare-const v5265 Real) (assert (= v5265 (- v193 v5253))) ; principal_unfunded
(declare-const v5269 Real) (assert (= v5269 (+ v5254 v5225)))
(declare-const v5272 Real) (assert (and (<= v5272 v5265) (<= v5272 v5269) (or (>= v5272 v5265) (>= v5272 v5269))))
(declare-const v5273 Real) (assert (= v5273 (ite v4817 v5272 0.0))) ; paid to principal at clause paragraph 2
(declare-const v5274 Real) (assert (= v5274 (+ v5253 v5273))) ; principal after clause paragraph 2
(declare-const v5275 Real) (assert (and (<= v5275 v5273) (<= v5275 v5254) (or (>= v5275 v5273) (>= v5275 v5254))))
(declare-const v5276 Real) (assert (= v5276 (- v5273 v5275)))
(declare-const v5277 Real) (assert (= v5277 (- v5254 v5275))) ; available after clause paragraph 2
(declare-const v5281 Real) (assert (= v5281 (- v5225 v5276))) ; reserve after clause paragraph 2
(declare-const v5293 Real) (assert (= v5293 (+ v5277 v5281)))
(declare-const v5296 Real) (assert (= v5296 (+ v4896 v4809)))
(declare-const v5297 Real) (assert (= v5297 (+ v5296 v4811)))
(declare-const v5298 Real) (assert (= v5298 (+ v5297 v4902)))
(declare-const v5316 Real) (assert (= v5316 (ite v4817 v5293 0.0)))
(declare-const v5317 Real) (assert (and (<= v5317 v5298) (<= v5317 v5316) (or (>= v5317 v5298) (>= v5317 v5316)))) ; paid at clause paragraph 2
(declare-const v5323 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v5324 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v5325 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v5326 Real) ; paid to asset_reviewer at clause paragraph 2
(declare-const v5328 Real) (assert (= v5328 (- v4896 v5323))) ; successor_servicer still owed after clause paragraph 2
(declare-const v5329 Real) (assert (= v5329 (- v4809 v5324))) ; successor_other_costs still owed after clause paragraph 2
(declare-const v5330 Real) (assert (= v5330 (- v4811 v5325))) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v5332 Real) (assert (= v5332 (- v4902 v5326))) ; asset_reviewer still owed after clause paragraph 2
(declare-const v5333 Real) (assert (and (<= v5333 v5317) (<= v5333 v5277) (or (>= v5333 v5317) (>= v5333 v5277))))
(declare-const v5334 Real) (assert (= v5334 (- v5317 v5333)))
(declare-const v5335 Real) (assert (= v5335 (- v5277 v5333))) ; available after clause paragraph 2
(declare-const v5339 Real) (assert (= v5339 (- v5281 v5334))) ; reserve after clause paragraph 2
(declare-const v5369 Real) (assert (= v5369 (+ v5328 v5329)))
(declare-const v5370 Real) (assert (= v5370 (+ v5369 v5330)))
(declare-const v5371 Real) (assert (= v5371 (+ v5370 v5332)))
(declare-const v5372 Real) (assert (= v5372 (+ v5371 v4818))) ; due at clause 13
(declare-const v5373 Real) (assert (and (<= v5373 v5372) (<= v5373 v5335) (or (>= v5373 v5372) (>= v5373 v5335)))) ; paid at clause 13
(declare-const v5380 Real) ; paid to successor_servicer at clause 13
(declare-const v5381 Real) ; paid to successor_other_costs at clause 13
(declare-const v5382 Real) ; paid to successor_extra_fee at clause 13
(declare-const v5383 Real) ; paid to asset_reviewer at clause 13
(declare-const v5384 Real) ; paid to trustees at clause 13
(declare-const v5386 Real) (assert (= v5386 (- v5328 v5380))) ; successor_servicer still owed after clause 13
(declare-const v5388 Real) (assert (= v5388 (- v5329 v5381))) ; successor_other_costs still owed after clause 13
(declare-const v5390 Real) (assert (= v5390 (- v5330 v5382))) ; successor_extra_fee still owed after clause 13
(declare-const v5392 Real) (assert (= v5392 (- v5332 v5383))) ; asset_reviewer still owed after clause 13
(declare-const v5393 Real) (assert (= v5393 (- v4818 v5384))) ; trustees still owed after clause 13
(declare-const v5394 Real) (assert (= v5394 (- v5335 v5373))) ; available after clause 13
(declare-const v5424 Real)
(declare-const v5425 Real) (assert (and (>= v5425 v5424) (>= v5425 0.0) (or (<= v5425 v5424) (<= v5425 0.0)))) ; reserve_surplus
(declare-const v5426 Real) (assert (= v5426 (- v193 v5274))) ; principal_unfunded
(declare-const v5427 Real) (assert (and (<= v5427 v5425) (<= v5427 v5258) (or (>= v5427 v5425) (>= v5427 v5258))))
(declare-const v5428 Real) (assert (and (<= v5428 v5427) (<= v5428 v5426) (or (>= v5428 v5427) (>= v5428 v5426)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v5432 Real) (assert (and (<= v5432 v5428) (<= v5432 v5339) (or (>= v5432 v5428) (>= v5432 v5339)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v5433 Real) (assert (= v5433 (+ v5274 v5432))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v5434 Real) (assert (= v5434 (- v5339 v5432))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v5444 Real)
(declare-const v5445 Real) (assert (and (>= v5445 v5444) (>= v5445 0.0) (or (<= v5445 v5444) (<= v5445 0.0)))) ; reserve_surplus
(declare-const v5453 Real) (assert (= v5453 (+ v5386 v5388)))
(declare-const v5454 Real) (assert (= v5454 (+ v5453 v5390)))
(declare-const v5455 Real) (assert (= v5455 (+ v5454 v5392)))
(declare-const v5456 Real) (assert (= v5456 (+ v5455 v5393)))
(declare-const v5479 Real) (assert (and (<= v5479 v5445) (<= v5479 v5434) (or (>= v5479 v5445) (>= v5479 v5434))))
(declare-const v5480 Real) (assert (and (<= v5480 v5456) (<= v5480 v5479) (or (>= v5480 v5456) (>= v5480 v5479)))) ; paid at clause Credit Enhancement > Reserve Account (second)
; What is known of products, splits and rounding.
(assert (shares_sum_4 v5317 v5323 v5324 v5325 v5326 v4896 v4809 v4811 v4902))
(assert (pro_rata_share v5323 v4896 v5317 (+ v4896 v4809 v4811 v4902)))
(assert (pro_rata_share v5324 v4809 v5317 (+ v4896 v4809 v4811 v4902)))
(assert (pro_rata_share v5325 v4811 v5317 (+ v4896 v4809 v4811 v4902)))
(assert (pro_rata_share v5326 v4902 v5317 (+ v4896 v4809 v4811 v4902)))
(assert (shares_sum_5 v5373 v5380 v5381 v5382 v5383 v5384 v5328 v5329 v5330 v5332 v4818))
(assert (pro_rata_share v5380 v5328 v5373 (+ v5328 v5329 v5330 v5332 v4818)))
(assert (pro_rata_share v5381 v5329 v5373 (+ v5328 v5329 v5330 v5332 v4818)))
(assert (pro_rata_share v5382 v5330 v5373 (+ v5328 v5329 v5330 v5332 v4818)))
(assert (pro_rata_share v5383 v5332 v5373 (+ v5328 v5329 v5330 v5332 v4818)))
(assert (pro_rata_share v5384 v4818 v5373 (+ v5328 v5329 v5330 v5332 v4818)))
; What is given.
(assert v4764)
(assert v4765)
(assert v4767)
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v104_input_successor_other_costs_due))
(assert (<= 0.0 v105_input_successor_extra_fee_due))
(assert (<= 0.0 v107_input_trustees_due))
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v193))
(assert (<= 0.0 v195))
(assert (<= 0.0 v4809))
(assert (<= 0.0 v4811))
(assert (<= 0.0 v4813))
(assert (<= 0.0 v4815))
(assert (<= 0.0 v4818))
(assert (<= 0.0 v4896))
(assert (<= v5323 v4896))
(assert (<= 0.0 v4901))
(assert (<= 0.0 v4902))
(assert (<= 0.0 v5134))
(assert (<= 0.0 v5191))
(assert (<= 0.0 v5197))
(assert (<= 0.0 v5225))
(assert (<= 0.0 v5227))
(assert (<= 0.0 v5241))
(assert (<= 0.0 v5242))
(assert (<= 0.0 v5243))
(assert (<= 0.0 v5245))
(assert (<= 0.0 v5246))
(assert (<= 0.0 v5247))
(assert (<= 0.0 v5248))
(assert (<= 0.0 v5252))
(assert (<= 0.0 v5253))
(assert (<= 0.0 v5254))
(assert (<= 0.0 v5258))
(assert (<= 0.0 v5265))
(assert (<= 0.0 v5269))
(assert (<= 0.0 v5272))
(assert (<= 0.0 v5273))
(assert (<= 0.0 v5274))
(assert (<= 0.0 v5275))
(assert (<= 0.0 v5276))
(assert (<= 0.0 v5277))
(assert (<= 0.0 v5281))
(assert (<= 0.0 v5293))
(assert (<= 0.0 v5296))
(assert (<= 0.0 v5297))
(assert (<= 0.0 v5298))
(assert (<= 0.0 v5316))
(assert (<= 0.0 v5317))
(assert (<= 0.0 v5323))
(assert (<= 0.0 v5324))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v5324 v4809)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5325)))
(declare-const goal2 Bool) (assert (= goal2 (<= v5325 v4811)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5326)))
(declare-const goal4 Bool) (assert (= goal4 (<= v5326 v4902)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5328)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5329)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5330)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5332)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5333)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5334)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5335)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5339)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5369)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5370)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5371)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5372)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5373)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5380)))
(declare-const goal19 Bool) (assert (= goal19 (<= v5380 v5328)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5381)))
(declare-const goal21 Bool) (assert (= goal21 (<= v5381 v5329)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5382)))
(declare-const goal23 Bool) (assert (= goal23 (<= v5382 v5330)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5383)))
(declare-const goal25 Bool) (assert (= goal25 (<= v5383 v5332)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5384)))
(declare-const goal27 Bool) (assert (= goal27 (<= v5384 v4818)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5386)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5388)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5390)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5392)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5393)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5394)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5425)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5426)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5427)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5428)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5432)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5433)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5434)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5445)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5453)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5454)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5455)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5456)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5479)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5480)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
