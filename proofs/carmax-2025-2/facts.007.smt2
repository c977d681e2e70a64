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
(define-fun v254 () Bool (<= 739751.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740545.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741151.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741396.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741457.0 v252)) ; c.matured
(declare-const v325 Real) ; pool
(declare-const v610 Real) ; available after clause 3
(declare-const v614 Real) ; reserve after clause 3
(declare-const v644 Real) (assert (= v644 (- v128 v325)))
(declare-const v646 Real) (assert (= v646 (ite v254 v74_state_a1 0.0)))
(declare-const v648 Real) (assert (= v648 (ite v256 v78_state_a2a 0.0)))
(declare-const v649 Real) (assert (= v649 (+ v646 v648)))
(declare-const v650 Real) (assert (= v650 (ite v256 v82_state_a2b 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v649 v650)))
(declare-const v653 Real) (assert (= v653 (ite v258 v86_state_a3 0.0)))
(declare-const v654 Real) (assert (= v654 (+ v651 v653)))
(declare-const v656 Real) (assert (= v656 (ite v260 v90_state_a4 0.0)))
(declare-const v657 Real) (assert (= v657 (+ v654 v656))) ; class_a_matured
(declare-const v658 Real) (assert (and (>= v658 v644) (>= v658 v657) (or (<= v658 v644) (<= v658 v657)))) ; priority_amount
(declare-const v661 Real) (assert (= v661 (+ v610 v614)))
(declare-const v662 Real) (assert (and (<= v662 v658) (<= v662 v661) (or (>= v662 v658) (>= v662 v661)))) ; paid to principal at clause 4
(declare-const v663 Real) (assert (and (<= v663 v662) (<= v663 v610) (or (>= v663 v662) (>= v663 v610))))
(declare-const v664 Real) (assert (= v664 (- v662 v663)))
(declare-const v665 Real) (assert (= v665 (- v610 v663))) ; available after clause 4
(declare-const v669 Real) (assert (= v669 (- v614 v664))) ; reserve after clause 4
(declare-const v681 Real) (assert (= v681 (+ v665 v669)))
(declare-const v686 Real) (assert (and (<= v686 v196) (<= v686 v681) (or (>= v686 v196) (>= v686 v681)))) ; paid to b.interest at clause 5
(declare-const v692 Real) (assert (and (<= v692 v686) (<= v692 v665) (or (>= v692 v686) (>= v692 v665))))
(declare-const v693 Real) (assert (= v693 (- v686 v692)))
(declare-const v694 Real) (assert (= v694 (- v665 v692))) ; available after clause 5
(declare-const v698 Real) (assert (= v698 (- v669 v693))) ; reserve after clause 5
(declare-const v709 Real) (assert (= v709 (- v129 v325)))
(declare-const v710 Real) (assert (= v710 (ite v260 v129 v709)))
(declare-const v711 Real) (assert (= v711 (- v710 v658)))
(declare-const v712 Real) (assert (and (>= v712 v711) (>= v712 0.0) (or (<= v712 v711) (<= v712 0.0)))) ; secondary_amount
(declare-const v715 Real) (assert (= v715 (+ v694 v698)))
(declare-const v717 Real) (assert (and (<= v717 v712) (<= v717 v715) (or (>= v717 v712) (>= v717 v715)))) ; paid to principal at clause 6
(declare-const v718 Real) (assert (= v718 (+ v662 v717))) ; principal after clause 6
(declare-const v719 Real) (assert (and (<= v719 v717) (<= v719 v694) (or (>= v719 v717) (>= v719 v694))))
(declare-const v720 Real) (assert (= v720 (- v717 v719)))
(declare-const v721 Real) (assert (= v721 (- v694 v719))) ; available after clause 6
(declare-const v725 Real) (assert (= v725 (- v698 v720))) ; reserve after clause 6
(declare-const v737 Real) (assert (= v737 (+ v721 v725)))
(declare-const v742 Real) (assert (and (<= v742 v206) (<= v742 v737) (or (>= v742 v206) (>= v742 v737)))) ; paid to c.interest at clause 7
(declare-const v748 Real) (assert (and (<= v748 v742) (<= v748 v721) (or (>= v748 v742) (>= v748 v721))))
(declare-const v749 Real) (assert (= v749 (- v742 v748)))
(declare-const v750 Real) (assert (= v750 (- v721 v748))) ; available after clause 7
(declare-const v754 Real) (assert (= v754 (- v725 v749))) ; reserve after clause 7
(declare-const v765 Real) (assert (= v765 (- v130 v325)))
(declare-const v767 Real) (assert (= v767 (ite v262 v130 v765)))
(declare-const v768 Real) (assert (= v768 (- v767 v658)))
(declare-const v769 Real) (assert (= v769 (- v768 v712)))
(declare-const v770 Real) (assert (and (>= v770 v769) (>= v770 0.0) (or (<= v770 v769) (<= v770 0.0)))) ; tertiary_amount
(declare-const v773 Real) (assert (= v773 (+ v750 v754)))
(declare-const v775 Real) (assert (and (<= v775 v770) (<= v775 v773) (or (>= v775 v770) (>= v775 v773)))) ; paid to principal at clause 8
(declare-const v776 Real) (assert (= v776 (+ v718 v775))) ; principal after clause 8
(declare-const v777 Real) (assert (and (<= v777 v775) (<= v777 v750) (or (>= v777 v775) (>= v777 v750))))
(declare-const v778 Real) (assert (= v778 (- v775 v777)))
(declare-const v779 Real) (assert (= v779 (- v750 v777))) ; available after clause 8
(declare-const v783 Real) (assert (= v783 (- v754 v778))) ; reserve after clause 8
(declare-const v795 Real) (assert (= v795 (+ v779 v783)))
(declare-const v800 Real) (assert (and (<= v800 v216) (<= v800 v795) (or (>= v800 v216) (>= v800 v795)))) ; paid to d.interest at clause 9
(declare-const v806 Real) (assert (and (<= v806 v800) (<= v806 v779) (or (>= v806 v800) (>= v806 v779))))
(declare-const v807 Real) (assert (= v807 (- v800 v806)))
(declare-const v808 Real) (assert (= v808 (- v779 v806))) ; available after clause 9
(declare-const v812 Real) (assert (= v812 (- v783 v807))) ; reserve after clause 9
(declare-const v828 Real)
(declare-const v829 Real) (assert (and (>= v829 v828) (>= v829 0.0) (or (<= v829 v828) (<= v829 0.0)))) ; quaternary_amount
(declare-const v832 Real) (assert (= v832 (+ v808 v812)))
(declare-const v834 Real) (assert (and (<= v834 v829) (<= v834 v832) (or (>= v834 v829) (>= v834 v832)))) ; paid to principal at clause 10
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
(assert (<= 0.0 v325))
(assert (<= 0.0 v610))
(assert (<= 0.0 v614))
(assert (<= 0.0 v646))
(assert (<= 0.0 v648))
(assert (<= 0.0 v649))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v653)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v654)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v656)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v657)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v658)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v661)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v662)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v663)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v664)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v665)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v669)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v681)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v686)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v692)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v693)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v694)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v698)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v712)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v715)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v717)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v718)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v719)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v720)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v721)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v725)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v737)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v742)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v748)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v749)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v750)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v754)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v770)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v773)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v775)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v776)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v777)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v778)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v779)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v783)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v795)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v800)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v806)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v807)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v808)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v812)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v829)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v832)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v834)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
