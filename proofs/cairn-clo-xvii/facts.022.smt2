; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v1075 Real) ; f.current_interest still owed after clause Interest S
(declare-const v1085 Real) ; f.deferred_interest still owed after clause Interest T
(declare-const v1097 Real)
(declare-const v1402 Real) ; e.principal still owed after clause Interest V
(declare-const v1409 Real) ; f.principal still owed after clause Interest V
(declare-const v2272 Real) ; b1.principal still owed after clause Principal G
(declare-const v2275 Real) ; b2.principal still owed after clause Principal G
(declare-const v2282 Real) ; c.principal still owed after clause Principal G
(declare-const v2289 Real) ; d.principal still owed after clause Principal G
(declare-const v2354 Real) ; principal after clause Principal I
(declare-const v2444 Real)
(declare-const v2448 Real) ; a.principal still owed after clause Principal J
(declare-const v2471 Real) ; paid to b1.principal at clause Principal J
(declare-const v2472 Real) ; paid to b2.principal at clause Principal J
(declare-const v2475 Real) (assert (= v2475 (- v2272 v2471))) ; b1.principal still owed after clause Principal J
(declare-const v2478 Real) (assert (= v2478 (- v2275 v2472))) ; b2.principal still owed after clause Principal J
(declare-const v2480 Real)
(declare-const v2481 Real) (assert (= v2481 (- v2444 v2480)))
(declare-const v2482 Real) (assert (and (<= v2482 v2282) (<= v2482 v2481) (or (>= v2482 v2282) (>= v2482 v2481)))) ; paid to c.principal at clause Principal J
(declare-const v2485 Real) (assert (= v2485 (- v2282 v2482))) ; c.principal still owed after clause Principal J
(declare-const v2487 Real) (assert (= v2487 (+ v2480 v2482)))
(declare-const v2488 Real) (assert (= v2488 (- v2444 v2487)))
(declare-const v2489 Real) (assert (and (<= v2489 v2289) (<= v2489 v2488) (or (>= v2489 v2289) (>= v2489 v2488)))) ; paid to d.principal at clause Principal J
(declare-const v2490 Real)
(declare-const v2492 Real) (assert (= v2492 (- v2289 v2489))) ; d.principal still owed after clause Principal J
(declare-const v2494 Real) (assert (= v2494 (+ v2487 v2489)))
(declare-const v2495 Real) (assert (= v2495 (- v2444 v2494)))
(declare-const v2496 Real) (assert (and (<= v2496 v1402) (<= v2496 v2495) (or (>= v2496 v1402) (>= v2496 v2495)))) ; paid to e.principal at clause Principal J
(declare-const v2497 Real)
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
(declare-const v2537 Real) (assert (= v2537 (- v2503 v2531))) ; principal after clause Principal K
(declare-const v2559 Real) (assert (= v2559 (ite v2518 v2537 0.0)))
(declare-const v2560 Real) (assert (and (<= v2560 v1085) (<= v2560 v2559) (or (>= v2560 v1085) (>= v2560 v2559)))) ; paid to f.deferred_interest at clause Principal L
(declare-const v2561 Real)
(declare-const v2566 Real) (assert (= v2566 (- v2537 v2560))) ; principal after clause Principal L
(declare-const v2576 Real) (assert (= v2576 (+ v2517 v1409)))
(declare-const v2577 Real) (assert (= v2577 (- v2576 v1097)))
(declare-const v2578 Real) (assert (and (>= v2578 v2577) (>= v2578 0.0) (or (<= v2578 v2577) (<= v2578 0.0))))
(declare-const v2579 Real)
(declare-const v2580 Real) (assert (= v2580 (ite v155 v2579 0.0))) ; par_f.cure
(declare-const v2591 Real) (assert (= v2591 (+ v2475 v2478)))
(declare-const v2666 Real) (assert (and (<= v2666 v2580) (<= v2666 v2566) (or (>= v2666 v2580) (>= v2666 v2566))))
(declare-const v2667 Real) (assert (and (<= v2667 v2448) (<= v2667 v2666) (or (>= v2667 v2448) (>= v2667 v2666)))) ; paid to a.principal at clause Principal M
(declare-const v2668 Real)
(declare-const v2670 Real) ; a.principal still owed after clause Principal M
(declare-const v2671 Real) (assert (= v2671 (- v2666 v2667)))
(declare-const v2672 Real) (assert (and (<= v2672 v2591) (<= v2672 v2671) (or (>= v2672 v2591) (>= v2672 v2671))))
(declare-const v2676 Real)
(declare-const v2677 Real)
(declare-const v2693 Real) ; paid to b1.principal at clause Principal M
(declare-const v2694 Real) ; paid to b2.principal at clause Principal M
(declare-const v2695 Real)
(declare-const v2697 Real) (assert (= v2697 (- v2475 v2693))) ; b1.principal still owed after clause Principal M
(declare-const v2698 Real)
(declare-const v2700 Real) (assert (= v2700 (- v2478 v2694))) ; b2.principal still owed after clause Principal M
(declare-const v2702 Real) (assert (= v2702 (+ v2667 v2672)))
(declare-const v2703 Real) (assert (= v2703 (- v2666 v2702)))
(declare-const v2704 Real) (assert (and (<= v2704 v2485) (<= v2704 v2703) (or (>= v2704 v2485) (>= v2704 v2703)))) ; paid to c.principal at clause Principal M
(declare-const v2705 Real)
(declare-const v2707 Real) ; c.principal still owed after clause Principal M
(declare-const v2709 Real) (assert (= v2709 (+ v2702 v2704)))
(declare-const v2710 Real) (assert (= v2710 (- v2666 v2709)))
(declare-const v2711 Real) (assert (and (<= v2711 v2492) (<= v2711 v2710) (or (>= v2711 v2492) (>= v2711 v2710)))) ; paid to d.principal at clause Principal M
(declare-const v2712 Real) (assert (= v2712 (+ v2490 v2711)))
(declare-const v2714 Real) (assert (= v2714 (- v2492 v2711))) ; d.principal still owed after clause Principal M
(declare-const v2716 Real) (assert (= v2716 (+ v2709 v2711)))
(declare-const v2717 Real) (assert (= v2717 (- v2666 v2716)))
(declare-const v2718 Real) (assert (and (<= v2718 v2499) (<= v2718 v2717) (or (>= v2718 v2499) (>= v2718 v2717)))) ; paid to e.principal at clause Principal M
(declare-const v2719 Real) (assert (= v2719 (+ v2497 v2718)))
(declare-const v2721 Real) (assert (= v2721 (- v2499 v2718))) ; e.principal still owed after clause Principal M
(declare-const v2723 Real) (assert (= v2723 (+ v2716 v2718)))
(declare-const v2724 Real) (assert (= v2724 (- v2666 v2723)))
(declare-const v2725 Real) (assert (and (<= v2725 v1409) (<= v2725 v2724) (or (>= v2725 v1409) (>= v2725 v2724)))) ; paid to f.principal at clause Principal M
(declare-const v2726 Real) (assert (= v2726 (+ v2561 v2725)))
(declare-const v2728 Real) (assert (= v2728 (- v1409 v2725))) ; f.principal still owed after clause Principal M
(declare-const v2730 Real) (assert (= v2730 (+ v2723 v2725))) ; paid at clause Principal M
(declare-const v2732 Real) (assert (= v2732 (- v2566 v2730))) ; principal after clause Principal M
(declare-const v2749 Real) (assert (= v2749 (+ v2697 v2700)))
(declare-const v2828 Real) (assert (= v2828 (ite v53_input_ratings_unconfirmed v2732 0.0)))
(declare-const v2829 Real) (assert (and (<= v2829 v2670) (<= v2829 v2828) (or (>= v2829 v2670) (>= v2829 v2828)))) ; paid to a.principal at clause Principal N
(declare-const v2830 Real) (assert (= v2830 (+ v2668 v2829)))
(declare-const v2832 Real) (assert (= v2832 (- v2670 v2829))) ; a.principal still owed after clause Principal N
(declare-const v2833 Real) (assert (= v2833 (- v2828 v2829)))
(declare-const v2834 Real) (assert (and (<= v2834 v2749) (<= v2834 v2833) (or (>= v2834 v2749) (>= v2834 v2833))))
(declare-const v2838 Real)
(declare-const v2839 Real)
(declare-const v2855 Real) ; paid to b1.principal at clause Principal N
(declare-const v2856 Real) ; paid to b2.principal at clause Principal N
(declare-const v2857 Real) (assert (= v2857 (+ v2695 v2855)))
(declare-const v2859 Real) (assert (= v2859 (- v2697 v2855))) ; b1.principal still owed after clause Principal N
(declare-const v2860 Real) (assert (= v2860 (+ v2698 v2856)))
(declare-const v2862 Real) (assert (= v2862 (- v2700 v2856))) ; b2.principal still owed after clause Principal N
(declare-const v2864 Real) (assert (= v2864 (+ v2829 v2834)))
(declare-const v2865 Real) (assert (= v2865 (- v2828 v2864)))
(declare-const v2866 Real) (assert (and (<= v2866 v2707) (<= v2866 v2865) (or (>= v2866 v2707) (>= v2866 v2865)))) ; paid to c.principal at clause Principal N
(declare-const v2867 Real) (assert (= v2867 (+ v2705 v2866)))
(declare-const v2869 Real) (assert (= v2869 (- v2707 v2866))) ; c.principal still owed after clause Principal N
(declare-const v2871 Real) (assert (= v2871 (+ v2864 v2866)))
(declare-const v2872 Real) (assert (= v2872 (- v2828 v2871)))
(declare-const v2873 Real) (assert (and (<= v2873 v2714) (<= v2873 v2872) (or (>= v2873 v2714) (>= v2873 v2872)))) ; paid to d.principal at clause Principal N
(declare-const v2874 Real) (assert (= v2874 (+ v2712 v2873)))
(declare-const v2876 Real) (assert (= v2876 (- v2714 v2873))) ; d.principal still owed after clause Principal N
(declare-const v2878 Real) (assert (= v2878 (+ v2871 v2873)))
(declare-const v2879 Real) (assert (= v2879 (- v2828 v2878)))
(declare-const v2880 Real) (assert (and (<= v2880 v2721) (<= v2880 v2879) (or (>= v2880 v2721) (>= v2880 v2879)))) ; paid to e.principal at clause Principal N
; What is known of products, splits and rounding.
(assert (rounded_up_1_100 v2579 v2578))
(assert (in_order_up_1_100 v2579 v2578 v2576 v2576))
(assert (split_sum_2_largest_remainder_1_100 v2672 v2693 v2694))
(assert (split_2_largest_remainder_1_100 v2672 v2693 v2694 v2676 v2677 v2475 v2478))
(assert (shares_sum_2 v2834 v2838 v2839 v2697 v2700))
(assert (pro_rata_share v2838 v2697 v2834 (+ v2697 v2700)))
(assert (pro_rata_share v2839 v2700 v2834 (+ v2697 v2700)))
(assert (split_sum_2_largest_remainder_1_100 v2834 v2855 v2856))
(assert (split_2_largest_remainder_1_100 v2834 v2855 v2856 v2838 v2839 v2697 v2700))
(assert (=> (and (= v2672 v2834) (= v2676 v2838) (= v2677 v2839) (= v2475 v2697) (= v2478 v2700)) (and (= v2693 v2855) (= v2694 v2856))))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v1075))
(assert (<= 0.0 v1085))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1409))
(assert (<= 0.0 v2272))
(assert (<= v2471 v2272))
(assert (<= 0.0 v2275))
(assert (<= v2472 v2275))
(assert (<= 0.0 v2282))
(assert (<= 0.0 v2289))
(assert (<= 0.0 v2354))
(assert (<= 0.0 v2444))
(assert (<= 0.0 v2448))
(assert (<= 0.0 v2471))
(assert (<= 0.0 v2472))
(assert (<= 0.0 v2475))
(assert (<= v2676 v2475))
(assert (<= v2693 v2475))
(assert (<= 0.0 v2478))
(assert (<= v2677 v2478))
(assert (<= v2694 v2478))
(assert (<= 0.0 v2480))
(assert (<= 0.0 v2481))
(assert (<= 0.0 v2482))
(assert (<= 0.0 v2485))
(assert (<= 0.0 v2487))
(assert (<= 0.0 v2488))
(assert (<= 0.0 v2489))
(assert (<= 0.0 v2490))
(assert (<= 0.0 v2492))
(assert (<= 0.0 v2494))
(assert (<= 0.0 v2495))
(assert (<= 0.0 v2496))
(assert (<= 0.0 v2497))
(assert (<= 0.0 v2499))
(assert (<= 0.0 v2501))
(assert (<= 0.0 v2503))
(assert (<= 0.0 v2513))
(assert (<= 0.0 v2514))
(assert (<= 0.0 v2515))
(assert (<= 0.0 v2516))
(assert (<= 0.0 v2517))
(assert (<= 0.0 v2530))
(assert (<= 0.0 v2531))
(assert (<= 0.0 v2537))
(assert (<= 0.0 v2559))
(assert (<= 0.0 v2560))
(assert (<= 0.0 v2561))
(assert (<= 0.0 v2566))
(assert (<= 0.0 v2576))
(assert (<= 0.0 v2578))
(assert (<= 0.0 v2579))
(assert (<= 0.0 v2580))
(assert (<= 0.0 v2591))
(assert (<= 0.0 v2666))
(assert (<= 0.0 v2667))
(assert (<= 0.0 v2668))
(assert (<= 0.0 v2670))
(assert (<= 0.0 v2671))
(assert (<= 0.0 v2672))
(assert (<= 0.0 v2676))
(assert (<= 0.0 v2677))
(assert (<= 0.0 v2693))
(assert (<= 0.0 v2694))
(assert (<= 0.0 v2695))
(assert (<= 0.0 v2697))
(assert (<= 0.0 v2698))
(assert (<= 0.0 v2700))
(assert (<= 0.0 v2702))
(assert (<= 0.0 v2703))
(assert (<= 0.0 v2704))
(assert (<= 0.0 v2705))
(assert (<= 0.0 v2707))
(assert (<= 0.0 v2709))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2710)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2711)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2712)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2714)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2716)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2717)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2718)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2719)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2721)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2723)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2724)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v2725)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v2726)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v2728)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v2730)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v2732)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v2749)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v2828)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v2829)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v2830)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v2832)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v2833)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v2834)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v2838)))
(declare-const goal24 Bool) (assert (= goal24 (<= v2838 v2697)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v2839)))
(declare-const goal26 Bool) (assert (= goal26 (<= v2839 v2700)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v2855)))
(declare-const goal28 Bool) (assert (= goal28 (<= v2855 v2697)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v2856)))
(declare-const goal30 Bool) (assert (= goal30 (<= v2856 v2700)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v2857)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v2859)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v2860)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v2862)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v2864)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v2865)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v2866)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2867)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2869)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2871)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2872)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2873)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2874)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2876)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2878)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2879)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2880)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
