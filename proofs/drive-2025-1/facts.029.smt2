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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v31_input_collections Real)
(declare-const v32_input_repurchase_prices Real)
(declare-const v33_input_call_price Real)
(declare-const v36_input_indenture_trustee_due Real)
(declare-const v37_input_delaware_trustee_due Real)
(declare-const v38_input_owner_trustee_due Real)
(declare-const v39_input_asset_reviewer_due Real)
(declare-const v42_state_reserve Real)
(declare-const v45_state_indenture_trustee_arrears Real)
(declare-const v47_state_delaware_trustee_arrears Real)
(declare-const v49_state_owner_trustee_arrears Real)
(declare-const v51_state_asset_reviewer_arrears Real)
(declare-const v57_state_a1 Real)
(declare-const v61_state_a2 Real)
(declare-const v65_state_a3 Real)
(declare-const v69_state_b Real)
(declare-const v73_state_c Real)
(declare-const v77_state_d Real)
(declare-const v85 Real) (assert (= v85 (+ v31_input_collections v32_input_repurchase_prices)))
(declare-const v86 Real) (assert (= v86 (+ v85 v33_input_call_price))) ; available before the first step
(declare-const v97 Real) ; notes
(define-fun v98 () Bool (< 0.0 v97))
(declare-const v99 Real) (assert (= v99 (+ v86 v42_state_reserve)))
(define-fun v3155 () Bool (<= 0.0 v31_input_collections))
(define-fun v3156 () Bool (<= 0.0 v32_input_repurchase_prices))
(define-fun v3157 () Bool (<= 0.0 v33_input_call_price))
(define-fun v3160 () Bool (<= 0.0 v36_input_indenture_trustee_due))
(define-fun v3161 () Bool (<= 0.0 v37_input_delaware_trustee_due))
(define-fun v3162 () Bool (<= 0.0 v38_input_owner_trustee_due))
(define-fun v3163 () Bool (<= 0.0 v39_input_asset_reviewer_due))
(declare-const v3164 Real) (assert (= v3164 (+ v36_input_indenture_trustee_due v45_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v3165 Real) (assert (= v3165 (+ v37_input_delaware_trustee_due v47_state_delaware_trustee_arrears))) ; delaware_trustee.due
(declare-const v3166 Real) (assert (= v3166 (+ v3164 v3165)))
(declare-const v3167 Real) (assert (= v3167 (+ v38_input_owner_trustee_due v49_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v3168 Real) (assert (= v3168 (+ v3166 v3167)))
(declare-const v3169 Real) (assert (= v3169 (+ v39_input_asset_reviewer_due v51_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v3170 Real) (assert (= v3170 (+ v3168 v3169))) ; due at clause (first)
(declare-const v3203 Real)
(define-fun v3204 () Bool (<= v3203 v99))
(define-fun v3205 () Bool (and v98 v3204)) ; notes_redeemed
(declare-const v3280 Real)
(declare-const v3281 Real)
(declare-const v3282 Real)
(declare-const v3283 Real)
(declare-const v3300 Real)
(declare-const v3301 Real)
(declare-const v3302 Real)
(declare-const v3303 Real)
(declare-const v3305 Real) (assert (= v3305 (- v3280 v3300))) ; indenture_trustee still owed after clause first
(declare-const v3307 Real) (assert (= v3307 (- v3281 v3301))) ; delaware_trustee still owed after clause first
(declare-const v3309 Real) (assert (= v3309 (- v3282 v3302))) ; owner_trustee still owed after clause first
(declare-const v3311 Real) (assert (= v3311 (- v3283 v3303))) ; asset_reviewer still owed after clause first
(declare-const v3627 Real) ; principal after clause tenth
(declare-const v3653 Real) ; available after clause eleventh
(declare-const v3668 Real) ; earlier_allocations
(declare-const v3669 Real)
(declare-const v3670 Real) (assert (and (>= v3670 v3669) (>= v3670 0.0) (or (<= v3670 v3669) (<= v3670 0.0)))) ; regular_allocation
(declare-const v3671 Real) (assert (= v3671 (- v97 v3668)))
(declare-const v3672 Real) (assert (and (<= v3672 v3670) (<= v3672 v3671) (or (>= v3672 v3670) (>= v3672 v3671)))) ; due at clause twelfth
(declare-const v3676 Real) (assert (and (<= v3676 v3672) (<= v3676 v3653) (or (>= v3676 v3672) (>= v3676 v3653)))) ; paid to principal at clause twelfth
(declare-const v3677 Real) (assert (= v3677 (+ v3627 v3676))) ; principal after clause twelfth
(declare-const v3678 Real) (assert (= v3678 (- v3653 v3676))) ; available after clause twelfth
(declare-const v3689 Real) (assert (= v3689 (- v97 v3677)))
(declare-const v3695 Real) (assert (and (<= v3695 v3689) (<= v3695 v3678) (or (>= v3695 v3689) (>= v3695 v3678))))
(declare-const v3696 Real) (assert (= v3696 (ite v3205 v3695 0.0))) ; paid to principal at clause Optional Redemption of the Notes, paragraph 2
(declare-const v3697 Real) ; principal after clause Optional Redemption of the Notes, paragraph 2
(declare-const v3698 Real) (assert (= v3698 (- v3678 v3696))) ; available after clause Optional Redemption of the Notes, paragraph 2
(declare-const v3712 Real) (assert (= v3712 (+ v3305 v3307)))
(declare-const v3713 Real) (assert (= v3713 (+ v3712 v3309)))
(declare-const v3714 Real) (assert (= v3714 (+ v3713 v3311))) ; due at clause thirteenth
(declare-const v3715 Real) (assert (and (<= v3715 v3714) (<= v3715 v3698) (or (>= v3715 v3714) (>= v3715 v3698)))) ; paid at clause thirteenth
(declare-const v3721 Real) ; paid to indenture_trustee at clause thirteenth
(declare-const v3722 Real) ; paid to delaware_trustee at clause thirteenth
(declare-const v3723 Real) ; paid to owner_trustee at clause thirteenth
(declare-const v3724 Real) ; paid to asset_reviewer at clause thirteenth
(declare-const v3726 Real) (assert (= v3726 (- v3305 v3721))) ; indenture_trustee still owed after clause thirteenth
(declare-const v3728 Real) (assert (= v3728 (- v3307 v3722))) ; delaware_trustee still owed after clause thirteenth
(declare-const v3730 Real) (assert (= v3730 (- v3309 v3723))) ; owner_trustee still owed after clause thirteenth
(declare-const v3732 Real) (assert (= v3732 (- v3311 v3724))) ; asset_reviewer still owed after clause thirteenth
(declare-const v3733 Real) (assert (= v3733 (- v3698 v3715))) ; available after clause thirteenth
(declare-const v3765 Real) (assert (and (<= v3765 v57_state_a1) (<= v3765 v3697) (or (>= v3765 v57_state_a1) (>= v3765 v3697)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3767 Real) (assert (= v3767 (- v57_state_a1 v3765))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3768 Real) (assert (= v3768 (- v3697 v3765)))
(declare-const v3769 Real) (assert (and (<= v3769 v61_state_a2) (<= v3769 v3768) (or (>= v3769 v61_state_a2) (>= v3769 v3768)))) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3771 Real) (assert (= v3771 (- v61_state_a2 v3769))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3772 Real) (assert (= v3772 (- v3768 v3769)))
(declare-const v3773 Real) (assert (and (<= v3773 v65_state_a3) (<= v3773 v3772) (or (>= v3773 v65_state_a3) (>= v3773 v3772)))) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3775 Real) (assert (= v3775 (- v65_state_a3 v3773))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3776 Real) (assert (= v3776 (- v3772 v3773)))
(declare-const v3777 Real) (assert (and (<= v3777 v69_state_b) (<= v3777 v3776) (or (>= v3777 v69_state_b) (>= v3777 v3776)))) ; paid to b.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3779 Real) (assert (= v3779 (- v69_state_b v3777))) ; b.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3780 Real) (assert (= v3780 (- v3776 v3777)))
(declare-const v3781 Real) (assert (and (<= v3781 v73_state_c) (<= v3781 v3780) (or (>= v3781 v73_state_c) (>= v3781 v3780)))) ; paid to c.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3783 Real) (assert (= v3783 (- v73_state_c v3781))) ; c.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3784 Real) (assert (= v3784 (- v3780 v3781)))
(declare-const v3785 Real) (assert (and (<= v3785 v77_state_d) (<= v3785 v3784) (or (>= v3785 v77_state_d) (>= v3785 v3784)))) ; paid to d.principal at clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3787 Real) (assert (= v3787 (- v77_state_d v3785))) ; d.principal still owed after clause THE NOTES > Payments of Principal, paragraph 1
(declare-const v3880 Real) (assert (and (<= v3880 v3170) (<= v3880 v99) (or (>= v3880 v3170) (>= v3880 v99)))) ; paid at clause (first)
(declare-const v3886 Real) ; paid to indenture_trustee at clause (first)
(declare-const v3887 Real) ; paid to delaware_trustee at clause (first)
(declare-const v3888 Real) ; paid to owner_trustee at clause (first)
(declare-const v3889 Real) ; paid to asset_reviewer at clause (first)
(declare-const v3890 Real) (assert (= v3890 (- v3164 v3886))) ; indenture_trustee still owed after clause (first)
(declare-const v3891 Real) (assert (= v3891 (- v3165 v3887))) ; delaware_trustee still owed after clause (first)
(declare-const v3892 Real) (assert (= v3892 (- v3167 v3888))) ; owner_trustee still owed after clause (first)
(declare-const v3893 Real) (assert (= v3893 (- v3169 v3889))) ; asset_reviewer still owed after clause (first)
(declare-const v3894 Real) (assert (and (<= v3894 v3880) (<= v3894 v86) (or (>= v3894 v3880) (>= v3894 v86))))
(declare-const v3895 Real) (assert (= v3895 (- v3880 v3894)))
(declare-const v3896 Real) (assert (= v3896 (- v86 v3894))) ; available after clause (first)
(declare-const v3899 Real) (assert (= v3899 (- v42_state_reserve v3895))) ; reserve after clause (first)
; What is known of products, splits and rounding.
(assert (shares_sum_4 v3715 v3721 v3722 v3723 v3724 v3305 v3307 v3309 v3311))
(assert (pro_rata_share v3721 v3305 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (pro_rata_share v3722 v3307 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (pro_rata_share v3723 v3309 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (pro_rata_share v3724 v3311 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (shares_sum_4 v3880 v3886 v3887 v3888 v3889 v3164 v3165 v3167 v3169))
(assert (pro_rata_share v3886 v3164 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (pro_rata_share v3887 v3165 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (pro_rata_share v3888 v3167 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (pro_rata_share v3889 v3169 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (larger_share v3721 v3305 v3715 (+ v3305 v3307 v3309 v3311) v3886 v3164 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (larger_share v3886 v3164 v3880 (+ v3164 v3165 v3167 v3169) v3721 v3305 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (larger_share v3722 v3307 v3715 (+ v3305 v3307 v3309 v3311) v3887 v3165 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (larger_share v3887 v3165 v3880 (+ v3164 v3165 v3167 v3169) v3722 v3307 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (larger_share v3723 v3309 v3715 (+ v3305 v3307 v3309 v3311) v3888 v3167 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (larger_share v3888 v3167 v3880 (+ v3164 v3165 v3167 v3169) v3723 v3309 v3715 (+ v3305 v3307 v3309 v3311)))
(assert (larger_share v3724 v3311 v3715 (+ v3305 v3307 v3309 v3311) v3889 v3169 v3880 (+ v3164 v3165 v3167 v3169)))
(assert (larger_share v3889 v3169 v3880 (+ v3164 v3165 v3167 v3169) v3724 v3311 v3715 (+ v3305 v3307 v3309 v3311)))
; What is given.
(assert v3155)
(assert v3156)
(assert v3157)
(assert v3160)
(assert v3161)
(assert v3162)
(assert v3163)
(assert (<= 0.0 v42_state_reserve))
(assert (<= 0.0 v45_state_indenture_trustee_arrears))
(assert (<= 0.0 v47_state_delaware_trustee_arrears))
(assert (<= 0.0 v49_state_owner_trustee_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v57_state_a1))
(assert (<= 0.0 v61_state_a2))
(assert (<= 0.0 v65_state_a3))
(assert (<= 0.0 v69_state_b))
(assert (<= 0.0 v73_state_c))
(assert (<= 0.0 v77_state_d))
(assert (<= 0.0 v31_input_collections))
(assert (<= 0.0 v32_input_repurchase_prices))
(assert (<= 0.0 v33_input_call_price))
(assert (<= 0.0 v36_input_indenture_trustee_due))
(assert (<= 0.0 v37_input_delaware_trustee_due))
(assert (<= 0.0 v38_input_owner_trustee_due))
(assert (<= 0.0 v39_input_asset_reviewer_due))
(assert (<= 0.0 v42_state_reserve))
(assert (<= 0.0 v45_state_indenture_trustee_arrears))
(assert (<= 0.0 v47_state_delaware_trustee_arrears))
(assert (<= 0.0 v49_state_owner_trustee_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v57_state_a1))
(assert (<= 0.0 v61_state_a2))
(assert (<= 0.0 v65_state_a3))
(assert (<= 0.0 v69_state_b))
(assert (<= 0.0 v73_state_c))
(assert (<= 0.0 v77_state_d))
(assert (<= 0.0 v85))
(assert (<= 0.0 v86))
(assert (<= 0.0 v97))
(assert (<= 0.0 v99))
(assert (<= 0.0 v3164))
(assert (<= 0.0 v3165))
(assert (<= 0.0 v3166))
(assert (<= 0.0 v3167))
(assert (<= 0.0 v3168))
(assert (<= 0.0 v3169))
(assert (<= 0.0 v3170))
(assert (<= 0.0 v3203))
(assert (<= 0.0 v3280))
(assert (<= v3300 v3280))
(assert (<= 0.0 v3281))
(assert (<= v3301 v3281))
(assert (<= 0.0 v3282))
(assert (<= v3302 v3282))
(assert (<= 0.0 v3283))
(assert (<= v3303 v3283))
(assert (<= 0.0 v3300))
(assert (<= 0.0 v3301))
(assert (<= 0.0 v3302))
(assert (<= 0.0 v3303))
(assert (<= 0.0 v3305))
(assert (<= 0.0 v3307))
(assert (<= 0.0 v3309))
(assert (<= 0.0 v3311))
(assert (<= 0.0 v3627))
(assert (<= 0.0 v3653))
(assert (<= 0.0 v3668))
(assert (<= 0.0 v3670))
(assert (<= 0.0 v3671))
(assert (<= 0.0 v3672))
(assert (<= 0.0 v3676))
(assert (<= 0.0 v3677))
(assert (<= 0.0 v3678))
(assert (<= 0.0 v3689))
(assert (<= 0.0 v3695))
(assert (<= 0.0 v3696))
(assert (<= 0.0 v3697))
(assert (<= 0.0 v3698))
(assert (<= 0.0 v3712))
(assert (<= 0.0 v3713))
(assert (<= 0.0 v3714))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3715)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3721)))
(declare-const goal2 Bool) (assert (= goal2 (<= v3721 v3305)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3722)))
(declare-const goal4 Bool) (assert (= goal4 (<= v3722 v3307)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3723)))
(declare-const goal6 Bool) (assert (= goal6 (<= v3723 v3309)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3724)))
(declare-const goal8 Bool) (assert (= goal8 (<= v3724 v3311)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3726)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3728)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3730)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3732)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3733)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3765)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3767)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3768)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3769)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3771)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3772)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3773)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3775)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3776)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3777)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3779)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3780)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3781)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3783)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3784)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3785)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3787)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3880)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3886)))
(declare-const goal33 Bool) (assert (= goal33 (<= v3886 v3164)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3887)))
(declare-const goal35 Bool) (assert (= goal35 (<= v3887 v3165)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3888)))
(declare-const goal37 Bool) (assert (= goal37 (<= v3888 v3167)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3889)))
(declare-const goal39 Bool) (assert (= goal39 (<= v3889 v3169)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3890)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3891)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3892)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3893)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3894)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3895)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3896)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3899)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
