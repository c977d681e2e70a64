; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The values.
(declare-const v42_input_pool_end Real)
(declare-const v75_state_a1 Real)
(declare-const v79_state_a2a Real)
(declare-const v83_state_a2b Real)
(declare-const v87_state_a3 Real)
(declare-const v91_state_b Real)
(declare-const v124 Real)
(define-fun v126 () Bool (<= 739420.0 v124)) ; a1.matured
(define-fun v128 () Bool (<= 740395.0 v124)) ; a2a.matured
(define-fun v130 () Bool (<= 740730.0 v124)) ; a3.matured
(define-fun v132 () Bool (<= 740881.0 v124)) ; b.matured
(declare-const v170 Real) ; owner_trustee.due
(declare-const v173 Real) ; asset_reviewer.due
(declare-const v182 Real) ; a1.interest.due
(declare-const v191 Real) ; a2a.interest.due
(declare-const v201 Real) ; a2b.interest.due
(declare-const v210 Real) ; a3.interest.due
(declare-const v219 Real) ; b.interest.due
(declare-const v336 Real) ; available after clause 1
(declare-const v339 Real) ; reserve after clause 1
(declare-const v367 Real)
(declare-const v372 Real)
(declare-const v378 Real)
(declare-const v446 Real)
(declare-const v447 Real)
(declare-const v452 Real)
(declare-const v453 Real) (assert (= v453 (- v378 v452)))
(declare-const v454 Real) (assert (and (<= v454 v367) (<= v454 v446) (or (>= v454 v367) (>= v454 v446))))
(declare-const v455 Real) (assert (and (<= v455 v170) (<= v455 v454) (or (>= v455 v170) (>= v455 v454)))) ; paid to owner_trustee at clause 2
(declare-const v458 Real) (assert (= v458 (- v446 v455)))
(declare-const v459 Real) (assert (= v459 (- v453 v458)))
(declare-const v460 Real) (assert (and (<= v460 v372) (<= v460 v447) (or (>= v460 v372) (>= v460 v447))))
(declare-const v461 Real) (assert (and (<= v461 v173) (<= v461 v460) (or (>= v461 v173) (>= v461 v460)))) ; paid to asset_reviewer at clause 2
(declare-const v464 Real) (assert (= v464 (- v447 v461)))
(declare-const v465 Real) (assert (= v465 (- v459 v464))) ; paid at clause 2
(declare-const v466 Real) (assert (and (<= v466 v465) (<= v466 v336) (or (>= v466 v465) (>= v466 v336))))
(declare-const v467 Real) (assert (= v467 (- v465 v466)))
(declare-const v468 Real) (assert (= v468 (- v336 v466))) ; available after clause 2
(declare-const v472 Real) (assert (= v472 (- v339 v467))) ; reserve after clause 2
(declare-const v494 Real) (assert (= v494 (+ v468 v472)))
(declare-const v511 Real) (assert (= v511 (+ v182 v191)))
(declare-const v512 Real) (assert (= v512 (+ v511 v201)))
(declare-const v513 Real) (assert (= v513 (+ v512 v210))) ; due at clause 3
(declare-const v514 Real) (assert (and (<= v514 v513) (<= v514 v494) (or (>= v514 v513) (>= v514 v494)))) ; paid at clause 3
(declare-const v641 Real) (assert (and (<= v641 v514) (<= v641 v468) (or (>= v641 v514) (>= v641 v468))))
(declare-const v642 Real) (assert (= v642 (- v514 v641)))
(declare-const v643 Real) (assert (= v643 (- v468 v641))) ; available after clause 3
(declare-const v647 Real) (assert (= v647 (- v472 v642))) ; reserve after clause 3
(declare-const v673 Real) (assert (= v673 (+ v75_state_a1 v79_state_a2a)))
(declare-const v674 Real) (assert (= v674 (+ v673 v83_state_a2b)))
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v676 Real) ; pool
(declare-const v677 Real) (assert (= v677 (- v675 v676)))
(declare-const v678 Real) (assert (and (>= v678 v677) (>= v678 0.0) (or (<= v678 v677) (<= v678 0.0)))) ; due at clause 4
(declare-const v681 Real) (assert (= v681 (+ v643 v647)))
(declare-const v682 Real) (assert (and (<= v682 v678) (<= v682 v681) (or (>= v682 v678) (>= v682 v681)))) ; paid to principal at clause 4
(declare-const v683 Real) (assert (and (<= v683 v682) (<= v683 v643) (or (>= v683 v682) (>= v683 v643))))
(declare-const v684 Real) (assert (= v684 (- v682 v683)))
(declare-const v685 Real) (assert (= v685 (- v643 v683))) ; available after clause 4
(declare-const v689 Real) (assert (= v689 (- v647 v684))) ; reserve after clause 4
(declare-const v702 Real) (assert (= v702 (ite v126 v75_state_a1 0.0)))
(declare-const v704 Real) (assert (= v704 (ite v128 v79_state_a2a 0.0)))
(declare-const v705 Real) (assert (= v705 (+ v702 v704)))
(declare-const v706 Real) (assert (= v706 (ite v128 v83_state_a2b 0.0)))
(declare-const v707 Real) (assert (= v707 (+ v705 v706)))
(declare-const v709 Real) (assert (= v709 (ite v130 v87_state_a3 0.0)))
(declare-const v710 Real) (assert (= v710 (+ v707 v709))) ; class_a_matured
(declare-const v711 Real) (assert (= v711 (- v710 v682)))
(declare-const v712 Real) (assert (and (>= v712 v711) (>= v712 0.0) (or (<= v712 v711) (<= v712 0.0)))) ; due at clause 5
(declare-const v715 Real) (assert (= v715 (+ v685 v689)))
(declare-const v717 Real) (assert (and (<= v717 v712) (<= v717 v715) (or (>= v717 v712) (>= v717 v715)))) ; paid to principal at clause 5
(declare-const v718 Real) (assert (= v718 (+ v682 v717))) ; principal after clause 5
(declare-const v719 Real) (assert (and (<= v719 v717) (<= v719 v685) (or (>= v719 v717) (>= v719 v685))))
(declare-const v720 Real) (assert (= v720 (- v717 v719)))
(declare-const v721 Real) (assert (= v721 (- v685 v719))) ; available after clause 5
(declare-const v725 Real) (assert (= v725 (- v689 v720))) ; reserve after clause 5
(declare-const v737 Real) (assert (= v737 (+ v721 v725)))
(declare-const v742 Real) (assert (and (<= v742 v219) (<= v742 v737) (or (>= v742 v219) (>= v742 v737)))) ; paid to b.interest at clause 6
(declare-const v748 Real) (assert (and (<= v748 v742) (<= v748 v721) (or (>= v748 v742) (>= v748 v721))))
(declare-const v749 Real) (assert (= v749 (- v742 v748)))
(declare-const v750 Real) (assert (= v750 (- v721 v748))) ; available after clause 6
(declare-const v754 Real) (assert (= v754 (- v725 v749))) ; reserve after clause 6
(declare-const v765 Real) (assert (= v765 (+ v675 v91_state_b))) ; through_b
(declare-const v766 Real) (assert (= v766 (- v765 v718)))
(declare-const v767 Real) (assert (= v767 (- v766 v676)))
(declare-const v768 Real) (assert (and (>= v768 v767) (>= v768 0.0) (or (<= v768 v767) (<= v768 0.0)))) ; due at clause 7
(declare-const v771 Real) (assert (= v771 (+ v750 v754)))
(declare-const v773 Real) (assert (and (<= v773 v768) (<= v773 v771) (or (>= v773 v768) (>= v773 v771)))) ; paid to principal at clause 7
(declare-const v774 Real) (assert (= v774 (+ v718 v773))) ; principal after clause 7
(declare-const v775 Real) (assert (and (<= v775 v773) (<= v775 v750) (or (>= v775 v773) (>= v775 v750))))
(declare-const v776 Real) (assert (= v776 (- v773 v775)))
(declare-const v777 Real) (assert (= v777 (- v750 v775))) ; available after clause 7
(declare-const v781 Real) (assert (= v781 (- v754 v776))) ; reserve after clause 7
(declare-const v793 Real) (assert (= v793 (- v765 v774)))
(declare-const v795 Real) (assert (= v795 (ite v132 v793 0.0))) ; due at clause 8
(declare-const v798 Real) (assert (= v798 (+ v777 v781)))
(declare-const v800 Real) (assert (and (<= v800 v795) (<= v800 v798) (or (>= v800 v795) (>= v800 v798)))) ; paid to principal at clause 8
(declare-const v801 Real) (assert (= v801 (+ v774 v800))) ; principal after clause 8
(declare-const v802 Real) (assert (and (<= v802 v800) (<= v802 v777) (or (>= v802 v800) (>= v802 v777))))
(declare-const v803 Real) (assert (= v803 (- v800 v802)))
(declare-const v804 Real) (assert (= v804 (- v777 v802))) ; available after clause 8
(declare-const v808 Real) (assert (= v808 (- v781 v803))) ; reserve after clause 8
(declare-const v820 Real) (assert (= v820 (+ v804 v808)))
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v676 v42_input_pool_end))
; What is given.
(assert v3107)
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v42_input_pool_end))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v124))
(assert (<= 0.0 v170))
(assert (<= 0.0 v173))
(assert (<= 0.0 v182))
(assert (<= 0.0 v191))
(assert (<= 0.0 v201))
(assert (<= 0.0 v210))
(assert (<= 0.0 v219))
(assert (<= 0.0 v336))
(assert (<= 0.0 v339))
(assert (<= 0.0 v367))
(assert (<= 0.0 v372))
(assert (<= 0.0 v378))
(assert (<= 0.0 v446))
(assert (<= 0.0 v447))
(assert (<= 0.0 v452))
(assert (<= v452 0.0))
(assert (<= 0.0 v453))
(assert (<= 0.0 v454))
(assert (<= 0.0 v455))
(assert (<= 0.0 v458))
(assert (<= v458 0.0))
(assert (<= 0.0 v459))
(assert (<= 0.0 v460))
(assert (<= 0.0 v461))
(assert (<= 0.0 v464))
(assert (<= v464 0.0))
(assert (<= 0.0 v465))
(assert (<= 0.0 v466))
(assert (<= 0.0 v467))
(assert (<= 0.0 v468))
(assert (<= 0.0 v472))
(assert (<= 0.0 v494))
(assert (<= 0.0 v511))
(assert (<= 0.0 v512))
(assert (<= 0.0 v513))
(assert (<= 0.0 v514))
(assert (<= 0.0 v641))
(assert (<= 0.0 v642))
(assert (<= 0.0 v643))
(assert (<= 0.0 v647))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v676))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v678)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v681)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v682)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v683)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v684)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v685)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v689)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v702)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v704)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v705)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v706)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v707)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v709)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v710)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v712)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v715)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v717)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v718)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v719)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v720)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v721)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v725)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v737)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v742)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v748)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v749)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v750)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v754)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v765)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v766)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v768)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v771)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v773)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v774)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v775)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v776)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v777)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v781)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v793)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v795)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v798)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v800)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v801)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v802)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v803)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v804)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v808)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v820)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
