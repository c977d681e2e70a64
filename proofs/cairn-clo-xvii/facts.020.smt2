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
(declare-const v91_state_d Real)
(declare-const v92_state_d_interest_arrears Real)
(declare-const v95_state_e Real)
(declare-const v96_state_e_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v141 Real)
(declare-const v142 Real)
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(declare-const v250 Real)
(declare-const v251 Real) (assert (= v251 (* (/ 1.0 360.0) v250)))
(declare-const v252 Real)
(declare-const v253 Real)
(declare-const v254 Real)
(declare-const v255 Real)
(declare-const v256 Real) (assert (= v256 (+ v253 v255))) ; e.interest.accrued
(declare-const v258 Real) (assert (= v258 (+ v256 v96_state_e_interest_arrears))) ; e.interest.due
(declare-const v690 Real) ; interest after clause Interest L
(declare-const v699 Real) ; paid to d.current_interest at clause Interest M
(declare-const v700 Real) ; d.current_interest still owed after clause Interest M
(declare-const v702 Real) (assert (= v702 (- v690 v699))) ; interest after clause Interest M
(declare-const v708 Real) (assert (and (<= v708 v92_state_d_interest_arrears) (<= v708 v702) (or (>= v708 v92_state_d_interest_arrears) (>= v708 v702)))) ; paid to d.deferred_interest at clause Interest N
(declare-const v710 Real) (assert (= v710 (- v92_state_d_interest_arrears v708))) ; d.deferred_interest still owed after clause Interest N
(declare-const v712 Real) (assert (= v712 (- v702 v708))) ; interest after clause Interest N
(declare-const v879 Real)
(declare-const v881 Real) ; paid to c.principal at clause Interest O
(declare-const v886 Real) (assert (= v886 (+ v879 v881)))
(declare-const v887 Real)
(declare-const v888 Real) (assert (and (<= v888 v91_state_d) (<= v888 v887) (or (>= v888 v91_state_d) (>= v888 v887)))) ; paid to d.principal at clause Interest O
(declare-const v892 Real) (assert (= v892 (+ v886 v888))) ; paid at clause Interest O
(declare-const v894 Real) (assert (= v894 (- v712 v892))) ; interest after clause Interest O
(declare-const v904 Real) (assert (and (<= v904 v256) (<= v904 v894) (or (>= v904 v256) (>= v904 v894)))) ; paid to e.current_interest at clause Interest P
(declare-const v905 Real) (assert (= v905 (- v256 v904))) ; e.current_interest still owed after clause Interest P
(declare-const v906 Real) (assert (= v906 (- v258 v904)))
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(declare-const v913 Real) (assert (and (<= v913 v96_state_e_interest_arrears) (<= v913 v907) (or (>= v913 v96_state_e_interest_arrears) (>= v913 v907)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v915 Real) (assert (= v915 (- v96_state_e_interest_arrears v913))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v916 Real) (assert (= v916 (- v906 v913)))
(declare-const v926 Real)
(declare-const v1234 Real) ; d.principal still owed after clause Interest U
(declare-const v1392 Real) ; paid to d.principal at clause Interest V
(declare-const v1395 Real) (assert (= v1395 (- v1234 v1392))) ; d.principal still owed after clause Interest V
(declare-const v1400 Real)
(declare-const v1402 Real) ; e.principal still owed after clause Interest V
(declare-const v1823 Real) ; b1.principal still owed after clause Principal A
(declare-const v1826 Real) ; b2.principal still owed after clause Principal A
(declare-const v1887 Real) ; principal after clause Principal C
(declare-const v2028 Real) ; paid to b1.principal at clause Principal D
(declare-const v2029 Real) ; paid to b2.principal at clause Principal D
(declare-const v2032 Real) (assert (= v2032 (- v1823 v2028))) ; b1.principal still owed after clause Principal D
(declare-const v2035 Real) (assert (= v2035 (- v1826 v2029))) ; b2.principal still owed after clause Principal D
(declare-const v2042 Real) ; c.principal still owed after clause Principal D
(declare-const v2044 Real) ; paid at clause Principal D
(declare-const v2046 Real) (assert (= v2046 (- v1887 v2044))) ; principal after clause Principal D
(declare-const v2056 Real)
(define-fun v2057 () Bool (= v2056 0.0))
(declare-const v2069 Real)
(declare-const v2070 Real) (assert (and (<= v2070 v700) (<= v2070 v2069) (or (>= v2070 v700) (>= v2070 v2069)))) ; paid to d.current_interest at clause Principal E
(declare-const v2076 Real) (assert (= v2076 (- v2046 v2070))) ; principal after clause Principal E
(declare-const v2098 Real) (assert (= v2098 (ite v2057 v2076 0.0)))
(declare-const v2099 Real) (assert (and (<= v2099 v710) (<= v2099 v2098) (or (>= v2099 v710) (>= v2099 v2098)))) ; paid to d.deferred_interest at clause Principal F
(declare-const v2105 Real) (assert (= v2105 (- v2076 v2099))) ; principal after clause Principal F
(declare-const v2241 Real)
(declare-const v2242 Real) ; paid to a.principal at clause Principal G
(declare-const v2243 Real)
(declare-const v2245 Real) ; a.principal still owed after clause Principal G
(declare-const v2247 Real)
(declare-const v2251 Real)
(declare-const v2252 Real)
(declare-const v2268 Real) ; paid to b1.principal at clause Principal G
(declare-const v2269 Real) ; paid to b2.principal at clause Principal G
(declare-const v2270 Real)
(declare-const v2272 Real) (assert (= v2272 (- v2032 v2268))) ; b1.principal still owed after clause Principal G
(declare-const v2273 Real)
(declare-const v2275 Real) (assert (= v2275 (- v2035 v2269))) ; b2.principal still owed after clause Principal G
(declare-const v2277 Real) (assert (= v2277 (+ v2242 v2247)))
(declare-const v2278 Real)
(declare-const v2279 Real) (assert (and (<= v2279 v2042) (<= v2279 v2278) (or (>= v2279 v2042) (>= v2279 v2278)))) ; paid to c.principal at clause Principal G
(declare-const v2280 Real)
(declare-const v2282 Real) (assert (= v2282 (- v2042 v2279))) ; c.principal still owed after clause Principal G
(declare-const v2284 Real) (assert (= v2284 (+ v2277 v2279)))
(declare-const v2285 Real) (assert (= v2285 (- v2241 v2284)))
(declare-const v2286 Real) (assert (and (<= v2286 v1395) (<= v2286 v2285) (or (>= v2286 v1395) (>= v2286 v2285)))) ; paid to d.principal at clause Principal G
(declare-const v2287 Real)
(declare-const v2289 Real) (assert (= v2289 (- v1395 v2286))) ; d.principal still owed after clause Principal G
(declare-const v2291 Real) (assert (= v2291 (+ v2284 v2286))) ; paid at clause Principal G
(declare-const v2293 Real) (assert (= v2293 (- v2105 v2291))) ; principal after clause Principal G
(declare-const v2302 Real)
(declare-const v2303 Real) (assert (= v2303 (+ v2302 v2275)))
(declare-const v2304 Real) (assert (= v2304 (+ v2303 v2282)))
(declare-const v2305 Real) (assert (= v2305 (+ v2304 v2289)))
(define-fun v2306 () Bool (= v2305 0.0))
(declare-const v2318 Real) (assert (= v2318 (ite v2306 v2293 0.0)))
(declare-const v2319 Real) (assert (and (<= v2319 v905) (<= v2319 v2318) (or (>= v2319 v905) (>= v2319 v2318)))) ; paid to e.current_interest at clause Principal H
(declare-const v2320 Real) (assert (= v2320 (+ v1400 v2319)))
(declare-const v2324 Real) (assert (= v2324 (- v916 v2319)))
(declare-const v2325 Real) (assert (= v2325 (- v2293 v2319))) ; principal after clause Principal H
(declare-const v2347 Real) (assert (= v2347 (ite v2306 v2325 0.0)))
(declare-const v2348 Real) (assert (and (<= v2348 v915) (<= v2348 v2347) (or (>= v2348 v915) (>= v2348 v2347)))) ; paid to e.deferred_interest at clause Principal I
(declare-const v2349 Real) (assert (= v2349 (+ v2320 v2348)))
(declare-const v2353 Real) (assert (= v2353 (- v2324 v2348)))
(declare-const v2354 Real) (assert (= v2354 (- v2325 v2348))) ; principal after clause Principal I
(declare-const v2364 Real) (assert (= v2364 (+ v2305 v1402)))
(declare-const v2365 Real) (assert (= v2365 (- v2364 v926)))
(declare-const v2366 Real) (assert (and (>= v2366 v2365) (>= v2366 0.0) (or (<= v2366 v2365) (<= v2366 0.0))))
(declare-const v2367 Real)
(declare-const v2368 Real) (assert (= v2368 (ite v145 v2367 0.0))) ; par_e.cure
(declare-const v2379 Real) (assert (= v2379 (+ v2272 v2275)))
(declare-const v2444 Real) (assert (and (<= v2444 v2368) (<= v2444 v2354) (or (>= v2444 v2368) (>= v2444 v2354))))
(declare-const v2445 Real) (assert (and (<= v2445 v2245) (<= v2445 v2444) (or (>= v2445 v2245) (>= v2445 v2444)))) ; paid to a.principal at clause Principal J
(declare-const v2446 Real) (assert (= v2446 (+ v2243 v2445)))
(declare-const v2448 Real) (assert (= v2448 (- v2245 v2445))) ; a.principal still owed after clause Principal J
(declare-const v2449 Real) (assert (= v2449 (- v2444 v2445)))
(declare-const v2450 Real) (assert (and (<= v2450 v2379) (<= v2450 v2449) (or (>= v2450 v2379) (>= v2450 v2449))))
(declare-const v2454 Real)
(declare-const v2455 Real)
(declare-const v2471 Real) ; paid to b1.principal at clause Principal J
(declare-const v2472 Real) ; paid to b2.principal at clause Principal J
(declare-const v2473 Real) (assert (= v2473 (+ v2270 v2471)))
(declare-const v2475 Real) (assert (= v2475 (- v2272 v2471))) ; b1.principal still owed after clause Principal J
(declare-const v2476 Real) (assert (= v2476 (+ v2273 v2472)))
(declare-const v2478 Real) (assert (= v2478 (- v2275 v2472))) ; b2.principal still owed after clause Principal J
(declare-const v2480 Real) (assert (= v2480 (+ v2445 v2450)))
(declare-const v2481 Real) (assert (= v2481 (- v2444 v2480)))
(declare-const v2482 Real) (assert (and (<= v2482 v2282) (<= v2482 v2481) (or (>= v2482 v2282) (>= v2482 v2481)))) ; paid to c.principal at clause Principal J
(declare-const v2483 Real) (assert (= v2483 (+ v2280 v2482)))
(declare-const v2485 Real) (assert (= v2485 (- v2282 v2482))) ; c.principal still owed after clause Principal J
(declare-const v2487 Real) (assert (= v2487 (+ v2480 v2482)))
(declare-const v2488 Real) (assert (= v2488 (- v2444 v2487)))
(declare-const v2489 Real) (assert (and (<= v2489 v2289) (<= v2489 v2488) (or (>= v2489 v2289) (>= v2489 v2488)))) ; paid to d.principal at clause Principal J
(declare-const v2490 Real) (assert (= v2490 (+ v2287 v2489)))
(declare-const v2492 Real) (assert (= v2492 (- v2289 v2489))) ; d.principal still owed after clause Principal J
(declare-const v2494 Real) (assert (= v2494 (+ v2487 v2489)))
(declare-const v2495 Real) (assert (= v2495 (- v2444 v2494)))
(declare-const v2496 Real) (assert (and (<= v2496 v1402) (<= v2496 v2495) (or (>= v2496 v1402) (>= v2496 v2495)))) ; paid to e.principal at clause Principal J
; What is known of products, splits and rounding.
(assert (common_factor v252 v95_state_e 0.0 0.0 v251))
(assert (common_factor v252 v95_state_e v251 1.0 v251))
(assert (common_factor v252 v251 (* (/ 3113.0 90000.0) v95_state_e) (/ 3113.0 90000.0) v95_state_e))
(assert (common_factor v252 v251 (* (/ 5951.0 30000.0) v95_state_e) (/ 5951.0 30000.0) v95_state_e))
(assert (common_factor v252 v251 v95_state_e 1.0 v95_state_e))
(assert (common_factor v254 v96_state_e_interest_arrears 0.0 0.0 v251))
(assert (common_factor v254 v96_state_e_interest_arrears v251 1.0 v251))
(assert (common_factor v254 v251 (* (/ 3113.0 90000.0) v96_state_e_interest_arrears) (/ 3113.0 90000.0) v96_state_e_interest_arrears))
(assert (common_factor v254 v251 (* (/ 5951.0 30000.0) v96_state_e_interest_arrears) (/ 5951.0 30000.0) v96_state_e_interest_arrears))
(assert (common_factor v254 v251 v96_state_e_interest_arrears 1.0 v96_state_e_interest_arrears))
(assert (common_factor v252 v95_state_e v254 v96_state_e_interest_arrears v251))
(assert (common_fraction v252 v95_state_e v254 v96_state_e_interest_arrears v251))
(assert (rounded_half_up_1_100 v253 v252))
(assert (in_order_half_up_1_100 v253 v252 v95_state_e v95_state_e))
(assert (rounded_half_up_1_100 v255 v254))
(assert (in_order_half_up_1_100 v255 v254 v96_state_e_interest_arrears v96_state_e_interest_arrears))
(assert (rounded_up_1_100 v2367 v2366))
(assert (in_order_up_1_100 v2367 v2366 v2364 v2364))
(assert (in_order_half_up_1_100 v253 v252 v255 v254))
(assert (split_sum_2_largest_remainder_1_100 v2247 v2268 v2269))
(assert (split_2_largest_remainder_1_100 v2247 v2268 v2269 v2251 v2252 v2032 v2035))
(assert (shares_sum_2 v2450 v2454 v2455 v2272 v2275))
(assert (pro_rata_share v2454 v2272 v2450 (+ v2272 v2275)))
(assert (pro_rata_share v2455 v2275 v2450 (+ v2272 v2275)))
(assert (split_sum_2_largest_remainder_1_100 v2450 v2471 v2472))
(assert (split_2_largest_remainder_1_100 v2450 v2471 v2472 v2454 v2455 v2272 v2275))
(assert (=> (and (= v2247 v2450) (= v2251 v2454) (= v2252 v2455) (= v2032 v2272) (= v2035 v2275)) (and (= v2268 v2471) (= v2269 v2472))))
; What is given.
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v92_state_d_interest_arrears))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v92_state_d_interest_arrears))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v250))
(assert (<= 0.0 v251))
(assert (<= 0.0 v252))
(assert (<= 0.0 v253))
(assert (<= 0.0 v254))
(assert (<= 0.0 v255))
(assert (<= 0.0 v256))
(assert (<= 0.0 v258))
(assert (<= 0.0 v690))
(assert (<= 0.0 v699))
(assert (<= 0.0 v700))
(assert (<= 0.0 v702))
(assert (<= 0.0 v708))
(assert (<= 0.0 v710))
(assert (<= 0.0 v712))
(assert (<= 0.0 v879))
(assert (<= 0.0 v881))
(assert (<= 0.0 v886))
(assert (<= 0.0 v887))
(assert (<= 0.0 v888))
(assert (<= 0.0 v892))
(assert (<= 0.0 v894))
(assert (<= 0.0 v904))
(assert (<= 0.0 v905))
(assert (<= 0.0 v906))
(assert (<= 0.0 v907))
(assert (<= 0.0 v913))
(assert (<= 0.0 v915))
(assert (<= 0.0 v916))
(assert (<= 0.0 v1234))
(assert (<= 0.0 v1392))
(assert (<= 0.0 v1395))
(assert (<= 0.0 v1400))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1823))
(assert (<= v2028 v1823))
(assert (<= 0.0 v1826))
(assert (<= v2029 v1826))
(assert (<= 0.0 v1887))
(assert (<= 0.0 v2028))
(assert (<= 0.0 v2029))
(assert (<= 0.0 v2032))
(assert (<= v2251 v2032))
(assert (<= v2268 v2032))
(assert (<= 0.0 v2035))
(assert (<= v2252 v2035))
(assert (<= v2269 v2035))
(assert (<= 0.0 v2042))
(assert (<= 0.0 v2044))
(assert (<= 0.0 v2046))
(assert (<= 0.0 v2056))
(assert (<= 0.0 v2069))
(assert (<= 0.0 v2070))
(assert (<= 0.0 v2076))
(assert (<= 0.0 v2098))
(assert (<= 0.0 v2099))
(assert (<= 0.0 v2105))
(assert (<= 0.0 v2241))
(assert (<= 0.0 v2242))
(assert (<= 0.0 v2243))
(assert (<= 0.0 v2245))
(assert (<= 0.0 v2247))
(assert (<= 0.0 v2251))
(assert (<= 0.0 v2252))
(assert (<= 0.0 v2268))
(assert (<= 0.0 v2269))
(assert (<= 0.0 v2270))
(assert (<= 0.0 v2272))
(assert (<= 0.0 v2273))
(assert (<= 0.0 v2275))
(assert (<= 0.0 v2277))
(assert (<= 0.0 v2278))
(assert (<= 0.0 v2279))
(assert (<= 0.0 v2280))
(assert (<= 0.0 v2282))
(assert (<= 0.0 v2284))
(assert (<= 0.0 v2285))
(assert (<= 0.0 v2286))
(assert (<= 0.0 v2287))
(assert (<= 0.0 v2289))
(assert (<= 0.0 v2291))
(assert (<= 0.0 v2293))
(assert (<= 0.0 v2302))
(assert (<= 0.0 v2303))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2304)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2305)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2318)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2319)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2320)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2324)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2325)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2347)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2348)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2349)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2353)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v2354)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v2364)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v2366)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v2367)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v2368)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v2379)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v2444)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v2445)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v2446)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v2448)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v2449)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v2450)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v2454)))
(declare-const goal24 Bool) (assert (= goal24 (<= v2454 v2272)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v2455)))
(declare-const goal26 Bool) (assert (= goal26 (<= v2455 v2275)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v2471)))
(declare-const goal28 Bool) (assert (= goal28 (<= v2471 v2272)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v2472)))
(declare-const goal30 Bool) (assert (= goal30 (<= v2472 v2275)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v2473)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v2475)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v2476)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v2478)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v2480)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v2481)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v2482)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2483)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2485)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2487)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2488)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2489)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2490)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2492)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2494)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2495)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2496)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
