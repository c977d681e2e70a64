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
(define-fun v4722 () Bool (<= 0.0 v43_input_successor_extra_fee_due))
(define-fun v4724 () Bool (<= 0.0 v45_input_trustees_due))
(declare-const v4766 Real) ; successor_other_costs.due
(declare-const v4768 Real) (assert (= v4768 (+ v43_input_successor_extra_fee_due v66_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v4770 Real) ; asset_reviewer.due
(declare-const v4772 Real)
(define-fun v4773 () Bool (<= v4772 v133))
(define-fun v4774 () Bool (and v132 v4773)) ; notes_can_be_retired
(declare-const v4775 Real) (assert (= v4775 (+ v45_input_trustees_due v70_state_trustees_arrears))) ; trustees.due
(declare-const v4853 Real) ; successor_servicer still owed after clause 2
(declare-const v4858 Real) ; paid to asset_reviewer at clause 2
(declare-const v4859 Real) (assert (= v4859 (- v4770 v4858))) ; asset_reviewer still owed after clause 2
(declare-const v5093 Real) ; tertiary_amount
(declare-const v5151 Real) ; quaternary_amount
(declare-const v5157 Real) ; principal after clause 10
(declare-const v5177 Real) ; reserve_target
(declare-const v5185 Real) ; reserve after clause 11
(declare-const v5187 Real) ; available after clause 11
(declare-const v5198 Real)
(declare-const v5199 Real)
(declare-const v5200 Real) (assert (= v5200 (+ v5199 v5093)))
(declare-const v5201 Real) (assert (= v5201 (+ v5200 v5151))) ; parity_principal
(declare-const v5202 Real) (assert (= v5202 (- v5198 v5201)))
(declare-const v5203 Real) (assert (and (>= v5203 v5202) (>= v5203 0.0) (or (<= v5203 v5202) (<= v5203 0.0))))
(declare-const v5204 Real) (assert (and (<= v5204 v131) (<= v5204 v5203) (or (>= v5204 v131) (>= v5204 v5203)))) ; regular_amount
(declare-const v5205 Real) (assert (= v5205 (- v131 v5201)))
(declare-const v5206 Real) (assert (and (<= v5206 v5204) (<= v5206 v5205) (or (>= v5206 v5204) (>= v5206 v5205)))) ; due at clause 12
(declare-const v5210 Real) (assert (and (<= v5210 v5206) (<= v5210 v5187) (or (>= v5210 v5206) (>= v5210 v5187)))) ; paid to principal at clause 12
(declare-const v5211 Real) (assert (= v5211 (+ v5157 v5210))) ; principal after clause 12
(declare-const v5212 Real) (assert (= v5212 (- v5187 v5210))) ; available after clause 12
(declare-const v5216 Real)
(declare-const v5223 Real) (assert (= v5223 (- v131 v5211))) ; principal_unfunded
(declare-const v5227 Real) (assert (= v5227 (+ v5212 v5185)))
(declare-const v5230 Real) (assert (and (<= v5230 v5223) (<= v5230 v5227) (or (>= v5230 v5223) (>= v5230 v5227))))
(declare-const v5231 Real) (assert (= v5231 (ite v4774 v5230 0.0))) ; paid to principal at clause paragraph 2
(declare-const v5232 Real) (assert (= v5232 (+ v5211 v5231))) ; principal after clause paragraph 2
(declare-const v5233 Real) (assert (and (<= v5233 v5231) (<= v5233 v5212) (or (>= v5233 v5231) (>= v5233 v5212))))
(declare-const v5234 Real) (assert (= v5234 (- v5231 v5233)))
(declare-const v5235 Real) (assert (= v5235 (- v5212 v5233))) ; available after clause paragraph 2
(declare-const v5239 Real) (assert (= v5239 (- v5185 v5234))) ; reserve after clause paragraph 2
(declare-const v5251 Real) (assert (= v5251 (+ v5235 v5239)))
(declare-const v5254 Real) (assert (= v5254 (+ v4853 v4766)))
(declare-const v5255 Real) (assert (= v5255 (+ v5254 v4768)))
(declare-const v5256 Real) (assert (= v5256 (+ v5255 v4859)))
(declare-const v5274 Real) (assert (= v5274 (ite v4774 v5251 0.0)))
(declare-const v5275 Real) (assert (and (<= v5275 v5256) (<= v5275 v5274) (or (>= v5275 v5256) (>= v5275 v5274)))) ; paid at clause paragraph 2
(declare-const v5281 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v5282 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v5283 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v5284 Real) ; paid to asset_reviewer at clause paragraph 2
(declare-const v5286 Real) (assert (= v5286 (- v4853 v5281))) ; successor_servicer still owed after clause paragraph 2
(declare-const v5287 Real) (assert (= v5287 (- v4766 v5282))) ; successor_other_costs still owed after clause paragraph 2
(declare-const v5288 Real) (assert (= v5288 (- v4768 v5283))) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v5290 Real) (assert (= v5290 (- v4859 v5284))) ; asset_reviewer still owed after clause paragraph 2
(declare-const v5291 Real) (assert (and (<= v5291 v5275) (<= v5291 v5235) (or (>= v5291 v5275) (>= v5291 v5235))))
(declare-const v5292 Real) (assert (= v5292 (- v5275 v5291)))
(declare-const v5293 Real) (assert (= v5293 (- v5235 v5291))) ; available after clause paragraph 2
(declare-const v5297 Real) (assert (= v5297 (- v5239 v5292))) ; reserve after clause paragraph 2
(declare-const v5327 Real) (assert (= v5327 (+ v5286 v5287)))
(declare-const v5328 Real) (assert (= v5328 (+ v5327 v5288)))
(declare-const v5329 Real) (assert (= v5329 (+ v5328 v5290)))
(declare-const v5330 Real) (assert (= v5330 (+ v5329 v4775))) ; due at clause 13
(declare-const v5331 Real) (assert (and (<= v5331 v5330) (<= v5331 v5293) (or (>= v5331 v5330) (>= v5331 v5293)))) ; paid at clause 13
(declare-const v5338 Real) ; paid to successor_servicer at clause 13
(declare-const v5339 Real) ; paid to successor_other_costs at clause 13
(declare-const v5340 Real) ; paid to successor_extra_fee at clause 13
(declare-const v5341 Real) ; paid to asset_reviewer at clause 13
(declare-const v5342 Real) ; paid to trustees at clause 13
(declare-const v5344 Real) (assert (= v5344 (- v5286 v5338))) ; successor_servicer still owed after clause 13
(declare-const v5346 Real) (assert (= v5346 (- v5287 v5339))) ; successor_other_costs still owed after clause 13
(declare-const v5348 Real) (assert (= v5348 (- v5288 v5340))) ; successor_extra_fee still owed after clause 13
(declare-const v5350 Real) (assert (= v5350 (- v5290 v5341))) ; asset_reviewer still owed after clause 13
(declare-const v5351 Real) (assert (= v5351 (- v4775 v5342))) ; trustees still owed after clause 13
(declare-const v5352 Real) (assert (= v5352 (- v5293 v5331))) ; available after clause 13
(declare-const v5382 Real)
(declare-const v5383 Real) (assert (and (>= v5383 v5382) (>= v5383 0.0) (or (<= v5383 v5382) (<= v5383 0.0)))) ; reserve_surplus
(declare-const v5384 Real) (assert (= v5384 (- v131 v5232))) ; principal_unfunded
(declare-const v5385 Real) (assert (and (<= v5385 v5383) (<= v5385 v5216) (or (>= v5385 v5383) (>= v5385 v5216))))
(declare-const v5386 Real) (assert (and (<= v5386 v5385) (<= v5386 v5384) (or (>= v5386 v5385) (>= v5386 v5384)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v5390 Real) (assert (and (<= v5390 v5386) (<= v5390 v5297) (or (>= v5390 v5386) (>= v5390 v5297)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v5391 Real) (assert (= v5391 (+ v5232 v5390))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v5392 Real) (assert (= v5392 (- v5297 v5390))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v5402 Real) (assert (= v5402 (- v5392 v5177)))
(declare-const v5403 Real) (assert (and (>= v5403 v5402) (>= v5403 0.0) (or (<= v5403 v5402) (<= v5403 0.0)))) ; reserve_surplus
(declare-const v5411 Real) (assert (= v5411 (+ v5344 v5346)))
(declare-const v5412 Real) (assert (= v5412 (+ v5411 v5348)))
(declare-const v5413 Real) (assert (= v5413 (+ v5412 v5350)))
(declare-const v5414 Real) (assert (= v5414 (+ v5413 v5351)))
(declare-const v5437 Real) (assert (and (<= v5437 v5403) (<= v5437 v5392) (or (>= v5437 v5403) (>= v5437 v5392))))
(declare-const v5438 Real) (assert (and (<= v5438 v5414) (<= v5438 v5437) (or (>= v5438 v5414) (>= v5438 v5437)))) ; paid at clause Credit Enhancement > Reserve Account (second)
(declare-const v5445 Real) ; paid to successor_servicer at clause Credit Enhancement > Reserve Account (second)
(declare-const v5446 Real) ; paid to successor_other_costs at clause Credit Enhancement > Reserve Account (second)
(declare-const v5447 Real) ; paid to successor_extra_fee at clause Credit Enhancement > Reserve Account (second)
(declare-const v5448 Real) ; paid to asset_reviewer at clause Credit Enhancement > Reserve Account (second)
(declare-const v5449 Real) ; paid to trustees at clause Credit Enhancement > Reserve Account (second)
; What is known of products, splits and rounding.
(assert (shares_sum_4 v5275 v5281 v5282 v5283 v5284 v4853 v4766 v4768 v4859))
(assert (pro_rata_share v5281 v4853 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5282 v4766 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5283 v4768 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5284 v4859 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (shares_sum_5 v5331 v5338 v5339 v5340 v5341 v5342 v5286 v5287 v5288 v5290 v4775))
(assert (pro_rata_share v5338 v5286 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (pro_rata_share v5339 v5287 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (pro_rata_share v5340 v5288 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (pro_rata_share v5341 v5290 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (pro_rata_share v5342 v4775 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (shares_sum_5 v5438 v5445 v5446 v5447 v5448 v5449 v5344 v5346 v5348 v5350 v5351))
(assert (pro_rata_share v5445 v5344 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (pro_rata_share v5446 v5346 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (pro_rata_share v5447 v5348 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (pro_rata_share v5448 v5350 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (pro_rata_share v5449 v5351 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5338 v5286 v5331 (+ v5286 v5287 v5288 v5290 v4775) v5445 v5344 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5445 v5344 v5438 (+ v5344 v5346 v5348 v5350 v5351) v5338 v5286 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (larger_share v5339 v5287 v5331 (+ v5286 v5287 v5288 v5290 v4775) v5446 v5346 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5446 v5346 v5438 (+ v5344 v5346 v5348 v5350 v5351) v5339 v5287 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (larger_share v5340 v5288 v5331 (+ v5286 v5287 v5288 v5290 v4775) v5447 v5348 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5447 v5348 v5438 (+ v5344 v5346 v5348 v5350 v5351) v5340 v5288 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (larger_share v5341 v5290 v5331 (+ v5286 v5287 v5288 v5290 v4775) v5448 v5350 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5448 v5350 v5438 (+ v5344 v5346 v5348 v5350 v5351) v5341 v5290 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
(assert (larger_share v5342 v4775 v5331 (+ v5286 v5287 v5288 v5290 v4775) v5449 v5351 v5438 (+ v5344 v5346 v5348 v5350 v5351)))
(assert (larger_share v5449 v5351 v5438 (+ v5344 v5346 v5348 v5350 v5351) v5342 v4775 v5331 (+ v5286 v5287 v5288 v5290 v4775)))
; What is given.
(assert v4722)
(assert v4724)
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v43_input_successor_extra_fee_due))
(assert (<= 0.0 v45_input_trustees_due))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v4766))
(assert (<= v5282 v4766))
(assert (<= 0.0 v4768))
(assert (<= 0.0 v4770))
(assert (<= 0.0 v4772))
(assert (<= 0.0 v4775))
(assert (<= 0.0 v4853))
(assert (<= v5281 v4853))
(assert (<= 0.0 v4858))
(assert (<= 0.0 v4859))
(assert (<= 0.0 v5093))
(assert (<= 0.0 v5151))
(assert (<= 0.0 v5157))
(assert (<= 0.0 v5177))
(assert (<= 0.0 v5185))
(assert (<= 0.0 v5187))
(assert (<= 0.0 v5199))
(assert (<= 0.0 v5200))
(assert (<= 0.0 v5201))
(assert (<= 0.0 v5203))
(assert (<= 0.0 v5204))
(assert (<= 0.0 v5205))
(assert (<= 0.0 v5206))
(assert (<= 0.0 v5210))
(assert (<= 0.0 v5211))
(assert (<= 0.0 v5212))
(assert (<= 0.0 v5216))
(assert (<= 0.0 v5223))
(assert (<= 0.0 v5227))
(assert (<= 0.0 v5230))
(assert (<= 0.0 v5231))
(assert (<= 0.0 v5232))
(assert (<= 0.0 v5233))
(assert (<= 0.0 v5234))
(assert (<= 0.0 v5235))
(assert (<= 0.0 v5239))
(assert (<= 0.0 v5251))
(assert (<= 0.0 v5254))
(assert (<= 0.0 v5255))
(assert (<= 0.0 v5256))
(assert (<= 0.0 v5274))
(assert (<= 0.0 v5275))
(assert (<= 0.0 v5281))
(assert (<= 0.0 v5282))
(assert (<= 0.0 v5283))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v5283 v4768)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5284)))
(declare-const goal2 Bool) (assert (= goal2 (<= v5284 v4859)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5286)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5287)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5288)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5290)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5291)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5292)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5293)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5297)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5327)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5328)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5329)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5330)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5331)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5338)))
(declare-const goal17 Bool) (assert (= goal17 (<= v5338 v5286)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5339)))
(declare-const goal19 Bool) (assert (= goal19 (<= v5339 v5287)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5340)))
(declare-const goal21 Bool) (assert (= goal21 (<= v5340 v5288)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5341)))
(declare-const goal23 Bool) (assert (= goal23 (<= v5341 v5290)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5342)))
(declare-const goal25 Bool) (assert (= goal25 (<= v5342 v4775)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5344)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5346)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5348)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5350)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5351)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5352)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5383)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5384)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5385)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5386)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5390)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5391)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5392)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5403)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5411)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5412)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5413)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5414)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5437)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5438)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5445)))
(declare-const goal47 Bool) (assert (= goal47 (<= v5445 v5344)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
