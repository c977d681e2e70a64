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
(declare-const v4529 Real) ; d.interest.accrued
(declare-const v4532 Real) ; e.interest.accrued
(declare-const v4594 Real) ; interest after clause Interest F
(declare-const v4611 Real)
(declare-const v4612 Real)
(define-fun v4613 () Bool (< v4594 v4612))
(define-fun v4614 () Bool (< 0.0 v4611))
(define-fun v4615 () Bool (and v331 v4614))
(define-fun v4616 () Bool (and v4615 v4613)) ; cover_d
(declare-const v4707 Real)
(declare-const v4711 Real) ; paid to b1.principal at clause Interest I
(declare-const v4712 Real) ; paid to b2.principal at clause Interest I
(declare-const v4714 Real) (assert (= v4714 (- v79_state_b1 v4711))) ; b1.principal still owed after clause Interest I
(declare-const v4716 Real) (assert (= v4716 (- v83_state_b2 v4712))) ; b2.principal still owed after clause Interest I
(declare-const v4775 Real)
(declare-const v4832 Real) ; a.principal still owed after clause Interest L
(declare-const v4833 Real)
(declare-const v4834 Real) (assert (and (<= v4834 v4775) (<= v4834 v4833) (or (>= v4834 v4775) (>= v4834 v4833))))
(declare-const v4838 Real) ; paid to b1.principal at clause Interest L
(declare-const v4839 Real) ; paid to b2.principal at clause Interest L
(declare-const v4841 Real)
(declare-const v4842 Real) (assert (= v4842 (- v4714 v4838))) ; b1.principal still owed after clause Interest L
(declare-const v4844 Real)
(declare-const v4845 Real) (assert (= v4845 (- v4716 v4839))) ; b2.principal still owed after clause Interest L
(declare-const v4851 Real) ; c.principal still owed after clause Interest L
(declare-const v4877 Real) ; interest after clause Interest N
(declare-const v4887 Real) ; par_d.cure
(declare-const v4917 Real) (assert (= v4917 (+ v4842 v4845)))
(declare-const v4929 Real)
(declare-const v4930 Real)
(declare-const v4931 Real) (assert (and (>= v4931 v4930) (>= v4931 0.0) (or (<= v4931 v4930) (<= v4931 0.0))))
(declare-const v4932 Real) (assert (ite (= v4529 0.0) (= v4932 0.0) true))
(declare-const v4933 Real)
(define-fun v4934 () Bool (< v4529 v4931))
(declare-const v4935 Real) (assert (= v4935 (ite v4934 v91_state_d v4933)))
(declare-const v4936 Real) (assert (= v4936 (+ v4929 v4935)))
(declare-const v4939 Real) (assert (= v4939 (ite v4616 v4936 0.0))) ; cover_d.cure
(declare-const v4941 Real) (assert (and (>= v4941 v4887) (>= v4941 v4939) (or (<= v4941 v4887) (<= v4941 v4939)))) ; cure_d
(declare-const v4987 Real) (assert (and (<= v4987 v4941) (<= v4987 v4877) (or (>= v4987 v4941) (>= v4987 v4877))))
(declare-const v4988 Real) (assert (and (<= v4988 v4832) (<= v4988 v4987) (or (>= v4988 v4832) (>= v4988 v4987)))) ; paid to a.principal at clause Interest O
(declare-const v4991 Real) (assert (= v4991 (- v4832 v4988))) ; a.principal still owed after clause Interest O
(declare-const v4992 Real) (assert (= v4992 (- v4987 v4988)))
(declare-const v4993 Real) (assert (and (<= v4993 v4917) (<= v4993 v4992) (or (>= v4993 v4917) (>= v4993 v4992))))
(declare-const v4997 Real) ; paid to b1.principal at clause Interest O
(declare-const v4998 Real) ; paid to b2.principal at clause Interest O
(declare-const v5000 Real) (assert (= v5000 (+ v4841 v4997)))
(declare-const v5001 Real) (assert (= v5001 (- v4842 v4997))) ; b1.principal still owed after clause Interest O
(declare-const v5003 Real) (assert (= v5003 (+ v4844 v4998)))
(declare-const v5004 Real) (assert (= v5004 (- v4845 v4998))) ; b2.principal still owed after clause Interest O
(declare-const v5006 Real) (assert (= v5006 (+ v4988 v4993)))
(declare-const v5007 Real) (assert (= v5007 (- v4987 v5006)))
(declare-const v5008 Real) (assert (and (<= v5008 v4851) (<= v5008 v5007) (or (>= v5008 v4851) (>= v5008 v5007)))) ; paid to c.principal at clause Interest O
(declare-const v5011 Real) (assert (= v5011 (- v4851 v5008))) ; c.principal still owed after clause Interest O
(declare-const v5013 Real) (assert (= v5013 (+ v5006 v5008)))
(declare-const v5014 Real) (assert (= v5014 (- v4987 v5013)))
(declare-const v5015 Real) (assert (and (<= v5015 v91_state_d) (<= v5015 v5014) (or (>= v5015 v91_state_d) (>= v5015 v5014)))) ; paid to d.principal at clause Interest O
(declare-const v5017 Real) (assert (= v5017 (- v91_state_d v5015))) ; d.principal still owed after clause Interest O
(declare-const v5019 Real) (assert (= v5019 (+ v5013 v5015))) ; paid at clause Interest O
(declare-const v5021 Real) (assert (= v5021 (- v4877 v5019))) ; interest after clause Interest O
(declare-const v5031 Real) (assert (and (<= v5031 v4532) (<= v5031 v5021) (or (>= v5031 v4532) (>= v5031 v5021)))) ; paid to e.current_interest at clause Interest P
(declare-const v5032 Real) (assert (= v5032 (- v4532 v5031))) ; e.current_interest still owed after clause Interest P
(declare-const v5034 Real) (assert (= v5034 (- v5021 v5031))) ; interest after clause Interest P
(declare-const v5040 Real) (assert (and (<= v5040 v96_state_e_interest_arrears) (<= v5040 v5034) (or (>= v5040 v96_state_e_interest_arrears) (>= v5040 v5034)))) ; paid to e.deferred_interest at clause Interest Q
(declare-const v5042 Real) (assert (= v5042 (- v96_state_e_interest_arrears v5040))) ; e.deferred_interest still owed after clause Interest Q
(declare-const v5044 Real) (assert (= v5044 (- v5034 v5040))) ; interest after clause Interest Q
(declare-const v5048 Real) (assert (= v5048 (+ v4991 v5001)))
(declare-const v5049 Real) (assert (= v5049 (+ v5048 v5004)))
(declare-const v5050 Real) (assert (= v5050 (+ v5049 v5011)))
(declare-const v5051 Real) (assert (= v5051 (+ v5050 v5017)))
(declare-const v5052 Real) (assert (= v5052 (+ v5051 v95_state_e)))
(declare-const v5053 Real)
(declare-const v5054 Real) (assert (and (>= v5054 v5053) (>= v5054 0.0) (or (<= v5054 v5053) (<= v5054 0.0))))
(declare-const v5055 Real) (assert (= v5055 (ite v145 v5054 0.0))) ; par_e.cure
(declare-const v5066 Real) (assert (= v5066 (+ v5001 v5004)))
(declare-const v5112 Real) (assert (and (<= v5112 v5055) (<= v5112 v5044) (or (>= v5112 v5055) (>= v5112 v5044))))
(declare-const v5113 Real) (assert (and (<= v5113 v4991) (<= v5113 v5112) (or (>= v5113 v4991) (>= v5113 v5112)))) ; paid to a.principal at clause Interest R
(declare-const v5116 Real) (assert (= v5116 (- v4991 v5113))) ; a.principal still owed after clause Interest R
(declare-const v5117 Real) (assert (= v5117 (- v5112 v5113)))
; What is known of products, splits and rounding.
(assert (=> (not (= v4529 0.0)) (common_factor v4931 v4932 0.0 0.0 v4529)))
(assert (=> (not (= v4529 0.0)) (common_factor v4931 v4932 v4529 1.0 v4529)))
(assert (=> (not (= v4529 0.0)) (common_factor v4931 v4529 v4932 1.0 v4932)))
(assert (common_factor v4933 v91_state_d 0.0 0.0 v4932))
(assert (common_factor v4933 v91_state_d v4932 1.0 v4932))
(assert (common_factor v4933 v4932 v91_state_d 1.0 v91_state_d))
(assert (=> (not (= v4529 0.0)) (common_factor v4931 v4529 v4933 v91_state_d v4932)))
(assert (=> (not (= v4529 0.0)) (common_fraction v4931 v4529 v4933 v91_state_d v4932)))
(assert (shares_sum_2 v4707 v4711 v4712 v79_state_b1 v83_state_b2))
(assert (pro_rata_share v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (pro_rata_share v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (shares_sum_2 v4834 v4838 v4839 v4714 v4716))
(assert (pro_rata_share v4838 v4714 v4834 (+ v4714 v4716)))
(assert (pro_rata_share v4839 v4716 v4834 (+ v4714 v4716)))
(assert (shares_sum_2 v4993 v4997 v4998 v4842 v4845))
(assert (pro_rata_share v4997 v4842 v4993 (+ v4842 v4845)))
(assert (pro_rata_share v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2) v4838 v4714 v4834 (+ v4714 v4716)))
(assert (larger_share v4838 v4714 v4834 (+ v4714 v4716) v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2) v4839 v4716 v4834 (+ v4714 v4716)))
(assert (larger_share v4839 v4716 v4834 (+ v4714 v4716) v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2) v4997 v4842 v4993 (+ v4842 v4845)))
(assert (larger_share v4997 v4842 v4993 (+ v4842 v4845) v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2) v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v4998 v4845 v4993 (+ v4842 v4845) v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4838 v4714 v4834 (+ v4714 v4716) v4997 v4842 v4993 (+ v4842 v4845)))
(assert (larger_share v4997 v4842 v4993 (+ v4842 v4845) v4838 v4714 v4834 (+ v4714 v4716)))
(assert (larger_share v4839 v4716 v4834 (+ v4714 v4716) v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v4998 v4845 v4993 (+ v4842 v4845) v4839 v4716 v4834 (+ v4714 v4716)))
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
(assert (<= v4711 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= v4712 v83_state_b2))
(assert (<= 0.0 v91_state_d))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v96_state_e_interest_arrears))
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v4529))
(assert (<= 0.0 v4532))
(assert (<= 0.0 v4594))
(assert (<= 0.0 v4611))
(assert (<= 0.0 v4612))
(assert (<= 0.0 v4707))
(assert (<= 0.0 v4711))
(assert (<= 0.0 v4712))
(assert (<= 0.0 v4714))
(assert (<= v4838 v4714))
(assert (<= 0.0 v4716))
(assert (<= v4839 v4716))
(assert (<= 0.0 v4775))
(assert (<= 0.0 v4832))
(assert (<= 0.0 v4833))
(assert (<= 0.0 v4834))
(assert (<= 0.0 v4838))
(assert (<= 0.0 v4839))
(assert (<= 0.0 v4841))
(assert (<= 0.0 v4842))
(assert (<= 0.0 v4844))
(assert (<= 0.0 v4845))
(assert (<= 0.0 v4851))
(assert (<= 0.0 v4877))
(assert (<= 0.0 v4887))
(assert (<= 0.0 v4917))
(assert (<= 0.0 v4929))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4931)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4932)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4933)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4935)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4936)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4939)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4941)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4987)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4988)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4991)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4992)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4993)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4997)))
(declare-const goal13 Bool) (assert (= goal13 (<= v4997 v4842)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4998)))
(declare-const goal15 Bool) (assert (= goal15 (<= v4998 v4845)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5000)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5001)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5003)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5004)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5006)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5007)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5008)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5011)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5013)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5014)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5015)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5017)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5019)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5021)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5031)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5032)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5034)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5040)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5042)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5044)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5048)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5049)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5050)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5051)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5052)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5054)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5055)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5066)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5112)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5113)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5116)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5117)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
