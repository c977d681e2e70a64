; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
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
; r is x rounded up to a multiple of 1/100.
(define-fun rounded_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (<= x r) (< r (+ x (/ 1.0 100.0)))))
  (=> (>= (- x) 0.0) (and (<= (- x) (- r)) (< (- r) (+ (- x) (/ 1.0 100.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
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
(declare-const v95_state_e Real)
(declare-const v96_state_e_interest_arrears Real)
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
(declare-const v261 Real)
(declare-const v262 Real) (assert (= v262 (* (/ 1.0 360.0) v261)))
(declare-const v263 Real)
(declare-const v264 Real)
(declare-const v265 Real)
(declare-const v266 Real)
(declare-const v267 Real) (assert (= v267 (+ v264 v266))) ; f.interest.accrued
(declare-const v269 Real) (assert (= v269 (+ v267 v100_state_f_interest_arrears))) ; f.interest.due
(declare-const v894 Real) ; interest after clause Interest O
(declare-const v904 Real) ; paid to e.current_interest at clause Interest P
(declare-const v905 Real) ; e.current_interest still owed after clause Interest P
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(declare-const v913 Real) (assert (and (<= v913 v96_state_e_interest_arrears) (<= v913 v907) (or (>= v913 v96_state_e_interest_arrears) (>= v913 v907)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v915 Real) (assert (= v915 (- v96_state_e_interest_arrears v913))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v917 Real) (assert (= v917 (- v907 v913))) ; interest after clause Interest Q
(declare-const v1048 Real)
(declare-const v1050 Real) ; paid to d.principal at clause Interest R
(declare-const v1055 Real) (assert (= v1055 (+ v1048 v1050)))
(declare-const v1056 Real)
(declare-const v1057 Real) (assert (and (<= v1057 v95_state_e) (<= v1057 v1056) (or (>= v1057 v95_state_e) (>= v1057 v1056)))) ; paid to e.principal at clause Interest R
(declare-const v1061 Real) (assert (= v1061 (+ v1055 v1057))) ; paid at clause Interest R
(declare-const v1063 Real) (assert (= v1063 (- v917 v1061))) ; interest after clause Interest R
(declare-const v1074 Real) (assert (and (<= v1074 v267) (<= v1074 v1063) (or (>= v1074 v267) (>= v1074 v1063)))) ; paid to f.current_interest at clause Interest S
(declare-const v1075 Real) (assert (= v1075 (- v267 v1074))) ; f.current_interest still owed after clause Interest S
(declare-const v1076 Real) (assert (= v1076 (- v269 v1074)))
(declare-const v1077 Real) (assert (= v1077 (- v1063 v1074))) ; interest after clause Interest S
(declare-const v1083 Real) (assert (and (<= v1083 v100_state_f_interest_arrears) (<= v1083 v1077) (or (>= v1083 v100_state_f_interest_arrears) (>= v1083 v1077)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v1085 Real) (assert (= v1085 (- v100_state_f_interest_arrears v1083))) ; f.deferred_interest still owed after clause Interest T
(declare-const v1086 Real) (assert (= v1086 (- v1076 v1083)))
(declare-const v1097 Real)
(declare-const v1241 Real) ; e.principal still owed after clause Interest U
(declare-const v1399 Real) ; paid to e.principal at clause Interest V
(declare-const v1402 Real) (assert (= v1402 (- v1241 v1399))) ; e.principal still owed after clause Interest V
(declare-const v1407 Real)
(declare-const v1409 Real) ; f.principal still owed after clause Interest V
(declare-const v2032 Real) ; b1.principal still owed after clause Principal D
(declare-const v2035 Real) ; b2.principal still owed after clause Principal D
(declare-const v2105 Real) ; principal after clause Principal F
(declare-const v2245 Real) ; a.principal still owed after clause Principal G
(declare-const v2268 Real) ; paid to b1.principal at clause Principal G
(declare-const v2269 Real) ; paid to b2.principal at clause Principal G
(declare-const v2272 Real) (assert (= v2272 (- v2032 v2268))) ; b1.principal still owed after clause Principal G
(declare-const v2275 Real) (assert (= v2275 (- v2035 v2269))) ; b2.principal still owed after clause Principal G
(declare-const v2282 Real) ; c.principal still owed after clause Principal G
(declare-const v2289 Real) ; d.principal still owed after clause Principal G
(declare-const v2291 Real) ; paid at clause Principal G
(declare-const v2293 Real) (assert (= v2293 (- v2105 v2291))) ; principal after clause Principal G
(declare-const v2305 Real)
(define-fun v2306 () Bool (= v2305 0.0))
(declare-const v2318 Real)
(declare-const v2319 Real) (assert (and (<= v2319 v905) (<= v2319 v2318) (or (>= v2319 v905) (>= v2319 v2318)))) ; paid to e.current_interest at clause Principal H
(declare-const v2325 Real) (assert (= v2325 (- v2293 v2319))) ; principal after clause Principal H
(declare-const v2347 Real) (assert (= v2347 (ite v2306 v2325 0.0)))
(declare-const v2348 Real) (assert (and (<= v2348 v915) (<= v2348 v2347) (or (>= v2348 v915) (>= v2348 v2347)))) ; paid to e.deferred_interest at clause Principal I
(declare-const v2349 Real)
(declare-const v2354 Real) (assert (= v2354 (- v2325 v2348))) ; principal after clause Principal I
(declare-const v2368 Real) ; par_e.cure
(declare-const v2379 Real) (assert (= v2379 (+ v2272 v2275)))
(declare-const v2444 Real) (assert (and (<= v2444 v2368) (<= v2444 v2354) (or (>= v2444 v2368) (>= v2444 v2354))))
(declare-const v2445 Real) (assert (and (<= v2445 v2245) (<= v2445 v2444) (or (>= v2445 v2245) (>= v2445 v2444)))) ; paid to a.principal at clause Principal J
(declare-const v2446 Real)
(declare-const v2448 Real) ; a.principal still owed after clause Principal J
(declare-const v2449 Real) (assert (= v2449 (- v2444 v2445)))
(declare-const v2450 Real) (assert (and (<= v2450 v2379) (<= v2450 v2449) (or (>= v2450 v2379) (>= v2450 v2449))))
(declare-const v2454 Real)
(declare-const v2455 Real)
(declare-const v2471 Real) ; paid to b1.principal at clause Principal J
(declare-const v2472 Real) ; paid to b2.principal at clause Principal J
(declare-const v2473 Real)
(declare-const v2475 Real) (assert (= v2475 (- v2272 v2471))) ; b1.principal still owed after clause Principal J
(declare-const v2476 Real)
(declare-const v2478 Real) (assert (= v2478 (- v2275 v2472))) ; b2.principal still owed after clause Principal J
(declare-const v2480 Real) (assert (= v2480 (+ v2445 v2450)))
(declare-const v2481 Real) (assert (= v2481 (- v2444 v2480)))
(declare-const v2482 Real) (assert (and (<= v2482 v2282) (<= v2482 v2481) (or (>= v2482 v2282) (>= v2482 v2481)))) ; paid to c.principal at clause Principal J
(declare-const v2483 Real)
(declare-const v2485 Real) ; c.principal still owed after clause Principal J
(declare-const v2487 Real) (assert (= v2487 (+ v2480 v2482)))
(declare-const v2488 Real) (assert (= v2488 (- v2444 v2487)))
(declare-const v2489 Real) (assert (and (<= v2489 v2289) (<= v2489 v2488) (or (>= v2489 v2289) (>= v2489 v2488)))) ; paid to d.principal at clause Principal J
(declare-const v2492 Real) (assert (= v2492 (- v2289 v2489))) ; d.principal still owed after clause Principal J
(declare-const v2494 Real) (assert (= v2494 (+ v2487 v2489)))
(declare-const v2495 Real) (assert (= v2495 (- v2444 v2494)))
(declare-const v2496 Real) (assert (and (<= v2496 v1402) (<= v2496 v2495) (or (>= v2496 v1402) (>= v2496 v2495)))) ; paid to e.principal at clause Principal J
(declare-const v2497 Real) (assert (= v2497 (+ v2349 v2496)))
(declare-const v2499 Real) (assert (= v2499 (- v1402 v2496))) ; e.principal still owed after clause Principal J
(declare-const v2501 Real) (assert (= v2501 (+ v2494 v2496))) ; paid at clause Principal J
(declare-const v2503 Real) (assert (= v2503 (- v2354 v2501))) ; principal after clause Principal J
(declare-const v2513 Real) (assert (= v2513 (+ v2448 v2475)))
(declare-const v2514 Real) (assert (= v2514 (+ v2513 v2478)))
(declare-const v2515 Real) (assert (= v2515 (+ v2514 v2485)))
(declare-const v2516 Real) (assert (= v2516 (+ v2515 v2492)))
(declare-const v2517 Real) (assert (= v2517 (+ v2516 v2499)))
(define-fun v2518 () Bool (= v2517 0.0))
(declare-const v2530 Real) (assert (= v2530 (ite v2518 v2503 0.0)))
(declare-const v2531 Real) (assert (and (<= v2531 v1075) (<= v2531 v2530) (or (>= v2531 v1075) (>= v2531 v2530)))) ; paid to f.current_interest at clause Principal K
(declare-const v2532 Real) (assert (= v2532 (+ v1407 v2531)))
(declare-const v2536 Real) (assert (= v2536 (- v1086 v2531)))
(declare-const v2537 Real) (assert (= v2537 (- v2503 v2531))) ; principal after clause Principal K
(declare-const v2559 Real) (assert (= v2559 (ite v2518 v2537 0.0)))
(declare-const v2560 Real) (assert (and (<= v2560 v1085) (<= v2560 v2559) (or (>= v2560 v1085) (>= v2560 v2559)))) ; paid to f.deferred_interest at clause Principal L
(declare-const v2561 Real) (assert (= v2561 (+ v2532 v2560)))
(declare-const v2565 Real) (assert (= v2565 (- v2536 v2560)))
(declare-const v2566 Real) (assert (= v2566 (- v2537 v2560))) ; principal after clause Principal L
(declare-const v2576 Real) (assert (= v2576 (+ v2517 v1409)))
(declare-const v2577 Real) (assert (= v2577 (- v2576 v1097)))
(declare-const v2578 Real) (assert (and (>= v2578 v2577) (>= v2578 0.0) (or (<= v2578 v2577) (<= v2578 0.0))))
(declare-const v2579 Real)
(declare-const v2580 Real) (assert (= v2580 (ite v155 v2579 0.0))) ; par_f.cure
(declare-const v2591 Real) (assert (= v2591 (+ v2475 v2478)))
(declare-const v2666 Real) (assert (and (<= v2666 v2580) (<= v2666 v2566) (or (>= v2666 v2580) (>= v2666 v2566))))
(declare-const v2667 Real) (assert (and (<= v2667 v2448) (<= v2667 v2666) (or (>= v2667 v2448) (>= v2667 v2666)))) ; paid to a.principal at clause Principal M
(declare-const v2668 Real) (assert (= v2668 (+ v2446 v2667)))
(declare-const v2670 Real) (assert (= v2670 (- v2448 v2667))) ; a.principal still owed after clause Principal M
(declare-const v2671 Real) (assert (= v2671 (- v2666 v2667)))
(declare-const v2672 Real) (assert (and (<= v2672 v2591) (<= v2672 v2671) (or (>= v2672 v2591) (>= v2672 v2671))))
(declare-const v2676 Real)
(declare-const v2677 Real)
(declare-const v2693 Real) ; paid to b1.principal at clause Principal M
(declare-const v2694 Real) ; paid to b2.principal at clause Principal M
(declare-const v2695 Real) (assert (= v2695 (+ v2473 v2693)))
(declare-const v2697 Real) (assert (= v2697 (- v2475 v2693))) ; b1.principal still owed after clause Principal M
(declare-const v2698 Real) (assert (= v2698 (+ v2476 v2694)))
(declare-const v2700 Real) (assert (= v2700 (- v2478 v2694))) ; b2.principal still owed after clause Principal M
(declare-const v2702 Real) (assert (= v2702 (+ v2667 v2672)))
(declare-const v2703 Real) (assert (= v2703 (- v2666 v2702)))
(declare-const v2704 Real) (assert (and (<= v2704 v2485) (<= v2704 v2703) (or (>= v2704 v2485) (>= v2704 v2703)))) ; paid to c.principal at clause Principal M
(declare-const v2705 Real) (assert (= v2705 (+ v2483 v2704)))
(declare-const v2707 Real) (assert (= v2707 (- v2485 v2704))) ; c.principal still owed after clause Principal M
(declare-const v2709 Real) (assert (= v2709 (+ v2702 v2704)))
; What is known of products, splits and rounding.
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
(assert (common_factor v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (common_fraction v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (rounded_half_up_1_100 v264 v263))
(assert (in_order_half_up_1_100 v264 v263 v99_state_f v99_state_f))
(assert (rounded_half_up_1_100 v266 v265))
(assert (in_order_half_up_1_100 v266 v265 v100_state_f_interest_arrears v100_state_f_interest_arrears))
(assert (rounded_up_1_100 v2579 v2578))
(assert (in_order_up_1_100 v2579 v2578 v2576 v2576))
(assert (in_order_half_up_1_100 v264 v263 v266 v265))
(assert (split_sum_2_largest_remainder_1_100 v2450 v2471 v2472))
(assert (split_2_largest_remainder_1_100 v2450 v2471 v2472 v2454 v2455 v2272 v2275))
(assert (shares_sum_2 v2672 v2676 v2677 v2475 v2478))
(assert (pro_rata_share v2676 v2475 v2672 (+ v2475 v2478)))
(assert (pro_rata_share v2677 v2478 v2672 (+ v2475 v2478)))
(assert (split_sum_2_largest_remainder_1_100 v2672 v2693 v2694))
(assert (split_2_largest_remainder_1_100 v2672 v2693 v2694 v2676 v2677 v2475 v2478))
(assert (=> (and (= v2450 v2672) (= v2454 v2676) (= v2455 v2677) (= v2272 v2475) (= v2275 v2478)) (and (= v2471 v2693) (= v2472 v2694))))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v261))
(assert (<= 0.0 v262))
(assert (<= 0.0 v263))
(assert (<= 0.0 v264))
(assert (<= 0.0 v265))
(assert (<= 0.0 v266))
(assert (<= 0.0 v267))
(assert (<= 0.0 v269))
(assert (<= 0.0 v894))
(assert (<= 0.0 v904))
(assert (<= 0.0 v905))
(assert (<= 0.0 v907))
(assert (<= 0.0 v913))
(assert (<= 0.0 v915))
(assert (<= 0.0 v917))
(assert (<= 0.0 v1048))
(assert (<= 0.0 v1050))
(assert (<= 0.0 v1055))
(assert (<= 0.0 v1056))
(assert (<= 0.0 v1057))
(assert (<= 0.0 v1061))
(assert (<= 0.0 v1063))
(assert (<= 0.0 v1074))
(assert (<= 0.0 v1075))
(assert (<= 0.0 v1076))
(assert (<= 0.0 v1077))
(assert (<= 0.0 v1083))
(assert (<= 0.0 v1085))
(assert (<= 0.0 v1086))
(assert (<= 0.0 v1241))
(assert (<= 0.0 v1399))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1407))
(assert (<= 0.0 v1409))
(assert (<= 0.0 v2032))
(assert (<= v2268 v2032))
(assert (<= 0.0 v2035))
(assert (<= v2269 v2035))
(assert (<= 0.0 v2105))
(assert (<= 0.0 v2245))
(assert (<= 0.0 v2268))
(assert (<= 0.0 v2269))
(assert (<= 0.0 v2272))
(assert (<= v2454 v2272))
(assert (<= v2471 v2272))
(assert (<= 0.0 v2275))
(assert (<= v2455 v2275))
(assert (<= v2472 v2275))
(assert (<= 0.0 v2282))
(assert (<= 0.0 v2289))
(assert (<= 0.0 v2291))
(assert (<= 0.0 v2293))
(assert (<= 0.0 v2305))
(assert (<= 0.0 v2318))
(assert (<= 0.0 v2319))
(assert (<= 0.0 v2325))
(assert (<= 0.0 v2347))
(assert (<= 0.0 v2348))
(assert (<= 0.0 v2349))
(assert (<= 0.0 v2354))
(assert (<= 0.0 v2368))
(assert (<= 0.0 v2379))
(assert (<= 0.0 v2444))
(assert (<= 0.0 v2445))
(assert (<= 0.0 v2446))
(assert (<= 0.0 v2448))
(assert (<= 0.0 v2449))
(assert (<= 0.0 v2450))
(assert (<= 0.0 v2454))
(assert (<= 0.0 v2455))
(assert (<= 0.0 v2471))
(assert (<= 0.0 v2472))
(assert (<= 0.0 v2473))
(assert (<= 0.0 v2475))
(assert (<= 0.0 v2476))
(assert (<= 0.0 v2478))
(assert (<= 0.0 v2480))
(assert (<= 0.0 v2481))
(assert (<= 0.0 v2482))
(assert (<= 0.0 v2483))
(assert (<= 0.0 v2485))
(assert (<= 0.0 v2487))
(assert (<= 0.0 v2488))
(assert (<= 0.0 v2489))
(assert (<= 0.0 v2492))
(assert (<= 0.0 v2494))
(assert (<= 0.0 v2495))
(assert (<= 0.0 v2496))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2497)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2499)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2501)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2503)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2513)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2514)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2515)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2516)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2517)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2530)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2531)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v2532)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v2536)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v2537)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v2559)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v2560)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v2561)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v2565)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v2566)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v2576)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v2578)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v2579)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v2580)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v2591)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v2666)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v2667)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v2668)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v2670)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v2671)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v2672)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v2676)))
(declare-const goal31 Bool) (assert (= goal31 (<= v2676 v2475)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v2677)))
(declare-const goal33 Bool) (assert (= goal33 (<= v2677 v2478)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v2693)))
(declare-const goal35 Bool) (assert (= goal35 (<= v2693 v2475)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v2694)))
(declare-const goal37 Bool) (assert (= goal37 (<= v2694 v2478)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2695)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2697)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2698)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2700)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2702)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2703)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2704)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2705)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2707)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2709)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
