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
; The values.
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v18_input_interest_account Real)
(declare-const v19_input_principal_proceeds_for_waterfall Real)
(declare-const v20_input_interest_smoothing_amount Real)
(declare-const v45_input_senior_expenses_limit Real)
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v99_state_f Real)
(define-fun v114 () Bool (<= v20_input_interest_smoothing_amount v18_input_interest_account))
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v157 Real)
(define-fun v158 () Bool (< v120 v157))
(define-fun v159 () Bool (and v147 v153))
(define-fun v160 () Bool (and v159 v158)) ; reinvestment_oc
(define-fun v4470 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4471 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(define-fun v4472 () Bool (<= 0.0 v20_input_interest_smoothing_amount))
(define-fun v4503 () Bool (<= 0.0 v45_input_senior_expenses_limit))
(declare-const v4511 Real) ; taxes.due
(declare-const v4512 Real) ; issuer_profit.due
(declare-const v4513 Real) ; trustee.due
(declare-const v4515 Real) ; administration.due
(declare-const v4517 Real) ; subordinated_manager.due
(declare-const v4538 Real) (assert (and (<= v4538 v20_input_interest_smoothing_amount) (<= v4538 v18_input_interest_account) (or (>= v4538 v20_input_interest_smoothing_amount) (>= v4538 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v4540 Real) (assert (= v4540 (- v18_input_interest_account v4538))) ; interest after clause D2
(declare-const v4543 Real) (assert (and (<= v4543 v4511) (<= v4543 v4540) (or (>= v4543 v4511) (>= v4543 v4540)))) ; paid to taxes at clause Interest A(i)
(declare-const v4544 Real) ; taxes still owed after clause Interest A(i)
(declare-const v4545 Real) (assert (= v4545 (- v4540 v4543))) ; interest after clause Interest A(i)
(declare-const v4549 Real) (assert (and (<= v4549 v4512) (<= v4549 v4545) (or (>= v4549 v4512) (>= v4549 v4545)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v4550 Real) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v4551 Real) (assert (= v4551 (- v4545 v4549))) ; interest after clause Interest A(ii)
(declare-const v4555 Real) (assert (and (>= v4555 v45_input_senior_expenses_limit) (>= v4555 0.0) (or (<= v4555 v45_input_senior_expenses_limit) (<= v4555 0.0))))
(declare-const v4558 Real) (assert (and (<= v4558 v4555) (<= v4558 v4551) (or (>= v4558 v4555) (>= v4558 v4551))))
(declare-const v4559 Real) (assert (and (<= v4559 v4513) (<= v4559 v4558) (or (>= v4559 v4513) (>= v4559 v4558)))) ; paid to trustee at clause Interest B
(declare-const v4560 Real) ; trustee still owed after clause Interest B
(declare-const v4561 Real) (assert (= v4561 (- v4551 v4559))) ; interest after clause Interest B
(declare-const v4566 Real) (assert (= v4566 (- v45_input_senior_expenses_limit v4559)))
(declare-const v4567 Real) (assert (and (>= v4567 v4566) (>= v4567 0.0) (or (<= v4567 v4566) (<= v4567 0.0))))
(declare-const v4571 Real) (assert (and (<= v4571 v4567) (<= v4571 v4561) (or (>= v4571 v4567) (>= v4571 v4561))))
(declare-const v4572 Real) (assert (and (<= v4572 v4515) (<= v4572 v4571) (or (>= v4572 v4515) (>= v4572 v4571)))) ; paid to administration at clause Interest C
(declare-const v4573 Real) ; administration still owed after clause Interest C
(declare-const v4574 Real) (assert (= v4574 (+ v4559 v4572)))
(declare-const v4581 Real) ; expense_reserve still owed after clause Interest D
(declare-const v4587 Real) ; senior_manager still owed after clause Interest E
(declare-const v4593 Real) ; hedges still owed after clause Interest F
(declare-const v4624 Real) ; a.interest still owed after clause Interest G
(declare-const v4648 Real) ; b1.interest still owed after clause Interest H
(declare-const v4653 Real) ; b2.interest still owed after clause Interest H
(declare-const v5116 Real) ; a.principal still owed after clause Interest R
(declare-const v5126 Real) ; b1.principal still owed after clause Interest R
(declare-const v5129 Real) ; b2.principal still owed after clause Interest R
(declare-const v5136 Real) ; c.principal still owed after clause Interest R
(declare-const v5143 Real) ; d.principal still owed after clause Interest R
(declare-const v5149 Real) ; e.principal still owed after clause Interest R
(declare-const v5177 Real) ; interest after clause Interest T
(declare-const v5188 Real)
(declare-const v5189 Real) (assert (= v5189 (ite v155 v5188 0.0))) ; par_f.cure
(declare-const v5200 Real) (assert (= v5200 (+ v5126 v5129)))
(declare-const v5256 Real) (assert (and (<= v5256 v5189) (<= v5256 v5177) (or (>= v5256 v5189) (>= v5256 v5177))))
(declare-const v5257 Real) (assert (and (<= v5257 v5116) (<= v5257 v5256) (or (>= v5257 v5116) (>= v5257 v5256)))) ; paid to a.principal at clause Interest U
(declare-const v5260 Real) (assert (= v5260 (- v5116 v5257))) ; a.principal still owed after clause Interest U
(declare-const v5261 Real) (assert (= v5261 (- v5256 v5257)))
(declare-const v5262 Real) (assert (and (<= v5262 v5200) (<= v5262 v5261) (or (>= v5262 v5200) (>= v5262 v5261))))
(declare-const v5266 Real) ; paid to b1.principal at clause Interest U
(declare-const v5267 Real) ; paid to b2.principal at clause Interest U
(declare-const v5270 Real) (assert (= v5270 (- v5126 v5266))) ; b1.principal still owed after clause Interest U
(declare-const v5273 Real) (assert (= v5273 (- v5129 v5267))) ; b2.principal still owed after clause Interest U
(declare-const v5275 Real) (assert (= v5275 (+ v5257 v5262)))
(declare-const v5276 Real) (assert (= v5276 (- v5256 v5275)))
(declare-const v5277 Real) (assert (and (<= v5277 v5136) (<= v5277 v5276) (or (>= v5277 v5136) (>= v5277 v5276)))) ; paid to c.principal at clause Interest U
(declare-const v5280 Real) (assert (= v5280 (- v5136 v5277))) ; c.principal still owed after clause Interest U
(declare-const v5282 Real) (assert (= v5282 (+ v5275 v5277)))
(declare-const v5283 Real) (assert (= v5283 (- v5256 v5282)))
(declare-const v5284 Real) (assert (and (<= v5284 v5143) (<= v5284 v5283) (or (>= v5284 v5143) (>= v5284 v5283)))) ; paid to d.principal at clause Interest U
(declare-const v5287 Real) (assert (= v5287 (- v5143 v5284))) ; d.principal still owed after clause Interest U
(declare-const v5289 Real) (assert (= v5289 (+ v5282 v5284)))
(declare-const v5290 Real) (assert (= v5290 (- v5256 v5289)))
(declare-const v5291 Real) (assert (and (<= v5291 v5149) (<= v5291 v5290) (or (>= v5291 v5149) (>= v5291 v5290)))) ; paid to e.principal at clause Interest U
(declare-const v5294 Real) (assert (= v5294 (- v5149 v5291))) ; e.principal still owed after clause Interest U
(declare-const v5296 Real) (assert (= v5296 (+ v5289 v5291)))
(declare-const v5297 Real) (assert (= v5297 (- v5256 v5296)))
(declare-const v5298 Real) (assert (and (<= v5298 v99_state_f) (<= v5298 v5297) (or (>= v5298 v99_state_f) (>= v5298 v5297)))) ; paid to f.principal at clause Interest U
(declare-const v5300 Real) (assert (= v5300 (- v99_state_f v5298))) ; f.principal still owed after clause Interest U
(declare-const v5302 Real) (assert (= v5302 (+ v5296 v5298))) ; paid at clause Interest U
(declare-const v5304 Real) (assert (= v5304 (- v5177 v5302))) ; interest after clause Interest U
(declare-const v5321 Real) (assert (= v5321 (+ v5270 v5273)))
(declare-const v5383 Real) (assert (= v5383 (ite v53_input_ratings_unconfirmed v5304 0.0)))
(declare-const v5384 Real) (assert (and (<= v5384 v5260) (<= v5384 v5383) (or (>= v5384 v5260) (>= v5384 v5383)))) ; paid to a.principal at clause Interest V
(declare-const v5387 Real) ; a.principal still owed after clause Interest V
(declare-const v5388 Real) (assert (= v5388 (- v5383 v5384)))
(declare-const v5389 Real) (assert (and (<= v5389 v5321) (<= v5389 v5388) (or (>= v5389 v5321) (>= v5389 v5388))))
(declare-const v5393 Real) ; paid to b1.principal at clause Interest V
(declare-const v5394 Real) ; paid to b2.principal at clause Interest V
(declare-const v5397 Real) ; b1.principal still owed after clause Interest V
(declare-const v5400 Real) ; b2.principal still owed after clause Interest V
(declare-const v5402 Real) (assert (= v5402 (+ v5384 v5389)))
(declare-const v5403 Real) (assert (= v5403 (- v5383 v5402)))
(declare-const v5404 Real) (assert (and (<= v5404 v5280) (<= v5404 v5403) (or (>= v5404 v5280) (>= v5404 v5403)))) ; paid to c.principal at clause Interest V
(declare-const v5407 Real) ; c.principal still owed after clause Interest V
(declare-const v5409 Real) (assert (= v5409 (+ v5402 v5404)))
(declare-const v5410 Real) (assert (= v5410 (- v5383 v5409)))
(declare-const v5411 Real) (assert (and (<= v5411 v5287) (<= v5411 v5410) (or (>= v5411 v5287) (>= v5411 v5410)))) ; paid to d.principal at clause Interest V
(declare-const v5414 Real) ; d.principal still owed after clause Interest V
(declare-const v5416 Real) (assert (= v5416 (+ v5409 v5411)))
(declare-const v5417 Real) (assert (= v5417 (- v5383 v5416)))
(declare-const v5418 Real) (assert (and (<= v5418 v5294) (<= v5418 v5417) (or (>= v5418 v5294) (>= v5418 v5417)))) ; paid to e.principal at clause Interest V
(declare-const v5421 Real) ; e.principal still owed after clause Interest V
(declare-const v5423 Real) (assert (= v5423 (+ v5416 v5418)))
(declare-const v5424 Real) (assert (= v5424 (- v5383 v5423)))
(declare-const v5425 Real) (assert (and (<= v5425 v5300) (<= v5425 v5424) (or (>= v5425 v5300) (>= v5425 v5424)))) ; paid to f.principal at clause Interest V
(declare-const v5428 Real) (assert (= v5428 (- v5300 v5425))) ; f.principal still owed after clause Interest V
(declare-const v5430 Real) (assert (= v5430 (+ v5423 v5425))) ; paid at clause Interest V
(declare-const v5431 Real) (assert (= v5431 (- v5304 v5430))) ; interest after clause Interest V
(declare-const v5456 Real) (assert (= v5456 (ite v53_input_ratings_unconfirmed v5393 0.0)))
(declare-const v5458 Real) (assert (= v5458 (ite v53_input_ratings_unconfirmed v5394 0.0)))
(declare-const v5467 Real) (assert (= v5467 (* (/ 1.0 2.0) v5431)))
(declare-const v5468 Real) (assert (= v5468 (+ v5387 v5397)))
(declare-const v5469 Real) (assert (= v5469 (+ v5468 v5400)))
(declare-const v5470 Real) (assert (= v5470 (+ v5469 v5407)))
(declare-const v5471 Real) (assert (= v5471 (+ v5470 v5414)))
(declare-const v5472 Real) (assert (= v5472 (+ v5471 v5421)))
(declare-const v5473 Real) (assert (= v5473 (+ v5472 v5428)))
(declare-const v5474 Real) (assert (= v5474 (* (/ 261.0 250.0) v5473)))
(declare-const v5475 Real)
(declare-const v5476 Real) (assert (and (>= v5476 v5475) (>= v5476 0.0) (or (<= v5476 v5475) (<= v5476 0.0))))
(declare-const v5477 Real) (assert (= v5477 (ite v160 v5476 0.0))) ; reinvestment_oc.deficit
(declare-const v5478 Real) (assert (and (<= v5478 v5467) (<= v5478 v5477) (or (>= v5478 v5467) (>= v5478 v5477)))) ; due at clause Interest W
(declare-const v5481 Real) (assert (and (<= v5481 v5478) (<= v5481 v5431) (or (>= v5481 v5478) (>= v5481 v5431)))) ; paid to principal at clause Interest W
(declare-const v5482 Real) (assert (= v5482 (+ v19_input_principal_proceeds_for_waterfall v5481))) ; principal after clause Interest W
(declare-const v5483 Real) (assert (= v5483 (- v5431 v5481))) ; interest after clause Interest W
(declare-const v5488 Real) (assert (and (<= v5488 v4517) (<= v5488 v5483) (or (>= v5488 v4517) (>= v5488 v5483)))) ; paid to subordinated_manager at clause Interest X
(declare-const v5490 Real) (assert (= v5490 (- v5483 v5488))) ; interest after clause Interest X
(declare-const v5495 Real) (assert (and (<= v5495 v4560) (<= v5495 v5490) (or (>= v5495 v4560) (>= v5495 v5490)))) ; paid to trustee at clause Interest Y
(declare-const v5497 Real) (assert (= v5497 (- v4560 v5495))) ; trustee still owed after clause Interest Y
(declare-const v5498 Real) (assert (= v5498 (- v5490 v5495))) ; interest after clause Interest Y
(declare-const v5503 Real) (assert (and (<= v5503 v4573) (<= v5503 v5498) (or (>= v5503 v4573) (>= v5503 v5498)))) ; paid to administration at clause Interest Z
(declare-const v5505 Real) (assert (= v5505 (- v4573 v5503))) ; administration still owed after clause Interest Z
(declare-const v5546 Real) (assert (= v5546 (- v45_input_senior_expenses_limit v4574)))
(declare-const v5547 Real) (assert (and (>= v5547 v5546) (>= v5547 0.0) (or (<= v5547 v5546) (<= v5547 0.0))))
(declare-const v5585 Real) (assert (= v5585 (+ v4648 v4653)))
(declare-const v5593 Real) (assert (and (<= v5593 v4544) (<= v5593 v5482) (or (>= v5593 v4544) (>= v5593 v5482)))) ; paid to taxes at clause Principal A
(declare-const v5596 Real) (assert (= v5596 (- v5482 v5593)))
(declare-const v5597 Real) (assert (and (<= v5597 v4550) (<= v5597 v5596) (or (>= v5597 v4550) (>= v5597 v5596)))) ; paid to issuer_profit at clause Principal A
(declare-const v5600 Real) (assert (= v5600 (- v5596 v5597)))
(declare-const v5601 Real) (assert (and (<= v5601 v5547) (<= v5601 v5600) (or (>= v5601 v5547) (>= v5601 v5600))))
(declare-const v5602 Real) (assert (and (<= v5602 v5497) (<= v5602 v5601) (or (>= v5602 v5497) (>= v5602 v5601)))) ; paid to trustee at clause Principal A
(declare-const v5605 Real) (assert (= v5605 (- v5601 v5602)))
(declare-const v5606 Real) (assert (and (<= v5606 v5505) (<= v5606 v5605) (or (>= v5606 v5505) (>= v5606 v5605)))) ; paid to administration at clause Principal A
(declare-const v5610 Real) (assert (= v5610 (+ v5602 v5606)))
(declare-const v5612 Real) (assert (= v5612 (- v5600 v5610)))
(declare-const v5613 Real) (assert (and (<= v5613 v4581) (<= v5613 v5612) (or (>= v5613 v4581) (>= v5613 v5612)))) ; paid to expense_reserve at clause Principal A
(declare-const v5616 Real) (assert (= v5616 (- v5612 v5613)))
(declare-const v5617 Real) (assert (and (<= v5617 v4587) (<= v5617 v5616) (or (>= v5617 v4587) (>= v5617 v5616)))) ; paid to senior_manager at clause Principal A
(declare-const v5620 Real) (assert (= v5620 (- v5616 v5617)))
(declare-const v5621 Real) (assert (and (<= v5621 v4593) (<= v5621 v5620) (or (>= v5621 v4593) (>= v5621 v5620)))) ; paid to hedges at clause Principal A
(declare-const v5624 Real) (assert (= v5624 (- v5620 v5621)))
(declare-const v5625 Real) (assert (and (<= v5625 v4624) (<= v5625 v5624) (or (>= v5625 v4624) (>= v5625 v5624)))) ; paid to a.interest at clause Principal A
(declare-const v5635 Real) (assert (= v5635 (- v5624 v5625)))
(declare-const v5636 Real) (assert (and (<= v5636 v5585) (<= v5636 v5635) (or (>= v5636 v5585) (>= v5636 v5635))))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v5262 v5266 v5267 v5126 v5129))
(assert (pro_rata_share v5266 v5126 v5262 (+ v5126 v5129)))
(assert (pro_rata_share v5267 v5129 v5262 (+ v5126 v5129)))
; What is given.
(assert v12)
(assert v14)
(assert v4470)
(assert v114)
(assert v4471)
(assert v4472)
(assert v4503)
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v18_input_interest_account))
(assert (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(assert (<= 0.0 v20_input_interest_smoothing_amount))
(assert (<= 0.0 v45_input_senior_expenses_limit))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v157))
(assert (<= 0.0 v4511))
(assert (<= 0.0 v4512))
(assert (<= 0.0 v4513))
(assert (<= 0.0 v4515))
(assert (<= 0.0 v4517))
(assert (<= 0.0 v4538))
(assert (<= 0.0 v4540))
(assert (<= 0.0 v4543))
(assert (<= 0.0 v4544))
(assert (<= 0.0 v4545))
(assert (<= 0.0 v4549))
(assert (<= 0.0 v4550))
(assert (<= 0.0 v4551))
(assert (<= 0.0 v4555))
(assert (<= 0.0 v4558))
(assert (<= 0.0 v4559))
(assert (<= 0.0 v4560))
(assert (<= 0.0 v4561))
(assert (<= 0.0 v4566))
(assert (<= 0.0 v4567))
(assert (<= 0.0 v4571))
(assert (<= 0.0 v4572))
(assert (<= 0.0 v4573))
(assert (<= 0.0 v4574))
(assert (<= 0.0 v4581))
(assert (<= 0.0 v4587))
(assert (<= 0.0 v4593))
(assert (<= 0.0 v4624))
(assert (<= 0.0 v4648))
(assert (<= 0.0 v4653))
(assert (<= 0.0 v5116))
(assert (<= 0.0 v5126))
(assert (<= v5266 v5126))
(assert (<= 0.0 v5129))
(assert (<= v5267 v5129))
(assert (<= 0.0 v5136))
(assert (<= 0.0 v5143))
(assert (<= 0.0 v5149))
(assert (<= 0.0 v5177))
(assert (<= 0.0 v5188))
(assert (<= 0.0 v5189))
(assert (<= 0.0 v5200))
(assert (<= 0.0 v5256))
(assert (<= 0.0 v5257))
(assert (<= 0.0 v5260))
(assert (<= 0.0 v5261))
(assert (<= 0.0 v5262))
(assert (<= 0.0 v5266))
(assert (<= 0.0 v5267))
(assert (<= 0.0 v5270))
(assert (<= v5393 v5270))
(assert (<= 0.0 v5273))
(assert (<= v5394 v5273))
(assert (<= 0.0 v5275))
(assert (<= 0.0 v5276))
(assert (<= 0.0 v5277))
(assert (<= 0.0 v5280))
(assert (<= 0.0 v5282))
(assert (<= 0.0 v5283))
(assert (<= 0.0 v5284))
(assert (<= 0.0 v5287))
(assert (<= 0.0 v5289))
(assert (<= 0.0 v5290))
(assert (<= 0.0 v5291))
(assert (<= 0.0 v5294))
(assert (<= 0.0 v5296))
(assert (<= 0.0 v5297))
(assert (<= 0.0 v5298))
(assert (<= 0.0 v5300))
(assert (<= 0.0 v5302))
(assert (<= 0.0 v5304))
(assert (<= 0.0 v5321))
(assert (<= 0.0 v5383))
(assert (<= 0.0 v5384))
(assert (<= 0.0 v5387))
(assert (<= 0.0 v5388))
(assert (<= 0.0 v5389))
(assert (<= 0.0 v5393))
(assert (<= 0.0 v5394))
(assert (<= 0.0 v5397))
(assert (<= 0.0 v5400))
(assert (<= 0.0 v5402))
(assert (<= 0.0 v5403))
(assert (<= 0.0 v5404))
(assert (<= 0.0 v5407))
(assert (<= 0.0 v5409))
(assert (<= 0.0 v5410))
(assert (<= 0.0 v5411))
(assert (<= 0.0 v5414))
(assert (<= 0.0 v5416))
(assert (<= 0.0 v5417))
(assert (<= 0.0 v5418))
(assert (<= 0.0 v5421))
(assert (<= 0.0 v5423))
(assert (<= 0.0 v5424))
(assert (<= 0.0 v5425))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5428)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5430)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5431)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5456)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5458)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5467)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5468)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5469)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5470)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5471)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5472)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5473)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5474)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5476)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5477)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5478)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5481)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5482)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5483)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5488)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5490)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5495)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5497)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5498)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5503)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5505)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5546)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5547)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5585)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5593)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5596)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5597)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5600)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5601)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5602)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5605)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5606)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5610)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5612)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5613)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5616)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5617)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5620)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5621)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5624)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5625)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5635)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5636)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
