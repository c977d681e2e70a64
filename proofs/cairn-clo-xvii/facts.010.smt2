; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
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
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v91_state_d Real)
(declare-const v95_state_e Real)
(declare-const v96_state_e_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v141 Real)
(declare-const v142 Real)
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(declare-const v251 Real)
(declare-const v252 Real)
(declare-const v253 Real)
(declare-const v254 Real)
(declare-const v255 Real)
(declare-const v256 Real) (assert (= v256 (+ v253 v255))) ; e.interest.accrued
(declare-const v258 Real) (assert (= v258 (+ v256 v96_state_e_interest_arrears))) ; e.interest.due
(declare-const v326 Real) ; interest after clause Interest F
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v348 Real)
(declare-const v349 Real)
(define-fun v350 () Bool (< v326 v349))
(define-fun v351 () Bool (< 0.0 v348))
(define-fun v352 () Bool (and v331 v351))
(define-fun v353 () Bool (and v352 v350)) ; cover_d
(declare-const v511 Real) ; b1.principal still owed after clause Interest I
(declare-const v513 Real) ; b2.principal still owed after clause Interest I
(declare-const v650 Real) ; a.principal still owed after clause Interest L
(declare-const v673 Real) ; paid to b1.principal at clause Interest L
(declare-const v674 Real) ; paid to b2.principal at clause Interest L
(declare-const v677 Real) (assert (= v677 (- v511 v673))) ; b1.principal still owed after clause Interest L
(declare-const v678 Real)
(declare-const v680 Real) (assert (= v680 (- v513 v674))) ; b2.principal still owed after clause Interest L
(declare-const v685 Real)
(declare-const v686 Real) ; c.principal still owed after clause Interest L
(declare-const v690 Real) ; interest after clause Interest L
(declare-const v699 Real) ; paid to d.current_interest at clause Interest M
(declare-const v702 Real) (assert (= v702 (- v690 v699))) ; interest after clause Interest M
(declare-const v708 Real) ; paid to d.deferred_interest at clause Interest N
(declare-const v709 Real)
(declare-const v712 Real) (assert (= v712 (- v702 v708))) ; interest after clause Interest N
(declare-const v724 Real) ; par_d.cure
(declare-const v755 Real)
(declare-const v767 Real)
(declare-const v773 Real)
(declare-const v774 Real) (assert (= v774 (+ v767 v773)))
(declare-const v777 Real)
(declare-const v778 Real) (assert (= v778 (ite v353 v777 0.0))) ; cover_d.cure
(declare-const v780 Real) (assert (and (>= v780 v724) (>= v780 v778) (or (<= v780 v724) (<= v780 v778)))) ; cure_d
(declare-const v843 Real) (assert (and (<= v843 v780) (<= v843 v712) (or (>= v843 v780) (>= v843 v712))))
(declare-const v844 Real) (assert (and (<= v844 v650) (<= v844 v843) (or (>= v844 v650) (>= v844 v843)))) ; paid to a.principal at clause Interest O
(declare-const v845 Real)
(declare-const v847 Real) ; a.principal still owed after clause Interest O
(declare-const v848 Real) (assert (= v848 (- v843 v844)))
(declare-const v849 Real) (assert (and (<= v849 v755) (<= v849 v848) (or (>= v849 v755) (>= v849 v848))))
(declare-const v853 Real)
(declare-const v854 Real)
(declare-const v870 Real) ; paid to b1.principal at clause Interest O
(declare-const v871 Real) ; paid to b2.principal at clause Interest O
(declare-const v872 Real)
(declare-const v874 Real) (assert (= v874 (- v677 v870))) ; b1.principal still owed after clause Interest O
(declare-const v875 Real) (assert (= v875 (+ v678 v871)))
(declare-const v877 Real) (assert (= v877 (- v680 v871))) ; b2.principal still owed after clause Interest O
(declare-const v879 Real) (assert (= v879 (+ v844 v849)))
(declare-const v880 Real) (assert (= v880 (- v843 v879)))
(declare-const v881 Real) (assert (and (<= v881 v686) (<= v881 v880) (or (>= v881 v686) (>= v881 v880)))) ; paid to c.principal at clause Interest O
(declare-const v882 Real) (assert (= v882 (+ v685 v881)))
(declare-const v884 Real) (assert (= v884 (- v686 v881))) ; c.principal still owed after clause Interest O
(declare-const v886 Real) (assert (= v886 (+ v879 v881)))
(declare-const v887 Real) (assert (= v887 (- v843 v886)))
(declare-const v888 Real) (assert (and (<= v888 v91_state_d) (<= v888 v887) (or (>= v888 v91_state_d) (>= v888 v887)))) ; paid to d.principal at clause Interest O
(declare-const v889 Real) (assert (= v889 (+ v709 v888)))
(declare-const v890 Real) (assert (= v890 (- v91_state_d v888))) ; d.principal still owed after clause Interest O
(declare-const v892 Real) (assert (= v892 (+ v886 v888))) ; paid at clause Interest O
(declare-const v894 Real) (assert (= v894 (- v712 v892))) ; interest after clause Interest O
(declare-const v904 Real) (assert (and (<= v904 v256) (<= v904 v894) (or (>= v904 v256) (>= v904 v894)))) ; paid to e.current_interest at clause Interest P
(declare-const v905 Real) (assert (= v905 (- v256 v904))) ; e.current_interest still owed after clause Interest P
(declare-const v906 Real) (assert (= v906 (- v258 v904)))
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(declare-const v913 Real) (assert (and (<= v913 v96_state_e_interest_arrears) (<= v913 v907) (or (>= v913 v96_state_e_interest_arrears) (>= v913 v907)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v914 Real) (assert (= v914 (+ v904 v913)))
(declare-const v915 Real) (assert (= v915 (- v96_state_e_interest_arrears v913))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v916 Real) (assert (= v916 (- v906 v913)))
(declare-const v917 Real) (assert (= v917 (- v907 v913))) ; interest after clause Interest Q
(declare-const v921 Real) (assert (= v921 (+ v847 v874)))
(declare-const v922 Real) (assert (= v922 (+ v921 v877)))
(declare-const v923 Real) (assert (= v923 (+ v922 v884)))
(declare-const v924 Real) (assert (= v924 (+ v923 v890)))
(declare-const v925 Real) (assert (= v925 (+ v924 v95_state_e)))
(declare-const v926 Real) (assert (= v926 (* (/ 10000.0 10787.0) v120)))
(declare-const v927 Real) (assert (= v927 (- v925 v926)))
(declare-const v928 Real) (assert (and (>= v928 v927) (>= v928 0.0) (or (<= v928 v927) (<= v928 0.0))))
(declare-const v929 Real)
(declare-const v930 Real) (assert (= v930 (ite v145 v929 0.0))) ; par_e.cure
(declare-const v942 Real) (assert (= v942 (+ v874 v877)))
(declare-const v1005 Real) (assert (and (<= v1005 v930) (<= v1005 v917) (or (>= v1005 v930) (>= v1005 v917))))
(declare-const v1006 Real) (assert (and (<= v1006 v847) (<= v1006 v1005) (or (>= v1006 v847) (>= v1006 v1005)))) ; paid to a.principal at clause Interest R
(declare-const v1007 Real) (assert (= v1007 (+ v845 v1006)))
(declare-const v1009 Real) (assert (= v1009 (- v847 v1006))) ; a.principal still owed after clause Interest R
(declare-const v1010 Real) (assert (= v1010 (- v1005 v1006)))
(declare-const v1011 Real) (assert (and (<= v1011 v942) (<= v1011 v1010) (or (>= v1011 v942) (>= v1011 v1010))))
(declare-const v1015 Real)
(declare-const v1016 Real)
(declare-const v1032 Real) ; paid to b1.principal at clause Interest R
(declare-const v1033 Real) ; paid to b2.principal at clause Interest R
(declare-const v1034 Real) (assert (= v1034 (+ v872 v1032)))
(declare-const v1036 Real) (assert (= v1036 (- v874 v1032))) ; b1.principal still owed after clause Interest R
; What is known of products, splits and rounding.
(assert (common_factor v252 v95_state_e 0.0 0.0 v251))
(assert (common_factor v252 v95_state_e v251 1.0 v251))
(assert (common_factor v252 v251 (* (/ 3113.0 90000.0) v95_state_e) (/ 3113.0 90000.0) v95_state_e))
(assert (common_factor v252 v251 (* (/ 5951.0 30000.0) v95_state_e) (/ 5951.0 30000.0) v95_state_e))
(assert (common_factor v252 v251 v95_state_e 1.0 v95_state_e))
(assert (common_factor v254 v96_state_e_interest_arrears 0.0 0.0 v251))
(assert (common_factor v254 v96_state_e_interest_arrears v251 1.0 v251))
(assert (common_factor v254 v251 (* (/ 3113.0 90000.0) v96_state_e_interest_arrears) (/ 3113.0 90000.0) v96_state_e_interest_arrears))
(assert (common_factor v254 v251 (* (/ 5951.0 30000.0) v96_state_e_interest_arrears) (/ 5951.0 30000.0) v96_state_e_interest_arrears))
(assert (common_factor v254 v251 v96_state_e_interest_arrears 1.0 v96_state_e_interest_arrears))
(assert (common_factor v252 v95_state_e v254 v96_state_e_interest_arrears v251))
(assert (common_fraction v252 v95_state_e v254 v96_state_e_interest_arrears v251))
(assert (rounded_half_up_1_100 v253 v252))
(assert (in_order_half_up_1_100 v253 v252 v95_state_e v95_state_e))
(assert (rounded_half_up_1_100 v255 v254))
(assert (in_order_half_up_1_100 v255 v254 v96_state_e_interest_arrears v96_state_e_interest_arrears))
(assert (rounded_up_1_100 v777 v774))
(assert (in_order_up_1_100 v777 v774 v91_state_d v91_state_d))
(assert (rounded_up_1_100 v929 v928))
(assert (in_order_up_1_100 v929 v928 v925 v925))
(assert (in_order_half_up_1_100 v253 v252 v255 v254))
(assert (in_order_up_1_100 v777 v774 v929 v928))
(assert (shares_sum_2 v849 v853 v854 v677 v680))
(assert (pro_rata_share v853 v677 v849 (+ v677 v680)))
(assert (pro_rata_share v854 v680 v849 (+ v677 v680)))
(assert (split_sum_2_largest_remainder_1_100 v849 v870 v871))
(assert (split_2_largest_remainder_1_100 v849 v870 v871 v853 v854 v677 v680))
(assert (shares_sum_2 v1011 v1015 v1016 v874 v877))
(assert (pro_rata_share v1015 v874 v1011 (+ v874 v877)))
(assert (pro_rata_share v1016 v877 v1011 (+ v874 v877)))
(assert (split_sum_2_largest_remainder_1_100 v1011 v1032 v1033))
(assert (split_2_largest_remainder_1_100 v1011 v1032 v1033 v1015 v1016 v874 v877))
(assert (larger_share v853 v677 v849 (+ v677 v680) v1015 v874 v1011 (+ v874 v877)))
(assert (larger_share v1015 v874 v1011 (+ v874 v877) v853 v677 v849 (+ v677 v680)))
(assert (larger_share v854 v680 v849 (+ v677 v680) v1016 v877 v1011 (+ v874 v877)))
(assert (larger_share v1016 v877 v1011 (+ v874 v877) v854 v680 v849 (+ v677 v680)))
(assert (=> (and (= v849 v1011) (= v853 v1015) (= v854 v1016) (= v677 v874) (= v680 v877)) (and (= v870 v1032) (= v871 v1033))))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v251))
(assert (<= 0.0 v252))
(assert (<= 0.0 v253))
(assert (<= 0.0 v254))
(assert (<= 0.0 v255))
(assert (<= 0.0 v256))
(assert (<= 0.0 v258))
(assert (<= 0.0 v326))
(assert (<= 0.0 v348))
(assert (<= 0.0 v349))
(assert (<= 0.0 v511))
(assert (<= v673 v511))
(assert (<= 0.0 v513))
(assert (<= v674 v513))
(assert (<= 0.0 v650))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v677))
(assert (<= v853 v677))
(assert (<= v870 v677))
(assert (<= 0.0 v678))
(assert (<= 0.0 v680))
(assert (<= v854 v680))
(assert (<= v871 v680))
(assert (<= 0.0 v685))
(assert (<= 0.0 v686))
(assert (<= 0.0 v690))
(assert (<= 0.0 v699))
(assert (<= 0.0 v702))
(assert (<= 0.0 v708))
(assert (<= 0.0 v709))
(assert (<= 0.0 v712))
(assert (<= 0.0 v724))
(assert (<= 0.0 v755))
(assert (<= 0.0 v767))
(assert (<= 0.0 v773))
(assert (<= 0.0 v774))
(assert (<= 0.0 v777))
(assert (<= 0.0 v778))
(assert (<= 0.0 v780))
(assert (<= 0.0 v843))
(assert (<= 0.0 v844))
(assert (<= 0.0 v845))
(assert (<= 0.0 v847))
(assert (<= 0.0 v848))
(assert (<= 0.0 v849))
(assert (<= 0.0 v853))
(assert (<= 0.0 v854))
(assert (<= 0.0 v870))
(assert (<= 0.0 v871))
(assert (<= 0.0 v872))
(assert (<= 0.0 v874))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v875)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v877)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v879)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v880)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v881)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v882)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v884)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v886)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v887)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v888)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v889)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v890)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v892)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v894)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v904)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v905)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v906)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v907)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v913)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v914)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v915)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v916)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v917)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v921)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v922)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v923)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v924)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v925)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v928)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v929)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v930)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v942)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1005)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1006)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1007)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1009)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1010)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1011)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1015)))
(declare-const goal39 Bool) (assert (= goal39 (<= v1015 v874)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1016)))
(declare-const goal41 Bool) (assert (= goal41 (<= v1016 v877)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1032)))
(declare-const goal43 Bool) (assert (= goal43 (<= v1032 v874)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1033)))
(declare-const goal45 Bool) (assert (= goal45 (<= v1033 v877)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1034)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1036)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
