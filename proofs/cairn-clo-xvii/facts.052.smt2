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
(declare-const v53_input_ratings_unconfirmed Bool)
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
(declare-const v1097 Real)
(declare-const v4360 Real) ; f.interest.accrued
(declare-const v4667 Real) ; b1.principal still owed after clause Interest L
(declare-const v4670 Real) ; b2.principal still owed after clause Interest L
(declare-const v4822 Real) ; paid to b1.principal at clause Interest O
(declare-const v4823 Real) ; paid to b2.principal at clause Interest O
(declare-const v4826 Real) (assert (= v4826 (- v4667 v4822))) ; b1.principal still owed after clause Interest O
(declare-const v4829 Real) (assert (= v4829 (- v4670 v4823))) ; b2.principal still owed after clause Interest O
(declare-const v4836 Real) ; c.principal still owed after clause Interest O
(declare-const v4842 Real) ; d.principal still owed after clause Interest O
(declare-const v4869 Real) ; interest after clause Interest Q
(declare-const v4937 Real)
(declare-const v4938 Real) ; paid to a.principal at clause Interest R
(declare-const v4941 Real) ; a.principal still owed after clause Interest R
(declare-const v4943 Real)
(declare-const v4947 Real) ; paid to b1.principal at clause Interest R
(declare-const v4948 Real) ; paid to b2.principal at clause Interest R
(declare-const v4951 Real) (assert (= v4951 (- v4826 v4947))) ; b1.principal still owed after clause Interest R
(declare-const v4953 Real)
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
(declare-const v4992 Real) (assert (= v4992 (- v4978 v4989))) ; interest after clause Interest S
(declare-const v4998 Real) (assert (and (<= v4998 v100_state_f_interest_arrears) (<= v4998 v4992) (or (>= v4998 v100_state_f_interest_arrears) (>= v4998 v4992)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v5002 Real) (assert (= v5002 (- v4992 v4998))) ; interest after clause Interest T
(declare-const v5006 Real) (assert (= v5006 (+ v4941 v4951)))
(declare-const v5007 Real) (assert (= v5007 (+ v5006 v4954)))
(declare-const v5008 Real) (assert (= v5008 (+ v5007 v4961)))
(declare-const v5009 Real) (assert (= v5009 (+ v5008 v4968)))
(declare-const v5010 Real) (assert (= v5010 (+ v5009 v4974)))
(declare-const v5011 Real) (assert (= v5011 (+ v5010 v99_state_f)))
(declare-const v5012 Real) (assert (= v5012 (- v5011 v1097)))
(declare-const v5013 Real) (assert (and (>= v5013 v5012) (>= v5013 0.0) (or (<= v5013 v5012) (<= v5013 0.0))))
(declare-const v5014 Real) (assert (= v5014 (ite v155 v5013 0.0))) ; par_f.cure
(declare-const v5025 Real) (assert (= v5025 (+ v4951 v4954)))
(declare-const v5081 Real) (assert (and (<= v5081 v5014) (<= v5081 v5002) (or (>= v5081 v5014) (>= v5081 v5002))))
(declare-const v5082 Real) (assert (and (<= v5082 v4941) (<= v5082 v5081) (or (>= v5082 v4941) (>= v5082 v5081)))) ; paid to a.principal at clause Interest U
(declare-const v5085 Real) ; a.principal still owed after clause Interest U
(declare-const v5086 Real) (assert (= v5086 (- v5081 v5082)))
(declare-const v5087 Real) (assert (and (<= v5087 v5025) (<= v5087 v5086) (or (>= v5087 v5025) (>= v5087 v5086))))
(declare-const v5091 Real) ; paid to b1.principal at clause Interest U
(declare-const v5092 Real) ; paid to b2.principal at clause Interest U
(declare-const v5095 Real) (assert (= v5095 (- v4951 v5091))) ; b1.principal still owed after clause Interest U
(declare-const v5097 Real) (assert (= v5097 (+ v4953 v5092)))
(declare-const v5098 Real) (assert (= v5098 (- v4954 v5092))) ; b2.principal still owed after clause Interest U
(declare-const v5100 Real) (assert (= v5100 (+ v5082 v5087)))
(declare-const v5101 Real) (assert (= v5101 (- v5081 v5100)))
(declare-const v5102 Real) (assert (and (<= v5102 v4961) (<= v5102 v5101) (or (>= v5102 v4961) (>= v5102 v5101)))) ; paid to c.principal at clause Interest U
(declare-const v5105 Real) (assert (= v5105 (- v4961 v5102))) ; c.principal still owed after clause Interest U
(declare-const v5107 Real) (assert (= v5107 (+ v5100 v5102)))
(declare-const v5108 Real) (assert (= v5108 (- v5081 v5107)))
(declare-const v5109 Real) (assert (and (<= v5109 v4968) (<= v5109 v5108) (or (>= v5109 v4968) (>= v5109 v5108)))) ; paid to d.principal at clause Interest U
(declare-const v5112 Real) (assert (= v5112 (- v4968 v5109))) ; d.principal still owed after clause Interest U
(declare-const v5114 Real) (assert (= v5114 (+ v5107 v5109)))
(declare-const v5115 Real) (assert (= v5115 (- v5081 v5114)))
(declare-const v5116 Real) (assert (and (<= v5116 v4974) (<= v5116 v5115) (or (>= v5116 v4974) (>= v5116 v5115)))) ; paid to e.principal at clause Interest U
(declare-const v5119 Real) (assert (= v5119 (- v4974 v5116))) ; e.principal still owed after clause Interest U
(declare-const v5121 Real) (assert (= v5121 (+ v5114 v5116)))
(declare-const v5122 Real) (assert (= v5122 (- v5081 v5121)))
(declare-const v5123 Real) (assert (and (<= v5123 v99_state_f) (<= v5123 v5122) (or (>= v5123 v99_state_f) (>= v5123 v5122)))) ; paid to f.principal at clause Interest U
(declare-const v5125 Real) (assert (= v5125 (- v99_state_f v5123))) ; f.principal still owed after clause Interest U
(declare-const v5127 Real) (assert (= v5127 (+ v5121 v5123))) ; paid at clause Interest U
(declare-const v5129 Real) (assert (= v5129 (- v5002 v5127))) ; interest after clause Interest U
(declare-const v5146 Real) (assert (= v5146 (+ v5095 v5098)))
(declare-const v5208 Real) (assert (= v5208 (ite v53_input_ratings_unconfirmed v5129 0.0)))
(declare-const v5209 Real) (assert (and (<= v5209 v5085) (<= v5209 v5208) (or (>= v5209 v5085) (>= v5209 v5208)))) ; paid to a.principal at clause Interest V
(declare-const v5212 Real) (assert (= v5212 (- v5085 v5209))) ; a.principal still owed after clause Interest V
(declare-const v5213 Real) (assert (= v5213 (- v5208 v5209)))
(declare-const v5214 Real) (assert (and (<= v5214 v5146) (<= v5214 v5213) (or (>= v5214 v5146) (>= v5214 v5213))))
(declare-const v5218 Real) ; paid to b1.principal at clause Interest V
(declare-const v5219 Real) ; paid to b2.principal at clause Interest V
(declare-const v5222 Real) (assert (= v5222 (- v5095 v5218))) ; b1.principal still owed after clause Interest V
(declare-const v5225 Real) (assert (= v5225 (- v5098 v5219))) ; b2.principal still owed after clause Interest V
(declare-const v5227 Real) (assert (= v5227 (+ v5209 v5214)))
(declare-const v5228 Real) (assert (= v5228 (- v5208 v5227)))
(declare-const v5229 Real) (assert (and (<= v5229 v5105) (<= v5229 v5228) (or (>= v5229 v5105) (>= v5229 v5228)))) ; paid to c.principal at clause Interest V
(declare-const v5232 Real) (assert (= v5232 (- v5105 v5229))) ; c.principal still owed after clause Interest V
(declare-const v5234 Real) (assert (= v5234 (+ v5227 v5229)))
(declare-const v5235 Real) (assert (= v5235 (- v5208 v5234)))
(declare-const v5236 Real) (assert (and (<= v5236 v5112) (<= v5236 v5235) (or (>= v5236 v5112) (>= v5236 v5235)))) ; paid to d.principal at clause Interest V
(declare-const v5239 Real) (assert (= v5239 (- v5112 v5236))) ; d.principal still owed after clause Interest V
(declare-const v5241 Real) (assert (= v5241 (+ v5234 v5236)))
(declare-const v5242 Real) (assert (= v5242 (- v5208 v5241)))
(declare-const v5243 Real) (assert (and (<= v5243 v5119) (<= v5243 v5242) (or (>= v5243 v5119) (>= v5243 v5242)))) ; paid to e.principal at clause Interest V
(declare-const v5246 Real) (assert (= v5246 (- v5119 v5243))) ; e.principal still owed after clause Interest V
(declare-const v5248 Real) (assert (= v5248 (+ v5241 v5243)))
(declare-const v5249 Real) (assert (= v5249 (- v5208 v5248)))
(declare-const v5250 Real) (assert (and (<= v5250 v5125) (<= v5250 v5249) (or (>= v5250 v5125) (>= v5250 v5249)))) ; paid to f.principal at clause Interest V
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4943 v4947 v4948 v4826 v4829))
(assert (pro_rata_share v4947 v4826 v4943 (+ v4826 v4829)))
(assert (pro_rata_share v4948 v4829 v4943 (+ v4826 v4829)))
(assert (shares_sum_2 v5087 v5091 v5092 v4951 v4954))
(assert (pro_rata_share v5091 v4951 v5087 (+ v4951 v4954)))
(assert (pro_rata_share v5092 v4954 v5087 (+ v4951 v4954)))
(assert (shares_sum_2 v5214 v5218 v5219 v5095 v5098))
(assert (pro_rata_share v5218 v5095 v5214 (+ v5095 v5098)))
(assert (pro_rata_share v5219 v5098 v5214 (+ v5095 v5098)))
(assert (larger_share v4947 v4826 v4943 (+ v4826 v4829) v5091 v4951 v5087 (+ v4951 v4954)))
(assert (larger_share v5091 v4951 v5087 (+ v4951 v4954) v4947 v4826 v4943 (+ v4826 v4829)))
(assert (larger_share v4948 v4829 v4943 (+ v4826 v4829) v5092 v4954 v5087 (+ v4951 v4954)))
(assert (larger_share v5092 v4954 v5087 (+ v4951 v4954) v4948 v4829 v4943 (+ v4826 v4829)))
(assert (larger_share v4947 v4826 v4943 (+ v4826 v4829) v5218 v5095 v5214 (+ v5095 v5098)))
(assert (larger_share v5218 v5095 v5214 (+ v5095 v5098) v4947 v4826 v4943 (+ v4826 v4829)))
(assert (larger_share v4948 v4829 v4943 (+ v4826 v4829) v5219 v5098 v5214 (+ v5095 v5098)))
(assert (larger_share v5219 v5098 v5214 (+ v5095 v5098) v4948 v4829 v4943 (+ v4826 v4829)))
(assert (larger_share v5091 v4951 v5087 (+ v4951 v4954) v5218 v5095 v5214 (+ v5095 v5098)))
(assert (larger_share v5218 v5095 v5214 (+ v5095 v5098) v5091 v4951 v5087 (+ v4951 v4954)))
(assert (larger_share v5092 v4954 v5087 (+ v4951 v4954) v5219 v5098 v5214 (+ v5095 v5098)))
(assert (larger_share v5219 v5098 v5214 (+ v5095 v5098) v5092 v4954 v5087 (+ v4951 v4954)))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v4360))
(assert (<= 0.0 v4667))
(assert (<= v4822 v4667))
(assert (<= 0.0 v4670))
(assert (<= v4823 v4670))
(assert (<= 0.0 v4822))
(assert (<= 0.0 v4823))
(assert (<= 0.0 v4826))
(assert (<= v4947 v4826))
(assert (<= 0.0 v4829))
(assert (<= v4948 v4829))
(assert (<= 0.0 v4836))
(assert (<= 0.0 v4842))
(assert (<= 0.0 v4869))
(assert (<= 0.0 v4937))
(assert (<= 0.0 v4938))
(assert (<= 0.0 v4941))
(assert (<= 0.0 v4943))
(assert (<= 0.0 v4947))
(assert (<= 0.0 v4948))
(assert (<= 0.0 v4951))
(assert (<= v5091 v4951))
(assert (<= 0.0 v4953))
(assert (<= 0.0 v4954))
(assert (<= v5092 v4954))
(assert (<= 0.0 v4956))
(assert (<= 0.0 v4957))
(assert (<= 0.0 v4958))
(assert (<= 0.0 v4961))
(assert (<= 0.0 v4963))
(assert (<= 0.0 v4964))
(assert (<= 0.0 v4965))
(assert (<= 0.0 v4968))
(assert (<= 0.0 v4970))
(assert (<= 0.0 v4971))
(assert (<= 0.0 v4972))
(assert (<= 0.0 v4974))
(assert (<= 0.0 v4976))
(assert (<= 0.0 v4978))
(assert (<= 0.0 v4989))
(assert (<= 0.0 v4992))
(assert (<= 0.0 v4998))
(assert (<= 0.0 v5002))
(assert (<= 0.0 v5006))
(assert (<= 0.0 v5007))
(assert (<= 0.0 v5008))
(assert (<= 0.0 v5009))
(assert (<= 0.0 v5010))
(assert (<= 0.0 v5011))
(assert (<= 0.0 v5013))
(assert (<= 0.0 v5014))
(assert (<= 0.0 v5025))
(assert (<= 0.0 v5081))
(assert (<= 0.0 v5082))
(assert (<= 0.0 v5085))
(assert (<= 0.0 v5086))
(assert (<= 0.0 v5087))
(assert (<= 0.0 v5091))
(assert (<= 0.0 v5092))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5095)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5097)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5098)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5100)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5101)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5102)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5105)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5107)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5108)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5109)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5112)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5114)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5115)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5116)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5119)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5121)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5122)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5123)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5125)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5127)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5129)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5146)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5208)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5209)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5212)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5213)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5214)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5218)))
(declare-const goal28 Bool) (assert (= goal28 (<= v5218 v5095)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5219)))
(declare-const goal30 Bool) (assert (= goal30 (<= v5219 v5098)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5222)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5225)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5227)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5228)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5229)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5232)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5234)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5235)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5236)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5239)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5241)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5242)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5243)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5246)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5248)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5249)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5250)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
