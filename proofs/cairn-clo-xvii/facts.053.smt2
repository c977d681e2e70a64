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
(define-fun v4295 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4296 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(define-fun v4297 () Bool (<= 0.0 v20_input_interest_smoothing_amount))
(define-fun v4328 () Bool (<= 0.0 v45_input_senior_expenses_limit))
(declare-const v4336 Real) ; taxes.due
(declare-const v4337 Real) ; issuer_profit.due
(declare-const v4338 Real) ; trustee.due
(declare-const v4340 Real) ; administration.due
(declare-const v4342 Real) ; subordinated_manager.due
(declare-const v4363 Real) (assert (and (<= v4363 v20_input_interest_smoothing_amount) (<= v4363 v18_input_interest_account) (or (>= v4363 v20_input_interest_smoothing_amount) (>= v4363 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v4365 Real) (assert (= v4365 (- v18_input_interest_account v4363))) ; interest after clause D2
(declare-const v4368 Real) (assert (and (<= v4368 v4336) (<= v4368 v4365) (or (>= v4368 v4336) (>= v4368 v4365)))) ; paid to taxes at clause Interest A(i)
(declare-const v4369 Real) ; taxes still owed after clause Interest A(i)
(declare-const v4370 Real) (assert (= v4370 (- v4365 v4368))) ; interest after clause Interest A(i)
(declare-const v4374 Real) (assert (and (<= v4374 v4337) (<= v4374 v4370) (or (>= v4374 v4337) (>= v4374 v4370)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v4375 Real) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v4376 Real) (assert (= v4376 (- v4370 v4374))) ; interest after clause Interest A(ii)
(declare-const v4380 Real) (assert (and (>= v4380 v45_input_senior_expenses_limit) (>= v4380 0.0) (or (<= v4380 v45_input_senior_expenses_limit) (<= v4380 0.0))))
(declare-const v4383 Real) (assert (and (<= v4383 v4380) (<= v4383 v4376) (or (>= v4383 v4380) (>= v4383 v4376))))
(declare-const v4384 Real) (assert (and (<= v4384 v4338) (<= v4384 v4383) (or (>= v4384 v4338) (>= v4384 v4383)))) ; paid to trustee at clause Interest B
(declare-const v4385 Real) ; trustee still owed after clause Interest B
(declare-const v4386 Real) (assert (= v4386 (- v4376 v4384))) ; interest after clause Interest B
(declare-const v4391 Real) (assert (= v4391 (- v45_input_senior_expenses_limit v4384)))
(declare-const v4392 Real) (assert (and (>= v4392 v4391) (>= v4392 0.0) (or (<= v4392 v4391) (<= v4392 0.0))))
(declare-const v4396 Real) (assert (and (<= v4396 v4392) (<= v4396 v4386) (or (>= v4396 v4392) (>= v4396 v4386))))
(declare-const v4397 Real) (assert (and (<= v4397 v4340) (<= v4397 v4396) (or (>= v4397 v4340) (>= v4397 v4396)))) ; paid to administration at clause Interest C
(declare-const v4398 Real) ; administration still owed after clause Interest C
(declare-const v4399 Real) (assert (= v4399 (+ v4384 v4397)))
(declare-const v4406 Real) ; expense_reserve still owed after clause Interest D
(declare-const v4412 Real) ; senior_manager still owed after clause Interest E
(declare-const v4418 Real) ; hedges still owed after clause Interest F
(declare-const v4449 Real) ; a.interest still owed after clause Interest G
(declare-const v4473 Real) ; b1.interest still owed after clause Interest H
(declare-const v4478 Real) ; b2.interest still owed after clause Interest H
(declare-const v4941 Real) ; a.principal still owed after clause Interest R
(declare-const v4951 Real) ; b1.principal still owed after clause Interest R
(declare-const v4954 Real) ; b2.principal still owed after clause Interest R
(declare-const v4961 Real) ; c.principal still owed after clause Interest R
(declare-const v4968 Real) ; d.principal still owed after clause Interest R
(declare-const v4974 Real) ; e.principal still owed after clause Interest R
(declare-const v5002 Real) ; interest after clause Interest T
(declare-const v5013 Real)
(declare-const v5014 Real) (assert (= v5014 (ite v155 v5013 0.0))) ; par_f.cure
(declare-const v5025 Real) (assert (= v5025 (+ v4951 v4954)))
(declare-const v5081 Real) (assert (and (<= v5081 v5014) (<= v5081 v5002) (or (>= v5081 v5014) (>= v5081 v5002))))
(declare-const v5082 Real) (assert (and (<= v5082 v4941) (<= v5082 v5081) (or (>= v5082 v4941) (>= v5082 v5081)))) ; paid to a.principal at clause Interest U
(declare-const v5085 Real) (assert (= v5085 (- v4941 v5082))) ; a.principal still owed after clause Interest U
(declare-const v5086 Real) (assert (= v5086 (- v5081 v5082)))
(declare-const v5087 Real) (assert (and (<= v5087 v5025) (<= v5087 v5086) (or (>= v5087 v5025) (>= v5087 v5086))))
(declare-const v5091 Real) ; paid to b1.principal at clause Interest U
(declare-const v5092 Real) ; paid to b2.principal at clause Interest U
(declare-const v5095 Real) (assert (= v5095 (- v4951 v5091))) ; b1.principal still owed after clause Interest U
(declare-const v5098 Real) (assert (= v5098 (- v4954 v5092))) ; b2.principal still owed after clause Interest U
(declare-const v5100 Real) (assert (= v5100 (+ v5082 v5087)))
(declare-const v5101 Real) (assert (= v5101 (- v5081 v5100)))
(declare-const v5102 Real) (assert (and (<= v5102 v4961) (<= v5102 v5101) (or (>= v5102 v4961) (>= v5102 v5101)))) ; paid to c.principal at clause Interest U
(declare-const v5105 Real) (assert (= v5105 (- v4961 v5102))) ; c.principal still owed after clause Interest U
(declare-const v5107 Real) (assert (= v5107 (+ v5100 v5102)))
(declare-const v5108 Real) (assert (= v5108 (- v5081 v5107)))
(declare-const v5109 Real) (assert (and (<= v5109 v4968) (<= v5109 v5108) (or (>= v5109 v4968) (>= v5109 v5108)))) ; paid to d.principal at clause Interest U
(declare-const v5112 Real) (assert (= v5112 (- v4968 v5109))) ; d.principal still owed after clause Interest U
(declare-const v5114 Real) (assert (= v5114 (+ v5107 v5109)))
(declare-const v5115 Real) (assert (= v5115 (- v5081 v5114)))
(declare-const v5116 Real) (assert (and (<= v5116 v4974) (<= v5116 v5115) (or (>= v5116 v4974) (>= v5116 v5115)))) ; paid to e.principal at clause Interest U
(declare-const v5119 Real) (assert (= v5119 (- v4974 v5116))) ; e.principal still owed after clause Interest U
(declare-const v5121 Real) (assert (= v5121 (+ v5114 v5116)))
(declare-const v5122 Real) (assert (= v5122 (- v5081 v5121)))
(declare-const v5123 Real) (assert (and (<= v5123 v99_state_f) (<= v5123 v5122) (or (>= v5123 v99_state_f) (>= v5123 v5122)))) ; paid to f.principal at clause Interest U
(declare-const v5125 Real) (assert (= v5125 (- v99_state_f v5123))) ; f.principal still owed after clause Interest U
(declare-const v5127 Real) (assert (= v5127 (+ v5121 v5123))) ; paid at clause Interest U
(declare-const v5129 Real) (assert (= v5129 (- v5002 v5127))) ; interest after clause Interest U
(declare-const v5146 Real) (assert (= v5146 (+ v5095 v5098)))
(declare-const v5208 Real) (assert (= v5208 (ite v53_input_ratings_unconfirmed v5129 0.0)))
(declare-const v5209 Real) (assert (and (<= v5209 v5085) (<= v5209 v5208) (or (>= v5209 v5085) (>= v5209 v5208)))) ; paid to a.principal at clause Interest V
(declare-const v5212 Real) ; a.principal still owed after clause Interest V
(declare-const v5213 Real) (assert (= v5213 (- v5208 v5209)))
(declare-const v5214 Real) (assert (and (<= v5214 v5146) (<= v5214 v5213) (or (>= v5214 v5146) (>= v5214 v5213))))
(declare-const v5218 Real) ; paid to b1.principal at clause Interest V
(declare-const v5219 Real) ; paid to b2.principal at clause Interest V
(declare-const v5222 Real) ; b1.principal still owed after clause Interest V
(declare-const v5225 Real) ; b2.principal still owed after clause Interest V
(declare-const v5227 Real) (assert (= v5227 (+ v5209 v5214)))
(declare-const v5228 Real) (assert (= v5228 (- v5208 v5227)))
(declare-const v5229 Real) (assert (and (<= v5229 v5105) (<= v5229 v5228) (or (>= v5229 v5105) (>= v5229 v5228)))) ; paid to c.principal at clause Interest V
(declare-const v5232 Real) ; c.principal still owed after clause Interest V
(declare-const v5234 Real) (assert (= v5234 (+ v5227 v5229)))
(declare-const v5235 Real) (assert (= v5235 (- v5208 v5234)))
(declare-const v5236 Real) (assert (and (<= v5236 v5112) (<= v5236 v5235) (or (>= v5236 v5112) (>= v5236 v5235)))) ; paid to d.principal at clause Interest V
(declare-const v5239 Real) ; d.principal still owed after clause Interest V
(declare-const v5241 Real) (assert (= v5241 (+ v5234 v5236)))
(declare-const v5242 Real) (assert (= v5242 (- v5208 v5241)))
(declare-const v5243 Real) (assert (and (<= v5243 v5119) (<= v5243 v5242) (or (>= v5243 v5119) (>= v5243 v5242)))) ; paid to e.principal at clause Interest V
(declare-const v5246 Real) ; e.principal still owed after clause Interest V
(declare-const v5248 Real) (assert (= v5248 (+ v5241 v5243)))
(declare-const v5249 Real) (assert (= v5249 (- v5208 v5248)))
(declare-const v5250 Real) (assert (and (<= v5250 v5125) (<= v5250 v5249) (or (>= v5250 v5125) (>= v5250 v5249)))) ; paid to f.principal at clause Interest V
(declare-const v5253 Real) (assert (= v5253 (- v5125 v5250))) ; f.principal still owed after clause Interest V
(declare-const v5255 Real) (assert (= v5255 (+ v5248 v5250))) ; paid at clause Interest V
(declare-const v5256 Real) (assert (= v5256 (- v5129 v5255))) ; interest after clause Interest V
(declare-const v5281 Real) (assert (= v5281 (ite v53_input_ratings_unconfirmed v5218 0.0)))
(declare-const v5283 Real) (assert (= v5283 (ite v53_input_ratings_unconfirmed v5219 0.0)))
(declare-const v5292 Real) (assert (= v5292 (* (/ 1.0 2.0) v5256)))
(declare-const v5293 Real) (assert (= v5293 (+ v5212 v5222)))
(declare-const v5294 Real) (assert (= v5294 (+ v5293 v5225)))
(declare-const v5295 Real) (assert (= v5295 (+ v5294 v5232)))
(declare-const v5296 Real) (assert (= v5296 (+ v5295 v5239)))
(declare-const v5297 Real) (assert (= v5297 (+ v5296 v5246)))
(declare-const v5298 Real) (assert (= v5298 (+ v5297 v5253)))
(declare-const v5299 Real) (assert (= v5299 (* (/ 261.0 250.0) v5298)))
(declare-const v5300 Real)
(declare-const v5301 Real) (assert (and (>= v5301 v5300) (>= v5301 0.0) (or (<= v5301 v5300) (<= v5301 0.0))))
(declare-const v5302 Real) (assert (= v5302 (ite v160 v5301 0.0))) ; reinvestment_oc.deficit
(declare-const v5303 Real) (assert (and (<= v5303 v5292) (<= v5303 v5302) (or (>= v5303 v5292) (>= v5303 v5302)))) ; due at clause Interest W
(declare-const v5306 Real) (assert (and (<= v5306 v5303) (<= v5306 v5256) (or (>= v5306 v5303) (>= v5306 v5256)))) ; paid to principal at clause Interest W
(declare-const v5307 Real) (assert (= v5307 (+ v19_input_principal_proceeds_for_waterfall v5306))) ; principal after clause Interest W
(declare-const v5308 Real) (assert (= v5308 (- v5256 v5306))) ; interest after clause Interest W
(declare-const v5313 Real) (assert (and (<= v5313 v4342) (<= v5313 v5308) (or (>= v5313 v4342) (>= v5313 v5308)))) ; paid to subordinated_manager at clause Interest X
(declare-const v5315 Real) (assert (= v5315 (- v5308 v5313))) ; interest after clause Interest X
(declare-const v5320 Real) (assert (and (<= v5320 v4385) (<= v5320 v5315) (or (>= v5320 v4385) (>= v5320 v5315)))) ; paid to trustee at clause Interest Y
(declare-const v5322 Real) (assert (= v5322 (- v4385 v5320))) ; trustee still owed after clause Interest Y
(declare-const v5323 Real) (assert (= v5323 (- v5315 v5320))) ; interest after clause Interest Y
(declare-const v5328 Real) (assert (and (<= v5328 v4398) (<= v5328 v5323) (or (>= v5328 v4398) (>= v5328 v5323)))) ; paid to administration at clause Interest Z
(declare-const v5330 Real) (assert (= v5330 (- v4398 v5328))) ; administration still owed after clause Interest Z
(declare-const v5371 Real) (assert (= v5371 (- v45_input_senior_expenses_limit v4399)))
(declare-const v5372 Real) (assert (and (>= v5372 v5371) (>= v5372 0.0) (or (<= v5372 v5371) (<= v5372 0.0))))
(declare-const v5410 Real) (assert (= v5410 (+ v4473 v4478)))
(declare-const v5418 Real) (assert (and (<= v5418 v4369) (<= v5418 v5307) (or (>= v5418 v4369) (>= v5418 v5307)))) ; paid to taxes at clause Principal A
(declare-const v5421 Real) (assert (= v5421 (- v5307 v5418)))
(declare-const v5422 Real) (assert (and (<= v5422 v4375) (<= v5422 v5421) (or (>= v5422 v4375) (>= v5422 v5421)))) ; paid to issuer_profit at clause Principal A
(declare-const v5425 Real) (assert (= v5425 (- v5421 v5422)))
(declare-const v5426 Real) (assert (and (<= v5426 v5372) (<= v5426 v5425) (or (>= v5426 v5372) (>= v5426 v5425))))
(declare-const v5427 Real) (assert (and (<= v5427 v5322) (<= v5427 v5426) (or (>= v5427 v5322) (>= v5427 v5426)))) ; paid to trustee at clause Principal A
(declare-const v5430 Real) (assert (= v5430 (- v5426 v5427)))
(declare-const v5431 Real) (assert (and (<= v5431 v5330) (<= v5431 v5430) (or (>= v5431 v5330) (>= v5431 v5430)))) ; paid to administration at clause Principal A
(declare-const v5435 Real) (assert (= v5435 (+ v5427 v5431)))
(declare-const v5437 Real) (assert (= v5437 (- v5425 v5435)))
(declare-const v5438 Real) (assert (and (<= v5438 v4406) (<= v5438 v5437) (or (>= v5438 v4406) (>= v5438 v5437)))) ; paid to expense_reserve at clause Principal A
(declare-const v5441 Real) (assert (= v5441 (- v5437 v5438)))
(declare-const v5442 Real) (assert (and (<= v5442 v4412) (<= v5442 v5441) (or (>= v5442 v4412) (>= v5442 v5441)))) ; paid to senior_manager at clause Principal A
(declare-const v5445 Real) (assert (= v5445 (- v5441 v5442)))
(declare-const v5446 Real) (assert (and (<= v5446 v4418) (<= v5446 v5445) (or (>= v5446 v4418) (>= v5446 v5445)))) ; paid to hedges at clause Principal A
(declare-const v5449 Real) (assert (= v5449 (- v5445 v5446)))
(declare-const v5450 Real) (assert (and (<= v5450 v4449) (<= v5450 v5449) (or (>= v5450 v4449) (>= v5450 v5449)))) ; paid to a.interest at clause Principal A
(declare-const v5460 Real) (assert (= v5460 (- v5449 v5450)))
(declare-const v5461 Real) (assert (and (<= v5461 v5410) (<= v5461 v5460) (or (>= v5461 v5410) (>= v5461 v5460))))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v5087 v5091 v5092 v4951 v4954))
(assert (pro_rata_share v5091 v4951 v5087 (+ v4951 v4954)))
(assert (pro_rata_share v5092 v4954 v5087 (+ v4951 v4954)))
; What is given.
(assert v12)
(assert v14)
(assert v4295)
(assert v114)
(assert v4296)
(assert v4297)
(assert v4328)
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
(assert (<= 0.0 v4336))
(assert (<= 0.0 v4337))
(assert (<= 0.0 v4338))
(assert (<= 0.0 v4340))
(assert (<= 0.0 v4342))
(assert (<= 0.0 v4363))
(assert (<= 0.0 v4365))
(assert (<= 0.0 v4368))
(assert (<= 0.0 v4369))
(assert (<= 0.0 v4370))
(assert (<= 0.0 v4374))
(assert (<= 0.0 v4375))
(assert (<= 0.0 v4376))
(assert (<= 0.0 v4380))
(assert (<= 0.0 v4383))
(assert (<= 0.0 v4384))
(assert (<= 0.0 v4385))
(assert (<= 0.0 v4386))
(assert (<= 0.0 v4391))
(assert (<= 0.0 v4392))
(assert (<= 0.0 v4396))
(assert (<= 0.0 v4397))
(assert (<= 0.0 v4398))
(assert (<= 0.0 v4399))
(assert (<= 0.0 v4406))
(assert (<= 0.0 v4412))
(assert (<= 0.0 v4418))
(assert (<= 0.0 v4449))
(assert (<= 0.0 v4473))
(assert (<= 0.0 v4478))
(assert (<= 0.0 v4941))
(assert (<= 0.0 v4951))
(assert (<= v5091 v4951))
(assert (<= 0.0 v4954))
(assert (<= v5092 v4954))
(assert (<= 0.0 v4961))
(assert (<= 0.0 v4968))
(assert (<= 0.0 v4974))
(assert (<= 0.0 v5002))
(assert (<= 0.0 v5013))
(assert (<= 0.0 v5014))
(assert (<= 0.0 v5025))
(assert (<= 0.0 v5081))
(assert (<= 0.0 v5082))
(assert (<= 0.0 v5085))
(assert (<= 0.0 v5086))
(assert (<= 0.0 v5087))
(assert (<= 0.0 v5091))
(assert (<= 0.0 v5092))
(assert (<= 0.0 v5095))
(assert (<= v5218 v5095))
(assert (<= 0.0 v5098))
(assert (<= v5219 v5098))
(assert (<= 0.0 v5100))
(assert (<= 0.0 v5101))
(assert (<= 0.0 v5102))
(assert (<= 0.0 v5105))
(assert (<= 0.0 v5107))
(assert (<= 0.0 v5108))
(assert (<= 0.0 v5109))
(assert (<= 0.0 v5112))
(assert (<= 0.0 v5114))
(assert (<= 0.0 v5115))
(assert (<= 0.0 v5116))
(assert (<= 0.0 v5119))
(assert (<= 0.0 v5121))
(assert (<= 0.0 v5122))
(assert (<= 0.0 v5123))
(assert (<= 0.0 v5125))
(assert (<= 0.0 v5127))
(assert (<= 0.0 v5129))
(assert (<= 0.0 v5146))
(assert (<= 0.0 v5208))
(assert (<= 0.0 v5209))
(assert (<= 0.0 v5212))
(assert (<= 0.0 v5213))
(assert (<= 0.0 v5214))
(assert (<= 0.0 v5218))
(assert (<= 0.0 v5219))
(assert (<= 0.0 v5222))
(assert (<= 0.0 v5225))
(assert (<= 0.0 v5227))
(assert (<= 0.0 v5228))
(assert (<= 0.0 v5229))
(assert (<= 0.0 v5232))
(assert (<= 0.0 v5234))
(assert (<= 0.0 v5235))
(assert (<= 0.0 v5236))
(assert (<= 0.0 v5239))
(assert (<= 0.0 v5241))
(assert (<= 0.0 v5242))
(assert (<= 0.0 v5243))
(assert (<= 0.0 v5246))
(assert (<= 0.0 v5248))
(assert (<= 0.0 v5249))
(assert (<= 0.0 v5250))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5253)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5255)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5256)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5281)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5283)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5292)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5293)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5294)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5295)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5296)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5297)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5298)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5299)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5301)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5302)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5303)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5306)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5307)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5308)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5313)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5315)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5320)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5322)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5323)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5328)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5330)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5371)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5372)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5410)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5418)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5421)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5422)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5425)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5426)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5427)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5430)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5431)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5435)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5437)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5438)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5441)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5442)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5445)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5446)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5449)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5450)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5460)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5461)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
