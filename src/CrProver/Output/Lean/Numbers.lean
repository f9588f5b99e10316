/-- TPTP does not say what a division by 0 is, so the theorem holds for every choice. -/
def divide {A B : Type} [DecidableEq A] [OfNat A 0] (by_zero : A → B) (f : A → A → B) (x y : A) : B :=
  if y = 0 then by_zero x else f x y

abbrev unchanged {A : Type} (x : A) : A := x

abbrev always {A : Type} (_ : A) : Prop := True

def int_abs (x : Int) : Int := if x < 0 then -x else x

def int_to_rat (x : Int) : Rat := x

def int_quotient (x y : Int) : Rat := int_to_rat x / int_to_rat y

def rat_quotient (x y : Rat) : Rat := x / y

def rat_abs (x : Rat) : Rat := if x < 0 then -x else x

def rat_to_int (x : Rat) : Int := x.floor

def rat_floor (x : Rat) : Rat := int_to_rat (rat_to_int x)

def rat_ceiling (x : Rat) : Rat := -rat_floor (-x)

def rat_truncate (x : Rat) : Rat := if x < 0 then rat_ceiling x else rat_floor x

/-- Halves go to the even neighbour. -/
def rat_round (x : Rat) : Rat :=
  if x + 1 / 2 ≤ rat_floor (x + 1 / 2) then 2 * rat_floor (1 / 2 * (x + 1 / 2)) else rat_floor (x + 1 / 2)

abbrev rat_is_int (x : Rat) : Prop := x = rat_floor x

def rat_quotient_e (x y : Rat) : Rat := if y < 0 then rat_ceiling (x / y) else rat_floor (x / y)

def rat_quotient_t (x y : Rat) : Rat := rat_truncate (x / y)

def rat_quotient_f (x y : Rat) : Rat := rat_floor (x / y)

def rat_remainder_e (x y : Rat) : Rat := x - y * rat_quotient_e x y

def rat_remainder_t (x y : Rat) : Rat := x - y * rat_quotient_t x y

def rat_remainder_f (x y : Rat) : Rat := x - y * rat_quotient_f x y

theorem int_trichotomy {x y : Int} : x = y ∨ x < y ∨ y < x := by omega

theorem int_is_int_laws {x : Int} : always x := trivial

theorem int_is_rat_laws {x : Int} : always x := trivial

theorem int_abs_laws {x : Int} : (x < 0 ∨ int_abs x = x) ∧ (0 ≤ x ∨ int_abs x = -x) := by unfold int_abs; omega

theorem int_quotient_laws {z} {x y : Int} : y = 0 ∨ int_to_rat x = int_to_rat y * divide z int_quotient x y :=
  (Decidable.em (y = 0)).imp_right fun n => by
    rw [divide, if_neg n, Rat.mul_comm]
    exact (Rat.div_mul_cancel (mt Rat.intCast_eq_zero_iff.mp n)).symm

theorem int_division {z w} {q r : Int → Int → Int} {x y : Int} (h : y * q x y + r x y = x) :
    y = 0 ∨ x = y * divide z q x y + divide w r x y :=
  (Decidable.em (y = 0)).imp_right fun n => by rw [divide, divide, if_neg n, if_neg n, h]

theorem int_quotient_e_laws {z w} {x y : Int} : y = 0 ∨ x = y * divide z Int.ediv x y + divide w Int.emod x y :=
  int_division (Int.mul_ediv_add_emod x y)

theorem int_quotient_t_laws {z w} {x y : Int} : y = 0 ∨ x = y * divide z Int.tdiv x y + divide w Int.tmod x y :=
  int_division (Int.mul_tdiv_add_tmod x y)

theorem int_quotient_f_laws {z w} {x y : Int} : y = 0 ∨ x = y * divide z Int.fdiv x y + divide w Int.fmod x y :=
  int_division (Int.mul_fdiv_add_fmod x y)

theorem int_remainder_e_laws {z} {x y : Int} : let r := divide z Int.emod x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ r < -y) ∧ (y = 0 ∨ 0 ≤ r) := by
  have : y ≠ 0 → 0 ≤ Int.emod x y ∧ Int.emod x y < y.natAbs := fun n => ⟨Int.emod_nonneg x n, Int.emod_lt x n⟩
  unfold divide; omega

theorem int_remainder_f_laws {z} {x y : Int} : let r := divide z Int.fmod x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ y < r) ∧ (y ≤ 0 ∨ 0 ≤ r) ∧ (0 ≤ y ∨ r ≤ 0) := by
  have := @Int.fmod_nonneg_of_pos x y; have := @Int.fmod_lt_of_pos x y
  have := @Int.fmod_nonneg_of_pos (-x) (-y); have := @Int.fmod_lt_of_pos (-x) (-y)
  have := Int.neg_fmod_neg x y
  unfold divide; omega

