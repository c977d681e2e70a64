; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v43_input_special_redemption_amount Real)
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v1409 Real) ; f.principal still owed after clause Interest V
(declare-const v2448 Real) ; a.principal still owed after clause Principal J
(declare-const v2475 Real) ; b1.principal still owed after clause Principal J
(declare-const v2478 Real) ; b2.principal still owed after clause Principal J
(declare-const v2485 Real) ; c.principal still owed after clause Principal J
(declare-const v2492 Real) ; d.principal still owed after clause Principal J
(declare-const v2499 Real) ; e.principal still owed after clause Principal J
(declare-const v2566 Real) ; principal after clause Principal L
(declare-const v2580 Real) ; par_f.cure
(declare-const v2591 Real)
(declare-const v2666 Real) (assert (and (<= v2666 v2580) (<= v2666 v2566) (or (>= v2666 v2580) (>= v2666 v2566))))
(declare-const v2667 Real) (assert (and (<= v2667 v2448) (<= v2667 v2666) (or (>= v2667 v2448) (>= v2667 v2666)))) ; paid to a.principal at clause Principal M
(declare-const v2670 Real) (assert (= v2670 (- v2448 v2667))) ; a.principal still owed after clause Principal M
(declare-const v2671 Real) (assert (= v2671 (- v2666 v2667)))
(declare-const v2672 Real) (assert (and (<= v2672 v2591) (<= v2672 v2671) (or (>= v2672 v2591) (>= v2672 v2671))))
(declare-const v2676 Real)
(declare-const v2677 Real)
(declare-const v2693 Real) ; paid to b1.principal at clause Principal M
(declare-const v2694 Real) ; paid to b2.principal at clause Principal M
(declare-const v2697 Real) (assert (= v2697 (- v2475 v2693))) ; b1.principal still owed after clause Principal M
(declare-const v2700 Real) (assert (= v2700 (- v2478 v2694))) ; b2.principal still owed after clause Principal M
(declare-const v2702 Real) (assert (= v2702 (+ v2667 v2672)))
(declare-const v2703 Real) (assert (= v2703 (- v2666 v2702)))
(declare-const v2704 Real) (assert (and (<= v2704 v2485) (<= v2704 v2703) (or (>= v2704 v2485) (>= v2704 v2703)))) ; paid to c.principal at clause Principal M
(declare-const v2707 Real) (assert (= v2707 (- v2485 v2704))) ; c.principal still owed after clause Principal M
(declare-const v2709 Real) (assert (= v2709 (+ v2702 v2704)))
(declare-const v2710 Real) (assert (= v2710 (- v2666 v2709)))
(declare-const v2711 Real) (assert (and (<= v2711 v2492) (<= v2711 v2710) (or (>= v2711 v2492) (>= v2711 v2710)))) ; paid to d.principal at clause Principal M
(declare-const v2714 Real) (assert (= v2714 (- v2492 v2711))) ; d.principal still owed after clause Principal M
(declare-const v2716 Real) (assert (= v2716 (+ v2709 v2711)))
(declare-const v2717 Real) (assert (= v2717 (- v2666 v2716)))
(declare-const v2718 Real) (assert (and (<= v2718 v2499) (<= v2718 v2717) (or (>= v2718 v2499) (>= v2718 v2717)))) ; paid to e.principal at clause Principal M
(declare-const v2719 Real)
(declare-const v2721 Real) (assert (= v2721 (- v2499 v2718))) ; e.principal still owed after clause Principal M
(declare-const v2723 Real) (assert (= v2723 (+ v2716 v2718)))
(declare-const v2724 Real) (assert (= v2724 (- v2666 v2723)))
(declare-const v2725 Real) (assert (and (<= v2725 v1409) (<= v2725 v2724) (or (>= v2725 v1409) (>= v2725 v2724)))) ; paid to f.principal at clause Principal M
(declare-const v2726 Real)
(declare-const v2728 Real) (assert (= v2728 (- v1409 v2725))) ; f.principal still owed after clause Principal M
(declare-const v2730 Real) (assert (= v2730 (+ v2723 v2725))) ; paid at clause Principal M
(declare-const v2732 Real) (assert (= v2732 (- v2566 v2730))) ; principal after clause Principal M
(declare-const v2749 Real) (assert (= v2749 (+ v2697 v2700)))
(declare-const v2828 Real) (assert (= v2828 (ite v53_input_ratings_unconfirmed v2732 0.0)))
(declare-const v2829 Real) (assert (and (<= v2829 v2670) (<= v2829 v2828) (or (>= v2829 v2670) (>= v2829 v2828)))) ; paid to a.principal at clause Principal N
(declare-const v2830 Real)
(declare-const v2832 Real) ; a.principal still owed after clause Principal N
(declare-const v2833 Real) (assert (= v2833 (- v2828 v2829)))
(declare-const v2834 Real) (assert (and (<= v2834 v2749) (<= v2834 v2833) (or (>= v2834 v2749) (>= v2834 v2833))))
(declare-const v2838 Real)
(declare-const v2839 Real)
(declare-const v2855 Real) ; paid to b1.principal at clause Principal N
(declare-const v2856 Real) ; paid to b2.principal at clause Principal N
(declare-const v2857 Real)
(declare-const v2859 Real) (assert (= v2859 (- v2697 v2855))) ; b1.principal still owed after clause Principal N
(declare-const v2860 Real)
(declare-const v2862 Real) (assert (= v2862 (- v2700 v2856))) ; b2.principal still owed after clause Principal N
(declare-const v2864 Real) (assert (= v2864 (+ v2829 v2834)))
(declare-const v2865 Real) (assert (= v2865 (- v2828 v2864)))
(declare-const v2866 Real) (assert (and (<= v2866 v2707) (<= v2866 v2865) (or (>= v2866 v2707) (>= v2866 v2865)))) ; paid to c.principal at clause Principal N
(declare-const v2867 Real)
(declare-const v2869 Real) ; c.principal still owed after clause Principal N
(declare-const v2871 Real) (assert (= v2871 (+ v2864 v2866)))
(declare-const v2872 Real) (assert (= v2872 (- v2828 v2871)))
(declare-const v2873 Real) (assert (and (<= v2873 v2714) (<= v2873 v2872) (or (>= v2873 v2714) (>= v2873 v2872)))) ; paid to d.principal at clause Principal N
(declare-const v2874 Real)
(declare-const v2876 Real) ; d.principal still owed after clause Principal N
(declare-const v2878 Real) (assert (= v2878 (+ v2871 v2873)))
(declare-const v2879 Real) (assert (= v2879 (- v2828 v2878)))
(declare-const v2880 Real) (assert (and (<= v2880 v2721) (<= v2880 v2879) (or (>= v2880 v2721) (>= v2880 v2879)))) ; paid to e.principal at clause Principal N
(declare-const v2881 Real) (assert (= v2881 (+ v2719 v2880)))
(declare-const v2883 Real) (assert (= v2883 (- v2721 v2880))) ; e.principal still owed after clause Principal N
(declare-const v2885 Real) (assert (= v2885 (+ v2878 v2880)))
(declare-const v2886 Real) (assert (= v2886 (- v2828 v2885)))
(declare-const v2887 Real) (assert (and (<= v2887 v2728) (<= v2887 v2886) (or (>= v2887 v2728) (>= v2887 v2886)))) ; paid to f.principal at clause Principal N
(declare-const v2888 Real) (assert (= v2888 (+ v2726 v2887)))
(declare-const v2890 Real) (assert (= v2890 (- v2728 v2887))) ; f.principal still owed after clause Principal N
(declare-const v2892 Real) (assert (= v2892 (+ v2885 v2887))) ; paid at clause Principal N
(declare-const v2893 Real) (assert (= v2893 (- v2732 v2892))) ; principal after clause Principal N
(declare-const v2929 Real)
(declare-const v2940 Real) (assert (= v2940 (+ v2859 v2862)))
(declare-const v3015 Real) (assert (and (<= v3015 v2929) (<= v3015 v2893) (or (>= v3015 v2929) (>= v3015 v2893))))
(declare-const v3016 Real) (assert (and (<= v3016 v2832) (<= v3016 v3015) (or (>= v3016 v2832) (>= v3016 v3015)))) ; paid to a.principal at clause Principal O
(declare-const v3017 Real) (assert (= v3017 (+ v2830 v3016)))
(declare-const v3019 Real) (assert (= v3019 (- v2832 v3016))) ; a.principal still owed after clause Principal O
(declare-const v3020 Real) (assert (= v3020 (- v3015 v3016)))
(declare-const v3021 Real) (assert (and (<= v3021 v2940) (<= v3021 v3020) (or (>= v3021 v2940) (>= v3021 v3020))))
(declare-const v3025 Real)
(declare-const v3026 Real)
(declare-const v3042 Real) ; paid to b1.principal at clause Principal O
(declare-const v3043 Real) ; paid to b2.principal at clause Principal O
(declare-const v3044 Real) (assert (= v3044 (+ v2857 v3042)))
(declare-const v3046 Real) (assert (= v3046 (- v2859 v3042))) ; b1.principal still owed after clause Principal O
(declare-const v3047 Real) (assert (= v3047 (+ v2860 v3043)))
(declare-const v3049 Real) (assert (= v3049 (- v2862 v3043))) ; b2.principal still owed after clause Principal O
(declare-const v3051 Real) (assert (= v3051 (+ v3016 v3021)))
(declare-const v3052 Real) (assert (= v3052 (- v3015 v3051)))
(declare-const v3053 Real) (assert (and (<= v3053 v2869) (<= v3053 v3052) (or (>= v3053 v2869) (>= v3053 v3052)))) ; paid to c.principal at clause Principal O
(declare-const v3054 Real) (assert (= v3054 (+ v2867 v3053)))
(declare-const v3056 Real) (assert (= v3056 (- v2869 v3053))) ; c.principal still owed after clause Principal O
(declare-const v3058 Real) (assert (= v3058 (+ v3051 v3053)))
(declare-const v3059 Real) (assert (= v3059 (- v3015 v3058)))
(declare-const v3060 Real) (assert (and (<= v3060 v2876) (<= v3060 v3059) (or (>= v3060 v2876) (>= v3060 v3059)))) ; paid to d.principal at clause Principal O
(declare-const v3061 Real) (assert (= v3061 (+ v2874 v3060)))
(declare-const v3063 Real) (assert (= v3063 (- v2876 v3060))) ; d.principal still owed after clause Principal O
(declare-const v3065 Real) (assert (= v3065 (+ v3058 v3060)))
(declare-const v3066 Real) (assert (= v3066 (- v3015 v3065)))
(declare-const v3067 Real) (assert (and (<= v3067 v2883) (<= v3067 v3066) (or (>= v3067 v2883) (>= v3067 v3066)))) ; paid to e.principal at clause Principal O
(declare-const v3068 Real) (assert (= v3068 (+ v2881 v3067)))
(declare-const v3070 Real) (assert (= v3070 (- v2883 v3067))) ; e.principal still owed after clause Principal O
(declare-const v3072 Real) (assert (= v3072 (+ v3065 v3067)))
(declare-const v3073 Real) (assert (= v3073 (- v3015 v3072)))
(declare-const v3074 Real) (assert (and (<= v3074 v2890) (<= v3074 v3073) (or (>= v3074 v2890) (>= v3074 v3073)))) ; paid to f.principal at clause Principal O
(declare-const v3075 Real) (assert (= v3075 (+ v2888 v3074)))
(define-fun v4501 () Bool (<= 0.0 v43_input_special_redemption_amount))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v2929 v43_input_special_redemption_amount))
(assert (shares_sum_2 v2672 v2676 v2677 v2475 v2478))
(assert (pro_rata_share v2676 v2475 v2672 (+ v2475 v2478)))
(assert (pro_rata_share v2677 v2478 v2672 (+ v2475 v2478)))
(assert (split_sum_2_largest_remainder_1_100 v2672 v2693 v2694))
(assert (split_2_largest_remainder_1_100 v2672 v2693 v2694 v2676 v2677 v2475 v2478))
(assert (split_sum_2_largest_remainder_1_100 v2834 v2855 v2856))
(assert (split_2_largest_remainder_1_100 v2834 v2855 v2856 v2838 v2839 v2697 v2700))
(assert (shares_sum_2 v3021 v3025 v3026 v2859 v2862))
(assert (pro_rata_share v3025 v2859 v3021 (+ v2859 v2862)))
(assert (pro_rata_share v3026 v2862 v3021 (+ v2859 v2862)))
(assert (split_sum_2_largest_remainder_1_100 v3021 v3042 v3043))
(assert (split_2_largest_remainder_1_100 v3021 v3042 v3043 v3025 v3026 v2859 v2862))
(assert (larger_share v2676 v2475 v2672 (+ v2475 v2478) v3025 v2859 v3021 (+ v2859 v2862)))
(assert (larger_share v3025 v2859 v3021 (+ v2859 v2862) v2676 v2475 v2672 (+ v2475 v2478)))
(assert (larger_share v2677 v2478 v2672 (+ v2475 v2478) v3026 v2862 v3021 (+ v2859 v2862)))
(assert (larger_share v3026 v2862 v3021 (+ v2859 v2862) v2677 v2478 v2672 (+ v2475 v2478)))
(assert (=> (and (= v2672 v2834) (= v2676 v2838) (= v2677 v2839) (= v2475 v2697) (= v2478 v2700)) (and (= v2693 v2855) (= v2694 v2856))))
(assert (=> (and (= v2672 v3021) (= v2676 v3025) (= v2677 v3026) (= v2475 v2859) (= v2478 v2862)) (and (= v2693 v3042) (= v2694 v3043))))
(assert (=> (and (= v2834 v3021) (= v2838 v3025) (= v2839 v3026) (= v2697 v2859) (= v2700 v2862)) (and (= v2855 v3042) (= v2856 v3043))))
; What is given.
(assert v4501)
(assert (<= 0.0 v43_input_special_redemption_amount))
(assert (<= 0.0 v1409))
(assert (<= 0.0 v2448))
(assert (<= 0.0 v2475))
(assert (<= v2676 v2475))
(assert (<= v2693 v2475))
(assert (<= 0.0 v2478))
(assert (<= v2677 v2478))
(assert (<= v2694 v2478))
(assert (<= 0.0 v2485))
(assert (<= 0.0 v2492))
(assert (<= 0.0 v2499))
(assert (<= 0.0 v2566))
(assert (<= 0.0 v2580))
(assert (<= 0.0 v2591))
(assert (<= 0.0 v2666))
(assert (<= 0.0 v2667))
(assert (<= 0.0 v2670))
(assert (<= 0.0 v2671))
(assert (<= 0.0 v2672))
(assert (<= 0.0 v2676))
(assert (<= 0.0 v2677))
(assert (<= 0.0 v2693))
(assert (<= 0.0 v2694))
(assert (<= 0.0 v2697))
(assert (<= v2838 v2697))
(assert (<= v2855 v2697))
(assert (<= 0.0 v2700))
(assert (<= v2839 v2700))
(assert (<= v2856 v2700))
(assert (<= 0.0 v2702))
(assert (<= 0.0 v2703))
(assert (<= 0.0 v2704))
(assert (<= 0.0 v2707))
(assert (<= 0.0 v2709))
(assert (<= 0.0 v2710))
(assert (<= 0.0 v2711))
(assert (<= 0.0 v2714))
(assert (<= 0.0 v2716))
(assert (<= 0.0 v2717))
(assert (<= 0.0 v2718))
(assert (<= 0.0 v2719))
(assert (<= 0.0 v2721))
(assert (<= 0.0 v2723))
(assert (<= 0.0 v2724))
(assert (<= 0.0 v2725))
(assert (<= 0.0 v2726))
(assert (<= 0.0 v2728))
(assert (<= 0.0 v2730))
(assert (<= 0.0 v2732))
(assert (<= 0.0 v2749))
(assert (<= 0.0 v2828))
(assert (<= 0.0 v2829))
(assert (<= 0.0 v2830))
(assert (<= 0.0 v2832))
(assert (<= 0.0 v2833))
(assert (<= 0.0 v2834))
(assert (<= 0.0 v2838))
(assert (<= 0.0 v2839))
(assert (<= 0.0 v2855))
(assert (<= 0.0 v2856))
(assert (<= 0.0 v2857))
(assert (<= 0.0 v2859))
(assert (<= 0.0 v2860))
(assert (<= 0.0 v2862))
(assert (<= 0.0 v2864))
(assert (<= 0.0 v2865))
(assert (<= 0.0 v2866))
(assert (<= 0.0 v2867))
(assert (<= 0.0 v2869))
(assert (<= 0.0 v2871))
(assert (<= 0.0 v2872))
(assert (<= 0.0 v2873))
(assert (<= 0.0 v2874))
(assert (<= 0.0 v2876))
(assert (<= 0.0 v2878))
(assert (<= 0.0 v2879))
(assert (<= 0.0 v2880))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2881)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2883)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2885)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2886)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2887)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2888)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2890)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2892)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2893)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2929)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2940)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3015)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3016)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3017)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3019)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3020)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3021)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3025)))
(declare-const goal18 Bool) (assert (= goal18 (<= v3025 v2859)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3026)))
(declare-const goal20 Bool) (assert (= goal20 (<= v3026 v2862)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3042)))
(declare-const goal22 Bool) (assert (= goal22 (<= v3042 v2859)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3043)))
(declare-const goal24 Bool) (assert (= goal24 (<= v3043 v2862)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3044)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3046)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3047)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3049)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3051)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3052)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3053)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3054)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3056)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3058)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3059)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3060)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3061)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3063)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3065)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3066)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3067)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3068)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3070)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3072)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3073)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3074)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3075)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
