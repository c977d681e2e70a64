; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v190 Real) ; class_a
(declare-const v191 Real) ; through_b
(declare-const v192 Real) ; through_c
(declare-const v249 Real) ; due at clause 3
(declare-const v258 Real) ; b.interest.due
(declare-const v268 Real) ; c.interest.due
(declare-const v278 Real) ; d.interest.due
(declare-const v298 Real) ; successor_servicer.due
(declare-const v309 Real) ; asset_reviewer.due
(declare-const v374 Real) ; pool
(declare-const v378 Real) ; available after clause definition of Reserve Account Draw Amount
(declare-const v380 Real) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v395 Real)
(declare-const v400 Real)
(declare-const v421 Real)
(declare-const v422 Real)
(declare-const v423 Real)
(declare-const v424 Real) (assert (and (<= v424 v298) (<= v424 v423) (or (>= v424 v298) (>= v424 v423)))) ; paid to successor_servicer at clause 2
(declare-const v427 Real) (assert (= v427 (- v421 v424)))
(declare-const v428 Real) (assert (= v428 (- v400 v427)))
(declare-const v429 Real) (assert (and (<= v429 v395) (<= v429 v422) (or (>= v429 v395) (>= v429 v422))))
(declare-const v430 Real) (assert (and (<= v430 v309) (<= v430 v429) (or (>= v430 v309) (>= v430 v429)))) ; paid to asset_reviewer at clause 2
(declare-const v433 Real) (assert (= v433 (- v422 v430)))
(declare-const v434 Real) (assert (= v434 (- v428 v433))) ; paid at clause 2
(declare-const v435 Real) (assert (and (<= v435 v434) (<= v435 v378) (or (>= v435 v434) (>= v435 v378))))
(declare-const v436 Real) (assert (= v436 (- v434 v435)))
(declare-const v437 Real) (assert (= v437 (- v378 v435))) ; available after clause 2
(declare-const v441 Real) (assert (= v441 (- v380 v436))) ; reserve after clause 2
(declare-const v459 Real) (assert (= v459 (+ v437 v441)))
(declare-const v480 Real) (assert (and (<= v480 v249) (<= v480 v459) (or (>= v480 v249) (>= v480 v459)))) ; paid at clause 3
(declare-const v657 Real) (assert (and (<= v657 v480) (<= v657 v437) (or (>= v657 v480) (>= v657 v437))))
(declare-const v658 Real) (assert (= v658 (- v480 v657)))
(declare-const v659 Real) (assert (= v659 (- v437 v657))) ; available after clause 3
(declare-const v663 Real) (assert (= v663 (- v441 v658))) ; reserve after clause 3
(declare-const v693 Real) (assert (= v693 (- v190 v374)))
(declare-const v694 Real) (assert (and (>= v694 v693) (>= v694 0.0) (or (<= v694 v693) (<= v694 0.0)))) ; priority_amount
(declare-const v697 Real) (assert (= v697 (+ v659 v663)))
(declare-const v698 Real) (assert (and (<= v698 v694) (<= v698 v697) (or (>= v698 v694) (>= v698 v697)))) ; paid to principal at clause 4
(declare-const v699 Real) (assert (and (<= v699 v698) (<= v699 v659) (or (>= v699 v698) (>= v699 v659))))
(declare-const v700 Real) (assert (= v700 (- v698 v699)))
(declare-const v701 Real) (assert (= v701 (- v659 v699))) ; available after clause 4
(declare-const v705 Real) (assert (= v705 (- v663 v700))) ; reserve after clause 4
(declare-const v717 Real) (assert (= v717 (+ v701 v705)))
(declare-const v722 Real) (assert (and (<= v722 v258) (<= v722 v717) (or (>= v722 v258) (>= v722 v717)))) ; paid to b.interest at clause 5
(declare-const v728 Real) (assert (and (<= v728 v722) (<= v728 v701) (or (>= v728 v722) (>= v728 v701))))
(declare-const v729 Real) (assert (= v729 (- v722 v728)))
(declare-const v730 Real) (assert (= v730 (- v701 v728))) ; available after clause 5
(declare-const v734 Real) (assert (= v734 (- v705 v729))) ; reserve after clause 5
(declare-const v745 Real) (assert (= v745 (- v191 v374)))
(declare-const v746 Real) (assert (= v746 (- v745 v694)))
(declare-const v747 Real) (assert (and (>= v747 v746) (>= v747 0.0) (or (<= v747 v746) (<= v747 0.0)))) ; secondary_amount
(declare-const v750 Real) (assert (= v750 (+ v730 v734)))
(declare-const v752 Real) (assert (and (<= v752 v747) (<= v752 v750) (or (>= v752 v747) (>= v752 v750)))) ; paid to principal at clause 6
(declare-const v753 Real) (assert (= v753 (+ v698 v752))) ; principal after clause 6
(declare-const v754 Real) (assert (and (<= v754 v752) (<= v754 v730) (or (>= v754 v752) (>= v754 v730))))
(declare-const v755 Real) (assert (= v755 (- v752 v754)))
(declare-const v756 Real) (assert (= v756 (- v730 v754))) ; available after clause 6
(declare-const v760 Real) (assert (= v760 (- v734 v755))) ; reserve after clause 6
(declare-const v772 Real) (assert (= v772 (+ v756 v760)))
(declare-const v777 Real) (assert (and (<= v777 v268) (<= v777 v772) (or (>= v777 v268) (>= v777 v772)))) ; paid to c.interest at clause 7
(declare-const v783 Real) (assert (and (<= v783 v777) (<= v783 v756) (or (>= v783 v777) (>= v783 v756))))
(declare-const v784 Real) (assert (= v784 (- v777 v783)))
(declare-const v785 Real) (assert (= v785 (- v756 v783))) ; available after clause 7
(declare-const v789 Real) (assert (= v789 (- v760 v784))) ; reserve after clause 7
(declare-const v800 Real) (assert (= v800 (- v192 v374)))
(declare-const v801 Real) (assert (= v801 (- v800 v694)))
(declare-const v802 Real) (assert (= v802 (- v801 v747)))
(declare-const v803 Real) (assert (and (>= v803 v802) (>= v803 0.0) (or (<= v803 v802) (<= v803 0.0)))) ; tertiary_amount
(declare-const v806 Real) (assert (= v806 (+ v785 v789)))
(declare-const v808 Real) (assert (and (<= v808 v803) (<= v808 v806) (or (>= v808 v803) (>= v808 v806)))) ; paid to principal at clause 8
(declare-const v809 Real) (assert (= v809 (+ v753 v808))) ; principal after clause 8
(declare-const v810 Real) (assert (and (<= v810 v808) (<= v810 v785) (or (>= v810 v808) (>= v810 v785))))
(declare-const v811 Real) (assert (= v811 (- v808 v810)))
(declare-const v812 Real) (assert (= v812 (- v785 v810))) ; available after clause 8
(declare-const v816 Real) (assert (= v816 (- v789 v811))) ; reserve after clause 8
(declare-const v828 Real) (assert (= v828 (+ v812 v816)))
(declare-const v833 Real) (assert (and (<= v833 v278) (<= v833 v828) (or (>= v833 v278) (>= v833 v828)))) ; paid to d.interest at clause 9
(declare-const v839 Real) (assert (and (<= v839 v833) (<= v839 v812) (or (>= v839 v833) (>= v839 v812))))
(declare-const v840 Real) (assert (= v840 (- v833 v839)))
(declare-const v841 Real) (assert (= v841 (- v812 v839))) ; available after clause 9
(declare-const v845 Real) (assert (= v845 (- v816 v840))) ; reserve after clause 9
(declare-const v859 Real)
(declare-const v860 Real) (assert (and (>= v860 v859) (>= v860 0.0) (or (<= v860 v859) (<= v860 0.0)))) ; quaternary_amount
(declare-const v863 Real) (assert (= v863 (+ v841 v845)))
(declare-const v865 Real) (assert (and (<= v865 v860) (<= v865 v863) (or (>= v865 v860) (>= v865 v863)))) ; paid to principal at clause 10
; What is given.
(assert (<= 0.0 v190))
(assert (<= 0.0 v191))
(assert (<= 0.0 v192))
(assert (<= 0.0 v249))
(assert (<= 0.0 v258))
(assert (<= 0.0 v268))
(assert (<= 0.0 v278))
(assert (<= 0.0 v298))
(assert (<= 0.0 v309))
(assert (<= 0.0 v374))
(assert (<= 0.0 v378))
(assert (<= 0.0 v380))
(assert (<= 0.0 v395))
(assert (<= 0.0 v400))
(assert (<= 0.0 v421))
(assert (<= 0.0 v422))
(assert (<= 0.0 v423))
(assert (<= 0.0 v424))
(assert (<= 0.0 v427))
(assert (<= v427 0.0))
(assert (<= 0.0 v428))
(assert (<= 0.0 v429))
(assert (<= 0.0 v430))
(assert (<= 0.0 v433))
(assert (<= v433 0.0))
(assert (<= 0.0 v434))
(assert (<= 0.0 v435))
(assert (<= 0.0 v436))
(assert (<= 0.0 v437))
(assert (<= 0.0 v441))
(assert (<= 0.0 v459))
(assert (<= 0.0 v480))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v657)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v658)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v659)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v663)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v694)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v697)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v698)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v699)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v700)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v701)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v705)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v717)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v722)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v728)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v729)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v730)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v734)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v747)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v750)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v752)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v753)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v754)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v755)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v756)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v760)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v772)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v777)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v783)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v784)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v785)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v789)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v803)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v806)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v808)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v809)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v810)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v811)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v812)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v816)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v828)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v833)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v839)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v840)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v841)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v845)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v860)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v863)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v865)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