theorem int_remainder_t_laws {z} {x y : Int} : let r := divide z Int.tmod x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ r < -y) ∧ (0 ≤ y ∨ y < r) ∧ (y ≤ 0 ∨ -y < r)
      ∧ (y = 0 ∨ x < 0 ∨ 0 ≤ r) ∧ (y = 0 ∨ 0 < x ∨ r ≤ 0) := by
  have := Int.natAbs_tmod x y; have := @Nat.mod_lt x.natAbs y.natAbs
  have := @Int.tmod_nonneg x y; have := @Int.tmod_nonneg (-x) y; have := Int.neg_tmod x y
  intro r
  have : y ≠ 0 → r = x.tmod y := fun n => if_neg n
  refine ⟨?_, ?_, ?_, ?_, ?_, ?_⟩ <;> omega

theorem rat_trichotomy {x y : Rat} : x = y ∨ x < y ∨ y < x :=
  (Decidable.em (x = y)).imp_right fun n =>
    Rat.le_total.imp (Rat.lt_of_le_of_ne · n) (Rat.lt_of_le_of_ne · (Ne.symm n))

theorem when_less {P : Prop} {x y : Rat} (h : x < y → P) : y ≤ x ∨ P :=
  (Decidable.em (x < y)).symm.imp Rat.not_lt.mp h

theorem when_nonzero {P : Prop} {y : Rat} (f : y < 0 → P) (g : 0 < y → P) : y = 0 ∨ P :=
  rat_trichotomy.imp_right (·.elim f g)

theorem rat_is_rat_laws {x : Rat} : always x := trivial

theorem rat_abs_laws {x : Rat} : (x < 0 ∨ rat_abs x = x) ∧ (0 ≤ x ∨ rat_abs x = -x) :=
  ⟨(Decidable.em _).imp_right (if_neg ·), when_less (if_pos ·)⟩

theorem rat_to_int_laws {x : Rat} : rat_floor x ≤ x ∧ x < rat_floor x + 1 :=
  ⟨x.floor_le, by have := x.lt_floor_add_one; rwa [Rat.intCast_add] at this⟩

theorem rat_is_int_laws {x : Rat} : (¬ rat_is_int x ∨ x = rat_floor x) ∧ (rat_is_int x ∨ rat_floor x < x) :=
  ⟨(Decidable.em (x = _)).symm, (Rat.le_iff_eq_or_lt.mp rat_to_int_laws.1).symm.imp_left Eq.symm⟩

theorem rat_floor_laws {x : Rat} : rat_floor x = int_to_rat (rat_to_int x) := rfl

theorem rat_ceiling_laws {x : Rat} : rat_ceiling x = -rat_floor (-x) := rfl

theorem rat_truncate_laws {x : Rat} :
    (x < 0 ∨ rat_truncate x = rat_floor x) ∧ (0 ≤ x ∨ rat_truncate x = rat_ceiling x) :=
  ⟨(Decidable.em _).imp_right (if_neg ·), when_less (if_pos ·)⟩

theorem rat_round_laws {x : Rat} : let y := x + 1 / 2
    (y ≤ rat_floor y ∨ rat_round x = rat_floor y) ∧ (¬ y ≤ rat_floor y ∨ rat_round x = 2 * rat_floor (1 / 2 * y)) :=
  ⟨(Decidable.em _).imp_right (if_neg ·), (Decidable.em _).symm.imp_right (if_pos ·)⟩

theorem rat_quotient_laws {z} {x y : Rat} : y = 0 ∨ x = y * divide z rat_quotient x y :=
  (Decidable.em (y = 0)).imp_right fun n => by
    rw [divide, if_neg n, Rat.mul_comm]
    exact (Rat.div_mul_cancel n).symm

theorem rat_division {z w} {q : Rat → Rat → Rat} {x y : Rat} (whole : ∃ n : Int, q x y = n) :
    (y = 0 ∨ x = y * divide z q x y + divide w (fun x y => x - y * q x y) x y)
      ∧ (y = 0 ∨ divide z q x y = rat_floor (divide z q x y)) := by
  obtain ⟨n, e⟩ := whole
  constructor <;> refine (Decidable.em (y = 0)).imp_right fun h => ?_ <;> simp only [divide, if_neg h]
  · rw [Rat.add_comm, Rat.sub_add_cancel]
  · rw [e, rat_floor, rat_to_int, Rat.floor_intCast]; rfl

theorem whole_either_way {C : Prop} [Decidable C] {t : Rat} :
    ∃ n : Int, (if C then rat_ceiling t else rat_floor t) = n := by
  split
  · exact ⟨_, (Rat.intCast_neg _).symm⟩
  · exact ⟨_, rfl⟩

