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
(declare-const v4535 Real) ; f.interest.accrued
(declare-const v4711 Real) ; paid to b1.principal at clause Interest I
(declare-const v4712 Real) ; paid to b2.principal at clause Interest I
(declare-const v4714 Real) (assert (= v4714 (- v79_state_b1 v4711))) ; b1.principal still owed after clause Interest I
(declare-const v4716 Real) (assert (= v4716 (- v83_state_b2 v4712))) ; b2.principal still owed after clause Interest I
(declare-const v4834 Real)
(declare-const v4838 Real) ; paid to b1.principal at clause Interest L
(declare-const v4839 Real) ; paid to b2.principal at clause Interest L
(declare-const v4842 Real) (assert (= v4842 (- v4714 v4838))) ; b1.principal still owed after clause Interest L
(declare-const v4845 Real) (assert (= v4845 (- v4716 v4839))) ; b2.principal still owed after clause Interest L
(declare-const v4917 Real)
(declare-const v4991 Real) ; a.principal still owed after clause Interest O
(declare-const v4992 Real)
(declare-const v4993 Real) (assert (and (<= v4993 v4917) (<= v4993 v4992) (or (>= v4993 v4917) (>= v4993 v4992))))
(declare-const v4997 Real) ; paid to b1.principal at clause Interest O
(declare-const v4998 Real) ; paid to b2.principal at clause Interest O
(declare-const v5000 Real)
(declare-const v5001 Real) (assert (= v5001 (- v4842 v4997))) ; b1.principal still owed after clause Interest O
(declare-const v5003 Real)
(declare-const v5004 Real) (assert (= v5004 (- v4845 v4998))) ; b2.principal still owed after clause Interest O
(declare-const v5011 Real) ; c.principal still owed after clause Interest O
(declare-const v5017 Real) ; d.principal still owed after clause Interest O
(declare-const v5044 Real) ; interest after clause Interest Q
(declare-const v5055 Real) ; par_e.cure
(declare-const v5066 Real) (assert (= v5066 (+ v5001 v5004)))
(declare-const v5112 Real) (assert (and (<= v5112 v5055) (<= v5112 v5044) (or (>= v5112 v5055) (>= v5112 v5044))))
(declare-const v5113 Real) (assert (and (<= v5113 v4991) (<= v5113 v5112) (or (>= v5113 v4991) (>= v5113 v5112)))) ; paid to a.principal at clause Interest R
(declare-const v5116 Real) ; a.principal still owed after clause Interest R
(declare-const v5117 Real) (assert (= v5117 (- v5112 v5113)))
(declare-const v5118 Real) (assert (and (<= v5118 v5066) (<= v5118 v5117) (or (>= v5118 v5066) (>= v5118 v5117))))
(declare-const v5122 Real) ; paid to b1.principal at clause Interest R
(declare-const v5123 Real) ; paid to b2.principal at clause Interest R
(declare-const v5125 Real) (assert (= v5125 (+ v5000 v5122)))
(declare-const v5126 Real) (assert (= v5126 (- v5001 v5122))) ; b1.principal still owed after clause Interest R
(declare-const v5128 Real) (assert (= v5128 (+ v5003 v5123)))
(declare-const v5129 Real) (assert (= v5129 (- v5004 v5123))) ; b2.principal still owed after clause Interest R
(declare-const v5131 Real) (assert (= v5131 (+ v5113 v5118)))
(declare-const v5132 Real) (assert (= v5132 (- v5112 v5131)))
(declare-const v5133 Real) (assert (and (<= v5133 v5011) (<= v5133 v5132) (or (>= v5133 v5011) (>= v5133 v5132)))) ; paid to c.principal at clause Interest R
(declare-const v5136 Real) (assert (= v5136 (- v5011 v5133))) ; c.principal still owed after clause Interest R
(declare-const v5138 Real) (assert (= v5138 (+ v5131 v5133)))
(declare-const v5139 Real) (assert (= v5139 (- v5112 v5138)))
(declare-const v5140 Real) (assert (and (<= v5140 v5017) (<= v5140 v5139) (or (>= v5140 v5017) (>= v5140 v5139)))) ; paid to d.principal at clause Interest R
(declare-const v5143 Real) (assert (= v5143 (- v5017 v5140))) ; d.principal still owed after clause Interest R
(declare-const v5145 Real) (assert (= v5145 (+ v5138 v5140)))
(declare-const v5146 Real) (assert (= v5146 (- v5112 v5145)))
(declare-const v5147 Real) (assert (and (<= v5147 v95_state_e) (<= v5147 v5146) (or (>= v5147 v95_state_e) (>= v5147 v5146)))) ; paid to e.principal at clause Interest R
(declare-const v5149 Real) (assert (= v5149 (- v95_state_e v5147))) ; e.principal still owed after clause Interest R
(declare-const v5151 Real) (assert (= v5151 (+ v5145 v5147))) ; paid at clause Interest R
(declare-const v5153 Real) (assert (= v5153 (- v5044 v5151))) ; interest after clause Interest R
(declare-const v5164 Real) (assert (and (<= v5164 v4535) (<= v5164 v5153) (or (>= v5164 v4535) (>= v5164 v5153)))) ; paid to f.current_interest at clause Interest S
(declare-const v5165 Real) (assert (= v5165 (- v4535 v5164))) ; f.current_interest still owed after clause Interest S
(declare-const v5167 Real) (assert (= v5167 (- v5153 v5164))) ; interest after clause Interest S
(declare-const v5173 Real) (assert (and (<= v5173 v100_state_f_interest_arrears) (<= v5173 v5167) (or (>= v5173 v100_state_f_interest_arrears) (>= v5173 v5167)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v5175 Real) (assert (= v5175 (- v100_state_f_interest_arrears v5173))) ; f.deferred_interest still owed after clause Interest T
(declare-const v5177 Real) (assert (= v5177 (- v5167 v5173))) ; interest after clause Interest T
(declare-const v5181 Real) (assert (= v5181 (+ v5116 v5126)))
(declare-const v5182 Real) (assert (= v5182 (+ v5181 v5129)))
(declare-const v5183 Real) (assert (= v5183 (+ v5182 v5136)))
(declare-const v5184 Real) (assert (= v5184 (+ v5183 v5143)))
(declare-const v5185 Real) (assert (= v5185 (+ v5184 v5149)))
(declare-const v5186 Real) (assert (= v5186 (+ v5185 v99_state_f)))
(declare-const v5187 Real)
(declare-const v5188 Real) (assert (and (>= v5188 v5187) (>= v5188 0.0) (or (<= v5188 v5187) (<= v5188 0.0))))
(declare-const v5189 Real) (assert (= v5189 (ite v155 v5188 0.0))) ; par_f.cure
(declare-const v5200 Real) (assert (= v5200 (+ v5126 v5129)))
(declare-const v5256 Real) (assert (and (<= v5256 v5189) (<= v5256 v5177) (or (>= v5256 v5189) (>= v5256 v5177))))
(declare-const v5257 Real) (assert (and (<= v5257 v5116) (<= v5257 v5256) (or (>= v5257 v5116) (>= v5257 v5256)))) ; paid to a.principal at clause Interest U
(declare-const v5260 Real) (assert (= v5260 (- v5116 v5257))) ; a.principal still owed after clause Interest U
(declare-const v5261 Real) (assert (= v5261 (- v5256 v5257)))
(declare-const v5262 Real) (assert (and (<= v5262 v5200) (<= v5262 v5261) (or (>= v5262 v5200) (>= v5262 v5261))))
(declare-const v5266 Real) ; paid to b1.principal at clause Interest U
(declare-const v5267 Real) ; paid to b2.principal at clause Interest U
(declare-const v5269 Real) (assert (= v5269 (+ v5125 v5266)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4834 v4838 v4839 v4714 v4716))
(assert (pro_rata_share v4838 v4714 v4834 (+ v4714 v4716)))
(assert (pro_rata_share v4839 v4716 v4834 (+ v4714 v4716)))
(assert (shares_sum_2 v4993 v4997 v4998 v4842 v4845))
(assert (pro_rata_share v4997 v4842 v4993 (+ v4842 v4845)))
(assert (pro_rata_share v4998 v4845 v4993 (+ v4842 v4845)))
(assert (shares_sum_2 v5118 v5122 v5123 v5001 v5004))
(assert (pro_rata_share v5122 v5001 v5118 (+ v5001 v5004)))
(assert (pro_rata_share v5123 v5004 v5118 (+ v5001 v5004)))
(assert (shares_sum_2 v5262 v5266 v5267 v5126 v5129))
(assert (pro_rata_share v5266 v5126 v5262 (+ v5126 v5129)))
(assert (pro_rata_share v5267 v5129 v5262 (+ v5126 v5129)))
(assert (larger_share v4838 v4714 v4834 (+ v4714 v4716) v4997 v4842 v4993 (+ v4842 v4845)))
(assert (larger_share v4997 v4842 v4993 (+ v4842 v4845) v4838 v4714 v4834 (+ v4714 v4716)))
(assert (larger_share v4839 v4716 v4834 (+ v4714 v4716) v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v4998 v4845 v4993 (+ v4842 v4845) v4839 v4716 v4834 (+ v4714 v4716)))
(assert (larger_share v4838 v4714 v4834 (+ v4714 v4716) v5122 v5001 v5118 (+ v5001 v5004)))
(assert (larger_share v5122 v5001 v5118 (+ v5001 v5004) v4838 v4714 v4834 (+ v4714 v4716)))
(assert (larger_share v4839 v4716 v4834 (+ v4714 v4716) v5123 v5004 v5118 (+ v5001 v5004)))
(assert (larger_share v5123 v5004 v5118 (+ v5001 v5004) v4839 v4716 v4834 (+ v4714 v4716)))
(assert (larger_share v4838 v4714 v4834 (+ v4714 v4716) v5266 v5126 v5262 (+ v5126 v5129)))
(assert (larger_share v5266 v5126 v5262 (+ v5126 v5129) v4838 v4714 v4834 (+ v4714 v4716)))
(assert (larger_share v4839 v4716 v4834 (+ v4714 v4716) v5267 v5129 v5262 (+ v5126 v5129)))
(assert (larger_share v5267 v5129 v5262 (+ v5126 v5129) v4839 v4716 v4834 (+ v4714 v4716)))
(assert (larger_share v4997 v4842 v4993 (+ v4842 v4845) v5122 v5001 v5118 (+ v5001 v5004)))
(assert (larger_share v5122 v5001 v5118 (+ v5001 v5004) v4997 v4842 v4993 (+ v4842 v4845)))
(assert (larger_share v4998 v4845 v4993 (+ v4842 v4845) v5123 v5004 v5118 (+ v5001 v5004)))
(assert (larger_share v5123 v5004 v5118 (+ v5001 v5004) v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v4997 v4842 v4993 (+ v4842 v4845) v5266 v5126 v5262 (+ v5126 v5129)))
(assert (larger_share v5266 v5126 v5262 (+ v5126 v5129) v4997 v4842 v4993 (+ v4842 v4845)))
(assert (larger_share v4998 v4845 v4993 (+ v4842 v4845) v5267 v5129 v5262 (+ v5126 v5129)))
(assert (larger_share v5267 v5129 v5262 (+ v5126 v5129) v4998 v4845 v4993 (+ v4842 v4845)))
(assert (larger_share v5122 v5001 v5118 (+ v5001 v5004) v5266 v5126 v5262 (+ v5126 v5129)))
(assert (larger_share v5266 v5126 v5262 (+ v5126 v5129) v5122 v5001 v5118 (+ v5001 v5004)))
(assert (larger_share v5123 v5004 v5118 (+ v5001 v5004) v5267 v5129 v5262 (+ v5126 v5129)))
(assert (larger_share v5267 v5129 v5262 (+ v5126 v5129) v5123 v5004 v5118 (+ v5001 v5004)))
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
(assert (<= v4711 v79_state_b1))
(assert (<= 0.0 v83_state_b2))
(assert (<= v4712 v83_state_b2))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v4535))
(assert (<= 0.0 v4711))
(assert (<= 0.0 v4712))
(assert (<= 0.0 v4714))
(assert (<= v4838 v4714))
(assert (<= 0.0 v4716))
(assert (<= v4839 v4716))
(assert (<= 0.0 v4834))
(assert (<= 0.0 v4838))
(assert (<= 0.0 v4839))
(assert (<= 0.0 v4842))
(assert (<= v4997 v4842))
(assert (<= 0.0 v4845))
(assert (<= v4998 v4845))
(assert (<= 0.0 v4917))
(assert (<= 0.0 v4991))
(assert (<= 0.0 v4992))
(assert (<= 0.0 v4993))
(assert (<= 0.0 v4997))
(assert (<= 0.0 v4998))
(assert (<= 0.0 v5000))
(assert (<= 0.0 v5001))
(assert (<= 0.0 v5003))
(assert (<= 0.0 v5004))
(assert (<= 0.0 v5011))
(assert (<= 0.0 v5017))
(assert (<= 0.0 v5044))
(assert (<= 0.0 v5055))
(assert (<= 0.0 v5066))
(assert (<= 0.0 v5112))
(assert (<= 0.0 v5113))
(assert (<= 0.0 v5116))
(assert (<= 0.0 v5117))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5118)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5122)))
(declare-const goal2 Bool) (assert (= goal2 (<= v5122 v5001)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5123)))
(declare-const goal4 Bool) (assert (= goal4 (<= v5123 v5004)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5125)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5126)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5128)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5129)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5131)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5132)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5133)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5136)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5138)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5139)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5140)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5143)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5145)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5146)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5147)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5149)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5151)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5153)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5164)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5165)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5167)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5173)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5175)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5177)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5181)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5182)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5183)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5184)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5185)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5186)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5188)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5189)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5200)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5256)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5257)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5260)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5261)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5262)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5266)))
(declare-const goal44 Bool) (assert (= goal44 (<= v5266 v5126)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5267)))
(declare-const goal46 Bool) (assert (= goal46 (<= v5267 v5129)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5269)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
