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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; The values.
(declare-const v35_input_reserve_earnings Real)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v52_state_reserve Real)
(declare-const v75_state_a3 Real)
(declare-const v79_state_a4 Real)
(declare-const v83_state_certificates Real)
(declare-const v84_state_certificates_interest_arrears Real) ; certificates.interest.due
(declare-const v88_state_accelerated Bool)
(declare-const v91_state_certificate_carryover Real)
(declare-const v96 Real) (assert (= v96 (+ v52_state_reserve v35_input_reserve_earnings))) ; reserve before the first step
(define-fun v100 () Bool (not v49_input_acceleration_rescinded))
(define-fun v101 () Bool (and v48_input_acceleration_notice v100))
(define-fun v104 () Bool (and v88_state_accelerated v100))
(define-fun v105 () Bool (or v101 v104)) ; accelerated
(declare-const v109 Real) ; principal_amount
(declare-const v110 Real)
(define-fun v113 () Bool (<= v110 (/ 86369820587.0 500.0)))
(define-fun v114 () Bool (and v50_input_call_exercised v113)) ; clean_up_call
(declare-const v146 Real) ; indenture_trustee.due
(declare-const v149 Real) ; owner_trustee.due
(define-fun v201 () Bool (or v114 v51_input_trust_liquidated)) ; winding_up
(declare-const v317 Real)
(declare-const v318 Real)
(declare-const v319 Real) (assert (= v319 (- v146 v317)))
(declare-const v320 Real) (assert (= v320 (- v149 v318)))
(declare-const v327 Real)
(declare-const v331 Real)
(declare-const v332 Real)
(declare-const v348 Real)
(declare-const v349 Real)
(declare-const v351 Real) (assert (= v351 (- v319 v348))) ; indenture_trustee still owed after clause third
(declare-const v353 Real) (assert (= v353 (- v320 v349))) ; owner_trustee still owed after clause third
(declare-const v409 Real) ; paid at clause fifth
(declare-const v537 Real)
(declare-const v538 Real) (assert (= v538 (- v409 v537)))
(declare-const v539 Real) ; available after clause fifth
(declare-const v542 Real) (assert (= v542 (- v96 v538))) ; reserve after clause fifth
(declare-const v550 Real)
(declare-const v551 Real) (assert (and (<= v551 v109) (<= v551 v550) (or (>= v551 v109) (>= v551 v550)))) ; note_monthly_principal
(declare-const v567 Real) ; due at clause sixth
(declare-const v569 Real)
(declare-const v570 Real) (assert (and (<= v570 v567) (<= v570 v569) (or (>= v570 v567) (>= v570 v569)))) ; paid to principal at clause sixth
(declare-const v571 Real) (assert (and (<= v571 v570) (<= v571 v539) (or (>= v571 v570) (>= v571 v539))))
(declare-const v572 Real) (assert (= v572 (- v570 v571)))
(declare-const v573 Real) ; available after clause sixth
(declare-const v576 Real) (assert (= v576 (- v542 v572))) ; reserve after clause sixth
(declare-const v607 Real) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v609 Real) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v611 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v612 Real)
(declare-const v613 Real) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v614 Real)
(declare-const v615 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v616 Real)
(declare-const v617 Real) (assert (= v617 (- v75_state_a3 v615))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v618 Real) (assert (= v618 (- v614 v615)))
(declare-const v619 Real) (assert (and (<= v619 v79_state_a4) (<= v619 v618) (or (>= v619 v79_state_a4) (>= v619 v618)))) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v620 Real)
(declare-const v621 Real) (assert (= v621 (- v79_state_a4 v619))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v623 Real) (assert (= v623 (+ v607 v611)))
(declare-const v624 Real) (assert (= v624 (+ v623 v615)))
(declare-const v625 Real) (assert (= v625 (+ v624 v619))) ; paid at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v626 Real) (assert (= v626 (- v570 v625))) ; principal after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v658 Real) (assert (= v658 (+ v613 v617)))
(declare-const v659 Real) (assert (= v659 (+ v658 v621)))
(declare-const v747 Real) (assert (= v747 (ite v105 v626 0.0)))
(declare-const v748 Real) (assert (and (<= v748 v609) (<= v748 v747) (or (>= v748 v609) (>= v748 v747)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v751 Real) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v752 Real) (assert (= v752 (- v747 v748)))
(declare-const v753 Real) (assert (and (<= v753 v659) (<= v753 v752) (or (>= v753 v659) (>= v753 v752))))
(declare-const v758 Real)
(declare-const v759 Real)
(declare-const v760 Real)
(declare-const v819 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v820 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v821 Real) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v822 Real) (assert (= v822 (+ v612 v819)))
(declare-const v824 Real) (assert (= v824 (- v613 v819))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v825 Real) (assert (= v825 (+ v616 v820)))
(declare-const v827 Real) (assert (= v827 (- v617 v820))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v828 Real) (assert (= v828 (+ v620 v821)))
(declare-const v830 Real) (assert (= v830 (- v621 v821))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v832 Real) (assert (= v832 (+ v748 v753))) ; paid at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v833 Real) (assert (= v833 (- v626 v832))) ; principal after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v857 Real) (assert (= v857 (+ v573 v576)))
(declare-const v858 Real) (assert (and (<= v858 v84_state_certificates_interest_arrears) (<= v858 v857) (or (>= v858 v84_state_certificates_interest_arrears) (>= v858 v857)))) ; paid to certificates.interest at clause seventh
(declare-const v864 Real) (assert (and (<= v864 v858) (<= v864 v573) (or (>= v864 v858) (>= v864 v573))))
(declare-const v865 Real) (assert (= v865 (- v858 v864)))
(declare-const v866 Real) (assert (= v866 (- v573 v864))) ; available after clause seventh
(declare-const v869 Real) (assert (= v869 (- v576 v865))) ; reserve after clause seventh
(declare-const v873 Real) (assert (= v873 (+ v751 v824)))
(declare-const v874 Real) (assert (= v874 (+ v873 v827)))
(declare-const v875 Real) (assert (= v875 (+ v874 v830))) ; notes_left
(define-fun v876 () Bool (= v875 0.0))
(declare-const v877 Real) (assert (= v877 (- v109 v551))) ; certificate_monthly_principal
(declare-const v878 Real) (assert (= v878 (+ v877 v91_state_certificate_carryover)))
(declare-const v879 Real) (assert (and (<= v879 v878) (<= v879 v83_state_certificates) (or (>= v879 v878) (>= v879 v83_state_certificates))))
(declare-const v880 Real) (assert (= v880 (ite v201 v83_state_certificates v879))) ; certificate_principal_amount
(declare-const v882 Real) (assert (= v882 (ite v876 v880 0.0)))
(declare-const v883 Real)
(declare-const v885 Real) (assert (= v885 (+ v866 v869)))
(declare-const v890 Real) (assert (and (<= v890 v883) (<= v890 v885) (or (>= v890 v883) (>= v890 v885))))
(declare-const v891 Real) (assert (and (<= v891 v83_state_certificates) (<= v891 v890) (or (>= v891 v83_state_certificates) (>= v891 v890)))) ; paid to certificates.principal at clause eighth
(declare-const v892 Real) (assert (= v892 (+ v858 v891)))
(declare-const v893 Real) (assert (= v893 (- v83_state_certificates v891))) ; certificates.principal still owed after clause eighth
(declare-const v894 Real) (assert (and (<= v894 v891) (<= v894 v866) (or (>= v894 v891) (>= v894 v866))))
(declare-const v895 Real) (assert (= v895 (- v891 v894)))
(declare-const v896 Real) (assert (= v896 (- v866 v894))) ; available after clause eighth
(declare-const v899 Real) (assert (= v899 (- v869 v895))) ; reserve after clause eighth
(declare-const v904 Real) (assert (= v904 (- (/ 431849103.0 100.0) v899)))
(declare-const v905 Real) (assert (and (>= v905 v904) (>= v905 0.0) (or (<= v905 v904) (<= v905 0.0)))) ; due at clause ninth
(declare-const v908 Real) (assert (and (<= v908 v905) (<= v908 v896) (or (>= v908 v905) (>= v908 v896)))) ; paid to reserve at clause ninth
(declare-const v909 Real) (assert (= v909 (+ v899 v908))) ; reserve after clause ninth
(declare-const v911 Real) (assert (= v911 (- v896 v908))) ; available after clause ninth
(declare-const v918 Real) (assert (= v918 (+ v351 v353))) ; due at clause tenth
(declare-const v919 Real) (assert (and (<= v919 v918) (<= v919 v911) (or (>= v919 v918) (>= v919 v911)))) ; paid at clause tenth
(declare-const v923 Real)
(declare-const v924 Real)
(declare-const v940 Real) ; paid to indenture_trustee at clause tenth
(declare-const v941 Real) ; paid to owner_trustee at clause tenth
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v883 v882))
(assert (in_order_half_up_1_100 v883 v882 v83_state_certificates v83_state_certificates))
(assert (split_sum_2_largest_remainder_1_100 v327 v348 v349))
(assert (split_2_largest_remainder_1_100 v327 v348 v349 v331 v332 v319 v320))
(assert (shares_sum_3 v753 v758 v759 v760 v613 v617 v621))
(assert (pro_rata_share v758 v613 v753 (+ v613 v617 v621)))
(assert (pro_rata_share v759 v617 v753 (+ v613 v617 v621)))
(assert (pro_rata_share v760 v621 v753 (+ v613 v617 v621)))
(assert (split_sum_3_largest_remainder_1_100 v753 v819 v820 v821))
(assert (split_3_largest_remainder_1_100 v753 v819 v820 v821 v758 v759 v760 v613 v617 v621))
(assert (shares_sum_2 v919 v923 v924 v351 v353))
(assert (pro_rata_share v923 v351 v919 (+ v351 v353)))
(assert (pro_rata_share v924 v353 v919 (+ v351 v353)))
(assert (split_sum_2_largest_remainder_1_100 v919 v940 v941))
(assert (split_2_largest_remainder_1_100 v919 v940 v941 v923 v924 v351 v353))
(assert (=> (and (= v327 v919) (= v331 v923) (= v332 v924) (= v319 v351) (= v320 v353)) (and (= v348 v940) (= v349 v941))))
; What is given.
(assert v1406)
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v84_state_certificates_interest_arrears))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v35_input_reserve_earnings))
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v84_state_certificates_interest_arrears))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v96))
(assert (<= 0.0 v109))
(assert (<= 0.0 v146))
(assert (<= v317 v146))
(assert (<= 0.0 v149))
(assert (<= v318 v149))
(assert (<= 0.0 v317))
(assert (<= 0.0 v318))
(assert (<= 0.0 v319))
(assert (<= v331 v319))
(assert (<= v348 v319))
(assert (<= 0.0 v320))
(assert (<= v332 v320))
(assert (<= v349 v320))
(assert (<= 0.0 v327))
(assert (<= 0.0 v331))
(assert (<= 0.0 v332))
(assert (<= 0.0 v348))
(assert (<= 0.0 v349))
(assert (<= 0.0 v351))
(assert (<= 0.0 v353))
(assert (<= 0.0 v409))
(assert (<= 0.0 v537))
(assert (<= 0.0 v538))
(assert (<= 0.0 v539))
(assert (<= 0.0 v542))
(assert (<= 0.0 v550))
(assert (<= 0.0 v551))
(assert (<= 0.0 v567))
(assert (<= 0.0 v569))
(assert (<= 0.0 v570))
(assert (<= 0.0 v571))
(assert (<= 0.0 v572))
(assert (<= 0.0 v573))
(assert (<= 0.0 v576))
(assert (<= 0.0 v607))
(assert (<= 0.0 v609))
(assert (<= 0.0 v611))
(assert (<= 0.0 v612))
(assert (<= 0.0 v613))
(assert (<= v758 v613))
(assert (<= v819 v613))
(assert (<= 0.0 v614))
(assert (<= 0.0 v615))
(assert (<= 0.0 v616))
(assert (<= 0.0 v617))
(assert (<= v759 v617))
(assert (<= v820 v617))
(assert (<= 0.0 v618))
(assert (<= 0.0 v619))
(assert (<= 0.0 v620))
(assert (<= 0.0 v621))
(assert (<= v760 v621))
(assert (<= 0.0 v623))
(assert (<= 0.0 v624))
(assert (<= 0.0 v625))
(assert (<= 0.0 v626))
(assert (<= 0.0 v658))
(assert (<= 0.0 v659))
(assert (<= 0.0 v747))
(assert (<= 0.0 v748))
(assert (<= 0.0 v751))
(assert (<= 0.0 v752))
(assert (<= 0.0 v753))
(assert (<= 0.0 v758))
(assert (<= 0.0 v759))
(assert (<= 0.0 v760))
(assert (<= 0.0 v819))
(assert (<= 0.0 v820))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v821)))
(declare-const goal1 Bool) (assert (= goal1 (<= v821 v621)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v822)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v824)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v825)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v827)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v828)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v830)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v832)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v833)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v857)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v858)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v864)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v865)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v866)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v869)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v873)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v874)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v875)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v877)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v878)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v879)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v880)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v882)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v883)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v885)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v890)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v891)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v892)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v893)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v894)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v895)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v896)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v899)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v905)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v908)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v909)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v911)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v918)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v919)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v923)))
(declare-const goal41 Bool) (assert (= goal41 (<= v923 v351)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v924)))
(declare-const goal43 Bool) (assert (= goal43 (<= v924 v353)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v940)))
(declare-const goal45 Bool) (assert (= goal45 (<= v940 v351)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v941)))
(declare-const goal47 Bool) (assert (= goal47 (<= v941 v353)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