theorem rat_quotient_e_laws {z w} {x y : Rat} : let q := divide z rat_quotient_e x y
    (y = 0 ∨ x = y * q + divide w rat_remainder_e x y) ∧ (y = 0 ∨ q = rat_floor q) := rat_division whole_either_way

theorem rat_quotient_t_laws {z w} {x y : Rat} : let q := divide z rat_quotient_t x y
    (y = 0 ∨ x = y * q + divide w rat_remainder_t x y) ∧ (y = 0 ∨ q = rat_floor q) := rat_division whole_either_way

theorem rat_quotient_f_laws {z w} {x y : Rat} : let q := divide z rat_quotient_f x y
    (y = 0 ∨ x = y * q + divide w rat_remainder_f x y) ∧ (y = 0 ∨ q = rat_floor q) := rat_division ⟨_, rfl⟩

/-- What rounding down leaves lies between 0 and the divisor. -/
theorem rest_of_floor (x y : Rat) : let r := x - y * rat_floor (x / y)
    (0 < y → 0 ≤ r ∧ r < y) ∧ (y < 0 → y < r ∧ r ≤ 0) := by
  have positive (x y : Rat) (h : 0 < y) : 0 ≤ x - y * rat_floor (x / y) ∧ x - y * rat_floor (x / y) < y := by
    have ⟨below, above⟩ := @rat_to_int_laws (x / y)
    rw [← Rat.not_lt, Rat.div_lt_iff' h, Rat.not_lt, Rat.le_iff_sub_nonneg] at below
    rw [Rat.div_lt_iff' h, Rat.mul_add, Rat.mul_one, Rat.add_comm, ← Rat.sub_lt_iff] at above
    exact ⟨below, above⟩
  refine ⟨positive x y, fun h => ?_⟩
  have both := positive (-x) (-y) (Rat.neg_lt_neg h)
  have inverse : (-y)⁻¹ = -y⁻¹ := Rat.inv_eq_of_mul_eq_one <| by
    rw [Rat.neg_mul, Rat.mul_neg, Rat.neg_neg, Rat.mul_inv_cancel _ (Rat.ne_of_lt h)]
  rw [Rat.div_def, inverse, Rat.neg_mul x, Rat.mul_neg, Rat.neg_neg, ← Rat.div_def, Rat.neg_mul, Rat.sub_eq_add_neg,
    ← Rat.neg_add, ← Rat.sub_eq_add_neg, Rat.neg_lt_neg_iff, Rat.le_neg_iff] at both
  exact both.symm

theorem rest_of_ceiling (x y : Rat) : let r := x - y * rat_ceiling (x / y)
    (0 < y → -y < r ∧ r ≤ 0) ∧ (y < 0 → 0 ≤ r ∧ r < -y) := by
  have e : -x - y * rat_floor (-x / y) = -(x - y * rat_ceiling (x / y)) := by
    simp only [rat_ceiling, Rat.div_def, Rat.neg_mul, Rat.mul_neg, Rat.sub_eq_add_neg, Rat.neg_add, Rat.neg_neg]
  have ⟨f, g⟩ := rest_of_floor (-x) y
  rw [e] at f g
  exact ⟨fun h => ⟨Rat.neg_lt_iff.mp (f h).2, Rat.le_neg_iff.mp (f h).1⟩,
    fun h => ⟨Rat.neg_le_iff.mp (g h).2, Rat.lt_neg_iff.mp (g h).1⟩⟩

theorem rat_remainder_f_laws {z} {x y : Rat} : let r := divide z rat_remainder_f x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ y < r) ∧ (y ≤ 0 ∨ 0 ≤ r) ∧ (0 ≤ y ∨ r ≤ 0) := by
  have ⟨f, g⟩ := rest_of_floor x y
  unfold divide; split
  · subst y; exact ⟨.inl Rat.le_refl, .inl Rat.le_refl, .inl Rat.le_refl, .inl Rat.le_refl⟩
  · exact ⟨when_less (f · |>.2), when_less (g · |>.1), when_less (f · |>.1), when_less (g · |>.2)⟩

theorem rat_remainder_e_laws {z} {x y : Rat} : let r := divide z rat_remainder_e x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ r < -y) ∧ (y = 0 ∨ 0 ≤ r) := by
  intro r
  have f (h : 0 < y) : 0 ≤ r ∧ r < y := by
    simp only [r, divide, rat_remainder_e, rat_quotient_e, Rat.ne_of_gt h, Rat.not_lt.mpr (Rat.le_of_lt h), if_false]
    exact (rest_of_floor x y).1 h
  have g (h : y < 0) : 0 ≤ r ∧ r < -y := by
    simp only [r, divide, rat_remainder_e, rat_quotient_e, Rat.ne_of_lt h, h, if_false, if_true]
    exact (rest_of_ceiling x y).2 h
  exact ⟨when_less (f · |>.2), when_less (g · |>.2), when_nonzero (g · |>.1) (f · |>.1)⟩

