/-- Each monomial is a sorted list of unknowns. Those with an even number are integers. -/
abbrev Polynomial := List (List Nat × Rat)
structure Unknowns where
  integers : List Int
  fractions : List Rat
/-- Reducible, so that Lean unfolds it before the term that it finds. -/
noncomputable abbrev nth {A : Type} [OfNat A 0] (list : List A) : Nat → A :=
  list.rec (fun _ => 0) (fun first _ rest n => n.rec first (fun k _ => rest k))
noncomputable def Unknowns.one (v : Unknowns) (i : Nat) : Rat :=
  if i % 2 = 0 then int_to_rat (nth v.integers (i / 2)) else nth v.fractions (i / 2)
noncomputable def Unknowns.monomial (v : Unknowns) (m : List Nat) : Rat := m.rec 1 (fun i _ rest => v.one i * rest)
noncomputable def Unknowns.value (v : Unknowns) (p : Polynomial) : Rat :=
  p.rec 0 (fun part _ rest => part.2 * v.monomial part.1 + rest)
noncomputable def alike (m : List Nat) : List Nat → Bool :=
  m.rec List.isEmpty (fun i _ rest n => n.rec false (fun j others _ => (Nat.beq i j).rec false (rest others)))
theorem eq_of_alike : ∀ {m n}, alike m n = true → m = n
  | [], [], _ => rfl
  | i :: m, j :: n, h => by
    change ((Nat.beq i j).rec false (alike m n) : Bool) = true at h
    cases e : Nat.beq i j <;> rw [e] at h
    · cases h
    · rw [Nat.eq_of_beq_eq_true e, eq_of_alike h]
noncomputable def add_part (m : List Nat) (c : Rat) (p : Polynomial) : Polynomial :=
  p.rec [(m, c)] (fun part others rest => (alike m part.1).rec (part :: rest) ((m, c + part.2) :: others))
theorem value_add_part (v : Unknowns) (m c) : ∀ p, v.value (add_part m c p) = c * v.monomial m + v.value p
  | [] => rfl
  | (n, d) :: p => by
    show v.value ((alike m n).rec ((n, d) :: add_part m c p) ((m, c + d) :: p)) = _ + (d * v.monomial n + v.value p)
    cases e : alike m n
    · exact (congrArg (_ + ·) (value_add_part v m c p)).trans (Rat.add_left_comm ..)
    · rw [← eq_of_alike e, ← Rat.add_assoc, ← Rat.add_mul]; rfl
noncomputable def add (p q : Polynomial) : Polynomial := q.rec p (fun part _ rest => add_part part.1 part.2 rest)
theorem value_add (v : Unknowns) (p) : ∀ q, v.value (add p q) = v.value p + v.value q
  | [] => (Rat.add_zero _).symm
  | (m, c) :: q => (value_add_part v m c (add p q)).trans (by rw [value_add v p q, Rat.add_left_comm]; rfl)
noncomputable def with_factor (i : Nat) (m : List Nat) : List Nat :=
  m.rec [i] (fun j others rest => (Nat.ble i j).rec (j :: rest) (i :: j :: others))
theorem value_with_factor (v : Unknowns) (i) : ∀ m, v.monomial (with_factor i m) = v.one i * v.monomial m
  | [] => rfl
  | j :: m => by
    show v.monomial ((Nat.ble i j).rec (j :: with_factor i m) (i :: j :: m)) = _ * (v.one j * v.monomial m)
    cases Nat.ble i j
    · rw [← Rat.mul_assoc, Rat.mul_comm (v.one i), Rat.mul_assoc, ← value_with_factor v i m]; rfl
    · rfl
noncomputable def merge (m n : List Nat) : List Nat := m.rec n (fun i _ rest => with_factor i rest)
theorem value_merge (v : Unknowns) (n) : ∀ m, v.monomial (merge m n) = v.monomial m * v.monomial n
  | [] => (Rat.one_mul _).symm
  | i :: m => (value_with_factor v i (merge m n)).trans (by rw [value_merge v n m, ← Rat.mul_assoc]; rfl)
noncomputable def scale (m : List Nat) (c : Rat) (p : Polynomial) : Polynomial :=
  p.rec [] (fun part _ rest => (merge m part.1, c * part.2) :: rest)
