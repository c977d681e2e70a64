; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v21_input_proceeds Real)
(declare-const v26_input_final_distribution Bool)
(declare-const v32_state_c_escrow Real)
(declare-const v47_state_c_paid_before Real)
(declare-const v49_state_c_interest_arrears Real)
(declare-const v51_state_c_profit_paid_before Real)
(declare-const v57_state_b_escrow_ends Bool)
(declare-const v70_state_c_principal_paid_before Real)
(declare-const v72_state_b_interest_paid_before Real)
(declare-const v73_state_c_interest_paid_before Real)
(declare-const v95 Real) ; c.interest.accrued
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(declare-const v1449 Real) (assert (= v1449 (+ v95 v49_state_c_interest_arrears))) ; c.interest.due
(declare-const v1463 Real) ; due at clause 14.3.1
(declare-const v1470 Real)
(declare-const v1472 Real) (assert (= v1472 (- v21_input_proceeds v1470))) ; distributable after clause 18.3.2.1
(declare-const v1493 Real) (assert (= v1493 (* (/ 9.0 50.0) v1472))) ; paid to c_pot at clause 14.3
(declare-const v1754 Real)
(declare-const v1855 Real)
(declare-const v1858 Real)
(declare-const v1864 Real)
(declare-const v1868 Real)
(declare-const v1869 Real)
(declare-const v1870 Real) (assert (= v1870 (+ v1868 v1869))) ; b_received
(declare-const v1871 Real) (assert (= v1871 (+ v72_state_b_interest_paid_before v1864)))
(declare-const v1872 Real) (assert (= v1872 (+ v1858 v1871))) ; b_preferred
(declare-const v1873 Real) (assert (= v1873 (+ 30000000.0 v1872)))
(define-fun v1874 () Bool (<= v1873 v1870))
(define-fun v1875 () Bool (or v26_input_final_distribution v1874))
(define-fun v1876 () Bool (or v1875 v57_state_b_escrow_ends)) ; b_escrow_ends
(declare-const v1877 Real) (assert (= v1877 (ite v1876 v1855 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v1878 Real) (assert (= v1878 (+ v1754 v1877)))
(declare-const v1887 Real) (assert (and (<= v1887 v1463) (<= v1887 v1493) (or (>= v1887 v1463) (>= v1887 v1493)))) ; paid to c.principal at clause 14.3.1
(declare-const v1888 Real) (assert (= v1888 (- v1463 v1887))) ; c.principal still owed after clause 14.3.1
(declare-const v1889 Real) (assert (= v1889 (- v1493 v1887))) ; c_pot after clause 14.3.1
(declare-const v1897 Real) (assert (and (<= v1897 v1449) (<= v1897 v1889) (or (>= v1897 v1449) (>= v1897 v1889)))) ; paid to c.interest at clause 14.3.2
(declare-const v1898 Real) (assert (= v1898 (+ v1887 v1897)))
(declare-const v1901 Real) (assert (= v1901 (- v1449 v1897))) ; c.interest still owed after clause 14.3.2
(declare-const v1904 Real) (assert (= v1904 (- v1889 v1897))) ; c_pot after clause 14.3.2
(declare-const v1907 Real) (assert (= v1907 (+ v73_state_c_interest_paid_before v1897)))
(declare-const v1908 Real) (assert (= v1908 (* (/ 1.0 5.0) v1907)))
(declare-const v1909 Real) (assert (= v1909 (* (/ 5.0 3.0) v1908)))
(declare-const v1910 Real)
(declare-const v1911 Real) (assert (and (>= v1911 v1910) (>= v1911 0.0) (or (<= v1911 v1910) (<= v1911 0.0))))
(declare-const v1916 Real) (assert (and (<= v1916 v1911) (<= v1916 v1904) (or (>= v1916 v1911) (>= v1916 v1904))))
(declare-const v1917 Real) (assert (= v1917 (* (/ 4.0 5.0) v1916))) ; paid to c_carry at clause 14.3.3
(declare-const v1918 Real) (assert (= v1918 (* (/ 1.0 5.0) v1916))) ; paid to c_profit at clause 14.3.3
(declare-const v1919 Real) (assert (= v1919 (+ v1917 v1918))) ; paid at clause 14.3.3
(declare-const v1920 Real) (assert (= v1920 (- v1904 v1919))) ; c_pot after clause 14.3.3
(declare-const v1926 Real) (assert (= v1926 (* (/ 1.0 5.0) v1920))) ; paid to c_carry at clause 14.3.4
(declare-const v1927 Real) (assert (= v1927 (* (/ 4.0 5.0) v1920))) ; paid to c_profit at clause 14.3.4
(declare-const v1928 Real) (assert (= v1928 (+ v1917 v1926))) ; c_carry after clause 14.3.4
(declare-const v1929 Real) (assert (= v1929 (+ v1918 v1927)))
(declare-const v1936 Real) (assert (= v1936 (* (/ 3.0 10.0) v1928))) ; due at clause 14.7.2
(declare-const v1939 Real) (assert (and (<= v1939 v1936) (<= v1939 v1928) (or (>= v1939 v1936) (>= v1939 v1928)))) ; paid to c_escrow at clause 14.7.2
(declare-const v1940 Real) (assert (= v1940 (+ v32_state_c_escrow v1939))) ; c_escrow after clause 14.7.2
(declare-const v1941 Real) (assert (= v1941 (- v1928 v1939))) ; c_carry after clause 14.7.2
(declare-const v1945 Real) (assert (= v1945 (+ v1878 v1941)))
(declare-const v1948 Real) (assert (= v1948 (+ v47_state_c_paid_before v1898)))
(declare-const v1949 Real) (assert (= v1949 (+ v51_state_c_profit_paid_before v1929)))
(declare-const v1950 Real) (assert (= v1950 (+ v1948 v1949))) ; c_received
(declare-const v1952 Real) (assert (= v1952 (+ v70_state_c_principal_paid_before v1887)))
(declare-const v1953 Real) (assert (= v1953 (+ v1888 v1952))) ; c_contributed
(declare-const v1956 Real) (assert (= v1956 (+ v1901 v1907))) ; c_preferred
(declare-const v1959 Real)
(declare-const v1960 Real) (assert (and (>= v1960 v1959) (>= v1960 0.0) (or (<= v1960 v1959) (<= v1960 0.0))))
(declare-const v1962 Real) (assert (= v1962 (+ v1953 v1956)))
(declare-const v1966 Real)
(declare-const v1967 Real) (assert (and (>= v1967 v1966) (>= v1967 0.0) (or (<= v1967 v1966) (<= v1967 0.0)))) ; c_clawback_amount
(declare-const v1968 Real)
(declare-const v1969 Real) (assert (and (>= v1969 v1968) (>= v1969 0.0) (or (<= v1969 v1968) (<= v1969 0.0)))) ; paid to c_escrow at clause 14.7.1, paragraph 2
(declare-const v1973 Real) (assert (= v1973 (+ v1940 v1969))) ; c_escrow after clause 14.7.1, paragraph 2
(declare-const v2007 Real) (assert (and (<= v2007 v1967) (<= v2007 v1973) (or (>= v2007 v1967) (>= v2007 v1973))))
(declare-const v2008 Real) (assert (and (<= v2008 v1888) (<= v2008 v2007) (or (>= v2008 v1888) (>= v2008 v2007)))) ; paid to c.principal at clause 14.7.1, paragraph 2
(declare-const v2009 Real) (assert (= v2009 (+ v1898 v2008)))
(declare-const v2012 Real) (assert (= v2012 (- v2007 v2008)))
(declare-const v2013 Real) (assert (and (<= v2013 v1901) (<= v2013 v2012) (or (>= v2013 v1901) (>= v2013 v2012)))) ; paid to c.interest at clause 14.7.1, paragraph 2
(declare-const v2014 Real) (assert (= v2014 (+ v2009 v2013)))
; What is given.
(assert v1436)
(assert (<= 0.0 v32_state_c_escrow))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v21_input_proceeds))
(assert (<= 0.0 v32_state_c_escrow))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v95))
(assert (<= 0.0 v1449))
(assert (<= 0.0 v1463))
(assert (<= 0.0 v1470))
(assert (<= 0.0 v1472))
(assert (<= 0.0 v1493))
(assert (<= 0.0 v1754))
(assert (<= 0.0 v1855))
(assert (<= 0.0 v1858))
(assert (<= 0.0 v1864))
(assert (<= 0.0 v1868))
(assert (<= 0.0 v1869))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1870)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1871)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1872)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1873)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1877)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1878)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1887)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1888)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1889)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1897)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1898)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1901)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1904)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1907)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1908)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1909)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1911)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1916)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1917)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1918)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1919)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1920)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1926)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1927)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1928)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1929)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1936)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1939)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1940)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1941)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1945)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1948)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1949)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1950)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1952)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1953)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1956)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1960)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1962)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1967)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1969)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1973)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2007)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2008)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2009)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2012)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2013)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2014)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