theorem rest_of_truncation {x y : Rat} (n : y ≠ 0) : let r := rat_remainder_t x y
    (0 < y → -y < r ∧ r < y) ∧ (y < 0 → y < r ∧ r < -y) ∧ (0 ≤ x → 0 ≤ r) ∧ (x ≤ 0 → r ≤ 0) := by
  have ⟨f, g⟩ := rest_of_floor x y
  have ⟨f', g'⟩ := rest_of_ceiling x y
  have e : y * (x / y) = x := by rw [Rat.mul_comm, Rat.div_mul_cancel n]
  have mixed {a b c : Rat} (f : a ≤ b) (g : b < c) : a < c := Rat.not_le.mp fun h => Rat.not_le.mpr g (Rat.le_trans h f)
  have mixed' {a b c : Rat} (f : a < b) (g : b ≤ c) : a < c :=
    Rat.not_le.mp fun h => Rat.not_le.mpr f (Rat.le_trans g h)
  rcases @rat_trichotomy x 0 with rfl | sign
  · have zero : rat_remainder_t 0 y = 0 := by
      rw [rat_remainder_t, rat_quotient_t, Rat.div_def, Rat.zero_mul, show rat_truncate 0 = 0 by decide +kernel,
        Rat.mul_zero, Rat.sub_self]
    simp only [zero]
    exact ⟨fun h => ⟨Rat.neg_lt_neg h, h⟩, fun h => ⟨h, Rat.neg_lt_neg h⟩, id, id⟩
  have asymm {P : Prop} {a b : Rat} (h : a < b) (k : b < a) : P := absurd (Rat.le_of_lt h) (Rat.not_le.mpr k)
  have beyond {P : Prop} {a b : Rat} (h : a < b) (k : b ≤ a) : P := absurd k (Rat.not_le.mpr h)
  simp only [rat_remainder_t, rat_quotient_t, rat_truncate]
  rcases (@rat_trichotomy y 0).resolve_left n with h | h
  · have q : x / y < 0 ↔ 0 < x := by
      rw [← Rat.mul_neg_iff_of_pos_left (Rat.neg_lt_neg h : 0 < -y), Rat.neg_mul, e, Rat.neg_lt_iff]; rfl
    rcases sign with s | s
    · rw [if_neg (asymm s <| q.mp ·)]
      exact ⟨asymm h, fun _ => ⟨(g h).1, mixed (g h).2 (Rat.neg_lt_neg h)⟩, beyond s, fun _ => (g h).2⟩
    · rw [if_pos (q.mpr s)]
      exact ⟨asymm h, fun _ => ⟨mixed' h (g' h).1, (g' h).2⟩, fun _ => (g' h).1, beyond s⟩
  · have q : x / y < 0 ↔ x < 0 := by rw [← Rat.mul_neg_iff_of_pos_left h, e]
    rcases sign with s | s
    · rw [if_pos (q.mpr s)]
      exact ⟨fun _ => ⟨(f' h).1, mixed (f' h).2 h⟩, asymm h, beyond s, fun _ => (f' h).2⟩
    · rw [if_neg (asymm s <| q.mp ·)]
      exact ⟨fun _ => ⟨mixed' (Rat.neg_lt_neg h) (f h).1, (f h).2⟩, asymm h, fun _ => (f h).1, beyond s⟩

theorem rat_remainder_t_laws {z} {x y : Rat} : let r := divide z rat_remainder_t x y
    (y ≤ 0 ∨ r < y) ∧ (0 ≤ y ∨ r < -y) ∧ (0 ≤ y ∨ y < r) ∧ (y ≤ 0 ∨ -y < r)
      ∧ (y = 0 ∨ x < 0 ∨ 0 ≤ r) ∧ (y = 0 ∨ 0 < x ∨ r ≤ 0) := by
  unfold divide; split
  next h =>
    subst y; exact ⟨.inl Rat.le_refl, .inl Rat.le_refl, .inl Rat.le_refl, .inl Rat.le_refl, .inl rfl, .inl rfl⟩
  next n =>
    have ⟨f, g, above, below⟩ := @rest_of_truncation x y n
    exact ⟨when_less (f · |>.2), when_less (g · |>.2), when_less (g · |>.1), when_less (f · |>.1),
      .inr ((when_less id).symm.imp_right above), .inr ((when_less id).symm.imp_right below)⟩
