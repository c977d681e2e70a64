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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v7_calendar_days_30_360 Real)
(define-fun v9 () Bool (<= 30.0 v7_calendar_days_30_360))
(define-fun v10 () Bool (<= v7_calendar_days_30_360 30.0))
(declare-const v20_state_a2 Real)
(declare-const v21_state_a2_interest_arrears Real)
(declare-const v24_state_a3 Real)
(declare-const v25_state_a3_interest_arrears Real)
(declare-const v28_state_a4 Real)
(declare-const v29_state_a4_interest_arrears Real)
(declare-const v32_state_b Real)
(declare-const v36_state_c Real)
(declare-const v40_state_d Real)
(declare-const v44 Real) ; available before the first step
(declare-const v49 Real) ; servicer.due
(declare-const v50 Real) ; administrator.due
(declare-const v55 Real) ; a2.interest.accrued
(declare-const v57 Real) (assert (= v57 (+ v55 v21_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v59 Real)
(declare-const v60 Real) (assert (= v60 (* (/ 1.0 360.0) v59)))
(declare-const v61 Real) ; a3.interest.accrued
(declare-const v63 Real) (assert (= v63 (+ v61 v25_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v65 Real) (assert (= v65 (* (/ 201.0 10000.0) v7_calendar_days_30_360)))
(declare-const v66 Real) (assert (= v66 (* (/ 1.0 360.0) v65)))
(declare-const v67 Real) ; a4.interest.accrued
(declare-const v69 Real) (assert (= v69 (+ v67 v29_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v75 Real) ; b.interest.due
(declare-const v81 Real) ; c.interest.due
(declare-const v87 Real) ; d.interest.due
(declare-const v89 Real) (assert (and (<= v89 v49) (<= v89 v44) (or (>= v89 v49) (>= v89 v44)))) ; paid to servicer at clause 4
(declare-const v91 Real) (assert (= v91 (- v44 v89)))
(declare-const v92 Real) (assert (and (<= v92 v50) (<= v92 v91) (or (>= v92 v50) (>= v92 v91)))) ; paid to administrator at clause 4
(declare-const v95 Real) (assert (= v95 (+ v89 v92))) ; paid at clause 4
(declare-const v96 Real) (assert (= v96 (- v44 v95))) ; available after clause 4
(declare-const v113 Real) (assert (= v113 (+ v57 v63)))
(declare-const v114 Real) (assert (= v114 (+ v113 v69)))
(declare-const v130 Real) (assert (and (<= v130 v114) (<= v130 v96) (or (>= v130 v114) (>= v130 v96))))
(declare-const v135 Real) ; paid to a2.interest at clause 3
(declare-const v136 Real) ; paid to a3.interest at clause 3
(declare-const v137 Real) ; paid to a4.interest at clause 3
(declare-const v153 Real) (assert (= v153 (- v96 v130)))
(declare-const v154 Real) (assert (and (<= v154 v75) (<= v154 v153) (or (>= v154 v75) (>= v154 v153)))) ; paid to b.interest at clause 3
(declare-const v160 Real) (assert (= v160 (- v153 v154)))
(declare-const v161 Real) (assert (and (<= v161 v81) (<= v161 v160) (or (>= v161 v81) (>= v161 v160)))) ; paid to c.interest at clause 3
(declare-const v167 Real) (assert (= v167 (- v160 v161)))
(declare-const v168 Real) (assert (and (<= v168 v87) (<= v168 v167) (or (>= v168 v87) (>= v168 v167)))) ; paid to d.interest at clause 3
(declare-const v175 Real) (assert (= v175 (+ v130 v154)))
(declare-const v176 Real) (assert (= v176 (+ v175 v161)))
(declare-const v177 Real) (assert (= v177 (+ v176 v168))) ; paid at clause 3
(declare-const v178 Real) (assert (= v178 (- v96 v177))) ; available after clause 3
(declare-const v188 Real) (assert (= v188 (+ v20_state_a2 v24_state_a3)))
(declare-const v189 Real) (assert (= v189 (+ v188 v28_state_a4)))
(declare-const v190 Real) (assert (= v190 (+ v189 v32_state_b)))
(declare-const v191 Real) (assert (= v191 (+ v190 v36_state_c)))
(declare-const v192 Real) (assert (= v192 (+ v191 v40_state_d)))
(declare-const v205 Real) (assert (= v205 (+ v192 (/ 343853599.0 25.0))))
(declare-const v206 Real)
(declare-const v207 Real) (assert (and (>= v207 v206) (>= v207 0.0) (or (<= v207 v206) (<= v207 0.0))))
(declare-const v244 Real) (assert (and (<= v244 v207) (<= v244 v178) (or (>= v244 v207) (>= v244 v178))))
(declare-const v245 Real) (assert (and (<= v245 v20_state_a2) (<= v245 v244) (or (>= v245 v20_state_a2) (>= v245 v244)))) ; paid to a2.principal at clause 7
(declare-const v246 Real) (assert (= v246 (+ v135 v245)))
(declare-const v248 Real) (assert (= v248 (- v244 v245)))
(declare-const v249 Real) (assert (and (<= v249 v24_state_a3) (<= v249 v248) (or (>= v249 v24_state_a3) (>= v249 v248)))) ; paid to a3.principal at clause 7
(declare-const v250 Real) (assert (= v250 (+ v136 v249)))
(declare-const v252 Real) (assert (= v252 (- v248 v249)))
(declare-const v253 Real) (assert (and (<= v253 v28_state_a4) (<= v253 v252) (or (>= v253 v28_state_a4) (>= v253 v252)))) ; paid to a4.principal at clause 7
(declare-const v254 Real) (assert (= v254 (+ v137 v253)))
(declare-const v256 Real) (assert (= v256 (- v252 v253)))
(declare-const v257 Real) (assert (and (<= v257 v32_state_b) (<= v257 v256) (or (>= v257 v32_state_b) (>= v257 v256)))) ; paid to b.principal at clause 7
(declare-const v258 Real) (assert (= v258 (+ v154 v257)))
(declare-const v260 Real) (assert (= v260 (- v256 v257)))
(declare-const v261 Real) (assert (and (<= v261 v36_state_c) (<= v261 v260) (or (>= v261 v36_state_c) (>= v261 v260)))) ; paid to c.principal at clause 7
(declare-const v262 Real) (assert (= v262 (+ v161 v261)))
(declare-const v264 Real) (assert (= v264 (- v260 v261)))
(declare-const v265 Real) (assert (and (<= v265 v40_state_d) (<= v265 v264) (or (>= v265 v40_state_d) (>= v265 v264)))) ; paid to d.principal at clause 7
; What is known of products, splits and rounding.
(assert (common_factor v61 v24_state_a3 0.0 0.0 v60))
(assert (common_factor v61 v24_state_a3 v60 1.0 v60))
(assert (common_factor v61 v60 (* (/ 29.0 20000.0) v24_state_a3) (/ 29.0 20000.0) v24_state_a3))
(assert (common_factor v61 v60 v24_state_a3 1.0 v24_state_a3))
(assert (common_factor v67 v28_state_a4 0.0 0.0 v66))
(assert (common_factor v67 v28_state_a4 v66 1.0 v66))
(assert (common_factor v67 v66 (* (/ 67.0 40000.0) v28_state_a4) (/ 67.0 40000.0) v28_state_a4))
(assert (common_factor v67 v66 v28_state_a4 1.0 v28_state_a4))
(assert (larger_factors v61 v24_state_a3 v60 v67 v28_state_a4 v66))
(assert (larger_factors v67 v28_state_a4 v66 v61 v24_state_a3 v60))
(assert (larger_factors v61 v24_state_a3 v60 v67 v66 v28_state_a4))
(assert (larger_factors v67 v66 v28_state_a4 v61 v24_state_a3 v60))
(assert (shares_sum_3 v130 v135 v136 v137 v57 v63 v69))
(assert (pro_rata_share v135 v57 v130 (+ v57 v63 v69)))
(assert (pro_rata_share v136 v63 v130 (+ v57 v63 v69)))
(assert (pro_rata_share v137 v69 v130 (+ v57 v63 v69)))
; What is given.
(assert v9)
(assert v10)
(assert (<= 0.0 v20_state_a2))
(assert (<= 0.0 v21_state_a2_interest_arrears))
(assert (<= 0.0 v24_state_a3))
(assert (<= 0.0 v25_state_a3_interest_arrears))
(assert (<= 0.0 v28_state_a4))
(assert (<= 0.0 v29_state_a4_interest_arrears))
(assert (<= 0.0 v32_state_b))
(assert (<= 0.0 v36_state_c))
(assert (<= 0.0 v40_state_d))
(assert (<= 0.0 v7_calendar_days_30_360))
(assert (<= 0.0 v20_state_a2))
(assert (<= 0.0 v21_state_a2_interest_arrears))
(assert (<= 0.0 v24_state_a3))
(assert (<= 0.0 v25_state_a3_interest_arrears))
(assert (<= 0.0 v28_state_a4))
(assert (<= 0.0 v29_state_a4_interest_arrears))
(assert (<= 0.0 v32_state_b))
(assert (<= 0.0 v36_state_c))
(assert (<= 0.0 v40_state_d))
(assert (<= 0.0 v44))
(assert (<= 0.0 v49))
(assert (<= 0.0 v50))
(assert (<= 0.0 v55))
(assert (<= 0.0 v57))
(assert (<= 0.0 v59))
(assert (<= 0.0 v60))
(assert (<= 0.0 v61))
(assert (<= 0.0 v63))
(assert (<= 0.0 v65))
(assert (<= 0.0 v66))
(assert (<= 0.0 v67))
(assert (<= 0.0 v69))
(assert (<= 0.0 v75))
(assert (<= 0.0 v81))
(assert (<= 0.0 v87))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v89)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v91)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v92)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v95)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v96)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v113)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v114)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v130)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v135)))
(declare-const goal9 Bool) (assert (= goal9 (<= v135 v57)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v136)))
(declare-const goal11 Bool) (assert (= goal11 (<= v136 v63)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v137)))
(declare-const goal13 Bool) (assert (= goal13 (<= v137 v69)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v153)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v154)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v160)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v161)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v167)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v168)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v175)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v176)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v177)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v178)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v188)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v189)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v190)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v191)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v192)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v205)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v207)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v244)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v245)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v246)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v248)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v249)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v250)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v252)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v253)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v254)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v256)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v257)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v258)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v260)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v261)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v262)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v264)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v265)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