theorem value_scale (v : Unknowns) (m c) : ∀ p, v.value (scale m c p) = c * v.monomial m * v.value p
  | [] => (Rat.mul_zero _).symm
  | (n, d) :: p => by
    show c * d * v.monomial (merge m n) + v.value (scale m c p) = _ * (d * v.monomial n + v.value p)
    rw [value_scale v m c p, value_merge, Rat.mul_add, Rat.mul_assoc c d, ← Rat.mul_assoc d, Rat.mul_comm d]
    simp only [Rat.mul_assoc]
noncomputable def multiply (p q : Polynomial) : Polynomial :=
  p.rec [] (fun part _ rest => add (scale part.1 part.2 q) rest)
theorem value_multiply (v : Unknowns) (q) : ∀ p, v.value (multiply p q) = v.value p * v.value q
  | [] => (Rat.zero_mul _).symm
  | (m, c) :: p => (value_add v _ (multiply p q)).trans (by rw [value_scale, value_multiply v q p, ← Rat.add_mul]; rfl)
noncomputable def constant_of (p : Polynomial) : Rat :=
  p.rec 0 (fun part _ rest => part.1.rec part.2 (fun _ _ _ => rest))
/-- Whether the polynomial, less the constant, has only parts of some kind. -/
noncomputable def only (kind : List Nat → Rat → Bool) (p : Polynomial) (c : Rat) : Bool :=
  (add_part [] (-c) p).all (fun part => kind part.1 part.2)
theorem value_less (v : Unknowns) (p c) : v.value p = v.value (add_part [] (-c) p) + c := by
  rw [value_add_part, show v.monomial [] = 1 from rfl, Rat.mul_one, Rat.add_comm, ← Rat.add_assoc,
    Rat.add_neg_cancel, Rat.zero_add]
theorem value_constant (v : Unknowns) {p c} (h : only (fun _ d => d.num == 0) p c = true) : v.value p = c := by
  have zero : ∀ q : Polynomial, q.all (fun part => part.2.num == 0) = true → v.value q = 0 := fun q =>
    q.rec (fun _ => rfl) fun part others rest h => by
      have ⟨first, later⟩ := Bool.and_eq_true_iff.mp h
      show part.2 * _ + v.value others = 0
      rw [rest later, Rat.num_eq_zero.mp (eq_of_beq first), Rat.zero_mul, Rat.add_zero]
  rw [value_less v p c, zero _ h, Rat.zero_add]
/-- The term has that polynomial. -/
structure Reads (v : Unknowns) (t : Rat) (p : Polynomial) : Prop where
  eq : t = v.value p

theorem rat_number {v} (c : Rat) : Reads v c [([], c)] := ⟨((Rat.add_zero _).trans (Rat.mul_one c)).symm⟩

theorem read_unknown {v} (i : Nat) : Reads v (v.one i) [([i], 1)] :=
  ⟨((Rat.add_zero _).trans ((Rat.one_mul _).trans (Rat.mul_one _))).symm⟩

theorem rat_unknown (v) (i : Nat) : Reads v (nth v.fractions i) [([2 * i + 1], 1)] := by
  have := @read_unknown v (2 * i + 1)
  rwa [Unknowns.one, if_neg (by omega), show (2 * i + 1) / 2 = i by omega] at this

theorem rat_sum {v s t p q} (f : Reads v s p) (g : Reads v t q) : Reads v (s + t) (add p q) :=
  ⟨by rw [value_add, f.eq, g.eq]⟩

theorem rat_product {v s t p q} (f : Reads v s p) (g : Reads v t q) : Reads v (s * t) (multiply p q) :=
  ⟨by rw [value_multiply, f.eq, g.eq]⟩

theorem rat_uminus {v t p} (f : Reads v t p) : Reads v (-t) (scale [] (-1) p) :=
  ⟨by rw [value_scale, show v.monomial [] = 1 from rfl, Rat.mul_one, Rat.neg_mul, Rat.one_mul, f.eq]⟩

theorem rat_difference {v s t p q} (f : Reads v s p) (g : Reads v t q) : Reads v (s - t) (add p (scale [] (-1) q)) :=
  Rat.sub_eq_add_neg s t ▸ rat_sum f (rat_uminus g)

theorem int_number {v} (c : Int) : Reads v (int_to_rat c) [([], int_to_rat c)] := rat_number _

