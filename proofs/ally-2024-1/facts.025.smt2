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
(declare-const v40_input_pool_end Real)
(declare-const v66_state_a1 Real)
(declare-const v67_state_a1_interest_arrears Real)
(declare-const v70_state_a2 Real)
(declare-const v71_state_a2_interest_arrears Real)
(declare-const v74_state_a3 Real)
(declare-const v75_state_a3_interest_arrears Real)
(declare-const v78_state_a4 Real)
(declare-const v79_state_a4_interest_arrears Real)
(declare-const v82_state_b Real)
(declare-const v83_state_b_interest_arrears Real)
(declare-const v86_state_c Real)
(declare-const v87_state_c_interest_arrears Real)
(declare-const v90_state_d Real)
(declare-const v300 Real)
(declare-const v377 Real) (assert (= v377 (+ v66_state_a1 v70_state_a2)))
(declare-const v378 Real) (assert (= v378 (+ v377 v74_state_a3)))
(declare-const v379 Real) (assert (= v379 (+ v378 v78_state_a4))) ; class_a
(declare-const v401 Real) (assert (= v401 (+ v379 v82_state_b)))
(declare-const v424 Real) (assert (= v424 (+ v401 v86_state_c)))
(declare-const v448 Real) (assert (= v448 (+ v424 v90_state_d))) ; notes
(define-fun v2881 () Bool (<= 0.0 v40_input_pool_end))
(declare-const v2897 Real) ; a1.interest.due
(declare-const v2899 Real) ; a2.interest.due
(declare-const v2901 Real) ; a3.interest.due
(declare-const v2903 Real) ; a4.interest.due
(declare-const v2905 Real) ; b.interest.due
(declare-const v2907 Real) ; c.interest.due
(declare-const v2909 Real) ; d.interest.due
(declare-const v2922 Real) ; review_costs still owed after clause (1)
(declare-const v2936 Real) ; asset_reviewer still owed after clause (3)
(declare-const v2952 Real) ; available after clause 1
(declare-const v2957 Real) (assert (= v2957 (+ v2936 v2922)))
(declare-const v2969 Real) (assert (and (<= v2969 v300) (<= v2969 v2952) (or (>= v2969 v300) (>= v2969 v2952))))
(declare-const v2970 Real) (assert (and (<= v2970 v2957) (<= v2970 v2969) (or (>= v2970 v2957) (>= v2970 v2969)))) ; paid at clause 2
(declare-const v2974 Real) ; paid to asset_reviewer at clause 2
(declare-const v2975 Real) ; paid to review_costs at clause 2
(declare-const v2977 Real) (assert (= v2977 (- v2936 v2974))) ; asset_reviewer still owed after clause 2
(declare-const v2979 Real) (assert (= v2979 (- v2922 v2975))) ; review_costs still owed after clause 2
(declare-const v2981 Real) (assert (= v2981 (- v2952 v2970))) ; available after clause 2
(declare-const v2987 Real) (assert (= v2987 (+ v2897 v2899)))
(declare-const v2988 Real) (assert (= v2988 (+ v2987 v2901)))
(declare-const v2989 Real) (assert (= v2989 (+ v2988 v2903))) ; class_a_interest_amount
(declare-const v2991 Real) (assert (and (<= v2991 v2989) (<= v2991 v2981) (or (>= v2991 v2989) (>= v2991 v2981)))) ; paid to note_account at clause 3
(declare-const v2992 Real) (assert (= v2992 (- v2981 v2991))) ; available after clause 3
(declare-const v2997 Real) (assert (= v2997 (- v379 v40_input_pool_end)))
(declare-const v2998 Real) (assert (and (>= v2998 v2997) (>= v2998 0.0) (or (<= v2998 v2997) (<= v2998 0.0)))) ; first_amount
(declare-const v3001 Real) (assert (and (<= v3001 v2998) (<= v3001 v2992) (or (>= v3001 v2998) (>= v3001 v2992)))) ; paid to note_account at clause 4
(declare-const v3002 Real) (assert (= v3002 (+ v2991 v3001))) ; note_account after clause 4
(declare-const v3003 Real) (assert (= v3003 (- v2992 v3001))) ; available after clause 4
(declare-const v3010 Real) (assert (and (<= v3010 v2905) (<= v3010 v3003) (or (>= v3010 v2905) (>= v3010 v3003)))) ; paid to note_account at clause 5
(declare-const v3011 Real) (assert (= v3011 (+ v3002 v3010))) ; note_account after clause 5
(declare-const v3012 Real) (assert (= v3012 (- v3003 v3010))) ; available after clause 5
(declare-const v3017 Real) (assert (= v3017 (- v401 v40_input_pool_end)))
(declare-const v3018 Real) (assert (and (>= v3018 v3017) (>= v3018 0.0) (or (<= v3018 v3017) (<= v3018 0.0))))
(declare-const v3019 Real) (assert (= v3019 (- v3018 v2998)))
(declare-const v3020 Real) (assert (and (>= v3020 v3019) (>= v3020 0.0) (or (<= v3020 v3019) (<= v3020 0.0)))) ; second_amount
(declare-const v3023 Real) (assert (and (<= v3023 v3020) (<= v3023 v3012) (or (>= v3023 v3020) (>= v3023 v3012)))) ; paid to note_account at clause 6
(declare-const v3024 Real) (assert (= v3024 (+ v3011 v3023))) ; note_account after clause 6
(declare-const v3025 Real) (assert (= v3025 (- v3012 v3023))) ; available after clause 6
(declare-const v3032 Real) (assert (and (<= v3032 v2907) (<= v3032 v3025) (or (>= v3032 v2907) (>= v3032 v3025)))) ; paid to note_account at clause 7
(declare-const v3033 Real) (assert (= v3033 (+ v3024 v3032))) ; note_account after clause 7
(declare-const v3034 Real) (assert (= v3034 (- v3025 v3032))) ; available after clause 7
(declare-const v3039 Real) (assert (= v3039 (- v424 v40_input_pool_end)))
(declare-const v3040 Real) (assert (and (>= v3040 v3039) (>= v3040 0.0) (or (<= v3040 v3039) (<= v3040 0.0))))
(declare-const v3041 Real) (assert (= v3041 (+ v2998 v3020)))
(declare-const v3042 Real) (assert (= v3042 (- v3040 v3041)))
(declare-const v3043 Real) (assert (and (>= v3043 v3042) (>= v3043 0.0) (or (<= v3043 v3042) (<= v3043 0.0)))) ; third_amount
(declare-const v3046 Real) (assert (and (<= v3046 v3043) (<= v3046 v3034) (or (>= v3046 v3043) (>= v3046 v3034)))) ; paid to note_account at clause 8
(declare-const v3047 Real) (assert (= v3047 (+ v3033 v3046))) ; note_account after clause 8
(declare-const v3048 Real) (assert (= v3048 (- v3034 v3046))) ; available after clause 8
(declare-const v3055 Real) (assert (and (<= v3055 v2909) (<= v3055 v3048) (or (>= v3055 v2909) (>= v3055 v3048)))) ; paid to note_account at clause 9
(declare-const v3056 Real) (assert (= v3056 (+ v3047 v3055))) ; note_account after clause 9
(declare-const v3057 Real) (assert (= v3057 (- v3048 v3055))) ; available after clause 9
(declare-const v3062 Real) (assert (= v3062 (- v448 v40_input_pool_end)))
(declare-const v3063 Real) (assert (and (>= v3063 v3062) (>= v3063 0.0) (or (<= v3063 v3062) (<= v3063 0.0))))
(declare-const v3064 Real) (assert (= v3064 (+ v3041 v3043)))
(declare-const v3065 Real) (assert (= v3065 (- v3063 v3064)))
(declare-const v3066 Real) (assert (and (>= v3066 v3065) (>= v3066 0.0) (or (<= v3066 v3065) (<= v3066 0.0)))) ; fourth_amount
(declare-const v3069 Real) (assert (and (<= v3069 v3066) (<= v3069 v3057) (or (>= v3069 v3066) (>= v3069 v3057)))) ; paid to note_account at clause 10
(declare-const v3070 Real) (assert (= v3070 (+ v3056 v3069))) ; note_account after clause 10
(declare-const v3071 Real) (assert (= v3071 (- v3057 v3069))) ; available after clause 10
(declare-const v3076 Real) (assert (and (<= v3076 (/ 112199993531.0 40000.0)) (<= v3076 v448) (or (>= v3076 (/ 112199993531.0 40000.0)) (>= v3076 v448)))) ; reserve_target
(declare-const v3078 Real) (assert (and (>= v3078 v3076) (>= v3078 0.0) (or (<= v3078 v3076) (<= v3078 0.0)))) ; due at clause 11
(declare-const v3079 Real) (assert (and (<= v3079 v3078) (<= v3079 v3071) (or (>= v3079 v3078) (>= v3079 v3071)))) ; paid to reserve at clause 11
(declare-const v3080 Real) (assert (= v3080 (- v3071 v3079))) ; available after clause 11
(declare-const v3085 Real) (assert (= v3085 (+ v3064 v3066))) ; priority_amount
(declare-const v3086 Real) (assert (= v3086 (- v448 v3085)))
(declare-const v3088 Real)
(declare-const v3089 Real) (assert (and (>= v3089 v3088) (>= v3089 0.0) (or (<= v3089 v3088) (<= v3089 0.0)))) ; principal_amount
; What is known of products, splits and rounding.
(assert (shares_sum_2 v2970 v2974 v2975 v2936 v2922))
(assert (pro_rata_share v2974 v2936 v2970 (+ v2936 v2922)))
(assert (pro_rata_share v2975 v2922 v2970 (+ v2936 v2922)))
; What is given.
(assert v2881)
(assert (<= 0.0 v66_state_a1))
(assert (<= v66_state_a1 265960000.0))
(assert (<= v66_state_a1 340000000.0))
(assert (<= v66_state_a1 390000000.0))
(assert (or (<= v66_state_a1 0.0) (= v70_state_a2 340000000.0)))
(assert (or (<= v66_state_a1 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v66_state_a1 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v66_state_a1 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v66_state_a1 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v66_state_a1 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v70_state_a2))
(assert (<= v70_state_a2 340000000.0))
(assert (<= v70_state_a2 390000000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v70_state_a2 340000000.0)))
(assert (or (<= v70_state_a2 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v70_state_a2 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v70_state_a2 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v70_state_a2 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v70_state_a2 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v74_state_a3))
(assert (<= v74_state_a3 390000000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v74_state_a3 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v74_state_a3 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v74_state_a3 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v74_state_a3 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v78_state_a4))
(assert (<= v78_state_a4 63200000.0))
(assert (<= v78_state_a4 265960000.0))
(assert (<= v78_state_a4 340000000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v78_state_a4 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v78_state_a4 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v78_state_a4 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v82_state_b))
(assert (<= v82_state_b 23560000.0))
(assert (<= v82_state_b 63200000.0))
(assert (<= v82_state_b 265960000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v82_state_b 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v82_state_b 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v86_state_c))
(assert (<= v86_state_c 19640000.0))
(assert (<= v86_state_c 23560000.0))
(assert (<= v86_state_c 63200000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v83_state_b_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v86_state_c 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v90_state_d))
(assert (<= v90_state_d 14590000.0))
(assert (<= v90_state_d 19640000.0))
(assert (<= v90_state_d 23560000.0))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or (<= v83_state_b_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or (<= v87_state_c_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v40_input_pool_end))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v300))
(assert (<= 0.0 v377))
(assert (<= 0.0 v378))
(assert (<= 0.0 v379))
(assert (<= 0.0 v401))
(assert (<= 0.0 v424))
(assert (<= 0.0 v448))
(assert (<= 0.0 v2897))
(assert (<= 0.0 v2899))
(assert (<= 0.0 v2901))
(assert (<= 0.0 v2903))
(assert (<= 0.0 v2905))
(assert (<= 0.0 v2907))
(assert (<= 0.0 v2909))
(assert (<= 0.0 v2922))
(assert (<= v2975 v2922))
(assert (<= 0.0 v2936))
(assert (<= v2974 v2936))
(assert (<= 0.0 v2952))
(assert (<= 0.0 v2957))
(assert (<= 0.0 v2969))
(assert (<= 0.0 v2970))
(assert (<= 0.0 v2974))
(assert (<= 0.0 v2975))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2977)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2979)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2981)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2987)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2988)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2989)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2991)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2992)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2998)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3001)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3002)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3003)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3010)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3011)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3012)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3018)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3019)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3020)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3023)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3024)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3025)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3032)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3033)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3034)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3040)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3041)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3042)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3043)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3046)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3047)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3048)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3055)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3056)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3057)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3063)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3064)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3065)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3066)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3069)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3070)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3071)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3076)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3078)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3079)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3080)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3085)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3086)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3089)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
