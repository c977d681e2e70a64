; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v74_state_a1 Real)
(declare-const v78_state_a2a Real)
(declare-const v82_state_a2b Real)
(declare-const v86_state_a3 Real)
(declare-const v90_state_a4 Real)
(declare-const v128 Real) ; class_a
(declare-const v129 Real) ; through_b
(declare-const v130 Real) ; through_c
(declare-const v196 Real) ; b.interest.due
(declare-const v206 Real) ; c.interest.due
(declare-const v216 Real) ; d.interest.due
(declare-const v252 Real)
(define-fun v254 () Bool (<= 739812.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740574.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741273.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741457.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741518.0 v252)) ; b.matured
(define-fun v264 () Bool (<= 741547.0 v252)) ; c.matured
(declare-const v327 Real) ; pool
(declare-const v612 Real) ; available after clause 3
(declare-const v616 Real) ; reserve after clause 3
(declare-const v646 Real) (assert (= v646 (- v128 v327)))
(declare-const v648 Real) (assert (= v648 (ite v254 v74_state_a1 0.0)))
(declare-const v650 Real) (assert (= v650 (ite v256 v78_state_a2a 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v648 v650)))
(declare-const v652 Real) (assert (= v652 (ite v256 v82_state_a2b 0.0)))
(declare-const v653 Real) (assert (= v653 (+ v651 v652)))
(declare-const v655 Real) (assert (= v655 (ite v258 v86_state_a3 0.0)))
(declare-const v656 Real) (assert (= v656 (+ v653 v655)))
(declare-const v658 Real) (assert (= v658 (ite v260 v90_state_a4 0.0)))
(declare-const v659 Real) (assert (= v659 (+ v656 v658))) ; class_a_matured
(declare-const v660 Real) (assert (and (>= v660 v646) (>= v660 v659) (or (<= v660 v646) (<= v660 v659)))) ; priority_amount
(declare-const v663 Real) (assert (= v663 (+ v612 v616)))
(declare-const v664 Real) (assert (and (<= v664 v660) (<= v664 v663) (or (>= v664 v660) (>= v664 v663)))) ; paid to principal at clause 4
(declare-const v665 Real) (assert (and (<= v665 v664) (<= v665 v612) (or (>= v665 v664) (>= v665 v612))))
(declare-const v666 Real) (assert (= v666 (- v664 v665)))
(declare-const v667 Real) (assert (= v667 (- v612 v665))) ; available after clause 4
(declare-const v671 Real) (assert (= v671 (- v616 v666))) ; reserve after clause 4
(declare-const v683 Real) (assert (= v683 (+ v667 v671)))
(declare-const v688 Real) (assert (and (<= v688 v196) (<= v688 v683) (or (>= v688 v196) (>= v688 v683)))) ; paid to b.interest at clause 5
(declare-const v694 Real) (assert (and (<= v694 v688) (<= v694 v667) (or (>= v694 v688) (>= v694 v667))))
(declare-const v695 Real) (assert (= v695 (- v688 v694)))
(declare-const v696 Real) (assert (= v696 (- v667 v694))) ; available after clause 5
(declare-const v700 Real) (assert (= v700 (- v671 v695))) ; reserve after clause 5
(declare-const v711 Real) (assert (= v711 (- v129 v327)))
(declare-const v713 Real) (assert (= v713 (ite v262 v129 v711)))
(declare-const v714 Real) (assert (= v714 (- v713 v660)))
(declare-const v715 Real) (assert (and (>= v715 v714) (>= v715 0.0) (or (<= v715 v714) (<= v715 0.0)))) ; secondary_amount
(declare-const v718 Real) (assert (= v718 (+ v696 v700)))
(declare-const v720 Real) (assert (and (<= v720 v715) (<= v720 v718) (or (>= v720 v715) (>= v720 v718)))) ; paid to principal at clause 6
(declare-const v721 Real) (assert (= v721 (+ v664 v720))) ; principal after clause 6
(declare-const v722 Real) (assert (and (<= v722 v720) (<= v722 v696) (or (>= v722 v720) (>= v722 v696))))
(declare-const v723 Real) (assert (= v723 (- v720 v722)))
(declare-const v724 Real) (assert (= v724 (- v696 v722))) ; available after clause 6
(declare-const v728 Real) (assert (= v728 (- v700 v723))) ; reserve after clause 6
(declare-const v740 Real) (assert (= v740 (+ v724 v728)))
(declare-const v745 Real) (assert (and (<= v745 v206) (<= v745 v740) (or (>= v745 v206) (>= v745 v740)))) ; paid to c.interest at clause 7
(declare-const v751 Real) (assert (and (<= v751 v745) (<= v751 v724) (or (>= v751 v745) (>= v751 v724))))
(declare-const v752 Real) (assert (= v752 (- v745 v751)))
(declare-const v753 Real) (assert (= v753 (- v724 v751))) ; available after clause 7
(declare-const v757 Real) (assert (= v757 (- v728 v752))) ; reserve after clause 7
(declare-const v768 Real) (assert (= v768 (- v130 v327)))
(declare-const v770 Real) (assert (= v770 (ite v264 v130 v768)))
(declare-const v771 Real) (assert (= v771 (- v770 v660)))
(declare-const v772 Real) (assert (= v772 (- v771 v715)))
(declare-const v773 Real) (assert (and (>= v773 v772) (>= v773 0.0) (or (<= v773 v772) (<= v773 0.0)))) ; tertiary_amount
(declare-const v776 Real) (assert (= v776 (+ v753 v757)))
(declare-const v778 Real) (assert (and (<= v778 v773) (<= v778 v776) (or (>= v778 v773) (>= v778 v776)))) ; paid to principal at clause 8
(declare-const v779 Real) (assert (= v779 (+ v721 v778))) ; principal after clause 8
(declare-const v780 Real) (assert (and (<= v780 v778) (<= v780 v753) (or (>= v780 v778) (>= v780 v753))))
(declare-const v781 Real) (assert (= v781 (- v778 v780)))
(declare-const v782 Real) (assert (= v782 (- v753 v780))) ; available after clause 8
(declare-const v786 Real) (assert (= v786 (- v757 v781))) ; reserve after clause 8
(declare-const v798 Real) (assert (= v798 (+ v782 v786)))
(declare-const v803 Real) (assert (and (<= v803 v216) (<= v803 v798) (or (>= v803 v216) (>= v803 v798)))) ; paid to d.interest at clause 9
(declare-const v809 Real) (assert (and (<= v809 v803) (<= v809 v782) (or (>= v809 v803) (>= v809 v782))))
(declare-const v810 Real) (assert (= v810 (- v803 v809)))
(declare-const v811 Real) (assert (= v811 (- v782 v809))) ; available after clause 9
(declare-const v815 Real) (assert (= v815 (- v786 v810))) ; reserve after clause 9
(declare-const v831 Real)
(declare-const v832 Real) (assert (and (>= v832 v831) (>= v832 0.0) (or (<= v832 v831) (<= v832 0.0)))) ; quaternary_amount
(declare-const v835 Real) (assert (= v835 (+ v811 v815)))
(declare-const v837 Real) (assert (and (<= v837 v832) (<= v837 v835) (or (>= v837 v832) (>= v837 v835)))) ; paid to principal at clause 10
; What is given.
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v128))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v196))
(assert (<= 0.0 v206))
(assert (<= 0.0 v216))
(assert (<= 0.0 v252))
(assert (<= 0.0 v327))
(assert (<= 0.0 v612))
(assert (<= 0.0 v616))
(assert (<= 0.0 v648))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v652))
(assert (<= 0.0 v653))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v655)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v656)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v658)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v659)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v660)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v663)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v664)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v665)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v666)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v667)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v671)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v683)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v688)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v694)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v695)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v696)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v700)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v715)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v718)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v720)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v721)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v722)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v723)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v724)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v728)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v740)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v745)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v751)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v752)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v753)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v757)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v773)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v776)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v778)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v779)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v780)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v781)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v782)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v786)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v798)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v803)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v809)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v810)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v811)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v815)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v832)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v835)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v837)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
