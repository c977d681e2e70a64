; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v79_state_b1 Real)
(declare-const v83_state_b2 Real)
(declare-const v95_state_e Real)
(declare-const v99_state_f Real)
(declare-const v100_state_f_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v4360 Real) ; f.interest.accrued
(declare-const v4536 Real) ; paid to b1.principal at clause Interest I
(declare-const v4537 Real) ; paid to b2.principal at clause Interest I
(declare-const v4539 Real) (assert (= v4539 (- v79_state_b1 v4536))) ; b1.principal still owed after clause Interest I
(declare-const v4541 Real) (assert (= v4541 (- v83_state_b2 v4537))) ; b2.principal still owed after clause Interest I
(declare-const v4659 Real)
(declare-const v4663 Real) ; paid to b1.principal at clause Interest L
(declare-const v4664 Real) ; paid to b2.principal at clause Interest L
(declare-const v4667 Real) (assert (= v4667 (- v4539 v4663))) ; b1.principal still owed after clause Interest L
(declare-const v4670 Real) (assert (= v4670 (- v4541 v4664))) ; b2.principal still owed after clause Interest L
(declare-const v4742 Real)
(declare-const v4816 Real) ; a.principal still owed after clause Interest O
(declare-const v4817 Real)
(declare-const v4818 Real) (assert (and (<= v4818 v4742) (<= v4818 v4817) (or (>= v4818 v4742) (>= v4818 v4817))))
(declare-const v4822 Real) ; paid to b1.principal at clause Interest O
(declare-const v4823 Real) ; paid to b2.principal at clause Interest O
(declare-const v4825 Real)
(declare-const v4826 Real) (assert (= v4826 (- v4667 v4822))) ; b1.principal still owed after clause Interest O
(declare-const v4828 Real)
(declare-const v4829 Real) (assert (= v4829 (- v4670 v4823))) ; b2.principal still owed after clause Interest O
(declare-const v4836 Real) ; c.principal still owed after clause Interest O
(declare-const v4842 Real) ; d.principal still owed after clause Interest O
(declare-const v4869 Real) ; interest after clause Interest Q
(declare-const v4880 Real) ; par_e.cure
(declare-const v4891 Real) (assert (= v4891 (+ v4826 v4829)))
(declare-const v4937 Real) (assert (and (<= v4937 v4880) (<= v4937 v4869) (or (>= v4937 v4880) (>= v4937 v4869))))
(declare-const v4938 Real) (assert (and (<= v4938 v4816) (<= v4938 v4937) (or (>= v4938 v4816) (>= v4938 v4937)))) ; paid to a.principal at clause Interest R
(declare-const v4941 Real) ; a.principal still owed after clause Interest R
(declare-const v4942 Real) (assert (= v4942 (- v4937 v4938)))
(declare-const v4943 Real) (assert (and (<= v4943 v4891) (<= v4943 v4942) (or (>= v4943 v4891) (>= v4943 v4942))))
(declare-const v4947 Real) ; paid to b1.principal at clause Interest R
(declare-const v4948 Real) ; paid to b2.principal at clause Interest R
(declare-const v4950 Real) (assert (= v4950 (+ v4825 v4947)))
(declare-const v4951 Real) (assert (= v4951 (- v4826 v4947))) ; b1.principal still owed after clause Interest R
(declare-const v4953 Real) (assert (= v4953 (+ v4828 v4948)))
(declare-const v4954 Real) (assert (= v4954 (- v4829 v4948))) ; b2.principal still owed after clause Interest R
(declare-const v4956 Real) (assert (= v4956 (+ v4938 v4943)))
(declare-const v4957 Real) (assert (= v4957 (- v4937 v4956)))
(declare-const v4958 Real) (assert (and (<= v4958 v4836) (<= v4958 v4957) (or (>= v4958 v4836) (>= v4958 v4957)))) ; paid to c.principal at clause Interest R
(declare-const v4961 Real) (assert (= v4961 (- v4836 v4958))) ; c.principal still owed after clause Interest R
(declare-const v4963 Real) (assert (= v4963 (+ v4956 v4958)))
(declare-const v4964 Real) (assert (= v4964 (- v4937 v4963)))
(declare-const v4965 Real) (assert (and (<= v4965 v4842) (<= v4965 v4964) (or (>= v4965 v4842) (>= v4965 v4964)))) ; paid to d.principal at clause Interest R
(declare-const v4968 Real) (assert (= v4968 (- v4842 v4965))) ; d.principal still owed after clause Interest R
(declare-const v4970 Real) (assert (= v4970 (+ v4963 v4965)))
(declare-const v4971 Real) (assert (= v4971 (- v4937 v4970)))
(declare-const v4972 Real) (assert (and (<= v4972 v95_state_e) (<= v4972 v4971) (or (>= v4972 v95_state_e) (>= v4972 v4971)))) ; paid to e.principal at clause Interest R
(declare-const v4974 Real) (assert (= v4974 (- v95_state_e v4972))) ; e.principal still owed after clause Interest R
(declare-const v4976 Real) (assert (= v4976 (+ v4970 v4972))) ; paid at clause Interest R
(declare-const v4978 Real) (assert (= v4978 (- v4869 v4976))) ; interest after clause Interest R
(declare-const v4989 Real) (assert (and (<= v4989 v4360) (<= v4989 v4978) (or (>= v4989 v4360) (>= v4989 v4978)))) ; paid to f.current_interest at clause Interest S
(declare-const v4990 Real) (assert (= v4990 (- v4360 v4989))) ; f.current_interest still owed after clause Interest S
(declare-const v4992 Real) (assert (= v4992 (- v4978 v4989))) ; interest after clause Interest S
(declare-const v4998 Real) (assert (and (<= v4998 v100_state_f_interest_arrears) (<= v4998 v4992) (or (>= v4998 v100_state_f_interest_arrears) (>= v4998 v4992)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v5000 Real) (assert (= v5000 (- v100_state_f_interest_arrears v4998))) ; f.deferred_interest still owed after clause Interest T
(declare-const v5002 Real) (assert (= v5002 (- v4992 v4998))) ; interest after clause Interest T
(declare-const v5006 Real) (assert (= v5006 (+ v4941 v4951)))
(declare-const v5007 Real) (assert (= v5007 (+ v5006 v4954)))
(declare-const v5008 Real) (assert (= v5008 (+ v5007 v4961)))
(declare-const v5009 Real) (assert (= v5009 (+ v5008 v4968)))
(declare-const v5010 Real) (assert (= v5010 (+ v5009 v4974)))
(declare-const v5011 Real) (assert (= v5011 (+ v5010 v99_state_f)))
(declare-const v5012 Real)
(declare-const v5013 Real) (assert (and (>= v5013 v5012) (>= v5013 0.0) (or (<= v5013 v5012) (<= v5013 0.0))))
(declare-const v5014 Real) (assert (= v5014 (ite v155 v5013 0.0))) ; par_f.cure
(declare-const v5025 Real) (assert (= v5025 (+ v4951 v4954)))
(declare-const v5081 Real) (assert (and (<= v5081 v5014) (<= v5081 v5002) (or (>= v5081 v5014) (>= v5081 v5002))))
(declare-const v5082 Real) (assert (and (<= v5082 v4941) (<= v5082 v5081) (or (>= v5082 v4941) (>= v5082 v5081)))) ; paid to a.principal at clause Interest U
(declare-const v5085 Real) (assert (= v5085 (- v4941 v5082))) ; a.principal still owed after clause Interest U
(declare-const v5086 Real) (assert (= v5086 (- v5081 v5082)))
(declare-const v5087 Real) (assert (and (<= v5087 v5025) (<= v5087 v5086) (or (>= v5087 v5025) (>= v5087 v5086))))
(declare-const v5091 Real) ; paid to b1.principal at clause Interest U
(declare-const v5092 Real) ; paid to b2.principal at clause Interest U
(declare-const v5094 Real) (assert (= v5094 (+ v4950 v5091)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4659 v4663 v4664 v4539 v4541))
(assert (pro_rata_share v4663 v4539 v4659 (+ v4539 v4541)))
(assert (pro_rata_share v4664 v4541 v4659 (+ v4539 v4541)))
(assert (shares_sum_2 v4818 v4822 v4823 v4667 v4670))
(assert (pro_rata_share v4822 v4667 v4818 (+ v4667 v4670)))
(assert (pro_rata_share v4823 v4670 v4818 (+ v4667 v4670)))
(assert (shares_sum_2 v4943 v4947 v4948 v4826 v4829))
(assert (pro_rata_share v4947 v4826 v4943 (+ v4826 v4829)))
(assert (pro_rata_share v4948 v4829 v4943 (+ v4826 v4829)))
(assert (shares_sum_2 v5087 v5091 v5092 v4951 v4954))
(assert (pro_rata_share v5091 v4951 v5087 (+ v4951 v4954)))
(assert (pro_rata_share v5092 v4954 v5087 (+ v4951 v4954)))
(assert (larger_share v4663 v4539 v4659 (+ v4539 v4541) v4822 v4667 v4818 (+ v4667 v4670)))
(assert (larger_share v4822 v4667 v4818 (+ v4667 v4670) v4663 v4539 v4659 (+ v4539 v4541)))
(assert (larger_share v4664 v4541 v4659 (+ v4539 v4541) v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4823 v4670 v4818 (+ v4667 v4670) v4664 v4541 v4659 (+ v4539 v4541)))
(assert (larger_share v4663 v4539 v4659 (+ v4539 v4541) v4947 v4826 v4943 (+ v4826 v4829)))
(assert (larger_share v4947 v4826 v4943 (+ v4826 v4829) v4663 v4539 v4659 (+ v4539 v4541)))
(assert (larger_share v4664 v4541 v4659 (+ v4539 v4541) v4948 v4829 v4943 (+ v4826 v4829)))
(assert (larger_share v4948 v4829 v4943 (+ v4826 v4829) v4664 v4541 v4659 (+ v4539 v4541)))
(assert (larger_share v4663 v4539 v4659 (+ v4539 v4541) v5091 v4951 v5087 (+ v4951 v4954)))
(assert (larger_share v5091 v4951 v5087 (+ v4951 v4954) v4663 v4539 v4659 (+ v4539 v4541)))
(assert (larger_share v4664 v4541 v4659 (+ v4539 v4541) v5092 v4954 v5087 (+ v4951 v4954)))
(assert (larger_share v5092 v4954 v5087 (+ v4951 v4954) v4664 v4541 v4659 (+ v4539 v4541)))
(assert (larger_share v4822 v4667 v4818 (+ v4667 v4670) v4947 v4826 v4943 (+ v4826 v4829)))
(assert (larger_share v4947 v4826 v4943 (+ v4826 v4829) v4822 v4667 v4818 (+ v4667 v4670)))
(assert (larger_share v4823 v4670 v4818 (+ v4667 v4670) v4948 v4829 v4943 (+ v4826 v4829)))
(assert (larger_share v4948 v4829 v4943 (+ v4826 v4829) v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4822 v4667 v4818 (+ v4667 v4670) v5091 v4951 v5087 (+ v4951 v4954)))
(assert (larger_share v5091 v4951 v5087 (+ v4951 v4954) v4822 v4667 v4818 (+ v4667 v4670)))
(assert (larger_share v4823 v4670 v4818 (+ v4667 v4670) v5092 v4954 v5087 (+ v4951 v4954)))
(assert (larger_share v5092 v4954 v5087 (+ v4951 v4954) v4823 v4670 v4818 (+ v4667 v4670)))
(assert (larger_share v4947 v4826 v4943 (+ v4826 v4829) v5091 v4951 v5087 (+ v4951 v4954)))
(assert (larger_share v5091 v4951 v5087 (+ v4951 v4954) v4947 v4826 v4943 (+ v4826 v4829)))
(assert (larger_share v4948 v4829 v4943 (+ v4826 v4829) v5092 v4954 v5087 (+ v4951 v4954)))
(assert (larger_share v5092 v4954 v5087 (+ v4951 v4954) v4948 v4829 v4943 (+ v4826 v4829)))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v79_state_b1))
(assert (<= v4536 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= v4537 v83_state_b2))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v4360))
(assert (<= 0.0 v4536))
(assert (<= 0.0 v4537))
(assert (<= 0.0 v4539))
(assert (<= v4663 v4539))
(assert (<= 0.0 v4541))
(assert (<= v4664 v4541))
(assert (<= 0.0 v4659))
(assert (<= 0.0 v4663))
(assert (<= 0.0 v4664))
(assert (<= 0.0 v4667))
(assert (<= v4822 v4667))
(assert (<= 0.0 v4670))
(assert (<= v4823 v4670))
(assert (<= 0.0 v4742))
(assert (<= 0.0 v4816))
(assert (<= 0.0 v4817))
(assert (<= 0.0 v4818))
(assert (<= 0.0 v4822))
(assert (<= 0.0 v4823))
(assert (<= 0.0 v4825))
(assert (<= 0.0 v4826))
(assert (<= 0.0 v4828))
(assert (<= 0.0 v4829))
(assert (<= 0.0 v4836))
(assert (<= 0.0 v4842))
(assert (<= 0.0 v4869))
(assert (<= 0.0 v4880))
(assert (<= 0.0 v4891))
(assert (<= 0.0 v4937))
(assert (<= 0.0 v4938))
(assert (<= 0.0 v4941))
(assert (<= 0.0 v4942))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4943)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4947)))
(declare-const goal2 Bool) (assert (= goal2 (<= v4947 v4826)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4948)))
(declare-const goal4 Bool) (assert (= goal4 (<= v4948 v4829)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4950)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4951)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4953)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4954)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4956)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4957)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4958)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4961)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4963)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4964)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4965)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4968)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4970)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4971)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4972)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4974)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4976)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4978)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4989)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4990)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4992)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4998)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5000)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5002)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5006)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5007)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5008)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5009)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5010)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5011)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5013)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5014)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5025)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5081)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5082)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5085)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5086)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5087)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5091)))
(declare-const goal44 Bool) (assert (= goal44 (<= v5091 v4951)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5092)))
(declare-const goal46 Bool) (assert (= goal46 (<= v5092 v4954)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5094)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
