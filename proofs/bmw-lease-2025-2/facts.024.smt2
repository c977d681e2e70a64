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
; The values.
(declare-const v45_input_acceleration_notice Bool)
(declare-const v46_input_acceleration_rescinded Bool)
(declare-const v61_state_a1 Real)
(declare-const v65_state_a2a Real)
(declare-const v69_state_a2b Real)
(declare-const v73_state_a3 Real)
(declare-const v77_state_a4 Real)
(declare-const v81_state_accelerated Bool)
(define-fun v87 () Bool (not v46_input_acceleration_rescinded))
(define-fun v88 () Bool (and v45_input_acceleration_notice v87))
(define-fun v91 () Bool (and v81_state_accelerated v87))
(define-fun v92 () Bool (or v88 v91)) ; accelerated
(declare-const v874 Real) (assert (= v874 (+ v65_state_a2a v69_state_a2b))) ; due at clause Principal (2)
(declare-const v1584 Real) (assert (= v1584 (+ v874 v73_state_a3)))
(declare-const v1585 Real) (assert (= v1585 (+ v1584 v77_state_a4))) ; due at clause sixth
(declare-const v2376 Real) ; advances.due
(declare-const v2378 Real) ; servicer.due
(declare-const v2514 Real) ; due at clause (d)
(declare-const v2529 Real) ; a1.interest still owed after clause (d)
(declare-const v2534 Real) ; a2a.interest still owed after clause (d)
(declare-const v2539 Real) ; a2b.interest still owed after clause (d)
(declare-const v2544 Real) ; a3.interest still owed after clause (d)
(declare-const v2549 Real) ; a4.interest still owed after clause (d)
(declare-const v2577 Real)
(declare-const v2579 Real)
(declare-const v2581 Real)
(declare-const v2583 Real)
(declare-const v2585 Real)
(declare-const v2726 Real) ; a2a.principal still owed after clause Principal (2)
(declare-const v2728 Real) ; a2b.principal still owed after clause Principal (2)
(declare-const v2745 Real) ; a3.principal still owed after clause Principal (3)
(declare-const v2757 Real) ; a4.principal still owed after clause Principal (4)
(declare-const v2918 Real) ; available after clause first
(declare-const v2921 Real) ; reserve after clause first
(declare-const v2942 Real)
(declare-const v2943 Real) (assert (and (<= v2943 v2376) (<= v2943 v2942) (or (>= v2943 v2376) (>= v2943 v2942)))) ; paid to advances at clause second
(declare-const v2945 Real) (assert (and (<= v2945 v2943) (<= v2945 v2918) (or (>= v2945 v2943) (>= v2945 v2918))))
(declare-const v2946 Real) (assert (= v2946 (- v2943 v2945)))
(declare-const v2947 Real) (assert (= v2947 (- v2918 v2945))) ; available after clause second
(declare-const v2951 Real) (assert (= v2951 (- v2921 v2946))) ; reserve after clause second
(declare-const v2962 Real) (assert (= v2962 (+ v2947 v2951)))
(declare-const v2963 Real) (assert (and (<= v2963 v2378) (<= v2963 v2962) (or (>= v2963 v2378) (>= v2963 v2962)))) ; paid to servicer at clause third
(declare-const v2965 Real) (assert (and (<= v2965 v2963) (<= v2965 v2947) (or (>= v2965 v2963) (>= v2965 v2947))))
(declare-const v2966 Real) (assert (= v2966 (- v2963 v2965)))
(declare-const v2967 Real) (assert (= v2967 (- v2947 v2965))) ; available after clause third
(declare-const v2971 Real) (assert (= v2971 (- v2951 v2966))) ; reserve after clause third
(declare-const v2982 Real) (assert (= v2982 (+ v2967 v2971)))
(declare-const v2983 Real) (assert (and (<= v2983 v2514) (<= v2983 v2982) (or (>= v2983 v2514) (>= v2983 v2982)))) ; paid at clause fourth
(declare-const v2990 Real) ; paid to a1.interest at clause fourth
(declare-const v2991 Real) ; paid to a2a.interest at clause fourth
(declare-const v2992 Real) ; paid to a2b.interest at clause fourth
(declare-const v2993 Real) ; paid to a3.interest at clause fourth
(declare-const v2994 Real) ; paid to a4.interest at clause fourth
(declare-const v2997 Real) ; a1.interest still owed after clause fourth
(declare-const v3002 Real) ; a2a.interest still owed after clause fourth
(declare-const v3007 Real) ; a2b.interest still owed after clause fourth
(declare-const v3012 Real) ; a3.interest still owed after clause fourth
(declare-const v3017 Real) ; a4.interest still owed after clause fourth
(declare-const v3020 Real) (assert (and (<= v3020 v2983) (<= v3020 v2967) (or (>= v3020 v2983) (>= v3020 v2967))))
(declare-const v3021 Real) (assert (= v3021 (- v2983 v3020)))
(declare-const v3022 Real) (assert (= v3022 (- v2967 v3020))) ; available after clause fourth
(declare-const v3026 Real) (assert (= v3026 (- v2971 v3021))) ; reserve after clause fourth
(declare-const v3045 Real) (assert (= v3045 (ite v92 v2990 0.0)))
(declare-const v3047 Real) (assert (= v3047 (ite v92 v2991 0.0)))
(declare-const v3049 Real) (assert (= v3049 (ite v92 v2992 0.0)))
(declare-const v3051 Real) (assert (= v3051 (ite v92 v2993 0.0)))
(declare-const v3053 Real) (assert (= v3053 (ite v92 v2994 0.0)))
(declare-const v3056 Real) (assert (= v3056 (+ v3022 v3026)))
(declare-const v3058 Real) (assert (and (<= v3058 v61_state_a1) (<= v3058 v3056) (or (>= v3058 v61_state_a1) (>= v3058 v3056)))) ; paid to a1.principal at clause fifth
(declare-const v3061 Real) (assert (and (<= v3061 v3058) (<= v3061 v3022) (or (>= v3061 v3058) (>= v3061 v3022))))
(declare-const v3062 Real) (assert (= v3062 (- v3058 v3061)))
(declare-const v3063 Real) (assert (= v3063 (- v3022 v3061))) ; available after clause fifth
(declare-const v3067 Real) (assert (= v3067 (- v3026 v3062))) ; reserve after clause fifth
(declare-const v3077 Real) (assert (= v3077 (+ v3063 v3067)))
(declare-const v3082 Real) (assert (and (<= v3082 v1585) (<= v3082 v3077) (or (>= v3082 v1585) (>= v3082 v3077)))) ; paid at clause sixth
(declare-const v3088 Real) ; paid to a2a.principal at clause sixth
(declare-const v3089 Real) ; paid to a2b.principal at clause sixth
(declare-const v3090 Real) ; paid to a3.principal at clause sixth
(declare-const v3091 Real) ; paid to a4.principal at clause sixth
(declare-const v3093 Real) (assert (= v3093 (- v65_state_a2a v3088))) ; a2a.principal still owed after clause sixth
(declare-const v3095 Real) (assert (= v3095 (- v69_state_a2b v3089))) ; a2b.principal still owed after clause sixth
(declare-const v3097 Real) (assert (= v3097 (- v73_state_a3 v3090))) ; a3.principal still owed after clause sixth
(declare-const v3099 Real) (assert (= v3099 (- v77_state_a4 v3091))) ; a4.principal still owed after clause sixth
(declare-const v3121 Real) (assert (= v3121 (ite v92 v3088 0.0)))
(declare-const v3122 Real) (assert (= v3122 (ite v92 v3089 0.0)))
(declare-const v3123 Real) (assert (= v3123 (ite v92 v3090 0.0)))
(declare-const v3124 Real) (assert (= v3124 (ite v92 v3091 0.0)))
(declare-const v3151 Real) (assert (= v3151 (ite v92 v2997 v2529)))
(declare-const v3154 Real) (assert (= v3154 (ite v92 v3093 v2726)))
(declare-const v3155 Real) (assert (= v3155 (ite v92 v3002 v2534)))
(declare-const v3158 Real) (assert (= v3158 (ite v92 v3095 v2728)))
(declare-const v3159 Real) (assert (= v3159 (ite v92 v3007 v2539)))
(declare-const v3162 Real) (assert (= v3162 (ite v92 v3097 v2745)))
(declare-const v3163 Real) (assert (= v3163 (ite v92 v3012 v2544)))
(declare-const v3166 Real) (assert (= v3166 (ite v92 v3099 v2757)))
(declare-const v3167 Real) (assert (= v3167 (ite v92 v3017 v2549)))
(declare-const v3308 Real) (assert (= v3308 (+ v2577 v3045)))
(declare-const v3309 Real) (assert (= v3309 (+ v2579 v3047)))
(declare-const v3310 Real) (assert (= v3310 (+ v2581 v3049)))
(declare-const v3311 Real) (assert (= v3311 (+ v2583 v3051)))
(declare-const v3312 Real) (assert (= v3312 (+ v2585 v3053)))
(declare-const v3313 Real) (assert (= v3313 (+ v3308 v3151)))
(declare-const v3314 Real) (assert (= v3314 (+ v3309 v3155)))
(declare-const v3315 Real) (assert (= v3315 (+ v3310 v3159)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v3082 v3088 v3089 v3090 v3091 v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4))
(assert (pro_rata_share v3088 v65_state_a2a v3082 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v3089 v69_state_a2b v3082 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v3090 v73_state_a3 v3082 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v3091 v77_state_a4 v3082 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
; What is given.
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= 0.0 v874))
(assert (<= 0.0 v1584))
(assert (<= 0.0 v1585))
(assert (<= 0.0 v2376))
(assert (<= 0.0 v2378))
(assert (<= 0.0 v2514))
(assert (<= 0.0 v2529))
(assert (<= 0.0 v2534))
(assert (<= 0.0 v2539))
(assert (<= 0.0 v2544))
(assert (<= 0.0 v2549))
(assert (<= 0.0 v2577))
(assert (<= 0.0 v2579))
(assert (<= 0.0 v2581))
(assert (<= 0.0 v2583))
(assert (<= 0.0 v2585))
(assert (<= 0.0 v2726))
(assert (<= 0.0 v2728))
(assert (<= 0.0 v2745))
(assert (<= 0.0 v2757))
(assert (<= 0.0 v2918))
(assert (<= 0.0 v2921))
(assert (<= 0.0 v2942))
(assert (<= 0.0 v2943))
(assert (<= 0.0 v2945))
(assert (<= 0.0 v2946))
(assert (<= 0.0 v2947))
(assert (<= 0.0 v2951))
(assert (<= 0.0 v2962))
(assert (<= 0.0 v2963))
(assert (<= 0.0 v2965))
(assert (<= 0.0 v2966))
(assert (<= 0.0 v2967))
(assert (<= 0.0 v2971))
(assert (<= 0.0 v2982))
(assert (<= 0.0 v2983))
(assert (<= 0.0 v2990))
(assert (<= 0.0 v2991))
(assert (<= 0.0 v2992))
(assert (<= 0.0 v2993))
(assert (<= 0.0 v2994))
(assert (<= 0.0 v2997))
(assert (<= 0.0 v3002))
(assert (<= 0.0 v3007))
(assert (<= 0.0 v3012))
(assert (<= 0.0 v3017))
(assert (<= 0.0 v3020))
(assert (<= 0.0 v3021))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3022)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3026)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3045)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3047)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3049)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3051)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3053)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3056)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3058)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3061)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3062)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3063)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3067)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3077)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3082)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3088)))
(declare-const goal16 Bool) (assert (= goal16 (<= v3088 v65_state_a2a)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3089)))
(declare-const goal18 Bool) (assert (= goal18 (<= v3089 v69_state_a2b)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3090)))
(declare-const goal20 Bool) (assert (= goal20 (<= v3090 v73_state_a3)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3091)))
(declare-const goal22 Bool) (assert (= goal22 (<= v3091 v77_state_a4)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3093)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3095)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3097)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3099)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3121)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3122)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3123)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3124)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3151)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3154)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3155)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3158)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3159)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3162)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3163)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3166)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3167)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3308)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3309)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3310)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3311)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3312)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3313)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3314)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3315)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