theorem int_unknown (v) (i : Nat) : Reads v (int_to_rat (nth v.integers i)) [([2 * i], 1)] := by
  have := @read_unknown v (2 * i)
  rwa [Unknowns.one, if_pos (Nat.mul_mod_right 2 i), Nat.mul_div_cancel_left i Nat.two_pos] at this

theorem int_sum {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) :
    Reads v (int_to_rat (s + t)) (add p q) := ⟨(Rat.intCast_add s t).trans (rat_sum f g).eq⟩

theorem int_product {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) :
    Reads v (int_to_rat (s * t)) (multiply p q) := ⟨(Rat.intCast_mul s t).trans (rat_product f g).eq⟩

theorem int_uminus {v t p} (f : Reads v (int_to_rat t) p) : Reads v (int_to_rat (-t)) (scale [] (-1) p) :=
  ⟨(Rat.intCast_neg t).trans (rat_uminus f).eq⟩

theorem int_difference {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) :
    Reads v (int_to_rat (s - t)) (add p (scale [] (-1) q)) := ⟨(Rat.intCast_sub s t).trans (rat_difference f g).eq⟩

theorem rat_value (v) {t p} (f : Reads v t p) (c : Rat) (h : only (fun _ d => d.num == 0) p c = true) : t = c :=
  f.eq.trans (value_constant v h)

theorem int_value (v) {t p} (f : Reads v (int_to_rat t) p) (c : Int)
    (h : only (fun _ d => d.num == 0) p (int_to_rat c) = true) : t = c := Rat.intCast_inj.mp (rat_value v f _ h)

theorem rat_evaluated {v t} (c : Rat) (e : t = c) : Reads v t [([], c)] := ⟨e.trans (rat_number c).eq⟩

theorem int_evaluated {v t} (c : Int) (e : t = c) : Reads v (int_to_rat t) [([], int_to_rat c)] :=
  rat_evaluated _ (congrArg _ e)

theorem evaluate {A B : Type} (f : A → B) {x a : A} (c : B) (e : x = a) (h : f a = c) : f x = c := e ▸ h

theorem evaluate_division {A B : Type} [DecidableEq A] [OfNat A 0] (z) (f : A → A → B) {x a y b : A} (c : B)
    (e : x = a) (d : y = b) (h : b ≠ 0 ∧ f a b = c) : divide z f x y = c := by rw [e, d, divide, if_neg h.1, h.2]

theorem rat_by_constant {v x y b p} (z) (f : Reads v x p) (d : y = b) (h : b ≠ 0) :
    Reads v (divide z rat_quotient x y) (multiply p [([], b⁻¹)]) := by
  rw [d, divide, if_neg h]; exact rat_product f (rat_number _)

theorem int_by_constant {v x y b p} (z) (f : Reads v (int_to_rat x) p) (d : y = b) (h : b ≠ 0) :
    Reads v (divide z int_quotient x y) (multiply p [([], (int_to_rat b)⁻¹)]) := by
  rw [d, divide, if_neg h]; exact rat_product f (rat_number _)

/-- How a number stands to 0. -/
inductive Sign | zero | nonzero | nonnegative | positive | any
def Sign.Of (x : Rat) : Sign → Prop
  | zero => x = 0 | nonzero => x ≠ 0 | nonnegative => 0 ≤ x | positive => 0 < x | any => True
def Sign.add : Sign → Sign → Sign
  | zero, s | s, zero => s
  | nonnegative, nonnegative => nonnegative
  | positive, nonnegative | nonnegative, positive | positive, positive => positive
  | _, _ => any
def Sign.multiply : Sign → Sign → Sign
  | zero, _ | _, zero => zero
  | positive, positive => positive
  | positive, nonnegative | nonnegative, positive | nonnegative, nonnegative => nonnegative
  | positive, nonzero | nonzero, positive | nonzero, nonzero => nonzero
  | _, _ => any
def Sign.fails (c : Rat) : Sign → Bool
  | zero => c ≠ 0 | nonzero => c = 0 | nonnegative => c < 0 | positive => c ≤ 0 | any => false
structure Holds (v : Unknowns) (p : Polynomial) (s : Sign) : Prop where
  sign : s.Of (v.value p)
