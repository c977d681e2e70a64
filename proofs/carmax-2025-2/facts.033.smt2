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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v43_input_successor_extra_fee_due Real)
(declare-const v45_input_trustees_due Real)
(declare-const v66_state_successor_extra_fee_arrears Real)
(declare-const v70_state_trustees_arrears Real)
(declare-const v131 Real) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(define-fun v4720 () Bool (<= 0.0 v43_input_successor_extra_fee_due))
(define-fun v4722 () Bool (<= 0.0 v45_input_trustees_due))
(declare-const v4764 Real) ; successor_other_costs.due
(declare-const v4766 Real) (assert (= v4766 (+ v43_input_successor_extra_fee_due v66_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v4768 Real) ; asset_reviewer.due
(declare-const v4770 Real)
(define-fun v4771 () Bool (<= v4770 v133))
(define-fun v4772 () Bool (and v132 v4771)) ; notes_can_be_retired
(declare-const v4773 Real) (assert (= v4773 (+ v45_input_trustees_due v70_state_trustees_arrears))) ; trustees.due
(declare-const v4851 Real) ; successor_servicer still owed after clause 2
(declare-const v4856 Real) ; paid to asset_reviewer at clause 2
(declare-const v4857 Real) (assert (= v4857 (- v4768 v4856))) ; asset_reviewer still owed after clause 2
(declare-const v5091 Real) ; tertiary_amount
(declare-const v5149 Real) ; quaternary_amount
(declare-const v5155 Real) ; principal after clause 10
(declare-const v5175 Real) ; reserve_target
(declare-const v5183 Real) ; reserve after clause 11
(declare-const v5185 Real) ; available after clause 11
(declare-const v5196 Real)
(declare-const v5197 Real)
(declare-const v5198 Real) (assert (= v5198 (+ v5197 v5091)))
(declare-const v5199 Real) (assert (= v5199 (+ v5198 v5149))) ; parity_principal
(declare-const v5200 Real) (assert (= v5200 (- v5196 v5199)))
(declare-const v5201 Real) (assert (and (>= v5201 v5200) (>= v5201 0.0) (or (<= v5201 v5200) (<= v5201 0.0))))
(declare-const v5202 Real) (assert (and (<= v5202 v131) (<= v5202 v5201) (or (>= v5202 v131) (>= v5202 v5201)))) ; regular_amount
(declare-const v5203 Real) (assert (= v5203 (- v131 v5199)))
(declare-const v5204 Real) (assert (and (<= v5204 v5202) (<= v5204 v5203) (or (>= v5204 v5202) (>= v5204 v5203)))) ; due at clause 12
(declare-const v5208 Real) (assert (and (<= v5208 v5204) (<= v5208 v5185) (or (>= v5208 v5204) (>= v5208 v5185)))) ; paid to principal at clause 12
(declare-const v5209 Real) (assert (= v5209 (+ v5155 v5208))) ; principal after clause 12
(declare-const v5210 Real) (assert (= v5210 (- v5185 v5208))) ; available after clause 12
(declare-const v5214 Real)
(declare-const v5221 Real) (assert (= v5221 (- v131 v5209))) ; principal_unfunded
(declare-const v5225 Real) (assert (= v5225 (+ v5210 v5183)))
(declare-const v5228 Real) (assert (and (<= v5228 v5221) (<= v5228 v5225) (or (>= v5228 v5221) (>= v5228 v5225))))
(declare-const v5229 Real) (assert (= v5229 (ite v4772 v5228 0.0))) ; paid to principal at clause paragraph 2
(declare-const v5230 Real) (assert (= v5230 (+ v5209 v5229))) ; principal after clause paragraph 2
(declare-const v5231 Real) (assert (and (<= v5231 v5229) (<= v5231 v5210) (or (>= v5231 v5229) (>= v5231 v5210))))
(declare-const v5232 Real) (assert (= v5232 (- v5229 v5231)))
(declare-const v5233 Real) (assert (= v5233 (- v5210 v5231))) ; available after clause paragraph 2
(declare-const v5237 Real) (assert (= v5237 (- v5183 v5232))) ; reserve after clause paragraph 2
(declare-const v5249 Real) (assert (= v5249 (+ v5233 v5237)))
(declare-const v5252 Real) (assert (= v5252 (+ v4851 v4764)))
(declare-const v5253 Real) (assert (= v5253 (+ v5252 v4766)))
(declare-const v5254 Real) (assert (= v5254 (+ v5253 v4857)))
(declare-const v5272 Real) (assert (= v5272 (ite v4772 v5249 0.0)))
(declare-const v5273 Real) (assert (and (<= v5273 v5254) (<= v5273 v5272) (or (>= v5273 v5254) (>= v5273 v5272)))) ; paid at clause paragraph 2
(declare-const v5279 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v5280 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v5281 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v5282 Real) ; paid to asset_reviewer at clause paragraph 2
(declare-const v5284 Real) (assert (= v5284 (- v4851 v5279))) ; successor_servicer still owed after clause paragraph 2
(declare-const v5285 Real) (assert (= v5285 (- v4764 v5280))) ; successor_other_costs still owed after clause paragraph 2
(declare-const v5286 Real) (assert (= v5286 (- v4766 v5281))) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v5288 Real) (assert (= v5288 (- v4857 v5282))) ; asset_reviewer still owed after clause paragraph 2
(declare-const v5289 Real) (assert (and (<= v5289 v5273) (<= v5289 v5233) (or (>= v5289 v5273) (>= v5289 v5233))))
(declare-const v5290 Real) (assert (= v5290 (- v5273 v5289)))
(declare-const v5291 Real) (assert (= v5291 (- v5233 v5289))) ; available after clause paragraph 2
(declare-const v5295 Real) (assert (= v5295 (- v5237 v5290))) ; reserve after clause paragraph 2
(declare-const v5325 Real) (assert (= v5325 (+ v5284 v5285)))
(declare-const v5326 Real) (assert (= v5326 (+ v5325 v5286)))
(declare-const v5327 Real) (assert (= v5327 (+ v5326 v5288)))
(declare-const v5328 Real) (assert (= v5328 (+ v5327 v4773))) ; due at clause 13
(declare-const v5329 Real) (assert (and (<= v5329 v5328) (<= v5329 v5291) (or (>= v5329 v5328) (>= v5329 v5291)))) ; paid at clause 13
(declare-const v5336 Real) ; paid to successor_servicer at clause 13
(declare-const v5337 Real) ; paid to successor_other_costs at clause 13
(declare-const v5338 Real) ; paid to successor_extra_fee at clause 13
(declare-const v5339 Real) ; paid to asset_reviewer at clause 13
(declare-const v5340 Real) ; paid to trustees at clause 13
(declare-const v5342 Real) (assert (= v5342 (- v5284 v5336))) ; successor_servicer still owed after clause 13
(declare-const v5344 Real) (assert (= v5344 (- v5285 v5337))) ; successor_other_costs still owed after clause 13
(declare-const v5346 Real) (assert (= v5346 (- v5286 v5338))) ; successor_extra_fee still owed after clause 13
(declare-const v5348 Real) (assert (= v5348 (- v5288 v5339))) ; asset_reviewer still owed after clause 13
(declare-const v5349 Real) (assert (= v5349 (- v4773 v5340))) ; trustees still owed after clause 13
(declare-const v5350 Real) (assert (= v5350 (- v5291 v5329))) ; available after clause 13
(declare-const v5380 Real)
(declare-const v5381 Real) (assert (and (>= v5381 v5380) (>= v5381 0.0) (or (<= v5381 v5380) (<= v5381 0.0)))) ; reserve_surplus
(declare-const v5382 Real) (assert (= v5382 (- v131 v5230))) ; principal_unfunded
(declare-const v5383 Real) (assert (and (<= v5383 v5381) (<= v5383 v5214) (or (>= v5383 v5381) (>= v5383 v5214))))
(declare-const v5384 Real) (assert (and (<= v5384 v5383) (<= v5384 v5382) (or (>= v5384 v5383) (>= v5384 v5382)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v5388 Real) (assert (and (<= v5388 v5384) (<= v5388 v5295) (or (>= v5388 v5384) (>= v5388 v5295)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v5389 Real) (assert (= v5389 (+ v5230 v5388))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v5390 Real) (assert (= v5390 (- v5295 v5388))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v5400 Real) (assert (= v5400 (- v5390 v5175)))
(declare-const v5401 Real) (assert (and (>= v5401 v5400) (>= v5401 0.0) (or (<= v5401 v5400) (<= v5401 0.0)))) ; reserve_surplus
(declare-const v5409 Real) (assert (= v5409 (+ v5342 v5344)))
(declare-const v5410 Real) (assert (= v5410 (+ v5409 v5346)))
(declare-const v5411 Real) (assert (= v5411 (+ v5410 v5348)))
(declare-const v5412 Real) (assert (= v5412 (+ v5411 v5349)))
(declare-const v5435 Real) (assert (and (<= v5435 v5401) (<= v5435 v5390) (or (>= v5435 v5401) (>= v5435 v5390))))
(declare-const v5436 Real) (assert (and (<= v5436 v5412) (<= v5436 v5435) (or (>= v5436 v5412) (>= v5436 v5435)))) ; paid at clause Credit Enhancement > Reserve Account (second)
(declare-const v5443 Real) ; paid to successor_servicer at clause Credit Enhancement > Reserve Account (second)
(declare-const v5444 Real) ; paid to successor_other_costs at clause Credit Enhancement > Reserve Account (second)
(declare-const v5445 Real) ; paid to successor_extra_fee at clause Credit Enhancement > Reserve Account (second)
(declare-const v5446 Real) ; paid to asset_reviewer at clause Credit Enhancement > Reserve Account (second)
(declare-const v5447 Real) ; paid to trustees at clause Credit Enhancement > Reserve Account (second)
; What is known of products, splits and rounding.
(assert (shares_sum_4 v5273 v5279 v5280 v5281 v5282 v4851 v4764 v4766 v4857))
(assert (pro_rata_share v5279 v4851 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5280 v4764 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5281 v4766 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5282 v4857 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (shares_sum_5 v5329 v5336 v5337 v5338 v5339 v5340 v5284 v5285 v5286 v5288 v4773))
(assert (pro_rata_share v5336 v5284 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (pro_rata_share v5337 v5285 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (pro_rata_share v5338 v5286 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (pro_rata_share v5339 v5288 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (pro_rata_share v5340 v4773 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (shares_sum_5 v5436 v5443 v5444 v5445 v5446 v5447 v5342 v5344 v5346 v5348 v5349))
(assert (pro_rata_share v5443 v5342 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (pro_rata_share v5444 v5344 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (pro_rata_share v5445 v5346 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (pro_rata_share v5446 v5348 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (pro_rata_share v5447 v5349 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5336 v5284 v5329 (+ v5284 v5285 v5286 v5288 v4773) v5443 v5342 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5443 v5342 v5436 (+ v5342 v5344 v5346 v5348 v5349) v5336 v5284 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (larger_share v5337 v5285 v5329 (+ v5284 v5285 v5286 v5288 v4773) v5444 v5344 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5444 v5344 v5436 (+ v5342 v5344 v5346 v5348 v5349) v5337 v5285 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (larger_share v5338 v5286 v5329 (+ v5284 v5285 v5286 v5288 v4773) v5445 v5346 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5445 v5346 v5436 (+ v5342 v5344 v5346 v5348 v5349) v5338 v5286 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (larger_share v5339 v5288 v5329 (+ v5284 v5285 v5286 v5288 v4773) v5446 v5348 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5446 v5348 v5436 (+ v5342 v5344 v5346 v5348 v5349) v5339 v5288 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
(assert (larger_share v5340 v4773 v5329 (+ v5284 v5285 v5286 v5288 v4773) v5447 v5349 v5436 (+ v5342 v5344 v5346 v5348 v5349)))
(assert (larger_share v5447 v5349 v5436 (+ v5342 v5344 v5346 v5348 v5349) v5340 v4773 v5329 (+ v5284 v5285 v5286 v5288 v4773)))
; What is given.
(assert v4720)
(assert v4722)
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v43_input_successor_extra_fee_due))
(assert (<= 0.0 v45_input_trustees_due))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v4764))
(assert (<= v5280 v4764))
(assert (<= 0.0 v4766))
(assert (<= 0.0 v4768))
(assert (<= 0.0 v4770))
(assert (<= 0.0 v4773))
(assert (<= 0.0 v4851))
(assert (<= v5279 v4851))
(assert (<= 0.0 v4856))
(assert (<= 0.0 v4857))
(assert (<= 0.0 v5091))
(assert (<= 0.0 v5149))
(assert (<= 0.0 v5155))
(assert (<= 0.0 v5175))
(assert (<= 0.0 v5183))
(assert (<= 0.0 v5185))
(assert (<= 0.0 v5197))
(assert (<= 0.0 v5198))
(assert (<= 0.0 v5199))
(assert (<= 0.0 v5201))
(assert (<= 0.0 v5202))
(assert (<= 0.0 v5203))
(assert (<= 0.0 v5204))
(assert (<= 0.0 v5208))
(assert (<= 0.0 v5209))
(assert (<= 0.0 v5210))
(assert (<= 0.0 v5214))
(assert (<= 0.0 v5221))
(assert (<= 0.0 v5225))
(assert (<= 0.0 v5228))
(assert (<= 0.0 v5229))
(assert (<= 0.0 v5230))
(assert (<= 0.0 v5231))
(assert (<= 0.0 v5232))
(assert (<= 0.0 v5233))
(assert (<= 0.0 v5237))
(assert (<= 0.0 v5249))
(assert (<= 0.0 v5252))
(assert (<= 0.0 v5253))
(assert (<= 0.0 v5254))
(assert (<= 0.0 v5272))
(assert (<= 0.0 v5273))
(assert (<= 0.0 v5279))
(assert (<= 0.0 v5280))
(assert (<= 0.0 v5281))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v5281 v4766)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5282)))
(declare-const goal2 Bool) (assert (= goal2 (<= v5282 v4857)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5284)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5285)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5286)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5288)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5289)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5290)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5291)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5295)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5325)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5326)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5327)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5328)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5329)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5336)))
(declare-const goal17 Bool) (assert (= goal17 (<= v5336 v5284)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5337)))
(declare-const goal19 Bool) (assert (= goal19 (<= v5337 v5285)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5338)))
(declare-const goal21 Bool) (assert (= goal21 (<= v5338 v5286)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5339)))
(declare-const goal23 Bool) (assert (= goal23 (<= v5339 v5288)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5340)))
(declare-const goal25 Bool) (assert (= goal25 (<= v5340 v4773)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5342)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5344)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5346)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5348)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5349)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5350)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5381)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5382)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5383)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5384)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5388)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5389)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5390)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5401)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5409)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5410)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5411)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5412)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5435)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5436)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5443)))
(declare-const goal47 Bool) (assert (= goal47 (<= v5443 v5342)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
