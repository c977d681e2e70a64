; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v6_calendar_scheduled_date Real)
(define-fun v8 () Bool (<= 729754.0 v6_calendar_scheduled_date))
(declare-const v9_last_scheduled_date Real)
(define-fun v10 () Bool (<= v9_last_scheduled_date v6_calendar_scheduled_date))
(declare-const v38_input_event_of_default Bool)
(declare-const v39_input_acceleration_notice Bool)
(declare-const v46_state_retention Real)
(declare-const v51_state_loan Real)
(declare-const v61_state_accelerated Bool)
(declare-const v66_state_overdue_principal Real)
(declare-const v67_state_maintenance_arrears Real)
(define-fun v94 () Bool (or v39_input_acceleration_notice v61_state_accelerated)) ; accelerated
(define-fun v96 () Bool (or v38_input_event_of_default v94)) ; in_default
(define-fun v128 () Bool (not v96))
(declare-const v270 Real) ; due at clause second
(define-fun v291 () Bool (<= 731580.0 v6_calendar_scheduled_date))
(declare-const v293 Real)
(declare-const v442 Real)
(declare-const v611 Real)
(declare-const v1310 Real) ; loan.interest.due
(declare-const v1312 Real) ; unsecured.due
(declare-const v1314 Real) ; indemnities.due
(declare-const v1321 Real) ; revenue after clause (b)(i)
(declare-const v1348 Real) ; due at clause (c)
(declare-const v1353 Real)
(declare-const v1356 Real) (assert (and (<= v1356 v1348) (<= v1356 v1353) (or (>= v1356 v1348) (>= v1356 v1353)))) ; paid to operating at clause (c)
(declare-const v1359 Real) (assert (and (<= v1359 v1356) (<= v1359 v1321) (or (>= v1359 v1356) (>= v1359 v1321))))
(declare-const v1360 Real) (assert (= v1360 (- v1356 v1359)))
(declare-const v1365 Real) (assert (and (<= v1365 v1360) (<= v1365 v46_state_retention) (or (>= v1365 v1360) (>= v1365 v46_state_retention))))
(declare-const v1367 Real) (assert (= v1367 (- v46_state_retention v1365))) ; retention after clause (c)
(declare-const v1372 Real) ; proceeds after clause (c)
(declare-const v1377 Real) ; maintenance_reserve after clause (c)
(declare-const v1383 Real) ; gas_reserve after clause (c)
(declare-const v1386 Real) ; debt_reserve after clause (c)
(declare-const v1416 Real) ; revenue after clause first
(declare-const v1430 Real) (assert (and (<= v1430 v270) (<= v1430 v1416) (or (>= v1430 v270) (>= v1430 v1416)))) ; paid to debt_payment at clause second
(declare-const v1431 Real) ; debt_payment after clause second
(declare-const v1433 Real) (assert (= v1433 (- v1416 v1430))) ; revenue after clause second
(declare-const v1437 Real) (assert (= v1437 (- v270 v1430)))
(declare-const v1442 Real) (assert (= v1442 (ite v128 v1437 0.0)))
(declare-const v1443 Real) (assert (= v1443 (+ v1314 v1310))) ; due at step 10
(declare-const v1444 Real) (assert (= v1444 (+ v66_state_overdue_principal v293)))
(declare-const v1445 Real) (assert (and (<= v1445 v1444) (<= v1445 v51_state_loan) (or (>= v1445 v1444) (>= v1445 v51_state_loan))))
(declare-const v1446 Real) (assert (= v1446 (ite v291 v51_state_loan v1445))) ; principal_due
(declare-const v1447 Real) (assert (= v1447 (+ v1443 v1446))) ; secured_due
(declare-const v1448 Real) (assert (= v1448 (+ v1447 v1312)))
(declare-const v1451 Real)
(declare-const v1452 Real) (assert (and (>= v1452 v1451) (>= v1452 0.0) (or (<= v1452 v1451) (<= v1452 0.0)))) ; due at clause 7.5
(declare-const v1453 Real) (assert (= v1453 (+ v1433 v1367)))
(declare-const v1456 Real) (assert (and (<= v1456 v1452) (<= v1456 v1453) (or (>= v1456 v1452) (>= v1456 v1453)))) ; paid to debt_payment at clause 7.5
(declare-const v1457 Real) (assert (= v1457 (+ v1431 v1456))) ; debt_payment after clause 7.5
(declare-const v1459 Real) (assert (and (<= v1459 v1456) (<= v1459 v1433) (or (>= v1459 v1456) (>= v1459 v1433))))
(declare-const v1460 Real) (assert (= v1460 (- v1456 v1459)))
(declare-const v1461 Real) (assert (= v1461 (- v1433 v1459))) ; revenue after clause 7.5
(declare-const v1465 Real) (assert (= v1465 (- v1367 v1460))) ; retention after clause 7.5
(declare-const v1479 Real)
(declare-const v1480 Real) (assert (and (>= v1480 v1479) (>= v1480 0.0) (or (<= v1480 v1479) (<= v1480 0.0)))) ; due at clause proviso 1
(declare-const v1483 Real) (assert (and (<= v1483 v1480) (<= v1483 v1386) (or (>= v1483 v1480) (>= v1483 v1386)))) ; paid to debt_payment at clause proviso 1
(declare-const v1484 Real) (assert (= v1484 (+ v1457 v1483))) ; debt_payment after clause proviso 1
(declare-const v1486 Real) (assert (= v1486 (- v1386 v1483))) ; debt_reserve after clause proviso 1
(declare-const v1496 Real)
(declare-const v1497 Real) (assert (and (>= v1497 v1496) (>= v1497 0.0) (or (<= v1497 v1496) (<= v1497 0.0)))) ; due at clause 7.5
(declare-const v1498 Real) (assert (= v1498 (+ v1383 v1372)))
(declare-const v1499 Real) (assert (= v1499 (+ v1498 v1377)))
(declare-const v1502 Real) (assert (and (<= v1502 v1497) (<= v1502 v1499) (or (>= v1502 v1497) (>= v1502 v1499)))) ; paid to debt_payment at clause 7.5
(declare-const v1503 Real) (assert (= v1503 (+ v1484 v1502))) ; debt_payment after clause 7.5
(declare-const v1505 Real) (assert (and (<= v1505 v1502) (<= v1505 v1383) (or (>= v1505 v1502) (>= v1505 v1383))))
(declare-const v1507 Real) (assert (= v1507 (- v1383 v1505))) ; gas_reserve after clause 7.5
(declare-const v1534 Real) (assert (and (<= v1534 v1314) (<= v1534 v1503) (or (>= v1534 v1314) (>= v1534 v1503)))) ; paid to indemnities at step 10
(declare-const v1535 Real) (assert (= v1535 (- v1314 v1534))) ; indemnities still owed after step 10
(declare-const v1536 Real) (assert (= v1536 (- v1503 v1534)))
(declare-const v1537 Real) (assert (and (<= v1537 v1310) (<= v1537 v1536) (or (>= v1537 v1310) (>= v1537 v1536)))) ; paid to loan.interest at step 10
(declare-const v1540 Real) (assert (= v1540 (- v1310 v1537))) ; loan.interest still owed after step 10
(declare-const v1544 Real) (assert (= v1544 (+ v1534 v1537))) ; paid at step 10
(declare-const v1545 Real) (assert (= v1545 (- v1503 v1544))) ; debt_payment after step 10
(declare-const v1566 Real) (assert (and (<= v1566 v1446) (<= v1566 v1545) (or (>= v1566 v1446) (>= v1566 v1545))))
(declare-const v1567 Real) (assert (and (<= v1567 v51_state_loan) (<= v1567 v1566) (or (>= v1567 v51_state_loan) (>= v1567 v1566)))) ; paid to loan.principal at step 11
(declare-const v1569 Real) (assert (= v1569 (- v51_state_loan v1567))) ; loan.principal still owed after step 11
(declare-const v1570 Real) (assert (= v1570 (- v1545 v1567))) ; debt_payment after step 11
(declare-const v1580 Real) (assert (and (<= v1580 v1312) (<= v1580 v1570) (or (>= v1580 v1312) (>= v1580 v1570)))) ; paid to unsecured at step 12
(declare-const v1581 Real) (assert (= v1581 (- v1312 v1580))) ; unsecured still owed after step 12
(declare-const v1591 Real) (assert (= v1591 (+ v442 v67_state_maintenance_arrears))) ; maintenance_deposit_due
(declare-const v1595 Real) (assert (and (<= v1595 v1591) (<= v1595 v1461) (or (>= v1595 v1591) (>= v1595 v1461)))) ; paid to maintenance_reserve at clause 7.6
(declare-const v1597 Real) (assert (= v1597 (- v1461 v1595))) ; revenue after clause 7.6
(declare-const v1601 Real) (assert (= v1601 (- v1591 v1595)))
(declare-const v1606 Real) (assert (= v1606 (ite v128 v1601 0.0)))
(declare-const v1607 Real) (assert (= v1607 (- v51_state_loan v1446)))
(declare-const v1608 Real) (assert (and (>= v1608 v1607) (>= v1608 0.0) (or (<= v1608 v1607) (<= v1608 0.0))))
(declare-const v1609 Real) (assert (and (<= v1609 v611) (<= v1609 v1608) (or (>= v1609 v611) (>= v1609 v1608))))
; What is given.
(assert v8)
(assert v10)
(assert (<= 0.0 v46_state_retention))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v66_state_overdue_principal))
(assert (<= 0.0 v67_state_maintenance_arrears))
(assert (<= 0.0 v6_calendar_scheduled_date))
(assert (<= 0.0 v46_state_retention))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v66_state_overdue_principal))
(assert (<= 0.0 v67_state_maintenance_arrears))
(assert (<= 0.0 v270))
(assert (<= 0.0 v293))
(assert (<= 0.0 v442))
(assert (<= 0.0 v611))
(assert (<= 0.0 v1310))
(assert (<= 0.0 v1312))
(assert (<= 0.0 v1314))
(assert (<= 0.0 v1321))
(assert (<= 0.0 v1348))
(assert (<= 0.0 v1353))
(assert (<= 0.0 v1356))
(assert (<= 0.0 v1359))
(assert (<= 0.0 v1360))
(assert (<= 0.0 v1365))
(assert (<= 0.0 v1367))
(assert (<= 0.0 v1372))
(assert (<= 0.0 v1377))
(assert (<= 0.0 v1383))
(assert (<= 0.0 v1386))
(assert (<= 0.0 v1416))
(assert (<= 0.0 v1430))
(assert (<= 0.0 v1431))
(assert (<= 0.0 v1433))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1437)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1442)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1443)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1444)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1445)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1446)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1447)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1448)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1452)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1453)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1456)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1457)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1459)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1460)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1461)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1465)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1480)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1483)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1484)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1486)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1497)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1498)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1499)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1502)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1503)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1505)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1507)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1534)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1535)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1536)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1537)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1540)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1544)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1545)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1566)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1567)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1569)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1570)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1580)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1581)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1591)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1595)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1597)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1601)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1606)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1607)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1608)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1609)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
