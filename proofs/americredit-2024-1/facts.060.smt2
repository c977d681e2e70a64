; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v95_state_c Real)
(declare-const v99_state_d Real)
(declare-const v124 Real)
(define-fun v132 () Bool (<= 740881.0 v124)) ; b.matured
(define-fun v134 () Bool (<= 741154.0 v124)) ; c.matured
(define-fun v136 () Bool (<= 741185.0 v124)) ; d.matured
(declare-const v228 Real) ; c.interest.due
(declare-const v237 Real) ; d.interest.due
(declare-const v676 Real) ; pool
(declare-const v718 Real) ; principal after clause 5
(declare-const v750 Real) ; available after clause 6
(declare-const v754 Real) ; reserve after clause 6
(declare-const v765 Real) ; through_b
(declare-const v766 Real)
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
(declare-const v825 Real) (assert (and (<= v825 v228) (<= v825 v820) (or (>= v825 v228) (>= v825 v820)))) ; paid to c.interest at clause 9
(declare-const v831 Real) (assert (and (<= v831 v825) (<= v831 v804) (or (>= v831 v825) (>= v831 v804))))
(declare-const v832 Real) (assert (= v832 (- v825 v831)))
(declare-const v833 Real) (assert (= v833 (- v804 v831))) ; available after clause 9
(declare-const v837 Real) (assert (= v837 (- v808 v832))) ; reserve after clause 9
(declare-const v848 Real) (assert (= v848 (+ v765 v95_state_c))) ; through_c
(declare-const v849 Real) (assert (= v849 (- v848 v801)))
(declare-const v850 Real) (assert (= v850 (- v849 v676)))
(declare-const v851 Real) (assert (and (>= v851 v850) (>= v851 0.0) (or (<= v851 v850) (<= v851 0.0)))) ; due at clause 10
(declare-const v854 Real) (assert (= v854 (+ v833 v837)))
(declare-const v856 Real) (assert (and (<= v856 v851) (<= v856 v854) (or (>= v856 v851) (>= v856 v854)))) ; paid to principal at clause 10
(declare-const v857 Real) (assert (= v857 (+ v801 v856))) ; principal after clause 10
(declare-const v858 Real) (assert (and (<= v858 v856) (<= v858 v833) (or (>= v858 v856) (>= v858 v833))))
(declare-const v859 Real) (assert (= v859 (- v856 v858)))
(declare-const v860 Real) (assert (= v860 (- v833 v858))) ; available after clause 10
(declare-const v864 Real) (assert (= v864 (- v837 v859))) ; reserve after clause 10
(declare-const v876 Real) (assert (= v876 (- v848 v857)))
(declare-const v878 Real) (assert (= v878 (ite v134 v876 0.0))) ; due at clause 11
(declare-const v881 Real) (assert (= v881 (+ v860 v864)))
(declare-const v883 Real) (assert (and (<= v883 v878) (<= v883 v881) (or (>= v883 v878) (>= v883 v881)))) ; paid to principal at clause 11
(declare-const v884 Real) (assert (= v884 (+ v857 v883))) ; principal after clause 11
(declare-const v885 Real) (assert (and (<= v885 v883) (<= v885 v860) (or (>= v885 v883) (>= v885 v860))))
(declare-const v886 Real) (assert (= v886 (- v883 v885)))
(declare-const v887 Real) (assert (= v887 (- v860 v885))) ; available after clause 11
(declare-const v891 Real) (assert (= v891 (- v864 v886))) ; reserve after clause 11
(declare-const v903 Real) (assert (= v903 (+ v887 v891)))
(declare-const v908 Real) (assert (and (<= v908 v237) (<= v908 v903) (or (>= v908 v237) (>= v908 v903)))) ; paid to d.interest at clause 12
(declare-const v914 Real) (assert (and (<= v914 v908) (<= v914 v887) (or (>= v914 v908) (>= v914 v887))))
(declare-const v915 Real) (assert (= v915 (- v908 v914)))
(declare-const v916 Real) (assert (= v916 (- v887 v914))) ; available after clause 12
(declare-const v920 Real) (assert (= v920 (- v891 v915))) ; reserve after clause 12
(declare-const v931 Real) (assert (= v931 (+ v848 v99_state_d))) ; through_d
(declare-const v932 Real) (assert (= v932 (- v931 v884)))
(declare-const v933 Real) (assert (= v933 (- v932 v676)))
(declare-const v934 Real) (assert (and (>= v934 v933) (>= v934 0.0) (or (<= v934 v933) (<= v934 0.0)))) ; due at clause 13
(declare-const v937 Real) (assert (= v937 (+ v916 v920)))
(declare-const v939 Real) (assert (and (<= v939 v934) (<= v939 v937) (or (>= v939 v934) (>= v939 v937)))) ; paid to principal at clause 13
(declare-const v940 Real) (assert (= v940 (+ v884 v939))) ; principal after clause 13
(declare-const v941 Real) (assert (and (<= v941 v939) (<= v941 v916) (or (>= v941 v939) (>= v941 v916))))
(declare-const v942 Real) (assert (= v942 (- v939 v941)))
(declare-const v943 Real) (assert (= v943 (- v916 v941))) ; available after clause 13
(declare-const v947 Real) (assert (= v947 (- v920 v942))) ; reserve after clause 13
(declare-const v959 Real) (assert (= v959 (- v931 v940)))
(declare-const v961 Real) (assert (= v961 (ite v136 v959 0.0))) ; due at clause 14
(declare-const v964 Real) (assert (= v964 (+ v943 v947)))
(declare-const v966 Real) (assert (and (<= v966 v961) (<= v966 v964) (or (>= v966 v961) (>= v966 v964)))) ; paid to principal at clause 14
(declare-const v967 Real) (assert (= v967 (+ v940 v966))) ; principal after clause 14
(declare-const v968 Real) (assert (and (<= v968 v966) (<= v968 v943) (or (>= v968 v966) (>= v968 v943))))
(declare-const v969 Real) (assert (= v969 (- v966 v968)))
(declare-const v970 Real) (assert (= v970 (- v943 v968))) ; available after clause 14
; What is given.
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v124))
(assert (<= 0.0 v228))
(assert (<= 0.0 v237))
(assert (<= 0.0 v676))
(assert (<= 0.0 v718))
(assert (<= 0.0 v750))
(assert (<= 0.0 v754))
(assert (<= 0.0 v765))
(assert (<= 0.0 v766))
(assert (<= 0.0 v768))
(assert (<= 0.0 v771))
(assert (<= 0.0 v773))
(assert (<= 0.0 v774))
(assert (<= 0.0 v775))
(assert (<= 0.0 v776))
(assert (<= 0.0 v777))
(assert (<= 0.0 v781))
(assert (<= 0.0 v793))
(assert (<= 0.0 v795))
(assert (<= 0.0 v798))
(assert (<= 0.0 v800))
(assert (<= 0.0 v801))
(assert (<= 0.0 v802))
(assert (<= 0.0 v803))
(assert (<= 0.0 v804))
(assert (<= 0.0 v808))
(assert (<= 0.0 v820))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v825)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v831)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v832)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v833)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v837)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v848)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v849)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v851)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v854)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v856)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v857)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v858)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v859)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v860)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v864)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v876)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v878)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v881)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v883)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v884)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v885)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v886)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v887)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v891)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v903)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v908)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v914)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v915)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v916)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v920)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v931)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v932)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v934)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v937)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v939)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v940)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v941)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v942)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v943)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v947)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v959)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v961)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v964)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v966)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v967)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v968)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v969)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v970)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