theorem Reads.holds {v t p} (f : Reads v t p) (s : Sign) (h : s.Of t) : Holds v p s := ⟨f.eq ▸ h⟩
theorem refute (v : Unknowns) {p s} (f : Holds v p s)
    (h : (only (fun _ d => d.num == 0) p (constant_of p) && s.fails (constant_of p)) = true) : False := by
  have ⟨constant, fails⟩ := Bool.and_eq_true_iff.mp h
  have sign := f.sign
  rw [value_constant v constant] at sign
  cases s
  · exact of_decide_eq_true fails sign
  · exact sign (of_decide_eq_true fails)
  · exact Rat.not_lt.mpr sign (of_decide_eq_true fails)
  · exact Rat.not_le.mpr sign (of_decide_eq_true fails)
  · cases fails

theorem rat_equal {v s t p q} (f : Reads v s p) (g : Reads v t q) (h : s = t) :
    Holds v (add p (scale [] (-1) q)) .zero := (rat_difference f g).holds .zero (h ▸ Rat.sub_self)

theorem rat_unequal {v s t p q} (f : Reads v s p) (g : Reads v t q) (h : ¬ s = t) :
    Holds v (add p (scale [] (-1) q)) .nonzero :=
  (rat_difference f g).holds .nonzero fun (e : s - t = 0) => h (by rw [← @Rat.sub_add_cancel s t, e, Rat.zero_add])

theorem rat_at_least {v s t p q} (f : Reads v s p) (g : Reads v t q) (h : t ≤ s) :
    Holds v (add p (scale [] (-1) q)) .nonnegative :=
  (rat_difference f g).holds .nonnegative ((Rat.le_iff_sub_nonneg t s).mp h)

theorem rat_above {v s t p q} (f : Reads v s p) (g : Reads v t q) (h : t < s) :
    Holds v (add p (scale [] (-1) q)) .positive := (rat_difference f g).holds .positive ((Rat.lt_iff_sub_pos t s).mp h)

theorem int_equal {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) (h : s = t) :
    Holds v (add p (scale [] (-1) q)) .zero := rat_equal f g (congrArg _ h)

theorem int_unequal {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) (h : ¬ s = t) :
    Holds v (add p (scale [] (-1) q)) .nonzero := rat_unequal f g (mt Rat.intCast_inj.mp h)

theorem int_at_least {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) (h : t ≤ s) :
    Holds v (add p (scale [] (-1) q)) .nonnegative := rat_at_least f g (Rat.intCast_le_intCast.mpr h)

theorem int_above {v s t p q} (f : Reads v (int_to_rat s) p) (g : Reads v (int_to_rat t) q) (h : t < s) :
    Holds v (add p (scale [] (-1) q)) .positive := rat_above f g (Rat.intCast_lt_intCast.mpr h)

theorem plus {v p q s t} (f : Holds v p s) (g : Holds v q t) : Holds v (add p q) (s.add t) := by
  have mixed {x y : Rat} (f : 0 < x) (g : 0 ≤ y) : 0 < x + y := Rat.not_le.mp fun h =>
    Rat.not_le.mpr f (Rat.le_trans (by have := (@Rat.add_le_add_left 0 y x).mpr g; rwa [Rat.add_zero] at this) h)
  have ⟨f⟩ := f; have ⟨g⟩ := g
  constructor; rw [value_add]
  generalize v.value p = x, v.value q = y at f g
  cases s <;> cases t <;> first
    | exact True.intro
    | rw [show x = 0 from f, Rat.zero_add]; exact g
    | rw [show y = 0 from g, Rat.add_zero]; exact f
    | skip
  · exact Rat.add_nonneg f g
  · rw [Rat.add_comm]; exact mixed g f
  · exact mixed f g
  · exact mixed f (Rat.le_of_lt g)

theorem times {v p q s t} (f : Holds v p s) (g : Holds v q t) : Holds v (multiply p q) (s.multiply t) := by
  have nonzero {x y : Rat} (f : x ≠ 0) (g : y ≠ 0) : x * y ≠ 0 := fun h => (Rat.mul_eq_zero.mp h).elim f g
  have ⟨f⟩ := f; have ⟨g⟩ := g
  constructor; rw [value_multiply]
  generalize v.value p = x, v.value q = y at f g
  cases s <;> cases t <;> first
    | exact True.intro
    | rw [show x = 0 from f]; exact Rat.zero_mul y
    | rw [show y = 0 from g]; exact Rat.mul_zero x
    | skip
  · exact nonzero f g
  · exact nonzero f (Rat.ne_of_gt g)
  · exact Rat.mul_nonneg f g
  · exact Rat.mul_nonneg f (Rat.le_of_lt g)
  · exact nonzero (Rat.ne_of_gt f) g
  · exact Rat.mul_nonneg (Rat.le_of_lt f) g
  · exact Rat.mul_pos f g

