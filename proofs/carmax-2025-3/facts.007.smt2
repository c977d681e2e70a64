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
(declare-const v75_state_b Real)
(declare-const v79_state_c Real)
(declare-const v83_state_d Real)
(declare-const v94 Real)
(define-fun v104 () Bool (<= 741518.0 v94)) ; b.matured
(define-fun v106 () Bool (<= 741547.0 v94)) ; c.matured
(define-fun v108 () Bool (<= 741945.0 v94)) ; d.matured
(declare-const v122 Real) ; successor_servicer.due
(declare-const v125 Real) ; successor_other_costs.due
(declare-const v131 Real) ; asset_reviewer.due
(declare-const v134 Real) ; trustees.due
(declare-const v207 Real) ; c.interest.due
(declare-const v217 Real) ; d.interest.due
(declare-const v299 Real) ; paid to successor_servicer at clause 2
(declare-const v300 Real) (assert (= v300 (- v122 v299))) ; successor_servicer still owed after clause 2
(declare-const v305 Real) ; paid to asset_reviewer at clause 2
(declare-const v306 Real) (assert (= v306 (- v131 v305))) ; asset_reviewer still owed after clause 2
(declare-const v575 Real) ; class_a
(declare-const v576 Real) ; pool
(declare-const v591 Real) ; due at clause 4
(declare-const v627 Real) ; available after clause 5
(declare-const v631 Real) ; reserve after clause 5
(declare-const v642 Real) (assert (= v642 (+ v575 v75_state_b))) ; through_b
(declare-const v643 Real) (assert (= v643 (- v642 v576)))
(declare-const v645 Real) (assert (= v645 (ite v104 v642 v643)))
(declare-const v646 Real) (assert (= v646 (- v645 v591)))
(declare-const v647 Real) (assert (and (>= v647 v646) (>= v647 0.0) (or (<= v647 v646) (<= v647 0.0)))) ; due at clause 6
(declare-const v650 Real) (assert (= v650 (+ v627 v631)))
(declare-const v652 Real) (assert (and (<= v652 v647) (<= v652 v650) (or (>= v652 v647) (>= v652 v650)))) ; paid to principal at clause 6
(declare-const v653 Real) ; principal after clause 6
(declare-const v654 Real) (assert (and (<= v654 v652) (<= v654 v627) (or (>= v654 v652) (>= v654 v627))))
(declare-const v655 Real) (assert (= v655 (- v652 v654)))
(declare-const v656 Real) (assert (= v656 (- v627 v654))) ; available after clause 6
(declare-const v660 Real) (assert (= v660 (- v631 v655))) ; reserve after clause 6
(declare-const v672 Real) (assert (= v672 (+ v656 v660)))
(declare-const v677 Real) (assert (and (<= v677 v207) (<= v677 v672) (or (>= v677 v207) (>= v677 v672)))) ; paid to c.interest at clause 7
(declare-const v683 Real) (assert (and (<= v683 v677) (<= v683 v656) (or (>= v683 v677) (>= v683 v656))))
(declare-const v684 Real) (assert (= v684 (- v677 v683)))
(declare-const v685 Real) (assert (= v685 (- v656 v683))) ; available after clause 7
(declare-const v689 Real) (assert (= v689 (- v660 v684))) ; reserve after clause 7
(declare-const v700 Real) (assert (= v700 (+ v642 v79_state_c))) ; through_c
(declare-const v701 Real) (assert (= v701 (- v700 v576)))
(declare-const v703 Real) (assert (= v703 (ite v106 v700 v701)))
(declare-const v704 Real) (assert (= v704 (- v703 v591)))
(declare-const v705 Real) (assert (= v705 (- v704 v647)))
(declare-const v706 Real) (assert (and (>= v706 v705) (>= v706 0.0) (or (<= v706 v705) (<= v706 0.0)))) ; due at clause 8
(declare-const v709 Real) (assert (= v709 (+ v685 v689)))
(declare-const v711 Real) (assert (and (<= v711 v706) (<= v711 v709) (or (>= v711 v706) (>= v711 v709)))) ; paid to principal at clause 8
(declare-const v712 Real) (assert (= v712 (+ v653 v711))) ; principal after clause 8
(declare-const v713 Real) (assert (and (<= v713 v711) (<= v713 v685) (or (>= v713 v711) (>= v713 v685))))
(declare-const v714 Real) (assert (= v714 (- v711 v713)))
(declare-const v715 Real) (assert (= v715 (- v685 v713))) ; available after clause 8
(declare-const v719 Real) (assert (= v719 (- v689 v714))) ; reserve after clause 8
(declare-const v731 Real) (assert (= v731 (+ v715 v719)))
(declare-const v736 Real) (assert (and (<= v736 v217) (<= v736 v731) (or (>= v736 v217) (>= v736 v731)))) ; paid to d.interest at clause 9
(declare-const v742 Real) (assert (and (<= v742 v736) (<= v742 v715) (or (>= v742 v736) (>= v742 v715))))
(declare-const v743 Real) (assert (= v743 (- v736 v742)))
(declare-const v744 Real) (assert (= v744 (- v715 v742))) ; available after clause 9
(declare-const v748 Real) (assert (= v748 (- v719 v743))) ; reserve after clause 9
(declare-const v759 Real) (assert (= v759 (+ v700 v83_state_d))) ; notes
(declare-const v760 Real) (assert (= v760 (- v759 v576)))
(declare-const v762 Real) (assert (= v762 (ite v108 v759 v760)))
(declare-const v763 Real) (assert (= v763 (- v762 v591)))
(declare-const v764 Real) (assert (= v764 (- v763 v647)))
(declare-const v765 Real) (assert (= v765 (- v764 v706)))
(declare-const v766 Real) (assert (and (>= v766 v765) (>= v766 0.0) (or (<= v766 v765) (<= v766 0.0)))) ; due at clause 10
(declare-const v769 Real) (assert (= v769 (+ v744 v748)))
(declare-const v771 Real) (assert (and (<= v771 v766) (<= v771 v769) (or (>= v771 v766) (>= v771 v769)))) ; paid to principal at clause 10
(declare-const v772 Real) (assert (= v772 (+ v712 v771))) ; principal after clause 10
(declare-const v773 Real) (assert (and (<= v773 v771) (<= v773 v744) (or (>= v773 v771) (>= v773 v744))))
(declare-const v774 Real) (assert (= v774 (- v771 v773)))
(declare-const v775 Real) (assert (= v775 (- v744 v773))) ; available after clause 10
(declare-const v779 Real) (assert (= v779 (- v748 v774))) ; reserve after clause 10
(declare-const v791 Real)
(declare-const v792 Real) (assert (and (>= v792 v791) (>= v792 0.0) (or (<= v792 v791) (<= v792 0.0)))) ; due at clause 11
(declare-const v795 Real) (assert (and (<= v795 v792) (<= v795 v775) (or (>= v795 v792) (>= v795 v775)))) ; paid to reserve at clause 11
(declare-const v796 Real) (assert (= v796 (+ v779 v795))) ; reserve after clause 11
(declare-const v798 Real) (assert (= v798 (- v775 v795))) ; available after clause 11
(declare-const v810 Real) (assert (= v810 (+ v759 (/ 364324733.0 50.0))))
(declare-const v811 Real) (assert (= v811 (- v810 v576)))
(declare-const v812 Real) (assert (and (<= v812 v759) (<= v812 v811) (or (>= v812 v759) (>= v812 v811))))
(declare-const v813 Real) (assert (= v813 (+ v591 v647)))
(declare-const v814 Real) (assert (= v814 (+ v813 v706)))
(declare-const v815 Real) (assert (= v815 (+ v814 v766))) ; parity_principal
(declare-const v816 Real) (assert (= v816 (- v812 v815)))
(declare-const v817 Real) (assert (and (>= v817 v816) (>= v817 0.0) (or (<= v817 v816) (<= v817 0.0)))) ; due at clause 12
(declare-const v821 Real) (assert (and (<= v821 v817) (<= v821 v798) (or (>= v821 v817) (>= v821 v798)))) ; paid to principal at clause 12
(declare-const v822 Real) (assert (= v822 (+ v772 v821))) ; principal after clause 12
(declare-const v823 Real) (assert (= v823 (- v798 v821))) ; available after clause 12
(declare-const v827 Real) (assert (= v827 (- v817 v821)))
(declare-const v835 Real) (assert (= v835 (+ v300 v306)))
(declare-const v836 Real) (assert (= v836 (+ v835 v125)))
(declare-const v837 Real) (assert (= v837 (+ v836 v134))) ; due at clause 13
(declare-const v838 Real) (assert (and (<= v838 v837) (<= v838 v823) (or (>= v838 v837) (>= v838 v823)))) ; paid at clause 13
(declare-const v844 Real)
(declare-const v845 Real)
(declare-const v846 Real)
(declare-const v847 Real)
; What is known of products, splits and rounding.
(assert (shares_sum_4 v838 v844 v845 v846 v847 v300 v306 v125 v134))
(assert (pro_rata_share v844 v300 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v845 v306 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v846 v125 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v847 v134 v838 (+ v300 v306 v125 v134)))
; What is given.
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v94))
(assert (<= 0.0 v122))
(assert (<= 0.0 v125))
(assert (<= 0.0 v131))
(assert (<= 0.0 v134))
(assert (<= 0.0 v207))
(assert (<= 0.0 v217))
(assert (<= 0.0 v299))
(assert (<= 0.0 v300))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= 0.0 v575))
(assert (<= 0.0 v576))
(assert (<= 0.0 v591))
(assert (<= 0.0 v627))
(assert (<= 0.0 v631))
(assert (<= 0.0 v642))
(assert (<= 0.0 v647))
(assert (<= 0.0 v650))
(assert (<= 0.0 v652))
(assert (<= 0.0 v653))
(assert (<= 0.0 v654))
(assert (<= 0.0 v655))
(assert (<= 0.0 v656))
(assert (<= 0.0 v660))
(assert (<= 0.0 v672))
(assert (<= 0.0 v677))
(assert (<= 0.0 v683))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v684)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v685)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v689)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v700)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v706)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v709)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v711)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v712)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v713)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v714)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v715)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v719)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v731)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v736)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v742)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v743)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v744)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v748)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v759)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v766)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v769)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v771)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v772)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v773)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v774)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v775)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v779)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v792)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v795)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v796)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v798)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v810)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v813)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v814)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v815)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v817)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v821)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v822)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v823)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v827)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v835)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v836)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v837)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v838)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v844)))
(declare-const goal45 Bool) (assert (= goal45 (<= v844 v300)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v845)))
(declare-const goal47 Bool) (assert (= goal47 (<= v845 v306)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
