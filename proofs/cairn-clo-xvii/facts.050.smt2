; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v79_state_b1 Real)
(declare-const v83_state_b2 Real)
(declare-const v91_state_d Real)
(declare-const v95_state_e Real)
(declare-const v96_state_e_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v141 Real)
(declare-const v142 Real)
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v4354 Real) ; d.interest.accrued
(declare-const v4357 Real) ; e.interest.accrued
(declare-const v4419 Real) ; interest after clause Interest F
(declare-const v4436 Real)
(declare-const v4437 Real)
(define-fun v4438 () Bool (< v4419 v4437))
(define-fun v4439 () Bool (< 0.0 v4436))
(define-fun v4440 () Bool (and v331 v4439))
(define-fun v4441 () Bool (and v4440 v4438)) ; cover_d
(declare-const v4532 Real)
(declare-const v4536 Real) ; paid to b1.principal at clause Interest I
(declare-const v4537 Real) ; paid to b2.principal at clause Interest I
(declare-const v4539 Real) (assert (= v4539 (- v79_state_b1 v4536))) ; b1.principal still owed after clause Interest I
(declare-const v4541 Real) (assert (= v4541 (- v83_state_b2 v4537))) ; b2.principal still owed after clause Interest I
(declare-const v4600 Real)
(declare-const v4657 Real) ; a.principal still owed after clause Interest L
(declare-const v4658 Real)
(declare-const v4659 Real) (assert (and (<= v4659 v4600) (<= v4659 v4658) (or (>= v4659 v4600) (>= v4659 v4658))))
(declare-const v4663 Real) ; paid to b1.principal at clause Interest L
(declare-const v4664 Real) ; paid to b2.principal at clause Interest L
(declare-const v4666 Real)
(declare-const v4667 Real) (assert (= v4667 (- v4539 v4663))) ; b1.principal still owed after clause Interest L
(declare-const v4669 Real)
(declare-const v4670 Real) (assert (= v4670 (- v4541 v4664))) ; b2.principal still owed after clause Interest L
(declare-const v4676 Real) ; c.principal still owed after clause Interest L
(declare-const v4702 Real) ; interest after clause Interest N
(declare-const v4712 Real) ; par_d.cure
(declare-const v4742 Real) (assert (= v4742 (+ v4667 v4670)))
(declare-const v4754 Real)
(declare-const v4755 Real)
(declare-const v4756 Real) (assert (and (>= v4756 v4755) (>= v4756 0.0) (or (<= v4756 v4755) (<= v4756 0.0))))
(declare-const v4757 Real) (assert (ite (= v4354 0.0) (= v4757 0.0) true))
(declare-const v4758 Real)
(define-fun v4759 () Bool (< v4354 v4756))
(declare-const v4760 Real) (assert (= v4760 (ite v4759 v91_state_d v4758)))
(declare-const v4761 Real) (assert (= v4761 (+ v4754 v4760)))
(declare-const v4764 Real) (assert (= v4764 (ite v4441 v4761 0.0))) ; cover_d.cure
(declare-const v4766 Real) (assert (and (>= v4766 v4712) (>= v4766 v4764) (or (<= v4766 v4712) (<= v4766 v4764)))) ; cure_d
(declare-const v4812 Real) (assert (and (<= v4812 v4766) (<= v4812 v4702) (or (>= v4812 v4766) (>= v4812 v4702))))
(declare-const v4813 Real) (assert (and (<= v4813 v4657) (<= v4813 v4812) (or (>= v4813 v4657) (>= v4813 v4812)))) ; paid to a.principal at clause Interest O
(declare-const v4816 Real) (assert (= v4816 (- v4657 v4813))) ; a.principal still owed after clause Interest O
(declare-const v4817 Real) (assert (= v4817 (- v4812 v4813)))
(declare-const v4818 Real) (assert (and (<= v4818 v4742) (<= v4818 v4817) (or (>= v4818 v4742) (>= v4818 v4817))))
(declare-const v4822 Real) ; paid to b1.principal at clause Interest O
(declare-const v4823 Real) ; paid to b2.principal at clause Interest O
(declare-const v4825 Real) (assert (= v4825 (+ v4666 v4822)))
(declare-const v4826 Real) (assert (= v4826 (- v4667 v4822))) ; b1.principal still owed after clause Interest O
(declare-const v4828 Real) (assert (= v4828 (+ v4669 v4823)))
(declare-const v4829 Real) (assert (= v4829 (- v4670 v4823))) ; b2.principal still owed after clause Interest O
(declare-const v4831 Real) (assert (= v4831 (+ v4813 v4818)))
(declare-const v4832 Real) (assert (= v4832 (- v4812 v4831)))
(declare-const v4833 Real) (assert (and (<= v4833 v4676) (<= v4833 v4832) (or (>= v4833 v4676) (>= v4833 v4832)))) ; paid to c.principal at clause Interest O
(declare-const v4836 Real) (assert (= v4836 (- v4676 v4833))) ; c.principal still owed after clause Interest O
(declare-const v4838 Real) (assert (= v4838 (+ v4831 v4833)))
(declare-const v4839 Real) (assert (= v4839 (- v4812 v4838)))
(declare-const v4840 Real) (assert (and (<= v4840 v91_state_d) (<= v4840 v4839) (or (>= v4840 v91_state_d) (>= v4840 v4839)))) ; paid to d.principal at clause Interest O
(declare-const v4842 Real) (assert (= v4842 (- v91_state_d v4840))) ; d.principal still owed after clause Interest O
(declare-const v4844 Real) (assert (= v4844 (+ v4838 v4840))) ; paid at clause Interest O
(declare-const v4846 Real) (assert (= v4846 (- v4702 v4844))) ; interest after clause Interest O
(declare-const v4856 Real) (assert (and (<= v4856 v4357) (<= v4856 v4846) (or (>= v4856 v4357) (>= v4856 v4846)))) ; paid to e.current_interest at clause Interest P
(declare-const v4857 Real) (assert (= v4857 (- v4357 v4856))) ; e.current_interest still owed after clause Interest P
(declare-const v4859 Real) (assert (= v4859 (- v4846 v4856))) ; interest after clause Interest P
(declare-const v4865 Real) (assert (and (<= v4865 v96_state_e_interest_arrears) (<= v4865 v4859) (or (>= v4865 v96_state_e_interest_arrears) (>= v4865 v4859)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v4867 Real) (assert (= v4867 (- v96_state_e_interest_arrears v4865))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v4869 Real) (assert (= v4869 (- v4859 v4865))) ; interest after clause Interest Q
(declare-const v4873 Real) (assert (= v4873 (+ v4816 v4826)))
(declare-const v4874 Real) (assert (= v4874 (+ v4873 v4829)))
(declare-const v4875 Real) (assert (= v4875 (+ v4874 v4836)))
(declare-const v4876 Real) (assert (= v4876 (+ v4875 v4842)))
(declare-const v4877 Real) (assert (= v4877 (+ v4876 v95_state_e)))
(declare-const v4878 Real)
(declare-const v4879 Real) (assert (and (>= v4879 v4878) (>= v4879 0.0) (or (<= v4879 v4878) (<= v4879 0.0))))
(declare-const v4880 Real) (assert (= v4880 (ite v145 v4879 0.0))) ; par_e.cure
(declare-const v4891 Real) (assert (= v4891 (+ v4826 v4829)))
(declare-const v4937 Real) (assert (and (<= v4937 v4880) (<= v4937 v4869) (or (>= v4937 v4880) (>= v4937 v4869))))
(declare-const v4938 Real) (assert (and (<= v4938 v4816) (<= v4938 v4937) (or (>= v4938 v4816) (>= v4938 v4937)))) ; paid to a.principal at clause Interest R
(declare-const v4941 Real) (assert (= v4941 (- v4816 v4938))) ; a.principal still owed after clause Interest R
(declare-const v4942 Real) (assert (= v4942 (- v4937 v4938)))
; What is known of products, splits and rounding.
(assert (=> (not (= v4354 0.0)) (common_factor v4756 v4757 0.0 0.0 v4354)))
(assert (=> (not (= v4354 0.0)) (common_factor v4756 v4757 v4354 1.0 v4354)))
(assert (=> (not (= v4354 0.0)) (common_factor v4756 v4354 v4757 1.0 v4757)))
(assert (common_factor v4758 v91_state_d 0.0 0.0 v4757))
(assert (common_factor v4758 v91_state_d v4757 1.0 v4757))
(assert (common_factor v4758 v4757 v91_state_d 1.0 v91_state_d))
(assert (=> (not (= v4354 0.0)) (common_factor v4756 v4354 v4758 v91_state_d v4757)))
(assert (=> (not (= v4354 0.0)) (common_fraction v4756 v4354 v4758 v91_state_d v4757)))
(assert (shares_sum_2 v4532 v4536 v4537 v79_state_b1 v83_state_b2))
(assert (pro_rata_share v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (pro_rata_share v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (shares_sum_2 v4659 v4663 v4664 v4539 v4541))
(assert (pro_rata_share v4663 v4539 v4659 (+ v4539 v4541)))
(assert (pro_rata_share v4664 v4541 v4659 (+ v4539 v4541)))
(assert (shares_sum_2 v4818 v4822 v4823 v4667 v4670))
(assert (pro_rata_share v4822 v4667 v4818 (+ v4667 v4670)))
(assert (pro_rata_share v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2) v4663 v4539 v4659 (+ v4539 v4541)))
(assert (larger_share v4663 v4539 v4659 (+ v4539 v4541) v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2) v4664 v4541 v4659 (+ v4539 v4541)))
(assert (larger_share v4664 v4541 v4659 (+ v4539 v4541) v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2) v4822 v4667 v4818 (+ v4667 v4670)))
(assert (larger_share v4822 v4667 v4818 (+ v4667 v4670) v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2) v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4823 v4670 v4818 (+ v4667 v4670) v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4663 v4539 v4659 (+ v4539 v4541) v4822 v4667 v4818 (+ v4667 v4670)))
(assert (larger_share v4822 v4667 v4818 (+ v4667 v4670) v4663 v4539 v4659 (+ v4539 v4541)))
(assert (larger_share v4664 v4541 v4659 (+ v4539 v4541) v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4823 v4670 v4818 (+ v4667 v4670) v4664 v4541 v4659 (+ v4539 v4541)))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v79_state_b1))
(assert (<= v4536 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= v4537 v83_state_b2))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v4354))
(assert (<= 0.0 v4357))
(assert (<= 0.0 v4419))
(assert (<= 0.0 v4436))
(assert (<= 0.0 v4437))
(assert (<= 0.0 v4532))
(assert (<= 0.0 v4536))
(assert (<= 0.0 v4537))
(assert (<= 0.0 v4539))
(assert (<= v4663 v4539))
(assert (<= 0.0 v4541))
(assert (<= v4664 v4541))
(assert (<= 0.0 v4600))
(assert (<= 0.0 v4657))
(assert (<= 0.0 v4658))
(assert (<= 0.0 v4659))
(assert (<= 0.0 v4663))
(assert (<= 0.0 v4664))
(assert (<= 0.0 v4666))
(assert (<= 0.0 v4667))
(assert (<= 0.0 v4669))
(assert (<= 0.0 v4670))
(assert (<= 0.0 v4676))
(assert (<= 0.0 v4702))
(assert (<= 0.0 v4712))
(assert (<= 0.0 v4742))
(assert (<= 0.0 v4754))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4756)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4757)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4758)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4760)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4761)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4764)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4766)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4812)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4813)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4816)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4817)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4818)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4822)))
(declare-const goal13 Bool) (assert (= goal13 (<= v4822 v4667)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4823)))
(declare-const goal15 Bool) (assert (= goal15 (<= v4823 v4670)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4825)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4826)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4828)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4829)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4831)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4832)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4833)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4836)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4838)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4839)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4840)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4842)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4844)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4846)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4856)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4857)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4859)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v4865)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4867)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v4869)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4873)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4874)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4875)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4876)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4877)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4879)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4880)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4891)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4937)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4938)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4941)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4942)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
