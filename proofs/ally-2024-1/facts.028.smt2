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
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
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
(declare-const v94_state_accelerated Bool)
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v2897 Real) ; a1.interest.due
(declare-const v2899 Real) ; a2.interest.due
(declare-const v2901 Real) ; a3.interest.due
(declare-const v2903 Real) ; a4.interest.due
(declare-const v2905 Real) ; b.interest.due
(declare-const v2907 Real) ; c.interest.due
(declare-const v2909 Real) ; d.interest.due
(declare-const v3156 Real) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v3351 Real) ; a1.principal still owed after clause Payments of Principal (first)
(declare-const v3548 Real)
(declare-const v3549 Real)
(declare-const v3550 Real)
(declare-const v3557 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 5
(declare-const v3560 Real) (assert (= v3560 (- v2897 v3557))) ; a1.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v3563 Real) (assert (and (<= v3563 v2899) (<= v3563 v3548) (or (>= v3563 v2899) (>= v3563 v3548)))) ; paid to a2.interest at clause Payments of Interest, paragraph 5
(declare-const v3566 Real) (assert (= v3566 (- v2899 v3563))) ; a2.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v3569 Real) (assert (= v3569 (+ v3557 v3563)))
(declare-const v3570 Real) (assert (and (<= v3570 v2901) (<= v3570 v3549) (or (>= v3570 v2901) (>= v3570 v3549)))) ; paid to a3.interest at clause Payments of Interest, paragraph 5
(declare-const v3573 Real) (assert (= v3573 (- v2901 v3570))) ; a3.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v3576 Real) (assert (= v3576 (+ v3569 v3570)))
(declare-const v3577 Real) (assert (and (<= v3577 v2903) (<= v3577 v3550) (or (>= v3577 v2903) (>= v3577 v3550)))) ; paid to a4.interest at clause Payments of Interest, paragraph 5
(declare-const v3580 Real) (assert (= v3580 (- v2903 v3577))) ; a4.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v3583 Real) (assert (= v3583 (+ v3576 v3577))) ; paid at clause Payments of Interest, paragraph 5
(declare-const v3584 Real) (assert (= v3584 (- v3156 v3583))) ; note_account after clause Payments of Interest, paragraph 5
(declare-const v3635 Real) (assert (= v3635 (+ v3560 v3566)))
(declare-const v3636 Real) (assert (= v3636 (+ v3635 v3573)))
(declare-const v3637 Real) (assert (= v3637 (+ v3636 v3580)))
(declare-const v3652 Real) (assert (and (<= v3652 v3637) (<= v3652 v3584) (or (>= v3652 v3637) (>= v3652 v3584))))
(declare-const v3658 Real) ; paid to a1.interest at clause Priorities for Applications, paragraph 2
(declare-const v3659 Real) ; paid to a2.interest at clause Priorities for Applications, paragraph 2
(declare-const v3660 Real) ; paid to a3.interest at clause Priorities for Applications, paragraph 2
(declare-const v3661 Real) ; paid to a4.interest at clause Priorities for Applications, paragraph 2
(declare-const v3665 Real) (assert (= v3665 (- v3560 v3658))) ; a1.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3673 Real) (assert (= v3673 (- v3566 v3659))) ; a2.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3681 Real) (assert (= v3681 (- v3573 v3660))) ; a3.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3689 Real) (assert (= v3689 (- v3580 v3661))) ; a4.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3694 Real) (assert (= v3694 (- v3584 v3652)))
(declare-const v3695 Real) (assert (and (<= v3695 v66_state_a1) (<= v3695 v3694) (or (>= v3695 v66_state_a1) (>= v3695 v3694)))) ; paid to a1.principal at clause Priorities for Applications, paragraph 2
(declare-const v3697 Real) (assert (= v3697 (- v66_state_a1 v3695))) ; a1.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3698 Real) (assert (= v3698 (- v3694 v3695)))
(declare-const v3699 Real) (assert (and (<= v3699 v70_state_a2) (<= v3699 v3698) (or (>= v3699 v70_state_a2) (>= v3699 v3698)))) ; paid to a2.principal at clause Priorities for Applications, paragraph 2
(declare-const v3701 Real) (assert (= v3701 (- v70_state_a2 v3699))) ; a2.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3702 Real) (assert (= v3702 (- v3698 v3699)))
(declare-const v3703 Real) (assert (and (<= v3703 v74_state_a3) (<= v3703 v3702) (or (>= v3703 v74_state_a3) (>= v3703 v3702)))) ; paid to a3.principal at clause Priorities for Applications, paragraph 2
(declare-const v3705 Real) (assert (= v3705 (- v74_state_a3 v3703))) ; a3.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3706 Real) (assert (= v3706 (- v3702 v3703)))
(declare-const v3707 Real) (assert (and (<= v3707 v78_state_a4) (<= v3707 v3706) (or (>= v3707 v78_state_a4) (>= v3707 v3706)))) ; paid to a4.principal at clause Priorities for Applications, paragraph 2
(declare-const v3709 Real) (assert (= v3709 (- v78_state_a4 v3707))) ; a4.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3711 Real) (assert (= v3711 (+ v3695 v3699)))
(declare-const v3712 Real) (assert (= v3712 (+ v3711 v3703)))
(declare-const v3713 Real) (assert (= v3713 (+ v3712 v3707)))
(declare-const v3714 Real) (assert (= v3714 (- v3694 v3713)))
(declare-const v3715 Real) (assert (and (<= v3715 v2905) (<= v3715 v3714) (or (>= v3715 v2905) (>= v3715 v3714)))) ; paid to b.interest at clause Priorities for Applications, paragraph 2
(declare-const v3718 Real) (assert (= v3718 (- v2905 v3715))) ; b.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3721 Real) (assert (= v3721 (- v3714 v3715)))
(declare-const v3722 Real) (assert (and (<= v3722 v82_state_b) (<= v3722 v3721) (or (>= v3722 v82_state_b) (>= v3722 v3721)))) ; paid to b.principal at clause Priorities for Applications, paragraph 2
(declare-const v3724 Real) (assert (= v3724 (- v82_state_b v3722))) ; b.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3725 Real) (assert (= v3725 (- v3721 v3722)))
(declare-const v3726 Real) (assert (and (<= v3726 v2907) (<= v3726 v3725) (or (>= v3726 v2907) (>= v3726 v3725)))) ; paid to c.interest at clause Priorities for Applications, paragraph 2
(declare-const v3729 Real) (assert (= v3729 (- v2907 v3726))) ; c.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3732 Real) (assert (= v3732 (- v3725 v3726)))
(declare-const v3733 Real) (assert (and (<= v3733 v86_state_c) (<= v3733 v3732) (or (>= v3733 v86_state_c) (>= v3733 v3732)))) ; paid to c.principal at clause Priorities for Applications, paragraph 2
(declare-const v3735 Real) (assert (= v3735 (- v86_state_c v3733))) ; c.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3736 Real) (assert (= v3736 (- v3732 v3733)))
(declare-const v3737 Real) (assert (and (<= v3737 v2909) (<= v3737 v3736) (or (>= v3737 v2909) (>= v3737 v3736)))) ; paid to d.interest at clause Priorities for Applications, paragraph 2
(declare-const v3740 Real) (assert (= v3740 (- v2909 v3737))) ; d.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3743 Real) (assert (= v3743 (- v3736 v3737)))
(declare-const v3744 Real) (assert (and (<= v3744 v90_state_d) (<= v3744 v3743) (or (>= v3744 v90_state_d) (>= v3744 v3743)))) ; paid to d.principal at clause Priorities for Applications, paragraph 2
(declare-const v3746 Real) (assert (= v3746 (- v90_state_d v3744))) ; d.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3813 Real) (assert (= v3813 (ite v101 v3697 v3351)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v3652 v3658 v3659 v3660 v3661 v3560 v3566 v3573 v3580))
(assert (pro_rata_share v3658 v3560 v3652 (+ v3560 v3566 v3573 v3580)))
(assert (pro_rata_share v3659 v3566 v3652 (+ v3560 v3566 v3573 v3580)))
(assert (pro_rata_share v3660 v3573 v3652 (+ v3560 v3566 v3573 v3580)))
(assert (pro_rata_share v3661 v3580 v3652 (+ v3560 v3566 v3573 v3580)))
; What is given.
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
(assert (or v94_state_accelerated (not v94_state_accelerated)))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v2897))
(assert (<= 0.0 v2899))
(assert (<= 0.0 v2901))
(assert (<= 0.0 v2903))
(assert (<= 0.0 v2905))
(assert (<= 0.0 v2907))
(assert (<= 0.0 v2909))
(assert (<= 0.0 v3156))
(assert (<= 0.0 v3351))
(assert (<= 0.0 v3548))
(assert (<= 0.0 v3549))
(assert (<= 0.0 v3550))
(assert (<= 0.0 v3557))
(assert (<= 0.0 v3560))
(assert (<= 0.0 v3563))
(assert (<= 0.0 v3566))
(assert (<= 0.0 v3569))
(assert (<= 0.0 v3570))
(assert (<= 0.0 v3573))
(assert (<= 0.0 v3576))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3577)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3580)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3583)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3635)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3636)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3637)))
(declare-const goal6 Bool) (assert (= goal6 (<= v3658 v3560)))
(declare-const goal7 Bool) (assert (= goal7 (<= v3659 v3566)))
(declare-const goal8 Bool) (assert (= goal8 (<= v3660 v3573)))
(declare-const goal9 Bool) (assert (= goal9 (<= v3661 v3580)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3665)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3673)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3681)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3689)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3694)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3695)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3697)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3698)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3699)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3701)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3702)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3703)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3705)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3706)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3707)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3709)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3711)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3712)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3713)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3714)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3715)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3718)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3721)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3722)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3724)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3725)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3726)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3729)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3732)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3733)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3735)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3736)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3737)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3740)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3743)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3744)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3746)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3813)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
