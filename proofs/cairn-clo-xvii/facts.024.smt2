; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v43_input_special_redemption_amount Real)
(declare-const v44_input_late_reinvestment_amount Real)
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v1886 Real)
(declare-const v2104 Real)
(declare-const v2353 Real)
(declare-const v2565 Real)
(declare-const v2670 Real) ; a.principal still owed after clause Principal M
(declare-const v2697 Real) ; b1.principal still owed after clause Principal M
(declare-const v2700 Real) ; b2.principal still owed after clause Principal M
(declare-const v2707 Real) ; c.principal still owed after clause Principal M
(declare-const v2714 Real) ; d.principal still owed after clause Principal M
(declare-const v2721 Real) ; e.principal still owed after clause Principal M
(declare-const v2728 Real) ; f.principal still owed after clause Principal M
(declare-const v2732 Real) ; principal after clause Principal M
(declare-const v2749 Real)
(declare-const v2828 Real)
(declare-const v2829 Real) (assert (and (<= v2829 v2670) (<= v2829 v2828) (or (>= v2829 v2670) (>= v2829 v2828)))) ; paid to a.principal at clause Principal N
(declare-const v2832 Real) (assert (= v2832 (- v2670 v2829))) ; a.principal still owed after clause Principal N
(declare-const v2833 Real) (assert (= v2833 (- v2828 v2829)))
(declare-const v2834 Real) (assert (and (<= v2834 v2749) (<= v2834 v2833) (or (>= v2834 v2749) (>= v2834 v2833))))
(declare-const v2838 Real)
(declare-const v2839 Real)
(declare-const v2855 Real) ; paid to b1.principal at clause Principal N
(declare-const v2856 Real) ; paid to b2.principal at clause Principal N
(declare-const v2859 Real) (assert (= v2859 (- v2697 v2855))) ; b1.principal still owed after clause Principal N
(declare-const v2862 Real) (assert (= v2862 (- v2700 v2856))) ; b2.principal still owed after clause Principal N
(declare-const v2864 Real) (assert (= v2864 (+ v2829 v2834)))
(declare-const v2865 Real) (assert (= v2865 (- v2828 v2864)))
(declare-const v2866 Real) (assert (and (<= v2866 v2707) (<= v2866 v2865) (or (>= v2866 v2707) (>= v2866 v2865)))) ; paid to c.principal at clause Principal N
(declare-const v2869 Real) (assert (= v2869 (- v2707 v2866))) ; c.principal still owed after clause Principal N
(declare-const v2871 Real) (assert (= v2871 (+ v2864 v2866)))
(declare-const v2872 Real) (assert (= v2872 (- v2828 v2871)))
(declare-const v2873 Real) (assert (and (<= v2873 v2714) (<= v2873 v2872) (or (>= v2873 v2714) (>= v2873 v2872)))) ; paid to d.principal at clause Principal N
(declare-const v2876 Real) (assert (= v2876 (- v2714 v2873))) ; d.principal still owed after clause Principal N
(declare-const v2878 Real) (assert (= v2878 (+ v2871 v2873)))
(declare-const v2879 Real) (assert (= v2879 (- v2828 v2878)))
(declare-const v2880 Real) (assert (and (<= v2880 v2721) (<= v2880 v2879) (or (>= v2880 v2721) (>= v2880 v2879)))) ; paid to e.principal at clause Principal N
(declare-const v2883 Real) (assert (= v2883 (- v2721 v2880))) ; e.principal still owed after clause Principal N
(declare-const v2885 Real) (assert (= v2885 (+ v2878 v2880)))
(declare-const v2886 Real) (assert (= v2886 (- v2828 v2885)))
(declare-const v2887 Real) (assert (and (<= v2887 v2728) (<= v2887 v2886) (or (>= v2887 v2728) (>= v2887 v2886)))) ; paid to f.principal at clause Principal N
(declare-const v2890 Real) (assert (= v2890 (- v2728 v2887))) ; f.principal still owed after clause Principal N
(declare-const v2892 Real) (assert (= v2892 (+ v2885 v2887))) ; paid at clause Principal N
(declare-const v2893 Real) (assert (= v2893 (- v2732 v2892))) ; principal after clause Principal N
(declare-const v2929 Real)
(declare-const v2940 Real) (assert (= v2940 (+ v2859 v2862)))
(declare-const v3015 Real) (assert (and (<= v3015 v2929) (<= v3015 v2893) (or (>= v3015 v2929) (>= v3015 v2893))))
(declare-const v3016 Real) (assert (and (<= v3016 v2832) (<= v3016 v3015) (or (>= v3016 v2832) (>= v3016 v3015)))) ; paid to a.principal at clause Principal O
(declare-const v3017 Real)
(declare-const v3019 Real) ; a.principal still owed after clause Principal O
(declare-const v3020 Real) (assert (= v3020 (- v3015 v3016)))
(declare-const v3021 Real) (assert (and (<= v3021 v2940) (<= v3021 v3020) (or (>= v3021 v2940) (>= v3021 v3020))))
(declare-const v3025 Real)
(declare-const v3026 Real)
(declare-const v3042 Real) ; paid to b1.principal at clause Principal O
(declare-const v3043 Real) ; paid to b2.principal at clause Principal O
(declare-const v3044 Real)
(declare-const v3046 Real) (assert (= v3046 (- v2859 v3042))) ; b1.principal still owed after clause Principal O
(declare-const v3047 Real)
(declare-const v3049 Real) (assert (= v3049 (- v2862 v3043))) ; b2.principal still owed after clause Principal O
(declare-const v3051 Real) (assert (= v3051 (+ v3016 v3021)))
(declare-const v3052 Real) (assert (= v3052 (- v3015 v3051)))
(declare-const v3053 Real) (assert (and (<= v3053 v2869) (<= v3053 v3052) (or (>= v3053 v2869) (>= v3053 v3052)))) ; paid to c.principal at clause Principal O
(declare-const v3054 Real)
(declare-const v3056 Real) ; c.principal still owed after clause Principal O
(declare-const v3058 Real) (assert (= v3058 (+ v3051 v3053)))
(declare-const v3059 Real) (assert (= v3059 (- v3015 v3058)))
(declare-const v3060 Real) (assert (and (<= v3060 v2876) (<= v3060 v3059) (or (>= v3060 v2876) (>= v3060 v3059)))) ; paid to d.principal at clause Principal O
(declare-const v3061 Real)
(declare-const v3063 Real) ; d.principal still owed after clause Principal O
(declare-const v3065 Real) (assert (= v3065 (+ v3058 v3060)))
(declare-const v3066 Real) (assert (= v3066 (- v3015 v3065)))
(declare-const v3067 Real) (assert (and (<= v3067 v2883) (<= v3067 v3066) (or (>= v3067 v2883) (>= v3067 v3066)))) ; paid to e.principal at clause Principal O
(declare-const v3068 Real)
(declare-const v3070 Real) ; e.principal still owed after clause Principal O
(declare-const v3072 Real) (assert (= v3072 (+ v3065 v3067)))
(declare-const v3073 Real) (assert (= v3073 (- v3015 v3072)))
(declare-const v3074 Real) (assert (and (<= v3074 v2890) (<= v3074 v3073) (or (>= v3074 v2890) (>= v3074 v3073)))) ; paid to f.principal at clause Principal O
(declare-const v3075 Real)
(declare-const v3077 Real) (assert (= v3077 (- v2890 v3074))) ; f.principal still owed after clause Principal O
(declare-const v3079 Real) (assert (= v3079 (+ v3072 v3074))) ; paid at clause Principal O
(declare-const v3081 Real) (assert (= v3081 (- v2893 v3079))) ; principal after clause Principal O
(declare-const v3092 Real) (assert (= v3092 (ite v147 v3081 v44_input_late_reinvestment_amount)))
(declare-const v3093 Real) ; due at clause Principal P
(declare-const v3095 Real) (assert (and (<= v3095 v3093) (<= v3095 v3081) (or (>= v3095 v3093) (>= v3095 v3081)))) ; paid to reinvestment at clause Principal P
(declare-const v3096 Real) (assert (= v3096 (- v3081 v3095))) ; principal after clause Principal P
(declare-const v3107 Real) (assert (= v3107 (+ v3046 v3049)))
(declare-const v3267 Real) (assert (= v3267 (ite v148 v3096 0.0)))
(declare-const v3268 Real) (assert (and (<= v3268 v3019) (<= v3268 v3267) (or (>= v3268 v3019) (>= v3268 v3267)))) ; paid to a.principal at clause Principal Q
(declare-const v3269 Real) (assert (= v3269 (+ v3017 v3268)))
(declare-const v3272 Real) (assert (= v3272 (- v3267 v3268)))
(declare-const v3273 Real) (assert (and (<= v3273 v3107) (<= v3273 v3272) (or (>= v3273 v3107) (>= v3273 v3272))))
(declare-const v3277 Real)
(declare-const v3278 Real)
(declare-const v3294 Real) ; paid to b1.principal at clause Principal Q
(declare-const v3295 Real) ; paid to b2.principal at clause Principal Q
(declare-const v3296 Real) (assert (= v3296 (+ v3044 v3294)))
(declare-const v3299 Real) (assert (= v3299 (+ v3047 v3295)))
(declare-const v3303 Real) (assert (= v3303 (+ v3268 v3273)))
(declare-const v3304 Real) (assert (= v3304 (- v3267 v3303)))
(declare-const v3305 Real) (assert (and (<= v3305 v1886) (<= v3305 v3304) (or (>= v3305 v1886) (>= v3305 v3304)))) ; paid to c.interest at clause Principal Q
(declare-const v3306 Real) (assert (= v3306 (+ v3054 v3305)))
(declare-const v3315 Real) (assert (= v3315 (- v3304 v3305)))
(declare-const v3316 Real) (assert (and (<= v3316 v3056) (<= v3316 v3315) (or (>= v3316 v3056) (>= v3316 v3315)))) ; paid to c.principal at clause Principal Q
(declare-const v3317 Real) (assert (= v3317 (+ v3306 v3316)))
(declare-const v3320 Real) (assert (= v3320 (- v3315 v3316)))
(declare-const v3321 Real) (assert (and (<= v3321 v2104) (<= v3321 v3320) (or (>= v3321 v2104) (>= v3321 v3320)))) ; paid to d.interest at clause Principal Q
(declare-const v3322 Real) (assert (= v3322 (+ v3061 v3321)))
(declare-const v3331 Real) (assert (= v3331 (- v3320 v3321)))
(declare-const v3332 Real) (assert (and (<= v3332 v3063) (<= v3332 v3331) (or (>= v3332 v3063) (>= v3332 v3331)))) ; paid to d.principal at clause Principal Q
(declare-const v3333 Real) (assert (= v3333 (+ v3322 v3332)))
(declare-const v3336 Real) (assert (= v3336 (- v3331 v3332)))
(declare-const v3337 Real) (assert (and (<= v3337 v2353) (<= v3337 v3336) (or (>= v3337 v2353) (>= v3337 v3336)))) ; paid to e.interest at clause Principal Q
(declare-const v3338 Real) (assert (= v3338 (+ v3068 v3337)))
(declare-const v3347 Real) (assert (= v3347 (- v3336 v3337)))
(declare-const v3348 Real) (assert (and (<= v3348 v3070) (<= v3348 v3347) (or (>= v3348 v3070) (>= v3348 v3347)))) ; paid to e.principal at clause Principal Q
(declare-const v3349 Real) (assert (= v3349 (+ v3338 v3348)))
(declare-const v3352 Real) (assert (= v3352 (- v3347 v3348)))
(declare-const v3353 Real) (assert (and (<= v3353 v2565) (<= v3353 v3352) (or (>= v3353 v2565) (>= v3353 v3352)))) ; paid to f.interest at clause Principal Q
(declare-const v3354 Real) (assert (= v3354 (+ v3075 v3353)))
(declare-const v3363 Real) (assert (= v3363 (- v3352 v3353)))
(declare-const v3364 Real) (assert (and (<= v3364 v3077) (<= v3364 v3363) (or (>= v3364 v3077) (>= v3364 v3363)))) ; paid to f.principal at clause Principal Q
(declare-const v3365 Real) (assert (= v3365 (+ v3354 v3364)))
(define-fun v4501 () Bool (<= 0.0 v43_input_special_redemption_amount))
(define-fun v4502 () Bool (<= 0.0 v44_input_late_reinvestment_amount))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v2929 v43_input_special_redemption_amount))
(assert (rounded_half_up_1_100 v3093 v3092))
(assert (in_order_half_up_1_100 v3093 v3092 v3081 v3081))
(assert (in_order_half_up_1_100 v2929 v43_input_special_redemption_amount v3093 v3092))
(assert (shares_sum_2 v2834 v2838 v2839 v2697 v2700))
(assert (pro_rata_share v2838 v2697 v2834 (+ v2697 v2700)))
(assert (pro_rata_share v2839 v2700 v2834 (+ v2697 v2700)))
(assert (split_sum_2_largest_remainder_1_100 v2834 v2855 v2856))
(assert (split_2_largest_remainder_1_100 v2834 v2855 v2856 v2838 v2839 v2697 v2700))
(assert (split_sum_2_largest_remainder_1_100 v3021 v3042 v3043))
(assert (split_2_largest_remainder_1_100 v3021 v3042 v3043 v3025 v3026 v2859 v2862))
(assert (shares_sum_2 v3273 v3277 v3278 v3046 v3049))
(assert (pro_rata_share v3277 v3046 v3273 (+ v3046 v3049)))
(assert (pro_rata_share v3278 v3049 v3273 (+ v3046 v3049)))
(assert (split_sum_2_largest_remainder_1_100 v3273 v3294 v3295))
(assert (split_2_largest_remainder_1_100 v3273 v3294 v3295 v3277 v3278 v3046 v3049))
(assert (larger_share v2838 v2697 v2834 (+ v2697 v2700) v3277 v3046 v3273 (+ v3046 v3049)))
(assert (larger_share v3277 v3046 v3273 (+ v3046 v3049) v2838 v2697 v2834 (+ v2697 v2700)))
(assert (larger_share v2839 v2700 v2834 (+ v2697 v2700) v3278 v3049 v3273 (+ v3046 v3049)))
(assert (larger_share v3278 v3049 v3273 (+ v3046 v3049) v2839 v2700 v2834 (+ v2697 v2700)))
(assert (=> (and (= v2834 v3021) (= v2838 v3025) (= v2839 v3026) (= v2697 v2859) (= v2700 v2862)) (and (= v2855 v3042) (= v2856 v3043))))
(assert (=> (and (= v2834 v3273) (= v2838 v3277) (= v2839 v3278) (= v2697 v3046) (= v2700 v3049)) (and (= v2855 v3294) (= v2856 v3295))))
(assert (=> (and (= v3021 v3273) (= v3025 v3277) (= v3026 v3278) (= v2859 v3046) (= v2862 v3049)) (and (= v3042 v3294) (= v3043 v3295))))
; What is given.
(assert v12)
(assert v14)
(assert v4501)
(assert v4502)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v43_input_special_redemption_amount))
(assert (<= 0.0 v44_input_late_reinvestment_amount))
(assert (<= 0.0 v1886))
(assert (<= 0.0 v2104))
(assert (<= 0.0 v2353))
(assert (<= 0.0 v2565))
(assert (<= 0.0 v2670))
(assert (<= 0.0 v2697))
(assert (<= v2838 v2697))
(assert (<= v2855 v2697))
(assert (<= 0.0 v2700))
(assert (<= v2839 v2700))
(assert (<= v2856 v2700))
(assert (<= 0.0 v2707))
(assert (<= 0.0 v2714))
(assert (<= 0.0 v2721))
(assert (<= 0.0 v2728))
(assert (<= 0.0 v2732))
(assert (<= 0.0 v2749))
(assert (<= 0.0 v2828))
(assert (<= 0.0 v2829))
(assert (<= 0.0 v2832))
(assert (<= 0.0 v2833))
(assert (<= 0.0 v2834))
(assert (<= 0.0 v2838))
(assert (<= 0.0 v2839))
(assert (<= 0.0 v2855))
(assert (<= 0.0 v2856))
(assert (<= 0.0 v2859))
(assert (<= v3025 v2859))
(assert (<= v3042 v2859))
(assert (<= 0.0 v2862))
(assert (<= v3026 v2862))
(assert (<= v3043 v2862))
(assert (<= 0.0 v2864))
(assert (<= 0.0 v2865))
(assert (<= 0.0 v2866))
(assert (<= 0.0 v2869))
(assert (<= 0.0 v2871))
(assert (<= 0.0 v2872))
(assert (<= 0.0 v2873))
(assert (<= 0.0 v2876))
(assert (<= 0.0 v2878))
(assert (<= 0.0 v2879))
(assert (<= 0.0 v2880))
(assert (<= 0.0 v2883))
(assert (<= 0.0 v2885))
(assert (<= 0.0 v2886))
(assert (<= 0.0 v2887))
(assert (<= 0.0 v2890))
(assert (<= 0.0 v2892))
(assert (<= 0.0 v2893))
(assert (<= 0.0 v2929))
(assert (<= 0.0 v2940))
(assert (<= 0.0 v3015))
(assert (<= 0.0 v3016))
(assert (<= 0.0 v3017))
(assert (<= 0.0 v3019))
(assert (<= 0.0 v3020))
(assert (<= 0.0 v3021))
(assert (<= 0.0 v3025))
(assert (<= 0.0 v3026))
(assert (<= 0.0 v3042))
(assert (<= 0.0 v3043))
(assert (<= 0.0 v3044))
(assert (<= 0.0 v3046))
(assert (<= 0.0 v3047))
(assert (<= 0.0 v3049))
(assert (<= 0.0 v3051))
(assert (<= 0.0 v3052))
(assert (<= 0.0 v3053))
(assert (<= 0.0 v3054))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3058))
(assert (<= 0.0 v3059))
(assert (<= 0.0 v3060))
(assert (<= 0.0 v3061))
(assert (<= 0.0 v3063))
(assert (<= 0.0 v3065))
(assert (<= 0.0 v3066))
(assert (<= 0.0 v3067))
(assert (<= 0.0 v3068))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3072))
(assert (<= 0.0 v3073))
(assert (<= 0.0 v3074))
(assert (<= 0.0 v3075))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3077)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3079)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3081)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3092)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3093)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3095)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3096)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3107)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3267)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3268)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3269)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3272)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3273)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3277)))
(declare-const goal14 Bool) (assert (= goal14 (<= v3277 v3046)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3278)))
(declare-const goal16 Bool) (assert (= goal16 (<= v3278 v3049)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3294)))
(declare-const goal18 Bool) (assert (= goal18 (<= v3294 v3046)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3295)))
(declare-const goal20 Bool) (assert (= goal20 (<= v3295 v3049)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3296)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3299)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3303)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3304)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3305)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3306)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3315)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3316)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3317)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3320)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3321)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3322)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3331)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3332)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3333)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3336)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3337)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3338)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3347)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3348)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3349)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3352)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3353)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3354)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3363)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3364)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3365)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
