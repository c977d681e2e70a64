; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; p = a * b is at most q = c * d if its factors are.
(define-fun larger_factors ((p Real) (a Real) (b Real) (q Real) (c Real) (d Real)) Bool (and
  (=> (and (= a c) (= b d)) (= p q))
  (=> (and (<= 0.0 a c) (<= 0.0 b d)) (<= p q))
  (=> (and (<= 0.0 a) (< a c) (<= 0.0 b d) (< 0.0 d)) (< p q))
  (=> (and (<= 0.0 b) (< b d) (<= 0.0 a c) (< 0.0 c)) (< p q))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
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
; The values.
(declare-const v18_input_interest_account Real)
(declare-const v20_input_interest_smoothing_amount Real)
(declare-const v22_input_actual_days Real)
(declare-const v99_state_f Real)
(declare-const v100_state_f_interest_arrears Real)
(define-fun v114 () Bool (<= v20_input_interest_smoothing_amount v18_input_interest_account))
(declare-const v161 Real) ; senior_expenses_cap.limit
(declare-const v163 Real) ; smoothing_account.accrued
(declare-const v168 Real) ; taxes.due
(declare-const v171 Real) ; issuer_profit.due
(declare-const v174 Real) ; trustee.due
(declare-const v185 Real) ; administration.due
(declare-const v186 Real) ; expense_reserve.accrued
(declare-const v190 Real) ; senior_manager.due
(declare-const v196 Real) ; hedges.due
(declare-const v208 Real) ; a.interest.accrued
(declare-const v210 Real) ; a.interest.due
(declare-const v216 Real) ; b1.interest.accrued
(declare-const v218 Real) ; b1.interest.due
(declare-const v223 Real) ; b2.interest.accrued
(declare-const v225 Real) ; b2.interest.due
(declare-const v234 Real) ; c.interest.accrued
(declare-const v245 Real) ; d.interest.accrued
(declare-const v260 Real) ; f.rate
(declare-const v261 Real)
(declare-const v262 Real) (assert (= v262 (* (/ 1.0 360.0) v261)))
(declare-const v263 Real)
(declare-const v264 Real)
(declare-const v265 Real)
(declare-const v266 Real)
(declare-const v267 Real) (assert (= v267 (+ v264 v266))) ; f.interest.accrued
(declare-const v269 Real) (assert (= v269 (+ v267 v100_state_f_interest_arrears))) ; f.interest.due
(declare-const v270 Real) (assert (and (<= v270 v163) (<= v270 v18_input_interest_account) (or (>= v270 v163) (>= v270 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v272 Real) (assert (= v272 (- v18_input_interest_account v270))) ; interest after clause D2
(declare-const v275 Real) (assert (and (<= v275 v168) (<= v275 v272) (or (>= v275 v168) (>= v275 v272)))) ; paid to taxes at clause Interest A(i)
(declare-const v276 Real) (assert (= v276 (- v168 v275))) ; taxes still owed after clause Interest A(i)
(declare-const v277 Real) (assert (= v277 (- v272 v275))) ; interest after clause Interest A(i)
(declare-const v281 Real) (assert (and (<= v281 v171) (<= v281 v277) (or (>= v281 v171) (>= v281 v277)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v282 Real) (assert (= v282 (- v171 v281))) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v283 Real) (assert (= v283 (- v277 v281))) ; interest after clause Interest A(ii)
(declare-const v287 Real) (assert (and (>= v287 v161) (>= v287 0.0) (or (<= v287 v161) (<= v287 0.0))))
(declare-const v290 Real) (assert (and (<= v290 v287) (<= v290 v283) (or (>= v290 v287) (>= v290 v283))))
(declare-const v291 Real) (assert (and (<= v291 v174) (<= v291 v290) (or (>= v291 v174) (>= v291 v290)))) ; paid to trustee at clause Interest B
(declare-const v292 Real) (assert (= v292 (- v174 v291))) ; trustee still owed after clause Interest B
(declare-const v293 Real) (assert (= v293 (- v283 v291))) ; interest after clause Interest B
(declare-const v298 Real) (assert (= v298 (- v161 v291)))
(declare-const v299 Real) (assert (and (>= v299 v298) (>= v299 0.0) (or (<= v299 v298) (<= v299 0.0))))
(declare-const v303 Real) (assert (and (<= v303 v299) (<= v303 v293) (or (>= v303 v299) (>= v303 v293))))
(declare-const v304 Real) (assert (and (<= v304 v185) (<= v304 v303) (or (>= v304 v185) (>= v304 v303)))) ; paid to administration at clause Interest C
(declare-const v305 Real) (assert (= v305 (- v185 v304))) ; administration still owed after clause Interest C
(declare-const v306 Real) (assert (= v306 (+ v291 v304)))
(declare-const v307 Real) (assert (= v307 (- v293 v304))) ; interest after clause Interest C
(declare-const v312 Real) (assert (and (<= v312 v186) (<= v312 v307) (or (>= v312 v186) (>= v312 v307)))) ; paid to expense_reserve at clause Interest D
(declare-const v313 Real) (assert (= v313 (- v186 v312))) ; expense_reserve still owed after clause Interest D
(declare-const v314 Real) (assert (= v314 (- v307 v312))) ; interest after clause Interest D
(declare-const v318 Real) (assert (and (<= v318 v190) (<= v318 v314) (or (>= v318 v190) (>= v318 v314)))) ; paid to senior_manager at clause Interest E
(declare-const v319 Real) (assert (= v319 (- v190 v318))) ; senior_manager still owed after clause Interest E
(declare-const v320 Real) (assert (= v320 (- v314 v318))) ; interest after clause Interest E
(declare-const v324 Real) (assert (and (<= v324 v196) (<= v324 v320) (or (>= v324 v196) (>= v324 v320)))) ; paid to hedges at clause Interest F
(declare-const v325 Real) (assert (= v325 (- v196 v324))) ; hedges still owed after clause Interest F
(declare-const v326 Real) (assert (= v326 (- v320 v324))) ; interest after clause Interest F
(declare-const v333 Real) (assert (= v333 (+ v216 v223)))
(declare-const v334 Real) (assert (= v334 (+ v208 v333)))
(declare-const v335 Real) (assert (= v335 (* (/ 6.0 5.0) v334)))
(declare-const v341 Real) (assert (= v341 (+ v334 v234)))
(declare-const v342 Real) (assert (= v342 (* (/ 11.0 10.0) v341)))
(declare-const v348 Real) (assert (= v348 (+ v341 v245)))
(declare-const v349 Real) (assert (= v349 (* (/ 21.0 20.0) v348)))
(declare-const v358 Real) (assert (and (<= v358 v210) (<= v358 v326) (or (>= v358 v210) (>= v358 v326)))) ; paid to a.interest at clause Interest G
(declare-const v361 Real) (assert (= v361 (- v210 v358))) ; a.interest still owed after clause Interest G
(declare-const v364 Real) (assert (= v364 (- v326 v358))) ; interest after clause Interest G
(declare-const v376 Real) (assert (= v376 (+ v218 v225))) ; due at clause Interest H
(define-fun v4470 () Bool (<= 0.0 v18_input_interest_account))
(define-fun v4477 () Bool (<= 0.0 v22_input_actual_days))
(define-fun v4479 () Bool (<= v22_input_actual_days 220.0))
; What is known of products, splits and rounding.
(assert (common_factor v261 v260 0.0 0.0 v22_input_actual_days))
(assert (common_factor v261 v260 (* (/ 49.0 625.0) v22_input_actual_days) (/ 49.0 625.0) v22_input_actual_days))
(assert (common_factor v261 v260 (* (/ 433.0 1250.0) v22_input_actual_days) (/ 433.0 1250.0) v22_input_actual_days))
(assert (common_factor v261 v260 v22_input_actual_days 1.0 v22_input_actual_days))
(assert (common_factor v261 v22_input_actual_days v260 1.0 v260))
(assert (common_factor v261 v22_input_actual_days (* 220.0 v260) 220.0 v260))
(assert (common_factor v263 v99_state_f 0.0 0.0 v262))
(assert (common_factor v263 v99_state_f v262 1.0 v262))
(assert (common_factor v263 v262 (* (/ 539.0 11250.0) v99_state_f) (/ 539.0 11250.0) v99_state_f))
(assert (common_factor v263 v262 (* (/ 4763.0 22500.0) v99_state_f) (/ 4763.0 22500.0) v99_state_f))
(assert (common_factor v263 v262 v99_state_f 1.0 v99_state_f))
(assert (common_factor v265 v100_state_f_interest_arrears 0.0 0.0 v262))
(assert (common_factor v265 v100_state_f_interest_arrears v262 1.0 v262))
(assert (common_factor v265 v262 (* (/ 539.0 11250.0) v100_state_f_interest_arrears) (/ 539.0 11250.0) v100_state_f_interest_arrears))
(assert (common_factor v265 v262 (* (/ 4763.0 22500.0) v100_state_f_interest_arrears) (/ 4763.0 22500.0) v100_state_f_interest_arrears))
(assert (common_factor v265 v262 v100_state_f_interest_arrears 1.0 v100_state_f_interest_arrears))
(assert (larger_factors v261 v260 v22_input_actual_days v263 v99_state_f v262))
(assert (larger_factors v263 v99_state_f v262 v261 v260 v22_input_actual_days))
(assert (larger_factors v261 v260 v22_input_actual_days v263 v262 v99_state_f))
(assert (larger_factors v263 v262 v99_state_f v261 v260 v22_input_actual_days))
(assert (larger_factors v261 v260 v22_input_actual_days v265 v100_state_f_interest_arrears v262))
(assert (larger_factors v265 v100_state_f_interest_arrears v262 v261 v260 v22_input_actual_days))
(assert (larger_factors v261 v260 v22_input_actual_days v265 v262 v100_state_f_interest_arrears))
(assert (larger_factors v265 v262 v100_state_f_interest_arrears v261 v260 v22_input_actual_days))
(assert (common_factor v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (common_fraction v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (rounded_half_up_1_100 v264 v263))
(assert (in_order_half_up_1_100 v264 v263 v99_state_f v99_state_f))
(assert (rounded_half_up_1_100 v266 v265))
(assert (in_order_half_up_1_100 v266 v265 v100_state_f_interest_arrears v100_state_f_interest_arrears))
(assert (in_order_half_up_1_100 v264 v263 v266 v265))
; What is given.
(assert v4470)
(assert v114)
(assert v4477)
(assert v4479)
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v18_input_interest_account))
(assert (<= 0.0 v22_input_actual_days))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v161))
(assert (<= 0.0 v163))
(assert (<= 0.0 v168))
(assert (<= 0.0 v171))
(assert (<= 0.0 v174))
(assert (<= 0.0 v185))
(assert (<= 0.0 v186))
(assert (<= 0.0 v190))
(assert (<= 0.0 v196))
(assert (<= 0.0 v208))
(assert (<= 0.0 v210))
(assert (<= 0.0 v216))
(assert (<= 0.0 v218))
(assert (<= 0.0 v223))
(assert (<= 0.0 v225))
(assert (<= 0.0 v234))
(assert (<= 0.0 v245))
(assert (<= 0.0 v260))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v261)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v262)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v263)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v264)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v265)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v266)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v267)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v269)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v270)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v272)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v275)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v276)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v277)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v281)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v282)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v283)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v287)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v290)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v291)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v292)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v293)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v298)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v299)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v303)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v304)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v305)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v306)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v307)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v312)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v313)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v314)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v318)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v319)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v320)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v324)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v325)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v326)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v333)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v334)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v335)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v341)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v342)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v348)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v349)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v358)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v361)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v364)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v376)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