theorem coefficient {v} (c : Rat) :
    Holds v [([], c)] (if 0 < c then .positive else if c = 0 then .zero else .nonzero) :=
  (rat_number c).holds _ <| by
    split
    · assumption
    · split <;> assumption

theorem multiplier {v t p} (f : Reads v t p) : Holds v p .any := f.holds .any True.intro

/-- A polynomial that is a whole number but for its constant loses nothing if that is rounded. -/
def Sign.gap (c : Rat) : Sign → Rat
  | positive => (c.ceil - 1 : Int) - c | _ => c.floor - c
def Sign.rounded : Sign → Sign
  | nonnegative | positive => nonnegative | _ => any
def is_whole (m : List Nat) (c : Rat) : Bool := c.num == 0 || c.den == 1 && m.all (· % 2 == 0)
theorem value_whole (v : Unknowns) {p c} (h : only is_whole p c = true) : ∃ n : Int, v.value p = n + c := by
  have monomial : ∀ m : List Nat, m.all (· % 2 == 0) = true → ∃ n : Int, v.monomial m = n := fun m =>
    m.rec (fun _ => ⟨1, rfl⟩) fun i others rest h => by
      have ⟨first, later⟩ := Bool.and_eq_true_iff.mp h
      have ⟨n, e⟩ := rest later
      exact ⟨nth v.integers (i / 2) * n, by
        show v.one i * v.monomial others = _
        rw [e, Unknowns.one, if_pos (eq_of_beq first), Rat.intCast_mul]; rfl⟩
  have sum : ∀ q : Polynomial, q.all (fun part => is_whole part.1 part.2) = true → ∃ n : Int, v.value q = n := fun q =>
    q.rec (fun _ => ⟨0, rfl⟩) fun part others rest h => by
      have ⟨first, later⟩ := Bool.and_eq_true_iff.mp h
      have ⟨n, e⟩ := rest later
      show ∃ n : Int, part.2 * v.monomial part.1 + v.value others = n
      rcases Bool.or_eq_true_iff.mp first with zero | first
      · exact ⟨n, by rw [e, Rat.num_eq_zero.mp (eq_of_beq zero), Rat.zero_mul, Rat.zero_add]⟩
      have ⟨whole, factors⟩ := Bool.and_eq_true_iff.mp first
      have ⟨k, d⟩ := monomial _ factors
      exact ⟨part.2.num * k + n, by
        rw [e, d, Rat.intCast_add, Rat.intCast_mul, show (part.2.num : Rat) = part.2 from
          Rat.ext rfl (eq_of_beq whole).symm]⟩
  exact (sum _ h).imp fun n e => by rw [value_less v p c, e]
theorem tighten {v p s} (f : Holds v p s) : let c := constant_of p
    Holds v (add p [([], s.gap c)]) (bif only is_whole p c then s.rounded else .any) := by
  intro c
  have ⟨sign⟩ := f
  cases h : only is_whole p c
  · exact ⟨True.intro⟩
  have ⟨n, e⟩ := value_whole v h
  have moved (k : Int) : v.value (add p [([], k - c)]) = (n + k : Int) := by
    rw [value_add, e, ← (rat_number _).eq, Rat.add_assoc, Rat.add_comm c, Rat.sub_add_cancel, Rat.intCast_add]
  rw [e, Rat.add_comm, ← Rat.neg_neg n, ← Rat.sub_eq_add_neg, ← Rat.intCast_neg] at sign
  cases s <;> constructor <;> first | exact True.intro | show 0 ≤ v.value (add p [([], (_ : Int) - c)])
  · have := Rat.le_floor_iff.mpr ((Rat.le_iff_sub_nonneg ..).mpr sign)
    rw [moved, Rat.intCast_nonneg]; omega
  · have := Rat.lt_ceil_iff.mpr ((Rat.lt_iff_sub_pos ..).mpr sign)
    rw [moved, Rat.intCast_nonneg]; omega

theorem at_least_zero {v p} (f : Holds v p .zero) : Holds v p .nonnegative :=
  ⟨show 0 ≤ v.value p by rw [show v.value p = 0 from f.sign]; exact Rat.le_refl⟩
