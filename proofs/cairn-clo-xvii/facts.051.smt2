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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v95_state_e Real)
(declare-const v99_state_f Real)
(declare-const v100_state_f_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v1097 Real)
(declare-const v4535 Real) ; f.interest.accrued
(declare-const v4842 Real) ; b1.principal still owed after clause Interest L
(declare-const v4845 Real) ; b2.principal still owed after clause Interest L
(declare-const v4997 Real) ; paid to b1.principal at clause Interest O
(declare-const v4998 Real) ; paid to b2.principal at clause Interest O
(declare-const v5001 Real) (assert (= v5001 (- v4842 v4997))) ; b1.principal still owed after clause Interest O
(declare-const v5004 Real) (assert (= v5004 (- v4845 v4998))) ; b2.principal still owed after clause Interest O
(declare-const v5011 Real) ; c.principal still owed after clause Interest O
(declare-const v5017 Real) ; d.principal still owed after clause Interest O
(declare-const v5044 Real) ; interest after clause Interest Q
(declare-const v5112 Real)
(declare-const v5113 Real) ; paid to a.principal at clause Interest R
(declare-const v5116 Real) ; a.principal still owed after clause Interest R
(declare-const v5118 Real)
(declare-const v5122 Real) ; paid to b1.principal at clause Interest R
(declare-const v5123 Real) ; paid to b2.principal at clause Interest R
(declare-const v5126 Real) (assert (= v5126 (- v5001 v5122))) ; b1.principal still owed after clause Interest R
(declare-const v5128 Real)
(declare-const v5129 Real) (assert (= v5129 (- v5004 v5123))) ; b2.principal still owed after clause Interest R
(declare-const v5131 Real) (assert (= v5131 (+ v5113 v5118)))
(declare-const v5132 Real) (assert (= v5132 (- v5112 v5131)))
(declare-const v5133 Real) (assert (and (<= v5133 v5011) (<= v5133 v5132) (or (>= v5133 v5011) (>= v5133 v5132)))) ; paid to c.principal at clause Interest R
(declare-const v5136 Real) (assert (= v5136 (- v5011 v5133))) ; c.principal still owed after clause Interest R
(declare-const v5138 Real) (assert (= v5138 (+ v5131 v5133)))
(declare-const v5139 Real) (assert (= v5139 (- v5112 v5138)))
(declare-const v5140 Real) (assert (and (<= v5140 v5017) (<= v5140 v5139) (or (>= v5140 v5017) (>= v5140 v5139)))) ; paid to d.principal at clause Interest R
(declare-const v5143 Real) (assert (= v5143 (- v5017 v5140))) ; d.principal still owed after clause Interest R
(declare-const v5145 Real) (assert (= v5145 (+ v5138 v5140)))
(declare-const v5146 Real) (assert (= v5146 (- v5112 v5145)))
(declare-const v5147 Real) (assert (and (<= v5147 v95_state_e) (<= v5147 v5146) (or (>= v5147 v95_state_e) (>= v5147 v5146)))) ; paid to e.principal at clause Interest R
(declare-const v5149 Real) (assert (= v5149 (- v95_state_e v5147))) ; e.principal still owed after clause Interest R
(declare-const v5151 Real) (assert (= v5151 (+ v5145 v5147))) ; paid at clause Interest R
(declare-const v5153 Real) (assert (= v5153 (- v5044 v5151))) ; interest after clause Interest R
(declare-const v5164 Real) (assert (and (<= v5164 v4535) (<= v5164 v5153) (or (>= v5164 v4535) (>= v5164 v5153)))) ; paid to f.current_interest at clause Interest S
(declare-const v5167 Real) (assert (= v5167 (- v5153 v5164))) ; interest after clause Interest S
(declare-const v5173 Real) (assert (and (<= v5173 v100_state_f_interest_arrears) (<= v5173 v5167) (or (>= v5173 v100_state_f_interest_arrears) (>= v5173 v5167)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v5177 Real) (assert (= v5177 (- v5167 v5173))) ; interest after clause Interest T
(declare-const v5181 Real) (assert (= v5181 (+ v5116 v5126)))
(declare-const v5182 Real) (assert (= v5182 (+ v5181 v5129)))
(declare-const v5183 Real) (assert (= v5183 (+ v5182 v5136)))
(declare-const v5184 Real) (assert (= v5184 (+ v5183 v5143)))
(declare-const v5185 Real) (assert (= v5185 (+ v5184 v5149)))
(declare-const v5186 Real) (assert (= v5186 (+ v5185 v99_state_f)))
(declare-const v5187 Real) (assert (= v5187 (- v5186 v1097)))
(declare-const v5188 Real) (assert (and (>= v5188 v5187) (>= v5188 0.0) (or (<= v5188 v5187) (<= v5188 0.0))))
(declare-const v5189 Real) (assert (= v5189 (ite v155 v5188 0.0))) ; par_f.cure
(declare-const v5200 Real) (assert (= v5200 (+ v5126 v5129)))
(declare-const v5256 Real) (assert (and (<= v5256 v5189) (<= v5256 v5177) (or (>= v5256 v5189) (>= v5256 v5177))))
(declare-const v5257 Real) (assert (and (<= v5257 v5116) (<= v5257 v5256) (or (>= v5257 v5116) (>= v5257 v5256)))) ; paid to a.principal at clause Interest U
(declare-const v5260 Real) ; a.principal still owed after clause Interest U
(declare-const v5261 Real) (assert (= v5261 (- v5256 v5257)))
(declare-const v5262 Real) (assert (and (<= v5262 v5200) (<= v5262 v5261) (or (>= v5262 v5200) (>= v5262 v5261))))
(declare-const v5266 Real) ; paid to b1.principal at clause Interest U
(declare-const v5267 Real) ; paid to b2.principal at clause Interest U
(declare-const v5270 Real) (assert (= v5270 (- v5126 v5266))) ; b1.principal still owed after clause Interest U
(declare-const v5272 Real) (assert (= v5272 (+ v5128 v5267)))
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
(declare-const v5387 Real) (assert (= v5387 (- v5260 v5384))) ; a.principal still owed after clause Interest V
(declare-const v5388 Real) (assert (= v5388 (- v5383 v5384)))
(declare-const v5389 Real) (assert (and (<= v5389 v5321) (<= v5389 v5388) (or (>= v5389 v5321) (>= v5389 v5388))))
(declare-const v5393 Real) ; paid to b1.principal at clause Interest V
(declare-const v5394 Real) ; paid to b2.principal at clause Interest V
(declare-const v5397 Real) (assert (= v5397 (- v5270 v5393))) ; b1.principal still owed after clause Interest V
(declare-const v5400 Real) (assert (= v5400 (- v5273 v5394))) ; b2.principal still owed after clause Interest V
(declare-const v5402 Real) (assert (= v5402 (+ v5384 v5389)))
(declare-const v5403 Real) (assert (= v5403 (- v5383 v5402)))
(declare-const v5404 Real) (assert (and (<= v5404 v5280) (<= v5404 v5403) (or (>= v5404 v5280) (>= v5404 v5403)))) ; paid to c.principal at clause Interest V
(declare-const v5407 Real) (assert (= v5407 (- v5280 v5404))) ; c.principal still owed after clause Interest V
(declare-const v5409 Real) (assert (= v5409 (+ v5402 v5404)))
(declare-const v5410 Real) (assert (= v5410 (- v5383 v5409)))
(declare-const v5411 Real) (assert (and (<= v5411 v5287) (<= v5411 v5410) (or (>= v5411 v5287) (>= v5411 v5410)))) ; paid to d.principal at clause Interest V
(declare-const v5414 Real) (assert (= v5414 (- v5287 v5411))) ; d.principal still owed after clause Interest V
(declare-const v5416 Real) (assert (= v5416 (+ v5409 v5411)))
(declare-const v5417 Real) (assert (= v5417 (- v5383 v5416)))
(declare-const v5418 Real) (assert (and (<= v5418 v5294) (<= v5418 v5417) (or (>= v5418 v5294) (>= v5418 v5417)))) ; paid to e.principal at clause Interest V
(declare-const v5421 Real) (assert (= v5421 (- v5294 v5418))) ; e.principal still owed after clause Interest V
(declare-const v5423 Real) (assert (= v5423 (+ v5416 v5418)))
(declare-const v5424 Real) (assert (= v5424 (- v5383 v5423)))
(declare-const v5425 Real) (assert (and (<= v5425 v5300) (<= v5425 v5424) (or (>= v5425 v5300) (>= v5425 v5424)))) ; paid to f.principal at clause Interest V
; What is known of products, splits and rounding.
(assert (shares_sum_2 v5118 v5122 v5123 v5001 v5004))
(assert (pro_rata_share v5122 v5001 v5118 (+ v5001 v5004)))
(assert (pro_rata_share v5123 v5004 v5118 (+ v5001 v5004)))
(assert (shares_sum_2 v5262 v5266 v5267 v5126 v5129))
(assert (pro_rata_share v5266 v5126 v5262 (+ v5126 v5129)))
(assert (pro_rata_share v5267 v5129 v5262 (+ v5126 v5129)))
(assert (shares_sum_2 v5389 v5393 v5394 v5270 v5273))
(assert (pro_rata_share v5393 v5270 v5389 (+ v5270 v5273)))
(assert (pro_rata_share v5394 v5273 v5389 (+ v5270 v5273)))
(assert (larger_share v5122 v5001 v5118 (+ v5001 v5004) v5266 v5126 v5262 (+ v5126 v5129)))
(assert (larger_share v5266 v5126 v5262 (+ v5126 v5129) v5122 v5001 v5118 (+ v5001 v5004)))
(assert (larger_share v5123 v5004 v5118 (+ v5001 v5004) v5267 v5129 v5262 (+ v5126 v5129)))
(assert (larger_share v5267 v5129 v5262 (+ v5126 v5129) v5123 v5004 v5118 (+ v5001 v5004)))
(assert (larger_share v5122 v5001 v5118 (+ v5001 v5004) v5393 v5270 v5389 (+ v5270 v5273)))
(assert (larger_share v5393 v5270 v5389 (+ v5270 v5273) v5122 v5001 v5118 (+ v5001 v5004)))
(assert (larger_share v5123 v5004 v5118 (+ v5001 v5004) v5394 v5273 v5389 (+ v5270 v5273)))
(assert (larger_share v5394 v5273 v5389 (+ v5270 v5273) v5123 v5004 v5118 (+ v5001 v5004)))
(assert (larger_share v5266 v5126 v5262 (+ v5126 v5129) v5393 v5270 v5389 (+ v5270 v5273)))
(assert (larger_share v5393 v5270 v5389 (+ v5270 v5273) v5266 v5126 v5262 (+ v5126 v5129)))
(assert (larger_share v5267 v5129 v5262 (+ v5126 v5129) v5394 v5273 v5389 (+ v5270 v5273)))
(assert (larger_share v5394 v5273 v5389 (+ v5270 v5273) v5267 v5129 v5262 (+ v5126 v5129)))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v4535))
(assert (<= 0.0 v4842))
(assert (<= v4997 v4842))
(assert (<= 0.0 v4845))
(assert (<= v4998 v4845))
(assert (<= 0.0 v4997))
(assert (<= 0.0 v4998))
(assert (<= 0.0 v5001))
(assert (<= v5122 v5001))
(assert (<= 0.0 v5004))
(assert (<= v5123 v5004))
(assert (<= 0.0 v5011))
(assert (<= 0.0 v5017))
(assert (<= 0.0 v5044))
(assert (<= 0.0 v5112))
(assert (<= 0.0 v5113))
(assert (<= 0.0 v5116))
(assert (<= 0.0 v5118))
(assert (<= 0.0 v5122))
(assert (<= 0.0 v5123))
(assert (<= 0.0 v5126))
(assert (<= v5266 v5126))
(assert (<= 0.0 v5128))
(assert (<= 0.0 v5129))
(assert (<= v5267 v5129))
(assert (<= 0.0 v5131))
(assert (<= 0.0 v5132))
(assert (<= 0.0 v5133))
(assert (<= 0.0 v5136))
(assert (<= 0.0 v5138))
(assert (<= 0.0 v5139))
(assert (<= 0.0 v5140))
(assert (<= 0.0 v5143))
(assert (<= 0.0 v5145))
(assert (<= 0.0 v5146))
(assert (<= 0.0 v5147))
(assert (<= 0.0 v5149))
(assert (<= 0.0 v5151))
(assert (<= 0.0 v5153))
(assert (<= 0.0 v5164))
(assert (<= 0.0 v5167))
(assert (<= 0.0 v5173))
(assert (<= 0.0 v5177))
(assert (<= 0.0 v5181))
(assert (<= 0.0 v5182))
(assert (<= 0.0 v5183))
(assert (<= 0.0 v5184))
(assert (<= 0.0 v5185))
(assert (<= 0.0 v5186))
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
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5270)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5272)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5273)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5275)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5276)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5277)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5280)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5282)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5283)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5284)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5287)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5289)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5290)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5291)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5294)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5296)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5297)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5298)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5300)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5302)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5304)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5321)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5383)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5384)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5387)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5388)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5389)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5393)))
(declare-const goal28 Bool) (assert (= goal28 (<= v5393 v5270)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5394)))
(declare-const goal30 Bool) (assert (= goal30 (<= v5394 v5273)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5397)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5400)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5402)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5403)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5404)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5407)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5409)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5410)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5411)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5414)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5416)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5417)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5418)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5421)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5423)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5424)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5425)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
