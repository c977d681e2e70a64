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
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The values.
(declare-const v27_calendar_days Real)
(define-fun v28 () Bool (<= 0.0 v27_calendar_days))
(define-fun v30 () Bool (<= v27_calendar_days 62.0))
(declare-const v31_calendar_days_30_360 Real)
(define-fun v33 () Bool (<= 30.0 v31_calendar_days_30_360))
(define-fun v35 () Bool (<= v31_calendar_days_30_360 32.0))
(declare-const v40_input_pool_end Real)
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v49_state_reserve Real)
(declare-const v52_state_servicer_arrears Real)
(declare-const v66_state_a1 Real)
(declare-const v67_state_a1_interest_arrears Real)
(declare-const v70_state_a2 Real)
(declare-const v71_state_a2_interest_arrears Real)
(declare-const v74_state_a3 Real)
(declare-const v75_state_a3_interest_arrears Real)
(declare-const v78_state_a4 Real)
(declare-const v79_state_a4_interest_arrears Real)
(declare-const v82_state_b Real)
(declare-const v86_state_c Real)
(declare-const v90_state_d Real)
(declare-const v94_state_accelerated Bool)
(declare-const v95 Real) ; available before the first step
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v102 Real)
(define-fun v114 () Bool (<= 741855.0 v102)) ; d.matured
(declare-const v126 Real) ; servicer.accrued
(declare-const v148 Real) (assert (= v148 (* (/ 1103.0 20000.0) v27_calendar_days)))
(declare-const v150 Real) (assert (= v150 (* (/ 1.0 360.0) v148)))
(declare-const v151 Real) ; a1.interest.accrued
(declare-const v155 Real) (assert (= v155 (* (/ 107.0 2000.0) v31_calendar_days_30_360)))
(declare-const v156 Real) (assert (= v156 (* (/ 1.0 360.0) v155)))
(declare-const v157 Real) ; a2.interest.accrued
(declare-const v161 Real) (assert (= v161 (* (/ 517.0 10000.0) v31_calendar_days_30_360)))
(declare-const v162 Real) (assert (= v162 (* (/ 1.0 360.0) v161)))
(declare-const v163 Real) ; a3.interest.accrued
(declare-const v167 Real) (assert (= v167 (* (/ 127.0 2500.0) v31_calendar_days_30_360)))
(declare-const v168 Real) (assert (= v168 (* (/ 1.0 360.0) v167)))
(declare-const v169 Real) ; a4.interest.accrued
(define-fun v293 () Bool (<= 0.0 v49_state_reserve))
(declare-const v300 Real)
(declare-const v424 Real)
(declare-const v448 Real) ; notes
(define-fun v2881 () Bool (<= 0.0 v40_input_pool_end))
(declare-const v2889 Real) (assert (= v2889 (+ v126 v52_state_servicer_arrears))) ; servicer.due
(declare-const v2890 Real) ; asset_reviewer.due
(declare-const v2891 Real) ; review_costs.due
(declare-const v2893 Real) ; owner_trustee.due
(declare-const v2894 Real) ; indenture_trustee.due
(declare-const v2895 Real) ; administrator.due
(declare-const v2897 Real) (assert (= v2897 (+ v151 v67_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v2899 Real) (assert (= v2899 (+ v157 v71_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v2901 Real) (assert (= v2901 (+ v163 v75_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v2903 Real) (assert (= v2903 (+ v169 v79_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v2917 Real) ; paid to indenture_trustee at clause (1)
(declare-const v2919 Real) ; paid to review_costs at clause (1)
(declare-const v2920 Real) (assert (= v2920 (- v2894 v2917))) ; indenture_trustee still owed after clause (1)
(declare-const v2921 Real) ; transition_costs still owed after clause (1)
(declare-const v2922 Real) (assert (= v2922 (- v2891 v2919))) ; review_costs still owed after clause (1)
(declare-const v2929 Real) ; paid to owner_trustee at clause (2)
(declare-const v2930 Real) (assert (= v2930 (- v2893 v2929))) ; owner_trustee still owed after clause (2)
(declare-const v2935 Real) ; paid to asset_reviewer at clause (3)
(declare-const v2936 Real) (assert (= v2936 (- v2890 v2935))) ; asset_reviewer still owed after clause (3)
(declare-const v2941 Real) ; paid to administrator at clause (4)
(declare-const v2942 Real) (assert (= v2942 (- v2895 v2941))) ; administrator still owed after clause (4)
(declare-const v2943 Real) ; enforcement after clause (4)
(declare-const v2947 Real) (assert (= v2947 (+ v95 v2943))) ; available after clause (5)
(declare-const v2949 Real) (assert (= v2949 (+ v2947 v49_state_reserve))) ; available after clause paragraph 1
(declare-const v2950 Real) (assert (and (<= v2950 v2889) (<= v2950 v2949) (or (>= v2950 v2889) (>= v2950 v2949)))) ; paid to servicer at clause 1
(declare-const v2952 Real) (assert (= v2952 (- v2949 v2950))) ; available after clause 1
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
(declare-const v2998 Real) ; first_amount
(declare-const v3019 Real)
(declare-const v3020 Real) (assert (and (>= v3020 v3019) (>= v3020 0.0) (or (<= v3020 v3019) (<= v3020 0.0)))) ; second_amount
(declare-const v3039 Real) (assert (= v3039 (- v424 v40_input_pool_end)))
(declare-const v3040 Real) (assert (and (>= v3040 v3039) (>= v3040 0.0) (or (<= v3040 v3039) (<= v3040 0.0))))
(declare-const v3041 Real) (assert (= v3041 (+ v2998 v3020)))
(declare-const v3042 Real) (assert (= v3042 (- v3040 v3041)))
(declare-const v3043 Real) (assert (and (>= v3043 v3042) (>= v3043 0.0) (or (<= v3043 v3042) (<= v3043 0.0)))) ; third_amount
(declare-const v3047 Real) ; note_account after clause 8
(declare-const v3055 Real) ; paid to note_account at clause 9
(declare-const v3056 Real) (assert (= v3056 (+ v3047 v3055))) ; note_account after clause 9
(declare-const v3057 Real) ; available after clause 9
(declare-const v3062 Real) (assert (= v3062 (- v448 v40_input_pool_end)))
(declare-const v3063 Real) (assert (and (>= v3063 v3062) (>= v3063 0.0) (or (<= v3063 v3062) (<= v3063 0.0))))
(declare-const v3064 Real) (assert (= v3064 (+ v3041 v3043)))
(declare-const v3065 Real) (assert (= v3065 (- v3063 v3064)))
(declare-const v3066 Real) (assert (and (>= v3066 v3065) (>= v3066 0.0) (or (<= v3066 v3065) (<= v3066 0.0)))) ; fourth_amount
(declare-const v3069 Real) (assert (and (<= v3069 v3066) (<= v3069 v3057) (or (>= v3069 v3066) (>= v3069 v3057)))) ; paid to note_account at clause 10
(declare-const v3070 Real) (assert (= v3070 (+ v3056 v3069))) ; note_account after clause 10
(declare-const v3071 Real) ; available after clause 10
(declare-const v3079 Real) ; paid to reserve at clause 11
(declare-const v3080 Real) (assert (= v3080 (- v3071 v3079))) ; available after clause 11
(declare-const v3085 Real) (assert (= v3085 (+ v3064 v3066))) ; priority_amount
(declare-const v3086 Real)
(declare-const v3087 Real) (assert (= v3087 (- v40_input_pool_end (/ 1458599915903.0 100000.0))))
(declare-const v3088 Real) (assert (= v3088 (- v448 v3087)))
(declare-const v3089 Real) (assert (and (>= v3089 v3088) (>= v3089 0.0) (or (<= v3089 v3088) (<= v3089 0.0)))) ; principal_amount
(declare-const v3090 Real) (assert (= v3090 (- v3089 v3085)))
(declare-const v3091 Real) (assert (and (>= v3091 v3090) (>= v3091 0.0) (or (<= v3091 v3090) (<= v3091 0.0))))
(declare-const v3092 Real) (assert (and (<= v3092 v3086) (<= v3092 v3091) (or (>= v3092 v3086) (>= v3092 v3091))))
(declare-const v3093 Real) (assert (= v3093 (ite v114 v3086 v3092))) ; regular_amount
(declare-const v3096 Real) (assert (and (<= v3096 v3093) (<= v3096 v3080) (or (>= v3096 v3093) (>= v3096 v3080)))) ; paid to note_account at clause 12
(declare-const v3097 Real) (assert (= v3097 (+ v3070 v3096))) ; note_account after clause 12
(declare-const v3098 Real) (assert (= v3098 (- v3080 v3096))) ; available after clause 12
(declare-const v3104 Real) (assert (and (<= v3104 v2921) (<= v3104 v3098) (or (>= v3104 v2921) (>= v3104 v3098)))) ; paid to transition_costs at clause 13
(declare-const v3106 Real) (assert (= v3106 (- v2921 v3104))) ; transition_costs still owed after clause 13
(declare-const v3107 Real) (assert (= v3107 (- v3098 v3104))) ; available after clause 13
(declare-const v3116 Real) (assert (= v3116 (+ v2930 v2920)))
(declare-const v3117 Real) (assert (= v3117 (+ v3116 v2979)))
(declare-const v3118 Real) (assert (= v3118 (+ v3117 v2942)))
(declare-const v3119 Real) (assert (= v3119 (+ v3118 v2977))) ; due at clause 14
(declare-const v3120 Real) (assert (and (<= v3120 v3119) (<= v3120 v3107) (or (>= v3120 v3119) (>= v3120 v3107)))) ; paid at clause 14
(declare-const v3127 Real) ; paid to owner_trustee at clause 14
(declare-const v3128 Real) ; paid to indenture_trustee at clause 14
(declare-const v3129 Real) ; paid to review_costs at clause 14
(declare-const v3130 Real) ; paid to administrator at clause 14
(declare-const v3131 Real) ; paid to asset_reviewer at clause 14
(declare-const v3133 Real) (assert (= v3133 (- v2930 v3127))) ; owner_trustee still owed after clause 14
(declare-const v3135 Real) (assert (= v3135 (- v2920 v3128))) ; indenture_trustee still owed after clause 14
(declare-const v3137 Real) (assert (= v3137 (- v2979 v3129))) ; review_costs still owed after clause 14
(declare-const v3139 Real) (assert (= v3139 (- v2942 v3130))) ; administrator still owed after clause 14
(declare-const v3141 Real) (assert (= v3141 (- v2977 v3131))) ; asset_reviewer still owed after clause 14
(declare-const v3142 Real) (assert (= v3142 (- v3107 v3120))) ; available after clause 14
(declare-const v3151 Real) (assert (= v3151 (- v3086 v3093)))
(declare-const v3152 Real) (assert (= v3152 (ite v101 v3151 0.0))) ; due at clause Rights Upon Event of Default, paragraph 8
(declare-const v3155 Real) (assert (and (<= v3155 v3152) (<= v3155 v3142) (or (>= v3155 v3152) (>= v3155 v3142)))) ; paid to note_account at clause Rights Upon Event of Default, paragraph 8
(declare-const v3156 Real) (assert (= v3156 (+ v3097 v3155))) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v3157 Real) (assert (= v3157 (- v3142 v3155))) ; available after clause Rights Upon Event of Default, paragraph 8
(declare-const v3210 Real) (assert (and (<= v3210 v2991) (<= v3210 v3156) (or (>= v3210 v2991) (>= v3210 v3156))))
(declare-const v3211 Real) (assert (and (<= v3211 v2989) (<= v3211 v3210) (or (>= v3211 v2989) (>= v3211 v3210)))) ; paid at clause Payments of Interest, paragraph 3
(declare-const v3217 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 3
(declare-const v3218 Real) ; paid to a2.interest at clause Payments of Interest, paragraph 3
(declare-const v3219 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 3
(declare-const v3220 Real) ; paid to a4.interest at clause Payments of Interest, paragraph 3
(declare-const v3223 Real) (assert (= v3223 (- v2897 v3217))) ; a1.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3228 Real) (assert (= v3228 (- v2899 v3218))) ; a2.interest still owed after clause Payments of Interest, paragraph 3
; What is known of products, splits and rounding.
(assert (common_factor v151 v66_state_a1 0.0 0.0 v150))
(assert (common_factor v151 v66_state_a1 v150 1.0 v150))
(assert (common_factor v151 v150 (* (/ 34193.0 3600000.0) v66_state_a1) (/ 34193.0 3600000.0) v66_state_a1))
(assert (common_factor v151 v150 v66_state_a1 1.0 v66_state_a1))
(assert (common_factor v157 v70_state_a2 0.0 0.0 v156))
(assert (common_factor v157 v70_state_a2 v156 1.0 v156))
(assert (common_factor v157 v156 (* (/ 107.0 24000.0) v70_state_a2) (/ 107.0 24000.0) v70_state_a2))
(assert (common_factor v157 v156 (* (/ 107.0 22500.0) v70_state_a2) (/ 107.0 22500.0) v70_state_a2))
(assert (common_factor v157 v156 v70_state_a2 1.0 v70_state_a2))
(assert (common_factor v163 v74_state_a3 0.0 0.0 v162))
(assert (common_factor v163 v74_state_a3 v162 1.0 v162))
(assert (common_factor v163 v162 (* (/ 517.0 120000.0) v74_state_a3) (/ 517.0 120000.0) v74_state_a3))
(assert (common_factor v163 v162 (* (/ 517.0 112500.0) v74_state_a3) (/ 517.0 112500.0) v74_state_a3))
(assert (common_factor v163 v162 v74_state_a3 1.0 v74_state_a3))
(assert (common_factor v169 v78_state_a4 0.0 0.0 v168))
(assert (common_factor v169 v78_state_a4 v168 1.0 v168))
(assert (common_factor v169 v168 (* (/ 127.0 30000.0) v78_state_a4) (/ 127.0 30000.0) v78_state_a4))
(assert (common_factor v169 v168 (* (/ 127.0 28125.0) v78_state_a4) (/ 127.0 28125.0) v78_state_a4))
(assert (common_factor v169 v168 v78_state_a4 1.0 v78_state_a4))
(assert (larger_factors v151 v66_state_a1 v150 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v157 v156 v70_state_a2))
(assert (larger_factors v157 v156 v70_state_a2 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v163 v162 v74_state_a3))
(assert (larger_factors v163 v162 v74_state_a3 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v151 v66_state_a1 v150))
(assert (larger_factors v157 v70_state_a2 v156 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v163 v162 v74_state_a3))
(assert (larger_factors v163 v162 v74_state_a3 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v157 v70_state_a2 v156))
(assert (larger_factors v163 v74_state_a3 v162 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v163 v74_state_a3 v162))
(assert (shares_sum_5 v3120 v3127 v3128 v3129 v3130 v3131 v2930 v2920 v2979 v2942 v2977))
(assert (pro_rata_share v3127 v2930 v3120 (+ v2930 v2920 v2979 v2942 v2977)))
(assert (pro_rata_share v3128 v2920 v3120 (+ v2930 v2920 v2979 v2942 v2977)))
(assert (pro_rata_share v3129 v2979 v3120 (+ v2930 v2920 v2979 v2942 v2977)))
(assert (pro_rata_share v3130 v2942 v3120 (+ v2930 v2920 v2979 v2942 v2977)))
(assert (pro_rata_share v3131 v2977 v3120 (+ v2930 v2920 v2979 v2942 v2977)))
(assert (shares_sum_4 v3211 v3217 v3218 v3219 v3220 v2897 v2899 v2901 v2903))
(assert (pro_rata_share v3217 v2897 v3211 (+ v2897 v2899 v2901 v2903)))
(assert (pro_rata_share v3218 v2899 v3211 (+ v2897 v2899 v2901 v2903)))
(assert (pro_rata_share v3219 v2901 v3211 (+ v2897 v2899 v2901 v2903)))
(assert (pro_rata_share v3220 v2903 v3211 (+ v2897 v2899 v2901 v2903)))
; What is given.
(assert v28)
(assert v30)
(assert v33)
(assert v35)
(assert v2881)
(assert (<= 0.0 v49_state_reserve))
(assert (<= v49_state_reserve (/ 70124996.0 25.0)))
(assert (<= v49_state_reserve (/ 1458599915903.0 100000.0)))
(assert (<= v49_state_reserve (/ 364649979.0 25.0)))
(assert (or (<= v49_state_reserve 0.0) (<= v52_state_servicer_arrears 0.0)))
(assert (or (<= v49_state_reserve 0.0) (<= v67_state_a1_interest_arrears 0.0)))
(assert (or (<= v49_state_reserve 0.0) (<= v71_state_a2_interest_arrears 0.0)))
(assert (or (<= v49_state_reserve 0.0) (<= v75_state_a3_interest_arrears 0.0)))
(assert (or (<= v49_state_reserve 0.0) (<= v79_state_a4_interest_arrears 0.0)))
(assert (<= 0.0 v52_state_servicer_arrears))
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
(assert (<= 0.0 v67_state_a1_interest_arrears))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v70_state_a2 340000000.0)))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v67_state_a1_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v70_state_a2))
(assert (<= v70_state_a2 340000000.0))
(assert (<= v70_state_a2 390000000.0))
(assert (or (<= v70_state_a2 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v70_state_a2 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v70_state_a2 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v70_state_a2 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v70_state_a2 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v71_state_a2_interest_arrears))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v74_state_a3 390000000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v71_state_a2_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v74_state_a3))
(assert (<= v74_state_a3 390000000.0))
(assert (or (<= v74_state_a3 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v74_state_a3 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v74_state_a3 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v74_state_a3 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v75_state_a3_interest_arrears))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v78_state_a4 63200000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v75_state_a3_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v78_state_a4))
(assert (<= v78_state_a4 63200000.0))
(assert (<= v78_state_a4 265960000.0))
(assert (<= v78_state_a4 340000000.0))
(assert (or (<= v78_state_a4 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v78_state_a4 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v78_state_a4 0.0) (= v90_state_d 14590000.0)))
(assert (<= 0.0 v79_state_a4_interest_arrears))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v82_state_b 23560000.0)))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v86_state_c 19640000.0)))
(assert (or (<= v79_state_a4_interest_arrears 0.0) (= v90_state_d 14590000.0)))
(assert (or v94_state_accelerated (not v94_state_accelerated)))
(assert (<= 0.0 v27_calendar_days))
(assert (<= 0.0 v31_calendar_days_30_360))
(assert (<= 0.0 v40_input_pool_end))
(assert (<= 0.0 v49_state_reserve))
(assert v293)
(assert (<= 0.0 v52_state_servicer_arrears))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v67_state_a1_interest_arrears))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v71_state_a2_interest_arrears))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v75_state_a3_interest_arrears))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v79_state_a4_interest_arrears))
(assert (<= 0.0 v95))
(assert (<= 0.0 v102))
(assert (<= 0.0 v126))
(assert (<= 0.0 v148))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v155))
(assert (<= 0.0 v156))
(assert (<= 0.0 v157))
(assert (<= 0.0 v161))
(assert (<= 0.0 v162))
(assert (<= 0.0 v163))
(assert (<= 0.0 v167))
(assert (<= 0.0 v168))
(assert (<= 0.0 v169))
(assert (<= 0.0 v300))
(assert (<= 0.0 v424))
(assert (<= 0.0 v448))
(assert (<= 0.0 v2889))
(assert (<= 0.0 v2890))
(assert (<= 0.0 v2891))
(assert (<= v2919 v2891))
(assert (<= 0.0 v2893))
(assert (<= 0.0 v2894))
(assert (<= v2917 v2894))
(assert (<= 0.0 v2895))
(assert (<= 0.0 v2897))
(assert (<= 0.0 v2899))
(assert (<= 0.0 v2901))
(assert (<= 0.0 v2903))
(assert (<= 0.0 v2917))
(assert (<= 0.0 v2919))
(assert (<= 0.0 v2920))
(assert (<= 0.0 v2921))
(assert (<= 0.0 v2922))
(assert (<= v2975 v2922))
(assert (<= 0.0 v2929))
(assert (<= 0.0 v2930))
(assert (<= 0.0 v2935))
(assert (<= 0.0 v2936))
(assert (<= v2974 v2936))
(assert (<= 0.0 v2941))
(assert (<= 0.0 v2942))
(assert (<= 0.0 v2943))
(assert (<= 0.0 v2947))
(assert (<= 0.0 v2949))
(assert (<= 0.0 v2950))
(assert (<= 0.0 v2952))
(assert (<= 0.0 v2957))
(assert (<= 0.0 v2969))
(assert (<= 0.0 v2970))
(assert (<= 0.0 v2974))
(assert (<= 0.0 v2975))
(assert (<= 0.0 v2977))
(assert (<= 0.0 v2979))
(assert (<= 0.0 v2981))
(assert (<= 0.0 v2987))
(assert (<= 0.0 v2988))
(assert (<= 0.0 v2989))
(assert (<= 0.0 v2991))
(assert (<= 0.0 v2998))
(assert (<= 0.0 v3019))
(assert (<= 0.0 v3020))
(assert (<= 0.0 v3040))
(assert (<= 0.0 v3041))
(assert (<= 0.0 v3042))
(assert (<= 0.0 v3043))
(assert (<= 0.0 v3047))
(assert (<= 0.0 v3055))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3057))
(assert (<= 0.0 v3063))
(assert (<= 0.0 v3064))
(assert (<= 0.0 v3065))
(assert (<= 0.0 v3066))
(assert (<= 0.0 v3069))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3071))
(assert (<= 0.0 v3079))
(assert (<= 0.0 v3080))
(assert (<= 0.0 v3085))
(assert (<= 0.0 v3086))
(assert (<= 0.0 v3089))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3090)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3091)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3092)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3093)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3096)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3097)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3098)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3104)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3106)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3107)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3116)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3117)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3118)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3119)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3120)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3127)))
(declare-const goal16 Bool) (assert (= goal16 (<= v3127 v2930)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3128)))
(declare-const goal18 Bool) (assert (= goal18 (<= v3128 v2920)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3129)))
(declare-const goal20 Bool) (assert (= goal20 (<= v3129 v2979)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3130)))
(declare-const goal22 Bool) (assert (= goal22 (<= v3130 v2942)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3131)))
(declare-const goal24 Bool) (assert (= goal24 (<= v3131 v2977)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3133)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3135)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3137)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3139)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3141)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3142)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3151)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3152)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3155)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3156)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3157)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3210)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3211)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3217)))
(declare-const goal39 Bool) (assert (= goal39 (<= v3217 v2897)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3218)))
(declare-const goal41 Bool) (assert (= goal41 (<= v3218 v2899)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3219)))
(declare-const goal43 Bool) (assert (= goal43 (<= v3219 v2901)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3220)))
(declare-const goal45 Bool) (assert (= goal45 (<= v3220 v2903)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3223)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3228)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
