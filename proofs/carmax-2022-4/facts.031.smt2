; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v96_input_pool_end Real)
(declare-const v190 Real) ; class_a
(declare-const v191 Real) ; through_b
(declare-const v192 Real) ; through_c
(declare-const v395 Real)
(define-fun v4750 () Bool (<= 0.0 v96_input_pool_end))
(declare-const v4771 Real) ; a1.interest.due
(declare-const v4774 Real) ; a2a.interest.due
(declare-const v4778 Real) ; a2b.interest.due
(declare-const v4782 Real) ; a3.interest.due
(declare-const v4786 Real) ; a4.interest.due
(declare-const v4787 Real) ; due at clause 3
(declare-const v4790 Real) ; b.interest.due
(declare-const v4794 Real) ; c.interest.due
(declare-const v4798 Real) ; d.interest.due
(declare-const v4808 Real) ; successor_servicer.due
(declare-const v4813 Real) ; asset_reviewer.due
(declare-const v4870 Real) ; available after clause definition of Reserve Account Draw Amount
(declare-const v4872 Real) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v4888 Real)
(declare-const v4892 Real)
(declare-const v4893 Real)
(declare-const v4894 Real)
(declare-const v4895 Real) (assert (and (<= v4895 v4808) (<= v4895 v4894) (or (>= v4895 v4808) (>= v4895 v4894)))) ; paid to successor_servicer at clause 2
(declare-const v4898 Real) (assert (= v4898 (- v4892 v4895)))
(declare-const v4899 Real) (assert (= v4899 (- v4888 v4898)))
(declare-const v4900 Real) (assert (and (<= v4900 v395) (<= v4900 v4893) (or (>= v4900 v395) (>= v4900 v4893))))
(declare-const v4901 Real) (assert (and (<= v4901 v4813) (<= v4901 v4900) (or (>= v4901 v4813) (>= v4901 v4900)))) ; paid to asset_reviewer at clause 2
(declare-const v4904 Real) (assert (= v4904 (- v4893 v4901)))
(declare-const v4905 Real) (assert (= v4905 (- v4899 v4904))) ; paid at clause 2
(declare-const v4906 Real) (assert (and (<= v4906 v4905) (<= v4906 v4870) (or (>= v4906 v4905) (>= v4906 v4870))))
(declare-const v4907 Real) (assert (= v4907 (- v4905 v4906)))
(declare-const v4908 Real) (assert (= v4908 (- v4870 v4906))) ; available after clause 2
(declare-const v4912 Real) (assert (= v4912 (- v4872 v4907))) ; reserve after clause 2
(declare-const v4930 Real) (assert (= v4930 (+ v4908 v4912)))
(declare-const v4951 Real) (assert (and (<= v4951 v4787) (<= v4951 v4930) (or (>= v4951 v4787) (>= v4951 v4930)))) ; paid at clause 3
(declare-const v4958 Real) ; paid to a1.interest at clause 3
(declare-const v4959 Real) ; paid to a2a.interest at clause 3
(declare-const v4960 Real) ; paid to a2b.interest at clause 3
(declare-const v4961 Real) ; paid to a3.interest at clause 3
(declare-const v4962 Real) ; paid to a4.interest at clause 3
(declare-const v4975 Real) (assert (= v4975 (- v4778 v4960))) ; a2b.interest still owed after clause 3
(declare-const v4980 Real) (assert (= v4980 (- v4782 v4961))) ; a3.interest still owed after clause 3
(declare-const v4985 Real) (assert (= v4985 (- v4786 v4962))) ; a4.interest still owed after clause 3
(declare-const v4988 Real) (assert (and (<= v4988 v4951) (<= v4988 v4908) (or (>= v4988 v4951) (>= v4988 v4908))))
(declare-const v4989 Real) (assert (= v4989 (- v4951 v4988)))
(declare-const v4990 Real) (assert (= v4990 (- v4908 v4988))) ; available after clause 3
(declare-const v4994 Real) (assert (= v4994 (- v4912 v4989))) ; reserve after clause 3
(declare-const v5024 Real) (assert (= v5024 (- v190 v96_input_pool_end)))
(declare-const v5025 Real) (assert (and (>= v5025 v5024) (>= v5025 0.0) (or (<= v5025 v5024) (<= v5025 0.0)))) ; priority_amount
(declare-const v5028 Real) (assert (= v5028 (+ v4990 v4994)))
(declare-const v5029 Real) (assert (and (<= v5029 v5025) (<= v5029 v5028) (or (>= v5029 v5025) (>= v5029 v5028)))) ; paid to principal at clause 4
(declare-const v5030 Real) (assert (and (<= v5030 v5029) (<= v5030 v4990) (or (>= v5030 v5029) (>= v5030 v4990))))
(declare-const v5031 Real) (assert (= v5031 (- v5029 v5030)))
(declare-const v5032 Real) (assert (= v5032 (- v4990 v5030))) ; available after clause 4
(declare-const v5036 Real) (assert (= v5036 (- v4994 v5031))) ; reserve after clause 4
(declare-const v5048 Real) (assert (= v5048 (+ v5032 v5036)))
(declare-const v5053 Real) (assert (and (<= v5053 v4790) (<= v5053 v5048) (or (>= v5053 v4790) (>= v5053 v5048)))) ; paid to b.interest at clause 5
(declare-const v5056 Real) (assert (= v5056 (- v4790 v5053))) ; b.interest still owed after clause 5
(declare-const v5059 Real) (assert (and (<= v5059 v5053) (<= v5059 v5032) (or (>= v5059 v5053) (>= v5059 v5032))))
(declare-const v5060 Real) (assert (= v5060 (- v5053 v5059)))
(declare-const v5061 Real) (assert (= v5061 (- v5032 v5059))) ; available after clause 5
(declare-const v5065 Real) (assert (= v5065 (- v5036 v5060))) ; reserve after clause 5
(declare-const v5076 Real) (assert (= v5076 (- v191 v96_input_pool_end)))
(declare-const v5077 Real) (assert (= v5077 (- v5076 v5025)))
(declare-const v5078 Real) (assert (and (>= v5078 v5077) (>= v5078 0.0) (or (<= v5078 v5077) (<= v5078 0.0)))) ; secondary_amount
(declare-const v5081 Real) (assert (= v5081 (+ v5061 v5065)))
(declare-const v5083 Real) (assert (and (<= v5083 v5078) (<= v5083 v5081) (or (>= v5083 v5078) (>= v5083 v5081)))) ; paid to principal at clause 6
(declare-const v5084 Real) (assert (= v5084 (+ v5029 v5083))) ; principal after clause 6
(declare-const v5085 Real) (assert (and (<= v5085 v5083) (<= v5085 v5061) (or (>= v5085 v5083) (>= v5085 v5061))))
(declare-const v5086 Real) (assert (= v5086 (- v5083 v5085)))
(declare-const v5087 Real) (assert (= v5087 (- v5061 v5085))) ; available after clause 6
(declare-const v5091 Real) (assert (= v5091 (- v5065 v5086))) ; reserve after clause 6
(declare-const v5103 Real) (assert (= v5103 (+ v5087 v5091)))
(declare-const v5108 Real) (assert (and (<= v5108 v4794) (<= v5108 v5103) (or (>= v5108 v4794) (>= v5108 v5103)))) ; paid to c.interest at clause 7
(declare-const v5111 Real) (assert (= v5111 (- v4794 v5108))) ; c.interest still owed after clause 7
(declare-const v5114 Real) (assert (and (<= v5114 v5108) (<= v5114 v5087) (or (>= v5114 v5108) (>= v5114 v5087))))
(declare-const v5115 Real) (assert (= v5115 (- v5108 v5114)))
(declare-const v5116 Real) (assert (= v5116 (- v5087 v5114))) ; available after clause 7
(declare-const v5120 Real) (assert (= v5120 (- v5091 v5115))) ; reserve after clause 7
(declare-const v5131 Real) (assert (= v5131 (- v192 v96_input_pool_end)))
(declare-const v5132 Real) (assert (= v5132 (- v5131 v5025)))
(declare-const v5133 Real) (assert (= v5133 (- v5132 v5078)))
(declare-const v5134 Real) (assert (and (>= v5134 v5133) (>= v5134 0.0) (or (<= v5134 v5133) (<= v5134 0.0)))) ; tertiary_amount
(declare-const v5137 Real) (assert (= v5137 (+ v5116 v5120)))
(declare-const v5139 Real) (assert (and (<= v5139 v5134) (<= v5139 v5137) (or (>= v5139 v5134) (>= v5139 v5137)))) ; paid to principal at clause 8
(declare-const v5140 Real) (assert (= v5140 (+ v5084 v5139))) ; principal after clause 8
(declare-const v5141 Real) (assert (and (<= v5141 v5139) (<= v5141 v5116) (or (>= v5141 v5139) (>= v5141 v5116))))
(declare-const v5142 Real) (assert (= v5142 (- v5139 v5141)))
(declare-const v5143 Real) (assert (= v5143 (- v5116 v5141))) ; available after clause 8
(declare-const v5147 Real) (assert (= v5147 (- v5120 v5142))) ; reserve after clause 8
(declare-const v5159 Real) (assert (= v5159 (+ v5143 v5147)))
(declare-const v5164 Real) (assert (and (<= v5164 v4798) (<= v5164 v5159) (or (>= v5164 v4798) (>= v5164 v5159)))) ; paid to d.interest at clause 9
(declare-const v5167 Real) (assert (= v5167 (- v4798 v5164))) ; d.interest still owed after clause 9
(declare-const v5170 Real) (assert (and (<= v5170 v5164) (<= v5170 v5143) (or (>= v5170 v5164) (>= v5170 v5143))))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v4951 v4958 v4959 v4960 v4961 v4962 v4771 v4774 v4778 v4782 v4786))
(assert (pro_rata_share v4958 v4771 v4951 (+ v4771 v4774 v4778 v4782 v4786)))
(assert (pro_rata_share v4959 v4774 v4951 (+ v4771 v4774 v4778 v4782 v4786)))
(assert (pro_rata_share v4960 v4778 v4951 (+ v4771 v4774 v4778 v4782 v4786)))
(assert (pro_rata_share v4961 v4782 v4951 (+ v4771 v4774 v4778 v4782 v4786)))
(assert (pro_rata_share v4962 v4786 v4951 (+ v4771 v4774 v4778 v4782 v4786)))
; What is given.
(assert v4750)
(assert (<= 0.0 v96_input_pool_end))
(assert (<= 0.0 v190))
(assert (<= 0.0 v191))
(assert (<= 0.0 v192))
(assert (<= 0.0 v395))
(assert (<= 0.0 v4771))
(assert (<= v4958 v4771))
(assert (<= 0.0 v4774))
(assert (<= v4959 v4774))
(assert (<= 0.0 v4778))
(assert (<= v4960 v4778))
(assert (<= 0.0 v4782))
(assert (<= v4961 v4782))
(assert (<= 0.0 v4786))
(assert (<= v4962 v4786))
(assert (<= 0.0 v4787))
(assert (<= 0.0 v4790))
(assert (<= 0.0 v4794))
(assert (<= 0.0 v4798))
(assert (<= 0.0 v4808))
(assert (<= 0.0 v4813))
(assert (<= 0.0 v4870))
(assert (<= 0.0 v4872))
(assert (<= 0.0 v4888))
(assert (<= 0.0 v4892))
(assert (<= 0.0 v4893))
(assert (<= 0.0 v4894))
(assert (<= 0.0 v4895))
(assert (<= 0.0 v4898))
(assert (<= v4898 0.0))
(assert (<= 0.0 v4899))
(assert (<= 0.0 v4900))
(assert (<= 0.0 v4901))
(assert (<= 0.0 v4904))
(assert (<= v4904 0.0))
(assert (<= 0.0 v4905))
(assert (<= 0.0 v4906))
(assert (<= 0.0 v4907))
(assert (<= 0.0 v4908))
(assert (<= 0.0 v4912))
(assert (<= 0.0 v4930))
(assert (<= 0.0 v4951))
(assert (<= 0.0 v4958))
(assert (<= 0.0 v4959))
(assert (<= 0.0 v4960))
(assert (<= 0.0 v4961))
(assert (<= 0.0 v4962))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4975)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4980)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4985)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4988)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4989)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4990)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4994)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5025)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5028)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5029)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5030)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5031)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5032)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5036)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5048)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5053)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5056)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5059)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5060)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5061)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5065)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5078)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5081)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5083)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5084)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5085)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5086)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5087)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5091)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5103)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5108)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5111)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5114)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5115)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5116)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5120)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5134)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5137)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5139)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5140)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5141)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5142)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5143)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5147)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5159)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5164)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5167)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5170)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
