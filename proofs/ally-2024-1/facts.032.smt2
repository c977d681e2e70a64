; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v2907 Real) ; c.interest.due
(declare-const v2909 Real) ; d.interest.due
(declare-const v2920 Real) ; indenture_trustee still owed after clause (1)
(declare-const v2921 Real) ; transition_costs still owed after clause (1)
(declare-const v2930 Real) ; owner_trustee still owed after clause (2)
(declare-const v2942 Real) ; administrator still owed after clause (4)
(declare-const v2977 Real) ; asset_reviewer still owed after clause 2
(declare-const v2979 Real) ; review_costs still owed after clause 2
(declare-const v3024 Real) ; note_account after clause 6
(declare-const v3025 Real) ; available after clause 6
(declare-const v3032 Real) (assert (and (<= v3032 v2907) (<= v3032 v3025) (or (>= v3032 v2907) (>= v3032 v3025)))) ; paid to note_account at clause 7
(declare-const v3033 Real) (assert (= v3033 (+ v3024 v3032))) ; note_account after clause 7
(declare-const v3034 Real) (assert (= v3034 (- v3025 v3032))) ; available after clause 7
(declare-const v3043 Real) ; third_amount
(declare-const v3046 Real) (assert (and (<= v3046 v3043) (<= v3046 v3034) (or (>= v3046 v3043) (>= v3046 v3034)))) ; paid to note_account at clause 8
(declare-const v3047 Real) (assert (= v3047 (+ v3033 v3046))) ; note_account after clause 8
(declare-const v3048 Real) (assert (= v3048 (- v3034 v3046))) ; available after clause 8
(declare-const v3055 Real) (assert (and (<= v3055 v2909) (<= v3055 v3048) (or (>= v3055 v2909) (>= v3055 v3048)))) ; paid to note_account at clause 9
(declare-const v3056 Real) (assert (= v3056 (+ v3047 v3055))) ; note_account after clause 9
(declare-const v3057 Real) (assert (= v3057 (- v3048 v3055))) ; available after clause 9
(declare-const v3066 Real) ; fourth_amount
(declare-const v3069 Real) (assert (and (<= v3069 v3066) (<= v3069 v3057) (or (>= v3069 v3066) (>= v3069 v3057)))) ; paid to note_account at clause 10
(declare-const v3070 Real) (assert (= v3070 (+ v3056 v3069))) ; note_account after clause 10
(declare-const v3071 Real) (assert (= v3071 (- v3057 v3069))) ; available after clause 10
(declare-const v3078 Real) ; due at clause 11
(declare-const v3079 Real) (assert (and (<= v3079 v3078) (<= v3079 v3071) (or (>= v3079 v3078) (>= v3079 v3071)))) ; paid to reserve at clause 11
(declare-const v3080 Real) (assert (= v3080 (- v3071 v3079))) ; available after clause 11
(declare-const v3093 Real) ; regular_amount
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
(declare-const v4404 Real) ; indenture_trustee still owed after clause (1) (second run)
(declare-const v4405 Real) ; transition_costs still owed after clause (1) (second run)
(declare-const v4414 Real) ; owner_trustee still owed after clause (2) (second run)
(declare-const v4426 Real) ; administrator still owed after clause (4) (second run)
(declare-const v4461 Real) ; asset_reviewer still owed after clause 2 (second run)
(declare-const v4463 Real) ; review_costs still owed after clause 2 (second run)
(declare-const v4495 Real) ; note_account after clause 6 (second run)
(declare-const v4496 Real) ; available after clause 6 (second run)
(declare-const v4502 Real) (assert (and (<= v4502 v2907) (<= v4502 v4496) (or (>= v4502 v2907) (>= v4502 v4496)))) ; paid to note_account at clause 7 (second run)
(declare-const v4503 Real) (assert (= v4503 (+ v4495 v4502))) ; note_account after clause 7 (second run)
(declare-const v4504 Real) (assert (= v4504 (- v4496 v4502))) ; available after clause 7 (second run)
(declare-const v4510 Real) (assert (and (<= v4510 v3043) (<= v4510 v4504) (or (>= v4510 v3043) (>= v4510 v4504)))) ; paid to note_account at clause 8 (second run)
(declare-const v4511 Real) (assert (= v4511 (+ v4503 v4510))) ; note_account after clause 8 (second run)
(declare-const v4512 Real) (assert (= v4512 (- v4504 v4510))) ; available after clause 8 (second run)
(declare-const v4518 Real) (assert (and (<= v4518 v2909) (<= v4518 v4512) (or (>= v4518 v2909) (>= v4518 v4512)))) ; paid to note_account at clause 9 (second run)
(declare-const v4519 Real) (assert (= v4519 (+ v4511 v4518))) ; note_account after clause 9 (second run)
(declare-const v4520 Real) (assert (= v4520 (- v4512 v4518))) ; available after clause 9 (second run)
(declare-const v4526 Real) (assert (and (<= v4526 v3066) (<= v4526 v4520) (or (>= v4526 v3066) (>= v4526 v4520)))) ; paid to note_account at clause 10 (second run)
(declare-const v4527 Real) (assert (= v4527 (+ v4519 v4526))) ; note_account after clause 10 (second run)
(declare-const v4528 Real) (assert (= v4528 (- v4520 v4526))) ; available after clause 10 (second run)
(declare-const v4533 Real) (assert (and (<= v4533 v3078) (<= v4533 v4528) (or (>= v4533 v3078) (>= v4533 v4528)))) ; paid to reserve at clause 11 (second run)
(declare-const v4534 Real) (assert (= v4534 (- v4528 v4533))) ; available after clause 11 (second run)
(declare-const v4540 Real) (assert (and (<= v4540 v3093) (<= v4540 v4534) (or (>= v4540 v3093) (>= v4540 v4534)))) ; paid to note_account at clause 12 (second run)
(declare-const v4541 Real) (assert (= v4541 (+ v4527 v4540))) ; note_account after clause 12 (second run)
(declare-const v4542 Real) (assert (= v4542 (- v4534 v4540))) ; available after clause 12 (second run)
(declare-const v4548 Real) (assert (and (<= v4548 v4405) (<= v4548 v4542) (or (>= v4548 v4405) (>= v4548 v4542)))) ; paid to transition_costs at clause 13 (second run)
(declare-const v4550 Real) (assert (= v4550 (- v4405 v4548))) ; transition_costs still owed after clause 13 (second run)
(declare-const v4551 Real) (assert (= v4551 (- v4542 v4548))) ; available after clause 13 (second run)
(declare-const v4560 Real) (assert (= v4560 (+ v4414 v4404)))
(declare-const v4561 Real) (assert (= v4561 (+ v4560 v4463)))
(declare-const v4562 Real) (assert (= v4562 (+ v4561 v4426)))
(declare-const v4563 Real) (assert (= v4563 (+ v4562 v4461))) ; due at clause 14 (second run)
(declare-const v4564 Real) (assert (and (<= v4564 v4563) (<= v4564 v4551) (or (>= v4564 v4563) (>= v4564 v4551)))) ; paid at clause 14 (second run)
(declare-const v4571 Real) ; paid to owner_trustee at clause 14 (second run)
(declare-const v4572 Real) ; paid to indenture_trustee at clause 14 (second run)
(declare-const v4573 Real) ; paid to review_costs at clause 14 (second run)
(declare-const v4574 Real) ; paid to administrator at clause 14 (second run)
(declare-const v4575 Real) ; paid to asset_reviewer at clause 14 (second run)
; What is known of products, splits and rounding.
(assert (shares_sum_5 v4564 v4571 v4572 v4573 v4574 v4575 v4414 v4404 v4463 v4426 v4461))
(assert (pro_rata_share v4571 v4414 v4564 (+ v4414 v4404 v4463 v4426 v4461)))
(assert (pro_rata_share v4572 v4404 v4564 (+ v4414 v4404 v4463 v4426 v4461)))
(assert (pro_rata_share v4573 v4463 v4564 (+ v4414 v4404 v4463 v4426 v4461)))
(assert (pro_rata_share v4574 v4426 v4564 (+ v4414 v4404 v4463 v4426 v4461)))
(assert (pro_rata_share v4575 v4461 v4564 (+ v4414 v4404 v4463 v4426 v4461)))
; What is given.
(assert (<= 0.0 v2907))
(assert (<= 0.0 v2909))
(assert (<= 0.0 v2920))
(assert (<= 0.0 v2921))
(assert (<= 0.0 v2930))
(assert (<= 0.0 v2942))
(assert (<= 0.0 v2977))
(assert (<= 0.0 v2979))
(assert (<= 0.0 v3024))
(assert (<= 0.0 v3025))
(assert (<= 0.0 v3032))
(assert (<= 0.0 v3033))
(assert (<= 0.0 v3034))
(assert (<= 0.0 v3043))
(assert (<= 0.0 v3046))
(assert (<= 0.0 v3047))
(assert (<= 0.0 v3048))
(assert (<= 0.0 v3055))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3057))
(assert (<= 0.0 v3066))
(assert (<= 0.0 v3069))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3071))
(assert (<= 0.0 v3078))
(assert (<= 0.0 v3079))
(assert (<= 0.0 v3080))
(assert (<= 0.0 v3093))
(assert (<= 0.0 v3096))
(assert (<= 0.0 v3097))
(assert (<= 0.0 v3098))
(assert (<= 0.0 v3104))
(assert (<= 0.0 v3106))
(assert (<= 0.0 v3107))
(assert (<= 0.0 v3116))
(assert (<= 0.0 v3117))
(assert (<= 0.0 v3118))
(assert (<= 0.0 v3119))
(assert (<= v4404 v2920))
(assert (<= v4405 v2921))
(assert (<= v4414 v2930))
(assert (<= v4426 v2942))
(assert (<= v4461 v2977))
(assert (<= v4463 v2979))
(assert (<= v3024 v4495))
(assert (<= v3025 v4496))
(assert (<= v3032 v4502))
(assert (<= 0.0 v4404))
(assert (<= 0.0 v4405))
(assert (<= 0.0 v4414))
(assert (<= 0.0 v4426))
(assert (<= 0.0 v4461))
(assert (<= 0.0 v4463))
(assert (<= 0.0 v4495))
(assert (<= 0.0 v4496))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4502)))
(declare-const goal1 Bool) (assert (= goal1 (<= v3033 v4503)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4503)))
(declare-const goal3 Bool) (assert (= goal3 (<= v3034 v4504)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4504)))
(declare-const goal5 Bool) (assert (= goal5 (<= v3046 v4510)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4510)))
(declare-const goal7 Bool) (assert (= goal7 (<= v3047 v4511)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4511)))
(declare-const goal9 Bool) (assert (= goal9 (<= v3048 v4512)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4512)))
(declare-const goal11 Bool) (assert (= goal11 (<= v3055 v4518)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4518)))
(declare-const goal13 Bool) (assert (= goal13 (<= v3056 v4519)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4519)))
(declare-const goal15 Bool) (assert (= goal15 (<= v3057 v4520)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4520)))
(declare-const goal17 Bool) (assert (= goal17 (<= v3069 v4526)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4526)))
(declare-const goal19 Bool) (assert (= goal19 (<= v3070 v4527)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4527)))
(declare-const goal21 Bool) (assert (= goal21 (<= v3071 v4528)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4528)))
(declare-const goal23 Bool) (assert (= goal23 (<= v3079 v4533)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4533)))
(declare-const goal25 Bool) (assert (= goal25 (<= v3080 v4534)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4534)))
(declare-const goal27 Bool) (assert (= goal27 (<= v3096 v4540)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4540)))
(declare-const goal29 Bool) (assert (= goal29 (<= v3097 v4541)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4541)))
(declare-const goal31 Bool) (assert (= goal31 (<= v3098 v4542)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4542)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v4548)))
(declare-const goal34 Bool) (assert (= goal34 (<= v4550 v3106)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v4550)))
(declare-const goal36 Bool) (assert (= goal36 (<= v3107 v4551)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4551)))
(declare-const goal38 Bool) (assert (= goal38 (<= v4560 v3116)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4560)))
(declare-const goal40 Bool) (assert (= goal40 (<= v4561 v3117)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4561)))
(declare-const goal42 Bool) (assert (= goal42 (<= v4562 v3118)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4562)))
(declare-const goal44 Bool) (assert (= goal44 (<= v4563 v3119)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4563)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4564)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4571)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
