; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v21_input_proceeds Real)
(declare-const v22_input_temporary_income Real)
(declare-const v24_input_liquidation_due Real)
(declare-const v34_state_creditors_arrears Real)
(declare-const v36_state_a Real)
(declare-const v37_state_a_interest_arrears Real)
(declare-const v42_state_b Real)
(declare-const v43_state_b_interest_arrears Real)
(declare-const v48_state_c Real)
(declare-const v49_state_c_interest_arrears Real)
(declare-const v71_state_a_interest_paid_before Real)
(declare-const v81 Real) ; a.interest.accrued
(declare-const v88 Real) ; b.interest.accrued
(declare-const v95 Real) ; c.interest.accrued
(declare-const v107 Real) ; due at step 1
(declare-const v111 Real)
(declare-const v120 Real) ; due at step 2
(declare-const v124 Real)
(declare-const v135 Real) ; due at step 3
(declare-const v139 Real)
(declare-const v146 Real) (assert (= v146 (+ v21_input_proceeds v22_input_temporary_income)))
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(define-fun v1437 () Bool (<= 0.0 v22_input_temporary_income))
(define-fun v1439 () Bool (<= 0.0 v24_input_liquidation_due))
(declare-const v1443 Real) (assert (= v1443 (+ v24_input_liquidation_due v34_state_creditors_arrears))) ; creditors.due
(declare-const v1445 Real) (assert (= v1445 (+ v81 v37_state_a_interest_arrears))) ; a.interest.due
(declare-const v1447 Real) (assert (= v1447 (+ v88 v43_state_b_interest_arrears))) ; b.interest.due
(declare-const v1449 Real) (assert (= v1449 (+ v95 v49_state_c_interest_arrears))) ; c.interest.due
(declare-const v1451 Real) (assert (and (<= v1451 v107) (<= v1451 v111) (or (>= v1451 v107) (>= v1451 v111)))) ; paid to called at step 1
(declare-const v1452 Real) (assert (= v1452 (+ v36_state_a v1451))) ; due at clause 14.3.1
(declare-const v1456 Real) (assert (and (<= v1456 v120) (<= v1456 v124) (or (>= v1456 v120) (>= v1456 v124)))) ; paid to called at step 2
(declare-const v1457 Real) (assert (= v1457 (+ v42_state_b v1456))) ; due at clause 14.3.1
(declare-const v1458 Real) (assert (= v1458 (+ v1451 v1456))) ; called after step 2
(declare-const v1462 Real) (assert (and (<= v1462 v135) (<= v1462 v139) (or (>= v1462 v135) (>= v1462 v139)))) ; paid to called at step 3
(declare-const v1463 Real) (assert (= v1463 (+ v48_state_c v1462))) ; due at clause 14.3.1
(declare-const v1464 Real) (assert (= v1464 (+ v1458 v1462))) ; called after step 3
(declare-const v1468 Real) (assert (and (<= v1468 v1443) (<= v1468 v146) (or (>= v1468 v1443) (>= v1468 v146)))) ; paid to creditors at clause 18.3.2.1
(declare-const v1469 Real) (assert (= v1469 (- v1443 v1468))) ; creditors still owed after clause 18.3.2.1
(declare-const v1470 Real) (assert (and (<= v1470 v1468) (<= v1470 v21_input_proceeds) (or (>= v1470 v1468) (>= v1470 v21_input_proceeds))))
(declare-const v1471 Real) (assert (= v1471 (- v1468 v1470)))
(declare-const v1472 Real) (assert (= v1472 (- v21_input_proceeds v1470))) ; distributable after clause 18.3.2.1
(declare-const v1474 Real) (assert (= v1474 (- v22_input_temporary_income v1471))) ; income after clause 18.3.2.1
(declare-const v1477 Real) (assert (= v1477 (* (/ 1.0 2.0) v1474))) ; paid to a_income at clause 14.2
(declare-const v1478 Real) (assert (= v1478 (* (/ 3.0 10.0) v1474))) ; paid to b_income at clause 14.2
(declare-const v1479 Real) (assert (= v1479 (* (/ 9.0 50.0) v1474))) ; paid to c_income at clause 14.2
(declare-const v1480 Real) (assert (= v1480 (* (/ 1.0 50.0) v1474))) ; paid to affiliate at clause 14.2
(declare-const v1491 Real) (assert (= v1491 (* (/ 1.0 2.0) v1472))) ; paid to a_pot at clause 14.3
(declare-const v1492 Real) (assert (= v1492 (* (/ 3.0 10.0) v1472))) ; paid to b_pot at clause 14.3
(declare-const v1493 Real) (assert (= v1493 (* (/ 9.0 50.0) v1472))) ; paid to c_pot at clause 14.3
(declare-const v1494 Real) (assert (= v1494 (* (/ 1.0 50.0) v1472))) ; paid to affiliate at clause 14.3
(declare-const v1497 Real) (assert (= v1497 (+ v1480 v1494)))
(declare-const v1506 Real) (assert (and (<= v1506 v1452) (<= v1506 v1491) (or (>= v1506 v1452) (>= v1506 v1491)))) ; paid to a.principal at clause 14.3.1
(declare-const v1507 Real) (assert (= v1507 (- v1452 v1506))) ; a.principal still owed after clause 14.3.1
(declare-const v1508 Real) (assert (= v1508 (- v1491 v1506))) ; a_pot after clause 14.3.1
(declare-const v1516 Real) (assert (and (<= v1516 v1445) (<= v1516 v1508) (or (>= v1516 v1445) (>= v1516 v1508)))) ; paid to a.interest at clause 14.3.2
(declare-const v1517 Real) (assert (= v1517 (+ v1506 v1516)))
(declare-const v1520 Real) (assert (= v1520 (- v1445 v1516))) ; a.interest still owed after clause 14.3.2
(declare-const v1523 Real) (assert (= v1523 (- v1508 v1516))) ; a_pot after clause 14.3.2
(declare-const v1526 Real) (assert (= v1526 (+ v71_state_a_interest_paid_before v1516)))
(declare-const v1527 Real) (assert (= v1527 (* (/ 1.0 5.0) v1526)))
(declare-const v1528 Real) (assert (= v1528 (* (/ 5.0 3.0) v1527)))
(declare-const v1529 Real)
(declare-const v1530 Real) (assert (and (>= v1530 v1529) (>= v1530 0.0) (or (<= v1530 v1529) (<= v1530 0.0))))
(declare-const v1535 Real) (assert (and (<= v1535 v1530) (<= v1535 v1523) (or (>= v1535 v1530) (>= v1535 v1523))))
(declare-const v1536 Real) (assert (= v1536 (* (/ 4.0 5.0) v1535))) ; paid to a_carry at clause 14.3.3
(declare-const v1537 Real) (assert (= v1537 (* (/ 1.0 5.0) v1535))) ; paid to a_profit at clause 14.3.3
(declare-const v1538 Real) (assert (= v1538 (+ v1536 v1537))) ; paid at clause 14.3.3
(declare-const v1539 Real) (assert (= v1539 (- v1523 v1538))) ; a_pot after clause 14.3.3
(declare-const v1545 Real) (assert (= v1545 (* (/ 1.0 5.0) v1539))) ; paid to a_carry at clause 14.3.4
(declare-const v1546 Real) (assert (= v1546 (* (/ 4.0 5.0) v1539))) ; paid to a_profit at clause 14.3.4
(declare-const v1547 Real) (assert (= v1547 (+ v1536 v1545))) ; a_carry after clause 14.3.4
(declare-const v1548 Real) (assert (= v1548 (+ v1537 v1546)))
(declare-const v1555 Real) (assert (= v1555 (* (/ 3.0 10.0) v1547))) ; due at clause 14.7.2
; What is given.
(assert v1436)
(assert v1437)
(assert v1439)
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v36_state_a))
(assert (<= 0.0 v37_state_a_interest_arrears))
(assert (<= 0.0 v42_state_b))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v48_state_c))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v21_input_proceeds))
(assert (<= 0.0 v22_input_temporary_income))
(assert (<= 0.0 v24_input_liquidation_due))
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v36_state_a))
(assert (<= 0.0 v37_state_a_interest_arrears))
(assert (<= 0.0 v42_state_b))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v48_state_c))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v81))
(assert (<= 0.0 v88))
(assert (<= 0.0 v95))
(assert (<= 0.0 v107))
(assert (<= 0.0 v111))
(assert (<= 0.0 v120))
(assert (<= 0.0 v124))
(assert (<= 0.0 v135))
(assert (<= 0.0 v139))
(assert (<= 0.0 v146))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1443)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1445)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1447)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1449)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1451)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1452)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1456)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1457)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1458)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1462)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1463)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1464)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1468)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1469)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1470)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1471)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1472)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1474)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1477)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1478)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1479)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1480)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1491)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1492)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1493)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1494)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1497)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1506)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1507)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1508)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1516)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1517)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1520)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1523)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1526)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1527)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1528)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1530)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1535)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1536)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1537)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1538)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1539)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1545)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1546)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1547)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1548)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1555)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
